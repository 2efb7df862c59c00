import type { BuildOutput } from '../analysis/build-output.js'
import {
  type Base,
  type Change,
  type Diff,
  type NoRecord,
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
import { findRecordBranch, isTopicBranch } from './branches.js'
import { findRecordedRun, type Start } from './records.js'
import { isOtherCode, RemoteHead } from './remote-head.js'
import { findRewrittenFiles } from './rewritten-files.js'

/** The change that an event is about. Nothing is fetched until the pipeline asks. */
export function githubChange(
  api: Api,
  event: WorkflowEvent,
  output: BuildOutput,
  check: { name: string; sha: string; usesRecords: boolean },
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
  const recordOn = (branch: string | undefined, start: Start): Promise<RecordedRun | NoRecord> => {
    const leavesRecord =
      start.kind === 'own history' && findRecordBranch(event, check.sha, repository) !== undefined
    const wanted = {
      branch,
      defaultBranch,
      checkName: check.name,
      analysedSha,
      files: repository.files,
      leavesRecord,
    }
    return findRecordedRun(api, wanted, start)
  }

  const ofPullRequest = (pull: PullRequest): Base => {
    const mergedInto = event.pullRequests.length === 1 ? merge?.baseSha : undefined
    const start = mergedInto ?? pull.baseSha
    return {
      diff: lazyDiff(api, () => pullRequestDiff(api, pull, headSha), start, headSha),
      // base.sha can lag behind its branch, and so can the merge commit of a job that is run again.
      branch: { start: readerAt(start), tip: readerAt(pull.baseBranch ?? start) },
      recordedRun: () => {
        // No run records the pull request below this one, so a stack is compared with the branch that it goes into.
        const { stackBranch } = pull
        if (stackBranch !== undefined && stackBranch !== pull.baseBranch) {
          return recordOn(stackBranch, { kind: 'fork point', sha: stackBranch })
        }
        return recordOn(pull.baseBranch, { kind: mergedInto ? 'commit' : 'fork point', sha: start })
      },
    }
  }
  const ofCommits = (): Base => {
    const why =
      name === 'push'
        ? 'a new branch or tag has no earlier commit to compare with'
        : `a ${name} event has no diff`
    // Compared with its own earlier commits, a topic branch would accept a new bug on its second push.
    const forkedFrom = lazy(async () =>
      check.usesRecords && (await isTopicBranch(api, event)) ? defaultBranch : undefined,
    )
    const fetchDiff = async (): Promise<Diff> => {
      const branch = await forkedFrom()
      if (branch !== undefined) return compare(api, branch, headSha)
      return previousSha === undefined ? unknownDiff(why) : pushDiff(api, previousSha, headSha)
    }
    const diff = lazyDiff(api, fetchDiff, previousSha, headSha)
    if (event.isForPullRequest) {
      return { diff, branch: { start: readerAt(undefined), tip: readerAt(undefined) } }
    }
    return {
      diff,
      recordedRun: async () => {
        const branch = await forkedFrom()
        if (branch !== undefined) return recordOn(branch, { kind: 'fork point', sha: branch })
        return recordOn(event.head?.branch, { kind: 'own history', sha: headSha, before: previousSha })
      },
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

  const into = queueBranch ?? (name === 'merge_group' ? previousSha : undefined)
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
    headFiles: async (paths) => {
      const context = { api, headSha, repository, pullRequestDiff: () => first.diff(), log }
      const merged = merge ? await headFilesOf(merge, paths, context) : []
      const readFromHead = (path: string): Promise<Buffer | undefined> =>
        readFileAt(api, headSha, path).catch(() => undefined)
      const rewritten = remoteHead ? [] : await findRewrittenFiles(paths, repository, merge && readFromHead)
      return new Map([...merged, ...rewritten])
    },
    ...(remoteHead && { remoteHead }),
    doubts,
  }
}
