import type { Folder } from '../workspace/folder.js'
import type { RepositoryPath } from '../workspace/paths.js'
import type { Api } from './api.js'
import { readCheckout } from './checkout.js'
import type { WorkflowEvent } from './event.js'

/** Whether the run is on a branch that is neither the default branch nor protected. */
export async function isTopicBranch(api: Api, event: WorkflowEvent): Promise<boolean> {
  const { head, defaultBranch, isProtectedBranch } = event
  if (!head || event.isForPullRequest || defaultBranch === undefined || head.branch === defaultBranch) {
    return false
  }
  if (isProtectedBranch !== undefined) return !isProtectedBranch
  const branch = await api
    .request<{ protected?: boolean }>('GET /repos/{repository}/branches/{branch}', { branch: head.branch })
    .catch(() => undefined)
  return branch?.protected !== true
}

/** The branch for which this run may record its bugs. Undefined when it checks other code than a branch's own commit. */
export function findRecordBranch(
  event: WorkflowEvent,
  checkSha: string,
  repository: Folder<RepositoryPath>,
): string | undefined {
  const { head, headSha } = event
  const isOfBranch = /^(?:push|schedule|workflow_dispatch)$/.test(event.trigger) && head?.slug === event.slug
  if (!isOfBranch || checkSha !== headSha) return undefined
  // A manual run may be told to check out anything.
  const mayBeOtherCode = event.name !== 'push' && event.name !== 'workflow_run'
  const checkout = mayBeOtherCode ? readCheckout(repository.root) : undefined
  return checkout && checkout.sha !== headSha ? undefined : head.branch
}
