import { context } from '@actions/github'

export interface PullRequestPayload {
  number: number
  changed_files?: number
  head?: { sha?: string; ref?: string; repo?: { full_name?: string } | null }
  base?: { sha?: string; ref?: string; repo?: { id?: number } }
  stack?: { base?: { ref?: string } } | null
}

interface Payload {
  repository?: { id?: number; default_branch?: string }
  pull_request?: PullRequestPayload
  merge_group?: { head_sha: string; base_sha: string; base_ref?: string }
  workflow_run?: {
    id?: number
    event?: string
    head_sha: string
    head_branch?: string
    head_repository?: { full_name?: string; owner?: { login?: string } }
    pull_requests?: PullRequestPayload[]
  }
  before?: string
  ref?: string
}

export interface PullRequest {
  number: number
  baseSha: string | undefined
  baseBranch: string | undefined
  changedFiles: number | undefined
  /** For a stacked pull request, the branch that the whole stack goes into. */
  stackBranch: string | undefined
}

/** What the workflow was started for. */
export interface WorkflowEvent {
  name: string
  /** The event that started the build: for `workflow_run`, that of the other workflow. */
  trigger: string
  defaultBranch: string | undefined
  /** `owner/name` */
  slug: string
  serverUrl: string
  /** GITHUB_SHA. For `pull_request`, the merge commit. */
  runSha: string
  headSha: string
  /** The run that built the reports. A later run has a higher one. */
  runId: number | undefined
  /** Several when they share the head. */
  pullRequests: readonly PullRequest[]
  /** The branch that the head is on, and the `owner/name` of its repository. */
  head: { branch: string; slug: string } | undefined
  /** Whether the run is for a pull request, even if the event does not say which one. */
  isForPullRequest: boolean
  /** The commit that a merge group or a push builds on. */
  previousSha: string | undefined
  /** The branch that a merge group goes into. */
  queueBranch: string | undefined
  /** Whether the head's branch is protected. Undefined when the runner does not say. */
  isProtectedBranch: boolean | undefined
  /** A fork's `pull_request` gets a token that cannot write, whatever the workflow asks for. */
  isReadOnlyByDesign: boolean
  isDependabot: boolean
  /** The newer head of its pull request. */
  supersededBy?: string
  /** Why the branch's pull requests could not be looked up. */
  doubt?: string
}

export function toPullRequest({ number, base, changed_files, stack }: PullRequestPayload): PullRequest {
  return {
    number,
    baseSha: base?.sha,
    baseBranch: base?.ref,
    changedFiles: changed_files,
    stackBranch: stack?.base?.ref,
  }
}

const branchOf = (ref: string | undefined): string | undefined => /^refs\/heads\/(.+)/.exec(ref ?? '')?.[1]

/** A merge queue also fires `push`, on a branch that names the queue's target and its base commit. */
const QUEUE_BRANCH = /^gh-readonly-queue\/(?<target>.+)\/pr-\d+-(?<baseSha>[\da-f]+)$/

export function readEvent(): WorkflowEvent {
  const {
    repository,
    pull_request: pull,
    merge_group: group,
    workflow_run: run,
    before,
    ref,
  } = context.payload as Payload
  const {
    GITHUB_EVENT_NAME: name = 'unknown',
    GITHUB_REPOSITORY: slug = '',
    GITHUB_SHA: runSha = '',
    GITHUB_REF,
    GITHUB_REF_PROTECTED,
  } = process.env
  const isRunForPull = run !== undefined && (run.event?.startsWith('pull_request') ?? true)
  // The list has every open pull request from that branch, those to other repositories too.
  const listed = (isRunForPull ? (run.pull_requests ?? []) : []).filter(
    ({ head, base }) =>
      (head?.sha ?? run?.head_sha) === run?.head_sha &&
      (base?.repo?.id ?? repository?.id) === (repository?.id ?? base?.repo?.id),
  )
  const headBranch = pull
    ? pull.head?.ref
    : (run?.head_branch ?? (run ? undefined : branchOf(ref ?? GITHUB_REF)))
  // Anyone can give a pull request's branch such a name.
  const queue = pull || isRunForPull ? undefined : QUEUE_BRANCH.exec(headBranch ?? '')?.groups
  const branch = group || queue ? undefined : headBranch
  const beforePush = name === 'push' && !/^0+$/.test(before ?? '0') ? before : undefined
  const owner = run?.head_repository?.owner?.login
  const headSlug =
    pull?.head?.repo?.full_name ??
    run?.head_repository?.full_name ??
    (owner ? slug.replace(/^[^/]*/, owner) : slug)
  return {
    name,
    trigger: run?.event ?? name,
    defaultBranch: repository?.default_branch,
    slug,
    serverUrl: context.serverUrl.replace(/\/$/, ''),
    runSha,
    headSha: pull?.head?.sha ?? group?.head_sha ?? run?.head_sha ?? runSha,
    runId: run?.id ?? (context.runId || undefined),
    pullRequests: (pull ? [pull] : listed).map(toPullRequest),
    head: branch === undefined ? undefined : { branch, slug: headSlug },
    isForPullRequest: pull !== undefined || isRunForPull,
    previousSha: group?.base_sha ?? queue?.baseSha ?? beforePush,
    queueBranch: branchOf(group?.base_ref) ?? group?.base_ref ?? queue?.target,
    // For `workflow_run`, the variable is about the default branch.
    isProtectedBranch: run || !GITHUB_REF_PROTECTED ? undefined : GITHUB_REF_PROTECTED === 'true',
    isReadOnlyByDesign:
      pull !== undefined && name !== 'pull_request_target' && pull.head?.repo?.full_name !== slug,
    isDependabot: context.actor === 'dependabot[bot]',
  }
}
