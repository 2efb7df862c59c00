import type { Build } from '../build-files/build.js'
import { listOtherFormats } from '../build-files/xml-report.js'
import type { BuildResults } from '../hooks/build-results.js'
import { sniffReport } from '../report/own-files.js'
import { unique } from '../util/collections.js'
import { InputError } from '../util/errors.js'
import type { Log } from '../util/log.js'
import type { Checkout } from '../workspace/checkout.js'
import { type Expansion, listLiteralEntries, wouldMatch } from '../workspace/globs.js'
import type { WorkspacePath } from '../workspace/paths.js'
import { DEFAULT_REPORTS, type ReportSearch } from './find-reports.js'
import { explainJobWithoutResult, explainMissingReports } from './missing-reports.js'
import { getModifiedTime } from './stale-report.js'
import type { WatchedAnalysis } from './watched-analyses.js'

/** All that is known before the reports are read. */
export interface ReportClues {
  search: ReportSearch
  checkout: Checkout
  build: Build
  buildResults: BuildResults | undefined
  watchedAnalyses: readonly WatchedAnalysis[]
  onDisk: Expansion
}

/** Names that only a build gives to its own report. */
const MAVEN_REPORT = /(?:^|\/)target\/(?:.*\/)?(?:spot|find)bugsXml\.xml$/
const GRADLE_REPORT = /(?:^|\/)build\/reports\/(?:spot|find)bugs\/(?:main|test|debug|release)\.xml$/

/** The reports to read, and those that are left from before the job. */
export function chooseReports(
  clues: ReportClues,
  log: Log,
): { names: WorkspacePath[]; leftovers: WorkspacePath[] } {
  const {
    search,
    checkout: { workspace, project },
    build,
    watchedAnalyses,
    onDisk,
  } = clues
  const copiedReports = watchedAnalyses
    .filter(({ copy }) => copy !== undefined)
    .map(({ reportName }) => reportName)
  const brokenReports = watchedAnalyses.filter(hasBrokenReport).map(({ reportName }) => reportName)
  const candidates = unique([
    ...onDisk.files.filter((name) => !brokenReports.includes(name)),
    ...copiedReports,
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
    clues,
  )

  const leftovers = reports.filter((name) => !copiedReports.includes(name) && isOlderThanJob(name, clues))
  const names = reports.filter((name) => !leftovers.includes(name))
  const unmatchedEntries = onDisk.unmatched.filter(
    (entry) => !copiedReports.some((name) => wouldMatch([entry], name, workspace)),
  )

  let error: InputError | undefined
  if (names.length === 0) {
    const otherFiles = [
      ...ourFiles,
      ...listOtherFormats(project).map((path) => project.toWorkspacePath(path)),
    ]
    error =
      explainJobWithoutResult(clues, leftovers) ??
      explainMissingReports(search.entries ?? DEFAULT_REPORTS, otherFiles, clues, log)
  } else if (listLiteralEntries(unmatchedEntries).length > 0) {
    error = explainMissingReports(listLiteralEntries(unmatchedEntries), [], clues, log)
  } else if (search.entries && unmatchedEntries.length > 0 && search.ifNoReports !== 'ignore') {
    log.warn(
      `No report matches ${unmatchedEntries.join(', ')}. Correct or remove that entry of the path input.`,
    )
  }

  if (error && search.ifNoReports === 'error') throw error
  if (error) log[search.ifNoReports === 'warn' ? 'warn' : 'info'](error.message)
  return { names, leftovers }
}

/** A standalone run has no copy of its report, so there the file on disk is better than nothing. */
function hasBrokenReport({ outcome, standalone }: WatchedAnalysis): boolean {
  return !standalone && (outcome === 'crashed' || outcome === 'failed')
}

/** A baseline that a report glob happens to match is left out. A report that is its own baseline is an error. */
function leaveOutBaselines(
  files: readonly WorkspacePath[],
  { search: { baselines }, onDisk }: ReportClues,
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

function isOlderThanJob(name: WorkspacePath, { buildResults, checkout }: ReportClues): boolean {
  if (!buildResults || buildResults.job.isOver) return false
  // A setup step that saw no build at all may simply stand after the build, which is allowed.
  if (!buildResults.job.isCapturing() && buildResults.analyses.length === 0) return false
  return getModifiedTime(checkout.workspace, name) < buildResults.job.getStartTime()
}
