import { packageOf } from '../report/bug.js'
import { append, cached, groupBy, lazy } from '../util/collections.js'
import { textOf } from '../workspace/files.js'
import { folderOf, isInBuildOutput, stemOf } from '../workspace/paths.js'
import type { Code } from './code.js'
import { SOURCE_FILE } from './source-file.js'

export interface SourceClass {
  path: string
  /** The class that the file is named after. */
  className: string
}

export const BY_CONVENTION = /(?:^|\/)src\/[^/]+\/(?:java|kotlin|groovy|scala)\/(.*)$/

const DECLARED =
  /\b(?:class|interface|enum|record|object|trait)\s+(?!class\b)([\p{L}_][\p{L}\d_]*)|JvmName\("(\w+)"/gu

/** Files that hold no code of their own. */
export function hasCode(name: string): boolean {
  return !/^(?:package|module)-info\./.test(name)
}

/** The project's source files, by their packages and classes. */
export class SourceClasses {
  private readonly byPackage = lazy(() => this.pathsByPackage())
  private readonly byFileName = new Map<string, Map<string, SourceClass[]>>()
  private readonly byDeclaration = new Map<string, Map<string, SourceClass[]>>()
  private readonly declared = new Map<string, string[]>()
  readonly all = lazy(() => [...this.byPackage().keys()].flatMap((name) => this.inPackage(name)))

  constructor(readonly code: Code) {}

  pathsIn(packageName: string): readonly string[] {
    return this.byPackage().get(packageName) ?? []
  }

  inPackage(packageName: string): SourceClass[] {
    return this.pathsIn(packageName).map((path) => sourceClass(packageName, path))
  }

  /** The files that are named after a top-level class, or else the files that may declare it. */
  sourcesOf(className: string): SourceClass[] {
    const packageName = packageOf(className)
    const inPackage = (): SourceClass[] => this.inPackage(packageName)
    const named = cached(this.byFileName, packageName, () =>
      groupBy(inPackage(), (source) => source.className),
    )
    const declaring = (): Map<string, SourceClass[]> => {
      const all = new Map<string, SourceClass[]>()
      for (const source of inPackage()) for (const name of this.classesIn(source)) append(all, name, source)
      return all
    }
    return (
      named.get(className) ??
      named.get(className.replace(/Kt$/, '')) ??
      cached(this.byDeclaration, packageName, declaring).get(className) ??
      []
    )
  }

  /** The class that a file is named after, and each other that it may declare beside it. */
  classesIn({ path, className }: SourceClass): string[] {
    return cached(this.declared, path, () => {
      const names = [...textOf(this.code.files, path).matchAll(DECLARED)].map((match) => match[1] ?? match[2])
      return [...new Set([className, ...names.map((name = '') => className.replace(/[^.]*$/, () => name))])]
    })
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
}

function sourceClass(packageName: string, path: string): SourceClass {
  return { path, className: packageName === '' ? stemOf(path) : `${packageName}.${stemOf(path)}` }
}
