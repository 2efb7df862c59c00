import { adviseOnXmlReport, listOtherFormats } from '../../build-files/xml-report.js'
import type { HookRun } from '../../hooks/hook-run.js'
import { sniffReport } from '../../report/own-files.js'
import { unique } from '../../util/collections.js'
import { InputError } from '../../util/errors.js'
import { formatList } from '../../util/text.js'
import { type Expansion, listLiteralEntries, wouldMatch } from '../../workspace/globs.js'
import { adviseOnCommas } from '../../workspace/named-files.js'
import type { WorkspacePath } from '../../workspace/paths.js'
import { describeBuildFailure, TOOL_NAMES } from './build-failure.js'
import { getModifiedTime, type ReadContext } from './context.js'
import { DEFAULT_REPORTS } from './find-reports.js'
import type { ReadJob } from './saved.js'
import { describeCaptureFailure } from './setup.js'

const SEE_THE_LOG = "See the build's log."
/** Names that only a build gives to its own report. */
const MAVEN_REPORT = /(?:^|\/)target\/(?:.*\/)?(?:spot|find)bugsXml\.xml$/
const GRADLE_REPORT = /(?:^|\/)build\/reports\/(?:spot|find)bugs\/(?:main|test|debug|release)\.xml$/

/** The reports to read, and those that are left from before the job. */
export function chooseReports(
  onDisk: Expansion,
  runs: readonly HookRun[],
  savedJobs: readonly ReadJob[],
  context: ReadContext,
): { names: WorkspacePath[]; leftovers: WorkspacePath[]; gaps: string[] } {
  const { search, checkout, build, log } = context
  const { workspace, project } = checkout
  const copiedReports = new Set(runs.filter(({ copy }) => copy !== undefined).map(({ report }) => report))
  const uselessReports = new Set(runs.filter(hasUselessReport).map(({ report }) => report))
  const candidates = unique([
    ...onDisk.files.filter((name) => !uselessReports.has(name)),
    ...[...copiedReports].sort(),
  ])

  // A file that the user names outright is read, whatever it looks like.
  const globMatches = candidates.filter((name) => !onDisk.literal.has(name))
  const ourFiles = globMatches.filter((name) => sniffReport(workspace.toAbsolute(name)) === 'ours')
  for (const name of ourFiles) {
    log.info(`Not reading ${name} as a report: it is an export or a baseline of findbugs-filter.`)
  }
  const buildBaselines = build.listBaselines().map(({ path }) => project.toWorkspacePath(path))
  const skippedFiles = new Set([...ourFiles, ...buildBaselines].filter((name) => !onDisk.literal.has(name)))
  const reports = leaveOutBaselines(
    candidates.filter((name) => !skippedFiles.has(name)),
    onDisk,
    context,
  )

  const leftovers = reports.filter((name) => !copiedReports.has(name) && isOlderThanJob(name, context))
  const names = reports.filter((name) => !leftovers.includes(name))
  const unmatchedEntries = onDisk.unmatched.filter(
    (entry) => ![...copiedReports].some((name) => wouldMatch([entry], name, workspace)),
  )

  let error: InputError | undefined
  const savedAnalyses = savedJobs.flatMap(({ analyses }) => analyses)
  // With skip-unchanged, a change may well need no analysis at all.
  const hasOtherResult =
    savedAnalyses.some(({ report }) => report) ||
    [...runs, ...savedAnalyses].some(({ outcome }) => outcome === 'unchanged')
  if (names.length === 0 && !hasOtherResult) {
    const otherFiles = [
      ...ourFiles,
      ...listOtherFormats(project).map((path) => project.toWorkspacePath(path)),
    ]
    error =
      explainSavedJobsWithoutResult(savedJobs) ??
      explainJobWithoutResult(leftovers, runs, context) ??
      explainMissingReports(search.entries ?? DEFAULT_REPORTS, otherFiles, runs, context)
  } else if (listLiteralEntries(unmatchedEntries).length > 0) {
    error = explainMissingReports(listLiteralEntries(unmatchedEntries), [], runs, context)
  } else if (search.entries && unmatchedEntries.length > 0 && search.ifNoReports !== 'ignore') {
    log.warn(
      `No report matches ${unmatchedEntries.join(', ')}. Correct or remove that entry of the path input.`,
    )
  }

  const hasBuildToTellOf = runs.length > 0 || Boolean(context.history.buildResults?.unfinished.length)
  if (error && search.isForSaving && hasBuildToTellOf) {
    const isAllSkipped =
      runs.length > 0 && runs.every(({ outcome }) => outcome === 'skipped' || outcome === 'no-classes')
    return { names, leftovers, gaps: isAllSkipped ? [] : [error.message] }
  }
  if (error && search.ifNoReports === 'error') throw error
  if (error) log[search.ifNoReports === 'warn' ? 'warn' : 'info'](error.message)
  return { names, leftovers, gaps: [] }
}

/** A standalone run has no copy of its report, so there the file on disk is better than nothing. */
function hasUselessReport({ outcome, tool }: HookRun): boolean {
  return tool !== 'other' && (outcome === 'crashed' || outcome === 'failed' || outcome === 'unchanged')
}

/** A baseline that a report glob happens to match is left out. A report that is its own baseline is an error. */
function leaveOutBaselines(
  files: readonly WorkspacePath[],
  onDisk: Expansion,
  { search: { baselines } }: ReadContext,
): WorkspacePath[] {
  const reports = files.filter((name) => !baselines.files.includes(name))
  for (const name of files.filter((file) => baselines.files.includes(file))) {
    const isMeantAsReport = onDisk.literal.has(name) || MAVEN_REPORT.test(name) || GRADLE_REPORT.test(name)
    if (baselines.literal.has(name) && !isMeantAsReport && reports.length > 0) continue
    throw new InputError(
      'The baseline input also matches this report, so none of its bugs could ever be new.',
      'Change the baseline input or the path input, so that no file matches both.',
      name,
    )
  }
  return reports
}

function isOlderThanJob(name: WorkspacePath, { history: { buildResults }, checkout }: ReadContext): boolean {
  if (!buildResults || buildResults.job.isOver) return false
  // A setup step that saw no build at all may simply stand after the build, which is allowed.
  if (!buildResults.job.isCapturing() && buildResults.analyses.length === 0) return false
  return getModifiedTime(checkout.workspace, name) < buildResults.job.getStartTime()
}

function explainMissingReports(
  entries: readonly string[],
  otherFiles: readonly WorkspacePath[],
  runs: readonly HookRun[],
  { checkout, build, log }: ReadContext,
): InputError {
  const foundInstead = otherFiles.length > 0 ? ` Found instead: ${formatList(otherFiles)}.` : ''
  const remedy =
    adviseOnCommas(entries, checkout.workspace, log) ??
    describeAnalysesWithoutReport(runs) ??
    `Run SpotBugs first, correct the path input, or set if-no-reports. ${adviseOnXmlReport(build.modules)}`
  return new InputError(`No report found at ${entries.join(', ')}.${foundInstead}`, remedy)
}

function explainSavedJobsWithoutResult(jobs: readonly ReadJob[]): InputError | undefined {
  if (jobs.length === 0) return undefined
  const [gap = 'Every module was skipped.'] = jobs.flatMap(({ gaps }) => gaps)
  return new InputError(`No saved analysis has a report: ${formatList(jobs.map(({ name }) => name))}.`, gap)
}

/** Why a job with hooks has nothing to check. Undefined where the usual "No report found" says it best. */
function explainJobWithoutResult(
  leftovers: readonly WorkspacePath[],
  runs: readonly HookRun[],
  { history: { buildResults } }: ReadContext,
): InputError | undefined {
  if (!buildResults || buildResults.job.isOver) return undefined

  const buildFailure = describeBuildFailure(buildResults, runs, runs)
  if (buildFailure !== undefined) return new InputError(buildFailure, SEE_THE_LOG)

  const [captureFailure] = runs.flatMap(describeCaptureFailure)
  if (captureFailure !== undefined) return new InputError('The analysis is incomplete.', captureFailure)

  const isCapturing = buildResults.job.isCapturing()
  const [stoppedTool] = buildResults.unfinished
  if (isCapturing && stoppedTool) {
    return new InputError(
      `The ${TOOL_NAMES[stoppedTool]} build failed before it reached SpotBugs.`,
      SEE_THE_LOG,
    )
  }

  const commandFailure = buildResults.job.readFailure()
  if (commandFailure !== undefined) {
    return new InputError(`SpotBugs analysed nothing, because ${commandFailure}.`, SEE_THE_LOG)
  }

  if (leftovers.length === 0 && (!isCapturing || buildResults.analyses.length > 0)) return undefined
  const leftoverNote =
    leftovers.length > 0 ? ` Not read, because they are older than the job: ${formatList(leftovers)}.` : ''
  return new InputError(
    `SpotBugs analysed nothing in this job.${leftoverNote}`,
    describeAnalysesWithoutReport(runs) ??
      `If an earlier step failed, fix that first. Otherwise put the ${isCapturing ? 'capture' : 'setup'} step before a step that runs SpotBugs on the runner itself, not in Docker.`,
  )
}

function describeAnalysesWithoutReport(runs: readonly HookRun[]): string | undefined {
  const outcomes = runs
    .filter(({ copy }) => copy === undefined)
    .map(({ name, outcome }) => `${name}: ${outcome === 'planned' ? 'never ran' : outcome.replace('-', ' ')}`)
  if (outcomes.length === 0) return undefined
  return `No analysis of the build wrote a report (${formatList(outcomes)}). See the build's log, or set if-no-reports.`
}
