import { cpSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { MANIFEST, ROOT } from '../support/process.js'
import { APP, Project, SHA, startGitHub } from '../support/project.js'
import { bug, filter } from '../support/xml.js'

const CORE = 'core/src/main/java/com/example/shop/core'
const many = (count, more) =>
  Array.from({ length: count }, (_, index) => bug({ line: index + 1, ...more?.(index) }))

describe('on the sample', () => {
  test('action.yml and dist/ alone annotate, count and gate with no input set', async () => {
    const copy = new Project()
    cpSync(join(ROOT, 'dist'), copy.path('dist'), { recursive: true })
    const { code, check, outputs, places, stdout, summary, hub } = await Project.sample().action(
      {},
      { main: copy.path(MANIFEST.runs.main) },
    )

    expect(code).toBe(1)
    expect(outputs).toEqual({
      ...{ total: '19', suppressed: '7', baselined: '0', 'out-of-scope': '0', surviving: '12' },
      ...{ high: '4', medium: '8', low: '0', blocking: '12', unlocated: '0' },
      ...{
        fixed: '0',
        'found-by-upgrade': '0',
        'unused-rules': '0',
        'newly-suppressed': '0',
        'newly-baselined': '0',
        incomplete: '0',
        weakened: '0',
        expired: '0',
        'hidden-in-new-code': '0',
        conclusion: 'failure',
      },
      ...{ 'check-run-id': '101', 'check-run-url': `${hub.url}/runs/101` },
    })
    // Without capture, nothing is known of the bugs that annotations hide.
    expect([...Object.keys(outputs), 'suppressed-in-source'].sort()).toEqual(
      Object.keys(MANIFEST.outputs).sort(),
    )
    expect(hub.checks).toHaveLength(1)
    expect(check).toMatchObject({
      name: 'SpotBugs',
      head_sha: SHA,
      status: 'completed',
      conclusion: 'failure',
    })
    expect(check.output.title).toBe('Failed: 12 blocking bugs (19 found: 7 suppressed, 12 surviving)')
    expect(places).toHaveLength(12)
    expect(places[0]).toBe(`${CORE}/Prices.java:18`)
    expect(places).toContain(`${CORE}/Order.java:9`)
    expect(stdout).toContain(`failure  ${CORE}/Prices.java:18`)
    expect(summary).toContain(`(https://git.example.com/acme/shop/blob/${SHA}/${CORE}/Prices.java#L18)`)
    expect(summary).toContain(
      '| Found | Suppressed | Surviving |\n| --- | --- | --- |\n| 19 | 7 | **12** (4 high, 8 medium) |',
    )
    expect(check.output.summary).toBe(summary)
  })

  test('an annotation says what is wrong and how to suppress it', async () => {
    const { check } = await Project.sample().action()
    const annotation = check.annotations.find(({ title }) => title.startsWith('NP_NULL_ON_SOME_PATH: '))
    expect(annotation).toMatchObject({ start_line: 11, end_line: 11, annotation_level: 'failure' })
    expect(annotation.message.split('\n')).toEqual([
      expect.stringContaining('coupon in Checkout.couponLength(String)'),
      'Line 8: the value becomes null',
      'Line 9: the value is null',
      '',
      'NP_NULL_ON_SOME_PATH · CORRECTNESS · high confidence · rank 6 · CWE-476',
      'https://spotbugs.readthedocs.io/en/latest/bugDescriptions.html#NP_NULL_ON_SOME_PATH',
    ])
    expect(annotation.raw_details).toContain(
      '<Method name="couponLength" params="java.lang.String" returns="int"/>',
    )
  })
})

test.each([
  [
    { method: 'put', signature: '([Ljava/lang/String;I)V', field: 'size' },
    'Null on some path in App.put(String[], int) (field size)',
    'spotbugs.readthedocs.io',
  ],
  [
    { type: 'SQL_INJECTION_JDBC', abbrev: 'SECSQLIJDBC', category: 'SECURITY', method: '<init>' },
    'Sql injection jdbc in new App()',
    'find-sec-bugs.github.io',
  ],
  [
    { type: 'LEST_LOST_EXCEPTION_STACK_TRACE', abbrev: 'LEST', method: null },
    'Lost exception stack trace in App',
    'fb-contrib',
  ],
])('a bug without messages gets a sentence and its own link: %j', async (attributes, sentence, host) => {
  const [{ message }] = (await Project.withBugs([bug(attributes)]).action()).check.annotations
  expect(message.split('\n')[0]).toBe(sentence)
  expect(message).toContain(host)
})

test('annotations go worst first in batches of 50, and the conclusion last', async () => {
  const { hub, check } = await Project.withBugs(many(120, (index) => ({ rank: 20 - (index % 20) }))).action({
    'fail-rank': 5,
  })
  expect(
    hub.requests.map(({ body }) => body.conclusion ?? body.output?.annotations.length ?? body.status),
  ).toEqual(['in_progress', 50, 50, 20, 'failure'])
  const ranks = check.annotations.map(({ message }) => Number(/rank (\d+)/.exec(message)[1]))
  expect(ranks).toEqual(ranks.toSorted((a, b) => a - b))
  expect(check.annotations.map(({ annotation_level }) => annotation_level)).toEqual([
    ...Array(30).fill('failure'),
    ...Array(90).fill('notice'),
  ])
})

test.each([0, 3])('max-annotations %i cuts the annotations, says so, and changes no count', async (limit) => {
  const { check, outputs, summary } = await Project.withBugs(many(8)).action({ 'max-annotations': limit })
  expect(check.annotations).toHaveLength(limit)
  expect(outputs).toMatchObject({ surviving: '8', conclusion: 'failure' })
  expect(summary).toContain(`cut to the worst ${limit} of 8`)
})

test('summaries of thousands of long messages fit, and say what was cut', async () => {
  const { check, summary, hub } = await Project.withBugs(
    many(3000, () => ({ message: '語'.repeat(900) })),
  ).action({ 'max-annotations': 1 })
  expect(hub.mistakes).toEqual([])
  expect(check.output.summary).toMatch(/Cut to fit: [\d,]+ more/)
  expect(Buffer.byteLength(summary)).toBeLessThan(2 ** 20)
  expect(summary).toContain('To block only new bugs')
})

describe('the gate', () => {
  const bugs = [
    bug({ priority: 1, rank: 18 }),
    bug({ priority: 2, rank: 4 }),
    bug({ priority: 3, rank: 12 }),
    bug({ priority: 4, rank: 21 }),
  ]
  test.each([
    [{}, 4, 'failure'],
    [{ 'fail-confidence': 'medium' }, 2, 'failure'],
    [{ 'fail-rank': 12 }, 2, 'failure'],
    [{ 'fail-confidence': 'high', 'fail-rank': 17 }, 0, 'neutral'],
    [{ 'max-bugs': 4 }, 4, 'neutral'],
    [{ 'max-bugs': 3 }, 4, 'failure'],
    [{ 'fail-on-violation': 'False' }, 4, 'neutral'],
  ])('%j: %i blocking, %s', async (inputs, blocking, conclusion) => {
    const { code, outputs, check } = await Project.withBugs(bugs).action(inputs)
    expect(outputs).toMatchObject({ blocking: `${blocking}`, conclusion, high: '1', medium: '1', low: '2' })
    expect([code, check.conclusion]).toEqual([Number(conclusion === 'failure'), conclusion])
    expect(check.annotations.filter(({ annotation_level }) => annotation_level === 'failure')).toHaveLength(
      code * blocking,
    )
  })

  test('a bug that lacks rank or confidence blocks', async () => {
    const { outputs } = await Project.withBugs([
      bug({ priority: 1, rank: null }),
      bug({ priority: null, rank: 1 }),
    ]).action({ 'fail-rank': 1, 'fail-confidence': 'high' })
    expect(outputs.blocking).toBe('2')
  })

  test('a bug without a source counts, gates and is listed', async () => {
    const { code, outputs, places, summary } = await Project.withBugs([bug()])
      .write({ [APP]: null })
      .action()
    expect([code, outputs.unlocated, places]).toEqual([1, '1', []])
    expect(summary).toMatch(/com\/acme\/App\.java:10.*its source file was not found/)
  })

  test('with no survivors the check succeeds under its own name and title', async () => {
    const project = Project.withBugs([bug()], { 'spotbugs-exclude.xml': filter('<Bug code="NP"/>') })
    const { code, check, commands } = await project.action({ name: 'Bugs', title: 'Mine' })
    expect([code, check.name, check.output.title, check.conclusion, commands]).toEqual([
      0,
      'Bugs',
      'Mine',
      'success',
      [],
    ])
  })
})

test.each([
  ['pull_request', { pull_request: { number: 7, head: { sha: 'b'.repeat(40) } } }, {}],
  ['pull_request_target', { pull_request: { number: 7, head: { sha: 'b'.repeat(40) } } }, {}],
  ['merge_group', { merge_group: { head_sha: 'b'.repeat(40), base_sha: SHA } }, {}],
  ['workflow_run', { workflow_run: { head_sha: 'b'.repeat(40), event: 'push' } }, {}],
  ['schedule', {}, { sha: 'b'.repeat(40) }],
])('on %s the check hangs on the right commit', async (name, payload, inputs) => {
  const { check } = await Project.withBugs([]).action(inputs, { event: { name, payload } })
  expect(check.head_sha).toBe('b'.repeat(40))
})

test('annotate: log calls no API', async () => {
  const hub = await startGitHub()
  const { commands } = await Project.withBugs([bug()]).action({ annotate: 'log' }, { hub })
  expect(hub.requests).toEqual([])
  expect(commands[0]).toMatch(
    new RegExp(`^::error title=NP_NULL_ON_SOME_PATH%3A .*,file=${APP},line=10::.*<Match>`),
  )
})
