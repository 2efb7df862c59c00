import { packagePath } from '../report/bug.js'
import { append, cached, groupBy, lazy } from '../util/collections.js'
import { baseName, endsWithPath, folderOf, foldersUp, moduleOfSource } from '../workspace/paths.js'
import type { Candidates, SourceCandidate } from './candidates.js'
import type { Code } from './code.js'

const CONVENTIONAL_ROOT = /(?:^|\/)src\/[^/]+\/(?:java|kotlin|groovy|scala)$/

/** Finds the files of one name and package without a pass over the thousands that may share the name. */
export class NameIndex {
  private readonly wantedByName: Map<string, string[]>
  private readonly allByName = lazy(() =>
    groupBy(
      this.code.files.find(() => true),
      baseName,
    ),
  )
  private readonly byTail = new Map<string, Map<string, string[]>>()
  private readonly byPackage = new Map<string, Map<string, string[]>>()
  private readonly found = new Map<string, Candidates>()

  /** Other names than the `wanted` ones can be asked for, at the cost of indexing the whole tree. */
  constructor(
    private readonly code: Code,
    private readonly wanted: ReadonlySet<string>,
  ) {
    this.wantedByName = groupBy(
      code.files.find((name) => wanted.has(name)),
      baseName,
    )
  }

  named(name: string): readonly string[] {
    return (this.wanted.has(name) ? this.wantedByName : this.allByName()).get(name) ?? []
  }

  /** The files whose paths end in these whole segments. */
  endingIn(tail: string): readonly string[] {
    const named = this.named(baseName(tail))
    if (named.length === 1) return named.filter((path) => endsWithPath(path, tail))
    const tails = cached(this.byTail, baseName(tail), () => {
      const index = new Map<string, string[]>()
      for (const path of named) {
        for (const above of foldersUp(folderOf(path))) {
          append(index, path.slice(above === '' ? 0 : above.length + 1), path)
        }
      }
      return index
    })
    return tails.get(tail) ?? []
  }

  declaring(name: string, packageName: string): readonly string[] {
    const packages = cached(this.byPackage, name, () => {
      const index = new Map<string, string[]>()
      for (const path of this.named(name)) {
        for (const packageName of new Set(this.code.packagesOf(path))) append(index, packageName, path)
      }
      return index
    })
    return packages.get(packageName) ?? []
  }

  candidates(names: readonly string[], packageName: string, hint: string | undefined): Candidates {
    return cached(this.found, `${names.join('/')}\n${packageName}\n${hint ?? ''}`, () => {
      const inFolder = names.flatMap((name) => this.inPackageFolder(name, packageName))
      const taken = new Set(inFolder.map(({ path }) => path))
      const elsewhere = new Set([
        ...(hint?.includes('/') && names.includes(baseName(hint)) ? this.endingIn(hint) : []),
        ...names
          .filter((name) => inFolder.length === 0 || !name.endsWith('.java'))
          .flatMap((name) => this.declaring(name, packageName)),
      ])
      const all = [
        ...inFolder,
        ...[...elsewhere].filter((path) => !taken.has(path)).map(outsidePackageFolder),
      ]
      const byModule = lazy(() => groupBy(all, ({ root }) => moduleOfSource(root) ?? root))
      return { all, inModule: (module) => byModule().get(module) ?? [] }
    })
  }

  private inPackageFolder(name: string, packageName: string): SourceCandidate[] {
    const tail = packagePath(packageName && `${packageName}.`, name)
    return this.endingIn(tail).flatMap((path) => {
      const root = path.slice(0, Math.max(0, path.length - tail.length - 1))
      if (CONVENTIONAL_ROOT.test(root) && !path.endsWith('.kt')) return [{ path, root }]
      // x/a/B.java also ends with a/B.java, so outside a known root the file must not say otherwise.
      const declared = this.code.packagesOf(path)
      return declared.length === 0 || declared.includes(packageName) ? [{ path, root }] : []
    })
  }
}

export function outsidePackageFolder(path: string): SourceCandidate {
  return {
    path,
    root: /^(?:.*?\/)?src\/[^/]+\/(?:kotlin|java|scala)(?=\/)/.exec(path)?.[0] ?? folderOf(path),
  }
}
