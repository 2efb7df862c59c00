import { Build } from '../../build-files/build.js'
import { Code } from '../../sources/code.js'
import { SourceClasses } from '../../sources/source-classes.js'
import { uniqueBy } from '../../util/collections.js'
import type { Log } from '../../util/log.js'
import { addFiles, type Checkout } from '../../workspace/checkout.js'
import type { WorkspacePath } from '../../workspace/paths.js'
import type { AnalysedProject, Analysis, BuildHistory } from '../analysis.js'
import { describeBuildFailure, isUnreached } from './build-failure.js'
import { readCapture } from './capture.js'
import { chooseReports } from './choose-reports.js'
import type { ReadContext, ReportSearch } from './context.js'
import { listReportFiles } from './find-reports.js'
import { listJobGaps } from './job-gaps.js'
import { JobRuns } from './job-runs.js'
import { mergeJobs, summarizeResult } from './merge-jobs.js'
import { ModuleSources } from './module-sources.js'
import { readPlainReport } from './plain-report.js'
import { isSavedJob, readSavedJob } from './saved.js'
import { readHookRun } from './setup.js'
import { findOtherFormats, findUnreportedModules } from './unreported-modules.js'

/** Finds what SpotBugs and the hooks have left in a checkout, and hands each run to its reader. */
export function readAnalyses(
  search: ReportSearch,
  checkout: Checkout,
  history: BuildHistory,
  log: Log,
): AnalysedProject {
  const { project } = checkout
  const build = new Build(project)
  const classes = new SourceClasses(new Code(project))
  const context = { search, checkout, build, history, classes, sources: new ModuleSources(project), log }

  const onDisk = listReportFiles(context)
  const savedNames = new Set(onDisk.files.filter((name) => isSavedJob(name, checkout.workspace)))
  const savedJobs = Array.from(savedNames, (name) => readSavedJob(name, context))
  const reportFiles = { ...onDisk, files: onDisk.files.filter((name) => !savedNames.has(name)) }
  const runs = new JobRuns(reportFiles.files, context)
  const { names, leftovers, gaps: missingReports } = chooseReports(reportFiles, runs.all, savedJobs, context)
  const ownAnalyses = [
    ...names.flatMap((name) => readReportsNamed(name, runs, context)),
    ...runs.listWithoutReport().map((run) => readHookRun(run, context)),
  ]

  const buildFailure = describeBuildFailure(history.buildResults, runs.listWithoutReport(), runs.all)
  const gaps = [
    ...findOtherFormats(ownAnalyses, context),
    ...listJobGaps(ownAnalyses, runs.all, leftovers, context),
    ...missingReports,
  ]
  if (buildFailure !== undefined) {
    // One line on the build says more than a line for each analysis that the build did not reach.
    for (const analysis of ownAnalyses) if (analysis.outcome === 'not-run') analysis.gaps = []
    if (runs.listWithoutReport().some(isUnreached)) gaps.unshift(buildFailure)
    else log.info(buildFailure)
  }

  const merged = mergeJobs(savedJobs)
  const analyses = [...ownAnalyses, ...merged.analyses]
  for (const analysis of analyses) log.debug(describeChoice(analysis, search))
  return {
    checkout: addFiles(
      checkout,
      savedJobs.flatMap(({ generatedSources }) => generatedSources),
    ),
    build,
    history,
    analyses,
    unreportedModules: findUnreportedModules(analyses, savedJobs.length > 0, context),
    gaps: [...gaps, ...merged.gaps],
    hookRunIds: runs.all.map(({ id }) => id),
  }
}

function describeChoice(
  { module, outcome, report, reader, savedIn }: Analysis,
  { entries }: ReportSearch,
): string {
  if (!report) return `The module ${module || '.'} has no report. Its analysis: ${outcome}.`
  const why = {
    capture: 'capture saw SpotBugs run',
    setup: 'a hook saw the build write it',
    report: entries ? 'the path input names it' : 'the build files or the default paths lead to it',
  }[reader]
  return `The module ${module || '.'} has the report ${report.name}, because ${savedIn ? `${savedIn} holds it` : why}.`
}

/** Reads a report from the copies that the hooks made, and from the workspace if no hook saw that version. */
function readReportsNamed(name: WorkspacePath, runs: JobRuns, context: ReadContext): Analysis[] {
  const copiedRuns = runs.listWriting(name).filter(({ copy }) => copy !== undefined)
  const copies = copiedRuns
    .reverse()
    .map((run) =>
      run.capture?.kind === 'complete' ? readCapture(run, run.capture, context) : readHookRun(run, context),
    )
  // A job often analyses a module twice, with the same result.
  const analyses = copies.length > 1 ? uniqueBy(copies, summarizeResult) : copies

  const wasReplacedUnseen =
    !copiedRuns.some((run) => runs.isInPlace(run)) && context.checkout.workspace.has(name)
  return copies.length === 0 || wasReplacedUnseen ? [readPlainReport(name, context), ...analyses] : analyses
}
