import { context } from '@actions/github'

interface PullRequestPayload {
  number: number
  changed_files?: number
  head?: { sha?: string; repo?: { full_name?: string } | null }
  base?: { sha?: string }
}

interface Payload {
  pull_request?: PullRequestPayload
  merge_group?: { head_sha: string; base_sha: string }
  workflow_run?: {
    event?: string
    head_sha: string
    head_branch?: string
    head_repository?: { owner?: { login?: string } }
    pull_requests?: PullRequestPayload[]
  }
  before?: string
}

export interface PullRequest {
  number: number
  baseSha: string | undefined
  changedFiles: number | undefined
}

/** What the workflow was started for. */
export interface WorkflowEvent {
  name: string
  /** `owner/name` */
  slug: string
  serverUrl: string
  /** GITHUB_SHA. For `pull_request`, the merge commit. */
  runSha: string
  headSha: string
  pullRequest: PullRequest | undefined
  /** `owner:branch` of a fork's pull request, which a `workflow_run` payload does not list. */
  forkBranch: string | undefined
  /** The commit that a merge group or a push builds on. */
  previousSha: string | undefined
  /** Forks and Dependabot get a token that cannot write, whatever the workflow asks for. */
  isReadOnlyByDesign: boolean
}

export function toPullRequest({ number, base, changed_files }: PullRequestPayload): PullRequest {
  return { number, baseSha: base?.sha, changedFiles: changed_files }
}

export function readEvent(): WorkflowEvent {
  const { pull_request: own, merge_group: group, workflow_run: run, before } = context.payload as Payload
  const slug = process.env.GITHUB_REPOSITORY ?? ''
  const runSha = process.env.GITHUB_SHA ?? ''
  const isRunForPull = run?.event?.startsWith('pull_request') ?? true
  const pull =
    own ??
    (isRunForPull
      ? run?.pull_requests?.find(({ head }) => (head?.sha ?? run.head_sha) === run.head_sha)
      : undefined)
  const owner = run?.head_repository?.owner?.login
  return {
    name: process.env.GITHUB_EVENT_NAME ?? 'unknown',
    slug,
    serverUrl: context.serverUrl.replace(/\/$/, ''),
    runSha,
    headSha: own?.head?.sha ?? group?.head_sha ?? run?.head_sha ?? runSha,
    pullRequest: pull && toPullRequest(pull),
    forkBranch: !pull && isRunForPull && owner && run.head_branch ? `${owner}:${run.head_branch}` : undefined,
    previousSha:
      group?.base_sha ?? (context.eventName === 'push' && !/^0+$/.test(before ?? '0') ? before : undefined),
    isReadOnlyByDesign:
      context.actor === 'dependabot[bot]' || (own !== undefined && own.head?.repo?.full_name !== slug),
  }
}
