import { getErrorMessage } from '../util/errors.js'
import type { Log } from '../util/log.js'
import { matchWords } from '../util/regex.js'
import type { Api } from './api.js'
import { type PullRequestPayload, toPullRequest, type WorkflowEvent } from './event.js'
import { adviseOnReading } from './remedies.js'

/** With only these inputs, a pull request cannot fail where its push passes. Any other input, present or future, may need the base. */
const SAME_WITHOUT_BASE = matchWords(
  'path matrix-job name title token annotate max-annotations comment sha output-.* sarif-suppressed source-roots exclude-filter include-filter exclude-generated fail-.* max-bugs if-no-reports if-incomplete if-expired if-fixed filter-problems unused-rules',
)

/**
 * The event with the pull requests that its payload does not list: that of a fork's `workflow_run`, and those of a
 * branch that was pushed to. A push that is compared only with its previous commit would post green beside its pull request's red.
 */
export async function addPullRequests(
  event: WorkflowEvent,
  changedInputs: readonly string[],
  api: Api,
  log: Log,
): Promise<WorkflowEvent> {
  const { head, name, headSha } = event
  const isOnBranch = name === 'push' || (name === 'workflow_dispatch' && head?.branch !== event.defaultBranch)
  const isWanted = name === 'workflow_run' ? event.isForPullRequest : isOnBranch
  if (!head || !isWanted || event.pullRequests.length > 0) return event

  const branch = `${head.slug.replace(/\/.*/, '')}:${head.branch}`
  try {
    const openPulls = await api.list<PullRequestPayload>(
      'GET /repos/{repository}/pulls',
      { head: branch, state: 'open' },
      100,
    )
    const pulls = isOnBranch ? openPulls : openPulls.filter((pull) => pull.head?.sha === headSha)
    const newerSha = pulls.length === 0 ? openPulls[0]?.head?.sha : undefined
    if (isOnBranch && pulls.length > 0) {
      log.info(
        `The branch has an open pull request (${pulls.map(({ number }) => number).join(', ')}), so it is compared with that pull request's base.`,
      )
    }
    return {
      ...event,
      pullRequests: pulls.map(toPullRequest),
      supersededBy: newerSha,
    }
  } catch (error) {
    const cause = `The pull requests of ${branch} could not be looked up (${getErrorMessage(error)})${adviseOnReading(error)}.`
    if (isOnBranch && changedInputs.some((input) => !SAME_WITHOUT_BASE.test(input))) {
      return { ...event, warning: `${cause} The commit was checked as if the branch had no pull request.` }
    }
    log[isOnBranch ? 'info' : 'warn'](cause)
    return event
  }
}
