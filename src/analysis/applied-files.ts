import { findBuildFiles } from '../build-files/build.js'
import { guessModeByName } from '../build-files/conventional-filters.js'
import { formatOrigin } from '../build-files/module.js'
import { type Bug, getStoredModule, toPackagePath, getSimpleName, getTopLevelClass } from '../report/bug.js'
import { readRootElement } from '../report/own-files.js'
import type { Located } from '../sources/locate.js'
import { getSourceFile } from '../sources/source-file.js'
import { getOrCreate, groupBy, lazy, uniqueBy } from '../util/collections.js'
import { isInBuildOutput } from '../workspace/layout.js'
import {
  type AbsolutePath,
  getBaseName,
  getFolder,
  joinPath,
  type WorkspacePath,
} from '../workspace/paths.js'
import type { AnalysedProject, Analysis, BuildFile } from './analysis.js'
import type { BugModules } from './bug-modules.js'
import { parseFileContent } from './file-content.js'
import type { FilterChoice } from './filter-choice.js'
import { getModifiedTime, TIME_TOLERANCE_MS } from './read/context.js'

/** A file that the build may have applied. */
interface PossibleFile extends Pick<BuildFile, 'name' | 'kind'> {
  isNamedByBuild: boolean
  /** Maven copies each file that it applies into the report's folder. */
  copy?: WorkspacePath
}

const BUILD_FILE = /^(?:pom\.xml|build\.gradle(?:\.kts)?)$/

export function mayHideBug(file: BuildFile, bug: Bug): boolean {
  return parseFileContent(file)?.check(bug, guessSourcePath(bug)) !== 'kept'
}

/** A bug that is not in the report has no known source file, which a rule on a full path needs. */
function guessSourcePath(bug: Bug): AbsolutePath {
  const { className, name = `${getSimpleName(getTopLevelClass(className))}.java` } = getSourceFile(bug)
  return `/${joinPath(getStoredModule(bug), 'src/main/java')}/${toPackagePath(className, name)}`
}

/**
 * Tells which filters and baselines the build applied before it wrote a report. The hooks know. Without them,
 * each file that the build may have applied counts as applied, until a report holds a bug that the file would hide.
 */
export class AppliedFiles {
  private readonly files = new Map<string, BuildFile>()
  private readonly unfilteredByFile = new Map<string, Analysis[]>()
  private readonly unusedFilters = new Map<WorkspacePath, boolean>()
  private readonly buildTexts = lazy(() => {
    const { project } = this.analysed.checkout
    return findBuildFiles(project, (name) => BUILD_FILE.test(name)).map((file) => project.readText(file))
  })
  private readonly listXmlFiles = lazy(() => {
    const paths = this.analysed.checkout.project.find((name) => name.endsWith('.xml'))
    const namesInSources = new Set(paths.filter((path) => !isInBuildOutput(path)).map(getBaseName))
    return { byFolder: groupBy(paths, getFolder), namesInSources }
  })

  constructor(
    private readonly analysed: AnalysedProject,
    private readonly choice: FilterChoice,
    private readonly modules: BugModules,
    private readonly bugs: readonly Located[],
  ) {}

  listFor(analysis: Analysis): BuildFile[] {
    return (analysis.appliedFiles ??= this.listPossibleFiles(analysis)
      .filter((file) => this.wasApplied(file, analysis))
      .map(({ name, kind, copy = name }) => ({
        ...this.readFile(copy, kind),
        name,
        path: this.analysed.checkout.project.fromWorkspacePath(name),
      })))
  }

  /** Empty where a hook saw what each file held. */
  listGuessedFor(analysis: Analysis): BuildFile[] {
    return analysis.reader === 'report' ? this.listFor(analysis) : []
  }

  private listPossibleFiles(analysis: Analysis): PossibleFile[] {
    const copies = this.listCopiesBeside(analysis)
    const files = [...this.listNamedByBuild(analysis), ...this.listChosen(analysis)]
    for (const file of files) {
      file.copy = copies.find((copy) => copy !== file.name && getBaseName(copy) === getBaseName(file.name))
    }

    // Any other copy may come from a jar, or from a parent POM outside the checkout.
    for (const copy of copies) {
      if (files.some((file) => file.copy === copy || file.name === copy)) continue
      const kind = this.guessKindOfCopy(copy)
      if (kind) files.push({ name: copy, kind, isNamedByBuild: true, copy })
    }
    return uniqueBy(files, ({ name, kind }) => `${kind} ${name}`)
  }

  private listNamedByBuild({ path }: Analysis): PossibleFile[] {
    const { checkout, build } = this.analysed
    const writer = build.findWriter(path)
    return (
      (writer && path ? build.listFilesFor(writer, path) : build.listAllFiles())
        // Maven copies the filter that it used into target/, so its conditional filters need no guess.
        .filter(({ isConditional }) => !isConditional || writer?.tool !== 'maven')
        .map(({ path: file, kind, origin }) => ({
          name:
            file === undefined
              ? `the ${kind} file of ${formatOrigin(origin)}`
              : checkout.project.toWorkspacePath(file),
          kind,
          isNamedByBuild: true,
        }))
    )
  }

  private listChosen(analysis: Analysis): PossibleFile[] {
    const filters = (this.modules.owners.get(analysis) ?? []).flatMap((owner) => this.choice.chooseFor(owner))
    return filters.map(({ name, mode }) => ({
      name,
      kind: mode,
      isNamedByBuild: this.buildTexts().some((text) => text.includes(getBaseName(name))),
    }))
  }

  private listCopiesBeside(analysis: Analysis): WorkspacePath[] {
    if (analysis.path === undefined || !this.isFromMaven(analysis)) return []
    return (this.listXmlFiles().byFolder.get(getFolder(analysis.path)) ?? [])
      .filter((path) => path !== analysis.path)
      .map((path) => this.analysed.checkout.project.toWorkspacePath(path))
  }

  private guessKindOfCopy(copy: WorkspacePath): BuildFile['kind'] | undefined {
    const root = readRootElement(this.analysed.checkout.workspace.toAbsolute(copy))
    if (root === 'FindBugsFilter') return guessModeByName(copy)
    const mayBeBaseline =
      this.listXmlFiles().namesInSources.has(getBaseName(copy)) || /baseline/i.test(getBaseName(copy))
    return root === 'BugCollection' && mayBeBaseline ? 'baseline' : undefined
  }

  private wasApplied({ name, kind, isNamedByBuild, copy }: PossibleFile, analysis: Analysis): boolean {
    // Maven applied this copy, unless the report still has a bug that the copy hides.
    if (copy !== undefined) return !this.hasBugHiddenBy(analysis, copy, kind)

    const unfilteredAnalyses = getOrCreate(this.unfilteredByFile, `${kind} ${name}`, () =>
      [...this.modules.owners.keys()].filter(
        (other) => !this.isEditedSince(name, other) && this.hasBugHiddenBy(other, name, kind),
      ),
    )
    if (unfilteredAnalyses.includes(analysis)) return false

    // Another report counts only if it is from the same build, or if Maven would have left a copy of the file.
    const otherReportsCount = this.analysed.history.isOneBuild || this.isFromMaven(analysis)
    if (otherReportsCount && unfilteredAnalyses.length > 0) return false

    if (isNamedByBuild) return true
    if (kind !== 'exclude') return false

    // A Gradle build can name a file in ways that cannot be read, and leaves no sign of having applied it.
    const isOfGradleBuild = !otherReportsCount && this.analysed.build.findWriter(analysis.path) !== undefined
    if (isOfGradleBuild && this.isEditedSince(name, analysis)) return true
    return this.looksUnused(name)
  }

  /** A rule that is newer than the report matches its bugs whether or not the older rules were applied. */
  private isEditedSince(file: WorkspacePath, analysis: Analysis): boolean {
    const {
      checkout: { workspace },
      history,
    } = this.analysed
    if (!history.mayBeStale || !analysis.report) return false
    const tolerance = this.isFromMaven(analysis) ? TIME_TOLERANCE_MS : 0
    return getModifiedTime(workspace, file) > getModifiedTime(workspace, analysis.report.name) + tolerance
  }

  private hasBugHiddenBy({ report }: Analysis, file: WorkspacePath, kind: BuildFile['kind']): boolean {
    const content = parseFileContent(this.readFile(file, kind))
    if (!content || !report) return false
    // A build that does not know its sources ignores rules on full paths, so those rules prove nothing.
    return report.bugs.some(
      (bug) => content.check(bug, kind === 'include' ? guessSourcePath(bug) : undefined) === 'hidden',
    )
  }

  /** Whether the filter matches no bug at all, although it has too many rules for that to be chance. */
  private looksUnused(file: WorkspacePath): boolean {
    return getOrCreate(this.unusedFilters, file, () => {
      const content = parseFileContent(this.readFile(file, 'exclude'))
      if (!content || (content.ruleCount <= 1 && this.bugs.length > 0)) return false
      return this.bugs.every(({ bug, source }) => content.check(bug, source.absolutePath) === 'kept')
    })
  }

  private readFile(name: WorkspacePath, kind: BuildFile['kind']): BuildFile {
    const { workspace } = this.analysed.checkout
    return getOrCreate(this.files, `${kind} ${name}`, () => ({ name, kind, content: workspace.read(name) }))
  }

  private isFromMaven({ path }: Analysis): boolean {
    const writer = this.analysed.build.findWriter(path)
    return writer ? writer.tool === 'maven' : `/${path ?? ''}`.includes('/target/')
  }
}
