import { type Base, unknownDiff } from '../change/change.js'
import { WHOLE_FILE_ADDED } from '../change/edits.js'
import type { HeadFile } from '../change/head-files.js'
import { editsBetween } from '../change/text-diff.js'
import { messageOf } from '../util/errors.js'
import type { Log } from '../util/log.js'
import { plural } from '../util/text.js'
import type { Folder } from '../workspace/folder.js'
import type { RepositoryPath } from '../workspace/paths.js'
import type { Api } from './api.js'
import type { CheckedOutCommit } from './checkout.js'
import { MAX_FILES_FETCHED, readFileAt } from './contents.js'
import { compare } from './diffs.js'
import type { WorkflowEvent } from './event.js'

/** A commit on top of the pull request's head, whose code was analysed. */
export interface Merge {
  sha: string
  baseSha: string | undefined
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
  return runsOnMerge && (checkout?.sha ?? runSha) === runSha
    ? { sha: runSha, baseSha: undefined, isCertain: false }
    : undefined
}

interface MergeContext {
  api: Api
  headSha: string
  repository: Folder<RepositoryPath>
  base: Base
  log: Log
}

/** Learns what the base branch brought into the merge, from one comparison and, where that falls short, file by file. */
export async function headFilesOf(
  merge: Merge,
  paths: ReadonlySet<string>,
  context: MergeContext,
): Promise<Map<string, HeadFile>> {
  const { api, headSha, repository, log } = context
  const fromBase = await compare(api, headSha, merge.sha).then(
    (diff) => (diff.status === 'behind' ? unknownDiff('the head is ahead of it') : diff),
    (error: unknown) => unknownDiff(messageOf(error)),
  )
  const files = new Map<string, HeadFile>()
  const unresolved: string[] = []
  for (const path of paths) {
    const changed = fromBase.files.get(path)
    if (!changed && fromBase.incomplete === undefined) continue
    if (changed?.edits === WHOLE_FILE_ADDED && merge.isCertain) files.set(path, 'absent')
    else if (changed && !('why' in changed.edits) && merge.isCertain) {
      files.set(path, { path: changed.previousPath ?? path, edits: changed.edits })
    } else unresolved.push(path)
  }
  if (unresolved.length === 0) return files

  const changedByPull = (await context.base.diff()).files
  unresolved.sort((a, b) => Number(changedByPull.has(b)) - Number(changedByPull.has(a)))
  let why = fromBase.incomplete ?? 'they are missing there or differ too much'
  for (const path of unresolved) files.set(path, 'unknown')
  try {
    for (const path of unresolved.slice(0, MAX_FILES_FETCHED)) {
      const headPath = fromBase.files.get(path)?.previousPath ?? path
      const headText = await readFileAt(api, headSha, headPath)
      const edits = headText && editsBetween(headText.toString(), repository.readText(path))
      if (edits) files.set(path, { path: headPath, edits })
    }
  } catch (error) {
    why = messageOf(error)
  }
  const unknown = unresolved.filter((path) => files.get(path) === 'unknown').length
  if (unknown > 0) {
    log.warn(
      `The lines of ${plural(unknown, 'file')} could not be mapped from the merge commit to the head commit (${why}), so annotations there may be off.`,
    )
  }
  return files
}
