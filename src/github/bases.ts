import {
  type Base,
  type Diff,
  type NoRecord,
  type ReadFile,
  type RecordedRun,
  createUnknownDiff,
} from '../change/change.js'
import { lazy } from '../util/collections.js'
import type { Folder } from '../workspace/folder.js'
import type { RepositoryPath } from '../workspace/paths.js'
import type { Api } from './api.js'
import { findRecordBranch, isTopicBranch } from './branches.js'
import { readFileAt } from './contents.js'
import { compare, createLazyDiff, fetchPullRequestDiff, fetchPushDiff } from './diffs.js'
import type { PullRequest, WorkflowEvent } from './event.js'
import type { Merge } from './merge.js'
import { findRecordAt, findRecordedRun, type Start } from './records.js'

/** The check run that this run will post. */
export interface CheckSettings {
  name: string
  sha: string
  /** Whether `baseline-from` is `base-run`. */
  usesRecords: boolean
}

/** Works out what each kind of event is compared with. Nothing is fetched until the pipeline asks. */
export class BaseFinder {
  constructor(
    private readonly api: Api,
    private readonly event: WorkflowEvent,
    private readonly repository: Folder<RepositoryPath>,
    private readonly check: CheckSettings,
    private readonly merge: Merge | undefined,
  ) {}

  /** There are several bases when several pull requests share the head commit. */
  findBases(): [Base, ...Base[]] {
    const { name, pullRequests, queueBranch, previousSha } = this.event
    const [first, ...others] = pullRequests.map((pull) => this.findPullRequestBases(pull))
    if (first) return [first, ...others]

    const queueTarget = queueBranch ?? (name === 'merge_group' ? previousSha : undefined)
    return [queueTarget === undefined ? this.findBranchBases() : this.findMergeQueueBases(queueTarget)]
  }

  createReader(commit: string | undefined | (() => Promise<string | undefined>)): ReadFile {
    return async (file) => {
      const path = this.repository.fromWorkspacePath(file)
      if (path === undefined) return 'outside'
      const ref = typeof commit === 'function' ? await commit() : commit
      if (ref === undefined) throw new Error('the base commit is not known')
      return (await readFileAt(this.api, ref, path)) ?? 'absent'
    }
  }

  private findPullRequestBases(pull: PullRequest): Base {
    const { api, event } = this
    const { baseBranch, stackBranch } = pull
    // base.sha can lag behind its branch, and so can the merge commit of a job that is run again.
    const mergedInto = event.pullRequests.length === 1 ? this.merge?.baseSha : undefined
    const start = mergedInto ?? pull.baseSha
    return {
      fetchDiff: createLazyDiff(
        api,
        () => fetchPullRequestDiff(api, pull, event.headSha),
        start,
        event.headSha,
      ),
      branch: { start: this.createReader(start), tip: this.createReader(baseBranch ?? start) },
      fetchRecordOfBase: () => this.fetchRecordAt(start, baseBranch),
      fetchRecordedRun: () => {
        // No run records the pull request below this one, so a stack is compared with the branch that it goes into.
        if (stackBranch !== undefined && stackBranch !== baseBranch) {
          return this.findRecord(stackBranch, { kind: 'fork point', sha: stackBranch })
        }
        return this.findRecord(baseBranch, { kind: mergedInto ? 'commit' : 'fork point', sha: start })
      },
    }
  }

  /** For a push, a manual run or a scheduled run. */
  private findBranchBases(): Base {
    const { api, event } = this
    const { name, headSha, previousSha } = event
    // Compared with its own earlier commits, a topic branch would accept a new bug on its second push.
    const findParentBranch = lazy(async () =>
      this.check.usesRecords && (await isTopicBranch(api, event)) ? event.defaultBranch : undefined,
    )
    const compareWithBase = async (): Promise<Diff> => {
      const parentBranch = await findParentBranch()
      if (parentBranch !== undefined) return compare(api, parentBranch, headSha)
      if (previousSha !== undefined) return fetchPushDiff(api, previousSha, headSha)
      if (name === 'push') {
        return createUnknownDiff('a new branch or tag has no earlier commit to compare with')
      }
      return createUnknownDiff(`a ${name} event has no diff`)
    }
    const fetchDiff = createLazyDiff(api, compareWithBase, previousSha, headSha)

    // The run is for a pull request that could not be found, so its base cannot be read.
    if (event.isForPullRequest) {
      return { fetchDiff, branch: { start: this.createReader(undefined), tip: this.createReader(undefined) } }
    }
    return {
      fetchDiff,
      fetchRecordOfBase: () => this.fetchRecordAt(previousSha, event.head?.branch),
      fetchRecordedRun: async () => {
        const parentBranch = await findParentBranch()
        if (parentBranch !== undefined) {
          return this.findRecord(parentBranch, { kind: 'fork point', sha: parentBranch })
        }
        return this.findRecord(event.head?.branch, { kind: 'own history', sha: headSha, before: previousSha })
      },
    }
  }

  /** A merge group builds on the entry ahead of it, which this check can merge too. So the target branch is its base. */
  private findMergeQueueBases(target: string): Base {
    const { api } = this
    const { headSha, previousSha } = this.event
    const compareWithTarget = lazy(() => compare(api, target, headSha))
    const isMerged = async (): Promise<boolean> =>
      /^(?:behind|identical)$/.test((await compareWithTarget()).status ?? '')
    const findStart = async (): Promise<string | undefined> =>
      (await isMerged()) ? previousSha : (await compareWithTarget()).mergeBase
    const fetchDiff = async (): Promise<Diff> =>
      (await isMerged()) ? fetchPushDiff(api, previousSha ?? target, headSha) : compareWithTarget()
    return {
      fetchDiff: createLazyDiff(api, fetchDiff, target, headSha),
      branch: { start: this.createReader(findStart), tip: this.createReader(findStart) },
      fetchRecordOfBase: async () => this.fetchRecordAt(await findStart().catch(() => undefined), target),
      fetchRecordedRun: async () =>
        this.findRecord(target, { kind: 'commit', sha: await findStart().catch(() => undefined) }),
    }
  }

  private async fetchRecordAt(
    sha: string | undefined,
    branch: string | undefined,
  ): Promise<string | undefined> {
    if (sha === undefined || branch === undefined) return undefined
    const record = await findRecordAt(this.api, sha, [branch], this.check.name).catch(() => undefined)
    return record?.text
  }

  private findRecord(branch: string | undefined, start: Start): Promise<RecordedRun | NoRecord> {
    const { event, check, repository } = this
    const search = {
      branch,
      defaultBranch: event.defaultBranch,
      checkName: check.name,
      analysedSha: this.merge?.sha ?? event.headSha,
      files: repository,
      leavesRecord:
        start.kind === 'own history' && findRecordBranch(event, check.sha, repository) !== undefined,
    }
    return findRecordedRun(this.api, search, start)
  }
}
