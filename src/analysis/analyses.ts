import type { HookAnalysis } from '../hooks/build-results.js'
import type { Located } from '../sources/locate.js'
import type { SourceClasses } from '../sources/source-classes.js'
import { isDefined, unique } from '../util/collections.js'
import type { Analysis } from './analysis.js'
import { AppliedFiles } from './applied-files.js'
import { BugModules } from './bug-modules.js'
import type { BuildOutput, SpotBugsRun } from './build-output.js'
import { Coverage } from './coverage.js'
import { describeFailure } from './deferred-failures.js'
import { FilterChoice, type GivenFilters } from './filter-choice.js'
import { ModuleSources } from './module-sources.js'
import { findOnlyAnalyze } from './only-analyze.js'
import { listReportFaults } from './report-faults.js'
import { describeStaleness } from './stale-report.js'
import { describeCaptureFailure } from './watched-analyses.js'

/** What was analysed: according to the hooks, and to the build files where no hook ran. */
export interface Analyses {
  /** The analyses that ran, and the planned ones that did not. */
  all: Analysis[]
  choice: FilterChoice
  modules: BugModules
  coverage: Coverage
  sources: ModuleSources
  classes: SourceClasses
  /** What would have failed the build, other than its bugs. */
  failures: string[]
}

/** Any other outcome without a report is a crash. */
const OUTCOMES: Partial<Record<HookAnalysis['outcome'], Analysis['outcome']>> = {
  skipped: 'skipped',
  'no-classes': 'skipped',
  planned: 'not-run',
}

export function describeAnalyses(
  output: BuildOutput,
  givenFilters: GivenFilters,
  bugs: readonly Located[],
  classes: SourceClasses,
): Analyses {
  const { checkout, build, history, runs } = output
  const { project, workspace } = checkout
  const choice = new FilterChoice(project, build, givenFilters, runs)
  const sources = new ModuleSources(project)

  const listFaults = ({ report, watched, path, module }: SpotBugsRun): string[] => {
    if (!report) return []
    const mayBeStale = history.mayBeStale && path !== undefined
    const sourceFiles = mayBeStale ? sources.listCoveredBy(report, module) : []
    return [
      ...describeCaptureFailure(watched),
      ...listReportFaults(report, classes),
      ...describeStaleness(
        report,
        watched,
        sourceFiles.map((file) => project.toWorkspacePath(file)),
        workspace,
      ),
    ]
  }
  const all = runs.map((run): Analysis => ({
    ...run,
    outcome: run.report ? 'ran' : ((run.watched && OUTCOMES[run.watched.outcome]) ?? 'crashed'),
    filters: choice.chooseFor(run.path, run.watched),
    faults: listFaults(run),
    onlyAnalyze: findOnlyAnalyze(run),
  }))

  const modules = new BugModules(output, choice, all, bugs)
  const coverage = new Coverage(classes, build, modules, new AppliedFiles(output, modules, bugs))
  const failures = all.map(({ watched, report }) => watched && describeFailure(watched, report))
  return { all, choice, modules, coverage, sources, classes, failures: unique(failures.filter(isDefined)) }
}
