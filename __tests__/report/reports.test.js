import { describe, expect, test } from 'vitest'
import { APP, Project, REPORT } from '../support/project.js'
import { bug, filter, java, report, tag } from '../support/xml.js'

const line = (attributes) =>
  tag('SourceLine', { classname: 'com.acme.App', sourcefile: 'App.java', ...attributes })

test('Maven and Gradle reports are discovered, and globs choose others', async () => {
  const names = [
    'a/target/spotbugsXml.xml',
    'b/target/findbugsXml.xml',
    'c/build/reports/spotbugs/main.xml',
    'c/build/reports/findbugs/x/test.xml',
  ]
  const ignored = ['a/target/spotbugs.xml', 'node_modules/x/target/spotbugsXml.xml', 'out/[1].xml']
  const project = new Project(
    Object.fromEntries(
      [...names, ...ignored].map((name, index) => [name, report([bug({ line: index + 1 })])]),
    ),
  )
  const reportsOf = async (...args) => (await project.json(...args)).bugs.map((found) => found.report).sort()
  expect(await reportsOf()).toEqual(names.toSorted())
  expect(
    await reportsOf('./c/**/*.xml', '!**/test.xml', 'out/[1].xml', 'c\\build\\reports\\spotbugs\\main.xml'),
  ).toEqual([names[2], 'out/[1].xml'])
  expect(await reportsOf('b')).toEqual([names[1]])
  expect(await reportsOf(project.path('a/target/*Xml.xml'))).toEqual([names[0]])
  expect((await new Project().json(project.path('b/**/*.xml'))).counts.total).toBe(1)
})

test('each of many bugs keeps its own message', async () => {
  const messages = Array.from({ length: 200 }, (_, index) => `Finding "${index}" é`)
  const { bugs } = await Project.withBugs(messages.map((message) => bug({ message }))).json()
  expect(bugs.map(({ message }) => message)).toEqual(messages)
})

describe('duplicates', () => {
  const source = (module) => ({ [`${module}/${APP}`]: java() })

  test('count once across reports, and never within one', async () => {
    const { bugs } = await new Project({
      ...source('app'),
      'app/build/reports/spotbugs/debug.xml': report([bug(), bug(), bug({ line: 11 })]),
      'app/build/reports/spotbugs/release.xml': report([bug(), bug(), bug(), bug({ method: 'other' })]),
    }).json()
    expect(bugs).toHaveLength(5)
  })

  test("of an aggregate are left to the module's own filter", async () => {
    const { counts } = await new Project({
      ...source('app'),
      [REPORT]: report([bug()]),
      [`app/${REPORT}`]: report([bug()]),
      'app/spotbugs-exclude.xml': filter('<Bug code="NP"/>'),
    }).json()
    expect(counts).toMatchObject({ total: 1, suppressed: 1 })
  })

  test('are not the same class in two modules', async () => {
    const { bugs } = await new Project({
      ...source('a'),
      ...source('b'),
      [`a/${REPORT}`]: report([bug()]),
      [`b/${REPORT}`]: report([bug()]),
    }).json()
    expect(bugs.map(({ path }) => path)).toEqual([`a/${APP}`, `b/${APP}`])
  })
})

test('history leaves fixed bugs out but keeps their positions, and a SuppressionFilter is not applied', async () => {
  const xml = report([
    bug({ last: 3 }),
    bug({ last: -1 }),
    bug({ first: 2, more: '<Future><SourceLine start="1" end="1"/></Future>' }),
  ])
  const { bugs } = await new Project({
    [REPORT]: xml.replace('<Project>', '$&<SuppressionFilter><Bug code="NP"/></SuppressionFilter>'),
  }).json()
  expect(bugs).toMatchObject([
    { index: 1, status: 'surviving' },
    { index: 2, line: 10 },
  ])
})

test.each([
  [
    'the first line with the default role',
    { line: null, more: line({ start: 3, end: 3, role: 'SOURCE_LINE_DEREF' }) + line({ start: 5, end: 5 }) },
    5,
  ],
  [
    'any known line',
    { line: null, more: line({}) + line({ start: 3, end: 3, role: 'SOURCE_LINE_DEREF' }) },
    3,
  ],
  [
    'the method before a synthetic line',
    { line: null, methodLines: [7, 9], more: line({ start: 3, end: 3, synthetic: true }) },
    7,
  ],
  ['the method for an invalid line', { line: 'abc', methodLines: [7, 9] }, 7],
  ['the class', { line: null, method: null, classLines: [2, 90] }, 2],
  ['none for a field', { line: null, method: null, field: 'f', classLines: [2, 90] }, null],
])('the primary line is %s', async (_, attributes, expected) => {
  expect((await Project.withBugs([bug(attributes)]).json()).bugs[0].line).toBe(expected)
})

test.each([
  [
    '<Errors errors="1"><Error><ErrorMessage>Out of memory</ErrorMessage></Error></Errors>',
    /analysis was incomplete.*Out of memory/,
  ],
  ['<Errors><AnalysisError>Old style</AnalysisError></Errors>', /analysis was incomplete.*Old style/],
  ['<FindBugsSummary total_classes="0"/>', /analysed no classes/],
  [`<Wrapper>${bug()}</Wrapper>`, /Skipped 1 <BugInstance>/],
])('%s gives a warning', async (after, message) => {
  const { commands, check } = await new Project({ [REPORT]: report([], { after }) }).action()
  expect(commands).toEqual([expect.stringMatching(message)])
  expect(check.output.summary).toContain(REPORT)
})

describe('xdocs', () => {
  const xdocs = `<BugCollection version='4.9.8' threshold='low'><file classname='com.acme.App$Inner'>
    <BugInstance type='DM_EXIT' priority='High' category='BAD_PRACTICE' message='It exits' lineNumber='12'/>
    <BugInstance type='UUF_UNUSED_FIELD' priority='Normal' message='Unused: com.acme.App$Inner.spare' lineNumber='-1'/>
    <BugInstance type='X_Y' priority='Low' message='X: a &amp;apos;b&amp;apos;' line='3'/></file></BugCollection>`
  const source = 'package com.acme;\nclass App {\n  class Inner {\n    int spare;\n  }\n}'

  test('is read, placed and filtered', async () => {
    const { bugs } = await new Project({
      'x.xml': xdocs,
      [APP]: source,
      'spotbugs-exclude.xml': filter('<Match><Source name="App.java"/><Bug code="Dm"/></Match>'),
    }).json('x.xml')
    expect(bugs).toMatchObject([
      { status: 'suppressed', confidence: 'high', path: APP, line: 12 },
      { status: 'surviving', confidence: 'medium', annotation: { path: APP, line: 4 } },
      { message: "a 'b'", line: 3 },
    ])
  })

  test('counts once beside the native report', async () => {
    const native = report([bug({ type: 'DM_EXIT', className: 'com.acme.App$Inner', line: 12 })])
    const { counts } = await new Project({ 'a.xml': xdocs, 'b.xml': native, [APP]: source }).json('*.xml')
    expect(counts.total).toBe(3)
  })

  test.each([
    ['--exclude-filter', xdocs, '<Not><Method name="x"/></Not>', /needs methods.*native report/],
    ['--include-filter', xdocs, '<Method name="x"/>', /needs methods/],
    [
      '--exclude-filter',
      report([bug({ rank: null }), bug({ rank: null })]),
      '<Not><Rank value="9"/></Not>',
      /needs the rank.*FindBugs 2.0/,
    ],
    [
      '--exclude-filter',
      report([bug()], { version: '4.7.3' }),
      '<Not><Annotation name="a.B"/></Not>',
      /needs Java annotations.*4.8/,
    ],
  ])('%s keeps what a report cannot tell, and says so once (%#)', async (flag, xml, rule, message) => {
    const { counts, stderr } = await new Project({
      'x.xml': xml,
      'f.xml': filter(rule, `<Match>${rule}</Match>`),
    }).json('x.xml', flag, 'f.xml')
    expect(counts).toMatchObject({ suppressed: 0, 'unused-rules': 0 })
    expect(stderr.match(/^warning: .*/gm)).toEqual([expect.stringMatching(message)])
  })
})
