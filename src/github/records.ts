import { createHash } from 'node:crypto'
import { type Base, unknownDiff } from '../change/change.js'
import { messageOf } from '../util/errors.js'
import type { Api } from './api.js'
import { checkRunsOf } from './check-run.js'
import { compare, lazyDiff } from './diffs.js'
import { botLogin, WORKFLOW_BOT } from './identity.js'
import { remedyForReading } from './remedies.js'

/** Each costs a request. */
const MAX_COMMITS_TRIED = 30
const COMMITS_LISTED = 100

/**
 * Where to begin. `commit`: at it. `fork point`: where the analysed commit left it. `push`: before the pushed commit.
 */
type Start =
  | { kind: 'commit' | 'fork point'; sha: string | undefined }
  | { kind: 'push'; sha: string; before: string | undefined }

interface Wanted {
  branch: string | undefined
  checkName: string
  analysedSha: string
}

/** Names the push that left it, so that a copy on another commit, branch or check is not taken for one. */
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
export async function findRecordedRun(
  api: Api,
  wanted: Wanted,
  start: Start,
): ReturnType<NonNullable<Base['recordedRun']>> {
  const { branch, analysedSha } = wanted
  if (branch === undefined || start.sha === undefined) return 'the base branch is not known'
  try {
    let tried = 0
    for await (const sha of commitsFrom(api, { ...start, sha: start.sha }, analysedSha)) {
      if (tried++ === MAX_COMMITS_TRIED) break
      const text = await recordAt(api, sha, branch, wanted.checkName)
      if (text === undefined) continue
      const comparison = await compare(api, sha, analysedSha).catch(() => undefined)
      const diff = await lazyDiff(
        api,
        () => Promise.resolve(comparison ?? unknownDiff('it could not be fetched')),
        sha,
        analysedSha,
      )()
      return {
        text,
        sha,
        diff,
        isAncestor: comparison?.status === 'ahead' || comparison?.status === 'identical',
      }
    }
    return `no push to ${branch} has left a record in its last commits; run this check on pushes to that branch too`
  } catch (error) {
    return `its record could not be fetched (${messageOf(error)})${remedyForReading(error, '"checks: read" and "contents: read"')}`
  }
}

async function* commitsFrom(
  api: Api,
  start: Start & { sha: string },
  analysedSha: string,
): AsyncIterable<string> {
  const seen = new Set(start.kind === 'push' ? [start.sha] : [])
  const unseen = (...commits: (string | undefined)[]): string[] =>
    commits.filter((sha) => sha !== undefined).filter((sha) => seen.size < seen.add(sha).size)
  // A branch that is behind its base still has the bugs that the base has fixed since.
  if (start.kind === 'fork point') {
    yield* unseen((await compare(api, start.sha, analysedSha).catch(() => undefined))?.mergeBase)
  }
  if (start.kind !== 'push') yield* unseen(start.sha)
  else if (start.before !== undefined) {
    const pushed = await compare(api, start.before, start.sha).catch(() => undefined)
    if (pushed?.status === 'ahead') yield* unseen(start.before)
  }

  const commits = await api.list<{ sha: string; parents?: { sha: string }[] }>(
    'GET /repos/{repository}/commits',
    { sha: start.sha },
    COMMITS_LISTED,
  )
  // Pushes to a branch leave their records on its first parents. The rest came in through merges.
  const firstParents = new Map(commits.map(({ sha, parents }) => [sha, parents?.[0]?.sha]))
  const line = new Set<string>()
  for (
    let sha = firstParents.get(start.sha);
    sha !== undefined && !line.has(sha);
    sha = firstParents.get(sha)
  ) {
    line.add(sha)
  }
  yield* unseen(...line, ...firstParents.keys())
}

async function recordAt(
  api: Api,
  sha: string,
  branch: string,
  checkName: string,
): Promise<string | undefined> {
  const mark = markOf(sha, branch, checkName)
  const runs = (await checkRunsOf(api, sha, checkName))
    .filter(({ output }) => output?.text?.startsWith(mark))
    .sort((a, b) => b.id - a.id)
  for (const { app, output } of runs) {
    // Any app can name a check like ours.
    const author = app?.slug === undefined ? WORKFLOW_BOT : `${app.slug}[bot]`
    if (author === WORKFLOW_BOT || author === (await botLogin(api))) {
      return output?.text?.slice(mark.length).replace(/ -->\s*$/, '')
    }
  }
  return undefined
}
