import Ajv from 'ajv-draft-04'
import addFormats from 'ajv-formats'
import { existsSync, readdirSync, readFileSync, symlinkSync } from 'node:fs'
import { createRequire } from 'node:module'
import { describe, expect, test } from 'vitest'
import { APP, Project, REPORT } from '../support/project.js'
import { bug, java, report } from '../support/xml.js'

test('output-json lists every bug and rule', async () => {
  const project = Project.sample()
  const { outputs } = await project.action({ 'output-json': 'out/deep/result.json' })
  const { version, counts, bugs, rules } = JSON.parse(project.read('out/deep/result.json'))
  expect(version).toBe(1)
  expect(outputs).toMatchObject(
    Object.fromEntries(Object.entries(counts).map(([name, count]) => [name, `${count}`])),
  )
  expect(bugs).toHaveLength(19)
  expect(bugs.find(({ type }) => type === 'DM_DEFAULT_ENCODING')).toEqual({
    report: 'web/target/spotbugsXml.xml',
    index: 0,
    type: 'DM_DEFAULT_ENCODING',
    status: 'suppressed',
    path: 'web/src/main/java/com/example/shop/web/Checkout.java',
    line: 20,
    message: expect.stringContaining('Checkout.body(String)'),
    class: 'com.example.shop.web.Checkout',
    method: 'body',
    field: null,
    category: 'I18N',
    confidence: 'high',
    rank: 19,
    cwe: 173,
    blocking: false,
    rule: { file: 'spotbugs-exclude.xml', line: 16 },
    annotation: null,
    keptBecause: null,
  })
  expect(rules.map(({ line, matches }) => [line, matches])).toEqual([
    [4, 4],
    [9, 2],
    [16, 1],
  ])
})

describe('output-xml', () => {
  test('holds each survivor as its report has it, and serves as a baseline', async () => {
    const project = Project.sample()
    await project.cli('--output-xml', 'known.xml')
    const originals = project.read(`core/${REPORT}`) + project.read(`web/${REPORT}`)
    const copies = project.read('known.xml').match(/<BugInstance .*?<\/BugInstance>/gs)
    expect(copies).toHaveLength(12)
    for (const copy of copies) expect(originals).toContain(copy)
    expect(await project.json('--baseline', 'known.xml')).toMatchObject({
      code: 0,
      counts: { baselined: 12, surviving: 0, fixed: 0 },
    })
  })

  test('is UTF-8 whatever the report was, and keeps unknown elements and CDATA', async () => {
    const xml = report([
      bug({ last: 1 }),
      bug({ className: 'a.Café', more: '<Extra a="1"><![CDATA[<&>]]></Extra>' }),
    ])
    const project = new Project({ [REPORT]: Buffer.from(`\ufeff${xml}`, 'utf16le') })
    await project.cli('--output-xml', 'out.xml')
    expect(project.read('out.xml')).toContain('<Extra a="1">&lt;&amp;&gt;</Extra>')
    expect((await project.json('out.xml')).bugs).toMatchObject([{ class: 'a.Café' }])
  })

  test('made from xdocs covers that report', async () => {
    const project = new Project({
      'x.xml':
        '<BugCollection><file classname="a.B"><BugInstance type="DM_EXIT" priority="High" message="&lt;m>" lineNumber="3"/></file></BugCollection>',
    })
    await project.cli('x.xml', '--output-xml', 'known.xml')
    expect((await project.json('x.xml', '--baseline', 'known.xml')).counts).toMatchObject({
      total: 1,
      baselined: 1,
    })
  })
})

describe('output-sarif', () => {
  const schema = JSON.parse(
    readFileSync(
      createRequire(import.meta.url).resolve('@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json'),
    ),
  )
  const validate = addFormats(new Ajv({ strict: false, unicodeRegExp: false })).compile(schema)
  const runOf = async (project) => {
    await project.cli('--output-sarif', 'out.sarif')
    const sarif = JSON.parse(project.read('out.sarif'))
    validate(sarif)
    expect(validate.errors).toBeNull()
    return sarif.runs[0]
  }

  test('is valid, with repository paths, rules and CWE tags', async () => {
    const { results, tool } = await runOf(Project.sample())
    const result = results.find(({ ruleId }) => ruleId === 'NP_NULL_ON_SOME_PATH')
    expect(results).toHaveLength(12)
    expect(result.locations[0].physicalLocation).toMatchObject({
      artifactLocation: { uri: 'web/src/main/java/com/example/shop/web/Checkout.java' },
      region: { startLine: 11 },
    })
    expect(tool.driver.rules[result.ruleIndex]).toMatchObject({
      id: 'NP_NULL_ON_SOME_PATH',
      properties: { tags: ['correctness', 'external/cwe/cwe-476'] },
    })
  })

  test('is valid with no bugs, unplaced bugs and odd paths', async () => {
    expect((await runOf(Project.withBugs([]))).results).toEqual([])
    const { results } = await runOf(
      new Project({
        [`my app#1/${APP}`]: java(),
        [REPORT]: report([bug(), bug({ className: 'x.Gone', line: null })]),
      }),
    )
    expect(results.map(({ locations }) => locations[0].physicalLocation.artifactLocation.uri)).toEqual([
      'x/Gone.java',
      `my%20app%231/${APP}`,
    ])
  })

  test('has fingerprints that differ between bugs and outlive a shift of lines', async () => {
    const fingerprints = async (shift) => {
      const { results } = await runOf(
        Project.withBugs([
          bug({ line: 1 + shift }),
          bug({ line: 2 + shift }),
          bug({ line: 3 + shift, method: 'other' }),
        ]),
      )
      return results.map(({ partialFingerprints }) => partialFingerprints['findbugsFilter/v1'])
    }
    const before = await fingerprints(0)
    expect(new Set(before).size).toBe(3)
    expect(await fingerprints(20)).toEqual(before)
  })

  test("warns past GitHub's limit on results", async () => {
    const project = Project.withBugs(Array(25_001).fill('<BugInstance type="DM_EXIT"/>'))
    expect((await project.cli('--output-sarif', 'out.sarif')).stderr).toContain(
      '25,001 results, over the limit of 25,000',
    )
  })
})

test.each([
  [['--output-xml', `./${REPORT}`], 'would overwrite the input'],
  [['--output-xml', 'link.xml'], 'would overwrite the input'],
  [['--output-xml', 'known.xml', '--baseline', 'known.xml'], 'would overwrite the input known.xml'],
  [['--output-xml', 'first.json'], 'would overwrite the file of output-json'],
  [['--output-xml', 'src'], 'would overwrite a folder'],
  [['--output-sarif', `${APP}/x`], 'cannot be written'],
])('%j writes nothing', async (args, message) => {
  const project = Project.withBugs([bug()], { 'known.xml': report([]) })
  symlinkSync(project.path(REPORT), project.path('link.xml'))
  const state = () => [readdirSync(project.root), project.read(REPORT), project.read('known.xml')]
  const before = state()
  expect(await project.cli('--output-json', 'first.json', ...args)).toMatchObject({
    code: 2,
    stderr: expect.stringContaining(message),
  })
  expect(existsSync(project.path('first.json'))).toBe(false)
  expect(state()).toEqual(before)
})
