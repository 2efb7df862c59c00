import { expect, test } from 'vitest'
import { changeWith, reviewOf } from '../support/change.js'
import { APP, Project, REPORT } from '../support/project.js'
import { bug, filter, java, report, tag } from '../support/xml.js'

const variant = (name) => `build/reports/spotbugs/${name}.xml`
const local = (...names) => ({ more: names.map((name) => tag('LocalVariable', { name })).join('') })
const REPEAT = { more: tag('SourceLine', { start: 12, end: 12, role: 'SOURCE_LINE_ANOTHER_INSTANCE' }) }
const LOST = { className: 'com.acme.Lost' }
const xdocs = (line = 10) =>
  `<BugCollection><file classname="com.acme.App"><BugInstance type="NP_NULL_ON_SOME_PATH" priority="High" lineNumber="${line}"/></file></BugCollection>`
const kept = async (files, inputs) =>
  (await reviewOf(new Project({ [APP]: java(), ...files }), inputs)).findings.map(
    ({ bug: foundBug, status }) =>
      `${foundBug.report.name.replace(/build.*\/|\.xml|\/target.*/g, '')}${status === 'suppressed' ? ' hidden' : ''}`,
  )

test.each([
  ['the same bug', [{}], [{}], ['a']],
  ['two of it, against one', [{}, {}], [{}], ['a', 'a']],
  ['one of it, against two', [{}], [{}, {}], ['a', 'b']],
  ['sixty of it in each', Array(60).fill({}), Array(60).fill({}), Array(60).fill('a')],
  ['another line', [{}], [{ line: 11 }], ['a', 'b']],
  ['another pattern', [{}], [{ type: 'DM_GC' }], ['a', 'b']],
  ['another method', [{}], [{ method: 'stop' }], ['a', 'b']],
  ['another field', [{ field: 'x' }], [{ field: 'y' }], ['a', 'b']],
  ['another constant', [{ more: '<Int value="1"/>' }], [{ more: '<Int value="2"/>' }], ['a', 'b']],
  ['another local', [local('x', 'z')], [local('y', 'z')], ['a', 'b']],
  ['the same local', [local('x')], [local('x')], ['a']],
  [
    'a local without a name',
    [local('x'), { line: 11, ...local('$L1') }, { line: 12, ...local('x') }],
    [local('?'), { line: 11, ...local('y') }, { line: 12 }],
    ['a', 'a', 'a'],
  ],
  ['a surer copy', [{ priority: 2 }], [{ priority: 1 }], ['b']],
  ['a scarier copy', [{ priority: 1, rank: 9 }], [{ priority: 2, rank: 3 }], ['b']],
  ['a copy with more repeats', [{ priority: 1 }], [REPEAT], ['b']],
  [
    'a copy with more lines of another kind',
    [{}],
    [{ more: REPEAT.more.replace('ANOTHER_INSTANCE', 'DEREF') }],
    ['a'],
  ],
  ['the same bug without a source', [LOST], [LOST], ['a']],
  ['another method without a source', [LOST], [{ ...LOST, method: 'stop' }], ['a', 'b']],
])('two variants with %s', async (_, a, b, expected) => {
  expect(await kept({ [variant('a')]: report(a.map(bug)), [variant('b')]: report(b.map(bug)) })).toEqual(
    expected,
  )
})

test('the copy that blocks is kept, though another is scarier', async () => {
  const files = {
    [variant('a')]: report([bug({ priority: 2, rank: 3 })]),
    [variant('b')]: report([bug({ priority: 1, rank: 9 })]),
  }
  expect([await kept(files, { 'fail-confidence': 'high' }), await kept(files)]).toEqual([['b'], ['a']])
})

test('a suppressed copy does not hide one that survives, and its rule is still in use', async () => {
  const files = {
    [APP]: java(),
    [variant('a')]: report([bug({ priority: 1 })]),
    [variant('b')]: report([bug({ priority: 2 })]),
  }
  const outcome = async (...rules) => {
    const { findings, audit } = await reviewOf(
      new Project({ ...files, 'spotbugs-exclude.xml': filter(...rules) }),
    )
    return [
      findings.map(({ bug: foundBug, status }) => `${foundBug.priority} ${status}`),
      audit.uses.map(({ matches }) => matches),
    ]
  }
  expect(await outcome('<Confidence value="1"/>')).toEqual([['2 surviving'], [1]])
  expect(await outcome('<Confidence value="1"/>', '<Bug code="NP"/>')).toEqual([['1 suppressed'], [1, 1]])
})

test('a bug is newly suppressed when the change hides its last copy', async () => {
  const files = {
    [APP]: java(),
    [variant('a')]: report([bug({ priority: 1 })]),
    [variant('b')]: report([bug({ priority: 2 })]),
  }
  const newly = async (before, after) => {
    const rules = (values) => filter(...values.map((value) => `<Confidence value="${value}"/>`))
    const change = changeWith(
      { 'spotbugs-exclude.xml': '' },
      { before: { 'spotbugs-exclude.xml': rules(before) } },
    )
    return (await reviewOf(new Project({ ...files, 'spotbugs-exclude.xml': rules(after) }), {}, change))
      .counts['newly-suppressed']
  }
  expect([await newly([1], [1, 2]), await newly([], [1]), await newly([1, 2], [2, 1])]).toEqual([1, 0, 0])
})

test.each([
  ['two modules', { [`a/${REPORT}`]: {}, [`b/${REPORT}`]: {} }, ['a', 'b']],
  ['a module and an aggregate', { [`z/${REPORT}`]: {}, [REPORT]: {} }, ['z']],
  ['two modules and an aggregate', { [`a/${REPORT}`]: {}, [`b/${REPORT}`]: {}, [REPORT]: {} }, ['a', 'b']],
  [
    'reports side by side of two modules',
    { 'a.xml': { classDirs: ['/ci/a/target/classes'] }, 'b.xml': { classDirs: ['/ci/b/target/classes'] } },
    ['a', 'b'],
  ],
  [
    'reports side by side of one module',
    {
      'a.xml': { classDirs: ['/ci/a/target/classes', '/ci/x/target/classes'] },
      'b.xml': { classDirs: ['/ci/y/target/classes', 'a\\target\\classes'] },
    },
    ['a'],
  ],
  [
    'the same from a shorter path',
    { 'a.xml': { classDirs: ['a/target/classes'] }, 'b.xml': { classDirs: ['/ci/a/target/classes'] } },
    ['a'],
  ],
  [
    'reports side by side, one with a path from its module',
    { 'a.xml': { classDirs: ['target/classes'] }, 'b.xml': { classDirs: ['/ci/b/target/classes'] } },
    ['a'],
  ],
  [
    'the same the other way round',
    { 'a.xml': { classDirs: ['/ci/a/target/classes'] }, 'b.xml': { classDirs: ['target/classes'] } },
    ['a'],
  ],
  [
    'three reports, the first of which does not say',
    {
      'a.xml': {},
      'b.xml': { classDirs: ['/ci/b/target/classes'] },
      'c.xml': { classDirs: ['/ci/c/target/classes'] },
    },
    ['a', 'c'],
  ],
  [
    'reports side by side, one that does not say',
    { 'a.xml': { classDirs: ['/ci/a/target/classes'] }, 'b.xml': {} },
    ['a'],
  ],
])('a bug without a source in %s', async (_, reports, expected) => {
  const files = Object.fromEntries(
    Object.entries(reports).map(([name, attributes]) => [name, report([bug(LOST)], attributes)]),
  )
  expect(await kept(files, { path: '**/*.xml' })).toEqual(expected)
})

test("two modules that compile one source share its bug, and one's filter does not hide the other's", async () => {
  const files = { [`a/${REPORT}`]: report([bug()]), [`b/${REPORT}`]: report([bug()]) }
  expect(await kept(files)).toEqual(['a'])
  expect(await kept({ ...files, 'a/spotbugs-exclude.xml': filter('<Bug code="NP"/>') })).toEqual(['b'])
})

test('xdocs gives way to the native report, even where only that can be suppressed', async () => {
  const files = {
    'a.xml': xdocs(),
    'b.xml': report([bug()]),
    'spotbugs-exclude.xml': filter('<Method name="run"/>', '<Confidence value="1"/>'),
  }
  const inputs = { path: 'a.xml\nb.xml' }
  expect(await kept(files, inputs)).toEqual(['b hidden'])
  expect(await kept({ ...files, 'spotbugs-exclude.xml': filter('<Method name="run"/>') }, inputs)).toEqual([
    'b hidden',
  ])
  expect(await kept({ ...files, 'a.xml': xdocs(11) }, inputs)).toEqual(['a hidden', 'b hidden'])
  expect(
    (await reviewOf(new Project({ [APP]: java(), ...files }), inputs)).audit.uses.map(
      ({ matches }) => matches,
    ),
  ).toEqual([1, 0])
})

test.each([
  ['com.acme.Lost', ['b']],
  ['com.acme.Gone', ['a', 'b']],
])('an xdocs bug of %s, and a native one without a source on its line', async (className, expected) => {
  const files = { 'a.xml': xdocs().replace('com.acme.App', className), 'b.xml': report([bug(LOST)]) }
  expect(await kept(files, { path: 'a.xml\nb.xml' })).toEqual(expected)
})
