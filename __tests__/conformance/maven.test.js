import { rmSync } from 'node:fs'
import { expect, test } from 'vitest'
import { Job, snapshot } from '../support/job.js'
import { byModule, CHECK, NAMES, PATTERNS, reactor, reported, survivors } from './maven-reactor.js'
import { MAVENS } from './tools.js'

test.each(MAVENS)('each module is left with the bugs that Maven $version leaves it', async ({ mvn }) => {
  const project = reactor()
  const job = new Job(project)
  const untouched = await job.run(mvn, [...CHECK, '-Dspotbugs.failOnError=false'])
  expect(untouched.code, untouched.log).toBe(0)
  const mavens = reported(project)
  expect(new Set(Object.values(mavens).map(String)).size).toBeGreaterThan(4)
  for (const name of NAMES) rmSync(project.path(`${name}/target`), { recursive: true })

  const [checkout, home] = [snapshot(project.root, /target/), snapshot(job.home.root)]
  await job.setup()
  const hooked = await job.run(mvn, [...CHECK, '-T2'])
  expect([hooked.code, hooked.log]).toEqual([0, expect.not.stringContaining('[ERROR]')])
  expect(reported(project)).toEqual(byModule(() => [...PATTERNS]))
  const result = await job.gate()
  expect([survivors(result), result.counts.total]).toEqual([mavens, NAMES.length * PATTERNS.length])
  expect((await job.post()).code).toBe(0)
  expect([snapshot(project.root, /target/), snapshot(job.home.root)]).toEqual([checkout, home])

  // With no build result, the same unfiltered reports are checked by the build files.
  expect(survivors(await project.bundleJson())).toEqual(mavens)
})
