import { createHash } from 'node:crypto'
import { type Diff, type RecordedRun, unknownDiff } from '../change/change.js'
import { messageOf } from '../util/errors.js'
import { type Files, textOf } from '../workspace/files.js'
import type { Api } from './api.js'
import { checkRunsOf } from './check-run.js'
import { compare } from './diffs.js'
import { botLogin, WORKFLOW_BOT } from './identity.js'
import { remedyForReading } from './remedies.js'
import { withAllFiles } from './trees.js'

/** Each costs a request. */
const MAX_COMMITS_TRIED = 30
const COMMITS_LISTED = 100

/**
 * Where to begin. `commit`: at the base. `fork point`: where the analysed commit left the base. `push`: before the
 * pushed commit. `head`: at the analysed commit, for a run that no change started.
 */
export type Start =
  | { kind: 'commit' | 'fork point' | 'head'; sha: string | undefined }
  | { kind: 'push'; sha: string; before: string | undefined }

interface Wanted {
  /** Undefined for a tag. */
  branch: string | undefined
  defaultBranch: string | undefined
  checkName: string
  analysedSha: string
  files: Files
}

/** Names the run that left it, so that a copy on another commit, branch or check is not taken for one. */
function markOf(sha: string, branch: string, checkName: string): string {
  return `<!-- findbugs-filter record of push ${createHash('sha256')
    .update(JSON.stringify([sha, branch, checkName]))
    .digest('hex')
    .slice(0, 32)} `
}

/** A record as a check run's text, in a comment so that it is out of sight. */
export function wrapRecord(record: string, sha: string, branch: string, checkName: string): string {
  return `${markOf(sha, branch, checkName)}${record} -->`
}

/** The record of the nearest commit that has one, or a phrase for why there is none. */
export async function findRecordedRun(api: Api, wanted: Wanted, start: Start): Promise<RecordedRun | string> {
  const { branch, defaultBranch, analysedSha } = wanted
  const trusted = [...new Set([branch, defaultBranch])].filter((name) => name !== undefined)
  if (trusted.length === 0 || start.sha === undefined) return 'the base branch is not known'
  try {
    const base = await baseOf(api, start, analysedSha)
    let tried = 0
    for await (const sha of commitsFrom(api, base, start.sha)) {
      // A push that is run again must not be judged by what it left itself.
      const branches = trusted.filter(
        (name) => !(start.kind === 'push' && sha === start.sha && name === branch),
      )
      if (branches.length === 0) continue
      if (tried++ === MAX_COMMITS_TRIED) break
      const found = await recordAt(api, sha, branches, wanted.checkName)
      if (!found) continue
      const forkPoint = async (): Promise<string | undefined> =>
        found.branch === branch ? undefined : (await compare(api, found.branch, analysedSha)).mergeBase
      return await recordedRun(api, { sha, text: found.text }, base ?? (await forkPoint()) ?? sha, wanted)
    }
    return `no push to ${trusted.join(' or ')} has left a record in its last commits; run this check on pushes to that branch too`
  } catch (error) {
    return `its record could not be fetched (${messageOf(error)})${remedyForReading(error, '"checks: read" and "contents: read"')}`
  }
}

async function recordedRun(
  api: Api,
  { sha, text }: Pick<RecordedRun, 'sha' | 'text'>,
  base: string,
  { analysedSha, files }: Wanted,
): Promise<RecordedRun> {
  const between = (from: string, to: string): Promise<Diff & { status?: string | undefined }> =>
    compare(api, from, to).catch(() => unknownDiff('it could not be fetched'))
  const diff = await between(sha, analysedSha)
  return {
    text,
    sha,
    diff,
    isAncestor: diff.status === 'ahead' || diff.status === 'identical',
    wholeDiff: (isWanted) =>
      withAllFiles(api, diff, [sha, analysedSha], (path) =>
        isWanted(path) ? textOf(files, path) : undefined,
      ),
    ...(base !== sha && {
      since: {
        onBase: await withAllFiles(api, await between(sha, base), [sha, base]),
        change: async () => withAllFiles(api, await between(base, analysedSha), [base, analysedSha]),
      },
    }),
  }
}

/** The commit that the change builds on, where the event tells. */
async function baseOf(api: Api, start: Start, analysedSha: string): Promise<string | undefined> {
  if (start.kind === 'head') return undefined
  if (start.kind === 'commit') return start.sha
  const from = start.kind === 'push' ? start.before : start.sha
  const comparison =
    from === undefined ? undefined : await compare(api, from, analysedSha).catch(() => undefined)
  // A branch that is behind its base still has the bugs that the base has fixed since.
  if (start.kind === 'fork point') return comparison?.mergeBase ?? from
  return comparison?.status === 'ahead' ? from : undefined
}

async function* commitsFrom(api: Api, base: string | undefined, head: string): AsyncIterable<string> {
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
  yield* [...new Set([...line, ...firstParents.keys()])].filter((sha) => sha !== first)
}

async function recordAt(
  api: Api,
  sha: string,
  branches: readonly string[],
  checkName: string,
): Promise<{ branch: string; text: string } | undefined> {
  const runs = (await checkRunsOf(api, sha, checkName)).sort((a, b) => b.id - a.id)
  for (const branch of branches) {
    const mark = markOf(sha, branch, checkName)
    for (const { app, output } of runs) {
      if (!output?.text?.startsWith(mark)) continue
      // Any app can name a check like ours.
      const author = app?.slug === undefined ? WORKFLOW_BOT : `${app.slug}[bot]`
      if (author === WORKFLOW_BOT || author === (await botLogin(api))) {
        return { branch, text: output.text.slice(mark.length).replace(/ -->\s*$/, '') }
      }
    }
  }
  return undefined
}
