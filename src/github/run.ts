import { getInput } from '@actions/core'
import { FRESH_BUILD } from '../analysis/analysis.js'
import { openCheckout } from '../analysis/read/find-reports.js'
import { readBuildResults } from '../hooks/build-results.js'
import { Job } from '../hooks/job.js'
import { writeExports } from '../render/exports.js'
import { writeVerdictLine } from '../render/verdict.js'
import { loadInputs } from '../review/inputs.js'
import { OptionReader, readOptions, readPublishOptions } from '../review/options.js'
import { type Review, review } from '../review/review.js'
import { explainFailure } from '../util/errors.js'
import type { Checkout } from '../workspace/checkout.js'
import { Api } from './api.js'
import { createGitHubChange } from './change.js'
import { readEvent } from './event.js'
import { Publisher } from './publish.js'
import { addPullRequests } from './pull-request.js'
import { Runner } from './runner.js'

/** The gate's step, from its inputs to its check run. */
export async function runAction(): Promise<void> {
  const runner = new Runner()
  await run(runner).catch((error: unknown) => runner.fail(explainFailure(error)))
}

async function run(runner: Runner): Promise<void> {
  const job = Job.findCurrent(process.env)
  job?.stopDeferring()
  const reader = new OptionReader(getInput)
  const options = readOptions(reader)
  const publishOptions = readPublishOptions(reader)
  const startEvent = readEvent()
  const api = new Api(publishOptions.token, startEvent.slug, runner)
  const event = await addPullRequests(startEvent, [...reader.changedInputs], api, runner)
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
    checkout = openCheckout(process.env.GITHUB_WORKSPACE ?? '.', options.reports, event.slug, runner)
    if (!job) {
      runner.info(
        'The job has no capture or setup step, so reports and filters are taken from the build files.',
      )
    }

    const inputs = loadInputs(options, checkout, runner, {
      ...FRESH_BUILD,
      buildResults: job && readBuildResults(job),
    })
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
    await writeExports(finishedReview, options, { workspace: checkout.workspace }, runner)
  } catch (error) {
    runner.fail(explainFailure(error))
    runner.setOutputs({ conclusion: 'failure' })
    await publisher.publishFailure(explainFailure(error))
    return
  }

  const { result } = finishedReview
  const { counts, gate } = result.verdict
  runner.setOutputs({ ...counts, conclusion: gate.conclusion })
  runner.listFindings(result)
  await publisher.publish(finishedReview, checkout.repository)
  if (gate.conclusion === 'failure') runner.fail(writeVerdictLine(result))
}
