import { type Base, createUnknownDiff } from '../change/change.js'
import { WHOLE_FILE_ADDED } from '../change/edits.js'
import type { HeadFile } from '../change/head-files.js'
import { diffTexts } from '../change/text-diff.js'
import type { Log } from '../util/log.js'
import { pluralize } from '../util/text.js'
import type { Folder } from '../workspace/folder.js'
import type { RepositoryPath } from '../workspace/paths.js'
import type { Api } from './api.js'
import type { CheckedOutCommit } from './checkout.js'
import { readFilesAt } from './contents.js'
import { tryCompare } from './diffs.js'
import type { WorkflowEvent } from './event.js'

/** A commit on top of the pull request's head, whose code was analysed. */
export interface Merge {
  sha: string
  baseSha?: string
  /** Whether git confirms that it is checked out and has the head as a parent, so that comparing the two is exact. */
  isCertain: boolean
}

export function findMerge(
  { pullRequests, headSha, runSha, name }: WorkflowEvent,
  checkout: CheckedOutCommit | undefined,
): Merge | undefined {
  if (pullRequests.length === 0) return undefined
  const runsOnMerge = name !== 'pull_request_target' && name !== 'workflow_run' && runSha !== headSha
  if (checkout?.parents.includes(headSha)) {
    const { sha, parents } = checkout
    return {
      sha,
      baseSha: parents.length === 2 ? parents.find((parent) => parent !== headSha) : undefined,
      isCertain: true,
    }
  }
  return runsOnMerge && (checkout?.sha ?? runSha) === runSha ? { sha: runSha, isCertain: false } : undefined
}

interface MergeContext {
  api: Api
  headSha: string
  repository: Folder<RepositoryPath>
  base: Base
  log: Log
}

/** Learns what the base branch brought into the merge, from one comparison and, where that falls short, file by file. */
export async function findMergedFiles(
  merge: Merge,
  paths: ReadonlySet<string>,
  context: MergeContext,
): Promise<Map<string, HeadFile>> {
  const { api, headSha, repository, log } = context
  const comparison = await tryCompare(api, headSha, merge.sha)
  const fromBase = comparison.status === 'behind' ? createUnknownDiff('the head is ahead of it') : comparison

  const files = new Map<string, HeadFile>()
  const unresolvedPaths: string[] = []
  for (const path of paths) {
    const changedFile = fromBase.files.get(path)
    if (!changedFile && fromBase.incomplete === undefined) continue
    if (changedFile?.edits === WHOLE_FILE_ADDED && merge.isCertain) files.set(path, 'absent')
    else if (changedFile && !('why' in changedFile.edits) && merge.isCertain) {
      files.set(path, { path: changedFile.previousPath ?? path, edits: changedFile.edits })
    } else unresolvedPaths.push(path)
  }
  if (unresolvedPaths.length === 0) return files

  const changedByPull = (await context.base.fetchDiff()).files
  unresolvedPaths.sort((a, b) => Number(changedByPull.has(b)) - Number(changedByPull.has(a)))
  const getHeadPath = (path: string): string => fromBase.files.get(path)?.previousPath ?? path
  const { contents, whyCutShort } = await readFilesAt(api, headSha, unresolvedPaths.map(getHeadPath))
  for (const path of unresolvedPaths) {
    const headText = contents.get(getHeadPath(path))
    const edits = headText && diffTexts(headText.toString(), repository.readText(path))
    files.set(path, edits ? { path: getHeadPath(path), edits } : 'unknown')
  }
  const why = whyCutShort ?? fromBase.incomplete ?? 'they are missing there or differ too much'
  const unknownCount = unresolvedPaths.filter((path) => files.get(path) === 'unknown').length
  if (unknownCount > 0) {
    log.warn(
      `The lines of ${pluralize(unknownCount, 'file')} could not be mapped from the merge commit to the head commit (${why}), so annotations there may be off.`,
    )
  }
  return files
}
