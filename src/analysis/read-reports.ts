import type { Bug, HidingCause, Report } from '../report/bug.js'
import { identity } from '../report/identity.js'
import { readReport } from '../report/read.js'
import { groupBy, uniqueBy } from '../util/collections.js'
import type { Log } from '../util/log.js'
import { statOf, type Workspace } from '../workspace/workspace.js'
import { fileSource } from '../xml/source.js'
import type { Recorded } from './recorded.js'

/** A report, or an analysis that a hook saw and that left no report. */
export type Found =
  { report: Report; recorded: Recorded | undefined } | { report: undefined; recorded: Recorded }

/** Reads each report as its hook kept it, and as it lies in the workspace where no hook saw it. */
export function readReports(
  names: readonly string[],
  recorded: readonly Recorded[],
  workspace: Workspace,
  log: Log,
): Found[] {
  const byName = groupBy(recorded, ({ reportName }) => reportName)
  const read = (path: string, name: string): Report => readReport(fileSource(path, name, 'report'), log)
  const withReports = names.flatMap((name): Found[] => {
    const recordeds = byName.get(name) ?? []
    const kept = recordeds.flatMap((analysis) => {
      if (analysis.copy === undefined) return []
      const report = read(analysis.copy, name)
      if (analysis.capture?.kind === 'complete') addCaptureDetails(report, analysis.capture.hiddenBy)
      return [{ report, recorded: analysis }]
    })
    const isOther =
      kept.length === 0 || (!recordeds.some(({ isInPlace }) => isInPlace) && statOf(workspace.absolute(name)))
    return [
      ...(isOther ? [{ report: read(workspace.absolute(name), name), recorded: undefined }] : []),
      // A job often analyses a module twice, with the same result.
      ...(kept.length > 1 ? uniqueBy(kept.reverse(), resultOf) : kept),
    ]
  })
  // A later run replaces a run that wrote no report, unless the failed run would have ended the job.
  const byModuleAndName = groupBy(recorded, ({ module, reportName }) => `${module}\n${reportName}`)
  const withoutReports = [...byModuleAndName.values()].flatMap((recordeds) =>
    recordeds.filter(
      (analysis) =>
        analysis.copy === undefined &&
        (analysis === recordeds.at(-1) ||
          (analysis.outcome === 'crashed' && analysis.deferredFailures.length > 0)),
    ),
  )
  return [...withReports, ...withoutReports.map((analysis) => ({ report: undefined, recorded: analysis }))]
}

function addCaptureDetails(report: Report, causesByIndex: readonly HidingCause[][]): void {
  const hiddenBy = new Map<Bug, HidingCause[]>()
  const suppressedInSource: Bug[] = []
  const counted: Bug[] = []
  for (const bug of report.bugs) {
    const causes = causesByIndex[bug.index] ?? []
    if (causes.includes('annotation')) {
      suppressedInSource.push(bug)
      continue
    }
    counted.push(bug)
    if (causes.length > 0) hiddenBy.set(bug, causes)
  }
  report.bugs = counted
  report.capture = { hiddenBy, suppressedInSource }
}

function resultOf({ report, recorded }: { report: Report; recorded: Recorded }): string {
  const { module, files, narrowing, deferredFailures, capture } = recorded
  const bugs = report.bugs.map((bug) => `${identity(bug)} ${bug.priority ?? ''} ${bug.lines.length}`)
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
