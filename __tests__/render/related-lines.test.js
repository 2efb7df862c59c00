import { existsSync } from 'node:fs'
import { expect, test } from 'vitest'
import { APP, Project, REPORT } from '../support/project.js'
import { edited, inserted, PullRequest } from '../support/pull-request.js'
import { bugsOf } from '../support/sources.js'
import { bug, filter, java, report, tag } from '../support/xml.js'

const line = (start, role) =>
  tag('SourceLine', { classname: 'com.acme.App', sourcefile: 'App.java', start, end: start, role })
const DETAILS =
  '<p>A value may be <code>null</code>\n here &amp; there. It <b>crashes</b>.</p><p>Check it first, @team &lt;b&gt;.</p>'
const after = `<BugPattern type="NP_NULL_ON_SOME_PATH"><Details><![CDATA[${DETAILS}]]></Details></BugPattern>`

test('a finding gives its other lines, why it matters, its rule and where to put that', async () => {
  const message = 'java.util.Date is no java.sql.Date in com.acme.App.run(java.lang.String), says config.Name'
  const reportedBug = bug({
    message,
    more: line(4, 'SOURCE_LINE_NULL_VALUE') + line(12, 'SOURCE_LINE_ANOTHER_INSTANCE'),
  })
  const project = new Project({
    [APP]: java(),
    [REPORT]: report([reportedBug], { after }),
    'spotbugs-exclude.xml': filter(),
  })
  const event = { payload: { ref: 'refs/heads/my/branch' } }
  const { check, summary } = await project.action(
    { 'output-sarif': 'out.sarif', 'output-json': 'out.json' },
    { event },
  )

  expect(check.annotations[0].message.split('\n').slice(0, 5)).toEqual([
    'java.util.Date is no java.sql.Date in App.run(String), says config.Name',
    'Line 4: the value becomes null',
    'Line 12: the same bug again',
    '',
    'A value may be null here & there. It crashes.',
  ])
  expect(JSON.parse(project.read('out.json')).bugs[0].message).toBe(message)
  expect(summary).toContain(
    '`<Match><Bug pattern="NP_NULL_ON_SOME_PATH"/><Class name="com.acme.App"/><Method name="run" params="" returns="void"/></Match>`',
  )
  expect(summary).toContain('(https://git.example.com/acme/shop/edit/my/branch/spotbugs-exclude.xml)')
  expect(summary).toContain('<summary>More</summary>Check it first, @&#8203;team &lt;b&gt;.</details>')

  const [{ results, tool }] = JSON.parse(project.read('out.sarif')).runs
  expect(
    results[0].relatedLocations.map(({ physicalLocation, message: label }) => [
      physicalLocation.region.startLine,
      label.text,
    ]),
  ).toEqual([
    [4, 'the value becomes null'],
    [12, 'the same bug again'],
  ])
  expect(tool.driver.rules[0].help.text).toMatch(/^A value may be null.*\n\nCheck it first/)
})

test("the other lines are the head's, like the annotation", async () => {
  const pull = new PullRequest({
    start: { [APP]: java() },
    head: { [APP]: edited({ 50: '// edited' }) },
    later: { [APP]: edited({ 20: inserted(10, 20) }) },
  })
  const { check } = await pull.run([bug({ line: 60, more: line(55, 'SOURCE_LINE_KNOWN_NULL') })], {})
  expect(check.annotations).toMatchObject([
    { start_line: 50, message: expect.stringContaining('Line 45: the value is null') },
  ])
})

test('columns and tables that say nothing are left out', async () => {
  const heads = async (bugs) => (await Project.withBugs(bugs).action()).summary.match(/^\|.*(?=\n\| ---)/gm)
  expect([await heads([]), await heads([bug({ rank: null })])]).toEqual([
    null,
    ['| Found | Surviving |', '|  | Where | Bug | Confidence |'],
  ])
})

test('control and bidirectional characters in names reach no command or Markdown', async () => {
  const file = 'A\u202e\u001b[2Jpp.java'
  const project = new Project({
    [APP.replace('App.java', file)]: java(),
    [REPORT]: report([bug({ file, method: 'r\u2066un\u200f' })]),
  })
  const { stdout, summary, outputs } = await project.action({ annotate: 'log' })
  expect(outputs.unlocated).toBe('0')
  expect((stdout + summary).replaceAll('\n', '')).not.toMatch(/[\p{Cc}\p{Bidi_Control}]/u)
})

test('output-xml is well-formed whatever the report held', async () => {
  const odd = '<LongMessage>a\u0001b &#2; ]]> &#x41;</LongMessage><x:Note x:a="1" b="1" b="2">c</x:Note>'
  const project = new Project({
    [REPORT]: report([bug({ more: odd })]).replace('<BugCollection', '$& xmlns:x="urn:x"'),
  })
  await project.cli('--output-xml', 'out.xml')
  expect(project.read('out.xml')).toContain(
    '<LongMessage>a\ufffdb \ufffd ]]&gt; &#x41;</LongMessage><x_Note b="2">c</x_Note>',
  )
  expect(bugsOf(project.read('out.xml'))).toHaveLength(1)
})

test.each([
  [{}, [], false, false],
  [{ [REPORT]: report([]) }, [], true, false],
  [{ [REPORT]: report([]), 'known.xml': report([]) }, ['--baseline', 'known.xml'], true, true],
])('SARIF does not close alerts unawares (%#)', async (files, args, isWritten, isWarned) => {
  const project = new Project(files)
  const { stderr } = await project.cli('--output-sarif', 'out.sarif', '--if-no-reports', 'ignore', ...args)
  expect([
    existsSync(project.path('out.sarif')),
    stderr.includes('closes those code-scanning alerts'),
  ]).toEqual([isWritten, isWarned])
})
