import { createHash } from 'node:crypto'
import { type NoRecord, type RecordedRun } from '../change/change.js'
import { isDefined, unique } from '../util/collections.js'
import { getErrorMessage } from '../util/errors.js'
import type { Folder } from '../workspace/folder.js'
import type { RepositoryPath } from '../workspace/paths.js'
import type { Api } from './api.js'
import { listCheckRuns } from './check-run.js'
import { compare, tryCompare } from './diffs.js'
import { fetchBotLogin, WORKFLOW_BOT } from './identity.js'
import { adviseOnReading } from './remedies.js'
import { completeDiff } from './trees.js'

/** Each commit costs one request. */
const MAX_COMMITS_TRIED = 30
const COMMITS_LISTED = 100

/** Where the search for a record begins. */
export type Start =
  /** The change builds on exactly this commit, as a merge commit does on its first parent. */
  | { kind: 'commit'; sha: string | undefined }
  /** The change left this commit or branch at some point, as a topic branch does. */
  | { kind: 'fork point'; sha: string | undefined }
  /** A long-lived branch is compared with its own earlier commits. `before` is known for a push. */
  | { kind: 'own history'; sha: string; before: string | undefined }

interface Wanted {
  /** Undefined for a tag. */
  branch: string | undefined
  defaultBranch: string | undefined
  checkName: string
  analysedSha: string
  files: Folder<RepositoryPath>
  /** Whether this run leaves a record on `branch` itself. */
  leavesRecord: boolean
}

/** Names the run that left it, so that a copy on another commit, branch or check is not taken for one. */
function createRecordMarker(sha: string, branch: string, checkName: string): string {
  return `<!-- findbugs-filter record of push ${createHash('sha256')
    .update(JSON.stringify([sha, branch, checkName]))
    .digest('hex')
    .slice(0, 32)} `
}

/** A record as a check run's text, in a comment so that it is out of sight. */
export function wrapRecord(record: string, sha: string, branch: string, checkName: string): string {
  return `${createRecordMarker(sha, branch, checkName)}${record} -->`
}

/** The record of the nearest commit that has one. */
export async function findRecordedRun(
  api: Api,
  wanted: Wanted,
  start: Start,
): Promise<RecordedRun | NoRecord> {
  const { branch, defaultBranch, analysedSha } = wanted
  const trustedBranches = unique([branch, defaultBranch]).filter(isDefined)
  if (trustedBranches.length === 0 || start.sha === undefined) return { why: 'the base branch is not known' }
  try {
    const base = await findCommitToStartFrom(api, start, analysedSha)
    // The record of the analysed commit holds every bug of this run, so a red run would turn green when run again.
    const found = await findNearestRecord(
      api,
      listCommitsFrom(api, base, start.sha),
      trustedBranches,
      wanted.checkName,
      analysedSha,
    )
    if (found) {
      const { sha } = found
      const findForkPoint = async (): Promise<string | undefined> =>
        found.branch === branch ? undefined : (await compare(api, found.branch, analysedSha)).mergeBase
      const baseSha = base ?? (await findForkPoint()) ?? sha
      // A new branch or tag can point at a commit of the base branch. That commit's own edits are still the change.
      return await fetchRunWithDiff(api, found, baseSha === analysedSha ? sha : baseSha, wanted)
    }
    if (wanted.leavesRecord) {
      return { why: `this is the first run on ${trustedBranches[0] ?? ''}`, isFirstRun: true }
    }
    return {
      why: `no recent run on ${trustedBranches.join(' or ')} has recorded its bugs (run this check on pushes to that branch too)`,
    }
  } catch (error) {
    const remedy = adviseOnReading(error, '"checks: read" and "contents: read"')
    return { why: `the base branch's record could not be fetched (${getErrorMessage(error)})${remedy}` }
  }
}

async function fetchRunWithDiff(
  api: Api,
  { sha, text }: Pick<RecordedRun, 'sha' | 'text'>,
  base: string,
  { analysedSha, files }: Wanted,
): Promise<RecordedRun> {
  const diff = await tryCompare(api, sha, analysedSha)
  return {
    text,
    sha,
    diff,
    isAncestor: diff.status === 'ahead' || diff.status === 'identical',
    fetchWholeDiff: (isWanted) =>
      completeDiff(api, diff, [sha, analysedSha], (path) =>
        isWanted(path) ? files.readText(path) : undefined,
      ),
    ...(base !== sha && {
      since: {
        onBase: await completeDiff(api, await tryCompare(api, sha, base), [sha, base]),
        change: async () => completeDiff(api, await tryCompare(api, base, analysedSha), [base, analysedSha]),
      },
    }),
  }
}

/** The commit that the change builds on, if the event names one. */
async function findCommitToStartFrom(
  api: Api,
  start: Start,
  analysedSha: string,
): Promise<string | undefined> {
  if (start.kind === 'commit') return start.sha
  const from = start.kind === 'own history' ? start.before : start.sha
  if (from === undefined) return undefined

  const comparison = await tryCompare(api, from, analysedSha)
  // A branch that is behind its base still has the bugs that the base has fixed since.
  if (start.kind === 'fork point') return comparison.mergeBase ?? from
  return comparison.status === 'ahead' ? from : undefined
}

async function* listCommitsFrom(api: Api, base: string | undefined, head: string): AsyncIterable<string> {
  const first = base ?? head
  yield first
  const commits = await api.list<{ sha: string; parents?: { sha: string }[] }>(
    'GET /repos/{repository}/commits',
    { sha: first },
    COMMITS_LISTED,
  )
  // Pushes to a branch leave their records on its first parents. The rest came in through merges.
  const firstParents = new Map(commits.map(({ sha, parents }) => [sha, parents?.[0]?.sha]))
  const line = new Set<string>()
  for (let sha = firstParents.get(first); sha !== undefined && !line.has(sha); sha = firstParents.get(sha)) {
    line.add(sha)
  }
  yield* unique([...line, ...firstParents.keys()]).filter((sha) => sha !== first)
}

interface FoundRecord {
  sha: string
  branch: string
  text: string
}

/** The record of the first of these commits that has one. */
export async function findNearestRecord(
  api: Api,
  commits: AsyncIterable<string> | Iterable<string>,
  branches: readonly string[],
  checkName: string,
  ignoredSha?: string,
): Promise<FoundRecord | undefined> {
  let triedCount = 0
  for await (const sha of commits) {
    if (sha === ignoredSha) continue
    const found = await findRecordAt(api, sha, branches, checkName)
    if (found || ++triedCount === MAX_COMMITS_TRIED) return found
  }
  return undefined
}

export async function findRecordAt(
  api: Api,
  sha: string,
  branches: readonly string[],
  checkName: string,
): Promise<FoundRecord | undefined> {
  const runs = (await listCheckRuns(api, sha, checkName)).sort((a, b) => b.id - a.id)
  for (const branch of branches) {
    const marker = createRecordMarker(sha, branch, checkName)
    for (const { app, output } of runs) {
      if (!output?.text?.startsWith(marker)) continue
      // Any app can name a check like ours.
      const author = app?.slug === undefined ? WORKFLOW_BOT : `${app.slug}[bot]`
      if (author === WORKFLOW_BOT || author === (await fetchBotLogin(api))) {
        return { sha, branch, text: output.text.slice(marker.length).replace(/ -->\s*$/, '') }
      }
    }
  }
  return undefined
}
