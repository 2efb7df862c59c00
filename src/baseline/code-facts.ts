import type { ChangeView } from '../change/change-view.js'
import { type Bug, getSimpleName } from '../report/bug.js'
import type { Code } from '../sources/code.js'
import type { Declaration } from '../sources/declaration.js'
import type { ModuleBug } from '../sources/locate.js'
import { getNestedName, type Outline } from '../sources/outline.js'
import type { SourceClasses } from '../sources/source-classes.js'
import type { Sources } from '../sources/sources.js'
import { getOrCreate, groupBy, lazy } from '../util/collections.js'
import { findModuleOrRoot } from '../workspace/layout.js'
import type { RepositoryPath } from '../workspace/paths.js'
import { type CodeSignature, type StoredName, applyStoredNames } from './code-signature.js'
import type { Baseline, Entry } from './entry.js'
import { Origins } from './origins.js'
import { readCodeSignature } from './position.js'

/** What the sources and the diff can tell about the bugs of this run, in the names that one baseline stores. */
export class CodeFacts {
  readonly code: Code
  readonly toStoredName: StoredName
  readonly origins: Origins | undefined

  private readonly listFileClassNames = lazy(
    () =>
      new Set(
        this.classes.listAll().map(({ className }) => this.toStoredName(`class ${getSimpleName(className)}`)),
      ),
  )
  private readonly groupSourcesByClass = lazy(() =>
    groupBy(this.classes.listAll(), ({ packageName, className }) =>
      [packageName, getSimpleName(className)].map(this.toStoredName).join(),
    ),
  )
  private readonly classesByPackage = new Map<string, Set<string>>()
  private readonly signatures = new Map<ModuleBug, CodeSignature>()
  private readonly declarationsByName = new WeakMap<Outline, Map<string, Declaration[]>>()
  private readonly membersByPath = new Map<RepositoryPath, Set<string>>()

  constructor(
    readonly baseline: Baseline,
    readonly view: ChangeView | undefined,
    readonly sources: Sources,
    private readonly classes: SourceClasses,
  ) {
    this.code = sources.code
    this.toStoredName = baseline.toStoredName
    this.origins = view && new Origins(view)
  }

  hasSameHash({ exactKey }: Entry, bug: Bug): boolean {
    return exactKey !== undefined && exactKey === this.baseline.getExactKey(bug)
  }

  /** Whether the project still has a source file for the entry's class, in the entry's module if that is known. */
  hasClassOf(entry: Entry): boolean {
    const { packageName, outer } = entry.getSignature()
    const sources = this.groupSourcesByClass().get([packageName, outer].join()) ?? []
    return sources.some(
      ({ path }) => !entry.isModuleSure || this.toStoredName(findModuleOrRoot(path)) === entry.module,
    )
  }

  /** `name` is written as in `CodeSignature.names`. */
  hasFileOfClass(name: string): boolean {
    return this.listFileClassNames().has(name)
  }

  /** Also finds a class that shares a file with another. */
  isDeclaredInPackage({ packageName, outer }: CodeSignature): boolean {
    const classNames = getOrCreate(this.classesByPackage, packageName, () => {
      const declarations = this.classes
        .listInPackage(packageName)
        .flatMap(({ path }) => this.classes.code.readOutline(path).all)
      return new Set(declarations.filter(({ kind }) => kind === 'class').map(getNestedName))
    })
    return classNames.has(outer)
  }

  /** `name` is written as in `CodeSignature.names`. */
  isDeclaredInFile(name: string, path: RepositoryPath): boolean {
    const listMembers = (): string[] =>
      this.code.readOutline(path).all.map((member) => this.toStoredName(`${member.kind} ${member.name}`))
    return getOrCreate(this.membersByPath, path, () => new Set(listMembers())).has(name)
  }

  findDeclarations(outline: Outline | undefined, storedName: string): readonly Declaration[] {
    const byName =
      outline &&
      getOrCreate(this.declarationsByName, outline, ({ all }) =>
        groupBy(all, ({ name }) => this.toStoredName(name)),
      )
    return byName?.get(storedName) ?? []
  }

  isInitializer(storedMethod: string): boolean {
    return ['<init>', '<clinit>'].map(this.toStoredName).includes(storedMethod)
  }

  getSignature(located: ModuleBug): CodeSignature {
    return getOrCreate(this.signatures, located, () =>
      applyStoredNames(readCodeSignature(located, this.code), this.toStoredName),
    )
  }
}
