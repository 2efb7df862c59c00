import { isAbsolute } from 'node:path'
import picomatch from 'picomatch'
import {
  type Bug,
  getPackageName,
  toPackagePath,
  findPrimary,
  type Report,
  getSimpleName,
  type SourceFile,
} from '../report/bug.js'
import { getOrCreate, getOnly, groupBy, lazy } from '../util/collections.js'
import type { Log } from '../util/log.js'
import type { Checkout } from '../workspace/checkout.js'
import { isInBuildOutput, findModuleOfReport } from '../workspace/layout.js'
import {
  type AbsolutePath,
  getBaseName,
  isUnder,
  joinPath,
  type ProjectPath,
  type RepositoryPath,
  toSlashes,
} from '../workspace/paths.js'
import { type Candidates, narrowCandidates, type SourceHints } from './candidates.js'
import type { Code } from './code.js'
import { findInlinedCaller, isPageClass, PAGE_FILE, getPageKey, findPages } from './compiled-elsewhere.js'
import { NameIndex, findOutsidePackageFolder } from './name-index.js'
import { holdsLine } from './outline.js'
import { guessFileOfClass, listPossibleNames, getSourceFile } from './source-file.js'

export interface FoundSource {
  path: RepositoryPath
  /** How the class came from that file. Only `direct` is more than a guess. */
  via: 'direct' | 'inlined' | 'page' | 'relocated'
  /** The file that SpotBugs would take for the source, which `<Source>` rules are tried on. */
  absolutePath?: AbsolutePath
}

/** Where a bug's code is, or why that is not known. */
type Source = FoundSource | { path: undefined; why: string; absolutePath?: AbsolutePath }

export interface Located {
  bug: Bug
  source: Source
}

/** A bug of this run. `module` is the folder of the module that holds the bug. */
export interface ModuleBug extends Located {
  module: ProjectPath
}

const NOT_FOUND: Source = { path: undefined, why: 'its source file was not found' }

/** Past this many files of one name, a relocated class fits too many to be worth reading them. */
const MAX_RELOCATION_CANDIDATES = 20

/** Finds the repository file of each class. The answer is always a file of the checkout, never a path from a report. */
export class Locator {
  private readonly index: NameIndex
  private readonly sources = new Map<Report, Map<SourceFile | string, Source>>()
  private readonly sourceRoots: SourceHints['sourceRoots']
  private readonly groupPagesByKey = lazy(() =>
    groupBy(
      this.code.files.find((name) => PAGE_FILE.test(name)),
      (path) => getPageKey(getBaseName(path)),
    ),
  )
  private readonly groupKotlinFilesByPackage = lazy(() =>
    groupBy(
      this.code.files.find((name) => name.endsWith('.kt')),
      (path) => this.code.readPackages(path)[0] ?? '',
    ),
  )

  constructor(
    private readonly checkout: Checkout,
    private readonly code: Code,
    wantedNames: ReadonlySet<string>,
    sourceRoots: readonly string[],
    log: Log,
  ) {
    this.index = new NameIndex(code, wantedNames)
    this.sourceRoots = sourceRoots.map((entry) => createSourceRootTest(entry, checkout, log))
  }

  locateBugs(reports: readonly Report[]): Located[] {
    return reports.flatMap(({ bugs }) => bugs.map((bug) => this.locateBug(bug)))
  }

  locateBug(bug: Bug): Located {
    const file = getSourceFile(bug)
    const source = this.locate(file, bug.report)
    const mayBeRelocated = source === NOT_FOUND && bug.report.source.role === 'report'
    return { bug, source: mayBeRelocated ? this.findRelocated(file, bug) : source }
  }

  locate(file: SourceFile, report: Report): Source {
    const sourcesOfReport = getOrCreate(this.sources, report, () => new Map<SourceFile | string, Source>())
    const key = file.name === undefined && file.hint === undefined ? file.className : file
    return getOrCreate(sourcesOfReport, key, () => this.findSource(file, report))
  }

  private findSource(file: SourceFile, report: Report): Source {
    const { className } = file
    const hint = readHint(file)
    const direct = this.choose(
      this.index.findCandidates(listPossibleNames(file), getPackageName(className), hint),
      report,
      hint,
    )
    const { absolutePath } = direct

    // Shop$stop$$inlined$later$1 names the file of the inline function, but belongs to the caller.
    const caller = findInlinedCaller(className)
    if (caller) {
      const source = this.findKotlinSource(caller.className, report)
      return source.path === undefined
        ? { ...source, absolutePath }
        : { path: source.path, via: 'inlined', absolutePath }
    }

    // index_jsp is compiled from a generated servlet, which is made from index.jsp.
    if (isPageClass(className)) {
      const sameName = this.groupPagesByKey().get(getPageKey(getSimpleName(className))) ?? []
      const page = this.chooseAmong(findPages(className, sameName), report)
      if (page.path !== undefined) return { path: page.path, via: 'page', absolutePath }
      if (direct === NOT_FOUND) return { ...page, absolutePath }
    }
    return direct
  }

  /** A shaded jar moves classes to another package, and keeps their file names and lines. */
  private findRelocated(file: SourceFile, bug: Bug): Source {
    const sameName = listPossibleNames(file).flatMap((name) =>
      this.index.findByName(name).slice(0, MAX_RELOCATION_CANDIDATES + 1),
    )
    if (sameName.length > MAX_RELOCATION_CANDIDATES) return NOT_FOUND

    const method = findPrimary(bug.methods)
    const couldBeOriginal = (path: RepositoryPath): boolean => {
      const [declaredPackage] = this.code.readPackages(path)
      if (declaredPackage === undefined || isInBuildOutput(path)) return false
      if (getPackageName(file.className).endsWith(`.${declaredPackage}`)) return true
      const declaration = method && this.code.readOutline(path).findMethod(method)
      return declaration !== undefined && holdsLine(declaration, method?.source?.start)
    }
    const path = getOnly(sameName.filter(couldBeOriginal))
    return path === undefined ? NOT_FOUND : { path, via: 'relocated' }
  }

  private findKotlinSource(className: string, report: Report): Source {
    const names = listPossibleNames(guessFileOfClass(className)).filter((name) => name.endsWith('.kt'))
    const byName = this.choose(this.index.findCandidates(names, getPackageName(className)), report)
    if (byName !== NOT_FOUND) return byName

    // A Kotlin file need not be named after its classes.
    const jvmName = `JvmName("${getSimpleName(className)}")`
    const declaresClass = (path: RepositoryPath): boolean =>
      this.code.files.readText(path).includes(jvmName) ||
      this.code.readOutline(path).findClassesNamed(className).length > 0
    const filesOfPackage = this.groupKotlinFilesByPackage().get(getPackageName(className)) ?? []
    return this.chooseAmong(filesOfPackage.filter(declaresClass), report)
  }

  private chooseAmong(paths: readonly RepositoryPath[], report: Report): Source {
    return this.choose({ all: paths.map(findOutsidePackageFolder), byModule: new Map() }, report)
  }

  private choose(candidates: Candidates, report: Report, hint?: string): Source {
    const { repository } = this.checkout
    const reportPath = repository.fromWorkspacePath(report.name)
    const module = reportPath && findModuleOfReport(reportPath)
    const hints = { report, repositoryRoot: repository.root, module, hint, sourceRoots: this.sourceRoots }
    const paths = narrowCandidates(candidates, hints).map(({ path }) => path)

    const [path] = paths
    if (path === undefined) return NOT_FOUND
    if (paths.length === 1) return { path, via: 'direct', absolutePath: repository.toAbsolute(path) }
    const why = `its source could be ${paths.slice(0, 3).join(' or ')}; set source-roots`
    return { path: undefined, why }
  }
}

/** Undefined unless the report's path says more than the class's package does. */
function readHint({ hint, className, name = '' }: SourceFile): string | undefined {
  if (hint === undefined) return undefined
  const path = toSlashes(hint).replace(/^(?:\.\.?\/)+/, '')
  return path === toPackagePath(className, name) ? undefined : path
}

function createSourceRootTest(
  entry: string,
  { workspace, repository }: Checkout,
  log: Log,
): (path: RepositoryPath) => boolean {
  const root = workspace.normalize(toSlashes(entry))
  if (/[*?{]/.test(root)) {
    const matches = picomatch(joinPath(root, '**'), { dot: true })
    return (path) => matches(repository.toWorkspacePath(path))
  }

  if (isAbsolute(root) || !workspace.stat(root)?.isDirectory()) {
    log.warn(`source-roots names ${entry}, which is not a folder in the workspace. Correct or remove it.`)
  }
  return (path) => isUnder(repository.toWorkspacePath(path), root)
}
