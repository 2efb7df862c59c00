import { findBuildFiles } from '../build-files/build.js'
import { modeByName } from '../build-files/conventional-filters.js'
import { whereIs } from '../build-files/module.js'
import type { Filter } from '../filter/clause.js'
import { FilterSet } from '../filter/filter-set.js'
import { parseFilter } from '../filter/parse.js'
import { type Bug, packagePath, type Report, simpleName, topLevelClass } from '../report/bug.js'
import { identity } from '../report/identity.js'
import { rootElementOf } from '../report/own-files.js'
import { readReport } from '../report/read.js'
import type { Located } from '../sources/locate.js'
import { sourceFileOf } from '../sources/source-file.js'
import { cached, groupBy, lazy, uniqueBy } from '../util/collections.js'
import { SILENT } from '../util/log.js'
import { textOf } from '../workspace/files.js'
import { baseName, folderOf, isInBuildOutput, joinPath } from '../workspace/paths.js'
import { statOf } from '../workspace/workspace.js'
import { fileSource } from '../xml/source.js'
import type { Analysis, AppliedFile } from './analysis.js'
import type { BugModules } from './bug-modules.js'
import type { BuildOutput } from './build-output.js'
import { filterSource } from './filter-plan.js'
import { isCaptured } from './recorded.js'
import { TIME_TOLERANCE_MS, timeOf } from './stale-report.js'

type Kind = AppliedFile['kind']

/** A file that the build may have given to an analysis. `copy` is what Maven left of it beside the report. */
interface Suspect {
  name: string
  kind: Kind
  isNamed: boolean
  copy: string | undefined
}

/** Whether a filter or baseline hides a bug. Undefined when the report lacks what the rule needs. */
interface Content {
  hides(bug: Bug, absolutePath?: string): boolean | undefined
  entries: readonly Bug[] | undefined
  ruleCount: number
}

/**
 * Tells which filters and baselines the build applied before it wrote a report. The hooks know. Without them,
 * each file that the build may have applied counts as applied, until a report holds a bug that it would hide.
 */
export class AlreadyApplied {
  private readonly contents = new Map<string, Content | undefined>()
  private readonly witnesses = new Map<string, Set<Analysis>>()
  private readonly listUnused = new Map<string, boolean>()
  private readonly buildTexts = lazy(() => {
    const { files } = this.output.project
    const isBuildFile = (name: string): boolean => /^(?:pom\.xml|build\.gradle(?:\.kts)?)$/.test(name)
    return findBuildFiles(files, isBuildFile).map((file) => textOf(files, file))
  })
  private readonly xmlFiles = lazy(() => {
    const all = this.output.project.files.find((name) => name.endsWith('.xml'))
    const kept = new Set(all.filter((path) => !isInBuildOutput(path)).map(baseName))
    return { byFolder: groupBy(all, folderOf), kept }
  })

  constructor(
    private readonly output: BuildOutput,
    private readonly analyses: readonly Analysis[],
    private readonly modules: BugModules,
    private readonly bugs: readonly Located[],
  ) {}

  to(analysis: Analysis): AppliedFile[] {
    const { recorded } = analysis
    if (!recorded) {
      return this.suspectsOf(analysis)
        .filter((suspect) => this.wasApplied(suspect, analysis))
        .map(({ name, kind, copy }) => this.appliedFile(name, kind, copy ?? name))
    }
    return [
      ...recorded.files.flatMap(({ name, kind, copy, isLifted }, index) =>
        isLifted ? [] : [this.appliedFile(recorded.fileNames[index] ?? name, kind, copy)],
      ),
      // These can name filters too.
      ...[isCaptured(recorded) ? [] : (recorded.narrowing.userPrefs ?? [])]
        .flat()
        .map((name) => this.appliedFile(name, 'exclude', undefined)),
    ]
  }

  private appliedFile(name: string, kind: Kind, asApplied: string | undefined): AppliedFile {
    const content = asApplied === undefined ? undefined : this.contentOf(asApplied, kind)
    // A bug that is not in the report has no known source file, which a rule on a full path needs.
    return {
      name,
      kind,
      entries: content?.entries,
      mayHide: (bug) => content?.hides(bug, assumedPath(bug)) !== false,
    }
  }

  private suspectsOf(analysis: Analysis): Suspect[] {
    const { project, build } = this.output
    const { path = '' } = analysis
    const writer = build.writerOf(path)
    const named = (writer ? [build.filesFor(writer, path)] : build.allFiles()).flatMap((files) => [
      ...files.excludes.map((file) => ({ ...file, kind: 'exclude' as const })),
      ...files.includes.map((file) => ({ ...file, kind: 'include' as const })),
      ...files.baselines.map((file) => ({ ...file, kind: 'baseline' as const })),
      // Maven copies the filter that it used into target/, so its conditional filters need no guess.
      ...(writer?.tool === 'maven' ? [] : files.doubtful),
    ])
    const chosen = (this.modules.owners.get(analysis) ?? []).flatMap(({ filters }) => filters)
    const isMentioned = (name: string): boolean =>
      this.buildTexts().some((text) => text.includes(baseName(name)))
    const copies = this.copiesBeside(analysis)
    const suspects = [
      ...named.map(({ path: namedPath, kind, origin }) => ({
        name: namedPath === undefined ? `the ${kind} file of ${whereIs(origin)}` : project.nameOf(namedPath),
        kind,
        isNamed: true,
      })),
      ...chosen.map(({ name, mode }) => ({ name, kind: mode, isNamed: isMentioned(name) })),
    ].map((suspect) => ({
      ...suspect,
      copy: copies.find((copy) => copy !== suspect.name && baseName(copy) === baseName(suspect.name)),
    }))
    // Such as one from a jar, or from a parent outside the checkout.
    const strangers = copies
      .filter((copy) => !suspects.some((suspect) => suspect.copy === copy || suspect.name === copy))
      .flatMap((copy) => {
        const kind = this.kindOfCopy(copy)
        return kind ? [{ name: copy, kind, isNamed: true, copy }] : []
      })
    return uniqueBy([...suspects, ...strangers], ({ name, kind }) => `${kind} ${name}`)
  }

  private isByMaven({ path = '' }: Analysis): boolean {
    const tool = this.output.build.writerOf(path)?.tool
    return tool ? tool === 'maven' : /(?:^|\/)target\//.test(path)
  }

  /** Maven copies each file that it applies into the report's folder. */
  private copiesBeside(analysis: Analysis): string[] {
    const beside = this.isByMaven(analysis) ? this.xmlFiles().byFolder.get(folderOf(analysis.path ?? '')) : []
    return (beside ?? [])
      .filter((path) => path !== analysis.path)
      .map((path) => this.output.project.nameOf(path))
  }

  private kindOfCopy(copy: string): Kind | undefined {
    const root = rootElementOf(this.output.repository.workspace.absolute(copy))
    if (root === 'FindBugsFilter') return modeByName(copy)
    const mayBeBaseline = this.xmlFiles().kept.has(baseName(copy)) || /baseline/i.test(baseName(copy))
    return root === 'BugCollection' && mayBeBaseline ? 'baseline' : undefined
  }

  private wasApplied({ name, kind, isNamed, copy }: Suspect, analysis: Analysis): boolean {
    if (copy !== undefined) return !this.holdsHidden(analysis, copy, kind)
    const witnesses = cached(this.witnesses, `${kind} ${name}`, () => {
      const proves = (analysis: Analysis): boolean =>
        !this.isEditedSince(name, analysis) && this.holdsHidden(analysis, name, kind)
      return new Set(this.analyses.filter(proves))
    })
    // One report says something about others only if they are of the same build, or if Maven would have left a copy.
    const isShared = this.output.history.isOneBuild || this.isByMaven(analysis)
    if (witnesses.has(analysis) || (isShared && witnesses.size > 0)) return false
    if (isNamed) return true
    // A Gradle build can name a file in ways that cannot be read, and leaves no sign of it.
    const isUnseen = !isShared && this.output.build.writerOf(analysis.path ?? '') !== undefined
    return kind === 'exclude' && ((isUnseen && this.isEditedSince(name, analysis)) || this.isUnused(name))
  }

  /** A rule that is newer than the report matches its bugs whether or not the older rules were applied. */
  private isEditedSince(name: string, analysis: Analysis): boolean {
    const { repository, history } = this.output
    const [edited = 0, written = 0] = [name, analysis.report?.name ?? ''].map((fileName) =>
      timeOf(repository.workspace, fileName),
    )
    return history.mayBeStale && edited > written + (this.isByMaven(analysis) ? TIME_TOLERANCE_MS : 0)
  }

  /** A build that does not know its sources lets through what a rule on full paths hides here. */
  private holdsHidden({ report }: Analysis, name: string, kind: Kind): boolean {
    const content = this.contentOf(name, kind)
    const pathIfKnown = (bug: Bug): string | undefined => (kind === 'include' ? assumedPath(bug) : undefined)
    return report?.bugs.some((bug) => content?.hides(bug, pathIfKnown(bug)) === true) ?? false
  }

  /** Whether the filter matches no bug at all, although it has too many rules for that to be chance. */
  private isUnused(name: string): boolean {
    return cached(this.listUnused, name, () => {
      const content = this.contentOf(name, 'exclude')
      return (
        content !== undefined &&
        (content.ruleCount > 1 || this.bugs.length === 0) &&
        !this.bugs.some(({ bug, source }) => content.hides(bug, source.absolutePath) !== false)
      )
    })
  }

  /** Undefined when the file cannot be read. */
  private contentOf(name: string, kind: Kind): Content | undefined {
    return cached(this.contents, `${kind} ${name}`, () => {
      const { workspace } = this.output.repository
      try {
        if (!statOf(workspace.absolute(name))?.isFile()) return undefined
        return kind === 'baseline'
          ? baselineContent(readReport(fileSource(workspace.absolute(name), name, 'baseline'), SILENT))
          : filterContent(parseFilter(filterSource(name, workspace), kind))
      } catch {
        return undefined
      }
    })
  }
}

function assumedPath(bug: Bug): string {
  const { className, name = `${simpleName(topLevelClass(className))}.java` } = sourceFileOf(bug)
  return `/${joinPath(bug.recorded?.module ?? '', 'src/main/java')}/${packagePath(className, name)}`
}

function filterContent(filter: Filter): Content {
  const set = new FilterSet()
  return {
    entries: undefined,
    ruleCount: filter.rules.filter(({ disabled }) => !disabled).length,
    hides(bug, absolutePath) {
      const { suppressions, undecided } = set.judge({ bug, absolutePath }, [filter])
      return suppressions.length > 0 || (undecided.length > 0 ? undefined : false)
    },
  }
}

function baselineContent({ bugs }: Report): Content {
  const known = new Set(bugs.map((bug) => identity(bug)))
  return { entries: bugs, ruleCount: bugs.length, hides: (bug) => known.has(identity(bug)) }
}
