import { Build } from '../build-files/build.js'
import { discoverExcludeFiles, NEW_FILTER_NAME, reachOfFilter } from '../build-files/conventional-filters.js'
import { type NamedFile, type NamedFiles, noFiles } from '../build-files/module.js'
import type { Filter } from '../filter/clause.js'
import { groupBy, uniqueBy } from '../util/collections.js'
import { baseName, folderOf, foldersUp } from '../workspace/paths.js'
import type { Project } from '../workspace/project.js'
import type { XmlSource } from '../xml/source.js'
import type { Analysis, ChosenFilter } from './analysis.js'
import { filtersOfRecorded, isCaptured, type Recorded } from './recorded.js'

/** The files that the inputs name. Undefined leaves that kind to the build and to convention. */
export interface GivenFilters {
  excludes: readonly string[] | undefined
  includes: readonly string[] | undefined
  /** The filters that are written in an input, by that input's name. */
  inline?: ReadonlyMap<string, XmlSource>
  /** True for a command that edits a filter: it goes by the files as they are now, not as the build applied them. */
  ignoresBuildVerdict?: boolean
}

export const keyOfFilter = ({ mode, name }: ChosenFilter): string => `${mode} ${name}`

/** Decides which filter files apply in each module. */
export class FilterChoice {
  readonly conventional: string[]
  readonly passedOver: string[]
  private readonly byReach: Map<string, string[]>
  private readonly namedByBuild: Set<string>
  private readonly appliedByBuild: Set<string | undefined>

  constructor(
    private readonly project: Project,
    private readonly build: Build,
    readonly given: GivenFilters,
    private readonly hasReport: (folder: string) => boolean,
    private readonly recorded: readonly Recorded[],
  ) {
    const { found, passedOver } = given.excludes
      ? { found: [], passedOver: [] }
      : discoverExcludeFiles(project.files)
    const isModule = (folder: string): boolean => hasReport(folder) || build.moduleIn(folder) !== undefined
    this.conventional = found
    this.passedOver = passedOver
    this.byReach = groupBy(found, (path) => reachOfFilter(path, project.files, isModule))
    this.namedByBuild = new Set(
      build
        .allFiles()
        .flatMap(({ excludes, includes, baselines, doubtful }) => [
          ...excludes,
          ...includes,
          ...baselines,
          ...doubtful,
        ])
        .flatMap(({ path }) => path ?? []),
    )
    this.appliedByBuild = new Set(recorded.flatMap(({ fileNames }) => fileNames))
  }

  isNamedByBuild(path: string): boolean {
    return this.namedByBuild.has(path)
  }

  of({ path, recorded }: Pick<Analysis, 'path' | 'recorded'>): ChosenFilter[] {
    if (!recorded) return this.inPlaceOfBuild((mode) => this.fromBuildFiles(path, mode))
    // Under the setup step, the only file that counts by its name is the one that `suppress` creates.
    const hasExcludeFilter = recorded.files.some(({ kind }) => kind === 'exclude')
    const byName = this.byName(path, this.namedAt(path)).filter(
      ({ name }) => isCaptured(recorded) || (!hasExcludeFilter && baseName(name) === NEW_FILTER_NAME),
    )
    const findInBuild = (mode: Filter['mode']): ChosenFilter[] => [
      ...filtersOfRecorded(recorded, mode),
      ...(mode === 'exclude' ? byName : []),
    ]
    return isCaptured(recorded) ? this.onTopOfBuild(findInBuild) : this.inPlaceOfBuild(findInBuild)
  }

  /** The filters that an analysis has according to the build files alone. No hook has seen another commit. */
  guessFor({ path, recorded }: Analysis): ChosenFilter[] {
    const findInBuild = (mode: Filter['mode']): ChosenFilter[] => this.fromBuildFiles(path, mode)
    if (isCaptured(recorded)) {
      return this.onTopOfBuild(findInBuild).filter(({ basis }) => basis.kind !== 'input')
    }
    return this.inPlaceOfBuild(findInBuild).filter(({ basis }) => basis.kind === 'build')
  }

  /** Whether `exclude-filter: none` or `include-filter: none` turns that kind of filter off. */
  isTurnedOff(mode: Filter['mode']): boolean {
    return this.given[`${mode}s`]?.length === 0
  }

  /** Without capture, an input replaces the build's filters. */
  private inPlaceOfBuild(findInBuild: (mode: Filter['mode']) => ChosenFilter[]): ChosenFilter[] {
    const { excludes, includes } = this.given
    const all = [
      ...(excludes ? this.fromInput('exclude') : findInBuild('exclude')),
      // Whoever names the filters gets no include filter that they did not name.
      ...((includes ?? excludes) ? this.fromInput('include') : findInBuild('include')),
    ]
    return uniqueBy(all, keyOfFilter)
  }

  /** With capture, an input adds to the build's filters. */
  private onTopOfBuild(findInBuild: (mode: Filter['mode']) => ChosenFilter[]): ChosenFilter[] {
    const modes = (['exclude', 'include'] as const).filter((mode) => !this.isTurnedOff(mode))
    return uniqueBy(
      modes.flatMap((mode) => [...this.fromInput(mode), ...findInBuild(mode)]),
      keyOfFilter,
    )
  }

  private fromInput(mode: Filter['mode']): ChosenFilter[] {
    return (this.given[`${mode}s`] ?? []).map((name) => ({ name, mode, basis: { kind: 'input' } }))
  }

  /** The same choice in the files of another commit. */
  in(project: Project): FilterChoice {
    return new FilterChoice(project, new Build(project.files), this.given, this.hasReport, this.recorded)
  }

  private fromBuildFiles(report: string | undefined, mode: Filter['mode']): ChosenFilter[] {
    const named = this.namedAt(report)
    const sure = (named?.[`${mode}s`] ?? []).map(({ path, origin }): ChosenFilter => ({
      name: this.project.nameOf(path),
      mode,
      basis: { kind: 'build', origin },
    }))
    return mode === 'exclude' ? [...sure, ...this.byName(report, named)] : sure
  }

  /** Undefined when no build file covers that folder. */
  namedAt(report: string | undefined): NamedFiles | undefined {
    if (report !== undefined) {
      const module = this.build.writerOf(report) ?? this.build.moduleAround(report)
      return module && this.build.filesFor(module, report)
    }
    // The bug may be in any module, so only what they all get is certain.
    const all = this.build.modules.filter(({ analysis }) => analysis !== 'none').map(({ files }) => files)
    const shared = (kind: 'excludes' | 'includes'): NamedFile[] =>
      (all[0]?.[kind] ?? []).filter(({ path }) =>
        all.every((files) => files[kind].some((other) => other.path === path)),
      )
    return all.length === 0
      ? undefined
      : {
          ...noFiles(),
          excludes: shared('excludes'),
          includes: shared('includes'),
        }
  }

  private byName(report: string | undefined, named: NamedFiles | undefined): ChosenFilter[] {
    const isLeftToUs = (path: string): boolean =>
      (!named || !this.namedByBuild.has(path)) && !this.appliedByBuild.has(this.project.nameOf(path))
    return foldersUp(folderOf(report ?? ''))
      .reverse()
      .flatMap((folder) => this.byReach.get(folder) ?? [])
      .filter(isLeftToUs)
      .map((path) => ({
        name: this.project.nameOf(path),
        mode: 'exclude',
        basis: { kind: 'name', despite: named?.excludes[0] },
      }))
  }
}
