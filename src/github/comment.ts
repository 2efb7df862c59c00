import type { Api } from './api.js'
import { tryCompare } from './diffs.js'
import { fetchBotLogin, fetchUserLogin, WORKFLOW_BOT } from './identity.js'

const COMMENTS = '/repos/{repository}/issues/{issue_number}/comments'
const STAMP = /^<!-- commit ([\da-f]+) run (\d*) -->$/m

interface Comment {
  id: number
  body?: string
  user: { login: string; type?: string } | null
}

interface Author {
  checkName: string
  sha: string
  runId: number | undefined
}

/**
 * Keeps one comment for each check name. Anyone can copy the marker, so the author must be us as well.
 * Returns false when a newer run has written it.
 */
export async function upsertComment(
  api: Api,
  pullNumber: number,
  author: Author,
  markdown: string,
): Promise<boolean> {
  const { checkName, sha, runId } = author
  const marker = `<!-- findbugs-filter:${Buffer.from(checkName).toString('hex').slice(0, 400)} -->`
  const body = `${marker}\n${markdown}\n<sub>For commit ${sha}</sub>\n<!-- commit ${sha} run ${runId ?? ''} -->`
  const findOurs = async (): Promise<Comment | undefined> => {
    const all = await api.list<Comment>(`GET ${COMMENTS}`, { issue_number: pullNumber }, 10_000)
    const markedComments = all.filter((comment) => comment.body?.startsWith(marker))
    const ourLogin = markedComments.length > 0 ? await fetchOwnLogin(api, markedComments) : undefined
    return markedComments.find(({ user }) => user?.login === ourLogin)
  }
  const ourComment = await findOurs()
  if (!ourComment) {
    await api.request<Comment>(`POST ${COMMENTS}`, { issue_number: pullNumber, body }, findOurs)
  } else if (await isNewer(api, ourComment, author)) return false
  else if (ourComment.body !== body) {
    await api.request('PATCH /repos/{repository}/issues/comments/{comment_id}', {
      comment_id: ourComment.id,
      body,
    })
  }
  return true
}

async function isNewer(api: Api, { body = '' }: Comment, { sha, runId }: Author): Promise<boolean> {
  const [, theirSha = sha, theirRun] = STAMP.exec(body) ?? []
  if (theirSha === sha) return false
  if (theirRun && runId !== undefined && Number(theirRun) !== runId) return Number(theirRun) > runId
  return (await tryCompare(api, sha, theirSha)).status === 'ahead'
}

async function fetchOwnLogin(api: Api, markedComments: readonly Comment[]): Promise<string> {
  const isOtherBot = ({ user }: Comment): boolean => user?.type === 'Bot' && user.login !== WORKFLOW_BOT
  return (await fetchUserLogin(api)) ?? (markedComments.some(isOtherBot) ? fetchBotLogin(api) : WORKFLOW_BOT)
}
