import type { BuildOutput } from '../analysis/build-output.js'
import {
  type Base,
  type Change,
  type Diff,
  type ReadFile,
  type RecordedRun,
  unknownDiff,
} from '../change/change.js'
import { lazy } from '../util/collections.js'
import type { Log } from '../util/log.js'
import type { Api } from './api.js'
import { readCheckout } from './checkout.js'
import { readFileAt } from './contents.js'
import { compare, lazyDiff, pullRequestDiff, pushDiff } from './diffs.js'
import type { PullRequest, WorkflowEvent } from './event.js'
import { findMerge, headFilesOf } from './merge.js'
import { findRecordedRun, type Start } from './records.js'
import { isOtherCode, RemoteHead } from './remote-head.js'

/** The change that an event is about. Nothing is fetched until the pipeline asks. */
export function githubChange(
  api: Api,
  event: WorkflowEvent,
  output: BuildOutput,
  check: { name: string; sha: string },
  log: Log,
): Change {
  const { headSha, name, previousSha, queueBranch } = event
  const { repository } = output
  const checkout =
    event.isForPullRequest || name === 'workflow_run' ? readCheckout(repository.absolute()) : undefined
  const merge = findMerge(event, checkout)
  const analysedSha = merge?.sha ?? headSha
  const readerAt =
    (commit: string | undefined | (() => Promise<string | undefined>)): ReadFile =>
    async (file) => {
      const path = repository.pathOf(file)
      if (path === undefined) return 'outside'
      const ref = typeof commit === 'function' ? await commit() : commit
      if (ref === undefined) throw new Error('the base commit is not known')
      return (await readFileAt(api, ref, path)) ?? 'absent'
    }
  const { defaultBranch } = event
  const recordOn = (branch: string | undefined, start: Start): Promise<RecordedRun | string> =>
    findRecordedRun(
      api,
      { branch, defaultBranch, checkName: check.name, analysedSha, files: repository.files },
      start,
    )

  const ofPullRequest = (pull: PullRequest): Base => {
    const mergedInto = event.pullRequests.length === 1 ? merge?.baseSha : undefined
    const start = mergedInto ?? pull.baseSha
    return {
      diff: lazyDiff(api, () => pullRequestDiff(api, pull, headSha), start, headSha),
      // base.sha can lag behind its branch, and so can the merge commit of a job that is run again.
      branch: { start: readerAt(start), tip: readerAt(pull.baseBranch ?? start) },
      recordedRun: () =>
        recordOn(pull.baseBranch, { kind: mergedInto ? 'commit' : 'fork point', sha: start }),
    }
  }
  const ofCommits = (): Base => {
    const why =
      name === 'push'
        ? 'a new branch or tag has no earlier commit to compare with'
        : `a ${name} event has no diff`
    const diff = lazyDiff(
      api,
      () =>
        previousSha === undefined ? Promise.resolve(unknownDiff(why)) : pushDiff(api, previousSha, headSha),
      previousSha,
      headSha,
    )
    if (event.isForPullRequest) {
      return { diff, branch: { start: readerAt(undefined), tip: readerAt(undefined) } }
    }
    return {
      diff,
      recordedRun: () =>
        recordOn(
          event.head?.branch,
          event.trigger === 'push'
            ? { kind: 'push', sha: headSha, before: previousSha }
            : { kind: 'head', sha: headSha },
        ),
    }
  }
  // The group's own base may be the entry ahead, which this check can merge too.
  const ofMergeGroup = (into: string): Base => {
    const fromBranch = lazy(() => compare(api, into, headSha))
    const isMerged = async (): Promise<boolean> =>
      /^(?:behind|identical)$/.test((await fromBranch()).status ?? '')
    const start = async (): Promise<string | undefined> =>
      (await isMerged()) ? previousSha : (await fromBranch()).mergeBase
    const diff = async (): Promise<Diff> =>
      (await isMerged()) ? pushDiff(api, previousSha ?? into, headSha) : fromBranch()
    return {
      diff: lazyDiff(api, diff, into, headSha),
      branch: { start: readerAt(start), tip: readerAt(start) },
      recordedRun: async () => recordOn(into, { kind: 'commit', sha: await start().catch(() => undefined) }),
    }
  }

  const into = name === 'merge_group' ? (queueBranch ?? previousSha) : undefined
  const [first = into === undefined ? ofCommits() : ofMergeGroup(into), ...others] =
    event.pullRequests.map(ofPullRequest)
  const doubts = event.doubt === undefined ? [] : [event.doubt]
  const remoteHead =
    merge || !isOtherCode(event, checkout)
      ? undefined
      : {
          read: readerAt(headSha),
          files: new RemoteHead(api, event, output, doubts).filesOf(checkout, () => first.diff()),
        }
  return {
    bases: [first, ...others],
    shownOnHead: check.sha === headSha,
    headFiles: async (paths) =>
      merge
        ? headFilesOf(merge, paths, { api, headSha, repository, pullRequestDiff: () => first.diff(), log })
        : new Map(),
    ...(remoteHead && { remoteHead }),
    doubts,
  }
}
