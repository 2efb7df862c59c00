import { describe, expect, test } from 'vitest'
import { changeWith, reviewOf } from '../support/change.js'
import { APP, Project, REPORT } from '../support/project.js'
import { bug, filter, java, report, tag } from '../support/xml.js'

const called = (name) => `<Method classname="x.Y" name="${name}" signature="()V" role="METHOD_CALLED"/>`

test.each([
  ['ignores lines', [{ line: 10 }], [{ line: 90 }], ['baselined'], 0],
  [
    'matches by hash',
    [{ instanceHash: 'a', method: 'x' }],
    [
      { instanceHash: 'b', method: 'x' },
      { instanceHash: 'a', method: 'y' },
    ],
    ['surviving', 'baselined'],
    0,
  ],
  ['works without a hash in the baseline', [{}], [{ instanceHash: 'a' }], ['baselined'], 0],
  ['works without a hash in the report', [{ instanceHash: 'a' }], [{}], ['baselined'], 0],
  [
    'tells bugs apart by all that they mention',
    [{ more: called('a') }],
    [{ more: called('b') }, { signature: '(I)V', more: called('a') }],
    ['surviving', 'surviving'],
    1,
  ],
  [
    'covers one bug with each entry, the nearest',
    [{ line: 30 }],
    [{ line: 10 }, { line: 32 }, { line: 50 }],
    ['surviving', 'baselined', 'surviving'],
    0,
  ],
  [
    'pairs several entries at the least distance',
    [{ line: 10 }, { line: 20 }],
    [{ line: 16 }, { line: 26 }, { line: 40 }],
    ['baselined', 'baselined', 'surviving'],
    0,
  ],
  [
    'measures from a method that moved',
    [{ line: 18, methodLines: [10, 20] }],
    [
      { line: 41, methodLines: [40, 51] },
      { line: 49, methodLines: [40, 51] },
    ],
    ['surviving', 'baselined'],
    0,
  ],
  [
    'counts leftover entries as fixed',
    [{ line: 10 }, { line: 20 }, { method: 'gone' }, { last: 1 }],
    [{ line: 20 }],
    ['baselined'],
    2,
  ],
])('a baseline %s', async (_, entries, bugs, statuses, fixed) => {
  const result = await Project.withBugs(bugs.map(bug), { 'known.xml': report(entries.map(bug)) }).json(
    '--baseline',
    'known.xml',
  )
  expect(result.bugs.map(({ status }) => status)).toEqual(statuses)
  expect([result.counts.fixed, result.fixed.length]).toEqual([fixed, fixed])
})

test('an entry whose bug is now suppressed is not fixed', async () => {
  const project = Project.withBugs([bug()], {
    'known.xml': report([bug()]),
    'spotbugs-exclude.xml': filter('<Bug code="NP"/>'),
  })
  expect((await project.json('--baseline', 'known.xml')).counts).toMatchObject({
    suppressed: 1,
    baselined: 0,
    fixed: 0,
  })
})

test('an entry in two baseline files still covers one bug', async () => {
  const project = Project.withBugs([bug(), bug({ line: 11 })], {
    'known/a.xml': report([bug()]),
    'known/b.xml': report([bug()]),
  })
  const { code, outputs, places } = await project.action({ baseline: 'known/*.xml' })
  expect([code, outputs.baselined, places]).toEqual([1, '1', [`${APP}:11`]])
})

test("a module's entry covers its own bug, not the twin in another module", async () => {
  const module = (name) => ({ [`${name}/${APP}`]: java(), [`${name}/${REPORT}`]: report([bug()]) })
  const { bugs } = await new Project({ ...module('a'), ...module('b'), 'b/known.xml': report([bug()]) }).json(
    '--baseline',
    'b/known.xml',
  )
  expect(bugs.map(({ status }) => status)).toEqual(['surviving', 'baselined'])
})

const statusesOf = ({ findings }) => findings.map(({ status }) => status)

describe('an entry goes first to', () => {
  const twins = [bug({ instanceHash: 'a', line: 10, priority: 1 }), bug({ instanceHash: 'a', line: 11 })]
  const project = (files) => Project.withBugs(twins, { 'known.xml': report([twins[0]]), ...files })
  const inputs = { baseline: 'known.xml' }

  test('the nearest bug, where nothing else tells', async () => {
    expect(statusesOf(await reviewOf(project(), inputs))).toEqual(['baselined', 'surviving'])
  })

  test('a bug that is not suppressed', async () => {
    const filtered = project({ 'spotbugs-exclude.xml': filter('<Confidence value="1"/>') })
    expect(statusesOf(await reviewOf(filtered, inputs))).toEqual(['suppressed', 'baselined'])
  })

  test('a bug on an unchanged line, so that the new one does not pass as the old goes out of scope', async () => {
    const change = changeWith({ [APP]: '@@ -9,0 +10 @@\n+new' })
    expect(statusesOf(await reviewOf(project(), { ...inputs, scope: 'changed-lines' }, change))).toEqual([
      'surviving',
      'baselined',
    ])
  })

  test('the unchanged line that it was on', async () => {
    const change = changeWith({ [APP]: '@@ -1,0 +2 @@\n+new' })
    expect(statusesOf(await reviewOf(project(), inputs, change))).toEqual(['surviving', 'baselined'])
  })
})

describe('with one class in two modules', () => {
  const module = (name, bugs, source = java()) => ({
    [`${name}/${APP}`]: source,
    [`${name}/${REPORT}`]: report(bugs.map(bug)),
  })
  const hashed = { instanceHash: 'a' }
  const written = async (command, file) => {
    const project = new Project({ ...module('a', [hashed]), ...module('b', []) })
    await project.cli(command, file)
    return project
  }

  test.each([
    ['baseline', 'known.xml', 'surviving'],
    ['--output-xml', 'a/known.xml', 'surviving'],
  ])(
    'with a bug fixed in one module and added in the other, the file of %s %s calls it %s',
    async (command, baseline, status) => {
      const project = (await written(command, baseline)).write({
        ...module('a', []),
        ...module('b', [hashed]),
      })
      expect(statusesOf(await reviewOf(project, { baseline }))).toEqual([status])
    },
  )

  test('a class that moves to the other keeps its entry', async () => {
    const project = (await written('baseline', 'known.xml')).write({
      ...module('a', [], null),
      ...module('b', [hashed]),
    })
    expect(statusesOf(await reviewOf(project, { baseline: 'known.xml' }))).toEqual(['baselined'])
  })

  test('an entry of a module that was not analysed is not fixed', async () => {
    const project = await written('baseline', 'known.xml')
    const fixed = async (path) => (await reviewOf(project, { baseline: 'known.xml', path })).counts.fixed
    expect(await fixed('b/target')).toBe(0)
    project.write(module('a', []))
    expect(await fixed('a/target')).toBe(1)
  })

  test('two baseline files that cannot be placed keep an entry each', async () => {
    const of = (name) => report([bug(hashed)], { classDirs: [`/old/${name}-module/target/classes`] })
    const project = new Project({
      ...module('a', [hashed]),
      ...module('b', [hashed]),
      'known/a.xml': of('a'),
      'known/b.xml': of('b'),
    })
    expect(statusesOf(await reviewOf(project, { baseline: 'known' }))).toEqual(['baselined', 'baselined'])
  })
})

test.each([
  ['differ', 'b', 'surviving'],
  ['agree', 'a', 'baselined'],
])('where all else is equal and the hashes %s', async (_, instanceHash, status) => {
  const source = 'package com.acme;\nclass App {\n  void run() {\n    log();\n  }\n}\n'
  const at = { line: 4, methodLines: [4, 5] }
  const project = Project.withBugs([bug({ ...at, instanceHash })], {
    [APP]: source,
    'known.xml': report([bug({ ...at, instanceHash: 'a' })]),
  })
  expect(statusesOf(await reviewOf(project, { baseline: 'known.xml' }, changeWith({})))).toEqual([status])
})

test('repeats are counted without a source or a line number too', async () => {
  const repeats = (count) =>
    bug({
      className: 'a.Lost',
      line: null,
      instanceHash: 'a',
      more: tag('SourceLine', { role: 'SOURCE_LINE_ANOTHER_INSTANCE' }).repeat(count),
    })
  const status = async (count) =>
    statusesOf(
      await reviewOf(Project.withBugs([repeats(count)], { 'known.xml': report([repeats(1)]) }), {
        baseline: 'known.xml',
      }),
    )
  expect([await status(1), await status(2)]).toEqual([['baselined'], ['surviving']])
})

test.each([
  ['an xdocs baseline covers a native bug of its pattern and class', 'com.acme.App', 'baselined'],
  ['but not one of another class', 'com.acme.Other', 'surviving'],
])('%s', async (_, className, status) => {
  const xdocs =
    '<BugCollection><file classname="com.acme.App"><BugInstance type="DM_GC" lineNumber="10"/></file></BugCollection>'
  const native = report([bug({ type: 'DM_GC', className, instanceHash: 'a' })])
  const project = new Project({ 'xdocs.xml': xdocs, 'native.xml': native })
  await project.cli('baseline', 'file.xml', '--path', 'xdocs.xml')
  for (const [path, baseline] of [
    ['native.xml', 'xdocs.xml'],
    ['native.xml', 'file.xml'],
    ['xdocs.xml', 'native.xml'],
  ]) {
    expect(statusesOf(await reviewOf(project, { path, baseline })), baseline).toEqual([status])
  }
})

describe('when a change edits the baseline', () => {
  const [old, added] = [bug(), bug({ method: 'stop', line: 20 })]
  const outcome = async (before, after, from) => {
    const project = Project.withBugs([old, added], after && { 'known.xml': report(after) })
    const change = changeWith({ 'known.xml': '' }, { before: before ? { 'known.xml': report(before) } : {} })
    const { counts } = await reviewOf(project, { baseline: 'known.xml', 'baseline-from': from }, change)
    return [counts.surviving, counts['newly-baselined']]
  }
  test.each([
    ['adds an entry', [old], [old, added], 'workspace', [0, 1]],
    ['adds an entry', [old], [old, added], 'base', [1, 1]],
    ['adds the file', undefined, [old, added], 'base', [2, 2]],
    ['drops an entry', [old, added], [old], 'workspace', [1, 0]],
    ['drops an entry', [old, added], [old], 'base', [0, 0]],
    ['deletes the file', [old], undefined, 'base', [1, 0]],
  ])('and %s (%#)', async (_, before, after, from, expected) =>
    expect(await outcome(before, after, from)).toEqual(expected),
  )
})
