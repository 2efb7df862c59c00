import { writeExports } from '../render/exports.js'
import { loadInputs } from '../review/inputs.js'
import { type OptionReader, readOptions } from '../review/options.js'
import { explainBugs } from '../render/explanation.js'
import { plainLine } from '../render/plain.js'
import { closingLines, compilerStyle, diagnosticsOf } from '../render/terminal.js'
import type { Result } from '../review/result.js'
import { review } from '../review/review.js'
import { toSlashes } from '../workspace/paths.js'
import { Workspace } from '../workspace/workspace.js'
import { usageError } from './arguments.js'
import { log, paint, print } from './console.js'
import { gitChange } from './git-change.js'

async function reviewLocally(reader: OptionReader): Promise<Result> {
  const options = readOptions(reader)
  reader.throwIfInvalid()
  const base = reader.text('base')
  if (base === undefined && options.scope !== 'all') {
    throw usageError(`--scope ${options.scope} needs --base REF.`)
  }
  if (base === undefined && options.filterFrom === 'base') {
    throw usageError('--filter-from base needs --base REF.')
  }
  const inputs = loadInputs(options, new Workspace(reader.text('workspace') ?? '.', log), undefined, log)
  return review(inputs, options, gitChange(inputs.repository.absolute(), base), log)
}

/** Returns the exit status. */
export async function gateCommand(reader: OptionReader): Promise<number> {
  const result = await reviewLocally(reader)
  writeExports(result, log)
  for (const diagnostic of diagnosticsOf(result)) print(compilerStyle(diagnostic, paint))
  print(['', ...closingLines(result, paint)].join('\n'))
  return Number(result.gate.conclusion === 'failure')
}

export async function explainCommand(targets: readonly string[], reader: OptionReader): Promise<number> {
  const [target] = targets
  if (target === undefined || targets.length > 1) throw usageError('explain needs one PATH or PATH:LINE.')
  const [, path = '', line] = /^(.*?)(?::(\d+))?:?$/s.exec(target) ?? []
  const result = await reviewLocally(reader)
  const lines = explainBugs(
    result,
    result.repository.workspace.nameOf(toSlashes(path)),
    line === undefined ? undefined : Number(line),
  )
  print(
    (lines.length > 0 ? lines : [`The reports have no bug at ${target}.`])
      .map(plainLine)
      .join('\n')
      .trimEnd(),
  )
  return 0
}
