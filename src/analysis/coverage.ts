import { type Bug, packageOf, primaryClassName, type Report, topLevelClass } from '../report/bug.js'
import { BY_CONVENTION, type SourceClass, type SourceClasses } from '../sources/source-classes.js'
import { append, cached, lazy } from '../util/collections.js'
import { describeModule, moduleOfSource, sourceSetOf, stemOf } from '../workspace/paths.js'
import type { Analysis, AppliedFile } from './analysis.js'
import type { BugModules } from './bug-modules.js'

/** Tells code that the reports cover from code that was not analysed, and when a bug's absence proves it gone. */
export class Coverage {
  readonly unanalysed = lazy(() => this.classes.all().filter((source) => !this.isAnalysed(source)))
  private readonly byModule = lazy(() => {
    const modules = new Map<string, Analysis[]>()
    for (const [analysis, owners] of this.modules.owners) {
      for (const module of new Set(owners.map((owner) => owner.module))) append(modules, module, analysis)
    }
    return modules
  })
  private readonly withMainSources = lazy(
    () =>
      new Set(
        this.classes
          .all()
          .flatMap(({ path }) => (sourceSetOf(path) === 'main' ? (moduleOfSource(path) ?? []) : [])),
      ),
  )
  private readonly listed = new Map<Report, Set<string>>()

  constructor(
    readonly classes: SourceClasses,
    private readonly modules: BugModules,
    /** Whether the build files have SpotBugs analyse a module. */
    readonly isExpected: (module: string) => boolean,
  ) {}

  /** The modules that were analysed, each with whether all of it was. */
  analysedModules(all: readonly Analysis[]): Map<string, boolean> {
    const isValid = ({ outcome, faults, onlyAnalyze }: Analysis): boolean =>
      /^(?:ran|skipped)$/.test(outcome) && faults.length === 0 && !onlyAnalyze
    const analyses = new Map(Array.from(this.byModule(), ([module, analyses]) => [module, new Set(analyses)]))
    // A report in the project root may be about modules that have none of their own.
    for (const top of this.byModule().get('') ?? []) {
      for (const module of this.modulesListedIn(top)) {
        if (!this.byModule().has(module)) cached(analyses, module, () => new Set()).add(top)
      }
    }
    for (const analysis of all) analyses.get(analysis.module)?.add(analysis)
    return new Map(
      Array.from(analyses, ([module, analysesOfModule]) => [module, [...analysesOfModule].every(isValid)]),
    )
  }

  isAnalysed(source: SourceClass): boolean {
    return this.analysesOf(source).length > 0
  }

  /** Whether a module that has sources is in no report, so that its generated classes cannot be seen either. */
  isUnbuilt(module: string): boolean {
    return (
      !this.byModule().has(module) &&
      this.withMainSources().has(module) &&
      !this.classes.all().some((source) => moduleOfSource(source.path) === module && this.isAnalysed(source))
    )
  }

  /** Why a known bug may still be there, although no report has it. `module` is undefined where it is not known. */
  whyMayRemain(bug: Bug, module: string | undefined): string | undefined {
    const className = topLevelClass(primaryClassName(bug))
    const sources = this.classes
      .sourcesOf(className)
      .filter(({ path }) => module === undefined || (moduleOfSource(path) ?? '') === module)
    const missed = sources.find((source) => !this.isAnalysed(source))
    if (missed) return `${missed.path} exists and was not analysed`
    if (sources.length === 0 && module !== undefined && this.isUnbuilt(module)) {
      return `${describeModule(module)} was not analysed`
    }
    // A class with no source is gone, unless it is generated.
    const mayList = ({ report }: Analysis): boolean =>
      report !== undefined &&
      (report.statistics.classes.size === 0 || this.classesListedIn(report).has(className))
    const analyses =
      sources.length > 0
        ? sources.flatMap((source) => this.analysesOf(source))
        : (module === undefined
            ? [...this.modules.owners.keys()]
            : (this.byModule().get(module) ?? [])
          ).filter(mayList)
    return analyses
      .map((analysis) =>
        sources.length === 0 && analysis.onlyAnalyze?.takes(className) === false
          ? `onlyAnalyze (${analysis.onlyAnalyze.where}) leaves the bug's class out`
          : whyNoProof(analysis, (file) => file.mayHide(bug)),
      )
      .find(Boolean)
  }

  analysesOf(source: SourceClass): Analysis[] {
    const { path, className } = source
    const module = moduleOfSource(path) ?? ''
    const covers = ({ report, onlyAnalyze }: Analysis, isOwn: boolean): boolean => {
      if (!report || onlyAnalyze?.takes(className) === false) return false
      const listed = this.classesListedIn(report)
      if (listed.size === 0) {
        return isOwn && sourceSetsOf(report).includes(BY_CONVENTION.test(path) ? sourceSetOf(path) : 'main')
      }
      // A Java file is named after a class, unless none of its classes is public.
      return (
        listed.has(className) || (isOwn && this.classes.classesIn(source).some((name) => listed.has(name)))
      )
    }
    const analyses = (this.byModule().get(module) ?? []).filter((analysis) => covers(analysis, true))
    // A report in the project root may be about every module.
    return analyses.length > 0 || module === ''
      ? analyses
      : (this.byModule().get('') ?? []).filter((top) => covers(top, false))
  }

  private modulesListedIn({ report, onlyAnalyze }: Analysis): string[] {
    const listed = report ? this.classesListedIn(report) : new Set<string>()
    return [...new Set(Array.from(listed, packageOf))]
      .flatMap((packageName) => this.classes.inPackage(packageName))
      .filter(({ className }) => listed.has(className) && onlyAnalyze?.takes(className) !== false)
      .map(({ path }) => moduleOfSource(path) ?? '')
  }

  private classesListedIn(report: Report): Set<string> {
    return cached(
      this.listed,
      report,
      () => new Set(Array.from(report.statistics.classes, (name) => topLevelClass(name).replace(/Kt$/, ''))),
    )
  }
}

/** Why an analysis may have left out a bug of the code that it covers. */
export function whyNoProof(analysis: Analysis, mayHide: (file: AppliedFile) => boolean): string | undefined {
  const name = analysis.report?.name ?? ''
  if (analysis.faults.length > 0) return `${name} is incomplete or out of date`
  const applied = analysis.alreadyApplied().find(mayHide)
  return applied && `the build may have filtered the bug out of ${name} with ${applied.name}`
}

/** For a report that does not list its classes: Gradle names it after its source set, and Maven analyses `main`. */
function sourceSetsOf({ name, classDirs }: Report): string[] {
  const stem = stemOf(name)
  if (/^test|Test$/.test(stem)) return [stem]
  return classDirs.some((path) => path.includes('test-classes')) ? ['main', 'test'] : ['main', stem]
}
