import { openCheckout } from '../analysis/read/find-reports.js'
import { suggestAnalysisCommand, MAVEN_GOAL } from '../build-files/xml-report.js'
import { readBuildResults } from '../hooks/build-results.js'
import { Job } from '../hooks/job.js'
import type { Target } from '../render/explanation.js'
import { type Inputs, loadInputs } from '../review/inputs.js'
import { DEFAULT_CHECK_NAME, type OptionReader, type Options, readOptions } from '../review/options.js'
import { type Review, review } from '../review/review.js'
import { findFirst, lazy } from '../util/collections.js'
import { InputError } from '../util/errors.js'
import { addEnclosingProject, type Checkout, openProjectFolder } from '../workspace/checkout.js'
import type { Folder } from '../workspace/folder.js'
import { tryGit } from '../workspace/git.js'
import { toSlashes, type WorkspacePath } from '../workspace/paths.js'
import { createUsageError } from './arguments.js'
import { fetchRecordedRun, findToken } from './base-run-record.js'
import type { Console } from './console.js'
import { readGitChange, describeOmittedSources } from './git-change.js'

/** One use of a command. `root` is the workspace. */
export interface Call {
  operands: readonly string[]
  reader: OptionReader
  root: string
  console: Console
  /** The hooks of the build that `exec` has just run. */
  job?: Job
}

export interface LocalReview extends Review {
  options: Options
  inputs: Inputs
  checkout: Checkout
}

/** `overrides` are the options that a command sets for itself. */
export function readLocalOptions(reader: OptionReader, overrides: Partial<Options> = {}): Options {
  const options = { ...readOptions(reader), ...overrides }
  reader.throwIfInvalid()
  const base = reader.readText('base')
  const needsBase = [
    options.scope !== 'all' && `--scope ${options.scope}`,
    options.filterFrom === 'base' && '--filter-from base',
    options.baselineFrom !== 'workspace' && `--baseline-from ${options.baselineFrom}`,
    options.gate.requireJustification && '--require-justification',
    reader.readFlag('skip-unchanged', false) && '--skip-unchanged',
  ].find(Boolean)
  if (base === undefined && needsBase) throw createUsageError(`${needsBase} needs --base REF.`)
  return options
}

export function readLocalInputs({ root, console, job }: Call, options: Options): Inputs {
  const { env } = console.host
  const checkout = addEnclosingProject(openCheckout(root, options.reports, undefined, console), console)
  const builtBy = job ?? Job.findCurrent(env) ?? Job.findLastIn(openProjectFolder(root))
  return loadInputs(options, checkout, console, {
    buildResults: builtBy && readBuildResults(builtBy),
    findCommit: lazy(() => tryGit(checkout.repository.root, 'rev-parse', '--verify', '--quiet', 'HEAD')),
    mayBeStale: true,
    isOneBuild: Boolean(env.CI),
  })
}

export async function reviewLocally(
  call: Call,
  overrides: Partial<Options> = {},
  base = call.reader.readText('base'),
): Promise<LocalReview> {
  const { reader, console } = call
  const options = readLocalOptions(reader, overrides)
  const { env } = console.host
  if (options.baselineFrom === 'base-run' && findToken(env) === undefined) {
    throw new InputError(
      '--baseline-from base-run reads a check run on GitHub, and neither GH_TOKEN nor GITHUB_TOKEN is set.',
      `Set one, for example with GH_TOKEN=$(gh auth token). The nearest offline command is: findbugs-filter --base ${base ?? 'REF'} --scope changed-lines`,
    )
  }

  const inputs = readLocalInputs(call, options)
  const { checkout } = inputs.analysed
  const checkName = reader.readText('name') ?? DEFAULT_CHECK_NAME
  const change = readGitChange(checkout, base, (comparison) =>
    fetchRecordedRun(comparison, checkName, env, console),
  )
  return { options, inputs, checkout, ...(await review(inputs, options, change, console)) }
}

/** A command that edits files checks all the code by the files as they are. */
export const WHOLE_WORKSPACE = {
  scope: 'all',
  filterFrom: 'workspace',
  baselineFrom: 'workspace',
  baselines: [],
  ignoresBuildVerdict: true,
} as const

/** For a command that would take the absence of a bug for proof. */
export function refuseIncomplete(local: LocalReview, action: string): void {
  const { reports, incomplete } = local.result.analysis
  if (reports.length > 0 && !local.result.verdict.gate.isIncomplete) return
  throw new InputError(
    `Cannot ${action}, because the analysis is incomplete: ${incomplete[0] ?? 'there are no reports.'}`,
    `Nothing was changed. ${explainHowToProve(local)}`,
  )
}

/** Refuses reports and checkouts in which a bug that still exists would look fixed. */
export function refusePartialView(local: LocalReview, action: string): void {
  const { reports } = local.result.analysis
  const ourFile = reports.find(({ isExport, baselineFormat }) => isExport || baselineFormat !== undefined)
  if (ourFile) {
    throw new InputError(
      `Cannot ${action} from this file, because findbugs-filter wrote it and left the hidden bugs out.`,
      "Nothing was changed. Use SpotBugs' own report.",
      ourFile.name,
    )
  }
  const omission = describeOmittedSources(local.checkout)
  if (omission !== undefined) {
    throw new InputError(
      `Cannot ${action} in a sparse checkout: ${omission}. The bugs of a missing source would look fixed.`,
      'Nothing was changed. Run git sparse-checkout disable, build again, and repeat the command.',
    )
  }
}

/** The command after which the absence of a bug is proof. */
export function explainHowToProve({ inputs, analyses, checkout: { project } }: LocalReview): string {
  const { build } = inputs.analysed
  const module =
    findFirst(analyses.all, ({ path }) => build.findWriter(path)) ??
    build.modules.find(({ analysis }) => analysis === 'declared') ??
    build.modules[0]
  const isNarrowed = analyses.all.some(({ onlyAnalyze }) => onlyAnalyze)
  const first = isNarrowed ? 'take onlyAnalyze out of the build, then ' : ''
  const command = module ? suggestAnalysisCommand(module, project) : `mvn -B test-compile ${MAVEN_GOAL}`
  const folder = project.toWorkspacePath(module?.buildRoot ?? '')
  return `To see every bug of every module, ${first}run${folder && ` in ${folder}`}: findbugs-filter exec --capture -- ${command}`
}

/** `PATH` or `PATH:LINE`, with the path as a name in the workspace. */
export function readTarget(target: string, workspace: Folder<WorkspacePath>): Target {
  const [, path = '', line] = /^(.*?)(?::(\d+))?:?$/s.exec(target) ?? []
  return { name: workspace.normalize(toSlashes(path)), line: line === undefined ? undefined : Number(line) }
}
