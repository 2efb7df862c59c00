import { describe, expect, test } from 'vitest'
import { buildBothWays } from './build-outcome.js'
import { gradleJob, SHAPES } from './gradle-job.js'

const IGNORE_FAILURES = `gradle.projectsEvaluated {
  gradle.taskGraph.whenReady { graph -> graph.allTasks.findAll { it.name.startsWith('spotbugs') }*.setIgnoreFailures(true) }
}`

describe.each(Object.entries(SHAPES))('%s', (name, shape) => {
  async function compareBuilds(moreArgs) {
    const job = gradleJob({ ...shape.files, 'lax.gradle': IGNORE_FAILURES }, 'capture-shapes')
    const build = () => job.gradle(...shape.args, '--console=plain', '--max-workers=1', ...moreArgs)
    const { plain, captured, log } = await buildBothWays(job, build)
    expect(captured, log).toEqual(plain)
    expect(plain.steps.join()).toContain('compileJava')
    const result = await job.gate()
    expect((await job.post()).code).toBe(0)
    expect(result.stdout).not.toContain('disagree')
    return { ...result, buildCode: captured.code }
  }

  test('a lax build is the same with capture, and the gate has every bug', async () => {
    const { left, counts, buildCode } = await compareBuilds(['-I', 'lax.gradle'])
    const baselined = name === 'baseline' ? 1 : 0
    expect({ left, ...counts, buildCode }).toMatchObject({
      left: shape.left,
      total: shape.total + baselined,
      baselined,
      incomplete: shape.incomplete ? 1 : 0,
      buildCode: shape.incomplete ? 1 : 0,
    })
  })

  test('a strict build is the same with capture, and the gate fails with it', async () => {
    const { left, conclusion, buildCode } = await compareBuilds([])
    const hasBugs = shape.left.length > 0
    // The build stops at its first failing task, so the gate may see only some of the bugs.
    expect(shape.left).toEqual(expect.arrayContaining(left))
    expect({ conclusion, buildCode }).toEqual({
      conclusion: (hasBugs && 'failure') || (shape.incomplete && 'neutral') || 'success',
      buildCode: hasBugs || shape.incomplete ? 1 : 0,
    })
  })
})
