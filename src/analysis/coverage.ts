import type { Build } from '../build-files/build.js'
import {
  type Bug,
  getPackageName,
  getPrimaryClassName,
  type Report,
  getTopLevelClass,
} from '../report/bug.js'
import { BY_CONVENTION, type SourceClass, type SourceClasses } from '../sources/source-classes.js'
import { append, getOrCreate, findFirst, lazy, unique } from '../util/collections.js'
import { describeModule, findModuleOrRoot, findModuleOfSource, getSourceSet } from '../workspace/layout.js'
import { type ProjectPath, ROOT_FOLDER, getStem } from '../workspace/paths.js'
import type { Analysis, BuildFile } from './analysis.js'
import { type AppliedFiles, mayHideBug } from './applied-files.js'
import { type BaselineSettings, NO_BASELINE } from './baseline-settings.js'
import { explainBlindSpot, listFaults } from './blind-spots.js'
import type { BugModules } from './bug-modules.js'
import { mayLeaveOut } from './only-analyze.js'
import { listSourceSets } from './settings.js'
import type { SoughtBug } from './shortfalls.js'

/** Tells code that the reports cover from code that was not analysed, and when a bug's absence proves it gone. */
export class Coverage {
  readonly listUnanalysed = lazy(() => this.classes.listAll().filter((source) => !this.isAnalysed(source)))
  private readonly analysesByModule = new Map<ProjectPath, Analysis[]>()
  private readonly classesByReport = new Map<Report, Set<string>>()
  private readonly listModulesWithMainSources = lazy(() => {
    const mainSources = this.classes.listAll().filter(({ path }) => getSourceSet(path) === 'main')
    return new Set(mainSources.map(({ path }) => findModuleOfSource(path)))
  })

  constructor(
    readonly classes: SourceClasses,
    private readonly build: Build,
    private readonly modules: BugModules,
    readonly appliedFiles: AppliedFiles,
  ) {
    for (const [analysis, owners] of modules.owners) {
      for (const module of new Set(owners.map((owner) => owner.module))) {
        append(this.analysesByModule, module, analysis)
      }
    }
  }

  /** The modules that were analysed, each with whether all of its code was. */
  listAnalysedModules(allAnalyses: readonly Analysis[]): Map<ProjectPath, boolean> {
    const completeness = new Map<ProjectPath, boolean>()
    const add = (module: ProjectPath, analysis: Analysis): void => {
      completeness.set(module, completeness.get(module) !== false && isComplete(analysis))
    }
    for (const [module, analyses] of this.analysesByModule) {
      for (const analysis of analyses) add(module, analysis)
    }

    // A report in the project root may be about modules that have no report of their own.
    for (const analysis of this.listAnalysesIn(ROOT_FOLDER)) {
      for (const module of this.listModulesIn(analysis)) {
        if (!this.analysesByModule.has(module)) add(module, analysis)
      }
    }

    // An analysis that left no report makes its module incomplete.
    for (const analysis of allAnalyses) if (completeness.has(analysis.module)) add(analysis.module, analysis)
    return completeness
  }

  isAnalysed(source: SourceClass): boolean {
    return this.listAnalysesOf(source).length > 0
  }

  /** Whether the build files have SpotBugs analyse a module. */
  isExpected(module: ProjectPath): boolean {
    return (this.build.findModuleIn(module)?.analysis ?? 'none') !== 'none'
  }

  /** Whether a module that has sources is in no report, so that its generated classes cannot be seen either. */
  isUnbuilt(module: ProjectPath): boolean {
    if (this.analysesByModule.has(module) || !this.listModulesWithMainSources().has(module)) return false
    return !this.classes
      .listAll()
      .some((source) => findModuleOfSource(source.path) === module && this.isAnalysed(source))
  }

  /** Why a known bug may still be there, although no report has it. `module` is undefined where it is not known. */
  explainWhyMayRemain(bug: Bug, module: ProjectPath | undefined, baseline = NO_BASELINE): string | undefined {
    const className = getTopLevelClass(getPrimaryClassName(bug))
    const explain = (analysis: Analysis): string | undefined =>
      this.explainMissingProof(analysis, describeSought(bug), (file) => mayHideBug(file, bug), baseline)

    const sources = this.classes
      .findSources(className)
      .filter(({ path }) => module === undefined || findModuleOrRoot(path) === module)
    const unanalysedSource = sources.find((source) => !this.isAnalysed(source))
    if (unanalysedSource) return `${unanalysedSource.path} exists and was not analysed`
    if (sources.length > 0) {
      return findFirst(
        sources.flatMap((source) => this.listAnalysesOf(source)),
        explain,
      )
    }

    // A class without a source is gone, unless the build generates it.
    if (module !== undefined && this.isUnbuilt(module)) return `${describeModule(module)} was not analysed`
    return findFirst(
      module === undefined ? this.modules.owners.keys() : this.listAnalysesIn(module),
      (analysis) => {
        const listedClasses = this.listClassesIn(analysis.report)
        if (listedClasses.size > 0 && !listedClasses.has(className)) return undefined
        const { onlyAnalyze } = analysis
        if (onlyAnalyze && mayLeaveOut(onlyAnalyze, className)) {
          return `onlyAnalyze (${onlyAnalyze.where}) leaves the bug's class out`
        }
        // A report that lists no classes cannot show that a class is generated.
        if (listedClasses.size === 0) {
          return this.explainMissingProof(analysis, undefined, (file) => mayHideBug(file, bug), baseline)
        }
        return explain(analysis)
      },
    )
  }

  /**
   * Why an analysis may have left out a bug of the code that it covers. Nothing is called fixed or unused unless this gives
   * no reason. `bug` is undefined if its code is gone, so that the settings do not matter.
   */
  explainMissingProof(
    analysis: Analysis,
    bug: SoughtBug | undefined,
    mayHide: (file: BuildFile) => boolean,
    baseline: BaselineSettings,
  ): string | undefined {
    const name = analysis.report?.name ?? ''
    if (listFaults(analysis, baseline).length > 0) return `${name} is incomplete or out of date`
    const file = this.appliedFiles.listFor(analysis).find(mayHide)
    if (file) return `the build may have filtered the bug out of ${name} with ${file.name}`
    if (bug?.className !== undefined && mayLeaveOut(analysis.onlyAnalyze, bug.className)) {
      return `onlyAnalyze leaves out ${bug.className}`
    }
    return bug && explainBlindSpot(analysis, bug, baseline)
  }

  listAnalysesOf(source: SourceClass): Analysis[] {
    const { path, className } = source
    const listIncluding = (module: ProjectPath): Analysis[] =>
      this.listAnalysesIn(module).filter(({ onlyAnalyze }) => !mayLeaveOut(onlyAnalyze, className))

    const analyses = listIncluding(findModuleOrRoot(path)).filter(
      ({ report }) => report && this.coversSourceOfItsModule(report, source),
    )
    if (analyses.length > 0) return analyses
    // A report in the project root may be about every module.
    return listIncluding(ROOT_FOLDER).filter(({ report }) => this.listClassesIn(report).has(className))
  }

  private coversSourceOfItsModule(report: Report, source: SourceClass): boolean {
    const listedClasses = this.listClassesIn(report)
    if (listedClasses.size === 0) {
      return [...listSourceSets(report.name, report.classDirs), getStem(report.name)].includes(
        BY_CONVENTION.test(source.path) ? getSourceSet(source.path) : 'main',
      )
    }
    // A Java file is named after a class, unless none of its classes is public.
    return (
      listedClasses.has(source.className) ||
      this.classes.listClassesIn(source).some((name) => listedClasses.has(name))
    )
  }

  private listAnalysesIn(module: ProjectPath): Analysis[] {
    return this.analysesByModule.get(module) ?? []
  }

  private listModulesIn({ report, onlyAnalyze }: Analysis): ProjectPath[] {
    const listedClasses = this.listClassesIn(report)
    return unique(Array.from(listedClasses, getPackageName))
      .flatMap((packageName) => this.classes.listInPackage(packageName))
      .filter(({ className }) => listedClasses.has(className) && !mayLeaveOut(onlyAnalyze, className))
      .map(({ path }) => findModuleOrRoot(path))
  }

  /** The classes of a report, named like their source files: `CartKt$1` gives `Cart`. */
  private listClassesIn(report: Report | undefined): Set<string> {
    if (!report) return new Set()
    const toFileClassName = (className: string): string => getTopLevelClass(className).replace(/Kt$/, '')
    return getOrCreate(
      this.classesByReport,
      report,
      () => new Set(Array.from(report.statistics.classes, toFileClassName)),
    )
  }
}

export function describeSought(bug: Bug): SoughtBug {
  return { patterns: [bug.type], className: getPrimaryClassName(bug), priority: bug.priority, rank: bug.rank }
}

/** The errors that a report names do not count here, because a record stores them with the settings. */
function isComplete({ outcome, faults, onlyAnalyze, report }: Analysis): boolean {
  const hasUnnamedErrors = report && report.statistics.errors > report.statistics.errorMessages.length
  return (
    (outcome === 'ran' || outcome === 'skipped') && faults.length === 0 && !hasUnnamedErrors && !onlyAnalyze
  )
}
