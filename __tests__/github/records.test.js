import { createHash } from 'node:crypto'
import { describe, expect, test } from 'vitest'
import { decodeRecord } from '../../src/baseline/record.ts'
import { reviewOf } from '../support/change.js'
import { APP, Project, SOURCE } from '../support/project.js'
import { edited, PullRequest } from '../support/pull-request.js'
import { bug, java, tag } from '../support/xml.js'

const BASE_RUN = { 'baseline-from': 'base-run' }
const OTHER = APP.replace('App', 'Other')
const old = [bug(), bug({ className: 'com.acme.Other' })]
const added = bug({ method: 'stop', line: 50 })
const pushTo = (branch, sha, before) => ({
  name: 'push',
  sha,
  payload: { ref: `refs/heads/${branch}`, before },
})

async function history(leave = (pull) => ({ event: pushTo('main', pull.baseSha) })) {
  const pull = new PullRequest({
    start: { [APP]: java(), [OTHER]: java() },
    head: { [APP]: edited({ 50: '// edited' }) },
    later: { 'README.md': '' },
  })
  const hub = await pull.github()
  const { event, inputs } = leave(pull)
  const first = await pull.checkout(old, 'main').action({ ...BASE_RUN, ...inputs }, { hub, event })
  const runGate = async (bugs, pullEvent = pull.event(), branch) => {
    const { outputs, summary } = await pull
      .checkout(bugs, branch)
      .action(BASE_RUN, { hub, event: pullEvent, main: SOURCE })
    return {
      verdict: `${outputs.conclusion}: ${outputs.baselined} known, ${outputs.surviving} left, ${outputs.incomplete} incomplete`,
      summary,
      outputs,
    }
  }
  return { pull, hub, first, runGate }
}

const KNOWN = 'success: 2 known, 0 left, 0 incomplete'
const ONE_NEW = 'failure: 2 known, 1 left, 0 incomplete'
const BY_CHANGED_FILES = 'failure: 0 known, 1 left, 1 incomplete'

test("a push leaves a record out of sight, by which a pull request is checked, with a fork's token too", async () => {
  const { pull, hub, first, runGate } = await history()
  expect(first.check.output.text).toMatch(/^<!--(?:(?!--).)* -->$/)
  expect((await runGate(old)).verdict).toBe(KNOWN)
  expect(hub.checks.at(-1).output.text).toBeUndefined()
  hub.readOnly = true
  const { verdict, outputs } = await runGate([old[1], added], pull.event('fork/shop'))
  expect([verdict, outputs.fixed]).toEqual(['failure: 1 known, 1 left, 0 incomplete', '1'])
})

test("a merge group is checked by its base's record, and a push by its parent's and never its own", async () => {
  const { pull, runGate } = await history()
  const group = {
    name: 'merge_group',
    sha: pull.mergeSha,
    payload: {
      merge_group: { head_sha: pull.mergeSha, base_sha: pull.baseSha, base_ref: 'refs/heads/main' },
    },
  }
  const verdicts = []
  for (const event of [group, pushTo('main', pull.mergeSha, pull.baseSha), pushTo('main', pull.mergeSha)]) {
    verdicts.push((await runGate([...old, added], event)).verdict)
  }
  expect(verdicts).toEqual([ONE_NEW, ONE_NEW, ONE_NEW])
})

test('the nearest ancestor with a record stands in for a base without one', async () => {
  const { runGate } = await history((pull) => ({ event: pushTo('main', pull.startSha) }))
  expect([(await runGate(old)).verdict, (await runGate([...old, added])).verdict]).toEqual([KNOWN, ONE_NEW])
})

describe('changed files are checked, and the analysis is incomplete, when the record', () => {
  test.each([
    ['is of another branch', (pull) => ({ event: pushTo('other', pull.baseSha) })],
    ['is under another name', (pull) => ({ event: pushTo('main', pull.baseSha), inputs: { name: 'Other' } })],
    [
      "would be from a pull request's run",
      (pull) => ({
        event: {
          name: 'pull_request',
          sha: pull.baseSha,
          payload: { pull_request: { number: 8, head: { sha: pull.baseSha, ref: 'main' } } },
        },
      }),
    ],
  ])('%s', async (_, leave) => {
    const { verdict, summary } = await (await history(leave)).runGate(old)
    expect([verdict, summary]).toEqual([
      BY_CHANGED_FILES,
      expect.stringContaining('no recent run on main has recorded'),
    ])
  })

  test('is missing, damaged, newer, overflowed, copied or from another app', async () => {
    const { pull, hub, runGate } = await history()
    const [check] = hub.checks
    const withRecord = (record) => ({
      output: { text: check.output.text.replace(/\S+ -->$/, `${record} -->`) },
    })
    const record = /(\S+) -->$/.exec(check.output.text)[1]
    for (const [changes, words] of [
      [{ output: {} }, 'no recent run on main'],
      [withRecord(record.replace(/:..../, ':AAAA')), 'is damaged'],
      [withRecord(record.replace(/^2/, '3')), 'from a newer release'],
      [withRecord('1:overflowed'), 'too many bugs to record'],
      [{ head_sha: pull.startSha }, 'no recent run on main'],
      [{ app: { slug: 'stranger' } }, 'no recent run on main'],
    ]) {
      hub.checks = [{ ...check, ...changes }]
      const { verdict, summary } = await runGate(old)
      expect([verdict, summary]).toEqual([BY_CHANGED_FILES, expect.stringContaining(words)])
    }
  })
})

test.each([
  [3000, true],
  [6000, false],
])('a record of %i bugs that share no name is whole: %s', async (count, isWhole) => {
  const word = (...parts) => `w${createHash('md5').update(parts.join()).digest('hex')}`
  const bugs = Array.from({ length: count }, (_, index) =>
    bug({
      type: `PATTERN_${index % 80}`,
      className: `com.${word('package', index % 300)}.${word('class', index)}`,
      method: word('method', index),
      signature: `(L${word('type', index % 500)};)V`,
      line: 1 + ((index * 7919) % 900),
      instanceHash: word(index),
      more: tag('LocalVariable', { name: word('local', index) }),
    }),
  )
  const { toRecord } = await reviewOf(Project.withBugs(bugs))
  const record = toRecord()
  expect([record.isWhole, record.text.length < 65_400]).toEqual([isWhole, true])
  expect(decodeRecord(record.text).entries?.length).toBe(isWhole ? count : undefined)
})
