import { findBuildFiles } from '../build-files/build.js'
import { guessModeByName } from '../build-files/conventional-filters.js'
import { formatOrigin } from '../build-files/module.js'
import type { HookFile } from '../hooks/build-results.js'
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
import type { Analysis } from './analysis.js'
import type { BugModules } from './bug-modules.js'
import type { BuildOutput } from './build-output.js'
import { type FileContent, readFileContent } from './file-content.js'
import { TIME_TOLERANCE_MS, getModifiedTime } from './stale-report.js'
import { isCaptured, type WatchedAnalysis } from './watched-analyses.js'

/** A filter or baseline that the build gave to SpotBugs, or may have, so that its bugs are not in the report. */
export interface AppliedFile {
  name: WorkspacePath
  kind: HookFile['kind']
  /** Undefined when the file cannot be read. */
  content?: FileContent
}

/** A file that the build may have applied. */
interface Suspect extends Pick<AppliedFile, 'name' | 'kind'> {
  isNamedByBuild: boolean
  /** Maven copies each file that it applies into the report's folder. */
  copy?: WorkspacePath
}

const BUILD_FILE = /^(?:pom\.xml|build\.gradle(?:\.kts)?)$/

export function mayHideBug({ content }: AppliedFile, bug: Bug): boolean {
  return content?.check(bug, guessSourcePath(bug)) !== 'kept'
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
  private readonly byAnalysis = new Map<Analysis, AppliedFile[]>()
  private readonly contents = new Map<string, FileContent | undefined>()
  private readonly disproofs = new Map<string, Analysis[]>()
  private readonly unusedFilters = new Map<WorkspacePath, boolean>()
  private readonly buildTexts = lazy(() => {
    const { project } = this.output.checkout
    return findBuildFiles(project, (name) => BUILD_FILE.test(name)).map((file) => project.readText(file))
  })
  private readonly listXmlFiles = lazy(() => {
    const paths = this.output.checkout.project.find((name) => name.endsWith('.xml'))
    const namesInSources = new Set(paths.filter((path) => !isInBuildOutput(path)).map(getBaseName))
    return { byFolder: groupBy(paths, getFolder), namesInSources }
  })

  constructor(
    private readonly output: BuildOutput,
    private readonly modules: BugModules,
    private readonly bugs: readonly Located[],
  ) {}

  listFor(analysis: Analysis): AppliedFile[] {
    return getOrCreate(this.byAnalysis, analysis, ({ watched }) => {
      if (watched) return this.listSeenByHook(watched)
      return this.listSuspects(analysis)
        .filter((suspect) => this.wasApplied(suspect, analysis))
        .map(({ name, kind, copy = name }) => ({ name, kind, content: this.readContent(copy, kind) }))
    })
  }

  private listSeenByHook(watched: WatchedAnalysis): AppliedFile[] {
    const files: AppliedFile[] = watched.files
      .filter(({ isLifted }) => !isLifted)
      .map(({ name, workspacePath = name, kind, copy }) => ({
        name: workspacePath,
        kind,
        content: copy === undefined ? undefined : this.readContent(copy, kind),
      }))
    // A preferences file can name filters too.
    const { userPrefs } = watched.narrowing
    if (userPrefs !== undefined && !isCaptured(watched)) {
      files.push({ name: userPrefs, kind: 'exclude' })
    }
    return files
  }

  private listSuspects(analysis: Analysis): Suspect[] {
    const copies = this.listCopiesBeside(analysis)
    const suspects = [...this.listNamedByBuild(analysis), ...this.listChosen(analysis)]
    for (const suspect of suspects) {
      suspect.copy = copies.find(
        (copy) => copy !== suspect.name && getBaseName(copy) === getBaseName(suspect.name),
      )
    }

    // Any other copy may come from a jar, or from a parent POM outside the checkout.
    for (const copy of copies) {
      if (suspects.some((suspect) => suspect.copy === copy || suspect.name === copy)) continue
      const kind = this.guessKindOfCopy(copy)
      if (kind) suspects.push({ name: copy, kind, isNamedByBuild: true, copy })
    }
    return uniqueBy(suspects, ({ name, kind }) => `${kind} ${name}`)
  }

  private listNamedByBuild({ writer, path }: Analysis): Suspect[] {
    const { checkout, build } = this.output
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

  private listChosen(analysis: Analysis): Suspect[] {
    const filters = (this.modules.owners.get(analysis) ?? []).flatMap((owner) => owner.filters)
    return filters.map(({ name, mode }) => ({
      name,
      kind: mode,
      isNamedByBuild: this.buildTexts().some((text) => text.includes(getBaseName(name))),
    }))
  }

  private listCopiesBeside(analysis: Analysis): WorkspacePath[] {
    if (analysis.path === undefined || !isFromMaven(analysis)) return []
    return (this.listXmlFiles().byFolder.get(getFolder(analysis.path)) ?? [])
      .filter((path) => path !== analysis.path)
      .map((path) => this.output.checkout.project.toWorkspacePath(path))
  }

  private guessKindOfCopy(copy: WorkspacePath): AppliedFile['kind'] | undefined {
    const root = readRootElement(this.output.checkout.workspace.toAbsolute(copy))
    if (root === 'FindBugsFilter') return guessModeByName(copy)
    const mayBeBaseline =
      this.listXmlFiles().namesInSources.has(getBaseName(copy)) || /baseline/i.test(getBaseName(copy))
    return root === 'BugCollection' && mayBeBaseline ? 'baseline' : undefined
  }

  private wasApplied({ name, kind, isNamedByBuild, copy }: Suspect, analysis: Analysis): boolean {
    if (copy !== undefined) return !this.hasBugHiddenBy(analysis, copy, kind)

    const disproofs = getOrCreate(this.disproofs, `${kind} ${name}`, () =>
      [...this.modules.owners.keys()].filter(
        (other) => !this.isEditedSince(name, other) && this.hasBugHiddenBy(other, name, kind),
      ),
    )
    // Another report counts only if it is from the same build, or if Maven would have left a copy of the file.
    const otherReportsCount = this.output.history.isOneBuild || isFromMaven(analysis)
    if (otherReportsCount ? disproofs.length > 0 : disproofs.includes(analysis)) return false
    if (isNamedByBuild) return true
    if (kind !== 'exclude') return false

    // A Gradle build can name a file in ways that cannot be read, and leaves no sign of having applied it.
    const mayBeNamedUnseen = !otherReportsCount && analysis.writer !== undefined
    return (mayBeNamedUnseen && this.isEditedSince(name, analysis)) || this.looksUnused(name)
  }

  /** A rule that is newer than the report matches its bugs whether or not the older rules were applied. */
  private isEditedSince(file: WorkspacePath, analysis: Analysis): boolean {
    const {
      checkout: { workspace },
      history,
    } = this.output
    if (!history.mayBeStale || !analysis.report) return false
    const tolerance = isFromMaven(analysis) ? TIME_TOLERANCE_MS : 0
    return getModifiedTime(workspace, file) > getModifiedTime(workspace, analysis.report.name) + tolerance
  }

  private hasBugHiddenBy({ report }: Analysis, file: WorkspacePath, kind: AppliedFile['kind']): boolean {
    const content = this.readContent(file, kind)
    if (!content || !report) return false
    // A build that does not know its sources ignores rules on full paths, so those rules prove nothing.
    return report.bugs.some(
      (bug) => content.check(bug, kind === 'include' ? guessSourcePath(bug) : undefined) === 'hidden',
    )
  }

  /** Whether the filter matches no bug at all, although it has too many rules for that to be chance. */
  private looksUnused(file: WorkspacePath): boolean {
    return getOrCreate(this.unusedFilters, file, () => {
      const content = this.readContent(file, 'exclude')
      if (!content || (content.ruleCount <= 1 && this.bugs.length > 0)) return false
      return this.bugs.every(({ bug, source }) => content.check(bug, source.absolutePath) === 'kept')
    })
  }

  private readContent(file: string, kind: AppliedFile['kind']): FileContent | undefined {
    return getOrCreate(this.contents, `${kind} ${file}`, () =>
      readFileContent(file, kind, this.output.checkout.workspace),
    )
  }
}

function isFromMaven({ writer, path }: Analysis): boolean {
  return writer ? writer.tool === 'maven' : `/${path ?? ''}`.includes('/target/')
}
