import { ApiError } from './api.js'
import type { WorkflowEvent } from './event.js'

const BAD_TOKEN =
  "the token is not valid, as it is mistyped, expired or revoked; leave token out to use the workflow's own"

/** A clause to append to a failure to read. */
export function adviseOnReading(
  error: unknown,
  permissions = '"contents: read" and "pull-requests: read"',
): string {
  if (!(error instanceof ApiError) || error.kind !== 'forbidden') return ''
  return `; ${error.status === 401 ? BAD_TOKEN : `grant ${permissions}`}`
}

/** A clause that says how to get the right to write. */
export function adviseOnWriting(
  error: unknown,
  permission: 'checks' | 'pull-requests',
  event: WorkflowEvent,
  token = '',
): string {
  const { status, message } = error instanceof ApiError ? error : { status: undefined, message: '' }
  if (status === 401) return BAD_TOKEN
  const isPersonal =
    /^(?:gh[po]_|github_pat_)/.test(token) || /personal access token|via a GitHub App/i.test(message)
  if (isPersonal && permission === 'checks') {
    return "a personal token cannot create check runs; leave token out to use the workflow's own, or use an app's"
  }
  if (isPersonal) return 'give the token write access to pull requests'
  return `add "${permission}: write" to the permissions${event.isDependabot ? ", which Dependabot's token follows too" : ''}`
}
