import { describe, expect, test } from 'vitest'
import { digestError } from '../../src/analysis/settings.ts'
import { afterBuilds, afterCapture } from '../support/build-results.js'
import { aggregator, declared, pom } from '../support/builds.js'
import { APP, Project, REPORT, startGitHub } from '../support/project.js'
import { settingsWith } from '../support/settings.js'
import { bug, filter, listing, report } from '../support/xml.js'

const source = (annotation = '') =>
  `package com.acme;\nclass App {\n  void quit() { exit(); }\n  void read() { load(); }\n  void open() { leak(); }\n  ${annotation} void stop() { halt(); }\n}\n`
const EXIT = bug({ type: 'DM_EXIT', method: 'quit', line: 3, priority: 3, rank: 18, instanceHash: 'a' })
const NULL = bug({ method: 'read', line: 4, priority: 1, rank: 5, instanceHash: 'b' })
const LEAK = bug({ type: 'ACME_LEAK', method: 'open', line: 5, priority: 1, rank: 5, instanceHash: 'c' })
const ALL = [EXIT, NULL, LEAK]
const CHECK = ['--baseline', 'known.xml', '--base', 'main']

const analyse = (project, bugs, changes, more) =>
  afterCapture(project, {
    bugs: bugs.map((xml) => [xml]),
    classes: ['com.acme.App'],
    settings: settingsWith(changes),
    ...more,
  })

async function baselined(bugs = ALL, changes = {}, files = {}) {
  const project = analyse(new Project({ [APP]: source(), 'pom.xml': pom('top'), ...files }), bugs, changes)
  await project.cli('baseline', 'known.xml')
  project.commit({})
  return project
}

/** Each setting: the weaker value, the bugs that it still finds, and what the step is called in each direction. */
const STEPS = [
  [{ threshold: 1 }, [NULL, LEAK], 'threshold went from Low to High', 'lowering threshold from High to Low'],
  [{ maxRank: 9 }, [NULL, LEAK], 'maxRank went from 20 to 9', 'raising maxRank from 9 to 20'],
  [{ effort: 'min' }, [EXIT, LEAK], 'effort went from default to min', 'raising effort from min to default'],
  [
    { plugins: {} },
    [EXIT, NULL],
    'the plugin acme.leaks is no longer loaded',
    'adding the plugin acme.leaks',
  ],
  [
    { plugins: { 'acme.leaks': '1.1.0' } },
    [EXIT, NULL],
    'the plugin acme.leaks went from 1.2.0 to 1.1.0',
    'moving the plugin acme.leaks from 1.1.0 to 1.2.0',
  ],
  [
    { detectorsOff: ['DumbMethods'] },
    [NULL, LEAK],
    'the detector DumbMethods was turned off',
    'turning on the detector DumbMethods',
  ],
  [
    { categories: ['CORRECTNESS'] },
    [NULL, LEAK],
    'bugCategories went from all to CORRECTNESS',
    'reporting more bugCategories',
  ],
  [
    { adjustments: { DM_EXIT: 100 } },
    [NULL, LEAK],
    'adjustPriority now gives DM_EXIT a lower confidence',
    'giving DM_EXIT a higher confidence',
  ],
]

describe.each(STEPS)('with %j', (weaker, stillFound, weakening, upgrade) => {
  test('the analysis is weaker, its hidden bug is not fixed, and only --update accepts that', async () => {
    const project = analyse(await baselined(), stillFound, weaker)
    const before = project.read('known.xml')
    expect(await project.json(...CHECK)).toMatchObject({
      conclusion: 'neutral',
      counts: { weakened: 1, fixed: 0 },
      stdout: expect.stringContaining(`Weaker analysis: ${weakening}, which hides 1 known bug`),
    })

    await project.cli('baseline', '--prune', 'known.xml')
    await project.cli('baseline', 'known.xml')
    await project.cli('baseline', '--prune', 'known.xml')
    expect(project.read('known.xml')).toBe(before)

    await project.cli('baseline', '--update', 'known.xml')
    expect(project.read('known.xml').match(/<BugInstance/g)).toHaveLength(2)
    expect(await project.json(...CHECK, '--if-weakened', 'error')).toMatchObject({
      conclusion: 'success',
      counts: { weakened: 0 },
      weakened: [{ description: weakening, accepted: true, hiddenBugs: 1 }],
    })
    expect((await project.json(...CHECK, '--baseline-from', 'base')).conclusion).toBe('neutral')
  })

  test('the same bug is fixed when the settings stay', async () => {
    const result = await analyse(await baselined(), stillFound).json(...CHECK)
    expect(result).toMatchObject({ conclusion: 'success', counts: { weakened: 0, fixed: 1 } })
  })

  test('the step back is an upgrade, which --update ends', async () => {
    const project = analyse(await baselined(stillFound, weaker), ALL)
    const { conclusion, bugs, stdout } = await project.json(...CHECK)
    expect([conclusion, bugs.flatMap(({ foundByUpgrade }) => foundByUpgrade ?? [])]).toEqual([
      'neutral',
      [upgrade],
    ])
    expect(stdout).toContain('findbugs-filter baseline --update known.xml')
    await project.cli('baseline', '--update', 'known.xml')
    expect(await project.json(...CHECK)).toMatchObject({ conclusion: 'success', counts: { baselined: 3 } })
  })
})

test('a stronger setting excuses only the bugs that the weaker one could not find', async () => {
  const project = analyse(await baselined([LEAK], { threshold: 1 }), ALL)
  const { bugs } = await project.json(...CHECK)
  expect(bugs.filter(({ blocking }) => blocking).map(({ type }) => type)).toEqual(['NP_NULL_ON_SOME_PATH'])
})

test('a newer plugin jar excuses no bug of a core pattern', async () => {
  const project = analyse(await baselined([EXIT], { plugins: { 'acme.leaks': '1.1.0' } }), ALL)
  const { bugs } = await project.json(...CHECK)
  expect(bugs.filter(({ blocking }) => blocking).map(({ type }) => type)).toEqual(['NP_NULL_ON_SOME_PATH'])
})

test.each([
  ['another line of its method', 'first();', 1],
  ['another method', 'other();', 0],
])("an upgrade's bug, when the change edits %s", async (_, statement, blocking) => {
  const longSource = `package com.acme;\nclass App {\n  void quit() {\n    first();\n${'    go();\n'.repeat(8)}    exit();\n  }\n  void stop() {\n    other();\n  }\n}\n`
  const project = await baselined([], { threshold: 1 }, { [APP]: longSource })
  project.write({ [APP]: longSource.replace(statement, 'edited();') })
  const exit = bug({ type: 'DM_EXIT', method: 'quit', line: 13, priority: 3 })
  const { counts } = await analyse(project, [exit]).json(...CHECK)
  expect(counts).toMatchObject({ blocking, 'found-by-upgrade': 1 - blocking })
})

test('another class file version is an upgrade, and no weakening', async () => {
  const { counts, stdout } = await analyse(await baselined([NULL]), ALL, { classVersion: 55 }).json(...CHECK)
  expect(counts).toMatchObject({ 'found-by-upgrade': 2, weakened: 0, blocking: 0 })
  expect(stdout).toContain('compiling for Java 11 instead of 17')
})

test.each([
  ['warn', 'neutral'],
  ['error', 'failure'],
  ['ignore', 'success'],
])('if-weakened: %s gives %s', async (mode, conclusion) => {
  const project = analyse(await baselined(), ALL, { effort: 'less' })
  expect(await project.json(...CHECK, '--if-weakened', mode)).toMatchObject({
    conclusion,
    counts: { weakened: 1 },
  })
})

test('an unknown setting is no difference, and no proof that a low-confidence bug is fixed', async () => {
  const project = Object.assign(await baselined(), { env: {} })
  project.write({ [REPORT]: report([NULL, LEAK], { after: listing('com.acme.App') }) })
  expect(await project.json(...CHECK)).toMatchObject({
    conclusion: 'success',
    counts: { weakened: 0, fixed: 0 },
  })
  project.write({ [REPORT]: report([EXIT, LEAK], { after: listing('com.acme.App') }) })
  expect((await project.json(...CHECK)).counts.fixed).toBe(1)
})

test('a stored setting with a wrong value is an error that names its line', async () => {
  const project = await baselined()
  project.write({ 'known.xml': project.read('known.xml').replace('"Low"', '"low"') })
  expect(await project.cli(...CHECK)).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('known.xml:6: The setting threshold is "low", but must be one of High'),
  })
})

describe('a rule or an annotation is unused only if SpotBugs looked for its bug', () => {
  const FILES = {
    [APP]: source('@SuppressFBWarnings("DM_GC")'),
    'spotbugs-exclude.xml': filter('<Match><Class name="com.acme.App"/><Bug pattern="DM_GC"/></Match>'),
  }
  test.each([
    [{}, true],
    [{ detectorsOff: ['FindNullDeref'] }, true],
    [{ detectorsOff: ['DumbMethods'] }, false],
    [{ threshold: 1 }, false],
    [{ effort: 'min' }, false],
    [{ categories: ['CORRECTNESS'] }, false],
  ])('with %j: %s', async (changes, isUnused) => {
    const project = analyse(new Project(FILES), [], changes)
    const { code, unusedAnnotations } = await project.json('--unused-rules', 'error')
    expect([code === 1, unusedAnnotations.length === 1]).toEqual([isUnused, isUnused])
    await project.cli('prune', '--write')
    expect(project.read('spotbugs-exclude.xml').includes('DM_GC')).toBe(!isUnused)
  })
})

describe('a module that the change starts to skip', () => {
  const CART = 'cart/src/main/java/com/acme/App.java'
  const withSkip = (skip) => pom('cart', declared({ skip })).replaceAll('><', '>\n<')
  async function start() {
    const project = new Project({
      'pom.xml': aggregator('top', ['cart', 'till']),
      'cart/pom.xml': withSkip(false),
      'till/pom.xml': pom('till', declared()),
      [CART]: source(),
      'till/src/main/java/com/acme/Till.java': 'package com.acme;\nclass Till {}\n',
      [`cart/${REPORT}`]: report([NULL], { after: listing('com.acme.App') }),
      [`till/${REPORT}`]: report([], { after: listing('com.acme.Till') }),
    })
    await project.cli('baseline', 'known.xml')
    project.commit({ '.gitignore': 'target' })
    return project
  }

  test.each([
    ['by its POM', (project) => project],
    [
      'as the hook saw it',
      (project) =>
        afterBuilds(project, {
          tool: 'maven',
          analyses: [{ module: 'till' }, { module: 'cart', outcome: 'skipped' }],
        }),
    ],
  ])('is a weaker analysis, %s, and its line is marked', async (_, build) => {
    const project = await start()
    expect((await project.json(...CHECK)).conclusion).toBe('success')
    project.write({ 'cart/pom.xml': withSkip(true), [`cart/${REPORT}`]: null })
    const line =
      withSkip(true)
        .split('\n')
        .findIndex((text) => text.includes('<skip>')) + 1
    expect(await build(project).json(...CHECK)).toMatchObject({
      conclusion: 'neutral',
      weakened: [
        {
          description: 'SpotBugs is now skipped in the module cart',
          hiddenBugs: 1,
          file: 'cart/pom.xml',
          line,
        },
      ],
    })
    await project.cli('baseline', '--update', 'known.xml')
    expect(await project.json(...CHECK)).toMatchObject({ conclusion: 'success', counts: { weakened: 0 } })
  })
})

test('tests that are no longer analysed are a weaker analysis, and analysing them is an upgrade', async () => {
  const inTest = bug({ className: 'com.acme.AppTest', line: 2, instanceHash: 't' })
  const withTests = report([inTest], {
    classDirs: ['/x/target/test-classes'],
    after: listing('com.acme.App', 'com.acme.AppTest'),
  })
  const withoutTests = report([], { after: listing('com.acme.App') })
  const compare = async (before, after) => {
    const project = new Project({
      [APP]: source(),
      'src/test/java/com/acme/AppTest.java': 'package com.acme;\nclass AppTest {}\n',
      [REPORT]: before,
    })
    await project.cli('baseline', 'known.xml')
    project.commit({ '.gitignore': 'target' })
    const { counts } = await project.write({ [REPORT]: after }).json(...CHECK)
    return [counts.weakened, counts['found-by-upgrade'], counts.fixed]
  }
  expect(await compare(withTests, withoutTests)).toEqual([1, 0, 0])
  expect(await compare(withoutTests, withTests)).toEqual([0, 1, 0])
  expect(await compare(withTests, withTests)).toEqual([0, 0, 0])
})

test.each([
  ['Cannot open /home/ann/shop/target/App.class', 'Cannot open /builds/7/target/App.class', true],
  ['Cannot open C:\\work\\shop\\App.class', 'Cannot open /builds/App.class', true],
  ['Stuck in Frame@1b6d3586', 'Stuck in Frame@4554617c', true],
  ['Cannot open /builds/App.class', 'Cannot open /builds/Cart.class', false],
  ['Cannot find com/acme/web/App', 'Cannot find com/acme/core/App', false],
  ['No method run(Lcom/acme/web/App;)V', 'No method run(Lcom/acme/core/App;)V', false],
])('the errors "%s" and "%s" are the same: %s', (first, second, isSame) => {
  expect(digestError(first) === digestError(second)).toBe(isSame)
})

describe('an analysis error', () => {
  const withErrors = (...messages) =>
    report([NULL], {
      after: `<Errors errors="${messages.length}">${messages.map((text) => `<Error><ErrorMessage>${text}</ErrorMessage></Error>`).join('')}</Errors>`,
    })
  const OLD = 'Unable to locate method HashSet.stream() in /home/a/target/classes'
  const CRASH = 'Exception analyzing com.acme.App using detector a.Leaks'

  test.each([
    ['that the baseline had is listed', [OLD], [OLD.replace('/home/a', '/runner/b')], {}, 'success'],
    ['that is new counts', [OLD], [OLD, 'Out of stack'], {}, 'neutral'],
    ['of a detector on an untouched class is listed', [CRASH], [CRASH], {}, 'success'],
    ['of a detector on an edited class counts', [CRASH], [CRASH], { [APP]: source('final') }, 'neutral'],
  ])('%s', async (_, before, after, edits, conclusion) => {
    const project = new Project({ [APP]: source(), [REPORT]: withErrors(...before) })
    await project.cli('baseline', 'known.xml')
    project.commit({ '.gitignore': 'target' })
    expect(await project.write({ ...edits, [REPORT]: withErrors(...after) }).json(...CHECK)).toMatchObject({
      conclusion,
      stdout: expect.stringContaining('Analysis errors that the baseline also had'),
    })
  })
})

describe.each([
  ['base-run', { 'baseline-from': 'base-run' }],
  ['no baseline', { scope: 'changed-lines' }],
])("against the base commit's record, with %s", (_, inputs) => {
  const withThreshold = (threshold) => pom('top', declared({ threshold })).replaceAll('><', '>\n<')
  test.each([
    ['Low', 3, ALL, 'success', '0'],
    ['High', 1, [NULL, LEAK], 'neutral', '1'],
  ])('threshold %s', async (word, threshold, bugs, conclusion, weakened) => {
    const project = new Project()
    const before = project.commit({ [APP]: source(), 'pom.xml': withThreshold('Low') })
    const hub = await startGitHub({ origin: project })
    const push = (sha, payload) =>
      project.action(inputs, {
        hub,
        env: project.env,
        event: {
          sha,
          payload: { ref: 'refs/heads/main', repository: { default_branch: 'main' }, ...payload },
        },
      })
    analyse(project, ALL)
    await push(before)

    const after = project.commit({ 'pom.xml': withThreshold(word) })
    analyse(project, bugs, { threshold })
    const { outputs, check, places, summary } = await push(after, { before })
    expect(outputs).toMatchObject({ conclusion, weakened, fixed: '0' })
    // A count that fell because SpotBugs looked for less would read as progress.
    expect(summary.includes('bugs in all')).toBe(weakened === '0')
    if (weakened === '0') return
    expect(check.output.title).toContain('threshold went from Low to High, which hides 1 known bug')
    expect(summary).toContain('| threshold went from Low to High, which hides 1 known bug |')
    expect(places).toEqual([
      `pom.xml:${withThreshold(word).split('\n').indexOf('<threshold>High</threshold>') + 1}`,
    ])
  })
})
