import { describe, expect, test } from 'vitest'
import { Refusal } from '../support/github-routes.js'
import { APP, Project, REPORT, SOURCE, startGitHub } from '../support/project.js'
import { edited, inserted, PullRequest } from '../support/pull-request.js'
import { bug, filter, java, report } from '../support/xml.js'

const LINES = { scope: 'changed-lines' }
const FILTER = 'spotbugs-exclude.xml'
const OTHER = APP.replace('App', 'Other')
const start = { [APP]: java(), [OTHER]: java(20) }
const EDIT = { [APP]: edited({ 50: '// edited' }) }
const at = (...lines) => lines.map((line) => bug({ line }))
const workflowRun = (pull, more) => ({
  name: 'workflow_run',
  sha: pull.baseSha,
  payload: {
    workflow_run: {
      event: 'pull_request',
      head_sha: pull.headSha,
      head_branch: 'feature',
      head_repository: { full_name: 'fork/shop' },
      pull_requests: [],
      ...more,
    },
  },
})
const push = (sha, before) => ({ name: 'push', sha, payload: { before, ref: 'refs/heads/feature' } })

describe('with the base checked out', () => {
  test.each(['pull_request_target', 'workflow_run'])(
    'reports built here make the analysis incomplete on %s',
    async (name) => {
      const pull = new PullRequest({ start, head: EDIT })
      const event = name === 'workflow_run' ? workflowRun(pull) : { ...pull.event(), name, sha: pull.baseSha }
      const outcome = async (branch, env) => {
        const { outputs } = await pull
          .checkout([], branch)
          .action(
            {},
            { hub: await pull.github({ pull: pull.payload('fork/shop') }), event, env, main: SOURCE },
          )
        return `${outputs.conclusion} ${outputs.incomplete}`
      }
      const withoutGit = { PATH: '' }
      expect(
        await Promise.all([
          outcome('main'),
          outcome('main', withoutGit),
          outcome('feature'),
          outcome('feature', withoutGit),
        ]),
      ).toEqual(['neutral 1', 'neutral 1', 'success 0', 'success 0'])
    },
  )

  test("downloaded reports are placed and scoped by the head's files, and its filter is reviewed but does not gate", async () => {
    const ADDED = APP.replace('App', 'Added')
    const cart = (name) => `package com.acme;\nclass Other {\n  int ${name}() {\n    return 1;\n  }\n}\n`
    const pull = new PullRequest({
      start: { [APP]: java(), [OTHER]: cart('hashCode') },
      head: {
        ...EDIT,
        [OTHER]: cart('hashcode'),
        [ADDED]: java(),
        [FILTER]: filter('<Class name="com.acme.Added"/>'),
      },
      later: { [APP]: edited({ 20: inserted(10, 20) }), [OTHER]: cart('hashCode').replace('\n', '\n\n\n') },
    })
    const bugs = [
      ...at(10, 50),
      bug({ className: 'com.acme.Added' }),
      bug({ className: 'com.acme.Other', method: 'hashcode', line: null, methodLines: [4, 4] }),
    ]
    const downloads = new Project({ 'spotbugsXml.xml': report(bugs) })
    const hub = await pull.github({ pull: pull.payload('fork/shop') })
    const inputs = { ...LINES, path: downloads.root, 'filter-from': 'base', comment: true }
    const { outputs, places, check } = await pull
      .checkout([], 'main')
      .write({ [REPORT]: null })
      .action(inputs, { hub, event: workflowRun(pull) })
    expect(places).toEqual([`${ADDED}:10`, `${APP}:50`, `${OTHER}:3`, `${FILTER}:2`])
    expect(outputs).toMatchObject({ incomplete: '0', 'out-of-scope': '1', 'newly-suppressed': '1' })
    expect([check.head_sha, hub.comments.length]).toEqual([pull.headSha, 1])
    expect(check.output.summary).toContain(`https://git.example.com/fork/shop/edit/feature/${FILTER}`)
  })
})

describe('a push', () => {
  test('to a branch with an open pull request is checked by that', async () => {
    const pull = new PullRequest({ start, head: EDIT })
    const first = pull.headSha
    pull.origin.git('switch', 'feature')
    pull.headSha = pull.origin.commit({ 'README.md': 'x' })
    const outcome = async (settings) => {
      const { outputs, hub } = await pull.run(
        at(50),
        { ...LINES, comment: true },
        { branch: 'feature', event: push(pull.headSha, first), ...settings },
      )
      return [outputs.conclusion, hub.comments.length]
    }
    const fault = ({ line }) =>
      line.endsWith('/pulls') && new Refusal(403, 'Resource not accessible by integration')
    expect(await Promise.all([outcome({}), outcome({ pulls: [] }), outcome({ fault })])).toEqual([
      ['failure', 0],
      ['success', 0],
      ['neutral', 0],
    ])
  })

  test('that is forced keeps the bugs in the files of the commits that it drops', async () => {
    const pull = new PullRequest({
      start,
      head: { 'README.md': 'x' },
      later: { [APP]: edited({ 50: '// fixed' }) },
    })
    const bugs = [...at(50), bug({ className: 'com.acme.Other' })]
    const { places, summary } = await pull.run(bugs, LINES, {
      branch: 'feature',
      event: push(pull.headSha, pull.baseSha),
      pulls: [],
    })
    expect(places).toEqual([`${APP}:50`])
    expect(summary).toContain('a force push dropped commits')
  })
})

test.each([
  ['edited', EDIT[APP], [`core/${APP}:50`]],
  ['not edited', java(), []],
])(
  'a file that is renamed, %s, and listed without a patch is compared by its content',
  async (_, text, expected) => {
    const pull = new PullRequest({ start, head: { [APP]: null, [`core/${APP}`]: text } })
    expect((await pull.run(at(10, 50), LINES, { withoutPatch: /App/ })).places).toEqual(expected)
  },
)

test('with two pull requests on one head, a bug counts against either', async () => {
  const pull = new PullRequest({ start, head: EDIT })
  pull.origin.git('switch', 'feature')
  const stacked = { ...pull.payload(), number: 8, base: { sha: pull.headSha, ref: 'part' } }
  pull.headSha = stacked.head.sha = pull.origin.commit({ [APP]: edited({ 50: '// edited', 60: '// later' }) })
  const places = async (pulls) =>
    (
      await pull.run(at(10, 50, 60), LINES, {
        branch: 'feature',
        pulls,
        event: workflowRun(pull, { pull_requests: pulls }),
      })
    ).places
  expect([await places([stacked, pull.payload()]), await places([stacked])]).toEqual([
    [`${APP}:50`, `${APP}:60`],
    [`${APP}:60`],
  ])
})

test.each([
  ['has since deleted', filter(), 1],
  ['still has', filter('<Bug code="NP"/>', '<Bug code="EI"/>'), 0],
])('filter-from: base with a stale base.sha, and a rule that the base %s', async (_, later, code) => {
  const pull = new PullRequest({
    start: { ...start, [FILTER]: filter('<Bug code="NP"/>') },
    head: EDIT,
    later: { [FILTER]: later },
  })
  pull.baseSha = pull.startSha
  expect((await pull.run(at(50), { 'filter-from': 'base' }, { branch: 'feature' })).code).toBe(code)
})

test("a fork's run that is superseded is no failure, and posts nothing", async () => {
  const pull = new PullRequest({ start, head: EDIT })
  const outcome = async (sha) => {
    const open = { ...pull.payload(), head: { ...pull.payload('fork/shop').head, sha } }
    const { code, hub } = await pull.run(
      at(50),
      { 'filter-from': 'base' },
      { branch: 'feature', event: workflowRun(pull), pull: open },
    )
    return [code, hub.checks.length]
  }
  expect([await outcome('c'.repeat(40)), await outcome(pull.headSha)]).toEqual([
    [0, 0],
    [1, 1],
  ])
})

test.each([
  ['their run IDs', (id) => ({ GITHUB_RUN_ID: `${id}` })],
  ['their commits', () => ({})],
])('the comment names its commit, and an older run leaves it, going by %s', async (_, envOf) => {
  const pull = new PullRequest({ start, head: EDIT })
  const hub = await pull.github()
  const commits = [pull.startSha, pull.headSha]
  const commentAfter = async (index) => {
    const event = {
      name: 'pull_request',
      sha: commits[index],
      payload: { pull_request: { number: 7, head: { sha: commits[index] } } },
    }
    await Project.withBugs([]).action({ comment: true }, { hub, event, env: envOf(index + 1), main: SOURCE })
    return hub.comments.map(({ body }) => commits.findIndex((sha) => body.includes(`For commit ${sha}`)))
  }
  expect([await commentAfter(0), await commentAfter(1), await commentAfter(0)]).toEqual([[0], [1], [1]])
})

test('a job that is cancelled while it posts concludes its check', async () => {
  let child
  const fault = ({ body }) => body?.output?.annotations && child.kill('SIGINT') && 'hang'
  const { check, code } = await Project.withBugs([bug()]).action(
    {},
    { hub: await startGitHub({ fault }), onStart: (started) => (child = started) },
  )
  expect([code, check.status, check.conclusion]).toEqual([1, 'completed', 'cancelled'])
})
