import { toPackagePath } from '../report/bug.js'
import { getOrCreate, groupBy, indexBy, lazy, unique, uniqueBy } from '../util/collections.js'
import {
  getBaseName,
  endsWithPath,
  getFolder,
  listFoldersUp,
  removeFolder,
  type RepositoryPath,
} from '../workspace/paths.js'
import { type Candidates, findCandidateModule, type SourceCandidate } from './candidates.js'
import type { Code } from './code.js'

const CONVENTIONAL_ROOT = /(?:^|\/)src\/[^/]+\/(?:java|kotlin|groovy|scala)$/

/** Finds the files of one name and package without a pass over the thousands that may share the name. */
export class NameIndex {
  private readonly wantedByName: Map<string, RepositoryPath[]>
  private readonly findAllByName = lazy(() =>
    groupBy(
      this.code.files.find(() => true),
      getBaseName,
    ),
  )
  private readonly byNameAndTail = new Map<string, Map<string, RepositoryPath[]>>()
  private readonly byNameAndPackage = new Map<string, Map<string, RepositoryPath[]>>()
  private readonly candidates = new Map<string, Candidates>()

  /** Other names than the wanted ones can be asked for, at the cost of indexing the whole checkout. */
  constructor(
    private readonly code: Code,
    private readonly wantedNames: ReadonlySet<string>,
  ) {
    this.wantedByName = groupBy(
      code.files.find((name) => wantedNames.has(name)),
      getBaseName,
    )
  }

  findByName(name: string): readonly RepositoryPath[] {
    const byName = this.wantedNames.has(name) ? this.wantedByName : this.findAllByName()
    return byName.get(name) ?? []
  }

  findCandidates(names: readonly string[], packageName: string, hint?: string): Candidates {
    return getOrCreate(this.candidates, [...names, packageName, hint].join('\n'), () => {
      const inPackageFolder = names.flatMap((name) => this.findInPackageFolder(name, packageName))
      const hintedPaths =
        hint?.includes('/') && names.includes(getBaseName(hint)) ? this.findByTail(hint) : []
      // Only a Java file is expected to be in the folder of its package.
      const declaringPaths = names
        .filter((name) => inPackageFolder.length === 0 || !name.endsWith('.java'))
        .flatMap((name) => this.findByPackage(name, packageName))

      const elsewhere = [...hintedPaths, ...declaringPaths].map(findOutsidePackageFolder)
      const all = uniqueBy([...inPackageFolder, ...elsewhere], ({ path }) => path)
      return { all, byModule: groupBy(all, findCandidateModule) }
    })
  }

  /** The files whose paths end in these whole segments. */
  private findByTail(tail: string): readonly RepositoryPath[] {
    const paths = this.findByName(getBaseName(tail))
    if (paths.length === 1) return paths.filter((path) => endsWithPath(path, tail))
    const listTails = (path: RepositoryPath): string[] =>
      listFoldersUp(getFolder(path)).flatMap((folder) => removeFolder(folder, path) ?? [])
    return getOrCreate(this.byNameAndTail, getBaseName(tail), () => indexBy(paths, listTails)).get(tail) ?? []
  }

  private findByPackage(name: string, packageName: string): readonly RepositoryPath[] {
    const byPackage = getOrCreate(this.byNameAndPackage, name, () =>
      indexBy(this.findByName(name), (path) => unique(this.code.readPackages(path))),
    )
    return byPackage.get(packageName) ?? []
  }

  private findInPackageFolder(name: string, packageName: string): SourceCandidate[] {
    const tail = toPackagePath(`${packageName}.`, name).replace(/^\//, '')
    return this.findByTail(tail)
      .map((path) => ({ path, root: path.slice(0, Math.max(0, path.length - tail.length - 1)) }))
      .filter(({ path, root }) => {
        if (CONVENTIONAL_ROOT.test(root) && !path.endsWith('.kt')) return true
        // x/a/B.java also ends with a/B.java, so outside a known root the file must not declare another package.
        const declaredPackages = this.code.readPackages(path)
        return declaredPackages.length === 0 || declaredPackages.includes(packageName)
      })
  }
}

export function findOutsidePackageFolder(path: RepositoryPath): SourceCandidate {
  return {
    path,
    root: /^(?:.*?\/)?src\/[^/]+\/(?:kotlin|java|scala)(?=\/)/.exec(path)?.[0] ?? getFolder(path),
  }
}
