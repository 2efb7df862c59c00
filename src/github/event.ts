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
    head_branch?: string | null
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
  /** The run that built the reports. A later run has a higher ID. */
  runId: number | undefined
  /** There are several pull requests when they share the head commit. */
  pullRequests: readonly PullRequest[]
  /** The branch that the head is on, and the `owner/name` of its repository. */
  head?: { branch: string; slug: string }
  /** Whether the run is for a pull request, even if the event does not say which one. */
  isForPullRequest: boolean
  /** The commit that a merge group or a push builds on. */
  previousSha?: string
  /** The branch that a merge group goes into. */
  queueBranch?: string
  /** Whether the head's branch is protected. Undefined when the runner does not say, as for `workflow_run`. */
  isProtectedBranch?: boolean
  /** A fork's `pull_request` gets a token that cannot write, whatever the workflow asks for. */
  isReadOnlyByDesign: boolean
  isDependabot: boolean
  /** The newer head of its pull request. */
  supersededBy?: string
  /** Why the branch's pull requests could not be looked up. */
  warning?: string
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

const toBranchName = (ref: string | undefined): string | undefined =>
  /^refs\/heads\/(.+)/.exec(ref ?? '')?.[1]

/** A merge queue also fires `push`, on a branch that names the queue's target and its base commit. */
const QUEUE_BRANCH = /^gh-readonly-queue\/(?<target>.+)\/pr-\d+-(?<baseSha>[\da-f]+)$/

export function readEvent(): WorkflowEvent {
  const payload = context.payload as Payload
  const {
    GITHUB_EVENT_NAME: name = 'unknown',
    GITHUB_REPOSITORY: slug = '',
    GITHUB_SHA: runSha = '',
    GITHUB_REF,
    GITHUB_REF_PROTECTED,
  } = process.env
  const event: WorkflowEvent = {
    name,
    trigger: name,
    defaultBranch: payload.repository?.default_branch,
    slug,
    serverUrl: context.serverUrl.replace(/\/$/, ''),
    runSha,
    headSha: runSha,
    runId: context.runId || undefined,
    pullRequests: [],
    isForPullRequest: false,
    isReadOnlyByDesign: false,
    isDependabot: context.actor === 'dependabot[bot]',
  }
  const {
    pull_request: pull,
    merge_group: group,
    workflow_run: run,
    before = '0',
    ref = GITHUB_REF,
  } = payload

  if (pull) {
    const { sha = runSha, ref: branch, repo } = pull.head ?? {}
    return {
      ...event,
      headSha: sha,
      head: branch === undefined ? undefined : { branch, slug: repo?.full_name ?? slug },
      pullRequests: [toPullRequest(pull)],
      isForPullRequest: true,
      isReadOnlyByDesign: name !== 'pull_request_target' && repo?.full_name !== slug,
    }
  }
  if (group) {
    return {
      ...event,
      headSha: group.head_sha,
      previousSha: group.base_sha,
      queueBranch: toBranchName(group.base_ref) ?? group.base_ref,
    }
  }
  if (run) return readWorkflowRun(event, run, payload.repository?.id)

  // A push, a manual run or a scheduled run. A push that creates its branch has a `before` of zeros.
  if (name === 'push' && !/^0+$/.test(before)) event.previousSha = before
  if (GITHUB_REF_PROTECTED) event.isProtectedBranch = GITHUB_REF_PROTECTED === 'true'
  return placeOnBranch(event, toBranchName(ref), slug)
}

function readWorkflowRun(
  event: WorkflowEvent,
  run: NonNullable<Payload['workflow_run']>,
  repositoryId: number | undefined,
): WorkflowEvent {
  const {
    id = event.runId,
    event: trigger,
    head_sha: headSha,
    head_branch: branch,
    head_repository: source,
  } = run
  const owner = source?.owner?.login
  const slug = source?.full_name ?? (owner ? event.slug.replace(/^[^/]*/, owner) : event.slug)
  const forRun = { ...event, trigger: trigger ?? event.name, headSha, runId: id }
  if (trigger !== undefined && !trigger.startsWith('pull_request')) {
    return placeOnBranch(forRun, branch ?? undefined, slug)
  }

  // The list has every open pull request from that branch, those to other repositories too.
  const isOurs = ({ head, base }: PullRequestPayload): boolean => {
    const { id: targetId = repositoryId } = base?.repo ?? {}
    return (head?.sha ?? headSha) === headSha && (repositoryId === undefined || targetId === repositoryId)
  }
  const pullRequests = (run.pull_requests ?? []).filter(isOurs).map(toPullRequest)
  return { ...forRun, head: branch ? { branch, slug } : undefined, pullRequests, isForPullRequest: true }
}

/** Never for a pull request, because anyone can name its branch like a merge queue's. */
function placeOnBranch(event: WorkflowEvent, branch: string | undefined, slug: string): WorkflowEvent {
  if (branch === undefined) return event
  const queue = QUEUE_BRANCH.exec(branch)?.groups
  return queue
    ? { ...event, previousSha: queue.baseSha, queueBranch: queue.target }
    : { ...event, head: { branch, slug } }
}
