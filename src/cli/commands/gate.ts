import { Job } from '../../hooks/job.js'
import { writeExports } from '../../render/exports.js'
import {
  closingLines,
  compilerStyle,
  diagnosticsOf,
  groupedByFile,
  noteDiagnostics,
} from '../../render/terminal.js'
import { isStandardOutput } from '../../workspace/output-files.js'
import { type Call, reviewLocally } from '../local-review.js'

export async function gateCommand(call: Call): Promise<number> {
  const job = call.job ?? Job.current(call.console.host.env)
  job?.stopDeferring()
  const { options, inputs, result } = await reviewLocally(call)
  job?.markChecked(inputs.output.recordedIds)
  await writeExports(result, options, (text) => call.console.host.stdout.write(text), call.console)

  const console = Object.values(options.exports).some(isStandardOutput) ? call.console.aside() : call.console
  const { paint } = console
  const isTerminal = console.host.stdout.isTTY === true
  const lines = Array.from(isTerminal ? noteDiagnostics(result) : diagnosticsOf(result), (diagnostic) =>
    compilerStyle(diagnostic, paint),
  )
  console.print(
    [...lines, ...(isTerminal ? groupedByFile(result, paint) : []), '', ...closingLines(result, paint)].join(
      '\n',
    ),
  )
  return Number(result.gate.conclusion === 'failure')
}
