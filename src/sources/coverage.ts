import { type Report, topLevelClass } from '../report/bug.js'
import { groupBy, lazy } from '../util/collections.js'
import { isInBuildOutput, moduleOfSource, sourceSetOf, stemOf } from '../workspace/paths.js'
import type { Code } from './code.js'
import { SOURCE_FILE } from './source-file.js'

export interface SourceClass {
  path: string
  /** The class that the file is named after. */
  className: string
}

const BY_CONVENTION = /(?:^|\/)src\/[^/]+\/(?:java|kotlin|groovy|scala)\/(.*)\.\w+$/

/** Files that hold no code of their own. */
export function hasCode(name: string): boolean {
  return !/^(?:package|module)-info\./.test(name)
}

/** Tells code that the reports cover from code that exists and was not analysed. */
export class Coverage {
  readonly sources = lazy(() =>
    this.code.files
      .find((name) => SOURCE_FILE.test(name) && hasCode(name))
      .filter((path) => !isInBuildOutput(path))
      .map((path) => ({ path, className: this.classOf(path) })),
  )
  private readonly byClass = lazy(() => groupBy(this.sources(), ({ className }) => className))
  private readonly byModule = lazy(() => {
    const modules = new Map<string, { classes: Set<string>; sourceSets: Set<string> }>()
    for (const { report, module } of this.reports) {
      const own = modules.get(module) ?? { classes: new Set(), sourceSets: new Set() }
      modules.set(module, own)
      for (const name of report.analysis.classes) own.classes.add(topLevelClass(name).replace(/Kt$/, ''))
      if (report.analysis.classes.size === 0) for (const set of sourceSetsOf(report)) own.sourceSets.add(set)
    }
    return modules
  })

  /** `module` is the folder whose code a report is about. */
  constructor(
    readonly code: Code,
    private readonly reports: readonly { report: Report; module: string }[],
  ) {}

  /** The files that are named after a top-level class. */
  sourcesOf(className: string): SourceClass[] {
    return this.byClass().get(className) ?? this.byClass().get(className.replace(/Kt$/, '')) ?? []
  }

  private classOf(path: string): string {
    const conventional = path.endsWith('.java') ? BY_CONVENTION.exec(path)?.[1] : undefined
    const stem = stemOf(path)
    return conventional?.replaceAll('/', '.') ?? [...this.code.packagesOf(path).slice(-1), stem].join('.')
  }

  isAnalysed({ path, className }: SourceClass): boolean {
    const modules = this.byModule()
    const own = modules.get(moduleOfSource(path) ?? '')
    // A report at the top may be about every module.
    if ([own, modules.get('')].some((module) => module?.classes.has(className))) return true
    const set = sourceSetOf(path)
    return own?.sourceSets.has(BY_CONVENTION.test(path) ? set : 'main') ?? false
  }
}

/** For a report that does not list its classes: Gradle names it after its source set, and Maven analyses `main`. */
function sourceSetsOf({ name, classDirs }: Report): string[] {
  const stem = stemOf(name)
  if (/^test|Test$/.test(stem)) return [stem]
  return classDirs.some((path) => path.includes('test-classes')) ? ['main', 'test'] : ['main', stem]
}
