import { openCheckout } from '../analysis/read/find-reports.js'
import { createUnknownDiff } from '../change/change.js'
import { planSkips } from '../change/unaffected.js'
import type { Job } from '../hooks/job.js'
import type { Log } from '../util/log.js'
import { Api } from './api.js'
import { createLazyDiff, fetchPullRequestDiff } from './diffs.js'
import { readEvent } from './event.js'

/** The capture step's `skip-unchanged`. */
export async function planSkipsForEvent(job: Job, token: string | undefined, log: Log): Promise<void> {
  const { name, pullRequests, slug, headSha } = readEvent()
  const [pull] = name === 'pull_request' ? pullRequests : []
  const api = new Api(token, slug, log)
  const diff = pull
    ? await createLazyDiff(api, () => fetchPullRequestDiff(api, pull, headSha), pull.baseSha, headSha)()
    : createUnknownDiff(`this is a ${name} event`)
  planSkips(job, diff, openCheckout(process.env.GITHUB_WORKSPACE ?? '.', undefined, slug, log), log)
}
