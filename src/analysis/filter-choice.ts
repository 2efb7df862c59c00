import { Build } from '../build-files/build.js'
import {
  type DiscoveredFilters,
  discoverExcludeFiles,
  NEW_FILTER_NAME,
  findReachOfFilter,
} from '../build-files/conventional-filters.js'
import { type Origin, selectSureFiles, type SureFile } from '../build-files/module.js'
import type { Filter } from '../filter/clause.js'
import { getOrCreate, groupBy, uniqueBy } from '../util/collections.js'
import type { Folder } from '../workspace/folder.js'
import {
  getBaseName,
  getFolder,
  listFoldersUp,
  type ProjectPath,
  ROOT_FOLDER,
  type WorkspacePath,
} from '../workspace/paths.js'
import type { XmlSource } from '../xml/source.js'
import type { Analysis } from './analysis.js'
import { describeReportPath, findNamedFiles } from './read/plain-report.js'

/** Why a filter applies. */
export type FilterBasis =
  | { kind: 'input' }
  /** A hook saw the build apply the filter. An external filter came from a jar, a URL or a folder outside the project. */
  | { kind: 'hook'; isExternal: boolean }
  | { kind: 'build file'; origin: Origin }
  /** The file has a conventional name. `buildFilter` is another exclude filter, which the build uses instead. */
  | { kind: 'name'; buildFilter: SureFile | undefined }

export interface ChosenFilter {
  name: WorkspacePath
  mode: Filter['mode']
  basis: FilterBasis
  /** The file as the build applied it. The workspace's file may have changed since. */
  asApplied?: Buffer
}

/** What `exclude-filter`, `include-filter` or `fail-filter` is set to. */
export interface FilterInput {
  /** `automatic`: the input is not set, so the build and conventional names decide. `none` turns the filters off. */
  kind: 'automatic' | 'none' | 'named'
  /** For rules that are written in the input, just the input's name. */
  files: readonly WorkspacePath[]
  inlineRules?: XmlSource
}

export interface GivenFilters extends Record<Filter['mode'], FilterInput> {
  /** True for a command that edits a filter: it goes by the files as they are now, not as the build applied them. */
  ignoresBuildVerdict: boolean
}

export const FILTER_MODES = ['exclude', 'include'] as const

export function getFilterKey({ mode, name }: ChosenFilter): string {
  return `${mode} ${name}`
}

/** Decides which filter files apply in each module. */
export class FilterChoice {
  readonly discovered: DiscoveredFilters = { conventional: [], unusual: [] }
  readonly namedByBuild: ReadonlySet<ProjectPath | undefined>
  private readonly appliedByBuild: ReadonlySet<WorkspacePath | undefined>
  private readonly conventionalByModule: Map<ProjectPath, ProjectPath[]>
  private readonly byAnalysis = new Map<Analysis, ChosenFilter[]>()
  private readonly bySource = new Map<ProjectPath, ChosenFilter[]>()

  constructor(
    private readonly project: Folder<ProjectPath>,
    private readonly build: Build,
    readonly given: GivenFilters,
    private readonly analyses: readonly Analysis[],
  ) {
    if (given.exclude.kind === 'automatic') this.discovered = discoverExcludeFiles(project)
    const analysedModules = new Set(analyses.map(({ module }) => module))
    const isModule = (folder: ProjectPath): boolean =>
      analysedModules.has(folder) || build.findModuleIn(folder) !== undefined
    this.conventionalByModule = groupBy(this.discovered.conventional, (path) =>
      findReachOfFilter(path, project, isModule),
    )
    this.namedByBuild = new Set(build.listAllFiles().map(({ path }) => path))
    this.appliedByBuild = new Set(
      analyses.flatMap(({ files }) => files.filter(({ origin }) => !origin)).map(({ name }) => name),
    )
  }

  chooseFor(analysis: Analysis): ChosenFilter[] {
    return getOrCreate(this.byAnalysis, analysis, ({ reader, files, path }) => {
      let byName = this.findByName(path)
      if (reader === 'setup') {
        // Under the setup step, the only file that counts by its name is the one that `suppress` creates.
        const hasExcludeFilter = files.some(({ kind }) => kind === 'exclude')
        byName = byName.filter(({ name }) => !hasExcludeFilter && getBaseName(name) === NEW_FILTER_NAME)
      }
      return this.addInputs([...listBuildFilters(analysis), ...byName], analysis)
    })
  }

  /** Whether the build files of another commit could lead to another choice. */
  dependsOnBuild(): boolean {
    return this.given.exclude.kind === 'automatic' || this.analyses.some(({ reader }) => reader === 'capture')
  }

  /** The same choice among the files of another commit, whose build files may name other filters. `builtProject` is what the hooks saw, if that is not the checkout. */
  createChoiceIn(
    project: Folder<ProjectPath>,
    builtProject?: Folder<ProjectPath>,
  ): (analysis: Analysis) => ChosenFilter[] {
    const openChoice = (files: Folder<ProjectPath>): FilterChoice =>
      new FilterChoice(files, new Build(files), this.given, this.analyses)
    const other = openChoice(project)
    const built = builtProject ? openChoice(builtProject) : this
    return (analysis) => {
      if (analysis.reader === 'report') return other.chooseFor(other.assumeAnalysis(analysis.path))

      // No hook saw the other commit. The filters that the hooks saw apply there too, unless the build files differ about them.
      const namedHere = new Set(built.guessFor(analysis).map(getFilterKey))
      const filtersThere = other.guessFor(analysis)
      const namedThere = new Set(filtersThere.map(getFilterKey))
      const keptFilters = this.chooseFor(analysis).filter(
        (filter) => namedThere.has(getFilterKey(filter)) || !namedHere.has(getFilterKey(filter)),
      )
      const addedFilters = filtersThere.filter((filter) => !namedHere.has(getFilterKey(filter)))
      return uniqueBy([...keptFilters, ...addedFilters], getFilterKey)
    }
  }

  /** Whether a filter would apply to a source file, if that file were analysed. */
  wouldApply({ filter, basis }: { filter: Filter; basis: FilterBasis }, source: ProjectPath): boolean {
    // The hooks cannot say which filters an analysis that they did not see would have had.
    if (basis.kind === 'hook') return true
    const filters = getOrCreate(this.bySource, source, () => this.chooseFor(this.assumeAnalysis(source)))
    return filters.some(({ name }) => name === filter.file)
  }

  /** Whether an exclude filter with a conventional name would apply, if it were created now. */
  wouldApplyNewFile({ reader, files }: Analysis): boolean {
    if (this.given.exclude.kind !== 'automatic') return false
    return reader !== 'setup' || !files.some(({ kind }) => kind === 'exclude')
  }

  /** The filters that an analysis has according to the build files alone. */
  private guessFor(analysis: Analysis): ChosenFilter[] {
    const filters = listBuildFilters(this.assumeAnalysis(analysis.path))
    if (analysis.reader === 'capture') filters.push(...this.findByName(analysis.path))
    return this.addInputs(filters, analysis).filter(({ basis }) => basis.kind !== 'input')
  }

  private assumeAnalysis(report: ProjectPath | undefined): Analysis {
    return describeReportPath(report, { build: this.build, checkout: { project: this.project } })
  }

  /** With capture, an input adds to the build's filters. Without capture, an input replaces them. */
  private addInputs(buildFilters: readonly ChosenFilter[], { reader }: Analysis): ChosenFilter[] {
    const keepsBuildFilters = (mode: Filter['mode']): boolean => {
      if (reader === 'capture') return this.given[mode].kind !== 'none'
      // Whoever names the exclude filters gets no include filter that they did not name.
      return this.given[mode].kind === 'automatic' && this.given.exclude.kind === 'automatic'
    }
    const filters = FILTER_MODES.flatMap((mode) => [
      ...this.listFromInput(mode),
      ...buildFilters.filter((filter) => filter.mode === mode && keepsBuildFilters(mode)),
    ])
    return uniqueBy(filters, getFilterKey)
  }

  private listFromInput(mode: Filter['mode']): ChosenFilter[] {
    return this.given[mode].files.map((name) => ({ name, mode, basis: { kind: 'input' } }))
  }

  /** The filters with a conventional name in the report's module and in the modules above it. */
  private findByName(report: ProjectPath | undefined): ChosenFilter[] {
    const namedFiles = findNamedFiles(report, this.build)
    const [buildFilter] = selectSureFiles(namedFiles ?? [], 'exclude')
    return (
      listFoldersUp(getFolder(report ?? ROOT_FOLDER))
        .reverse()
        .flatMap((folder) => this.conventionalByModule.get(folder) ?? [])
        // The build itself decides where its own files apply.
        .filter((path) => !(namedFiles && this.namedByBuild.has(path)))
        .map((path) => this.project.toWorkspacePath(path))
        .filter((name) => !this.appliedByBuild.has(name))
        .map((name) => ({ name, mode: 'exclude', basis: { kind: 'name', buildFilter } }))
    )
  }
}

function listBuildFilters({ files }: Analysis): ChosenFilter[] {
  return files.flatMap(({ kind, name, path, content, origin }) => {
    const isReadable = path !== undefined || content !== undefined
    if (kind === 'baseline' || !isReadable) return []
    return {
      name,
      mode: kind,
      basis: origin ? { kind: 'build file', origin } : { kind: 'hook', isExternal: path === undefined },
      asApplied: content,
    }
  })
}
