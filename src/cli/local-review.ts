import { type Inputs, loadInputs } from '../review/inputs.js'
import { type OptionReader, type Options, readOptions } from '../review/options.js'
import type { Result } from '../review/result.js'
import { review } from '../review/review.js'
import { InputError } from '../util/errors.js'
import type { Log } from '../util/log.js'
import { toSlashes } from '../workspace/paths.js'
import { enclosingProject } from '../workspace/project.js'
import type { Workspace } from '../workspace/workspace.js'
import { openRepository } from '../review/find-reports.js'
import { usageError } from './arguments.js'
import type { Console } from './console.js'
import { gitChange } from './git-change.js'
import { staleReports } from './stale-reports.js'

/** One use of a command. `root` is the workspace. */
export interface Call {
  operands: readonly string[]
  reader: OptionReader
  root: string
  console: Console
}

export interface LocalReview {
  options: Options
  inputs: Inputs
  result: Result
}

/** `overrides` are the options that a command sets for itself. */
export async function reviewLocally(
  { reader, root, console }: Call,
  overrides: Partial<Options> = {},
  log: Log = console,
): Promise<LocalReview> {
  const options = { ...readOptions(reader), ...overrides }
  reader.throwIfInvalid()
  const base = reader.text('base')
  if (options.baselineFrom === 'base-run') {
    throw usageError(
      '--baseline-from base-run reads check runs, so only the action has it. Use --base REF with --scope, or a baseline file.',
    )
  }
  const needsBase = [
    options.scope !== 'all' && `--scope ${options.scope}`,
    options.filterFrom === 'base' && '--filter-from base',
    options.baselineFrom === 'base' && '--baseline-from base',
  ].find(Boolean)
  if (base === undefined && needsBase) throw usageError(`${needsBase} needs --base REF.`)

  const repository = openRepository(root, options.reports, undefined, log)
  const inputs = loadInputs(options, repository, enclosingProject(repository, log), log)
  const change = { ...gitChange(repository, base), doubts: staleReports(inputs) }
  return { options, inputs, result: await review(inputs, options, change, log) }
}

/** A command that edits files judges all the code by the files as they are. */
export const WHOLE_WORKSPACE = {
  scope: 'all',
  filterFrom: 'workspace',
  baselineFrom: 'workspace',
  baselines: [],
} as const

/** For a command that would take the absence of a bug for proof. */
export function refuseIncomplete({ reports, incomplete, gate }: Result, action: string): void {
  if (reports.length > 0 && !gate.isIncomplete) return
  throw new InputError(
    {},
    `Cannot ${action}, as the evidence is incomplete: ${incomplete[0] ?? 'there are no reports.'}`,
    'Nothing was changed. Run a full analysis first.',
  )
}

/** `PATH` or `PATH:LINE`, with the path as a name in the workspace. */
export function readTarget(target: string, workspace: Workspace): { name: string; line: number | undefined } {
  const [, path = '', line] = /^(.*?)(?::(\d+))?:?$/s.exec(target) ?? []
  return { name: workspace.nameOf(toSlashes(path)), line: line === undefined ? undefined : Number(line) }
}
