import { context } from '@actions/github'
import { describe, expect, test } from 'vitest'
import { NO_PATCH } from '../../src/change/change.ts'
import { WHOLE_FILE_ADDED } from '../../src/change/edits.ts'
import { Api } from '../../src/github/api.ts'
import { findRecordedRun, wrapRecord } from '../../src/github/records.ts'
import { completeDiff } from '../../src/github/trees.ts'
import { SILENT } from '../../src/util/log.ts'
import { FORBIDDEN, Refusal } from '../support/github-routes.js'
import { Project, startGitHub } from '../support/project.js'

/** A repository from `name parent…` rows, in which each commit adds a file of its name and has a branch of it. */
function repositoryOf(rows, filesOf = (...names) => Object.fromEntries(names.map((name) => [name, name]))) {
  const origin = new Project()
  const stream = rows.map((row, index) => {
    const [name, first, ...others] = row.split(' ')
    const files = Object.entries(filesOf(name, ...others)).map(([path, text]) =>
      text === null ? `D ${path}\n` : `M 644 inline ${path}\ndata ${text.length}\n${text}\n`,
    )
    const parents = [
      first && `from refs/heads/${first}\n`,
      ...others.map((branchName) => `merge refs/heads/${branchName}\n`),
    ]
    return `commit refs/heads/${name}\ncommitter A <a@example.com> ${index + 1} +0000\ndata 0\n${parents.join('')}${files.join('')}\n`
  })
  origin.git('init')
  origin.git({ input: stream.join('') }, 'fast-import')
  const refs = origin.git('for-each-ref', '--format=%(refname:short) %(objectname)').trim().split('\n')
  return { origin, shas: Object.fromEntries(refs.map((line) => line.split(' '))) }
}

async function connected(settings) {
  const hub = await startGitHub(settings)
  context.apiUrl = hub.url
  return { hub, api: new Api('test-token', 'acme/shop', SILENT) }
}

describe('the record that is found', () => {
  // main is one, two, and a merge of side. next leaves it at two, and fork at one.
  const GRAPH = [
    'one',
    'two one',
    'side one',
    'main two side',
    'next two',
    'head next',
    'fork one',
    'last main',
  ]

  /** `left` has the commit and branch of each record, and may say more of its check run. */
  async function found(left, start, { analysed = 'head', graph = GRAPH, user, fault, ...wanted } = {}) {
    const { origin, shas } = repositoryOf(graph)
    const checks = left.map(
      ([commit, branch = 'main', { text = commit, markedFor = commit, ...more } = {}], id) => ({
        ...{ id, name: 'Bugs', head_sha: shas[commit], annotations: [], app: { slug: 'github-actions' } },
        output: { text: `${wrapRecord(text, shas[markedFor], branch, 'Bugs')}\n` },
        ...more,
      }),
    )
    const { api } = await connected({ origin, checks, fault, ...(user && { user }) })
    const files = { read: (path) => Buffer.from(path) }
    const run = await findRecordedRun(
      api,
      {
        branch: 'main',
        defaultBranch: 'main',
        checkName: 'Bugs',
        analysedSha: shas[analysed],
        files,
        ...wanted,
      },
      { ...start, sha: shas[start.sha], before: shas[start.before] },
    )
    if (run.why) return run.why
    const names = (diff) => [...diff.files.keys()].join()
    // The trees stand in for a comparison that failed.
    const whole = await run.fetchWholeDiff(() => true)
    expect([whole.incomplete, whole === run.diff]).toEqual([undefined, !fault])
    return [
      run.text,
      !run.isAncestor && 'aside',
      run.since && `${names(run.since.onBase)} | ${names(await run.since.change())}`,
    ]
      .filter(Boolean)
      .join(' ')
  }
  const at = (sha) => ({ kind: 'commit', sha })
  const push = (sha, before) => ({ kind: 'own history', sha, before })
  const NONE = expect.stringMatching(/^no recent run on main has recorded/)
  const ALL = [['one'], ['two']]

  test.each([
    ["is the base's own", ALL, at('two'), {}, 'two'],
    ['or that of an ancestor, with what changed since', [['one']], at('two'), {}, 'one two | head,next'],
    [
      'on the first parents before any other',
      [['one'], ['side']],
      at('main'),
      { analysed: 'last' },
      'one main,side,two | last',
    ],
    ['or else one that was merged', [['side']], at('main'), { analysed: 'last' }, 'side main,two | last'],
    ['may be no ancestor of what was analysed', ALL, at('two'), { analysed: 'fork' }, 'two aside'],
    [
      'is that of the fork point, for a branch that is behind',
      ALL,
      { kind: 'fork point', sha: 'two' },
      { analysed: 'fork' },
      'one',
    ],
    ["is an earlier commit's, for a manual run", ALL, push('two'), { analysed: 'two' }, 'one'],
    ['is from before a push', [...ALL, ['next']], push('head', 'two'), {}, 'two'],
    ['and never its own', [...ALL, ['head']], push('head'), {}, 'two'],
    ['nor one that a force push dropped', ALL, push('fork', 'two'), { analysed: 'fork' }, 'one'],
    [
      "nor the default branch's of the same commit",
      ALL,
      push('two'),
      { analysed: 'two', branch: 'new' },
      'one',
    ],
    [
      'or of an ancestor of where a new branch left it',
      [['one']],
      push('head'),
      { branch: 'new' },
      'one two | head,next',
    ],
    [
      "is the branch's own before that",
      [['two'], ['two', 'new', { text: 'own' }]],
      at('two'),
      { branch: 'new' },
      'own',
    ],
    [
      'is the newest',
      [['two'], ['two', 'main', { text: 'newer' }], ['two', 'main', { output: {} }]],
      at('two'),
      {},
      'newer',
    ],
    ['is of no other branch', [['two', 'other']], at('two'), {}, NONE],
    ['or commit', [['two', 'main', { markedFor: 'one' }]], at('two'), {}, NONE],
    ['or app', [['two', 'main', { app: { slug: 'other' } }]], at('two'), {}, NONE],
    [
      'but our own',
      [['two', 'main', { app: { slug: 'ours' } }]],
      at('two'),
      { user: { login: 'ours[bot]' } },
      'two',
    ],
    ["or the workflow's", [['two']], at('two'), { user: { login: 'ours[bot]' } }, 'two'],
    ['or none', [['two', 'main', { app: null }]], at('two'), {}, 'two'],
    [
      'is none for a tag without a default branch',
      ALL,
      at('two'),
      { branch: undefined, defaultBranch: undefined },
      'the base branch is not known',
    ],
    ['or without a commit', ALL, at(), {}, 'the base branch is not known'],
    [
      'or without access',
      ALL,
      at('two'),
      { fault: () => FORBIDDEN },
      expect.stringMatching(/could not be fetched.*checks: read/),
    ],
    [
      'still serves when no comparison can be had',
      ALL,
      { kind: 'fork point', sha: 'two' },
      { fault: ({ line }) => line.includes('/compare/') && FORBIDDEN },
      'two aside',
    ],
  ])('%s', async (_, left, start, settings, expected) => {
    expect((await found(left, start, settings)).trim()).toEqual(expected)
  })

  test('is at most 30 commits back', async () => {
    const graph = Array.from({ length: 31 }, (_, index) => (index === 0 ? 'c0' : `c${index} c${index - 1}`))
    const from = (sha) => found([['c0']], at(sha), { graph: [...graph, 'head c30'] })
    expect([await from('c29'), await from('c30')]).toEqual([expect.stringMatching(/^c0 /), NONE])
  })
})

describe('the files that a comparison left out', () => {
  const CUT = { files: new Map([['listed', { previousPath: 'moved' }]]), incomplete: 'it is too long' }
  const TREES = {
    old: { 'a/same': 'a', 'a/edited': 'a\nb\n', unwanted: 'a', gone: 'a\n', moved: 'a' },
    now: { 'a/edited': 'a\nc\n', unwanted: 'b', gone: null, moved: null, listed: 'a', added: 'a' },
  }
  async function completed(diff, settings, trees = TREES) {
    const { origin, shas } = repositoryOf(['old', 'now old'], (name) => trees[name])
    const { api } = await connected({ origin, ...settings })
    return completeDiff(api, diff, [shas.old, shas.now], (path) =>
      path === 'unwanted' ? undefined : (trees.now[path] ?? 'x'),
    )
  }

  test('come from the trees, with the edits of those that are wanted', async () => {
    const { files, incomplete } = await completed(CUT)
    expect([Object.fromEntries(files), incomplete]).toEqual([
      {
        listed: { previousPath: 'moved' },
        'a/edited': { removed: false, edits: [expect.objectContaining({ removed: ['b'], added: ['c'] })] },
        unwanted: { removed: false, edits: NO_PATCH },
        gone: { removed: true, edits: [expect.objectContaining({ removed: ['a'], added: [] })] },
        added: { removed: false, edits: WHOLE_FILE_ADDED },
      },
      undefined,
    ])
  })

  test('stay out where the trees cannot be had whole', async () => {
    expect([
      await completed(CUT, { fault: () => FORBIDDEN }),
      await completed(CUT, { cutsTrees: true }),
    ]).toEqual([CUT, CUT])
  })

  test.each([
    [200, undefined],
    [201, expect.stringContaining('at most 200 are fetched')],
  ])('are fetched up to a limit: %i', async (count, incomplete) => {
    const all = (text) => Object.fromEntries(Array.from({ length: count }, (_, index) => [index, text]))
    let requests = 0
    const fault = ({ line }) => line.includes('/contents/') && ++requests && new Refusal(404, 'Not Found')
    expect([
      (await completed(CUT, { fault }, { old: all('a'), now: all('b') })).incomplete,
      requests,
    ]).toEqual([incomplete, 200])
  })
})
