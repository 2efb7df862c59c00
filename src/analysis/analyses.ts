import { whereIs } from '../build-files/module.js'
import type { Report } from '../report/bug.js'
import type { Located } from '../sources/locate.js'
import type { SourceClasses } from '../sources/source-classes.js'
import { cached, lazy } from '../util/collections.js'
import { AlreadyApplied } from './already-applied.js'
import type { Analysis } from './analysis.js'
import { BugModules } from './bug-modules.js'
import type { BuildOutput } from './build-output.js'
import { Coverage } from './coverage.js'
import { failureOf } from './deferred-failures.js'
import { FilterChoice, type GivenFilters } from './filter-choice.js'
import { ModuleSources } from './module-sources.js'
import { type OnlyAnalyze, onlyAnalyze } from './only-analyze.js'
import type { Found } from './read-reports.js'
import { describeCaptureFailure, type Recorded } from './recorded.js'
import { faultsOfReport } from './report-faults.js'
import { staleness } from './stale-report.js'

const OUTCOMES: Partial<Record<Recorded['outcome'], Analysis['outcome']>> = {
  skipped: 'skipped',
  'no-classes': 'skipped',
  planned: 'not-run',
}

/** The one account of what was analysed: from the hooks, and from the build files where no hook ran. */
export class Analyses {
  /** The analyses that ran, and the planned ones that did not. */
  readonly all: Analysis[]
  readonly choice: FilterChoice
  readonly modules: BugModules
  readonly coverage: Coverage
  private readonly byPath = new Map<string | undefined, Analysis>()
  readonly sources: ModuleSources
  private readonly applied: AlreadyApplied

  constructor(
    private readonly output: BuildOutput,
    given: GivenFilters,
    bugs: readonly Located[],
    readonly classes: SourceClasses,
  ) {
    const { repository, project, build, found } = output
    const folders = new Set(found.map((found) => this.placeOf(found).module))
    this.choice = new FilterChoice(
      project,
      build,
      given,
      (folder) => folders.has(folder),
      found.flatMap(({ recorded }) => recorded ?? []),
    )
    this.sources = new ModuleSources(project.files)
    this.all = found.map((found) => this.analysisOf(found))
    const withReports = this.all.filter(({ report }) => report)
    for (const analysis of withReports) {
      if (analysis.path !== undefined) cached(this.byPath, analysis.path, () => analysis)
    }
    this.modules = new BugModules(repository, project, build, withReports, bugs, (path) =>
      this.assumedAt(path),
    )
    this.applied = new AlreadyApplied(output, withReports, this.modules, bugs)
    this.coverage = new Coverage(
      classes,
      this.modules,
      (module) => (build.moduleIn(module)?.analysis ?? 'none') !== 'none',
    )
  }

  /** What would have failed the build, other than its bugs. */
  readonly failures = lazy(() => [
    ...new Set(this.all.flatMap(({ recorded, report }) => (recorded && failureOf(recorded, report)) ?? [])),
  ])

  private placeOf({ report, recorded }: Found): Pick<Analysis, 'module' | 'path'> {
    const { project, build } = this.output
    const path = project.pathOf(recorded?.reportName ?? report?.name ?? '')
    return {
      path,
      module: (recorded && project.pathOf(recorded.moduleName)) ?? build.folderOfReport(path ?? ''),
    }
  }

  private analysisOf(found: Found): Analysis {
    const { report, recorded } = found
    const place = this.placeOf(found)
    const analysis: Analysis = {
      ...place,
      report,
      recorded,
      outcome: found.report ? 'ran' : (OUTCOMES[found.recorded.outcome] ?? 'crashed'),
      filters: this.choice.of({ ...place, recorded }),
      faults: report ? this.faultsOf(report, recorded, place) : [],
      onlyAnalyze: this.onlyAnalyzeOf(recorded, place.path),
      alreadyApplied: lazy(() => this.applied.to(analysis)),
    }
    return analysis
  }

  private assumedAt(path: string | undefined): Analysis {
    return cached(this.byPath, path, () => ({
      module: this.output.build.folderOfReport(path ?? ''),
      path,
      report: undefined,
      recorded: undefined,
      outcome: 'assumed',
      filters: this.choice.of({ path, recorded: undefined }),
      faults: [],
      onlyAnalyze: undefined,
      alreadyApplied: () => [],
    }))
  }

  private faultsOf(
    report: Report,
    recorded: Recorded | undefined,
    { path, module }: Pick<Analysis, 'module' | 'path'>,
  ): string[] {
    const { repository, project, history } = this.output
    const sources = history.mayBeStale && path !== undefined ? this.sources.ofReport(report.name, module) : []
    const names = sources.map((source) => project.nameOf(source))
    return [
      ...describeCaptureFailure(recorded),
      ...faultsOfReport(report, this.classes),
      ...staleness(report, recorded, names, repository.workspace),
    ]
  }

  private onlyAnalyzeOf(recorded: Recorded | undefined, path: string | undefined): OnlyAnalyze | undefined {
    if (recorded) {
      const value = recorded.narrowing.onlyAnalyze
      return value === undefined ? undefined : onlyAnalyze(value, recorded.name, true)
    }
    const set = this.output.build.writerOf(path ?? '')?.onlyAnalyze
    return set && onlyAnalyze(set.value, whereIs(set.origin), set.isSure)
  }
}
