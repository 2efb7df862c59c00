import { Job } from '../../hooks/job.js'
import { writeExports } from '../../render/exports.js'
import {
  writeClosingLines,
  formatLikeCompiler,
  listDiagnostics,
  formatByFile,
  listNoteDiagnostics,
} from '../../render/terminal.js'
import { saveJob } from '../../review/save-job.js'
import { isStandardOutput } from '../../workspace/output-files.js'
import { findBlobUrl } from '../base-run-record.js'
import { type Call, readLocalInputs, readLocalOptions, reviewLocally } from '../local-review.js'

export async function runGate(call: Call): Promise<number> {
  const job = call.job ?? Job.findCurrent(call.console.host.env)
  job?.stopDeferring()
  const givenOptions = readLocalOptions(call.reader)
  if (givenOptions.saveTo !== undefined) {
    const inputs = readLocalInputs(call, givenOptions)
    await saveJob(inputs, givenOptions, { job: call.console.host.env.GITHUB_JOB }, call.console)
    job?.markChecked(inputs.analysed.hookRunIds)
    return 0
  }

  const local = await reviewLocally(call)
  const { options, inputs, result } = local
  job?.markChecked(inputs.analysed.hookRunIds)
  const standardOutput = (text: string): unknown => call.console.host.stdout.write(text)
  const blobUrl = options.exports.html && findBlobUrl(local.checkout.repository.root)
  await writeExports(
    local,
    { ...options, blobUrl },
    { workspace: local.checkout.workspace, standardOutput },
    call.console,
  )

  const console = Object.values(options.exports).some(isStandardOutput)
    ? call.console.redirectToStderr()
    : call.console
  const { paint } = console
  const isTerminal = console.host.stdout.isTTY === true
  const lines = Array.from(isTerminal ? listNoteDiagnostics(result) : listDiagnostics(result), (diagnostic) =>
    formatLikeCompiler(diagnostic, paint),
  )
  console.print(
    [
      ...lines,
      ...(isTerminal ? formatByFile(local, paint) : []),
      '',
      ...writeClosingLines(result, paint),
    ].join('\n'),
  )
  return Number(result.verdict.gate.conclusion === 'failure')
}
