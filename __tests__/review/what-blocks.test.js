import { describe, expect, test } from 'vitest'
import { afterBuilds } from '../support/build-results.js'
import { APP, Project, REPORT } from '../support/project.js'
import { bug, filter, java, report } from '../support/xml.js'

const SECURITY = '<Match><Bug category="SECURITY"/></Match>'
const INJECTION = {
  type: 'SQL_NONCONSTANT_STRING_PASSED_TO_EXECUTE',
  category: 'SECURITY',
  rank: 10,
  priority: 1,
}
const shop = (files) => Project.withBugs([bug(INJECTION), bug({ line: 20, rank: 5 })], files)
const blockingIn = async (project, ...args) =>
  (await project.json(...args)).bugs.filter(({ blocking }) => blocking).map(({ line }) => line)

describe('fail-filter', () => {
  test.each([
    [[SECURITY], [10]],
    [['gate.xml'], [10]],
    [['none'], [10, 20]],
    [['<Bug category="PERFORMANCE"/>'], []],
    [[SECURITY, '--fail-rank', '9'], []],
    [
      ['gate.xml', '--fail-filter', 'null.xml'],
      [10, 20],
    ],
    [['<Source name="~.*/src/main/.*"/>'], [10, 20]],
  ])('%j blocks the bugs on %j', async (args, lines) => {
    const project = shop({ 'gate.xml': filter(SECURITY), 'null.xml': filter('<Bug code="NP"/>') })
    expect(await blockingIn(project, '--fail-filter', ...args)).toEqual(lines)
  })

  test.each([
    [null, [10]],
    [20, []],
  ])('a clause that cannot be decided blocks: rank %s', async (rank, lines) => {
    const project = new Project({
      [REPORT]: report([bug({ rank: 20 })]).replace(' rank="20"', rank ? ' rank="20"' : ''),
    })
    expect(await blockingIn(project, '--fail-filter', '<Not><Rank value="10"/></Not>')).toEqual(lines)
  })

  test.each([
    ['<Match>\n<Bug category="SECURTY"/></Match>', /fail-filter:2: .*Did you mean SECURITY/],
    ['<Match><Bgu category="SECURITY"/></Match>', /fail-filter:1: .*Bgu/],
    ['<Match disabled="true"><Bug category="SECURITY"/></Match>', /no enabled rule/],
    ['gone.xml', /fail-filter names does not exist/],
  ])('%j is an error', async (value, message) => {
    expect(await shop().cli('--fail-filter', value)).toMatchObject({
      code: 2,
      stderr: expect.stringMatching(message),
    })
  })

  test.each([
    [{ 'gate.xml': filter(SECURITY) }, 'workspace', []],
    [{ 'gate.xml': filter(SECURITY) }, 'base', [10]],
    [{}, 'base', [10, 20]],
  ])(
    'with %j on the base and filter-from %s, a change that narrows it blocks %j',
    async (files, from, lines) => {
      const project = shop()
      project.commit(files)
      project.write({ 'gate.xml': filter('<Bug category="PERFORMANCE"/>') })
      expect(
        await blockingIn(project, '--fail-filter', 'gate.xml', '--base', 'main', '--filter-from', from),
      ).toEqual(lines)
    },
  )
})

describe('rules inline', () => {
  test.each([
    ['--exclude-filter', SECURITY, [20]],
    ['--exclude-filter', `<?xml version="1.0" encoding="UTF-16"?>\n<!-- Why -->${filter(SECURITY)}`, [20]],
    ['--include-filter', `<!-- Why -->\n${SECURITY}`, [10]],
  ])('%s %j', async (flag, value, lines) => {
    const project = shop()
    project.commit({})
    expect(await blockingIn(project, flag, value, '--base', 'main', '--filter-from', 'base')).toEqual(lines)
  })

  test("an error gives the input's name and the line within it", async () => {
    expect((await shop().cli('--exclude-filter', '<Match>\n<Class name="~("/>\n</Match>')).stderr).toContain(
      'exclude-filter:2:',
    )
    expect((await shop().cli('lint', '--exclude-filter', '<Match>\n<Clas/></Match>')).stdout).toContain(
      'exclude-filter:2:',
    )
  })

  test.each([['prune --write'], ['suppress App.java:20 --reason Fine']])(
    '%s cannot edit them',
    async (command) => {
      const project = shop({ 'rules.xml': filter(SECURITY) })
      const edit = (value) => project.cli(...command.split(' '), '--exclude-filter', value)
      expect(await edit(SECURITY)).toMatchObject({ code: 2, stderr: expect.stringContaining('cannot edit') })
      expect((await edit('rules.xml')).code).toBe(0)
    },
  )

  test('a note on them is no annotation', async () => {
    expect((await shop().action({ 'exclude-filter': '<Match><Bug code="DM"/></Match>' })).places).toEqual([
      `${APP}:20`,
      `${APP}:10`,
    ])
  })
})

describe('exclude-generated', () => {
  const ON = ['--exclude-generated', 'true']
  const source = (onClass = '', onRun = '', onStop = '') =>
    `package com.acme;\n${onClass} class App {\n${onRun} void run() {\n a();\n }\n${onStop} void stop() {}\n}`
  const built = (files) => new Project({ [REPORT]: report([bug({ line: 4 })]), ...files })

  test.each([
    ['target/generated-sources/annotations/com/acme/App.java', source(), 1],
    ['web/build/generated/sources/com/acme/App.java', source(), 1],
    ['src/main/java/build/generated/com/acme/App.java', source(), 0],
    ['target/generated-sources/delombok/com/acme/App.java', source(), 0],
    ['build/generated/sources/delombok/java/main/com/acme/App.java', source(), 0],
    ['generated/com/acme/App.java', source(), 0],
    [APP, source('@javax.annotation.processing.Generated("x")'), 1],
    [APP, source('', '@Generated'), 1],
    [APP, source('', '', '@Generated'), 0],
    [APP, source('/* @Generated */ @GeneratedValue'), 0],
  ])('%s %j is suppressed %i times', async (path, text, count) => {
    const project = built({ [path]: text })
    expect([(await project.json(...ON)).counts.suppressed, (await project.json()).counts.suppressed]).toEqual(
      [count, 0],
    )
  })

  test.each([
    ['target/made', 1],
    ['target/delombok', 0],
    ['made', 0],
  ])('a source folder %s of the build result', async (folder, count) => {
    const project = built({ [`${folder}/com/acme/App.java`]: source() })
    expect(
      (await afterBuilds(project, [{ sourceDirs: [project.path(folder)] }]).json(...ON)).counts.suppressed,
    ).toBe(count)
  })

  test('explain says why, and the summary names the switch', async () => {
    const project = built({ [APP]: source('@Generated') })
    expect((await project.cli('explain', 'App.java', ...ON)).stdout).toContain(
      `exclude-generated, as ${APP}:2 has @Generated`,
    )
    expect((await project.action()).summary).toContain('exclude-generated: true')
    expect((await built({ [APP]: source() }).action()).summary).not.toContain('exclude-generated')
  })

  test.each([
    ['', 'workspace', 1, 1],
    ['', 'base', 0, 1],
    ['@Generated(1)', 'base', 1, 0],
  ])('where the base has %j, and with filter-from %s', async (before, from, suppressed, newly) => {
    const project = built({})
    project.commit({ [APP]: source(before) })
    const { counts } = await project
      .write({ [APP]: source('@Generated') })
      .json(...ON, '--base', 'main', '--filter-from', from)
    expect(counts).toMatchObject({ suppressed, 'newly-suppressed': newly })
  })
})

test('SARIF gives each rule its precision, and a severity to those about security', async () => {
  const { runs } = JSON.parse((await shop().cli('--output-sarif', '-')).stdout)
  expect(
    runs[0].tool.driver.rules.map(({ properties }) => [
      properties.precision,
      properties['security-severity'],
    ]),
  ).toEqual([
    ['medium', undefined],
    ['high', '6.0'],
  ])
})

test('output-xml has source folders of the workspace, and none of the machine', async () => {
  const project = shop()
  project.write({
    [REPORT]: project
      .read(REPORT)
      .replace('<BugInstance', '<Project><SrcDir>/home/a/src/main/java</SrcDir></Project>$&'),
  })
  expect((await project.cli('--output-xml', '-')).stdout.match(/<SrcDir>.*/g)).toEqual([
    '<SrcDir>src/main/java</SrcDir>',
  ])
})

test.each([
  ['cart_jsp.class.smap', 124, 9],
  ['cart_jsp.class', 120, 7],
  ['cart_jsp.class.smap', 130, 1],
  ['till_jsp.class.smap', 124, 1],
])('with the source map %s, line %i of a servlet is line %i of its page', async (name, line, expected) => {
  const map =
    'SMAP\ncart_jsp.java\nJSP\n*S JSP\n*F\n+ 0 cart.jsp\ncart.jsp\n+ 1 top.jspf\ntop.jspf\n*L\n7,3:120,2\n2#1:130\n*E\n'
  const project = new Project({
    [REPORT]: report([bug({ className: 'org.apache.jsp.cart_jsp', line })]),
    'src/main/webapp/cart.jsp': java(),
    [`target/classes/org/apache/jsp/${name}`]: `\u0001${map}`,
  })
  expect((await project.json()).bugs[0].annotation.line).toBe(expected)
})
