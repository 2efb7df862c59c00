import { getInput } from '@actions/core'
import { FRESH_BUILD } from '../analysis/analysis.js'
import { openCheckout } from '../analysis/read/find-reports.js'
import { readBuildResults } from '../hooks/build-results.js'
import { Job } from '../hooks/job.js'
import { writeExports } from '../render/exports.js'
import { writeVerdictLine } from '../render/verdict.js'
import { type Inputs, loadInputs } from '../review/inputs.js'
import { OptionReader, type Options, readOptions, readPublishOptions } from '../review/options.js'
import { type Review, review } from '../review/review.js'
import { saveJob } from '../review/save-job.js'
import { lazy } from '../util/collections.js'
import { explainFailure } from '../util/errors.js'
import type { Checkout } from '../workspace/checkout.js'
import { Api } from './api.js'
import { createGitHubChange } from './change.js'
import { readCheckout } from './checkout.js'
import { readEvent, type WorkflowEvent } from './event.js'
import { writeLocalCommand } from './local-command.js'
import { Publisher } from './publish.js'
import { addPullRequests } from './pull-request.js'
import { isOtherCode } from './remote-head.js'
import { Runner } from './runner.js'

/** The gate's step, from its inputs to its check run. */
export async function runAction(): Promise<void> {
  const runner = new Runner()
  await run(runner).catch((error: unknown) => runner.fail(explainFailure(error, runner)))
}

async function run(runner: Runner): Promise<void> {
  const job = Job.findCurrent(process.env)
  job?.stopDeferring()
  const reader = new OptionReader(getInput)
  const options = readOptions(reader)
  const publishOptions = readPublishOptions(reader)
  const startEvent = readEvent()
  if (options.saveTo !== undefined) {
    reader.throwIfInvalid()
    const inputs = readInputs(options, startEvent, job, runner)
    const isMergeCommit =
      startEvent.name === 'pull_request' && inputs.analysed.history.findCommit?.() === startEvent.runSha
    const head = isMergeCommit ? startEvent.headSha : undefined
    await saveJob(inputs, options, { job: process.env.GITHUB_JOB, head }, runner)
    job?.markChecked(inputs.analysed.hookRunIds)
    return
  }

  const api = new Api(publishOptions.token, startEvent.slug, runner)
  const event = await addPullRequests(startEvent, [...reader.changedInputs.keys()], api, runner)
  if (event.supersededBy !== undefined) {
    runner.notice(
      `The pull request has moved on to ${event.supersededBy.slice(0, 7)}, so this run is superseded and posts nothing.`,
    )
    runner.setOutputs({ conclusion: 'neutral' })
    return
  }
  const publisher = new Publisher(api, event, publishOptions, runner)

  let finishedReview: Review
  let checkout: Checkout
  try {
    reader.throwIfInvalid()
    const inputs = readInputs(options, event, job, runner)
    checkout = inputs.analysed.checkout
    const check = {
      name: publishOptions.name,
      sha: publisher.sha,
      usesRecords: options.baselineFrom === 'base-run',
    }
    finishedReview = await review(
      inputs,
      options,
      createGitHubChange(api, event, inputs.analysed, check, runner),
      runner,
    )
    job?.markChecked(inputs.analysed.hookRunIds)
    const blobUrl = `${event.serverUrl}/${event.slug}/blob/${inputs.analysed.history.findCommit?.() ?? event.headSha}`
    await writeExports(finishedReview, { ...options, blobUrl }, { workspace: checkout.workspace }, runner)
  } catch (error) {
    const message = explainFailure(error, runner)
    runner.fail(message)
    runner.setOutputs({ conclusion: 'failure' })
    await publisher.publishFailure(message)
    return
  }

  const { result } = finishedReview
  const { counts, gate } = result.verdict
  runner.setOutputs({ ...counts, conclusion: gate.conclusion })
  runner.listFindings(result)
  await publisher.publish(
    finishedReview,
    checkout.repository,
    writeLocalCommand(reader.changedInputs, event, result),
  )
  if (gate.conclusion === 'failure') runner.fail(writeVerdictLine(result))
}

function readInputs(options: Options, event: WorkflowEvent, job: Job | undefined, runner: Runner): Inputs {
  const checkout = openCheckout(process.env.GITHUB_WORKSPACE ?? '.', options.reports, event.slug, runner)
  if (!job) {
    runner.info(
      'The job has no capture or setup step, so reports and filters are taken from the build files.',
    )
  }

  const findCommit = lazy(() => {
    const commit = readCheckout(checkout.repository.root)
    // A job that saves has analysed its own checkout, whichever commit the event is about.
    const isForHead = options.saveTo === undefined && isOtherCode(event, commit)
    return isForHead ? event.headSha : (commit?.sha ?? event.runSha)
  })
  return loadInputs(options, checkout, runner, {
    ...FRESH_BUILD,
    buildResults: job && readBuildResults(job),
    findCommit,
  })
}
