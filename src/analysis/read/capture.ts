import type { CaptureResult, HookRun } from '../../hooks/hook-run.js'
import type { Bug, HidingCause, Report } from '../../report/bug.js'
import { pluralize } from '../../util/text.js'
import type { Analysis } from '../analysis.js'
import { type AnalysisSettings, type Detector, dropUnknown } from '../settings.js'
import type { ReadContext } from './context.js'
import { describeHookRun, nameRun, readCopiedReport } from './setup.js'

/** Reads a run that the capture plugin saw to its end. Its report has every bug, with SpotBugs' own verdict on each. */
export function readCapture(
  run: HookRun,
  { hiddenBy, settings: captured }: Extract<CaptureResult, { kind: 'complete' }>,
  context: ReadContext,
): Analysis {
  const report = readCopiedReport(run, context) as Report
  markHiddenBugs(report, hiddenBy)
  context.log.info(`Read the capture of ${nameRun(run)}: ${pluralize(report.bugs.length, 'bug')}`)

  const analysis = describeHookRun(run, report, context)
  const { detectors, ...settings }: AnalysisSettings & { detectors?: Detector[] } = captured ?? {}
  const folderPlugins =
    settings.plugins && Object.keys(settings.plugins).filter((id) => !report.plugins?.includes(id))
  return {
    ...analysis,
    reader: 'capture',
    detectors,
    settings: dropUnknown({ ...analysis.settings, ...settings, folderPlugins }),
  }
}

/** `causesByIndex` has one entry for each bug of the report, in order. */
export function markHiddenBugs(report: Report, causesByIndex: readonly HidingCause[][]): void {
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
