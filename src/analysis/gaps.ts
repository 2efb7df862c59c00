import { getSimpleName, getTopLevelClass } from '../report/bug.js'
import { unique } from '../util/collections.js'
import { getStem } from '../workspace/paths.js'
import { type AnalysedProject, type Analysis, listFailures } from './analysis.js'
import type { BaselineSettings } from './baseline-settings.js'
import { listFaults } from './blind-spots.js'
import { describeAnalysisErrors, DETECTOR_CRASH } from './read/report-faults.js'

/** Every reason to think that the analyses do not cover the code, and the errors that are none because the baseline had them. */
export function listGaps(
  analysed: AnalysedProject,
  baseline: BaselineSettings,
  changedPaths: readonly string[],
  excusedModules: ReadonlySet<string>,
): Record<'gaps' | 'gapsBesideSettings' | 'knownErrors', string[]> {
  const { analyses } = analysed
  const unreportedModules = analysed.unreportedModules.filter(({ folder }) => !excusedModules.has(folder))
  const listAll = (listOfAnalysis: (analysis: Analysis) => string[]): string[] =>
    unique([
      ...listFailures(analysed),
      ...analyses.flatMap(listOfAnalysis),
      ...unreportedModules.map(({ reason }) => reason),
      ...analysed.gaps,
    ])
  const gaps = listAll((analysis) => [...listFaults(analysis, baseline), ...analysis.gaps])
  const gapsBesideSettings = listAll(({ faults, gaps: ownGaps, settings }) =>
    settings.onlyAnalyze ? faults : [...faults, ...ownGaps],
  )

  const knownErrors = unique(
    analyses.flatMap(
      (analysis) =>
        analysis.report?.statistics.errorMessages.filter((message) =>
          baseline.knowsError(message, analysis),
        ) ?? [],
    ),
  )
  // A detector that crashes on a class is blind to whatever the change does there.
  const changedClasses = new Set(changedPaths.map(getStem))
  const crashesOnChange = knownErrors.filter((message) => {
    const [, className] = DETECTOR_CRASH.exec(message) ?? []
    return className !== undefined && changedClasses.has(getSimpleName(getTopLevelClass(className)))
  })
  if (crashesOnChange.length > 0) {
    gaps.push(
      `${describeAnalysisErrors(crashesOnChange)} It did so for the baseline too, but this change edits that code.`,
    )
  }
  return { gaps, gapsBesideSettings, knownErrors }
}
