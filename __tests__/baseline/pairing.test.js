import { describe, expect, test } from 'vitest'
import { changeWith, reviewOf } from '../support/change.js'
import { APP, Project, REPORT } from '../support/project.js'
import { bug, java, report, tag } from '../support/xml.js'

const letters = ({ findings }) => findings.map(({ status }) => (status === 'baselined' ? 'B' : 's')).join('')
const at = (line, methodLines, startBytecode) =>
  bug({
    instanceHash: 'a',
    line: null,
    methodLines,
    more: tag('SourceLine', { classname: 'com.acme.App', start: line, end: line, startBytecode }),
  })

test.each([
  ['listed last to first', [at(50), at(10)], [at(10), at(12), at(50)], 'BsB'],
  ['bugs listed last to first', [at(10), at(50)], [at(50), at(12), at(10)], 'BsB'],
  ['as far from the start', [at(12, [10, 20])], [at(12, [10, 40]), at(30, [10, 40])], 'Bs'],
  ['as far from the end', [at(18, [10, 20])], [at(19, [10, 40]), at(38, [10, 40])], 'sB'],
  [
    'as far from the start, where another is as far from the end',
    [at(12, [10, 20])],
    [at(12, [5, 20]), at(52, [50, 90])],
    'sB',
  ],
  ['at its offset on one line', [at(12, [10, 20], 9)], [at(12, [10, 20], 2), at(12, [10, 20], 9)], 'sB'],
  [
    'on its line of the method, at whatever offset',
    [at(12, [10, 20], 9)],
    [at(11, [10, 20], 9), at(12, [10, 20], 30)],
    'sB',
  ],
  [
    'nearest in the file, where all else agrees',
    [at(52, [50, 60])],
    [at(12, [10, 20]), at(62, [60, 70])],
    'sB',
  ],
])('an entry covers the bug that is nearest: %s', async (_, entries, bugs, expected) => {
  const project = Project.withBugs(bugs, { 'known.xml': report(entries) })
  expect(letters(await reviewOf(project, { baseline: 'known.xml' }))).toBe(expected)
})

describe.each(['run', 'lambda$run$0'])('a bug in %s of one class in two modules', (method) => {
  const sharedBug = bug({ method, instanceHash: 'a', line: 4, methodLines: [4, 5] })
  const source = (line = 'log();') => `package com.acme;\nclass App {\n  void run() {\n    ${line}\n  }\n}\n`
  const modules = (a, b) => ({ [`a/${REPORT}`]: report(a), [`b/${REPORT}`]: report(b) })
  const written = async (a, b, ...command) => {
    const project = new Project({ [`a/${APP}`]: source(), [`b/${APP}`]: source(), ...modules(a, b) })
    await project.cli(...command, 'known.xml')
    return project
  }
  const judge = async (project, inputs) =>
    letters(await reviewOf(project, { baseline: 'known.xml', ...inputs }))

  test("is not covered by the other's entry", async () => {
    const project = await written([], [sharedBug], 'baseline')
    expect(await judge(project.write(modules([sharedBug], [])))).toBe('s')
    expect(await judge(project.write(modules([sharedBug], [sharedBug])))).toBe('sB')
    expect(await judge(project.write(modules([], [sharedBug, sharedBug])))).toBe('Bs')
  })

  test('unless the class has left that module', async () => {
    const project = await written([], [sharedBug], 'baseline')
    project.write({
      ...modules([sharedBug], []),
      [`b/${APP}`]: null,
      [`a/${APP}`]: source('if (on) log(1, 2);'),
    })
    expect(await judge(project)).toBe('B')
  })

  test('takes an entry that names no module in whatever order the reports come', async () => {
    const project = await written([sharedBug], [], '--output-xml')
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
    const project = await written([sharedBug], [], 'baseline')
    await project.write(modules([], [sharedBug])).cli('baseline', 'more.xml')
    expect(
      await judge(project.write(modules([sharedBug], [sharedBug])), { baseline: 'known.xml\nmore.xml' }),
    ).toBe('BB')
  })
})

test('without hashes, a lambda is not covered by another bug of its line', async () => {
  const lambda = (type) => bug({ type, method: 'lambda$run$0' })
  const judge = async (type) =>
    letters(
      await reviewOf(Project.withBugs([lambda(type)], { 'known.xml': report([lambda('DM_GC')]) }), {
        baseline: 'known.xml',
      }),
    )
  expect([await judge('DM_EXIT'), await judge('DM_GC')]).toEqual(['s', 'B'])
})

test('xdocs says too little to follow a class to another package', async () => {
  const xdocs = (name) =>
    `<BugCollection><file classname="${name}"><BugInstance type="DM_GC" lineNumber="10"/></file></BugCollection>`
  const native = (className) => report([bug({ type: 'DM_GC', className, method: null })])
  const judge = async (now, known) =>
    letters(
      await reviewOf(
        new Project({ [APP]: java(), [REPORT]: now, 'known.xml': known }),
        { baseline: 'known.xml' },
        changeWith({}),
      ),
    )
  expect([
    await judge(native('com.acme.App'), xdocs('old.App')),
    await judge(xdocs('com.acme.App'), native('old.App')),
    await judge(native('com.acme.App'), native('old.App')),
  ]).toEqual(['s', 's', 'B'])
})

test('the new repeat is marked, though an old one was edited too', async () => {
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
  const mark = async (baseline) =>
    (await reviewOf(project, { baseline, scope: 'changed-lines' }, change)).survivors[0].at.line
  expect([await mark('known.xml'), await mark(undefined)]).toEqual([20, 10])
})

test('xdocs lists no repeats, so one of its bugs stands for one of a report', async () => {
  const xdocs = (count) =>
    `<BugCollection><file classname="com.acme.App">${'<BugInstance type="DM_GC" lineNumber="10"/>'.repeat(count)}</file></BugCollection>`
  const more = tag('SourceLine', { start: 11, end: 11, role: 'SOURCE_LINE_ANOTHER_INSTANCE' })
  const native = (...methods) =>
    report(methods.map((method) => bug({ type: 'DM_GC', method, instanceHash: method, more })))
  const judge = async (now, known) =>
    [
      ...letters(
        await reviewOf(new Project({ [APP]: java(), [REPORT]: now, 'known.xml': known }), {
          baseline: 'known.xml',
        }),
      ),
    ]
      .sort()
      .join('')
  expect([await judge(native('a', 'b'), xdocs(2)), await judge(native('a', 'b'), xdocs(1))]).toEqual([
    'BB',
    'Bs',
  ])
  expect([await judge(xdocs(2), native('a', 'b')), await judge(xdocs(2), native('a'))]).toEqual(['BB', 'Bs'])
})
