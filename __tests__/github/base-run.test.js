import { expect, test } from 'vitest'
import { decodeRecord } from '../../src/baseline/record.ts'
import { storedNameV1 } from '../../src/baseline/record-v1.ts'
import { History, pathOf, sourceOf } from '../support/history.js'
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

test('an older record vouches only for files that have not changed on the base since', async () => {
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

test("of a module that the record's run lacked, the changed files are judged", async () => {
  const history = await recorded({}, { without: 'web' })
  expect(await pullOf(history, HARMLESS)).toMatchObject({
    verdict: 'neutral',
    summary: expect.stringContaining('lacks the module web'),
  })
  expect((await pullOf(history, till({ shut: true }))).verdict).toBe('failure Till.open Till.shut')
})

test('a merge group is judged against its branch, and so with the entry ahead', async () => {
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
    (await history.push('refs/tags/v1', history.first)).verdict,
    (await history.push('gh-readonly-queue/main/pr-1', clean)).verdict,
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
      (await history.judge({ sha, payload: { ref: 'refs/heads/main' }, ...event })).check.output.text !==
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
    (name) => storedNameV1(name) === storedNameV1('Cart'),
  )
  const history = await recorded({ [pathOf(twin)]: sourceOf(twin, { pay: false }) })
  const { storedName } = decodeRecord(/(\S+) -->$/.exec(history.hub.checks[0].output.text)[1])
  expect(storedName(twin)).not.toBe(storedName('Cart'))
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

test('the summary names both versions of SpotBugs when they differ', async () => {
  const history = await recorded()
  const summaryBy = async (version) => (await pullOf(history, HARMLESS, 'main', { version })).summary
  expect(await summaryBy('4.10.4')).toMatch(/SpotBugs 4\\?\.9\\?\.8, and this run from 4\\?\.10\\?\.4/)
  expect(await summaryBy('4.9.8')).not.toContain('this run from')
})

test('a run with no baseline that is red mostly for old bugs gives the lines that adopt base-run', async () => {
  const history = await History.start({ ...cart(), ...till() })
  const summaryOf = async (files) =>
    (await pullOf(history, files, 'main', { inputs: { 'baseline-from': 'workspace' } })).summary
  expect(await summaryOf(cart({ stop: true }))).toContain('with: { baseline-from: base-run }')
  expect(await summaryOf({ ...cart({ stop: true }), ...till({ shut: true }) })).not.toContain('base-run')
})
