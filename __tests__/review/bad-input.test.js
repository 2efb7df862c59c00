import { truncateSync } from 'node:fs'
import { gzipSync } from 'node:zlib'
import { describe, expect, test } from 'vitest'
import { APP, Project, REPORT, SOURCE } from '../support/project.js'
import { bug, filter, report, tag } from '../support/xml.js'

const FILTER = 'spotbugs-exclude.xml'
const GOOD = report([bug()])

async function expectInputError(project, message) {
  const { code, stderr } = await project.cli('--fail-on-violation', 'false')
  expect([code, stderr]).toEqual([2, expect.stringMatching(message)])
}

async function expectRefusal(project, inputs, message) {
  const { code, commands, outputs, hub, summary } = await project.action(
    {
      'fail-on-violation': false,
      ...inputs,
    },
    { main: SOURCE },
  )
  expect(code).toBe(1)
  expect(commands.filter((line) => line.startsWith('::error::'))).toEqual([expect.stringMatching(message)])
  expect(Object.keys(outputs).sort()).toEqual(['check-run-id', 'check-run-url', 'conclusion'])
  expect(hub.checks).toMatchObject([{ status: 'completed', conclusion: 'failure' }])
  expect(summary).toContain('could not be checked')
}

test.each([
  ['empty', '', /spotbugsXml.xml: The report is empty.*run it again/],
  ['blank', '\n \n', /The report is empty/],
  ['truncated', GOOD.slice(0, -20), /spotbugsXml.xml:4: The file is truncated.*run it again/],
  ['a filter', filter(), /This is a filter file.*exclude-filter/],
  ['SARIF', '{"$schema": "sarif-2.1.0.json", "runs": []}', /This is SARIF.*Use the XML report/],
  [
    'HTML',
    '<!doctype html>\n<html lang=en><body><br></body></html>',
    /This is an HTML page.*Use the XML report/,
  ],
  ['of another tool', '<pmd/>', /root <pmd>/],
  ['compressed', gzipSync(GOOD), /binary or compressed/],
  ['two documents', GOOD + '<BugCollection/>', /:6: <BugCollection> follows the end/],
  ['misnested', '<BugCollection>\n<a><b></a></BugCollection>', /:2: <\/a> stands where <\/b> belongs/],
  ['a raw < in a value', '<BugCollection>\n\n<Method name="<init>"/></BugCollection>', /:3: .*raw <.*&lt;/],
  ['without a type', report(['<BugInstance priority="1"/>']), /:4: A <BugInstance> has no type/],
  ['nested too deeply', `<BugCollection>${'<a>'.repeat(100_000)}`, /nested deeper than the limit of 200/],
  [
    'declaring entities',
    '<!DOCTYPE a [<!ENTITY e SYSTEM "other.txt">]><BugCollection>&e;</BugCollection>',
    /declares entities/,
  ],
  ['one endless comment', `<BugCollection><!--${'x'.repeat(17 * 2 ** 20)}`, /size limit of 16 MiB/],
  [
    'in an unknown encoding',
    Buffer.from('<?xml version="1.0" encoding="x-odd"?><BugCollection a="é"/>', 'latin1'),
    /encoding x-odd.*UTF-8/,
  ],
])('a report that is %s is refused', (_, content, message) =>
  expectInputError(new Project({ [REPORT]: content }), message),
)

test.each([
  ['empty', '', /exclude.xml: The filter is empty/],
  ['truncated', '<FindBugsFilter>\n<Match>', /exclude.xml:2: The file is truncated.*Close every tag/],
  ['a report', GOOD, /This is a report.*baseline/],
  ['HTML', '<html/>', /HTML page.*<FindBugsFilter>/],
  [
    'without a required attribute',
    filter('<Class nmae="a"/>'),
    /:2: <Class> needs the attribute name.*Did you mean name for nmae/,
  ],
  ['a bare Method', filter('<Method/>'), /:2: <Method> needs the attribute name or params or returns/],
  ['a word for a number', filter('<Confidence value="high"/>'), /:2: .*Use 1 for high/],
  ['an unknown relOp', filter('<FirstVersion value="1" relOp="=="/>'), /:2: relOp="==".*EQ, NEQ/],
  ['a repeated attribute', filter('<Bug code="a" code="b"/>'), /:2: <Bug> has the attribute code twice/],
  ['a raw ampersand', filter('', '<Class name="~[a&&b]"/>'), /:3: .*&amp;/],
  [
    'an invalid regex',
    filter('', '<Class name="~*Test"/>'),
    /:3: The regular expression "\*Test" is not valid in Java/,
  ],
  ['an unsupported regex', filter('<Class name="~\\X"/>'), /:2: .*grapheme cluster.*not supported/],
  ['a runaway regex', filter('', '<Class name="~(.*)*(.*)*(.*)*(.*)*(.*)*\\d"/>'), /:3: .*took too long/],
  [
    'a Match in an unknown element',
    filter('<Group><Match/></Group>', '<Match/>'),
    /:2: .*SpotBugs fails to load/,
  ],
  [
    'in an undeclared code page',
    Buffer.from(filter('<Class name="Café"/>'), 'latin1'),
    /:2: .*not UTF-8.*declare its encoding/,
  ],
])('a filter that is or has %s is refused', (_, content, message) =>
  expectInputError(
    Project.withBugs([bug({ className: 'com.acme.billing.InvoiceService' })], { [FILTER]: content }),
    message,
  ),
)

test.each([
  [REPORT, 2049],
  [FILTER, 17],
])('%s over the size limit is refused unread', async (name, mebibytes) => {
  const project = Project.withBugs([], { [name]: '' })
  truncateSync(project.path(name), mebibytes * 2 ** 20)
  await expectRefusal(project, {}, new RegExp(`${name}: .* is ${mebibytes} MiB, over the size limit`))
})

test.each([
  [{ 'exclude-filter': 'gone.xml' }, /gone.xml: The file that exclude-filter names does not exist/],
  [{ 'include-filter': 'config/*.xml' }, /include-filter names does not exist/],
  [{ baseline: 'gone.xml' }, /baseline names does not exist/],
  [{ baseline: FILTER }, /This is a filter file.*A baseline is a report/],
  [{ path: `${REPORT}\nweb/${REPORT}` }, /No report found at web\/target/],
  [{ path: 'src' }, /No report found at src/],
  [{ path: APP }, /App.java:1: This is plain text/],
  [
    { scope: 'changed-line', 'fail-rank': '21' },
    /fail-rank is "21".*from 1 to 20.*scope is "changed-line".*did you mean changed-lines/,
  ],
  [{ 'max-bugs': '-1' }, /max-bugs is "-1"/],
  [{ comment: 'yes' }, /comment is "yes"/],
  [{ sha: 'main' }, /sha is "main"/],
  [{ 'exclude-filter': `none\n${FILTER}` }, /either none or a list/],
  [{ 'output-json': `${APP}/out.json` }, /output-json cannot be written/],
])('the inputs %j are refused', (inputs, message) =>
  expectRefusal(Project.withBugs([], { [FILTER]: filter() }), inputs, message),
)

describe('with no report', () => {
  test('the step fails by default', () =>
    expectRefusal(new Project(), {}, /No report found at \*\*\/target.*Run SpotBugs first/))

  test.each([
    ['warn', 'neutral', 1],
    ['ignore', 'success', 0],
  ])('if-no-reports: %s passes and says that nothing was checked', async (mode, conclusion, warnings) => {
    const { code, check, commands } = await new Project().action({ 'if-no-reports': mode })
    expect([code, check.conclusion, check.output.title, commands.length]).toEqual([
      0,
      conclusion,
      'No reports found, so nothing was checked',
      warnings,
    ])
  })
})

describe('text from reports, filters and paths stays text', () => {
  const hostile =
    'x\n::error::boo\r::add-mask::a ##[error]boo \u001b[31m @team #12 <img src=x> [a](b) | `c` </details> www.example.com :tada:'
  const project = () =>
    Project.withBugs(
      [
        bug({ message: hostile, type: hostile, category: hostile }),
        bug({ className: '::warning::x.Y', file: '`|@a<b>.java' }),
        bug({ type: 'DM_EXIT' }),
      ],
      {
        [FILTER]: filter(
          `<!-- ${hostile} -->`,
          tag('Bug', { pattern: `DM_EXIT,${hostile.replace('x', 'y')}` }),
        ),
      },
    )

  test('in the log', async () => {
    const { stdout, commands } = await project().action()
    expect(commands).toEqual([expect.stringMatching(/^::error::Failed: 2 blocking bugs/)])
    expect(stdout).not.toContain('##[')
    expect(stdout).not.toContain('\u001b')
  })

  test('in workflow commands', async () => {
    const { stdout, commands } = await project().action({ annotate: 'log' })
    expect(commands.map((line) => /^::\w+[ :]/.exec(line)[0])).toEqual(['::error ', '::warning ', '::error:'])
    expect(stdout).not.toContain('##[')
  })

  test('on a terminal', async () => {
    const { stdout } = await project().cli()
    expect(stdout).not.toMatch(/^\s*::|##\[/m)
    expect(stdout).not.toContain('\u001b')
  })

  test('in Markdown', async () => {
    const { summary } = await project().action()
    const prose = summary.replace(/\]\(https:[^)]*\)/g, '')
    expect(prose).toContain('@&#8203;team')
    expect(prose).not.toMatch(/@\w|(?<!&)#12|<img|(?<!\\)\]\(b\)|(?<!\\)`c`|www\.|:tada:/)
    expect(prose.match(/<\/details>/g)).toHaveLength(prose.match(/<details>/g).length)
    for (const table of summary.match(/(?:^\|.*\n)+/gm)) {
      expect(
        new Set(
          table
            .trim()
            .split('\n')
            .map((row) => row.split(/(?<!\\)\|/).length),
        ).size,
      ).toBe(1)
    }
  })
})
