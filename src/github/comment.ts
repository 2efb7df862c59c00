import { type Api, isApiError } from './api.js'

const WORKFLOW_BOT = 'github-actions[bot]'
const COMMENTS = '/repos/{repository}/issues/{issue_number}/comments'

interface Comment {
  id: number
  body?: string
  user: { login: string; type?: string } | null
}

/** Keeps one comment for each check name. Anyone can copy the marker, so the author must be us as well. */
export async function upsertComment(
  api: Api,
  pullNumber: number,
  name: string,
  markdown: string,
): Promise<void> {
  const marker = `<!-- findbugs-filter:${Buffer.from(name).toString('hex').slice(0, 400)} -->`
  const body = `${marker}\n${markdown}`
  const findOurs = async (): Promise<Comment | undefined> => {
    const all = await api.list<Comment>(`GET ${COMMENTS}`, { issue_number: pullNumber }, 10_000)
    const marked = all.filter((comment) => comment.body?.startsWith(marker))
    const self = marked.length > 0 ? await ownLogin(api, marked) : undefined
    return marked.find(({ user }) => user?.login === self)
  }
  const ours = await findOurs()
  if (!ours) await api.request<Comment>(`POST ${COMMENTS}`, { issue_number: pullNumber, body }, findOurs)
  else if (ours.body !== body) {
    await api.request('PATCH /repos/{repository}/issues/comments/{comment_id}', { comment_id: ours.id, body })
  }
}

async function ownLogin(api: Api, marked: readonly Comment[]): Promise<string> {
  try {
    return (await api.request<{ login: string }>('GET /user')).login
  } catch (error) {
    // The workflow's token and an app's token have no user.
    if (!isApiError(error, 'forbidden') && !isApiError(error, 'not-found')) throw error
  }
  if (!marked.some(({ user }) => user?.type === 'Bot' && user.login !== WORKFLOW_BOT)) return WORKFLOW_BOT
  const url = process.env.GITHUB_GRAPHQL_URL ?? '/graphql'
  const reply = await api
    .request<{ data?: { viewer?: { login?: string } } }>(`POST ${url}`, { query: '{ viewer { login } }' })
    .catch(() => undefined)
  const login = reply?.data?.viewer?.login
  return login === undefined ? WORKFLOW_BOT : login.replace(/(?:\[bot\])?$/, '[bot]')
}
