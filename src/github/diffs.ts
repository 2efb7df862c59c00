import { messageOf } from '../util/errors.js'
import { formatNumber } from '../util/text.js'
import { type ChangedFile, type Diff, unknownDiff } from '../change/change.js'
import { editsOf, WHOLE_FILE_ADDED } from '../change/edits.js'
import { type Api, isApiError } from './api.js'
import type { PullRequest, WorkflowEvent } from './event.js'

const MAX_PULL_REQUEST_FILES = 3000
const MAX_COMPARE_FILES = 300

interface FileEntry {
  filename: string
  previous_filename?: string
  status: string
  changes?: number
  patch?: string
  contents_url?: string
}

function toDiff(entries: readonly FileEntry[], isCapped: boolean): Diff {
  const toFile = ({ status, patch, changes, previous_filename }: FileEntry): ChangedFile => {
    const edits = patch ? editsOf(patch) : status === 'renamed' && changes === 0 ? [] : undefined
    return {
      previousPath: status === 'renamed' ? previous_filename : undefined,
      removed: status === 'removed',
      edits: status === 'added' || status === 'copied' ? WHOLE_FILE_ADDED : edits,
    }
  }
  return {
    files: new Map(entries.map((entry) => [entry.filename, toFile(entry)])),
    incomplete: isCapped
      ? `GitHub lists only the first ${formatNumber(entries.length)} changed files`
      : undefined,
  }
}

/** What `head` changes since the last commit that it shares with `base`. */
export async function compare(api: Api, base: string, head: string): Promise<Diff> {
  const { status, files } = await api.request<{ status?: string; files?: FileEntry[] }>(
    'GET /repos/{repository}/compare/{basehead}',
    { basehead: `${base}...${head}` },
  )
  if (status === 'behind') return unknownDiff('the branch was moved back to an earlier commit')
  return files
    ? toDiff(files, files.length >= MAX_COMPARE_FILES)
    : unknownDiff('GitHub did not list the changed files')
}

async function pullRequestDiff(
  api: Api,
  { number, baseSha, changedFiles }: PullRequest,
  headSha: string,
): Promise<Diff> {
  let entries: FileEntry[]
  try {
    entries = await api.list(
      'GET /repos/{repository}/pulls/{pull_number}/files',
      { pull_number: number },
      MAX_PULL_REQUEST_FILES,
    )
  } catch (error) {
    // Comparing needs only "contents: read".
    if (isApiError(error, 'forbidden') && baseSha !== undefined) return compare(api, baseSha, headSha)
    throw error
  }
  const listedSha = /ref=([\da-f]{40,})$/.exec(
    entries.find(({ status }) => status !== 'removed')?.contents_url ?? '',
  )?.[1]
  // The list follows the branch, which may have moved since this run began.
  if (listedSha !== undefined && listedSha !== headSha && baseSha !== undefined) {
    return compare(api, baseSha, headSha)
  }
  return toDiff(entries, entries.length >= MAX_PULL_REQUEST_FILES || entries.length < (changedFiles ?? 0))
}

export async function eventDiff(
  api: Api,
  { pullRequest, previousSha, headSha, name }: WorkflowEvent,
): Promise<Diff> {
  try {
    if (pullRequest) return await pullRequestDiff(api, pullRequest, headSha)
    if (previousSha !== undefined) return await compare(api, previousSha, headSha)
    return unknownDiff(
      name === 'push'
        ? 'a new branch or tag has no earlier commit to compare with'
        : `a ${name} event has no diff`,
    )
  } catch (error) {
    const remedy = isApiError(error, 'forbidden') ? '; grant "contents: read" and "pull-requests: read"' : ''
    return unknownDiff(`the changed files could not be fetched (${messageOf(error)})${remedy}`)
  }
}
