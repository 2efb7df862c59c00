import { Build } from '../build-files/build.js'
import {
  type DiscoveredFilters,
  discoverExcludeFiles,
  NEW_FILTER_NAME,
  findReachOfFilter,
} from '../build-files/conventional-filters.js'
import { type NamedFile, selectSureFiles } from '../build-files/module.js'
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
import type { Analysis, ChosenFilter } from './analysis.js'
import type { SpotBugsRun } from './build-output.js'
import type { FilterInUse } from './filter-use.js'
import { isCaptured, type WatchedAnalysis } from './watched-analyses.js'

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

type FindInBuild = (mode: Filter['mode']) => ChosenFilter[]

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
  private readonly bySource = new Map<ProjectPath, ChosenFilter[]>()

  constructor(
    private readonly project: Folder<ProjectPath>,
    private readonly build: Build,
    readonly given: GivenFilters,
    private readonly runs: readonly SpotBugsRun[],
  ) {
    if (given.exclude.kind === 'automatic') this.discovered = discoverExcludeFiles(project)
    const analysedModules = new Set(runs.map(({ module }) => module))
    const isModule = (folder: ProjectPath): boolean =>
      analysedModules.has(folder) || build.findModuleIn(folder) !== undefined
    this.conventionalByModule = groupBy(this.discovered.conventional, (path) =>
      findReachOfFilter(path, project, isModule),
    )
    this.namedByBuild = new Set(build.listAllFiles().map(({ path }) => path))
    this.appliedByBuild = new Set(
      runs.flatMap(({ watched }) => watched?.files ?? []).map(({ workspacePath }) => workspacePath),
    )
  }

  /** The same choice in the files of another commit. */
  useProject(project: Folder<ProjectPath>): FilterChoice {
    return new FilterChoice(project, new Build(project), this.given, this.runs)
  }

  chooseFor(report: ProjectPath | undefined, watched?: WatchedAnalysis): ChosenFilter[] {
    if (!watched) return this.putInputsInPlace((mode) => this.findInBuildFiles(report, mode))

    let byName = this.findByName(report)
    if (!isCaptured(watched)) {
      // Under the setup step, the only file that counts by its name is the one that `suppress` creates.
      const hasExcludeFilter = watched.files.some(({ kind }) => kind === 'exclude')
      byName = byName.filter(({ name }) => !hasExcludeFilter && getBaseName(name) === NEW_FILTER_NAME)
    }
    const filters = [...listWatchedFilters(watched), ...byName]
    const findInBuild: FindInBuild = (mode) => filters.filter((filter) => filter.mode === mode)
    return isCaptured(watched) ? this.putInputsOnTop(findInBuild) : this.putInputsInPlace(findInBuild)
  }

  /** The filters that an analysis has according to the build files alone. No hook has seen another commit. */
  guessFor({ path, watched }: Analysis): ChosenFilter[] {
    const findInBuild: FindInBuild = (mode) => this.findInBuildFiles(path, mode)
    if (isCaptured(watched)) {
      return this.putInputsOnTop(findInBuild).filter(({ basis }) => basis.kind !== 'input')
    }
    return this.putInputsInPlace(findInBuild).filter(({ basis }) => basis.kind === 'build file')
  }

  /** Whether a filter would apply to a source file, if that file were analysed. */
  wouldApply({ filter, basis }: FilterInUse, source: ProjectPath): boolean {
    // The hooks cannot say which filters an analysis that they did not see would have had.
    if (basis.kind === 'hook') return true
    return getOrCreate(this.bySource, source, () => this.chooseFor(source)).some(
      ({ name }) => name === filter.file,
    )
  }

  /** Without capture, an input replaces the build's filters. */
  private putInputsInPlace(findInBuild: FindInBuild): ChosenFilter[] {
    const namesExcludes = this.given.exclude.kind !== 'automatic'
    // Whoever names the exclude filters gets no include filter that they did not name.
    const namesIncludes = namesExcludes || this.given.include.kind !== 'automatic'
    const excludes = namesExcludes ? this.listFromInput('exclude') : findInBuild('exclude')
    const includes = namesIncludes ? this.listFromInput('include') : findInBuild('include')
    return uniqueBy([...excludes, ...includes], getFilterKey)
  }

  /** With capture, an input adds to the build's filters. */
  private putInputsOnTop(findInBuild: FindInBuild): ChosenFilter[] {
    const modes = FILTER_MODES.filter((mode) => this.given[mode].kind !== 'none')
    return uniqueBy(
      modes.flatMap((mode) => [...this.listFromInput(mode), ...findInBuild(mode)]),
      getFilterKey,
    )
  }

  private listFromInput(mode: Filter['mode']): ChosenFilter[] {
    return this.given[mode].files.map((name) => ({ name, mode, basis: { kind: 'input' } }))
  }

  private findInBuildFiles(report: ProjectPath | undefined, mode: Filter['mode']): ChosenFilter[] {
    const filters = selectSureFiles(this.findNamedFiles(report) ?? [], mode).map(
      ({ path, origin }): ChosenFilter => ({
        name: this.project.toWorkspacePath(path),
        mode,
        basis: { kind: 'build file', origin },
      }),
    )
    return mode === 'exclude' ? [...filters, ...this.findByName(report)] : filters
  }

  /** Undefined when no build file covers the report's folder. */
  private findNamedFiles(report: ProjectPath | undefined): readonly NamedFile[] | undefined {
    if (report !== undefined) {
      const module = this.build.findWriter(report) ?? this.build.findModuleAround(report)
      return module && this.build.listFilesFor(module, report)
    }

    // The bug may be in any module, so only the files that all modules get are certain.
    const modules = this.build.modules.filter(({ analysis }) => analysis !== 'none')
    return modules[0]?.files.filter(({ path, kind }) =>
      modules.every(({ files }) => selectSureFiles(files, kind).some((other) => other.path === path)),
    )
  }

  /** The filters with a conventional name in the report's module and in the modules above it. */
  private findByName(report: ProjectPath | undefined): ChosenFilter[] {
    const namedFiles = this.findNamedFiles(report)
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

function listWatchedFilters({ files }: WatchedAnalysis): ChosenFilter[] {
  return files.flatMap(({ kind, copy, workspacePath }) => {
    if (kind === 'baseline' || workspacePath === undefined) return []
    return { name: workspacePath, mode: kind, basis: { kind: 'hook' }, asApplied: copy }
  })
}
