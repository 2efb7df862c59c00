import { describe, expect, test } from 'vitest'
import { declared, pom } from '../support/builds.js'
import { afterCapture, recordBuild, recordCapture } from '../support/build-results.js'
import { APP, Project, REPORT } from '../support/project.js'
import { bug, filter, java, report } from '../support/xml.js'

const [NULL_BUG, EXIT_BUG] = [bug(), bug({ type: 'DM_EXIT', line: 20 })]
const [HIDES_NULL, HIDES_EXIT] = ['NP', 'Dm'].map((code) => filter(`<Match><Bug code="${code}"/></Match>`))
/** The build applied known.xml, which hid the first of two bugs. */
const FILTERED_RUN = { filters: { 'known.xml': 'exclude' }, bugs: [[NULL_BUG, 'exclude'], [EXIT_BUG]] }

const shop = (files) =>
  new Project({ [APP]: java(), 'known.xml': HIDES_NULL, 'other.xml': HIDES_EXIT, ...files })
const surviving = ({ bugs }) =>
  bugs.filter(({ status }) => status === 'surviving').map(({ type }) => type.slice(0, 2))

describe("the build's verdict", () => {
  test.each([
    ['stands by itself', {}, [], ['DM']],
    ['is added to by an input', {}, ['--exclude-filter', 'other.xml'], []],
    ['is added to by an include filter', {}, ['--include-filter', 'known.xml'], []],
    ['is added to by a conventional name', { 'findbugs-exclude.xml': HIDES_EXIT }, [], []],
    [
      'is overruled by none',
      { 'findbugs-exclude.xml': HIDES_EXIT },
      ['--exclude-filter', 'none'],
      ['NP', 'DM'],
    ],
    ['on exclude filters is not overruled by include-filter: none', {}, ['--include-filter', 'none'], ['DM']],
  ])('%s', async (_, files, args, expected) => {
    const result = await afterCapture(shop(files), FILTERED_RUN).json(...args)
    expect([surviving(result), result.stderr.includes('disagree')]).toEqual([expected, false])
  })

  test.each([
    ['changed', HIDES_EXIT],
    ['damaged', '<'],
    ['deleted', null],
  ])('stands when the filter is %s after the build', async (_, content) => {
    const project = afterCapture(shop(), FILTERED_RUN).write({ 'known.xml': content })
    const result = await project.json()
    expect([surviving(result), result.rules[0].matches]).toEqual([['DM'], 1])
  })

  test('stands when a filter with a conventional name is changed after the build', async () => {
    const run = { ...FILTERED_RUN, filters: { 'spotbugs-exclude.xml': 'exclude' } }
    const project = afterCapture(shop({ 'spotbugs-exclude.xml': HIDES_NULL }), run)
    expect(surviving(await project.write({ 'spotbugs-exclude.xml': HIDES_EXIT }).json())).toEqual(['DM'])
  })

  test.each([
    ['keeps a bug that a rule matches', [[NULL_BUG], [EXIT_BUG]], ['NP', 'DM']],
    [
      'hides a bug that no rule matches',
      [
        [NULL_BUG, 'exclude'],
        [EXIT_BUG, 'exclude'],
      ],
      [],
    ],
  ])('wins, with a warning, where SpotBugs %s', async (_, bugs, expected) => {
    const result = await afterCapture(shop(), { ...FILTERED_RUN, bugs }).json()
    expect(surviving(result)).toEqual(expected)
    expect(result.stderr).toContain('disagree on whether known.xml hides 1 bug')
  })

  test("does not pass a module's conventional filter on to a module that was analysed without it", async () => {
    const project = shop({ 'spotbugs-exclude.xml': HIDES_NULL })
    const core = { module: 'core', filters: { 'spotbugs-exclude.xml': 'exclude' } }
    expect(surviving(await afterCapture(project, core, { bugs: [[NULL_BUG]] }).json())).toEqual(['NP'])
  })
})

describe('a change that adds a rule', () => {
  function changed(baseFiles) {
    const project = shop({ 'pom.xml': pom('top', declared({ excludeFilterFile: 'known.xml' })) })
    const headFiles = Object.fromEntries(Object.keys(baseFiles).map((name) => [name, project.read(name)]))
    project.commit(baseFiles)
    return afterCapture(project.write(headFiles), FILTERED_RUN)
  }

  test.each([
    ['to the filter', { 'known.xml': filter() }, 1],
    ['by naming the filter in the POM', { 'pom.xml': pom('top', declared({})) }, 1],
    ['nowhere', {}, 0],
  ])('%s is reviewed, and overruled by filter-from: base', async (_, baseFiles, newlySuppressed) => {
    const project = changed(baseFiles)
    const { counts } = await project.json('--base', 'main')
    expect([counts['newly-suppressed'], counts.surviving]).toEqual([newlySuppressed, 1])
    for (const more of [[], ['--exclude-filter', '<Match><Bug code="EI"/></Match>']]) {
      const byBase = await project.json('--base', 'main', '--filter-from', 'base', ...more)
      expect(byBase.counts.surviving).toBe(1 + newlySuppressed)
    }
  })
})

describe("a bug that the build's baseline hid", () => {
  const run = { filters: { 'old.xml': 'baseline' }, bugs: [[NULL_BUG, 'baseline']] }

  test('counts as baselined', async () => {
    const project = afterCapture(shop(), run)
    expect(await project.json()).toMatchObject({ conclusion: 'success', counts: { total: 1, baselined: 1 } })
    expect((await project.cli('explain', 'App.java')).stdout).toContain("Covered by the build's baseline.")
  })

  test('keeps its entry when the baseline is pruned, unlike a bug that is gone', async () => {
    const project = afterCapture(shop({ 'old.xml': report([NULL_BUG, EXIT_BUG]) }), run)
    expect((await project.cli('baseline', '--prune', 'old.xml')).code).toBe(0)
    expect(project.read('old.xml').match(/(?<=type=")\w\w/g)).toEqual(['NP'])
  })
})

test('a bug that an annotation hid is counted apart, and only with capture', async () => {
  const { counts } = await afterCapture(shop(), { bugs: [[NULL_BUG, 'annotation'], [EXIT_BUG]] }).json()
  expect(counts).toMatchObject({ total: 1, surviving: 1, 'suppressed-in-source': 1 })
  expect((await Project.withBugs([]).json()).counts).not.toHaveProperty('suppressed-in-source')
})

test('suppress twice and prune go by the filter as it is now, and lose no rule', async () => {
  const project = shop({ 'known.xml': filter('<Match><Class name="com.acme.Gone"/></Match>') })
  afterCapture(project, { ...FILTERED_RUN, bugs: [[NULL_BUG], [EXIT_BUG]] })
  for (const command of [
    'suppress App.java:10 --reason A',
    'suppress App.java:20 --reason B',
    'prune --write',
  ]) {
    expect((await project.cli(...command.split(' '))).code).toBe(0)
  }
  expect(project.read('known.xml').match(/Gone|NP_\w+|DM_\w+/g)).toEqual(['NP_NULL_ON_SOME_PATH', 'DM_EXIT'])
})

describe('a report on disk', () => {
  const WEB_REPORT = `web/${REPORT}`
  const webBug = bug({ className: 'com.acme.Web' })

  test('is not read if it is older than the job', async () => {
    const project = afterCapture(shop({ [WEB_REPORT]: report([webBug]) }).stamp({ [WEB_REPORT]: 1000 }), {})
    expect(await project.json()).toMatchObject({
      conclusion: 'neutral',
      counts: { total: 0 },
      incomplete: [expect.stringContaining(`${WEB_REPORT} is older than this job`)],
    })
  })

  test('is an error if it is older than the job, and nothing was captured', async () => {
    const project = afterCapture(shop({ [REPORT]: report([]) }).stamp({ [REPORT]: 1000 }))
    expect(await project.cli()).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('analysed nothing in this job'),
    })
  })

  test('counts, but is never a success, if it is new and was not captured', async () => {
    const project = afterCapture(shop(), {}).write({ [WEB_REPORT]: report([]) })
    expect((await project.json()).conclusion).toBe('neutral')
    expect((await project.write({ [WEB_REPORT]: report([webBug]) }).json()).conclusion).toBe('failure')
  })

  test('is replaced by the capture of the run that wrote it', async () => {
    const project = afterCapture(shop(), { bugs: [[NULL_BUG, 'annotation']] })
    project.write({ [REPORT]: report([], { classDirs: [project.path('target/classes')] }) })
    expect(await project.json()).toMatchObject({ conclusion: 'success', reports: [{ path: REPORT }] })
  })
})

test.each([
  ['failed', { failure: 'java.lang.OutOfMemoryError' }, 'OutOfMemoryError'],
  ['never finished', { hiddenBy: undefined }, 'stopped before it finished'],
  ['is of another release', { version: 2 }, 'another release'],
])('a capture that %s makes the analysis incomplete', async (_, damage, cause) => {
  expect((await afterCapture(shop(), {}, { module: 'web' }).json()).conclusion).toBe('success')
  expect(await afterCapture(shop(), {}, { module: 'web', ...damage }).json()).toMatchObject({
    conclusion: 'neutral',
    incomplete: [expect.stringContaining(cause)],
  })
})

describe('a Gradle build that failed', () => {
  function afterBuild(bugs, analyses, buildResult) {
    const project = afterCapture(shop())
    const folder = project.env.FINDBUGS_FILTER_JOB
    const captureId = recordCapture(folder, project, { ...FILTERED_RUN, bugs })
    const tasks = analyses.map((task, index) => ({
      isHeldBack: false,
      copy: undefined,
      ...(index === 0 && { captureId }),
      ...task,
    }))
    project.write({ [REPORT]: report([]), 'web/src/main/java/Web.java': 'class Web {}' })
    recordBuild(folder, project, tasks, { isCaptured: true, ...buildResult })
    return project
  }
  const FAILED = { name: ':spotbugsMain', outcome: 'failed' }
  const UNREACHED = { module: 'web', outcome: 'planned' }

  test('is complete if the task that it did not reach has no sources', async () => {
    const noTests = {
      name: ':spotbugsTest',
      report: 'test.xml',
      outcome: 'planned',
      sourceDirs: ['/absent/src/test/java'],
    }
    expect(await afterBuild([[EXIT_BUG]], [FAILED, noTests]).json()).toMatchObject({
      code: 1,
      incomplete: [],
    })
  })

  test('on a bug has it annotated, and what was not reached named', async () => {
    const { code, stdout, stderr, incomplete } = await afterBuild([[EXIT_BUG]], [FAILED, UNREACHED]).json()
    expect([code, stdout]).toEqual([1, expect.stringContaining('App.java:20')])
    expect(incomplete).toEqual([
      'The build failed on the bugs in :spotbugsMain. SpotBugs did not get to analyse :web.',
    ])
    expect(stderr).not.toContain('ignoreFailures')
  })

  test('on a bug that the gate lets pass is told what to relax', async () => {
    const { code, stderr } = await afterBuild([[EXIT_BUG]], [FAILED]).json('--fail-confidence', 'high')
    expect([code, stderr]).toEqual([0, expect.stringContaining('ignoreFailures = true')])
  })

  test('in SpotBugs with no bug to blame fails the gate', async () => {
    const project = afterBuild([[NULL_BUG, 'exclude']], [FAILED])
    expect((await project.json('--fail-on-violation', 'false')).conclusion).toBe('failure')
  })

  test('for another reason says so in one line', async () => {
    const project = afterBuild([], [{}, UNREACHED], { failedStep: ':web:compileJava' })
    expect((await project.json()).incomplete).toEqual([
      'The Gradle build failed at :web:compileJava, not because of SpotBugs. SpotBugs did not get to analyse :web.',
    ])
  })
})
