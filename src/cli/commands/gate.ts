import { Job } from '../../hooks/job.js'
import { writeExports } from '../../render/exports.js'
import {
  writeClosingLines,
  formatLikeCompiler,
  listDiagnostics,
  formatByFile,
  listNoteDiagnostics,
} from '../../render/terminal.js'
import { isStandardOutput } from '../../workspace/output-files.js'
import { type Call, reviewLocally } from '../local-review.js'

export async function runGate(call: Call): Promise<number> {
  const job = call.job ?? Job.findCurrent(call.console.host.env)
  job?.stopDeferring()
  const local = await reviewLocally(call)
  const { options, inputs, result } = local
  job?.markChecked(inputs.analysed.hookRunIds)
  const standardOutput = (text: string): unknown => call.console.host.stdout.write(text)
  await writeExports(local, options, { workspace: local.checkout.workspace, standardOutput }, call.console)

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
