// Each build in gradle/shapes.json has its `files`, its `args` and these expectations:
// - `left`, `total`: the bugs that the build reports, and the count without filters
// - `filtered`: the setup step cannot lift its filter
// - `incomplete`: a planned analysis gives no report
// - `keeps`: reports that must still be written
import { existsSync } from 'node:fs'
import { expect, test } from 'vitest'
import { snapshot } from '../support/job.js'
import { gradleJob, SHAPES } from './gradle-job.js'

const OUTPUT = /(?:^|\/)(?:build|\.gradle)(?:\/|$)/

test.each(Object.entries(SHAPES))(
  '%s: the survivors are what the untouched build reports',
  async (_, shape) => {
    const job = gradleJob(shape.files, 'shapes')
    const before = snapshot(job.project.root, OUTPUT)
    await job.setup()
    const build = await job.gradle(...shape.args)
    expect(build.code, build.log).toBe(shape.incomplete ? 1 : 0)

    const { left, counts, conclusion } = await job.gate()
    expect({ left, total: counts?.total, conclusion }).toEqual({
      left: shape.left,
      total: shape.filtered ? shape.left.length : shape.total,
      conclusion: shape.left.length > 0 ? 'failure' : shape.incomplete ? 'neutral' : 'success',
    })
    expect(counts.incomplete > 0).toBe(shape.incomplete ?? false)
    expect(shape.keeps?.filter((name) => !existsSync(job.project.path(name))) ?? []).toEqual([])
    expect((await job.post()).code).toBe(0)
    expect(snapshot(job.project.root, OUTPUT)).toEqual(before)
  },
)
