import { getPackageName, qualifyName } from '../report/bug.js'
import { append, getOrCreate, groupBy, indexBy, lazy, unique } from '../util/collections.js'
import { matchAnyOf } from '../util/regex.js'
import { isInBuildOutput } from '../workspace/layout.js'
import { getFolder, type ProjectPath, getStem } from '../workspace/paths.js'
import type { Code } from './code.js'
import { SOURCE_FILE } from './source-file.js'

export interface SourceClass {
  path: ProjectPath
  packageName: string
  /** The class that the file is named after. */
  className: string
}

/** A path in the usual layout. The group is the part below the source folder. */
export const BY_CONVENTION = /(?:^|\/)src\/[^/]+\/(?:java|kotlin|groovy|scala)\/(.*)$/

const CLASS_DECLARATION = /\b(?:class|interface|enum|record|object|trait)\s+(?!class\b)([\p{L}_][\p{L}\d_]*)/u
const KOTLIN_FILE_CLASS = /JvmName\("(\w+)"/
const CLASS_NAME = matchAnyOf([CLASS_DECLARATION, KOTLIN_FILE_CLASS], 'gu')

/** False for `package-info` and `module-info`. */
export function hasCode(fileName: string): boolean {
  return !/^(?:package|module)-info\./.test(fileName)
}

export function isSourceWithCode(fileName: string): boolean {
  return SOURCE_FILE.test(fileName) && hasCode(fileName)
}

/** The project's source files, by their packages and classes. */
export class SourceClasses {
  readonly listAll = lazy(() =>
    [...this.getPathsByPackage().keys()].flatMap((name) => this.listInPackage(name)),
  )
  private readonly getPathsByPackage = lazy(() => this.groupPathsByPackage())
  /** Filled one package at a time, because a large tree has far more packages than a run asks about. */
  private readonly byFileName = new Map<string, Map<string, SourceClass[]>>()
  private readonly byDeclaredClass = new Map<string, Map<string, SourceClass[]>>()
  private readonly declaredClasses = new Map<ProjectPath, string[]>()

  constructor(readonly code: Code<ProjectPath>) {}

  listInPackage(packageName: string): SourceClass[] {
    const paths = this.getPathsByPackage().get(packageName) ?? []
    return paths.map((path) => ({ path, packageName, className: qualifyName(packageName, getStem(path)) }))
  }

  /** The files that are named after a top-level class, or else the files that may declare the class. */
  findSources(className: string): SourceClass[] {
    const packageName = getPackageName(className)
    const byName = getOrCreate(this.byFileName, packageName, () =>
      groupBy(this.listInPackage(packageName), (source) => source.className),
    )
    const sameName = byName.get(className) ?? byName.get(className.replace(/Kt$/, ''))
    if (sameName) return sameName
    const byClass = getOrCreate(this.byDeclaredClass, packageName, () =>
      indexBy(this.listInPackage(packageName), (source) => this.listClassesIn(source)),
    )
    return byClass.get(className) ?? []
  }

  /** The class that a file is named after, and each other class that the file may declare. */
  listClassesIn({ path, packageName, className }: SourceClass): string[] {
    return getOrCreate(this.declaredClasses, path, () => {
      const matches = [...this.code.files.readText(path).matchAll(CLASS_NAME)]
      const names = matches.map(([, name, fileClass = '']) => qualifyName(packageName, name ?? fileClass))
      return unique([className, ...names])
    })
  }

  private groupPathsByPackage(): Map<string, ProjectPath[]> {
    const pathsByPackage = new Map<string, ProjectPath[]>()
    for (const [folder, paths] of groupBy(this.code.files.find(isSourceWithCode), getFolder)) {
      if (isInBuildOutput(`${folder}/`)) continue
      // A Java file in the usual layout has its folder's package, so that few files have to be opened.
      const folderPackage = BY_CONVENTION.exec(`${folder}/`)?.[1]?.slice(0, -1).replaceAll('/', '.')
      for (const path of paths) {
        const knownPackage = path.endsWith('.java') ? folderPackage : undefined
        append(pathsByPackage, knownPackage ?? this.code.readPackages(path).at(-1) ?? '', path)
      }
    }
    return pathsByPackage
  }
}
