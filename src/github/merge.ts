import { createPatch } from 'diff'
import { messageOf } from '../util/errors.js'
import type { Log } from '../util/log.js'
import { plural } from '../util/text.js'
import { type Diff, type HeadFile, unknownDiff } from '../change/change.js'
import { type Edit, editsOf, WHOLE_FILE_ADDED } from '../change/edits.js'
import { git } from '../workspace/git.js'
import type { Repository } from '../workspace/repository.js'
import { statOf } from '../workspace/workspace.js'
import type { Api } from './api.js'
import { readFileAt } from './contents.js'
import { compare } from './diffs.js'
import type { WorkflowEvent } from './event.js'

/** A workflow's token has 1,000 requests an hour. */
const MAX_FILES_FETCHED = 200
const MAX_EDITED_LINES = 5000

/** A commit on top of the pull request's head, whose code was analysed. */
export interface Merge {
  sha: string
  baseSha: string | undefined
  /** Whether git confirms that it is checked out and has the head as a parent, so that comparing the two is exact. */
  isCertain: boolean
}

export function findMerge(event: WorkflowEvent, repository: Repository, log: Log): Merge | undefined {
  const { pullRequest, headSha, runSha, name } = event
  if (!pullRequest) return undefined
  const runsOnMerge = name !== 'pull_request_target' && name !== 'workflow_run' && runSha !== headSha
  const checkout = readCheckout(repository.absolute())
  if (!checkout) return runsOnMerge ? { sha: runSha, baseSha: undefined, isCertain: false } : undefined

  const { sha, parents } = checkout
  if (parents.includes(headSha)) {
    const baseSha = parents.length === 2 ? parents.find((parent) => parent !== headSha) : undefined
    return { sha, baseSha, isCertain: true }
  }
  if (runsOnMerge && sha === runSha) return { sha, baseSha: undefined, isCertain: false }
  if (sha !== headSha && name === 'pull_request_target') {
    log.warn(
      "The checkout is not this pull request's code. Unless the reports were built from its head commit, they do not judge it.",
    )
  }
  return undefined
}

function readCheckout(folder: string): { sha: string; parents: string[] } | undefined {
  if (!statOf(`${folder}/.git`)) return undefined
  try {
    // In a container job the checkout belongs to another user.
    const read = (...args: string[]): string =>
      git(folder, '-c', `safe.directory=${folder}`, ...args).toString()
    // At depth 1, only the raw commit still names its parents.
    const header = read('cat-file', 'commit', 'HEAD').split('\n\n', 1).join('')
    return { sha: read('rev-parse', 'HEAD').trim(), parents: header.match(/(?<=^parent )\w+$/gm) ?? [] }
  } catch {
    return undefined
  }
}

interface Context {
  api: Api
  headSha: string
  repository: Repository
  pullRequestDiff: () => Promise<Diff>
  log: Log
}

/** Learns what the base branch brought into the merge, from one comparison and, where that falls short, file by file. */
export async function headFilesOf(
  merge: Merge,
  paths: ReadonlySet<string>,
  context: Context,
): Promise<Map<string, HeadFile>> {
  const { api, headSha, repository, log } = context
  const fromBase = await compare(api, headSha, merge.sha).catch((error: unknown) =>
    unknownDiff(messageOf(error)),
  )
  const files = new Map<string, HeadFile>()
  const unresolved: string[] = []
  for (const path of paths) {
    const changed = fromBase.files.get(path)
    if (!changed && fromBase.incomplete === undefined) continue
    if (changed?.edits === WHOLE_FILE_ADDED && merge.isCertain) files.set(path, 'absent')
    else if (changed?.edits && merge.isCertain) {
      files.set(path, { path: changed.previousPath ?? path, edits: changed.edits })
    } else unresolved.push(path)
  }
  if (unresolved.length === 0) return files

  const own = (await context.pullRequestDiff()).files
  unresolved.sort((a, b) => Number(own.has(b)) - Number(own.has(a)))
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

function editsBetween(oldText: string, newText: string): Edit[] | undefined {
  const patch = createPatch('file', oldText, newText, '', '', {
    stripTrailingCr: true,
    maxEditLength: MAX_EDITED_LINES,
  })
  return patch === undefined ? undefined : editsOf(patch)
}
