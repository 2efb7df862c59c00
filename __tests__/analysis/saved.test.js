import { cpSync, readdirSync, utimesSync } from 'node:fs'
import { homedir } from 'node:os'
import { gzipSync } from 'node:zlib'
import { describe, expect, test } from 'vitest'
import { unpackBlock } from '../../src/analysis/saved-format.ts'
import { afterBuilds, afterCapture } from '../support/build-results.js'
import { pom } from '../support/builds.js'
import { cloneOf, MODULES, REACTOR, runOf, saveInto, sourceOf } from '../support/jobs.js'
import { APP, Project, REPORT, SOURCE, startGitHub } from '../support/project.js'
import { PullRequest } from '../support/pull-request.js'
import { seeded } from '../support/random.js'
import { bug, filter, java, report } from '../support/xml.js'

function createOrigin(files = REACTOR) {
  const origin = new Project()
  origin.commit(files)
  return origin
}
const ALL_RUNS = MODULES.map((module) => runOf(module))

/** What a push to main shows to its user, and leaves for later pull requests. */
async function publish(project, inputs) {
  const event = { sha: project.head(), payload: { ref: 'refs/heads/main' } }
  const { outputs, check, summary } = await project.action(
    { 'baseline-from': 'base-run', 'unused-rules': 'error', ...inputs },
    { hub: await startGitHub({ origin: project }), event, env: project.env, main: SOURCE },
  )
  const { annotations, output, conclusion } = check
  return {
    outputs: { ...outputs, 'check-run-url': '' },
    annotations,
    conclusion,
    record: output.text,
    summary,
  }
}

test.each([1, 2, 3, 4])('jobs that share out the modules at random equal one job (seed %i)', async (seed) => {
  const random = seeded(seed)
  const origin = createOrigin()
  const shares = random.several(2, 4, () => [])
  // A module may also be analysed twice.
  for (const run of ALL_RUNS) {
    for (const share of new Set([random.pick(shares), random.pick(shares)])) share.push(run)
  }
  const reader = cloneOf(origin)
  for (const runs of shares.filter(({ length }) => length > 0)) await saveInto(reader, origin, runs)

  const whole = await publish(afterCapture(cloneOf(origin), ...ALL_RUNS))
  expect(whole.outputs).toMatchObject({
    total: '8',
    suppressed: '4',
    'suppressed-in-source': '4',
    'unused-rules': '0',
  })
  expect(whole.record).toBeTruthy()
  expect(await publish(reader, { path: 'saved' })).toEqual(whole)
})

describe('save-to', () => {
  const files = { [APP]: java(), 'spotbugs-exclude.xml': filter('<Match><Bug code="Dm"/></Match>') }
  const reports = ({ root }) => ({
    [REPORT]: report([bug(), bug({ type: 'DM_EXIT' })], {
      sourceDirs: [`${root}/src/main/java`],
      classDirs: [`${root}/target/classes`, `${homedir()}/.m2/other.jar`],
      after: `<Errors errors="0"><MissingClass>${root}/Gone</MissingClass></Errors>`,
    }),
  })

  test.each([
    ['plain reports', (job) => job],
    ['setup', (job) => afterBuilds(job, [{ files: [{ name: 'spotbugs-exclude.xml' }] }])],
  ])('after %s posts nothing, passes, and saves no path of the machine', async (_, prepare) => {
    const origin = createOrigin(files)
    const [job, reader] = [cloneOf(origin), cloneOf(origin)]
    prepare(job.write(reports(job)))
    const saving = await job.action({ 'save-to': 'saved' }, { env: job.env, event: { sha: job.head() } })
    expect([saving.code, saving.hub.checks, saving.summary]).toEqual([0, [], ''])

    const saved = job.read(`saved/${readdirSync(job.path('saved'))[0]}`)
    const text = saved + JSON.parse(saved).analyses[0].report.xml.map(unpackBlock).join('')
    expect(text).toContain('DM_EXIT')
    for (const folder of [job.root, `${homedir()}/`, job.env?.FINDBUGS_FILTER_JOB ?? job.root]) {
      expect(text).not.toContain(folder)
    }

    cpSync(job.path('saved'), reader.path('saved'), { recursive: true })
    expect(await reader.bundleJson('saved')).toMatchObject({
      code: 1,
      counts: { suppressed: 1, surviving: 1, unlocated: 0 },
    })
  })
})

describe('is never a success with', () => {
  const CLEAN_RUNS = MODULES.map((module) => runOf(module, { bugs: [] }))
  async function check(jobs, change = () => {}) {
    const origin = createOrigin()
    const reader = cloneOf(origin)
    for (const [runs, ...flags] of jobs) await saveInto(reader, origin, runs, ...flags)
    change(reader)
    const { conclusion, incomplete } = await reader.json('saved')
    return [conclusion === 'success', incomplete.join()]
  }

  test('the control: every job is there', async () => {
    const jobs = [
      [CLEAN_RUNS.slice(0, 2), '--matrix-job', '0/2'],
      [CLEAN_RUNS.slice(2), '--matrix-job', '1/2'],
    ]
    expect(await check(jobs)).toEqual([true, ''])
  })

  test('a module that no file has', async () => {
    expect(await check([[CLEAN_RUNS.slice(0, 3)]])).toEqual([false, expect.stringContaining('tools')])
  })

  test('a job of the matrix that saved nothing', async () => {
    expect(await check([[CLEAN_RUNS, '--matrix-job', '0/2']])).toEqual([
      false,
      expect.stringContaining('index 1 saved no'),
    ])
  })

  test('a file from another commit', async () => {
    expect(await check([[CLEAN_RUNS]], (reader) => reader.commit({}))).toEqual([
      false,
      expect.stringContaining('saved for the commit'),
    ])
  })

  test("a crash in one job, though another job's run of the module ended well", async () => {
    const crash = runOf('web', { bugs: [], endTime: undefined, hiddenBy: undefined })
    expect(await check([[CLEAN_RUNS], [[CLEAN_RUNS[0], crash]]])).toEqual([
      false,
      expect.stringContaining('web'),
    ])
  })
})

test.each([
  ['a source', sourceOf('core'), false],
  ['a note', 'notes.txt', true],
])('a developer who edits %s after the download gets a success: %s', async (_, path, isSuccess) => {
  const origin = createOrigin()
  const reader = cloneOf(origin)
  await saveInto(
    reader,
    origin,
    MODULES.map((module) => runOf(module, { bugs: [] })),
  )
  reader.write({ [path]: java(101, 'acme.core') })
  const inAMinute = new Date(Date.now() + 60_000)
  utimesSync(reader.path(path), inAMinute, inAMinute)
  const { conclusion, incomplete } = await reader.json('saved')
  expect([conclusion === 'success', incomplete.join().includes('Sources are newer')]).toEqual([
    isSuccess,
    !isSuccess,
  ])
})

test.each([
  ['true', 0],
  ['false', 1],
])('a generated source travels in the file, so exclude-generated: %s ends with %i', async (value, code) => {
  const origin = createOrigin({ '.gitignore': 'target\nsaved\n', 'pom.xml': pom('top') })
  const [job, reader] = [cloneOf(origin), cloneOf(origin)]
  job.write({ 'target/generated-sources/antlr/com/acme/App.java': java() })
  await afterCapture(job, { bugs: [[bug()]], classes: ['com.acme.App'] }).cli('--save-to', 'saved')
  cpSync(job.path('saved'), reader.path('saved'), { recursive: true })
  expect((await reader.cli('saved', '--exclude-generated', value)).code).toBe(code)
})

describe('a file that cannot be trusted', () => {
  const edit = (change) => (text) => {
    const saved = JSON.parse(text)
    change(saved, saved.analyses[0])
    return JSON.stringify(saved)
  }
  const pack = (content) => gzipSync(content).toString('base64')
  async function readChanged(change) {
    const origin = createOrigin()
    const reader = cloneOf(origin)
    const { name } = await saveInto(reader, origin, ALL_RUNS)
    return { name, reader, ...(await reader.write({ [name]: change(reader.read(name)) }).cli('saved')) }
  }

  test.each([
    ['is cut', (text) => text.slice(0, 900), 'cut short'],
    ['is empty', () => '', 'cut short'],
    ['is foreign', () => '{"runs":[]}', 'not an analysis'],
    ['is newer', edit((saved) => (saved.findbugsFilterAnalysis = 2)), 'newer release'],
    ['lacks a part', edit((saved) => delete saved.analyses), 'not valid at analyses'],
    ['has a damaged report', edit((_, { report }) => (report.xml = ['AAAAAAAA'])), 'damaged'],
    [
      'has an oversized block',
      edit((_, { report }) => (report.xml = [pack(Buffer.alloc(2 ** 21))])),
      'damaged',
    ],
    [
      'unpacks to gigabytes',
      edit((_, { report }) => (report.xml = Array(2100).fill(pack(Buffer.alloc(2 ** 20))))),
      'unpack to more',
    ],
    ...['../out', '/etc', 'C:/out', 'a\\..\\..', '.git/config'].map((path) => [
      `names ${path}`,
      edit((_, { files }) => (files[0].path = path)),
      'must stay inside the checkout',
    ]),
  ])('and %s gets an error that names the file', async (_, change, cause) => {
    const { code, stderr, name } = await readChanged(change)
    expect([code, stderr]).toEqual([2, expect.stringContaining(cause)])
    expect(stderr).toContain(name)
  })

  test('cannot replace a source of the checkout', async () => {
    const content = [pack('// Generated by a tool. Do not edit.')]
    const { code, stdout, reader } = await readChanged(
      edit((saved) => saved.generatedSources.push({ path: sourceOf('core'), content })),
    )
    expect([code, stdout, reader.git('status', '--porcelain')]).toEqual([
      1,
      expect.stringContaining(`${sourceOf('core')}:10`),
      '',
    ])
  })
})

test.each([
  ['workspace', 'success'],
  ['base', 'failure'],
])("a fork's new rule, with filter-from: %s, gives %s", async (filterFrom, conclusion) => {
  const hidesAll = filter('<!-- Not worth fixing. -->', '<Match><Bug code="NP"/></Match>')
  const pull = new PullRequest({
    start: { [APP]: java(), 'known.xml': filter() },
    head: { 'known.xml': hidesAll },
  })
  const job = afterCapture(pull.checkout([]).write({ [REPORT]: null }), {
    filters: { 'known.xml': 'exclude' },
    bugs: [[bug(), 'exclude']],
  })
  const saving = await job.action(
    { 'save-to': 'saved' },
    { event: pull.event('fork/shop'), env: job.env, main: SOURCE },
  )
  expect(saving.code).toBe(0)

  // The privileged workflow checks out its own branch, and never the fork's code.
  const reader = pull.checkout([], 'main').write({ [REPORT]: null })
  const workflow_run = {
    event: 'pull_request',
    head_sha: pull.headSha,
    head_branch: 'feature',
    head_repository: { full_name: 'fork/shop', owner: { login: 'fork' } },
    pull_requests: [],
  }
  const { check } = await reader.action(
    { path: job.path('saved'), 'filter-from': filterFrom },
    {
      hub: await pull.github({ pull: pull.payload('fork/shop') }),
      event: { name: 'workflow_run', sha: pull.baseSha, payload: { workflow_run } },
    },
  )
  expect([check.conclusion, check.head_sha]).toEqual([conclusion, pull.headSha])
})
