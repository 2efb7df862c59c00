import { describe, expect, test } from 'vitest'
import { checkAgainstFilters } from '../../src/filter/filter-set.ts'
import { APP, Project, REPORT } from '../support/project.js'
import { bugsOf, filterOf } from '../support/sources.js'
import { bug, filter, report, tag } from '../support/xml.js'

const [subject] = bugsOf(
  report([
    bug({
      className: 'com.acme.App$Inner',
      method: 'put',
      signature: '([ILcom/acme/App$Key;)V',
      more:
        tag('Method', { classname: 'x.Y', name: 'get', signature: '()I', role: 'METHOD_CALLED' }) +
        '<Type descriptor="I" typeParameters="&amp;lt;T&amp;gt;" role="TYPE_FOUND"/><LocalVariable name="a"/><LocalVariable name="b"/>',
    }),
  ]),
)

// SpotBugs' quirks. The conformance run checks these kinds against the real tool.
test.each([
  ['<Match/>', true],
  ['<Or/>', false],
  ['<Not/>', false],
  ['<Not><Bug code="XX"/><Bug code="NP"/></Not>', true],
  ['<Match><Clas name="x"/><constructor prototype="x"/></Match>', true],
  ['<Class name="~.*"><Method name="no"/></Class>', true],
  ['<Bug code="NP" disabled="true"/>', false],
  ['<Match><Bug code="XX" disabled="true"/></Match>', false],
  ['<Bug pattern="XX" category=" CORRECTNESS ,\n"/>', true],
  ['<Bug pattern="~NP.*"/>', false],
  ['<Match class="no" classregex="com.*"/>', true],
  ['<Class name="~App"/>', false],
  ['<Class name="com.acme.App&amp;#36;Inner" role="CLASS_SUPERCLASS"/>', true],
  ['<Package name="com.acme.*"/>', true],
  ['<Package name="com.*"/>', false],
  ['<Package name="~com.acme|x"/>', false],
  ['<Method name="get"/>', false],
  ['<Method name="get" role="METHOD_CALLED"/>', true],
  ['<Method params="int[] com.acme.App$Key" returns="void"/>', true],
  ['<Method params="int[],com.acme.App$Key"/>', false],
  ['<Local name="b"/>', false],
  ['<Type descriptor="I" typeParameters="&lt;T>" role="TYPE_EXPECTED"/>', true],
  ['<Source name="com/acme/App.java"/>', true],
  ['<Rank value="9"/>', true],
  ['<Rank value="11"/>', false],
  ['<Match disabled="true"/><Match><Bug code="NP"/></Match>', false],
  ['<Match><And/><And><Bug code="XX"/></And></Match>', true],
  ['<Or><Method name="get"/><Method name="get" role="METHOD_CALLED"/></Or>', false],
  ['<Group><Bug code="NP"/></Group>', false],
  ['<Group><Match><Bug code="NP"/><Bug code="XX"/></Match></Group>', true],
])('%s: %s', (rules, matches) => {
  expect(checkAgainstFilters({ bug: subject }, [filterOf(filter(rules))]).suppressions.length > 0).toBe(
    matches,
  )
})

test('a bug must match every include file and no exclude file', async () => {
  const bugs = [bug(), bug({ priority: 1 }), bug({ type: 'DM_EXIT' }), bug({ method: 'old' })]
  const project = Project.withBugs(bugs, {
    'a.xml': filter('<Bug code="NP"/>'),
    'b.xml': filter('<Confidence value="2"/>'),
    'c.xml': filter('<Method name="old"/>', '<Method name="~o.*"/>'),
  })
  const result = await project.json(
    '--include-filter',
    'a.xml',
    '--include-filter',
    'b.xml',
    '--exclude-filter',
    'c.xml',
  )
  expect(result.bugs.map(({ rule }) => rule)).toEqual([
    null,
    { file: 'b.xml', line: null },
    { file: 'a.xml', line: null },
    { file: 'c.xml', line: 2 },
  ])
  expect(result.rules.map(({ matches }) => matches)).toEqual([1, 1, 3, 3])
})

test('Source is tried on the absolute path of the located file', async () => {
  const project = Project.withBugs([bug(), bug({ className: 'com.acme.Gone' })], {
    'spotbugs-exclude.xml': filter('<Source name="~/.*/src/main/.*"/>'),
  })
  expect((await project.json()).bugs).toMatchObject([
    { status: 'suppressed', path: APP },
    { status: 'surviving' },
  ])
})

describe('discovery', () => {
  const statuses = async (name, ...args) => {
    const project = new Project({
      [`a/${REPORT}`]: report([bug()]),
      [`b/${REPORT}`]: report([bug({ line: 2 })]),
      'tools/pom.xml': '',
      [name]: filter('<Bug code="NP"/>'),
    })
    const { bugs, stderr } = await project.json(...args)
    return {
      hidden: bugs
        .filter(({ status }) => status === 'suppressed')
        .map((found) => found.report[0])
        .join(''),
      stderr,
    }
  }

  test.each([
    ['spotbugs-exclude.xml', 'ab'],
    ['config/spotbugs/exclude.xml', 'ab'],
    ['gradle/spotbugs-exclude.xml', 'ab'],
    ['src/conf/findbugs-exclude-filter.xml', 'ab'],
    ['a/dev-support/findbugsExcludeFile.xml', 'a'],
    ['b/src/spotbugs/excludesFilter.xml', 'b'],
    ['tools/spotbugs-exclude.xml', ''],
    ['examples/spotbugs-exclude.xml', ''],
    ['spotbugs-exclude-old.xml', ''],
  ])('%s applies to the modules "%s", and is logged', async (name, modules) => {
    expect(await statuses(name)).toEqual({ hidden: modules, stderr: expect.stringContaining(name) })
  })

  test.each([
    'spotbugs-include.xml',
    'spotbugs-filter.xml',
    'config/pmd/exclude.xml',
    'a/target/spotbugs-exclude.xml',
    'a/src/test/resources/spotbugs-exclude.xml',
  ])('%s is not taken', async (name) => expect((await statuses(name)).hidden).toBe(''))

  test('none turns it off, and a named file applies to every module', async () => {
    expect((await statuses('spotbugs-exclude.xml', '--exclude-filter', 'none')).hidden).toBe('')
    expect((await statuses('a/x.xml', '--exclude-filter', 'a/x.xml')).hidden).toBe('ab')
  })
})

describe('the audit', () => {
  const rules = filter(
    '<!-- Checked by hand -->',
    '<Bug code="NP"/>',
    '<Bug code="EI"/> <!-- Long gone -->',
    '<Bug code="MS" disabled="true"/>',
  )

  test.each([
    ['summary', 0, []],
    ['warn', 0, ['warning']],
    ['error', 1, ['failure']],
  ])('unused-rules: %s', async (mode, exit, levels) => {
    const { code, outputs, summary, check } = await Project.withBugs([bug(), bug()], {
      'spotbugs-exclude.xml': rules,
    }).action({ 'unused-rules': mode })
    expect([code, outputs['unused-rules']]).toEqual([exit, '1'])
    expect(check.annotations.map(({ annotation_level }) => annotation_level)).toEqual(levels)
    expect(summary).toMatch(/\| 2 \| .*spotbugs-exclude.xml:3.* \| Checked by hand \|/)
    expect(summary).toMatch(/1 unused rule[^]*spotbugs-exclude.xml:4.* \| Long gone \|/)
  })

  test.each([
    ['every rule is unused', { 'spotbugs-exclude.xml': rules }],
    [
      'the build names the filter',
      {
        'spotbugs-exclude.xml': filter('<Bug code="NP"/>'),
        'pom.xml': '<excludeFilterFile>spotbugs-exclude.xml</excludeFilterFile>',
      },
    ],
    [
      'only a rule on full paths matches',
      {
        'spotbugs-exclude.xml': filter('<Bug code="NP"/>', '<Source name="~.*/src/.*/Gone.java"/>'),
        'build.gradle': 'spotbugs-exclude.xml',
        'src/main/java/com/acme/Gone.java': '',
        [REPORT]: report([bug({ type: 'DM_EXIT' }), bug({ type: 'DM_EXIT', className: 'com.acme.Gone' })]),
      },
    ],
  ])('sees that the build applied the filter when %s', async (_, files) => {
    const { code, summary, places } = await Project.withBugs([bug({ type: 'DM_EXIT' })], files).action({
      'unused-rules': 'error',
      'max-bugs': 1,
    })
    expect([code, places]).toEqual([0, [`${APP}:10`]])
    expect(summary).toContain('To see the bugs that it hides')
    expect(summary).not.toMatch(/remove|delete|unused rule/i)
  })
})

test('each snippet hides its own bug and no other', async () => {
  const bugs = [
    bug({ method: null }),
    bug({ method: '<init>', signature: '([[ILcom/acme/App$Key;)V' }),
    bug({ method: '<init>' }),
    bug({ method: '<init>', field: 'size' }),
    bug({ method: '~odd "name" & more' }),
    bug({ method: 'run', more: '<LocalVariable name="a"/>' }),
    bug({ method: 'run' }),
    bug({ method: 'run', className: 'com.acme.App$1' }),
  ]
  const project = Project.withBugs(bugs)
  const { check } = await project.action()
  const result = await project
    .write({ 'spotbugs-exclude.xml': filter(...check.annotations.map(({ raw_details }) => raw_details)) })
    .json()
  expect(result.rules.map(({ matches }) => matches)).toEqual(bugs.map(() => 1))
  expect([result.counts.surviving, result.notes]).toEqual([0, []])
})

test('a nested filter is read as SpotBugs reads it, and edited so that it still can', async () => {
  const [np, dm] = ['NP', 'Dm'].map((code) => `<Match><Bug code="${code}"/></Match>`)
  const bugs = [bug(), bug({ type: 'DM_EXIT' }), bug({ type: 'SE_BAD_FIELD', line: 20 })]
  const project = Project.withBugs(bugs, {
    'spotbugs-exclude.xml': filter(np, filter(dm, '<Class name="a.Gone"/>')),
  })
  expect(await project.json()).toMatchObject({ counts: { suppressed: 2 }, notes: [] })
  await project.cli('prune', '--write')
  await project.cli('suppress', 'App.java:20', '--reason', 'Fine')
  expect((await project.json()).counts).toMatchObject({ suppressed: 3, 'unused-rules': 0 })

  project.write({ 'spotbugs-exclude.xml': filter(filter(np), dm) })
  expect(await project.cli()).toMatchObject({
    code: 2,
    stderr: expect.stringContaining(':2: <FindBugsFilter> is nested'),
  })
})

test('notes are about the workspace, and a long run of them is folded', async () => {
  const unused = (folder) =>
    Array.from({ length: 9 }, (_, index) => [`${folder}/m${index}/spotbugs-exclude.xml`, filter()])
  const project = new Project({
    ...Object.fromEntries([...unused('shop'), ...unused('other')]),
    [`shop/${REPORT}`]: report([]),
  })
  project.git('init')
  expect((await project.cli('--workspace', 'shop')).stderr.match(/Not using.*/g)).toEqual([
    expect.stringMatching(/ m0\/.* and 6 more: /),
  ])
})
