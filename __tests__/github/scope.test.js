import { describe, expect, test } from 'vitest'
import { Refusal } from '../support/github-routes.js'
import { APP, Project, SOURCE } from '../support/project.js'
import { edited, inserted, PullRequest } from '../support/pull-request.js'
import { bug, filter, java, tag } from '../support/xml.js'

const LINES = { scope: 'changed-lines' }
const OTHER = APP.replace('App', 'Other')
const at = (...lines) => lines.map((line) => bug({ line }))
const other = (line = 5) => bug({ className: 'com.acme.Other', line })
const start = { [APP]: java(), [OTHER]: java(20) }
const EDIT = { [APP]: edited({ 50: '// edited' }) }
const manyFiles = (count, folder) =>
  Object.fromEntries(
    Array.from({ length: count }, (_, index) => [`${folder}/${index}.txt`, `${folder} ${index}`]),
  )
const simple = () => new PullRequest({ start, head: EDIT })

describe('scope', () => {
  test.each([
    ['all', [`${APP}:10`, `${APP}:50`, `${OTHER}:5`]],
    ['changed-files', [`${APP}:10`, `${APP}:50`]],
    ['changed-lines', [`${APP}:50`]],
  ])('%s', async (scope, expected) => {
    const { places, outputs, commands } = await simple().run(
      [...at(10, 50), other()],
      { scope },
      { main: Project.main },
    )
    expect(places).toEqual(expected)
    expect(outputs['out-of-scope']).toBe(`${3 - expected.length}`)
    expect(commands).toHaveLength(1)
  })

  test("any of a bug's own lines counts, in any file, and so does a deletion inside its range", async () => {
    const pull = new PullRequest({ start, head: { [APP]: edited({ 50: '// edited', 70: [] }) } })
    const also = tag('SourceLine', {
      classname: 'com.acme.App',
      sourcefile: 'App.java',
      start: 50,
      end: 50,
      role: 'SOURCE_LINE_KNOWN_NULL',
    })
    const bugs = [
      bug({ line: 10, more: also }),
      bug({ line: 11, methodLines: [5, 60] }),
      bug({ line: 65, end: 75 }),
      bug({ line: 70 }),
      bug({ className: 'com.acme.Other', line: 3, more: also }),
    ]
    expect((await pull.run(bugs, LINES)).places).toEqual([`${APP}:10`, `${APP}:65`, `${OTHER}:3`])
  })

  test('a moved file counts only by its edits, a new one whole, and a deleted one not at all', async () => {
    const added = APP.replace('App', 'New')
    const pull = new PullRequest({
      start,
      head: { [APP]: null, [`core/${APP}`]: EDIT[APP], [OTHER]: null, [added]: 'class New {}\n' },
    })
    const { places, outputs } = await pull.run(
      [...at(10, 50), other(), bug({ className: 'com.acme.New', line: 1 })],
      LINES,
    )
    expect([places, outputs.surviving]).toEqual([[`core/${APP}:50`, `${added}:1`], '2'])
  })

  test('a file moved without edits has no changed lines', async () => {
    const pull = new PullRequest({ start, head: { [APP]: null, [`core/${APP}`]: java() } })
    expect((await pull.run(at(10), LINES)).outputs.surviving).toBe('0')
  })

  test('every page of files is read', async () => {
    const { places, hub } = await new PullRequest({
      start,
      head: { ...manyFiles(230, 'docs'), ...EDIT },
    }).run([...at(50), other()], LINES)
    expect(places).toEqual([`${APP}:50`])
    expect(hub.requests.filter(({ line }) => line.endsWith('/files'))).toHaveLength(3)
  })

  test.each([
    ['merge_group', ({ headSha, startSha }) => ({ merge_group: { head_sha: headSha, base_sha: startSha } })],
    ['push', ({ startSha }) => ({ before: startSha })],
    ['pull_request_target', (pull) => ({ pull_request: pull.payload() })],
    [
      'workflow_run',
      (pull) => ({
        workflow_run: { event: 'pull_request', head_sha: pull.headSha, pull_requests: [pull.payload()] },
      }),
    ],
    [
      'workflow_run',
      ({ headSha }) => ({
        workflow_run: {
          event: 'pull_request',
          head_sha: headSha,
          head_branch: 'feature',
          head_repository: { owner: { login: 'acme' } },
          pull_requests: [],
        },
      }),
    ],
  ])('on %s (%#)', async (name, payloadOf) => {
    const pull = simple()
    const event = { name, sha: name === 'push' ? pull.headSha : pull.baseSha, payload: payloadOf(pull) }
    const { places, check } = await pull.run(at(10, 50), LINES, { event, branch: 'feature' })
    expect([places, check.head_sha]).toEqual([[`${APP}:50`], pull.headSha])
  })

  test('without permission to read the pull request, the commits are compared', async () => {
    const fault = ({ line }) =>
      line.includes('/pulls/') && new Refusal(403, 'Resource not accessible by integration')
    expect((await simple().run(at(10, 50), LINES, { fault })).places).toEqual([`${APP}:50`])
  })

  test('a newer push to the branch does not change the diff of this run', async () => {
    const pull = simple()
    const hub = await pull.github({
      pull: { ...pull.payload(), head: { sha: pull.origin.commit({ [APP]: edited({ 10: '// newer' }) }) } },
    })
    const { places } = await pull
      .checkout(at(10, 50), 'feature')
      .action(LINES, { hub, event: pull.event(), main: SOURCE })
    expect(places).toEqual([`${APP}:50`])
  })
})

describe('when it is unknown what changed, the bug is kept and the summary says why', () => {
  const push = (pull, before, name = 'push') => ({
    branch: 'feature',
    event: { name, sha: pull.headSha, payload: { before } },
  })
  test.each([
    ['does not say which lines', EDIT, at(10), () => ({ withoutPatch: /App/ })],
    [
      'gives it no line',
      { [APP]: edited({ 50: 'int size;' }) },
      [bug({ line: null, method: null, field: 'f' })],
      () => ({}),
    ],
    [
      'a changed file may hold its class',
      { [`a/${OTHER}`]: '1', [`b/${OTHER}`]: '2', [OTHER]: null },
      [other()],
      () => ({}),
    ],
    ['only the first 3,000 changed files', manyFiles(3001, 'docs'), at(10), () => ({})],
    ['only the first 300 changed files', manyFiles(301, 'docs'), at(10), (pull) => push(pull, pull.startSha)],
    ['a new branch or tag', EDIT, at(10), (pull) => push(pull, '0'.repeat(40))],
    ['moved back', EDIT, at(10), (pull) => push(pull, pull.mergeSha)],
    ['HTTP 404', EDIT, at(10), (pull) => push(pull, 'f'.repeat(40))],
    ['a schedule event has no diff', EDIT, at(10), (pull) => push(pull, undefined, 'schedule')],
    [
      'HTTP 500',
      EDIT,
      at(10),
      () => ({ fault: ({ line }) => line.startsWith('GET') && new Refusal(500, 'Oops') }),
    ],
  ])('%s', async (why, head, bugs, settingsOf) => {
    const pull = new PullRequest({ start, head })
    const { code, outputs, summary } = await pull.run(bugs, LINES, settingsOf(pull))
    expect([code, outputs.surviving]).toEqual([1, '1'])
    expect(summary).toContain(why)
  })

  test('in a submodule that changed', async () => {
    const pull = new PullRequest({ start: { 'README.md': '' }, head: {} })
    const hub = await pull.github({
      pullFiles: [{ filename: 'lib', status: 'modified', patch: '@@ -1 +1 @@\n-a\n+b' }],
    })
    const { summary } = await pull
      .checkout(at(10))
      .write({ [`lib/${APP}`]: java() })
      .action(LINES, { hub, event: pull.event(), main: SOURCE })
    expect(summary).toContain('in a submodule that changed')
  })

  test('but an unplaced bug of an untouched class is out of scope', async () => {
    expect(
      (await simple().run([bug({ className: 'com.acme.Generated' })], LINES)).outputs['out-of-scope'],
    ).toBe('1')
  })
})

describe('after the base gained 10 lines above the edit', () => {
  const later = { [APP]: edited({ 20: inserted(10, 20) }) }
  const diverged = (more) => new PullRequest({ start, head: EDIT, later: { ...later, ...more } })

  test('line 60 of the merge is in scope and is annotated at 50, and the repository is left alone', async () => {
    const pull = diverged()
    const workspace = pull.checkout(at(50, 60))
    const state = () => [
      workspace.git('count-objects', '-v'),
      workspace.git('for-each-ref'),
      workspace.git('status', '--porcelain'),
      workspace.read('.git/shallow'),
    ]
    const before = state()
    const { places, check, summary } = await workspace.action(LINES, {
      hub: await pull.github(),
      event: pull.event(),
    })
    expect([places, check.head_sha]).toEqual([[`${APP}:50`], pull.headSha])
    expect(summary).toContain(`/blob/${pull.headSha}/${APP}#L50`)
    expect(state()).toEqual(before)
  })

  test.each([
    ['the head is checked out', {}, { branch: 'feature' }, at(50, 60)],
    ['the comparison is capped', manyFiles(300, 'docs'), {}, at(50, 60)],
    [
      'the comparison fails',
      {},
      { fault: ({ line }) => line.includes('/compare/') && new Refusal(404, 'Not Found') },
      at(50, 60),
    ],
    ['the base moved the file', { [APP]: null, [`core/${APP}`]: later[APP] }, {}, at(50, 60)],
  ])('it is as right when %s', async (_, more, settings, bugs) => {
    const { places, outputs } = await diverged(more).run(bugs, LINES, settings)
    expect([places, outputs.surviving]).toEqual([[`${APP}:50`], '1'])
  })

  test('it is as right without a patch, in a file over 1 MB', async () => {
    const pull = new PullRequest({
      start: { [APP]: java(90_000) },
      head: { [APP]: edited({ 50: '// edited' }, 90_000) },
      later: { [APP]: edited({ 20: inserted(10, 20) }, 90_000) },
    })
    expect((await pull.run(at(60), {}, { withoutPatch: /App/ })).places).toEqual([`${APP}:50`])
  })

  test.each([
    ['merge', 60],
    ['feature', 50],
  ])('it is as right without git, on %s', async (branch, line) => {
    const pull = diverged()
    const workspace = pull.checkout(at(line), branch)
    expect(
      (await workspace.action(LINES, { hub: await pull.github(), event: pull.event(), env: { PATH: '' } }))
        .places,
    ).toEqual([`${APP}:50`])
  })

  test('a line or file that only the base has counts, but is not annotated on a wrong line', async () => {
    const added = APP.replace('App', 'New')
    const { places, outputs, summary } = await diverged({ [added]: 'class New {}\n' }).run(
      [...at(5, 25), bug({ className: 'com.acme.New', line: 1 })],
      {},
    )
    expect([places, outputs.surviving, outputs.unlocated]).toEqual([[`${APP}:5`], '3', '2'])
    expect(summary).toContain('comes from the base branch')
  })

  test('it is as right on the commit that squashed the pull request', async () => {
    const pull = diverged()
    pull.origin.git('switch', 'main')
    const sha = pull.origin.commit({ [APP]: edited({ 20: inserted(10, 20), 50: '// edited' }) })
    const { places } = await pull.run(at(50, 60), LINES, { branch: 'main', event: { ...pull.event(), sha } })
    expect(places).toEqual([`${APP}:50`])
  })

  test('a check on the merge commit keeps its lines', async () => {
    const pull = diverged()
    expect((await pull.run(at(50, 60), { ...LINES, sha: pull.mergeSha })).places).toEqual([`${APP}:60`])
  })
})

describe('a pull request that changes a filter', () => {
  const FILTER = 'spotbugs-exclude.xml'
  const OLD = '<Method name="old"/>'
  const bugs = [
    bug({ method: 'old' }),
    bug({ method: 'older', line: 11 }),
    bug({ type: 'DM_EXIT', line: 12 }),
  ]
  const changing = (before, head, later) => new PullRequest({ start: { ...start, ...before }, head, later })

  test('has each new or widened rule annotated with the bugs that it hides', async () => {
    const pull = changing(
      { [FILTER]: filter(OLD) },
      { [FILTER]: filter('<Method name="~old.*"/>', '<Bug code="EI"/>', '<Bug pattern="DM_EXIT"/>') },
    )
    const { code, outputs, check, summary } = await pull.run(bugs, LINES)
    expect([code, outputs['newly-suppressed'], outputs.suppressed]).toEqual([0, '2', '3'])
    expect(check.annotations).toMatchObject([
      {
        path: FILTER,
        start_line: 2,
        message: expect.stringMatching(/hides 1 bug.*\n- NP_NULL_ON_SOME_PATH at .*App.java:11$/),
      },
      { path: FILTER, start_line: 4, message: expect.stringContaining('- DM_EXIT at') },
    ])
    expect(summary).toContain('2 bugs newly suppressed by this change')
  })

  test.each([
    ['widens it', { [FILTER]: filter(OLD) }, { [FILTER]: filter('<Rank value="2"/>') }, {}, '1', '2'],
    ['adds it', {}, { [FILTER]: filter('<Rank value="2"/>') }, {}, '0', '3'],
    ['deletes it', { [FILTER]: filter(OLD) }, { [FILTER]: null }, {}, '1', '0'],
    [
      'renames it',
      { [FILTER]: filter(OLD) },
      { [FILTER]: null, 'config/spotbugs/exclude.xml': filter(OLD) },
      {},
      '1',
      '0',
    ],
    [
      'moves it out of a module',
      { [`lib/${FILTER}`]: filter(OLD) },
      { [`lib/${FILTER}`]: null, [FILTER]: filter(OLD) },
      {},
      '0',
      '1',
    ],
    [
      'narrows an include file',
      { 'in.xml': filter('<Bug code="NP,Dm"/>') },
      { 'in.xml': filter(OLD) },
      { 'include-filter': 'in.xml' },
      '0',
      '2',
    ],
  ])(
    'is checked by the base with filter-from: base when it %s',
    async (_, before, head, inputs, suppressed, newly) => {
      const { outputs } = await changing(before, head).run(bugs, { 'filter-from': 'base', ...inputs })
      expect([outputs.suppressed, outputs['newly-suppressed']]).toEqual([suppressed, newly])
    },
  )

  test("is not blamed for the base's own changes, and sees notes only on files that it touches", async () => {
    const pull = changing({ [FILTER]: filter(OLD) }, EDIT, { [FILTER]: filter('<Match><Oops/></Match>') })
    const { outputs, places, summary } = await pull.run(bugs, LINES)
    expect([outputs['newly-suppressed'], places]).toEqual(['0', []])
    expect(summary).toContain('1 filter problem')
    expect((await changing({}, { [FILTER]: filter('<Bug pattern="NP"/>') }).run([], LINES)).places).toEqual([
      `${FILTER}:2`,
    ])
  })

  test.each([
    ['base', 1, '::error::'],
    ['workspace', 0, '::warning::'],
  ])('with filter-from: %s and an unreadable base exits %i', async (from, exit, level) => {
    const fault = ({ line }) => line.includes('/contents/') && new Refusal(500, 'Oops')
    const { code, stdout } = await changing({}, { [FILTER]: filter('<Rank value="2"/>') }).run(
      bugs,
      { 'filter-from': from },
      { fault },
    )
    expect(code).toBe(exit)
    expect(stdout).toContain(`${level}The base branch's filters could not be read`)
  })
})
