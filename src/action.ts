import { getInput } from '@actions/core'
import { explainFailure } from './util/errors.js'
import { writeExports } from './render/exports.js'
import { Api } from './github/api.js'
import { githubChange } from './github/change.js'
import { readEvent } from './github/event.js'
import { Publisher } from './github/publish.js'
import { withPullRequest } from './github/pull-request.js'
import { Runner } from './github/runner.js'
import { loadInputs } from './review/inputs.js'
import { OptionReader, readOptions, readPublishOptions } from './review/options.js'
import { verdictLine } from './render/verdict.js'
import { review } from './review/review.js'
import { Workspace } from './workspace/workspace.js'

async function run(runner: Runner): Promise<void> {
  const reader = new OptionReader(getInput)
  const options = readOptions(reader)
  const publishOptions = readPublishOptions(reader)
  const started = readEvent()
  const api = new Api(publishOptions.token, started.slug, runner)
  const event = await withPullRequest(started, api, runner)
  const publisher = new Publisher(api, event, publishOptions, runner)

  let result
  try {
    reader.throwIfInvalid()
    const workspace = new Workspace(process.env.GITHUB_WORKSPACE ?? '.', runner)
    const inputs = loadInputs(options, workspace, event.slug, runner)
    result = await review(
      inputs,
      options,
      githubChange(api, event, publisher.sha, inputs.repository, runner),
      runner,
    )
    writeExports(result, runner)
  } catch (error) {
    runner.fail(explainFailure(error))
    runner.setOutputs({ conclusion: 'failure' })
    await publisher.publishFailure(explainFailure(error))
    return
  }

  runner.setOutputs({ ...result.counts, conclusion: result.gate.conclusion })
  runner.listFindings(result)
  await publisher.publish(result)
  if (result.gate.conclusion === 'failure') runner.fail(verdictLine(result))
}

const runner = new Runner()
run(runner).catch((error: unknown) => runner.fail(explainFailure(error)))
