import { describe, expect, test } from 'vitest'
import { decodeRecord } from '../../src/baseline/record.ts'
import { toStoredNameV1 } from '../../src/baseline/record-v1.ts'
import { History, pathOf, sourceOf } from '../support/history.js'
import { CLI, run } from '../support/process.js'
import { SOURCE } from '../support/project.js'

const cart = (methods) => ({ [pathOf('Cart')]: sourceOf('Cart', { pay: true, stop: false, ...methods }) })
const till = (methods) => ({
  [pathOf('Till', 'web')]: sourceOf('Till', { open: true, shut: false, ...methods }),
})
const HARMLESS = { 'README.md': 'Shop' }

async function recorded(files = {}, settings) {
  const history = await History.start({ ...cart(), ...till(), ...files })
  await history.push('main', history.first, undefined, { main: SOURCE, ...settings })
  return history
}

const pullOf = (history, files, into = 'main', settings) =>
  history.pullRequest(into, history.commit('topic', files, into), settings)

test('an older record covers only files that have not changed on the base since', async () => {
  const history = await recorded()
  history.commit('main', cart({ pay: false }))
  expect((await pullOf(history, cart())).verdict).toBe('failure Cart.pay')
  expect(await pullOf(history, HARMLESS)).toMatchObject({
    verdict: 'success',
    counts: { baselined: 1, fixed: 0 },
  })
  history.commit('main', cart({ stop: true }))
  expect(await pullOf(history, HARMLESS)).toMatchObject({
    verdict: 'neutral',
    counts: { 'out-of-scope': 2, incomplete: 1 },
  })
})

test('an edit that the base has made too touches no file', async () => {
  const history = await recorded()
  const head = history.commit('topic', cart({ stop: true }), 'main')
  history.commit('main', { ...cart({ stop: true }), ...HARMLESS })
  expect((await history.pullRequest('main', head)).verdict).toBe('neutral')
  expect((await pullOf(history, cart({ stop: true, send: true }))).conclusion).toBe('failure')
})

test('a module that this run lacks is not fixed, unless it is gone', async () => {
  const history = await recorded()
  expect(await pullOf(history, HARMLESS, 'main', { without: 'web' })).toMatchObject({
    verdict: 'neutral',
    counts: { fixed: 0 },
  })
  expect(await pullOf(history, { [pathOf('Till', 'web')]: null })).toMatchObject({
    verdict: 'success',
    counts: { fixed: 1 },
  })
})

test("of a module that the record's run lacked, the changed files are checked", async () => {
  const history = await recorded({}, { without: 'web' })
  expect(await pullOf(history, HARMLESS)).toMatchObject({
    verdict: 'neutral',
    summary: expect.stringContaining('did not analyse the module web'),
  })
  expect((await pullOf(history, till({ shut: true }))).verdict).toBe('failure Till.open Till.shut')
})

test('a merge group is checked against its branch, and so with the entry ahead', async () => {
  const history = await recorded()
  const inputs = { scope: 'changed-lines', 'baseline-from': 'workspace' }
  const ahead = history.commit('queue', cart({ stop: true }), 'main')
  const group = history.commit('queue', HARMLESS)
  expect((await history.mergeGroup(ahead, group, { inputs })).verdict).toBe('failure Cart.stop')
  history.git('branch', '-f', 'main', ahead)
  expect((await history.mergeGroup(ahead, group, { inputs })).verdict).toBe('success')
})

test("a new branch, a tag and a pull request into another branch go by the default branch's record", async () => {
  const history = await recorded()
  const [clean, buggy] = [HARMLESS, cart({ stop: true })].map((files) =>
    history.commit('next', files, 'main'),
  )
  history.git('branch', 'release', clean)
  expect([
    (await history.push('refs/tags/v1', clean)).verdict,
    (await history.push(`gh-readonly-queue/main/pr-1-${history.first}`, clean)).verdict,
    (await history.push('next', buggy)).verdict,
    (await pullOf(history, till({ shut: true }), 'release')).verdict,
    // The push to its own branch has left a record.
    (await history.pullRequest('main', buggy)).verdict,
  ]).toEqual(['success', 'success', 'failure Cart.stop', 'failure Till.shut', 'failure Cart.stop'])
})

const forkRun = (sha, event, owner = 'acme') => ({
  name: 'workflow_run',
  payload: {
    workflow_run: {
      event,
      head_sha: sha,
      head_branch: 'main',
      head_repository: { full_name: `${owner}/shop` },
    },
  },
})

test('a manual run, a scheduled one and the Forks recipe leave a record of a branch of this repository', async () => {
  const history = await History.start({ ...cart(), ...till() })
  const sha = history.first
  const leaves = async (event) => {
    history.hub.checks = []
    return (
      (await history.runGate({ sha, payload: { ref: 'refs/heads/main' }, ...event })).check.output.text !==
      undefined
    )
  }
  expect([await leaves(forkRun(sha, 'push', 'fork')), await leaves(forkRun(sha, 'pull_request'))]).toEqual([
    false,
    false,
  ])
  expect([
    await leaves({ name: 'schedule' }),
    await leaves(forkRun(sha, 'push')),
    await leaves({ name: 'workflow_dispatch' }),
  ]).toEqual([true, true, true])
  expect((await pullOf(history, HARMLESS)).verdict).toBe('success')
})

test('a class is followed past a name that 16 bits cannot tell from its old one', async () => {
  const twin = Array.from({ length: 300_000 }, (_, index) => `C${index}`).find(
    (name) => toStoredNameV1(name) === toStoredNameV1('Cart'),
  )
  const history = await recorded({ [pathOf(twin)]: sourceOf(twin, { pay: false }) })
  const { toStoredName } = decodeRecord(/(\S+) -->$/.exec(history.hub.checks[0].output.text)[1])
  expect(toStoredName(twin)).not.toBe(toStoredName('Cart'))
  const renamed = {
    [pathOf('Cart')]: null,
    [pathOf('Basket')]: sourceOf('Basket', { pay: true, stop: false }),
  }
  expect((await pullOf(history, renamed)).verdict).toBe('success')
})

test('a rename beyond the 300th file is followed, in a pull request and in a push', async () => {
  const history = await recorded()
  const many = Object.fromEntries(Array.from({ length: 301 }, (_, index) => [`a/${index}.txt`, `${index}`]))
  const renamed = {
    ...many,
    [pathOf('Cart')]: null,
    [pathOf('Basket')]: sourceOf('Basket', { pay: true, stop: true }),
  }
  expect((await pullOf(history, renamed)).verdict).toBe('failure Basket.stop')
  expect((await history.push('main', history.git('rev-parse', 'topic'), history.first)).verdict).toBe(
    'failure Basket.stop',
  )
})

test('the first run says what it recorded, and a pull request with no record says how to get one', async () => {
  const history = await History.start({ ...cart(), ...till() })
  const early = await pullOf(history, HARMLESS)
  expect(early.summary).toContain('run this check on pushes')
  expect(early.summary).not.toContain('Recorded')

  const { check, summary, verdict } = await history.push(
    'main',
    history.commit('main', HARMLESS),
    history.first,
  )
  expect([verdict, check.output.title]).toEqual([
    'neutral',
    expect.stringMatching(/^Recorded 2 existing bugs \(/),
  ])
  expect(summary).toMatch(/Cart\.java:4[^]*Till\.java:4/)
  expect(summary).not.toContain('on pushes')
})

describe('a run is never compared with its own bugs', () => {
  const NEW_BUG = cart({ stop: true })
  const RED = 'failure Cart.stop'
  const runOn = (history, name, branch, sha, settings) =>
    history.runGate({ name, sha, payload: { ref: `refs/heads/${branch}` } }, settings)

  test.each([
    ['a bug', NEW_BUG, RED],
    ['no bug', { 'NOTES.md': '' }, 'success'],
  ])('on a topic branch with %s, in a second push and in a manual run', async (_, files, expected) => {
    const history = await recorded()
    const first = history.commit('topic', files, 'main')
    const second = history.commit('topic', HARMLESS)
    expect([
      (await history.push('topic', first)).verdict,
      (await history.push('topic', second, first)).verdict,
      (await runOn(history, 'workflow_dispatch', 'topic', second)).verdict,
    ]).toEqual([expected, expected, expected])
  })

  test('in a scheduled run that is run again, but the next commit is compared with its record', async () => {
    const history = await recorded()
    const sha = history.commit('main', NEW_BUG)
    expect((await runOn(history, 'schedule', 'main', sha)).verdict).toBe(RED)
    expect((await history.push('copy', sha)).verdict).toBe(RED)
    expect((await runOn(history, 'schedule', 'main', sha)).verdict).toBe(RED)
    expect((await runOn(history, 'schedule', 'main', history.commit('main', HARMLESS))).verdict).toBe(
      'success',
    )
  })

  test.each([
    ['the runner', { env: { GITHUB_REF_PROTECTED: 'true' } }, []],
    ['the API', {}, ['release']],
  ])(
    'but a branch that %s calls protected is compared with its own earlier commit',
    async (_, settings, protectedBranches) => {
      const history = await recorded()
      Object.assign(history.hub, { protectedBranches })
      const first = history.commit('release', NEW_BUG, 'main')
      expect((await history.push('release', first, undefined, settings)).verdict).toBe(RED)
      expect(
        (await history.push('release', history.commit('release', HARMLESS), first, settings)).verdict,
      ).toBe('success')
    },
  )
})

test("a merge queue's push is compared with the queue's target, which need not be the default branch", async () => {
  const history = await recorded()
  Object.assign(history.hub, { protectedBranches: ['release/1'] })
  const base = history.commit('release/1', till({ shut: true }), 'main')
  await history.push('release/1', base)
  const queued = (files) =>
    history.push(`gh-readonly-queue/release/1/pr-7-${base}`, history.commit('queue', files, base))
  expect((await queued(HARMLESS)).verdict).toBe('success')
  expect((await queued(cart({ stop: true }))).verdict).toBe('failure Cart.stop')
})

test('the upper one of stacked pull requests is compared with the branch that the stack goes into', async () => {
  const history = await recorded()
  history.commit('lower', cart({ send: false }), 'main')
  const stacked = (methods) =>
    pullOf(history, cart({ send: false, ...methods }), 'lower', { stack: { base: { ref: 'main' } } })
  expect((await stacked({ wrap: false })).verdict).toBe('success')
  expect((await stacked({ wrap: true })).verdict).toBe('failure Cart.wrap')
})

test('sources that move into a new module are still known', async () => {
  const history = await recorded()
  const moved = (methods) => ({
    [pathOf('Cart')]: null,
    [pathOf('Cart', 'basket')]: sourceOf('Cart', { pay: true, stop: false, ...methods }),
  })
  expect((await pullOf(history, moved())).verdict).toBe('success')
  expect(await pullOf(history, moved({ stop: true }))).toMatchObject({
    verdict: 'failure Cart.stop',
    counts: { incomplete: 0 },
  })
})

test('a bug that only another SpotBugs version finds in untouched code does not block', async () => {
  const history = await recorded({}, { overlooks: 'Till.open' })
  const upgraded = await pullOf(history, HARMLESS, 'main', { version: '4.10.4' })
  expect(upgraded).toMatchObject({ verdict: 'neutral', outputs: { 'found-by-upgrade': '1', blocking: '0' } })
  expect(upgraded.summary).toMatch(/\| `NP_NULL_ON_SOME_PATH` \| 1 bug \|[^]*4\.9\.8 to 4\.10\.4/)
  expect((await pullOf(history, cart({ stop: true }), 'main', { version: '4.10.4' })).verdict).toBe(
    'failure Cart.stop',
  )
  expect((await pullOf(history, HARMLESS)).verdict).toBe('failure Till.open')
})

describe('the command line, with --baseline-from base-run', () => {
  async function check(history, files, env) {
    history.commit('topic', files, 'main')
    // This builds the commit's reports. With annotate: log, the run leaves no record.
    await history.push('topic', history.repository.head(), undefined, { inputs: { annotate: 'log' } })
    history.git('config', 'remote.origin.url', 'git@github.com:acme/shop.git')
    const args = [CLI, '--base', 'main', '--baseline-from', 'base-run']
    const { PATH } = process.env
    return run(process.execPath, args, {
      cwd: history.repository.root,
      env: { PATH, GITHUB_API_URL: history.hub.url, ...env },
    })
  }

  test("gives CI's verdict", async () => {
    const history = await recorded()
    expect(await check(history, HARMLESS, { GH_TOKEN: 'test-token' })).toMatchObject({
      code: 0,
      stdout: expect.stringContaining('2 baselined'),
    })
    expect(await check(history, cart({ stop: true }), { GITHUB_TOKEN: 'test-token' })).toMatchObject({
      code: 1,
      stdout: expect.stringContaining('Failed: 1 blocking bug ('),
    })
  })

  test('names the nearest offline command when there is no token', async () => {
    expect(await check(await recorded(), HARMLESS, {})).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('findbugs-filter --base main --scope changed-lines'),
    })
  })
})
