import type { Build } from '../build-files/build.js'
import type { Report } from '../report/bug.js'
import type { Located } from '../sources/locate.js'
import { cached, groupBy } from '../util/collections.js'
import { baseName, isUnder, joinPath, moduleOfSource } from '../workspace/paths.js'
import type { Project } from '../workspace/project.js'
import type { Repository } from '../workspace/repository.js'
import type { Analysis } from './analysis.js'

/**
 * Tells which analysis a bug belongs to, and so its module and filters. That is its report's, unless the
 * report was downloaded or is an aggregate.
 */
export class BugModules {
  /** For each analysis with a report, the analyses that its bugs belong to. */
  readonly owners: ReadonlyMap<Analysis, Analysis[]>
  /** All of those. With no report, the project root still has its filters. */
  readonly allOwners: Analysis[]
  private readonly byReport: Map<Report | undefined, Analysis>
  private readonly byModule = new Map<string, Analysis>()
  private readonly known = new Map<Report, Map<string | undefined, Analysis>>()
  private readonly modules = new Map<string, string | undefined>()
  private readonly placedByReport: Map<Report, Located[]>

  constructor(
    private readonly repository: Repository,
    private readonly project: Project,
    private readonly build: Build,
    analyses: readonly Analysis[],
    bugs: readonly Located[],
    private readonly assumedAt: (path: string | undefined) => Analysis,
  ) {
    this.byReport = new Map(analyses.map((analysis) => [analysis.report, analysis]))
    for (const analysis of analyses) {
      if (analysis.path !== undefined) cached(this.byModule, analysis.module, () => analysis)
    }
    this.placedByReport = groupBy(
      bugs.filter(({ source }) => source.path !== undefined),
      ({ bug }) => bug.report,
    )
    for (const located of bugs) this.ownerOf(located)
    this.owners = new Map(
      analyses.map((analysis) => {
        const report = analysis.report as Report
        return [analysis, [...new Set(this.known.get(report)?.values() ?? [this.ownerOfReport(report)])]]
      }),
    )
    this.allOwners =
      analyses.length > 0
        ? [...new Set([...this.owners.values()].flat())]
        : [assumedAt('target/spotbugsXml.xml')]
  }

  ownerOf({ bug: { report }, source: { path } }: Located): Analysis {
    return path === undefined
      ? this.ownerOfReport(report)
      : this.remembered(report, path, (analysis) => this.bySource(analysis, path))
  }

  /** The module that a baseline stores for a bug. The source file decides, so moving the report changes nothing. */
  moduleOfBug(located: Located): string {
    const { path } = located.source
    return (path === undefined ? undefined : this.moduleOfPath(path)) ?? this.ownerOf(located).module
  }

  /** For a path of the repository. */
  moduleOfPath(path: string): string | undefined {
    return cached(this.modules, path, () => moduleOfSource(this.inProject(path)))
  }

  inProject(path: string): string {
    return this.project.pathOf(this.repository.nameOf(path)) ?? path
  }

  /** For its bugs without a source, and for a report without bugs. */
  private ownerOfReport(report: Report): Analysis {
    return this.remembered(report, undefined, (analysis) => {
      const { path } = analysis
      if (path !== undefined && this.build.writerOf(path)) return analysis
      const [only, second] = new Set(this.placedByReport.get(report)?.map((located) => this.ownerOf(located)))
      if (only && !second) return only
      return path === undefined || this.hasModulesBelow(path) ? this.assumedAt(undefined) : analysis
    })
  }

  /** A report in an aggregator's folder may belong to any module below that folder. */
  private hasModulesBelow(report: string): boolean {
    const around = this.build.moduleAround(report)?.folder
    return (
      around !== undefined &&
      this.build.modules.some(({ folder }) => folder !== around && isUnder(folder, around))
    )
  }

  private remembered(
    report: Report,
    key: string | undefined,
    infer: (analysis: Analysis) => Analysis,
  ): Analysis {
    const known = cached(this.known, report, () => new Map<string | undefined, Analysis>())
    return cached(known, key, () => {
      const analysis = this.byReport.get(report) as Analysis
      return analysis.recorded ? analysis : infer(analysis)
    })
  }

  private bySource(analysis: Analysis, sourcePath: string): Analysis {
    const { path, report } = analysis
    const module = this.build.moduleAround(this.inProject(sourcePath))
    const folder = module?.folder ?? this.moduleOfPath(sourcePath) ?? ''
    const assumed = (): Analysis =>
      this.assumedAt(
        joinPath(module?.outputFolder ?? joinPath(folder, 'target'), baseName(report?.name ?? '')),
      )
    if (path === undefined) return assumed()

    const writer = this.build.writerOf(path)
    const around = (writer ?? this.build.moduleAround(path))?.folder
    const isBelow = (above: string): boolean => folder !== above && isUnder(folder, above)
    const ofModule = this.byModule.get(folder)
    if (ofModule && isBelow(analysis.module)) return ofModule
    return module && !writer && (around === undefined || isBelow(around)) ? assumed() : analysis
  }
}
