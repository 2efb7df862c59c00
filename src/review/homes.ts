import type { Build } from '../build/build.js'
import type { Report } from '../report/bug.js'
import type { Located } from '../sources/locate.js'
import { cached, groupBy } from '../util/collections.js'
import { baseName, isUnder, joinPath, moduleOfSource } from '../workspace/paths.js'
import type { Project } from '../workspace/project.js'
import type { Repository } from '../workspace/repository.js'

/**
 * The path, in the project, of the report that a bug's own module writes or would write. It decides which
 * filters apply. Undefined for a report from outside whose module cannot be told.
 */
export type Home = string | undefined

/** Tells which module each bug belongs to. That is its report's, unless the report was downloaded or is an aggregate. */
export class Homes {
  /** The homes of each report's bugs, and every home. With no report, the top still has its filters. */
  readonly byReport: ReadonlyMap<Report, Home[]>
  readonly all: Home[]
  private readonly ownReports = new Map<string, string>()
  private readonly known = new Map<Report, Map<string | undefined, Home>>()
  private readonly modules = new Map<string, string | undefined>()
  private readonly placedByReport: Map<Report, Located[]>

  constructor(
    private readonly repository: Repository,
    private readonly project: Project,
    private readonly build: Build,
    reports: readonly Report[],
    bugs: readonly Located[],
  ) {
    for (const path of reports.flatMap(({ name }) => project.pathOf(name) ?? [])) {
      cached(this.ownReports, this.folderOf(path), () => path)
    }
    this.placedByReport = groupBy(
      bugs.filter(({ source }) => source.path !== undefined),
      ({ bug }) => bug.report,
    )
    for (const located of bugs) this.ofBug(located)
    this.byReport = new Map(
      reports.map((report) => [
        report,
        [...new Set(this.known.get(report)?.values() ?? [this.ofReport(report)])],
      ]),
    )
    this.all =
      reports.length > 0 ? [...new Set([...this.byReport.values()].flat())] : ['target/spotbugsXml.xml']
  }

  /** The folder of the module that writes a report. */
  folderOf(report: string): string {
    return this.build.folderOfReport(report)
  }

  readonly hasReport = (folder: string): boolean => this.ownReports.has(folder)

  ofBug({ bug: { report }, source: { path } }: Located): Home {
    return path === undefined
      ? this.ofReport(report)
      : this.remembered(report, path, () => this.bySource(report, path))
  }

  /** For its bugs without a source, and for a report without bugs. */
  ofReport(report: Report): Home {
    return this.remembered(report, undefined, () => {
      const path = this.project.pathOf(report.name)
      if (path !== undefined && this.build.writerOf(path)) return path
      const [only, second] = new Set(this.placedByReport.get(report)?.map((located) => this.ofBug(located)))
      if (only !== undefined && second === undefined) return only
      return path !== undefined && this.hasModulesBelow(path) ? undefined : path
    })
  }

  /** The module that a baseline records for a bug. It goes by the source, so that it is the same wherever the report lies. */
  moduleOfBug(located: Located): string {
    const { path } = located.source
    return (
      (path === undefined ? undefined : this.moduleOfPath(path)) ?? this.folderOf(this.ofBug(located) ?? '')
    )
  }

  /** For a path of the repository. */
  moduleOfPath(path: string): string | undefined {
    return cached(this.modules, path, () => moduleOfSource(this.inProject(path)))
  }

  inProject(path: string): string {
    return this.project.pathOf(this.repository.nameOf(path)) ?? path
  }

  /** A report that lies in an aggregator's folder may be that of any module under it. */
  private hasModulesBelow(report: string): boolean {
    const around = this.build.moduleAround(report)?.folder
    return (
      around !== undefined &&
      this.build.modules.some(({ folder }) => folder !== around && isUnder(folder, around))
    )
  }

  private remembered(report: Report, key: string | undefined, find: () => Home): Home {
    return cached(
      cached(this.known, report, () => new Map<string | undefined, Home>()),
      key,
      find,
    )
  }

  private bySource(report: Report, sourcePath: string): Home {
    const path = this.project.pathOf(report.name)
    const module = this.build.moduleAround(this.inProject(sourcePath))
    const folder = module?.folder ?? this.moduleOfPath(sourcePath) ?? ''
    const assumed = joinPath(module?.outputFolder ?? joinPath(folder, 'target'), baseName(report.name))
    if (path === undefined) return assumed

    const writer = this.build.writerOf(path)
    const around = (writer ?? this.build.moduleAround(path))?.folder
    const isBelow = (above: string): boolean => folder !== above && isUnder(folder, above)
    const own = this.ownReports.get(folder)
    if (own !== undefined && isBelow(this.folderOf(path))) return own
    return module && !writer && (around === undefined || isBelow(around)) ? assumed : path
  }
}
