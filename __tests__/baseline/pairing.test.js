import { describe, expect, test } from 'vitest'
import { intersectMatches } from '../../src/baseline/match.ts'
import { changeWith, reviewOf } from '../support/change.js'
import { APP, Project, REPORT } from '../support/project.js'
import { bug, java, report, tag } from '../support/xml.js'

const listStatuses = ({ findings }) => findings.map(({ status }) => status)
const bugAt = (line, methodLines, startBytecode) =>
  bug({
    instanceHash: 'a',
    line: null,
    methodLines,
    more: tag('SourceLine', { classname: 'com.acme.App', start: line, end: line, startBytecode }),
  })

test.each([
  [
    'listed last to first',
    [bugAt(50), bugAt(10)],
    [bugAt(10), bugAt(12), bugAt(50)],
    ['baselined', 'surviving', 'baselined'],
  ],
  [
    'bugs listed last to first',
    [bugAt(10), bugAt(50)],
    [bugAt(50), bugAt(12), bugAt(10)],
    ['baselined', 'surviving', 'baselined'],
  ],
  [
    'as far from the start',
    [bugAt(12, [10, 20])],
    [bugAt(12, [10, 40]), bugAt(30, [10, 40])],
    ['baselined', 'surviving'],
  ],
  [
    'as far from the end',
    [bugAt(18, [10, 20])],
    [bugAt(19, [10, 40]), bugAt(38, [10, 40])],
    ['surviving', 'baselined'],
  ],
  [
    'as far from the start, where another is as far from the end',
    [bugAt(12, [10, 20])],
    [bugAt(12, [5, 20]), bugAt(52, [50, 90])],
    ['surviving', 'baselined'],
  ],
  [
    'at its offset on one line',
    [bugAt(12, [10, 20], 9)],
    [bugAt(12, [10, 20], 2), bugAt(12, [10, 20], 9)],
    ['surviving', 'baselined'],
  ],
  [
    'on its line of the method, at whatever offset',
    [bugAt(12, [10, 20], 9)],
    [bugAt(11, [10, 20], 9), bugAt(12, [10, 20], 30)],
    ['surviving', 'baselined'],
  ],
  [
    'nearest in the file, where all else agrees',
    [bugAt(52, [50, 60])],
    [bugAt(12, [10, 20]), bugAt(62, [60, 70])],
    ['surviving', 'baselined'],
  ],
])('an entry covers the bug that is nearest: %s', async (_, entries, bugs, expected) => {
  const project = Project.withBugs(bugs, { 'known.xml': report(entries) })
  expect(listStatuses(await reviewOf(project, { baseline: 'known.xml' }))).toEqual(expected)
})

describe.each(['run', 'lambda$run$0'])('a bug in %s of one class in two modules', (method) => {
  const sharedBug = bug({ method, instanceHash: 'a', line: 4, methodLines: [4, 5] })
  const source = (line = 'log();') => `package com.acme;\nclass App {\n  void run() {\n    ${line}\n  }\n}\n`
  const modules = (a, b) => ({ [`a/${REPORT}`]: report(a), [`b/${REPORT}`]: report(b) })
  const writeBaseline = async (a, b, ...command) => {
    const project = new Project({ [`a/${APP}`]: source(), [`b/${APP}`]: source(), ...modules(a, b) })
    await project.cli(...command, 'known.xml')
    return project
  }
  const check = async (project, inputs) =>
    listStatuses(await reviewOf(project, { baseline: 'known.xml', ...inputs }))

  test("is not covered by the other's entry", async () => {
    const project = await writeBaseline([], [sharedBug], 'baseline')
    expect(await check(project.write(modules([sharedBug], [])))).toEqual(['surviving'])
    expect(await check(project.write(modules([sharedBug], [sharedBug])))).toEqual(['surviving', 'baselined'])
    expect(await check(project.write(modules([], [sharedBug, sharedBug])))).toEqual([
      'baselined',
      'surviving',
    ])
  })

  test('unless the class has left that module', async () => {
    const project = await writeBaseline([], [sharedBug], 'baseline')
    project.write({
      ...modules([sharedBug], []),
      [`b/${APP}`]: null,
      [`a/${APP}`]: source('if (on) log(1, 2);'),
    })
    expect(await check(project)).toEqual(['baselined'])
  })

  test('takes an entry that names no module in whatever order the reports come', async () => {
    const project = await writeBaseline([sharedBug], [], '--output-xml')
    project.write(modules([sharedBug], [sharedBug]))
    const baselined = async (path) =>
      (await reviewOf(project, { baseline: 'known.xml', path })).findings
        .filter(({ status }) => status === 'baselined')
        .map(({ module }) => module)
    expect([await baselined('a/target\nb/target'), await baselined('b/target\na/target')]).toEqual([
      ['a'],
      ['a'],
    ])
  })

  test('keeps an entry for each, in two files', async () => {
    const project = await writeBaseline([sharedBug], [], 'baseline')
    await project.write(modules([], [sharedBug])).cli('baseline', 'more.xml')
    expect(
      await check(project.write(modules([sharedBug], [sharedBug])), { baseline: 'known.xml\nmore.xml' }),
    ).toEqual(['baselined', 'baselined'])
  })
})

test('without hashes, a lambda is not covered by another bug of its line', async () => {
  const lambda = (type) => bug({ type, method: 'lambda$run$0' })
  const check = async (type) =>
    listStatuses(
      await reviewOf(Project.withBugs([lambda(type)], { 'known.xml': report([lambda('DM_GC')]) }), {
        baseline: 'known.xml',
      }),
    )
  expect([await check('DM_EXIT'), await check('DM_GC')]).toEqual([['surviving'], ['baselined']])
})

test('xdocs says too little to follow a class to another package', async () => {
  const xdocs = (name) =>
    `<BugCollection><file classname="${name}"><BugInstance type="DM_GC" lineNumber="10"/></file></BugCollection>`
  const native = (className) => report([bug({ type: 'DM_GC', className, method: null })])
  const check = async (now, known) =>
    listStatuses(
      await reviewOf(
        new Project({ [APP]: java(), [REPORT]: now, 'known.xml': known }),
        { baseline: 'known.xml' },
        changeWith({}),
      ),
    )
  expect([
    await check(native('com.acme.App'), xdocs('old.App')),
    await check(xdocs('com.acme.App'), native('old.App')),
    await check(native('com.acme.App'), native('old.App')),
  ]).toEqual([['surviving'], ['surviving'], ['baselined']])
})

test('the new repeat is annotated, though an old one was edited too', async () => {
  const repeat = tag('SourceLine', {
    classname: 'com.acme.App',
    sourcefile: 'App.java',
    start: 20,
    end: 20,
    role: 'SOURCE_LINE_ANOTHER_INSTANCE',
  })
  const project = Project.withBugs([bug({ instanceHash: 'a', more: repeat })], {
    'known.xml': report([bug({ instanceHash: 'a' })]),
  })
  const change = changeWith({ [APP]: '@@ -10 +10 @@\n-a\n+b\n@@ -20 +20 @@\n-c\n+d' })
  const findAnnotatedLine = async (baseline) =>
    (await reviewOf(project, { baseline, scope: 'changed-lines' }, change)).survivors[0].at.line
  expect([await findAnnotatedLine('known.xml'), await findAnnotatedLine(undefined)]).toEqual([20, 10])
})

test('xdocs lists no repeats, so one of its bugs stands for one of a report', async () => {
  const xdocs = (count) =>
    `<BugCollection><file classname="com.acme.App">${'<BugInstance type="DM_GC" lineNumber="10"/>'.repeat(count)}</file></BugCollection>`
  const more = tag('SourceLine', { start: 11, end: 11, role: 'SOURCE_LINE_ANOTHER_INSTANCE' })
  const native = (...methods) =>
    report(methods.map((method) => bug({ type: 'DM_GC', method, instanceHash: method, more })))
  const check = async (now, known) =>
    listStatuses(
      await reviewOf(new Project({ [APP]: java(), [REPORT]: now, 'known.xml': known }), {
        baseline: 'known.xml',
      }),
    ).sort()
  expect([await check(native('a', 'b'), xdocs(2)), await check(native('a', 'b'), xdocs(1))]).toEqual([
    ['baselined', 'baselined'],
    ['baselined', 'surviving'],
  ])
  expect([await check(xdocs(2), native('a', 'b')), await check(xdocs(2), native('a'))]).toEqual([
    ['baselined', 'baselined'],
    ['baselined', 'surviving'],
  ])
})

describe('a class with many bugs of one pattern', () => {
  const listBugs = (count, getMethod) =>
    Array.from({ length: count }, (_, index) =>
      bug({ method: getMethod(index), instanceHash: getMethod(index), line: index + 1 }),
    )

  test.each([
    [99, []],
    [101, [expect.stringMatching(/^1 bug may be old, but had too many similar baseline entries/)]],
  ])('a new bug beside %i unused entries counts as new, with the warnings %j', async (count, warnings) => {
    const entries = listBugs(count, (index) => `old${index}`)
    const project = Project.withBugs([bug({ method: 'added', line: 90 })], { 'known.xml': report(entries) })
    const result = await reviewOf(project, { baseline: 'known.xml' })
    expect(listStatuses(result)).toEqual(['surviving'])
    expect(result.said.warn.filter((warning) => warning.includes('too many'))).toEqual(warnings)
  })

  test('each of 250 entries with one hash covers just one of 500 bugs', async () => {
    const [entries, bugs] = [250, 500].map((count) => listBugs(count, () => 'run'))
    const project = Project.withBugs(bugs, { 'known.xml': report(entries) })
    const statuses = listStatuses(await reviewOf(project, { baseline: 'known.xml' }))
    expect(statuses).toEqual([...Array(250).fill('baselined'), ...Array(250).fill('surviving')])
  })
})

test.each([
  ['covered', 'covered', 'covered'],
  ['covered', 'repeated', 'repeated'],
  ['repeated', 'covered', 'repeated'],
  ['covered', 'not recorded', 'not recorded'],
  ['not recorded', 'covered', 'not recorded'],
  ['repeated', 'not recorded', 'repeated'],
  ['not recorded', 'repeated', 'repeated'],
  ['covered', undefined, undefined],
  [undefined, 'covered', undefined],
])('a bug that is %s on one base and %s on another is %s', (first, second, strictest) => {
  const subjectBug = {}
  const matchesOfBases = [first, second].map((kind) => new Map(kind ? [[subjectBug, { kind }]] : []))
  expect(intersectMatches(matchesOfBases).get(subjectBug)?.kind).toBe(strictest)
})
