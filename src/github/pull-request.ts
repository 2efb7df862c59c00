import { messageOf } from '../util/errors.js'
import type { Log } from '../util/log.js'
import type { Api } from './api.js'
import { toPullRequest, type WorkflowEvent } from './event.js'

/** The event, with the pull request of a fork's `workflow_run` looked up. */
export async function withPullRequest(event: WorkflowEvent, api: Api, log: Log): Promise<WorkflowEvent> {
  if (event.forkBranch === undefined) return event
  try {
    const open = await api.request<{ number: number; head: { sha: string }; base: { sha: string } }[]>(
      'GET /repos/{repository}/pulls',
      { head: event.forkBranch, state: 'open' },
    )
    const pull = open.find(({ head }) => head.sha === event.headSha)
    return { ...event, pullRequest: pull && toPullRequest(pull) }
  } catch (error) {
    log.warn(`The pull request of ${event.forkBranch} could not be looked up (${messageOf(error)}).`)
    return event
  }
}
