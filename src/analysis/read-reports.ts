import type { Bug, HidingCause, Report } from '../report/bug.js'
import { getIdentity } from '../report/identity.js'
import { readReport } from '../report/read.js'
import { groupBy, uniqueBy } from '../util/collections.js'
import type { Log } from '../util/log.js'
import type { Folder } from '../workspace/folder.js'
import type { AbsolutePath, WorkspacePath } from '../workspace/paths.js'
import { openFileSource } from '../xml/source.js'
import type { SpotBugsRun } from './build-output.js'
import type { WatchedAnalysis } from './watched-analyses.js'

interface ReadRun extends Pick<SpotBugsRun, 'report' | 'watched'> {
  name: WorkspacePath
}

/** Reads each report from its hook's copy, or from the workspace where no hook saw it. */
export function readReports(
  names: readonly WorkspacePath[],
  watchedAnalyses: readonly WatchedAnalysis[],
  workspace: Folder<WorkspacePath>,
  log: Log,
): ReadRun[] {
  const analysesByReport = groupBy(watchedAnalyses, ({ reportName }) => reportName)
  const runs: ReadRun[] = []
  for (const name of names) {
    const read = (path: AbsolutePath): Report => readReport(openFileSource(path, name, 'report'), log)
    const analyses = analysesByReport.get(name) ?? []
    const copies = analyses.flatMap((watched) => {
      if (watched.copy === undefined) return []
      const report = read(watched.copy)
      if (watched.capture?.kind === 'complete') addCaptureDetails(report, watched.capture.hiddenBy)
      return { name, report, watched }
    })

    const wasReplacedUnseen = !analyses.some(({ isInPlace }) => isInPlace) && workspace.has(name)
    if (copies.length === 0 || wasReplacedUnseen) {
      runs.push({ name, report: read(workspace.toAbsolute(name)), watched: undefined })
    }
    // A job often analyses a module twice, with the same result.
    runs.push(...(copies.length > 1 ? uniqueBy(copies.reverse(), summarizeResult) : copies))
  }

  for (const analyses of groupBy(
    watchedAnalyses,
    ({ module, reportName }) => `${module}\n${reportName}`,
  ).values()) {
    for (const watched of analyses.filter(({ copy }) => copy === undefined)) {
      // A later run replaces a run that wrote no report, unless the failed run would have ended the job.
      const wouldHaveEndedJob = watched.outcome === 'crashed' && watched.deferredFailures.length > 0
      if (watched === analyses.at(-1) || wouldHaveEndedJob) {
        runs.push({ name: watched.reportName, report: undefined, watched })
      }
    }
  }
  return runs
}

function addCaptureDetails(report: Report, causesByIndex: readonly HidingCause[][]): void {
  const hiddenBy = new Map<Bug, HidingCause[]>()
  const suppressedInSource: Bug[] = []
  const countedBugs: Bug[] = []
  for (const bug of report.bugs) {
    const causes = causesByIndex[bug.index] ?? []
    if (causes.includes('annotation')) {
      suppressedInSource.push(bug)
      continue
    }
    countedBugs.push(bug)
    if (causes.length > 0) hiddenBy.set(bug, causes)
  }
  report.bugs = countedBugs
  report.capture = { hiddenBy, suppressedInSource }
}

function summarizeResult({ report, watched }: { report: Report; watched: WatchedAnalysis }): string {
  const { module, files, narrowing, deferredFailures, capture } = watched
  const bugs = report.bugs.map((bug) => `${getIdentity(bug)} ${bug.priority ?? ''} ${bug.lines.length}`)
  const { allErrors } = report.statistics
  return JSON.stringify([
    module,
    capture?.kind,
    report.statistics.classCount,
    files,
    narrowing,
    allErrors,
    allErrors > 0 && deferredFailures,
    bugs.sort(),
  ])
}
