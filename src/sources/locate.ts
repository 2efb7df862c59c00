import picomatch from 'picomatch'
import {
  type Bug,
  packageOf,
  packagePath,
  primary,
  type Report,
  simpleName,
  type SourceFile,
} from '../report/bug.js'
import { cached, groupBy, lazy } from '../util/collections.js'
import type { Log } from '../util/log.js'
import {
  baseName,
  isInBuildOutput,
  isUnder,
  joinPath,
  moduleOfReport,
  toSlashes,
} from '../workspace/paths.js'
import type { Repository } from '../workspace/repository.js'
import { statOf } from '../workspace/workspace.js'
import { type Candidates, narrow, type SourceCandidate } from './candidates.js'
import type { Code } from './code.js'
import { inlinedCaller, isPageClass, PAGE_FILE, pageKey, pagesOf } from './compiled-elsewhere.js'
import { NameIndex, outsidePackageFolder } from './name-index.js'
import { holdsLine } from './outline.js'
import { fileOfClass, possibleNames, sourceFileOf } from './source-file.js'

/** Where a bug's code is. `path` is from the repository's root. */
export type Source =
  | {
      path: string
      /** How the class came from that file. Only `direct` is more than a guess. */
      via: 'direct' | 'inlined' | 'page' | 'relocated'
      /** The file that SpotBugs would take for the source, which `<Source>` rules are tried on. */
      absolutePath: string | undefined
    }
  | { path: undefined; why: string; absolutePath: string | undefined }

export interface Located {
  bug: Bug
  source: Source
}

/** A bug of this run. `module` is the folder of the module that holds it. */
export interface ModuleBug extends Located {
  module: string
}

const NOT_FOUND: Source = { path: undefined, why: 'its source file was not found', absolutePath: undefined }
/** Past this many files of one name, a relocated class fits too many to be worth reading them. */
const MAX_RELOCATION_CANDIDATES = 20

/** Finds the repository file of each class. It only ever answers with files that the walk saw. */
export class Locator {
  private readonly index: NameIndex
  private readonly sources = new Map<Report, Map<SourceFile | string, Source>>()
  private readonly sourceRoots: ((path: string) => boolean)[]
  private readonly pages = lazy(() =>
    groupBy(
      this.code.files.find((name) => PAGE_FILE.test(name)),
      (path) => pageKey(baseName(path)),
    ),
  )
  private readonly kotlinFiles = lazy(() =>
    groupBy(
      this.code.files.find((name) => name.endsWith('.kt')),
      (path) => this.code.packagesOf(path)[0] ?? '',
    ),
  )

  constructor(
    private readonly repository: Repository,
    private readonly code: Code,
    wantedNames: ReadonlySet<string>,
    sourceRoots: readonly string[],
    log: Log,
  ) {
    this.index = new NameIndex(code, wantedNames)
    this.sourceRoots = sourceRoots.map((entry) => this.rootTest(entry, log))
  }

  locateBugs(reports: readonly Report[]): Located[] {
    return reports.flatMap(({ bugs }) => bugs.map((bug) => ({ bug, source: this.locateBug(bug) })))
  }

  /** The bugs that annotations hide in these reports. */
  locateSuppressedInSource(reports: readonly Report[]): Located[] {
    const bugs = reports.flatMap(({ capture }) => capture?.suppressedInSource ?? [])
    return bugs.map((bug) => ({ bug, source: this.locateBug(bug) }))
  }

  locate(file: SourceFile, report: Report): Source {
    const sourcesOfReport = cached(this.sources, report, () => new Map<SourceFile | string, Source>())
    return cached(
      sourcesOfReport,
      file.name === undefined && file.hint === undefined ? file.className : file,
      () => {
        const written =
          file.hint === undefined ? undefined : toSlashes(file.hint).replace(/^(?:\.\.?\/)+/, '')
        const hint = written === packagePath(file.className, file.name ?? '') ? undefined : written
        const direct = this.choose(
          this.index.candidates(possibleNames(file), packageOf(file.className), hint),
          report,
          hint,
        )
        const { absolutePath } = direct
        const caller = inlinedCaller(file.className)
        let other = caller && this.kotlinSourceOf(caller.className, report)
        if (!caller && isPageClass(file.className)) {
          const candidates = this.pages().get(pageKey(simpleName(file.className))) ?? []
          other = this.chooseAmong(pagesOf(file.className, candidates), report)
        }
        if (other?.path !== undefined) {
          return { path: other.path, via: caller ? 'inlined' : 'page', absolutePath }
        }
        return other && (caller ?? direct === NOT_FOUND) ? { ...other, absolutePath } : direct
      },
    )
  }

  private locateBug(bug: Bug): Source {
    const file = sourceFileOf(bug)
    const source = this.locate(file, bug.report)
    return source === NOT_FOUND && bug.report.source.role === 'report'
      ? (this.relocated(file, bug) ?? source)
      : source
  }

  /** A shaded jar moves classes to another package, and keeps their file names and lines. */
  private relocated(file: SourceFile, bug: Bug): Source | undefined {
    const compiled = packageOf(file.className)
    const sameName = possibleNames(file).flatMap((name) =>
      this.index.named(name).slice(0, MAX_RELOCATION_CANDIDATES + 1),
    )
    if (sameName.length > MAX_RELOCATION_CANDIDATES) return undefined
    const [path, second] = sameName.filter((candidate) => {
      const [declared] = this.code.packagesOf(candidate)
      if (declared === undefined || isInBuildOutput(candidate)) return false
      if (compiled.endsWith(`.${declared}`)) return true
      const method = primary(bug.methods)
      const declaration = method && this.code.outlineOf(candidate).methodOf(method)
      return declaration !== undefined && holdsLine(declaration, method?.source?.start ?? -1)
    })
    return path === undefined || second !== undefined
      ? undefined
      : { path, via: 'relocated', absolutePath: undefined }
  }

  private kotlinSourceOf(className: string, report: Report): Source {
    const names = possibleNames(fileOfClass(className)).filter((name) => name.endsWith('.kt'))
    const byName = this.choose(
      this.index.candidates(names, packageOf(className), undefined),
      report,
      undefined,
    )
    if (byName !== NOT_FOUND) return byName
    const inPackage = this.kotlinFiles().get(packageOf(className)) ?? []
    const jvmName = `JvmName("${simpleName(className)}")`
    const declares = (path: string): boolean =>
      this.code.linesOf(path).some((line) => line.includes(jvmName)) ||
      this.code.outlineOf(path).classesNamed(className).length > 0
    return this.chooseAmong(inPackage.filter(declares), report)
  }

  private chooseAmong(paths: readonly string[], report: Report): Source {
    return this.choose({ all: paths.map(outsidePackageFolder), inModule: () => [] }, report, undefined)
  }

  private choose(candidates: Candidates, report: Report, hint: string | undefined): Source {
    const reportPath = this.repository.pathOf(report.name)
    const module = reportPath === undefined ? undefined : moduleOfReport(reportPath)
    const found: SourceCandidate[] =
      candidates.all.length <= 1
        ? candidates.all
        : narrow(candidates, {
            report,
            repositoryRoot: this.repository.absolute(),
            module,
            hint,
            sourceRoots: this.sourceRoots,
          })
    const [only] = found
    if (!only) return NOT_FOUND
    if (found.length === 1) {
      return { path: only.path, via: 'direct', absolutePath: this.repository.absolute(only.path) }
    }
    const choices = found.slice(0, 3).map(({ path }) => path)
    return {
      path: undefined,
      why: `its source could be ${choices.join(' or ')}; set source-roots`,
      absolutePath: undefined,
    }
  }

  private rootTest(entry: string, log: Log): (path: string) => boolean {
    const { workspace } = this.repository
    const root = workspace.nameOf(toSlashes(entry))
    const isGlob = /[*?{]/.test(root)
    if (!isGlob && (workspace.absolute(root) === root || !statOf(workspace.absolute(root))?.isDirectory())) {
      log.warn(`source-roots names ${entry}, which is not a folder in the workspace. Correct or remove it.`)
    }
    const holds = isGlob
      ? picomatch(joinPath(root, '**'), { dot: true })
      : (name: string) => isUnder(name, root)
    return (path) => holds(this.repository.nameOf(path))
  }
}
