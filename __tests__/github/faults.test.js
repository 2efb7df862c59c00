import { once } from 'node:events'
import { createServer } from 'node:http'
import { connect } from 'node:net'
import { describe, expect, onTestFinished, test } from 'vitest'
import { Refusal } from '../support/github-routes.js'
import { APP, Project, SOURCE, startGitHub } from '../support/project.js'
import { edited, inserted, PullRequest } from '../support/pull-request.js'
import { bug, filter, java } from '../support/xml.js'

const many = (count, more) => Array.from({ length: count }, (_, index) => bug({ line: index + 1, ...more }))
const fromFork = {
  name: 'pull_request',
  sha: 'b'.repeat(40),
  payload: { pull_request: { number: 7, head: { sha: 'b'.repeat(40), repo: { full_name: 'fork/shop' } } } },
}

const FAULTS = {
  drop: 'drop',
  lose: 'lose',
  cut: 'cut',
  hang: 'hang',
  'late-502': 'late-502',
  503: new Refusal(503, 'Unavailable'),
  'rate limit': new Refusal(403, 'You have exceeded a secondary rate limit', { 'retry-after': '0' }),
}

test('with any fault at each write and some reads, nothing is lost or doubled', async () => {
  const pull = new PullRequest({
    start: { [APP]: java(), 'spotbugs-exclude.xml': filter('<Bug code="EI"/>') },
    head: { [APP]: edited({ 50: '// edited' }), 'spotbugs-exclude.xml': filter('<Bug code="Dm"/>') },
    later: { [APP]: edited({ 20: inserted(10, 20) }) },
  })
  const bugs = [
    ...Array.from({ length: 70 }, (_, index) => bug({ line: 60, method: `m${index}` })),
    bug(),
    bug({ type: 'DM_EXIT' }),
  ]
  const workspace = pull.checkout(bugs)
  const outcome = async (name, index) => {
    const fault = name && ((request) => request.index === index && FAULTS[name])
    const env = name === 'hang' ? { FINDBUGS_FILTER_TIMEOUT_MS: '1000' } : {}
    const { code, outputs, hub } = await workspace.action(
      { scope: 'changed-lines', comment: true },
      {
        hub: await pull.github({ fault }),
        event: pull.event(),
        env,
        main: name && name !== 'hang' ? SOURCE : undefined,
      },
    )
    const checks = hub.checks.map(({ status, conclusion, annotations }) => ({
      status,
      conclusion,
      annotations,
    }))
    return {
      hub,
      seen: {
        code,
        outputs: { ...outputs, 'check-run-url': '' },
        checks,
        comments: hub.comments.map(({ body }) => body),
      },
    }
  }

  const { hub, seen } = await outcome()
  expect(seen.outputs).toMatchObject({ surviving: '70', 'out-of-scope': '1', 'newly-suppressed': '1' })
  expect([hub.requests.length, seen.checks[0].annotations.length]).toEqual([10, 71])
  const tryFault = async (name, turn) => {
    // Reads are all repeated alike, so the faults share them out.
    const tried = hub.requests.filter(
      ({ index, line }) => !line.startsWith('GET') || (index + turn) % 4 === 0,
    )
    for (const { index, line } of tried) {
      expect((await outcome(name, index)).seen, `${name} at ${line}`).toEqual(seen)
    }
  }
  const tryOthers = async () => {
    for (const [turn, name] of Object.keys(FAULTS).entries()) if (name !== 'hang') await tryFault(name, turn)
  }
  // Runs that hang mostly wait.
  await Promise.all([tryFault('hang', 0), tryOthers()])
})

test('a rate limit is waited out as retry-after or x-ratelimit-reset says', async () => {
  const refusals = [
    () => new Refusal(429, 'Slow down', { 'retry-after': '2' }),
    () =>
      new Refusal(403, 'API rate limit exceeded', {
        'x-ratelimit-remaining': '0',
        'x-ratelimit-reset': `${Math.ceil(Date.now() / 1000) + 2}`,
      }),
  ]
  const runs = refusals.map(async (refusal) =>
    Project.withBugs([bug()]).action(
      {},
      { hub: await startGitHub({ fault: ({ index }) => index === 0 && refusal() }) },
    ),
  )
  for (const { hub, check, stdout } of await Promise.all(runs)) {
    expect(hub.requests[1].at - hub.requests[0].at).toBeGreaterThanOrEqual(1900)
    expect(check.conclusion).toBe('failure')
    expect(stdout).not.toContain('checks: write')
  }
})

describe('when publishing fails for good', () => {
  test.each([
    ['every request fails', () => new Refusal(500, 'Oops'), 5],
    [
      'the rate limit lasts too long',
      () => new Refusal(403, 'API rate limit exceeded', { 'retry-after': '3600' }),
      1,
    ],
  ])(
    'because %s, the findings reach the log and summary, and the gate decides',
    async (_, fault, requests) => {
      for (const [inputs, exit] of [
        [{}, 1],
        [{ 'max-bugs': 1 }, 0],
      ]) {
        const { code, hub, stdout, summary, outputs } = await Project.withBugs([bug()]).action(inputs, {
          hub: await startGitHub({ fault }),
        })
        expect([code, outputs.surviving, hub.requests.length]).toEqual([exit, '1', requests])
        expect(stdout).toContain(`file=${APP},line=10::`)
        expect(summary).toMatch(/could not be created[^]*App.java:10/)
      }
    },
  )

  test('half way, the check is still concluded and the rest go to the log', async () => {
    const fault = ({ index, body }) => index > 1 && body?.output?.annotations && new Refusal(500, 'Oops')
    const { check, commands } = await Project.withBugs(many(55)).action(
      {},
      { hub: await startGitHub({ fault }) },
    )
    expect([check.conclusion, check.annotations.length]).toEqual(['failure', 50])
    expect(check.output.summary).toContain('Not all annotations could be posted')
    expect(commands.flatMap((line) => /,line=(\d+)/.exec(line)?.[1] ?? [])).toEqual([
      '51',
      '52',
      '53',
      '54',
      '55',
    ])
  })
})

describe('with a read-only token', () => {
  const run = async (bugs, inputs, event = fromFork, env) =>
    Project.withBugs(bugs).action(inputs, { hub: await startGitHub({ readOnly: true }), event, env })

  test("a fork gets the worst annotations within the runner's caps, one explanation, and the same gate", async () => {
    const bugs = [
      ...many(30, { rank: 4 }),
      bug({ line: 99, rank: 1 }),
      ...many(30, { priority: 1, rank: 15 }),
      ...many(30, { rank: 18 }),
    ]
    const { code, commands, outputs, summary, stdout, hub } = await run(bugs, {
      'fail-rank': 4,
      comment: true,
    })
    const levels = commands.map((line) => /^::(\w+)/.exec(line)[1])
    expect(
      ['error', 'warning', 'notice'].map((level) => levels.filter((other) => other === level).length),
    ).toEqual([10, 10, 10])
    expect(commands.find((line) => line.startsWith('::error'))).toContain('line=99')
    expect(stdout.match(/read-only token/g)).toHaveLength(1)
    expect([code, outputs.blocking, outputs.conclusion, outputs['check-run-id']]).toEqual([
      1,
      '31',
      'failure',
      undefined,
    ])
    expect(summary).toContain('62 annotations could not be shown')
    expect(hub.requests.filter(({ line }) => line.endsWith('/check-runs'))).toHaveLength(1)
  })

  test('a clean fork passes without a warning', async () => {
    const { code, outputs, commands } = await run([], {})
    expect([code, outputs.conclusion, commands]).toEqual([
      0,
      'success',
      [expect.stringMatching(/^::notice::/)],
    ])
  })

  test.each([
    ['Dependabot', {}, {}, { GITHUB_ACTOR: 'dependabot[bot]' }, /checks: write.*Dependabot's token follows/],
    ['pull_request_target', {}, { ...fromFork, name: 'pull_request_target' }, {}, /add "checks: write"/],
    ['a token that is not valid', { token: 'expired' }, fromFork, {}, /HTTP 401.*token is not valid/],
  ])('%s gets its own remedy', async (_, inputs, event, env, remedy) => {
    const { code, commands } = await run([], inputs, event, env)
    expect([code, commands]).toEqual([0, [expect.stringMatching(remedy)]])
  })

  test('a personal token is told that no permission helps', async () => {
    const fault = () => new Refusal(403, 'You must authenticate via a GitHub App.')
    const { commands } = await Project.withBugs([]).action({}, { hub: await startGitHub({ fault }) })
    expect(commands).toEqual([
      expect.stringMatching(/^(?!.*checks: write).*a personal token cannot create check runs/),
    ])
  })

  test('a workflow that lacks the permission is told which', async () => {
    const { commands } = await run([bug()], { annotate: 'check-run' }, {})
    expect(commands).toEqual([
      expect.stringMatching(/^::warning::.*checks: write/),
      expect.stringMatching(/^::error::Failed/),
    ])
  })
})

test("Enterprise Server's path and the runner's proxy are honoured", async () => {
  const hub = await startGitHub({ prefix: '/api/v3' })
  let tunnels = 0
  const proxy = createServer().on('connect', (_request, socket) => {
    tunnels++
    const upstream = connect(hub.port, '127.0.0.1', () => socket.write('HTTP/1.1 200 OK\r\n\r\n'))
    socket
      .on('error', () => upstream.destroy())
      .pipe(upstream)
      .on('error', () => socket.destroy())
      .pipe(socket)
  })
  await once(proxy.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => proxy.close())
  // The toolkit skips the proxy for 127.0.0.1, but not for this spelling of it.
  const env = {
    GITHUB_API_URL: hub.url.replace('127.0.0.1', '[::ffff:7f00:1]'),
    http_proxy: `http://127.0.0.1:${proxy.address().port}`,
  }
  const { places } = await Project.withBugs([bug()]).action({}, { hub, env })
  expect(places).toEqual([`${APP}:10`])
  expect(tunnels).toBeGreaterThan(0)
})

test('the redirects of a renamed repository are followed, and packed replies are read', async () => {
  const hub = await startGitHub({ isPacking: true })
  hub.fault = ({ line }) =>
    line.includes('/acme/old/')
      ? new Refusal(307, 'Moved', {
          location: line.replace(/^\w+ \/repos\/acme\/old/, `${hub.url}/repos/acme/shop`),
        })
      : undefined
  const env = { GITHUB_REPOSITORY: 'acme/old' }
  const { places, check } = await Project.withBugs([bug()]).action({}, { hub, env })
  expect([places, check.conclusion]).toEqual([[`${APP}:10`], 'failure'])
  expect(hub.requests).toHaveLength(6)
})

describe('the comment', () => {
  test.each([
    { login: 'github-actions[bot]', type: 'Bot' },
    { login: 'our-app[bot]', type: 'Bot' },
    { login: 'maintainer', type: 'User' },
  ])("of $login is kept current, and nobody else's is edited", async (user) => {
    const hub = await startGitHub({ user })
    const comment = (bugs, name) =>
      Project.withBugs(bugs).action({ comment: true, name }, { hub, event: fromFork })
    await comment([bug()], 'SpotBugs')
    const [ours] = hub.comments
    const copies = Array.from({ length: 120 }, (_, id) => ({
      id,
      body: ours.body,
      user: id % 2 ? { login: 'visitor', type: 'User' } : { login: 'other[bot]', type: 'Bot' },
    }))
    hub.comments.unshift(...structuredClone(copies))

    await comment([], 'SpotBugs')
    await comment([bug()], 'Other check')
    expect(hub.comments.slice(0, 120)).toEqual(copies)
    expect(hub.comments.slice(120).map(({ body }) => /## .*/.exec(body)[0])).toEqual([
      '## ✅ SpotBugs · Passed: no bugs found',
      '## ❌ Other check · Failed: 1 blocking bug',
    ])
  })

  test('is not posted outside a pull request', async () => {
    expect((await Project.withBugs([bug()]).action({ comment: true })).hub.comments).toEqual([])
  })
})
