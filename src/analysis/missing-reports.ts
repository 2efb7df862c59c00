import { adviseOnXmlReport } from '../build-files/xml-report.js'
import { InputError } from '../util/errors.js'
import type { Log } from '../util/log.js'
import { formatList } from '../util/text.js'
import { adviseOnCommas } from '../workspace/named-files.js'
import type { WorkspacePath } from '../workspace/paths.js'
import { describeBuildFailure, TOOL_NAMES } from './build-failure.js'
import type { ReportClues } from './choose-reports.js'
import { describeCaptureFailure } from './watched-analyses.js'

const SEE_THE_LOG = "See the build's log."

export function explainMissingReports(
  entries: readonly string[],
  otherFiles: readonly WorkspacePath[],
  clues: ReportClues,
  log: Log,
): InputError {
  const foundInstead = otherFiles.length > 0 ? ` Found instead: ${formatList(otherFiles)}.` : ''
  const remedy =
    adviseOnCommas(entries, clues.checkout.workspace, log) ??
    describeAnalysesWithoutReport(clues) ??
    `Run SpotBugs first, correct the path input, or set if-no-reports. ${adviseOnXmlReport(clues.build.modules)}`
  return new InputError(`No report found at ${entries.join(', ')}.${foundInstead}`, remedy)
}

/** Why a job with hooks has nothing to check. Undefined where the usual "No report found" says it best. */
export function explainJobWithoutResult(
  clues: ReportClues,
  leftovers: readonly WorkspacePath[],
): InputError | undefined {
  const { buildResults, watchedAnalyses } = clues
  if (!buildResults || buildResults.job.isOver) return undefined

  const buildFailure = describeBuildFailure(buildResults, watchedAnalyses)
  if (buildFailure !== undefined) return new InputError(buildFailure, SEE_THE_LOG)

  const [captureFailure] = watchedAnalyses.flatMap(describeCaptureFailure)
  if (captureFailure !== undefined) return new InputError('The analysis is incomplete.', captureFailure)

  const isCapturing = buildResults.job.isCapturing()
  const [stoppedTool] = buildResults.unfinished
  if (isCapturing && stoppedTool) {
    return new InputError(
      `The ${TOOL_NAMES[stoppedTool]} build failed before it reached SpotBugs.`,
      SEE_THE_LOG,
    )
  }

  if (leftovers.length === 0 && (!isCapturing || buildResults.analyses.length > 0)) return undefined
  const leftoverNote =
    leftovers.length > 0 ? ` Not read, because they are older than the job: ${formatList(leftovers)}.` : ''
  return new InputError(
    `SpotBugs analysed nothing in this job.${leftoverNote}`,
    describeAnalysesWithoutReport(clues) ??
      `If an earlier step failed, fix that first. Otherwise put the ${isCapturing ? 'capture' : 'setup'} step before a step that runs SpotBugs on the runner itself, not in Docker.`,
  )
}

function describeAnalysesWithoutReport({ watchedAnalyses }: ReportClues): string | undefined {
  const outcomes = watchedAnalyses
    .filter(({ copy }) => copy === undefined)
    .map(({ name, outcome }) => `${name}: ${outcome === 'planned' ? 'never ran' : outcome.replace('-', ' ')}`)
  if (outcomes.length === 0) return undefined
  return `No analysis of the build wrote a report (${formatList(outcomes)}). See the build's log, or set if-no-reports.`
}
