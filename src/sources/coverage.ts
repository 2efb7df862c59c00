import { packageOf, type Report, topLevelClass } from '../report/bug.js'
import { append, cached, groupBy, lazy } from '../util/collections.js'
import { folderOf, isInBuildOutput, moduleOfSource, sourceSetOf, stemOf } from '../workspace/paths.js'
import type { Code } from './code.js'
import { SOURCE_FILE } from './source-file.js'

export interface SourceClass {
  path: string
  /** The class that the file is named after. */
  className: string
}

const BY_CONVENTION = /(?:^|\/)src\/[^/]+\/(?:java|kotlin|groovy|scala)\/(.*)$/

/** Files that hold no code of their own. */
export function hasCode(name: string): boolean {
  return !/^(?:package|module)-info\./.test(name)
}

/** Tells code that the reports cover from code that exists and was not analysed. */
export class Coverage {
  private readonly byPackage = lazy(() => this.pathsByPackage())
  private readonly classesIn = new Map<string, Map<string, SourceClass[]>>()
  readonly sources = lazy(() =>
    [...this.byPackage()].flatMap(([name, paths]) => paths.map((path) => sourceClass(name, path))),
  )
  readonly unanalysed = lazy(() => this.sources().filter((source) => !this.isAnalysed(source)))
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

  pathsIn(packageName: string): readonly string[] {
    return this.byPackage().get(packageName) ?? []
  }

  /** The files that are named after a top-level class. */
  sourcesOf(className: string): SourceClass[] {
    const classes = cached(this.classesIn, packageOf(className), (name) =>
      groupBy(
        this.pathsIn(name).map((path) => sourceClass(name, path)),
        (own) => own.className,
      ),
    )
    return classes.get(className) ?? classes.get(className.replace(/Kt$/, '')) ?? []
  }

  /** A Java file in the usual layout has its folder's package, so that few files have to be opened. */
  private pathsByPackage(): Map<string, string[]> {
    const packages = new Map<string, string[]>()
    const paths = this.code.files.find((name) => SOURCE_FILE.test(name) && hasCode(name))
    for (const [folder, inFolder] of groupBy(paths, folderOf)) {
      if (isInBuildOutput(`${folder}/`)) continue
      const conventional = BY_CONVENTION.exec(`${folder}/`)?.[1]?.slice(0, -1).replaceAll('/', '.')
      for (const path of inFolder) {
        const name = path.endsWith('.java') ? conventional : undefined
        append(packages, name ?? this.code.packagesOf(path).at(-1) ?? '', path)
      }
    }
    return packages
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

function sourceClass(packageName: string, path: string): SourceClass {
  return { path, className: packageName === '' ? stemOf(path) : `${packageName}.${stemOf(path)}` }
}

/** For a report that does not list its classes: Gradle names it after its source set, and Maven analyses `main`. */
function sourceSetsOf({ name, classDirs }: Report): string[] {
  const stem = stemOf(name)
  if (/^test|Test$/.test(stem)) return [stem]
  return classDirs.some((path) => path.includes('test-classes')) ? ['main', 'test'] : ['main', stem]
}
