import type { Report } from '../report/bug.js'
import type { Located } from '../sources/locate.js'
import { getOrCreate, getOnly, groupBy, unique } from '../util/collections.js'
import { toProjectPath } from '../workspace/checkout.js'
import { findModuleOfSource } from '../workspace/layout.js'
import {
  getBaseName,
  isUnder,
  joinPath,
  type ProjectPath,
  type RepositoryPath,
  ROOT_FOLDER,
} from '../workspace/paths.js'
import type { AnalysedProject, Analysis } from './analysis.js'
import { describeReportPath } from './read/plain-report.js'

/**
 * Finds each bug's owner: the analysis whose module and filters apply to the bug. That is the analysis which wrote
 * the bug's report, unless the report was downloaded or aggregates several modules.
 */
export class BugModules {
  /** For each analysis with a report, the owners of its bugs. */
  readonly owners = new Map<Analysis, Analysis[]>()
  /** All of those owners. Without any report, the root module still has its filters. */
  readonly allOwners: Analysis[]
  private readonly byReport = new Map<Report, Analysis>()
  private readonly byModule = new Map<ProjectPath, Analysis>()
  private readonly byReportPath = new Map<ProjectPath | undefined, Analysis>()
  /** The key undefined stands for the bugs whose source was not found. */
  private readonly ownersBySource = new Map<Report, Map<RepositoryPath | undefined, Analysis>>()
  private readonly modulesBySource = new Map<RepositoryPath, ProjectPath | undefined>()
  private readonly bugsByReport: Map<Report, Located[]>

  constructor(
    private readonly analysed: AnalysedProject,
    bugs: readonly Located[],
  ) {
    for (const analysis of analysed.analyses) {
      if (analysis.report) this.byReport.set(analysis.report, analysis)
      if (!analysis.report || analysis.path === undefined) continue
      getOrCreate(this.byModule, analysis.module, () => analysis)
      getOrCreate(this.byReportPath, analysis.path, () => analysis)
    }
    this.bugsByReport = groupBy(bugs, ({ bug }) => bug.report)

    for (const [report, analysis] of this.byReport) {
      const owners = this.bugsByReport.get(report)?.map((located) => this.findOwner(located))
      this.owners.set(analysis, unique(owners ?? [this.findOwnerOfSource(report, undefined)]))
    }
    this.allOwners = unique([...this.owners.values()].flat())
    if (this.allOwners.length === 0) this.allOwners.push(this.assumeAnalysis('target/spotbugsXml.xml'))
  }

  findOwner({ bug, source }: Located): Analysis {
    return this.findOwnerOfSource(bug.report, source.path)
  }

  /** The module that a baseline stores for a bug. The source file decides, so moving the report changes nothing. */
  findModuleOfBug(located: Located): ProjectPath {
    return this.findModuleOfPath(located.source.path) ?? this.findOwner(located).module
  }

  findModuleOfPath(source: RepositoryPath | undefined): ProjectPath | undefined {
    if (source === undefined) return undefined
    return getOrCreate(this.modulesBySource, source, () =>
      findModuleOfSource(toProjectPath(source, this.analysed.checkout)),
    )
  }

  private findOwnerOfSource(report: Report, source: RepositoryPath | undefined): Analysis {
    const owners = getOrCreate(
      this.ownersBySource,
      report,
      () => new Map<RepositoryPath | undefined, Analysis>(),
    )
    return getOrCreate(owners, source, () => {
      const analysis = this.byReport.get(report) as Analysis
      if (analysis.reader !== 'report') return analysis
      return source === undefined
        ? this.inferFromOtherBugs(analysis, report)
        : this.inferFromSource(analysis, report, source)
    })
  }

  private inferFromOtherBugs(analysis: Analysis, report: Report): Analysis {
    const { build } = this.analysed
    if (build.findWriter(analysis.path)) return analysis

    const bugsWithSource = (this.bugsByReport.get(report) ?? []).filter(
      ({ source }) => source.path !== undefined,
    )
    const commonOwner = getOnly(unique(bugsWithSource.map((located) => this.findOwner(located))))
    if (commonOwner) return commonOwner
    if (analysis.path === undefined) return this.assumeAnalysis(undefined)

    // A report in an aggregator's folder may belong to any module below that folder.
    const aggregator = build.findModuleAround(analysis.path)
    const hasSubmodules =
      aggregator && build.modules.some(({ folder }) => isSubmodule(folder, aggregator.folder))
    return hasSubmodules ? this.assumeAnalysis(undefined) : analysis
  }

  private inferFromSource(analysis: Analysis, report: Report, source: RepositoryPath): Analysis {
    const { build, checkout } = this.analysed
    const module = build.findModuleAround(toProjectPath(source, checkout))
    const folder = module?.folder ?? this.findModuleOfPath(source) ?? ROOT_FOLDER
    const usualReportPath = joinPath(
      module?.outputFolder ?? joinPath(folder, 'target'),
      getBaseName(report.name),
    )
    // The report was downloaded to a folder outside the project.
    if (analysis.path === undefined) return this.assumeAnalysis(usualReportPath)

    // The report aggregates a module that has a report of its own.
    const analysisOfModule = this.byModule.get(folder)
    if (analysisOfModule && isSubmodule(folder, analysis.module)) return analysisOfModule
    if (!module || build.findWriter(analysis.path)) return analysis

    const moduleOfReport = build.findModuleAround(analysis.path)
    const isAboutOtherModule = !moduleOfReport || isSubmodule(folder, moduleOfReport.folder)
    return isAboutOtherModule ? this.assumeAnalysis(usualReportPath) : analysis
  }

  private assumeAnalysis(reportPath: ProjectPath | undefined): Analysis {
    return getOrCreate(this.byReportPath, reportPath, (path) => describeReportPath(path, this.analysed))
  }
}

function isSubmodule(folder: ProjectPath, parent: ProjectPath): boolean {
  return folder !== parent && isUnder(folder, parent)
}
