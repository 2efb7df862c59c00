import type { Options } from '../review/options.js'
import { messageOf } from '../util/errors.js'
import type { Log } from '../util/log.js'
import type { Api } from './api.js'
import { type PullRequestPayload, toPullRequest, type WorkflowEvent } from './event.js'
import { remedyForReading } from './remedies.js'

/**
 * The event with the pull requests that its payload does not list: that of a fork's `workflow_run`, and those of a
 * branch that was pushed to. A push judged by its own commits would post green beside its pull request's red.
 */
export async function withPullRequests(
  event: WorkflowEvent,
  { scope, filterFrom, baselineFrom }: Pick<Options, 'scope' | 'filterFrom' | 'baselineFrom'>,
  api: Api,
  log: Log,
): Promise<WorkflowEvent> {
  const { head, name, headSha } = event
  const dependsOnBase = scope !== 'all' || filterFrom === 'base' || baselineFrom !== 'workspace'
  const isWanted = name === 'workflow_run' ? event.isForPullRequest : name === 'push' && dependsOnBase
  if (!head || !isWanted || event.pullRequests.length > 0) return event

  const branch = `${head.slug.replace(/\/.*/, '')}:${head.branch}`
  try {
    const open = await api.list<PullRequestPayload>(
      'GET /repos/{repository}/pulls',
      { head: branch, state: 'open' },
      100,
    )
    const own = name === 'push' ? open : open.filter((pull) => pull.head?.sha === headSha)
    const newer = own.length === 0 ? open[0]?.head?.sha : undefined
    if (name === 'push' && own.length > 0) {
      log.info(
        `The branch has an open pull request (${own.map(({ number }) => number).join(', ')}), whose base it is judged against.`,
      )
    }
    return {
      ...event,
      pullRequests: own.map(toPullRequest),
      ...(newer !== undefined && { supersededBy: newer }),
    }
  } catch (error) {
    const cause = `The pull requests of ${branch} could not be looked up (${messageOf(error)})${remedyForReading(error)}.`
    if (name === 'push') return { ...event, doubt: `${cause} Only the pushed commits were judged.` }
    log.warn(cause)
    return event
  }
}
