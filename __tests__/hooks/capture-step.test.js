import { existsSync } from 'node:fs'
import { expect, test } from 'vitest'
import { Job, snapshot } from '../support/job.js'
import { recordCapture } from '../support/build-results.js'
import { CLI } from '../support/process.js'
import { APP, Project } from '../support/project.js'
import { bug, java } from '../support/xml.js'

const PLUGIN = '.findbugs/plugin/findbugs-filter.jar'

test('the plugin stays in a shared home folder until the last job ends, and the folder is then as it was', async () => {
  const home = new Project({ '.findbugs/plugin/theirs.jar': 'A detector' })
  const before = snapshot(home.root)
  const [first, second] = [0, 1].map(() => new Job(new Project(), { home }))
  await Promise.all([first.capture(), second.capture()])
  await first.post()
  expect(home.read(PLUGIN)).toContain('CaptureReporter')
  await second.post()
  expect([snapshot(home.root), existsSync(second.folder)]).toEqual([before, false])
})

test('the setup step installs no plugin', async () => {
  const job = new Job(new Project())
  await job.setup()
  expect(existsSync(job.home.path(PLUGIN))).toBe(false)
})

test('the gate annotates a captured bug, and capture stays on for a later build', async () => {
  const job = new Job(new Project({ [APP]: java() }))
  await job.capture()
  recordCapture(job.folder, job.project, { bugs: [[bug()], [bug({ line: 20 }), 'annotation']] })
  expect(await job.gate()).toMatchObject({
    code: 1,
    places: [`${APP}:10`],
    outputs: { total: '1', 'suppressed-in-source': '1' },
  })
  expect(existsSync(`${job.folder}/on`)).toBe(true)

  recordCapture(job.folder, job.project, { bugs: [] })
  expect((await job.gate()).conclusion).toBe('success')
})

test('a job with bugs and no gate ends as it would without capture', async () => {
  const job = new Job(new Project())
  await job.capture()
  recordCapture(job.folder, job.project, { bugs: [[bug()]] })
  expect((await job.post()).code).toBe(0)
})

test.each([
  [['--capture'], `test -f "$HOME/${PLUGIN}" && echo Installed`, /Installed[^]*analysed nothing in this job/],
  [['--capture', '--lift-filters', 'false'], 'echo Installed', /^error: --capture does not change the build/],
])('exec %j', async (flags, script, expected) => {
  const job = new Job(new Project())
  const { code, log } = await job.run(process.execPath, [CLI, 'exec', ...flags, '--', 'sh', '-c', script], {
    TMPDIR: job.temp.root,
  })
  expect([code, log]).toEqual([2, expect.stringMatching(expected)])
  expect(Object.keys(snapshot(job.home.root))).toEqual(['.profile'])
})
