import { Build } from '../../build-files/build.js'
import type { HookRun } from '../../hooks/hook-run.js'
import { getIdentity } from '../../report/identity.js'
import { Code } from '../../sources/code.js'
import { SourceClasses } from '../../sources/source-classes.js'
import { uniqueBy } from '../../util/collections.js'
import type { Log } from '../../util/log.js'
import type { Checkout } from '../../workspace/checkout.js'
import type { WorkspacePath } from '../../workspace/paths.js'
import type { AnalysedProject, Analysis, BuildHistory } from '../analysis.js'
import { describeBuildFailure, isUnreached } from './build-failure.js'
import { readCapture } from './capture.js'
import { chooseReports } from './choose-reports.js'
import type { ReadContext, ReportSearch } from './context.js'
import { listReportFiles } from './find-reports.js'
import { listJobGaps } from './job-gaps.js'
import { JobRuns } from './job-runs.js'
import { ModuleSources } from './module-sources.js'
import { readPlainReport } from './plain-report.js'
import { readHookRun } from './setup.js'
import { findUnreportedModules } from './unreported-modules.js'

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
  const runs = new JobRuns(onDisk.files, context)
  const { names, leftovers } = chooseReports(onDisk, runs.all, context)
  const analyses = [
    ...names.flatMap((name) => readReportsNamed(name, runs, context)),
    ...runs.listWithoutReport().map((run) => readHookRun(run, context)),
  ]

  const buildFailure = describeBuildFailure(history.buildResults, runs.listWithoutReport(), runs.all)
  const gaps = listJobGaps(analyses, runs.all, leftovers, context)
  if (buildFailure !== undefined) {
    // One line on the build says more than a line for each analysis that the build did not reach.
    for (const analysis of analyses) if (analysis.outcome === 'not-run') analysis.gaps = []
    if (runs.listWithoutReport().some(isUnreached)) gaps.unshift(buildFailure)
    else log.info(buildFailure)
  }
  const unreportedModules = findUnreportedModules(analyses, context)
  return {
    checkout,
    build,
    history,
    analyses,
    unreportedModules,
    gaps,
    hookRunIds: runs.all.map(({ id }) => id),
  }
}

/** Reads a report from the copies that the hooks made, and from the workspace if no hook saw that version. */
function readReportsNamed(name: WorkspacePath, runs: JobRuns, context: ReadContext): Analysis[] {
  const copiedRuns = runs.listWriting(name).filter(({ copy }) => copy !== undefined)
  const copies = copiedRuns.reverse().map((run) => ({
    run,
    analysis:
      run.capture?.kind === 'complete' ? readCapture(run, run.capture, context) : readHookRun(run, context),
  }))
  // A job often analyses a module twice, with the same result.
  const distinctCopies = copies.length > 1 ? uniqueBy(copies, summarizeResult) : copies
  const analyses = distinctCopies.map(({ analysis }) => analysis)

  const wasReplacedUnseen =
    !copiedRuns.some((run) => runs.isInPlace(run)) && context.checkout.workspace.has(name)
  return copies.length === 0 || wasReplacedUnseen ? [readPlainReport(name, context), ...analyses] : analyses
}

function summarizeResult({ run, analysis: { report } }: { run: HookRun; analysis: Analysis }): string {
  const { module, files, narrowing, deferredFailures, capture } = run
  const bugs = report?.bugs.map((bug) => `${getIdentity(bug)} ${bug.priority ?? ''} ${bug.lines.length}`)
  const { allErrors = 0, classCount } = report?.statistics ?? {}
  const failures = allErrors > 0 && deferredFailures
  return JSON.stringify([
    module,
    capture?.kind === 'complete' ? capture.settings : capture?.kind,
    classCount,
    files,
    narrowing,
    allErrors,
    failures,
    bugs?.sort(),
  ])
}
