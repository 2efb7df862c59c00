import type { Build } from '../build/build.js'
import { discoverExcludeFiles, reachOfFilter } from '../build/conventional-filters.js'
import type { NamedFile, NamedFiles, Origin } from '../build/module.js'
import type { Filter } from '../filter/clause.js'
import { cached, groupBy, uniqueBy } from '../util/collections.js'
import { folderOf, foldersUp } from '../workspace/paths.js'
import type { Project } from '../workspace/project.js'
import type { Home } from './homes.js'

/** A filter file, and why it applies. */
export interface Chosen {
  /** In the workspace. */
  name: string
  mode: Filter['mode']
  basis:
    { kind: 'input' } | { kind: 'build'; origin: Origin } | { kind: 'name'; despite: NamedFile | undefined }
}

/** The files that the inputs name. Undefined leaves that kind to the build and to convention. */
export interface GivenFilters {
  excludes: readonly string[] | undefined
  includes: readonly string[] | undefined
}

/** Decides which filter files apply in each module. */
export class FilterChoice {
  readonly conventional: string[]
  readonly passedOver: string[]
  private readonly byReach: Map<string, string[]>
  private readonly namedByBuild: Set<string>
  private readonly chosen = new Map<Home, Chosen[]>()

  constructor(
    private readonly project: Project,
    private readonly build: Build,
    private readonly given: GivenFilters,
    hasReport: (folder: string) => boolean,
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
        .flatMap((files) => Object.values(files).flat() as NamedFile[])
        .map(({ path }) => path),
    )
  }

  isNamedByBuild(path: string): boolean {
    return this.namedByBuild.has(path)
  }

  at(home: Home): Chosen[] {
    return cached(this.chosen, home, () => {
      const { excludes, includes } = this.given
      const named = this.namedAt(home)
      const fromBuild = (mode: Filter['mode'], files: readonly NamedFile[] = []): Chosen[] =>
        files.map(({ path, origin }) => ({
          name: this.project.nameOf(path),
          mode,
          basis: { kind: 'build', origin },
        }))
      const fromInput = (mode: Filter['mode'], names: readonly string[]): Chosen[] =>
        names.map((name) => ({ name, mode, basis: { kind: 'input' } }))
      const all = [
        ...(excludes
          ? fromInput('exclude', excludes)
          : [...fromBuild('exclude', named?.excludes), ...this.byName(home, named)]),
        // Whoever names the filters gets no include filter that they did not name.
        ...((includes ?? excludes)
          ? fromInput('include', includes ?? [])
          : fromBuild('include', named?.includes)),
      ]
      return uniqueBy(all, ({ name, mode }) => `${mode} ${name}`)
    })
  }

  /** Undefined when no build file speaks for that place. */
  namedAt(home: Home): NamedFiles | undefined {
    if (home !== undefined) {
      const module = this.build.writerOf(home) ?? this.build.moduleAround(home)
      return module && this.build.filesFor(module, home)
    }
    // The bug may be in any module, so only what they all get is certain.
    const all = this.build.modules.filter(({ analysis }) => analysis !== 'none').map(({ files }) => files)
    const shared = (kind: keyof NamedFiles): NamedFile[] =>
      (all[0]?.[kind] ?? []).filter(({ path }) =>
        all.every((files) => files[kind].some((other) => other.path === path)),
      )
    return all.length === 0
      ? undefined
      : {
          excludes: shared('excludes'),
          includes: shared('includes'),
          baselines: [],
          possibleExcludes: shared('possibleExcludes'),
        }
  }

  private byName(home: Home, named: NamedFiles | undefined): Chosen[] {
    const possible = new Set(named?.possibleExcludes.map(({ path }) => path))
    const isLeftToUs = (path: string): boolean =>
      !named ||
      !this.namedByBuild.has(path) ||
      (named.excludes.length === 0 && possible.size === 1 && possible.has(path))
    return foldersUp(folderOf(home ?? ''))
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
