import picomatch from 'picomatch'
import { cached, groupBy } from '../util/collections.js'
import type { Finding } from '../review/finding.js'
import type { Log } from '../util/log.js'
import {
  type Bug,
  packageOf,
  packagePath,
  primary,
  primaryClassName,
  primaryLine,
  type Report,
  simpleName,
  type SourceFile,
} from '../report/bug.js'
import {
  baseName,
  endsWithPath,
  folderOf,
  isUnder,
  joinPath,
  moduleOfReport,
  toSlashes,
} from '../workspace/paths.js'
import type { Repository } from '../workspace/repository.js'
import { statOf } from '../workspace/workspace.js'
import { type Candidate, narrow } from './candidates.js'
import { declaredPackage } from './lexer.js'

type Location = Pick<Finding, 'path' | 'absolutePath' | 'unplaced'>

const EXTENSIONS = ['java', 'kt', 'groovy', 'scala']
const CONVENTIONAL_ROOT = /(?:^|\/)src\/[^/]+\/(?:java|kotlin|groovy|scala)$/

/** The file that a bug is shown in. */
export function sourceFileOf(bug: Bug): SourceFile {
  const file = primaryLine(bug)?.file
  if (file?.name !== undefined) return file
  const className = file?.className ?? primaryClassName(bug)
  const others = [...bug.lines, primary(bug.classes)?.source].map((line) => line?.file)
  const named = others.find((other) => other?.className === className && other.name !== undefined)
  return named ?? file ?? { className, name: undefined, hint: undefined }
}

/** The names that a source file may have: the one in the report, else those that its class suggests. */
export function possibleNames({ name, className }: SourceFile): string[] {
  if (name !== undefined) return [baseName(toSlashes(name))]
  const outer = simpleName(className).replace(/(?<=.)\$.*/, '')
  return [
    ...EXTENSIONS.map((extension) => `${outer}.${extension}`),
    ...(outer.endsWith('Kt') ? [`${outer.slice(0, -2)}.kt`] : []),
  ]
}

/** Finds the repository file of each class. It only ever answers with files that the walk saw. */
export class Locator {
  private readonly byName: Map<string, string[]>
  private readonly locations = new Map<SourceFile, Location>()
  private readonly packages = new Map<string, string | undefined>()
  private readonly sourceRoots: ((path: string) => boolean)[]

  constructor(
    private readonly repository: Repository,
    reports: readonly Report[],
    sourceRoots: readonly string[],
    log: Log,
  ) {
    const files = new Set<SourceFile>()
    for (const { bugs } of reports) {
      for (const bug of bugs) {
        files.add(sourceFileOf(bug))
        for (const { file } of bug.lines) files.add(file)
      }
    }
    const wanted = new Set([...files].flatMap(possibleNames))
    const paths = repository.workspace.tree
      .find((name) => wanted.has(name))
      .flatMap((name) => repository.pathOf(name) ?? [])
    this.byName = groupBy(paths, baseName)
    this.sourceRoots = sourceRoots.map((entry) => this.rootTest(entry, log))
  }

  /** A finding for each bug, with its file but no verdict yet. */
  findings(reports: readonly Report[]): Finding[] {
    return reports.flatMap(({ bugs }) =>
      bugs.map((bug): Finding => {
        const { path, absolutePath, unplaced } = this.locate(sourceFileOf(bug), bug.report)
        return {
          bug,
          path,
          absolutePath,
          unplaced,
          status: 'surviving',
          suppression: undefined,
          line: undefined,
          shownAt: undefined,
          keptBecause: undefined,
          blocking: false,
        }
      }),
    )
  }

  locate(file: SourceFile, report: Report): Location {
    return cached(this.locations, file, () => {
      const written = file.hint === undefined ? undefined : toSlashes(file.hint).replace(/^(?:\.\.?\/)+/, '')
      const hint = written === packagePath(file.className, file.name ?? '') ? undefined : written
      const reportPath = this.repository.pathOf(report.name)
      const module = reportPath === undefined ? undefined : moduleOfReport(reportPath)
      const found = narrow(this.candidates(file, hint), {
        report,
        repositoryRoot: this.repository.absolute(),
        module,
        hint,
        sourceRoots: this.sourceRoots,
      })
      const [only] = found
      if (only && found.length === 1) {
        return { path: only.path, absolutePath: this.repository.absolute(only.path), unplaced: undefined }
      }
      const choices = found
        .slice(0, 3)
        .map(({ path }) => path)
        .join(' or ')
      const unplaced = only
        ? `its source could be ${choices}; set source-roots`
        : 'its source file was not found'
      return { path: undefined, absolutePath: undefined, unplaced }
    })
  }

  private candidates(file: SourceFile, hint: string | undefined): Candidate[] {
    const expected = packageOf(file.className)
    const sameName = possibleNames(file).flatMap((name) => this.byName.get(name) ?? [])
    const inPackageFolder = sameName.flatMap((path) => {
      const tail = packagePath(file.className, baseName(path))
      if (!endsWithPath(path, tail)) return []
      const root = path.slice(0, Math.max(0, path.length - tail.length - 1))
      // x/a/B.java also ends with a/B.java, so outside a known root the file must not say otherwise.
      const fits =
        (CONVENTIONAL_ROOT.test(root) && !path.endsWith('.kt')) ||
        (this.packageIn(path) ?? expected) === expected
      return fits ? [{ path, root }] : []
    })
    const elsewhere = sameName
      .filter((path) => !inPackageFolder.some((candidate) => candidate.path === path))
      .filter((path) => {
        if (hint?.includes('/') && endsWithPath(path, hint)) return true
        return (inPackageFolder.length === 0 || !path.endsWith('.java')) && this.packageIn(path) === expected
      })
      .map((path) => ({
        path,
        root: /^(?:.*?\/)?src\/[^/]+\/(?:kotlin|java)(?=\/)/.exec(path)?.[0] ?? folderOf(path),
      }))
    return [...inPackageFolder, ...elsewhere]
  }

  private packageIn(path: string): string | undefined {
    return cached(this.packages, path, () => declaredPackage(this.repository.readText(path)))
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
