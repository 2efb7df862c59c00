import { context } from '@actions/github'

export interface PullRequestPayload {
  number: number
  changed_files?: number
  head?: { sha?: string; ref?: string; repo?: { full_name?: string } | null }
  base?: { sha?: string; ref?: string; repo?: { id?: number } }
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
  /** Whether it comes from a pull request, even if that is not known. */
  isForPullRequest: boolean
  /** The commit that a merge group or a push builds on. */
  previousSha: string | undefined
  /** The branch that a merge group goes into. */
  queueBranch: string | undefined
  /** A fork's `pull_request` gets a token that cannot write, whatever the workflow asks for. */
  isReadOnlyByDesign: boolean
  isDependabot: boolean
  /** The newer head of its pull request. */
  supersededBy?: string
  /** Why its pull requests may not all be known. */
  doubt?: string
}

export function toPullRequest({ number, base, changed_files }: PullRequestPayload): PullRequest {
  return { number, baseSha: base?.sha, baseBranch: base?.ref, changedFiles: changed_files }
}

const branchOf = (ref: string | undefined): string | undefined => /^refs\/heads\/(.+)/.exec(ref ?? '')?.[1]

export function readEvent(): WorkflowEvent {
  const {
    repository,
    pull_request: own,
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
  } = process.env
  const isRunForPull = run !== undefined && (run.event?.startsWith('pull_request') ?? true)
  // The list has every open pull request from that branch, those to other repositories too.
  const listed = (isRunForPull ? (run.pull_requests ?? []) : []).filter(
    ({ head, base }) =>
      (head?.sha ?? run?.head_sha) === run?.head_sha &&
      (base?.repo?.id ?? repository?.id) === (repository?.id ?? base?.repo?.id),
  )
  const branch = own ? own.head?.ref : run ? run.head_branch : group ? undefined : branchOf(ref ?? GITHUB_REF)
  const owner = run?.head_repository?.owner?.login
  const headSlug =
    own?.head?.repo?.full_name ??
    run?.head_repository?.full_name ??
    (owner ? slug.replace(/^[^/]*/, owner) : slug)
  return {
    name,
    trigger: run?.event ?? name,
    defaultBranch: repository?.default_branch,
    slug,
    serverUrl: context.serverUrl.replace(/\/$/, ''),
    runSha,
    headSha: own?.head?.sha ?? group?.head_sha ?? run?.head_sha ?? runSha,
    runId: run?.id ?? (context.runId || undefined),
    pullRequests: (own ? [own] : listed).map(toPullRequest),
    head: branch === undefined ? undefined : { branch, slug: headSlug },
    isForPullRequest: own !== undefined || isRunForPull,
    previousSha: group?.base_sha ?? (name === 'push' && !/^0+$/.test(before ?? '0') ? before : undefined),
    queueBranch: branchOf(group?.base_ref) ?? group?.base_ref,
    isReadOnlyByDesign:
      own !== undefined && name !== 'pull_request_target' && own.head?.repo?.full_name !== slug,
    isDependabot: context.actor === 'dependabot[bot]',
  }
}
