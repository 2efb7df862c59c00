import type { Log } from '../util/log.js'
import type { Change, Diff } from '../change/change.js'
import type { Repository } from '../workspace/repository.js'
import type { Api } from './api.js'
import { readFileAt } from './contents.js'
import { eventDiff } from './diffs.js'
import type { WorkflowEvent } from './event.js'
import { findMerge, headFilesOf } from './merge.js'

/** The change that an event is about. Nothing is fetched until the pipeline asks. */
export function githubChange(
  api: Api,
  event: WorkflowEvent,
  checkSha: string,
  repository: Repository,
  log: Log,
): Change {
  const { headSha, pullRequest, name, previousSha } = event
  const merge = findMerge(event, repository, log)
  const baseSha = merge?.baseSha ?? pullRequest?.baseSha ?? (name === 'merge_group' ? previousSha : undefined)
  let pending: Promise<Diff> | undefined
  const diff = (): Promise<Diff> => (pending ??= eventDiff(api, event))
  const change: Change = {
    diff,
    shownOnHead: checkSha === headSha,
    headFiles: async (paths) =>
      merge ? headFilesOf(merge, paths, { api, headSha, repository, pullRequestDiff: diff, log }) : new Map(),
  }
  if (baseSha !== undefined) change.readBase = (path) => readFileAt(api, baseSha, path)
  else if (pullRequest ?? event.forkBranch) {
    change.readBase = () => Promise.reject(new Error('the base commit is not known'))
  }
  return change
}
