import { existsSync, mkdirSync, rmSync, statSync, symlinkSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { Job } from '../../src/hooks/job.ts'
import { readBuildResults } from '../../src/hooks/build-results.ts'
import { snapshot } from '../support/job.js'
import { recordBuild } from '../support/build-results.js'
import { CLI } from '../support/process.js'
import { Project } from '../support/project.js'

/** Until the test ends. */
function setting(owner, key, value) {
  const before = owner[key]
  onTestFinished(() => void (before === undefined ? delete owner[key] : (owner[key] = before)))
  owner[key] = value
}

test("a runner's first job gets a folder whose name stays, and any other one of its own", () => {
  const { root } = new Project()
  setting(process.env, 'TMPDIR', new Project().root)
  const jobs = [{ RUNNER_TEMP: root }, { RUNNER_TEMP: root }, {}].map((env) => Job.create(env))
  expect(jobs.map(({ folder }) => folder.replace(/filter-\w{6}$/, 'filter-*'))).toEqual([
    join(root, 'findbugs-filter'),
    join(root, 'findbugs-filter-*'),
    join(tmpdir(), 'findbugs-filter-*'),
  ])
  const current = () => Job.findCurrent({ FINDBUGS_FILTER_JOB: jobs[0].folder })
  expect(current()).toEqual(jobs[0])
  for (const job of [jobs[0], jobs[0]]) job.remove()
  expect(current()).toBeUndefined()
})

test("what exec leaves is found for its project alone, and only in the user's own folder", () => {
  setting(process.env, 'TMPDIR', new Project().root)
  const [project, other] = [new Project().root, new Project().root]
  const kept = (ids) => {
    const job = Job.create({})
    job.markChecked(ids)
    return job.keepFor(project)
  }
  expect(Job.findLastIn(project)).toBeUndefined()
  kept(['a'])
  const { folder, isOver } = kept(['b'])
  expect([
    isOver,
    Job.findLastIn(project),
    [...Job.findLastIn(project).readCheckedIds()],
    Job.findLastIn(other),
  ]).toEqual([false, new Job(folder, true), ['b', ''], undefined])
  expect(statSync(dirname(folder)).mode & 0o777).toBe(0o700)

  rmSync(dirname(folder), { recursive: true })
  symlinkSync(other, dirname(folder))
  mkdirSync(folder)
  expect([Job.findLastIn(project), kept(['c']).folder === folder]).toEqual([undefined, false])
})

test('the hooks are on with or without lifting, and then off', () => {
  setting(process.argv, 1, CLI)
  const [home, folder] = [new Project(), new Project()]
  const [job, env] = [new Job(folder.root), { HOME: home.root, GRADLE_USER_HOME: home.root }]
  const state = () => [
    ...['on', 'lift-filters'].filter((name) => existsSync(job.getPath(name))),
    folder.read('findbugs-filter.gradle').split('\n').at(-2),
    /class-path\/index.js.*maven-extension.jar/.test(folder.read('mavenrc')) &&
      existsSync(home.path('.mavenrc')),
  ]
  job.turnOff()
  expect(snapshot(job.folder)).toEqual({})
  job.turnOn('lift-filters', env)
  expect(state()).toEqual(['on', 'lift-filters', '// Mode: lift-filters', true])
  job.turnOn('keep-filters', env)
  expect(state()).toEqual(['on', '// Mode: keep-filters', true])
  job.restoreHome(env)
  expect(state()).toEqual([expect.stringContaining('The hook is off'), false])
})

test('a home folder that cannot be written is a warning, and an error if no hook is left', () => {
  setting(process.argv, 1, CLI)
  const home = new Project({ file: '' })
  const warnings = []
  const turnOn = (HOME) => () =>
    new Job(new Project().root).turnOn(
      'lift-filters',
      { HOME, GRADLE_USER_HOME: home.path('file') },
      { warn: (text) => warnings.push(text) },
    )
  turnOn(home.root)()
  expect(turnOn(home.path('file'))).toThrow(/mavenrc cannot be written.*Set HOME/)
  expect(warnings).toEqual([expect.stringMatching(/filter.txt cannot be written.*without the hook/)])
})

test('build results give their analyses oldest first, with the flags that narrow them, and each note once', () => {
  const folder = new Project({ 'manifests/1.json.tmp': '{' })
  const extraArgs = ['-visitors', 'A', '-omitVisitors', 'B', '-effort:max', 'x-maxRank', '-maxRanks', 'C']
  const record = (times, settings) =>
    recordBuild(
      folder.root,
      folder,
      times.map((time) => ({ outcome: 'skipped', time, ...settings })),
      { notes: ['Why'] },
    )
  record([2, 4])
  record([3, 1], { extraArgs })
  const { analyses, notes } = readBuildResults(new Job(folder.root))
  expect([analyses.map(({ time }) => time), analyses[0].narrowing, notes]).toEqual([
    [1, 2, 3, 4],
    { visitors: 'A', omitVisitors: 'B' },
    ['Why'],
  ])
  folder.write({ 'manifests/2.json': '{"version":1,"analyses":[],"checks":[]}' })
  expect(() => readBuildResults(new Job(folder.root))).toThrow(/2.json: .*it is damaged/)
})
