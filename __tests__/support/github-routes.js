const REPO = '/repos/{owner}/{repo}'
const STATUSES = { A: 'added', M: 'modified', D: 'removed', R: 'renamed' }

export class Refusal extends Error {
  constructor(status, message, headers) {
    super(message)
    Object.assign(this, { status, headers })
  }
}

const NOT_FOUND = new Refusal(404, 'Not Found')
export const FORBIDDEN = new Refusal(403, 'Resource not accessible by integration')

function page(items, query) {
  const size = Math.min(100, Number(query.get('per_page') ?? 30))
  const start = (Number(query.get('page') ?? 1) - 1) * size
  return items.slice(start, start + size)
}

const COMMITS = /^[\da-f]{40}(?:$|:|\.\.\.[\da-f]{40}$)/
const answers = new WeakMap()

/** `about` names the commits. What git says of commits that are named by their hashes cannot change. */
function git(hub, command, ...about) {
  const known = answers.get(hub.origin) ?? new Map()
  const question = [command, ...about].join('\n')
  try {
    if (known.has(question)) return known.get(question)
    const answer = hub.origin.git(...command.split(' '), ...about)
    if (about.every((name) => COMMITS.test(name))) answers.set(hub.origin, known.set(question, answer))
    return answer
  } catch {
    throw NOT_FOUND
  }
}

/** The files of a three-dot comparison, as GitHub lists them. */
function changedFiles(hub, base, head) {
  const range = `${base}...${head}`
  const patches = git(hub, 'diff -M', range).split(/^(?=diff --git )/m)
  const lines = git(hub, '-c core.quotePath=false diff -M --name-status', range).split('\n').filter(Boolean)
  return lines.map((line, index) => {
    const [status, ...paths] = line.split('\t')
    const filename = paths.at(-1)
    const patch = /^@@[^]*/m.exec(patches[index])?.[0].trimEnd()
    return {
      filename,
      status: STATUSES[status[0]],
      previous_filename: paths.length > 1 ? paths[0] : undefined,
      changes: hub.withoutPatch?.test(filename) ? 0 : (patch?.match(/^[-+]/gm).length ?? 0),
      patch: hub.withoutPatch?.test(filename) ? undefined : patch,
      contents_url: `${hub.url}/contents/${filename}?ref=${head}`,
    }
  })
}

const pullsOf = (hub) => hub.pulls ?? (hub.pull ? [hub.pull] : [])

function checkReply({ annotations, ...check }, hub) {
  return {
    ...check,
    html_url: `${hub.url}/runs/${check.id}`,
    output: { ...check.output, annotations_count: annotations.length },
  }
}

function updateCheck(hub, check, { output: { annotations = [], ...output } = {}, ...fields }) {
  Object.assign(check, fields, { output: { ...check.output, ...output } })
  check.annotations.push(...annotations)
  return checkReply(check, hub)
}

function byId(items, id) {
  const item = items.find((candidate) => candidate.id === Number(id))
  if (!item) throw NOT_FOUND
  return item
}

export const ROUTES = {
  [`POST ${REPO}/check-runs`](hub, { body }) {
    if (!/^[\da-f]{40}$/.test(body.head_sha)) throw new Refusal(422, 'No commit found for SHA')
    hub.checks.push({
      id: 101 + hub.checks.length,
      annotations: [],
      app: { slug: hub.user.login.replace('[bot]', '') },
    })
    return updateCheck(hub, hub.checks.at(-1), body)
  },
  [`PATCH ${REPO}/check-runs/{check_run_id}`]: (hub, { params, body }) =>
    updateCheck(hub, byId(hub.checks, params.check_run_id), body),
  [`GET ${REPO}/check-runs/{check_run_id}`]: (hub, { params }) =>
    checkReply(byId(hub.checks, params.check_run_id), hub),
  [`GET ${REPO}/commits/{ref}/check-runs`](hub, { params, query }) {
    const runs = hub.checks.filter(
      (check) => check.head_sha === params.ref && check.name === (query.get('check_name') ?? check.name),
    )
    return { total_count: runs.length, check_runs: page(runs, query).map((check) => checkReply(check, hub)) }
  },
  [`GET ${REPO}/pulls`]: (hub, { query }) =>
    pullsOf(hub).filter(
      ({ head }) => query.get('head') === `${head.repo.full_name.split('/')[0]}:${head.ref}`,
    ),
  [`GET ${REPO}/pulls/{pull_number}/files`](hub, { params, query }) {
    const pull = pullsOf(hub).find(({ number }) => number === Number(params.pull_number))
    const files =
      hub.pullFiles ??
      (pull ? (pull.files ??= changedFiles(hub, pull.base.sha, pull.head.sha).slice(0, 3000)) : [])
    return page(files, query)
  },
  [`GET ${REPO}/branches/{branch}`]: (hub, { params }) => ({
    name: params.branch,
    protected: hub.protectedBranches?.includes(params.branch) ?? false,
  }),
  [`GET ${REPO}/commits`](hub, { query }) {
    const path = query.has('path') ? ['--', query.get('path')] : []
    const lines = git(hub, 'rev-list --parents', query.get('sha'), ...path)
      .split('\n')
      .filter(Boolean)
    const commits = lines
      .map((line) => line.split(' '))
      .map(([sha, ...parents]) => ({ sha, parents: parents.map((parentSha) => ({ sha: parentSha })) }))
    return page(commits, query)
  },
  [`GET ${REPO}/compare/{basehead}`](hub, { params }) {
    const [base, head] = params.basehead
      .split('...')
      .map((ref) => (COMMITS.test(ref) ? ref : git(hub, 'rev-parse', ref).trim()))
    const shared = git(hub, 'merge-base', base, head).trim()
    const status =
      shared === base ? (base === head ? 'identical' : 'ahead') : shared === head ? 'behind' : 'diverged'
    return { status, merge_base_commit: { sha: shared }, files: changedFiles(hub, base, head).slice(0, 300) }
  },
  [`GET ${REPO}/contents/{path}`](hub, { params, query }) {
    const sha = git(hub, 'rev-parse', `${query.get('ref')}:${params.path}`).trim()
    const content = Buffer.from(git(hub, 'cat-file blob', sha))
    return content.length > 2 ** 20
      ? { sha, encoding: 'none', content: '' }
      : { sha, encoding: 'base64', content: content.toString('base64') }
  },
  [`GET ${REPO}/git/trees/{tree_sha}`](hub, { params }) {
    const entries = [...git(hub, 'ls-tree -r -t -z', params.tree_sha).matchAll(/\d+ (\w+) (\w+)\t([^\0]+)/g)]
    return {
      truncated: hub.cutsTrees ?? false,
      tree: entries.map(([, type, sha, path]) => ({ type, sha, path })),
    }
  },
  [`GET ${REPO}/git/blobs/{file_sha}`]: (hub, { params }) => ({
    encoding: 'base64',
    content: Buffer.from(git(hub, 'cat-file blob', params.file_sha)).toString('base64'),
  }),
  [`GET ${REPO}/issues/{issue_number}/comments`]: (hub, { query }) => page(hub.comments, query),
  [`POST ${REPO}/issues/{issue_number}/comments`](hub, { body }) {
    hub.comments.push({ id: 5001 + hub.comments.length, ...body, user: hub.user })
    return hub.comments.at(-1)
  },
  // Like the real one, it lets a token with write access edit anyone's comment.
  [`PATCH ${REPO}/issues/comments/{comment_id}`]: (hub, { params, body }) =>
    Object.assign(byId(hub.comments, params.comment_id), body),
  'GET /user'(hub) {
    if (hub.user.type === 'Bot') throw FORBIDDEN
    return hub.user
  },
}
