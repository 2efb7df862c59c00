import {
  type ChangedFile,
  type Diff,
  listTouchedPaths,
  NO_PATCH,
  createUnknownDiff,
} from '../change/change.js'
import { parsePatch, WHOLE_FILE_ADDED } from '../change/edits.js'
import { diffTexts } from '../change/text-diff.js'
import { getErrorMessage } from '../util/errors.js'
import { formatNumber } from '../util/text.js'
import { type Api, isApiError } from './api.js'
import { MAX_FILES_FETCHED, readFilesAt } from './contents.js'
import type { PullRequest } from './event.js'
import { adviseOnReading } from './remedies.js'

const MAX_PULL_REQUEST_FILES = 3000
const MAX_COMPARE_FILES = 300
/** GitHub lists a pure rename and a renamed file that is too large to show alike. */
const MOVED_WITHOUT_PATCH = { why: 'its file was moved, and the diff does not say whether it was edited' }
const DROPPED = { why: 'a force push dropped commits that changed its file' }

interface FileEntry {
  filename: string
  previous_filename?: string
  status: string
  changes?: number
  patch?: string
  contents_url?: string
}

interface Comparison extends Diff {
  status: string | undefined
  mergeBase: string | undefined
}

function toDiff(entries: readonly FileEntry[], isCapped: boolean): Diff {
  const toFile = ({ status, patch, changes, previous_filename }: FileEntry): ChangedFile => {
    const whyNoPatch = status === 'renamed' && changes === 0 ? MOVED_WITHOUT_PATCH : NO_PATCH
    const edits = patch ? parsePatch(patch) : whyNoPatch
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
export async function compare(api: Api, base: string, head: string): Promise<Comparison> {
  const { status, files, merge_base_commit } = await api.request<{
    status?: string
    files?: FileEntry[]
    merge_base_commit?: { sha?: string }
  }>('GET /repos/{repository}/compare/{basehead}', { basehead: `${base}...${head}` })
  const diff = files
    ? toDiff(files, files.length >= MAX_COMPARE_FILES)
    : createUnknownDiff('GitHub did not list the changed files')
  return { ...diff, status, mergeBase: merge_base_commit?.sha }
}

/** Like `compare`, but a failure gives a diff that says why it is unknown. */
export function tryCompare(api: Api, base: string, head: string): Promise<Diff & Partial<Comparison>> {
  return compare(api, base, head).catch((error: unknown) => createUnknownDiff(getErrorMessage(error)))
}

/** From one commit of a branch to the next, with what a force push dropped in between. */
export async function fetchPushDiff(api: Api, before: string, head: string): Promise<Diff> {
  const pushedCommits = await compare(api, before, head)
  if (pushedCommits.status === 'behind') {
    return createUnknownDiff('the branch was moved back to an earlier commit')
  }
  if (pushedCommits.status !== 'diverged') return pushedCommits
  const droppedCommits = await compare(api, head, before)
  const files = new Map(pushedCommits.files)
  for (const path of listTouchedPaths(droppedCommits)) {
    if (!files.get(path)?.removed) {
      files.set(path, { previousPath: files.get(path)?.previousPath, removed: false, edits: DROPPED })
    }
  }
  return { files, incomplete: pushedCommits.incomplete ?? droppedCommits.incomplete }
}

export async function fetchPullRequestDiff(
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

/** A diff that is fetched once and never fails. Moved files that matter are compared by their content. */
export function createLazyDiff(
  api: Api,
  fetch: () => Promise<Diff>,
  baseSha: string | undefined,
  headSha: string,
): (paths?: ReadonlySet<string>) => Promise<Diff> {
  let pending: Promise<Diff & { files: Map<string, ChangedFile> }> | undefined
  const settledPaths = new Set<string>()
  return async (paths = new Set()) => {
    const diff = await (pending ??= fetch()
      .catch((error: unknown) =>
        createUnknownDiff(
          `the changed files could not be fetched (${getErrorMessage(error)})${adviseOnReading(error)}`,
        ),
      )
      .then(({ files, incomplete }) => ({ files: new Map(files), incomplete })))
    if (baseSha === undefined) return diff
    // Each moved file costs two requests.
    const movedFiles = [...paths]
      .filter((path) => diff.files.get(path)?.edits === MOVED_WITHOUT_PATCH && !settledPaths.has(path))
      .slice(0, MAX_FILES_FETCHED / 2 - settledPaths.size)
      .map((path) => ({ path, previousPath: diff.files.get(path)?.previousPath ?? path }))
    for (const { path } of movedFiles) settledPaths.add(path)
    const before = await readFilesAt(
      api,
      baseSha,
      movedFiles.map(({ previousPath }) => previousPath),
    )
    const after = await readFilesAt(
      api,
      headSha,
      movedFiles.map(({ path }) => path),
    )
    for (const { path, previousPath } of movedFiles) {
      const [oldContent, content] = [before.contents.get(previousPath), after.contents.get(path)]
      const edits = oldContent && content && diffTexts(oldContent.toString(), content.toString())
      if (edits) diff.files.set(path, { previousPath, removed: false, edits })
    }
    return diff
  }
}
