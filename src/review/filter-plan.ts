import { Build, mayConfigureBuild } from '../build/build.js'
import { isConventionalName } from '../build/conventional-filters.js'
import type { Diff, ReadFile } from '../change/change.js'
import type { Filter } from '../filter/clause.js'
import { parseFilter } from '../filter/parse.js'
import type { Report } from '../report/bug.js'
import { cached, uniqueBy } from '../util/collections.js'
import { overlay, type Replacement } from '../workspace/files.js'
import { baseName } from '../workspace/paths.js'
import { type Project, withFiles } from '../workspace/project.js'
import type { Repository } from '../workspace/repository.js'
import { bufferSource, fileSource, type XmlSource } from '../xml/source.js'
import { type Chosen, FilterChoice, type GivenFilters } from './filter-choice.js'
import type { Home } from './homes.js'
import { OtherVersion } from './other-version.js'

/** A filter in use, and where. */
export interface AppliedFilter {
  filter: Filter
  basis: Chosen['basis']
  reports: readonly Report[]
  /** The folders of the modules that get it. Undefined when every report does. */
  modules: readonly string[] | undefined
}

/** The filters of one commit, for each place that has a report. */
export interface FilterPlan {
  choice: FilterChoice
  at(home: Home): readonly Filter[]
  all: readonly { filter: Filter; basis: Chosen['basis'] }[]
}

/** What the choice of filters rests on. */
export interface FilterGround {
  repository: Repository
  project: Project
  build: Build
  given: GivenFilters
  homes: readonly Home[]
  hasReport: (folder: string) => boolean
}

const keyOf = ({ mode, name }: Chosen): string => `${mode} ${name}`

function chosenIn(choice: FilterChoice, homes: readonly Home[]): Chosen[] {
  const all = homes.flatMap((home) => choice.at(home))
  return uniqueBy(all, keyOf).sort((a, b) => Number(a.mode === 'include') - Number(b.mode === 'include'))
}

function planOf(choice: FilterChoice, loaded: readonly (readonly [Chosen, Filter])[]): FilterPlan {
  const byKey = new Map(loaded.map(([chosen, filter]) => [keyOf(chosen), filter]))
  const byHome = new Map<Home, Filter[]>()
  return {
    choice,
    at: (home) =>
      cached(byHome, home, () => choice.at(home).flatMap((chosen) => byKey.get(keyOf(chosen)) ?? [])),
    all: loaded.map(([{ basis }, filter]) => ({ filter, basis })),
  }
}

export function workspacePlan({
  repository,
  project,
  build,
  given,
  homes,
  hasReport,
}: FilterGround): FilterPlan {
  const choice = new FilterChoice(project, build, given, hasReport)
  const sourceOf = (name: string): XmlSource =>
    fileSource(repository.workspace.absolute(name), name, 'filter')
  return planOf(
    choice,
    chosenIn(choice, homes).map((chosen) => [chosen, parseFilter(sourceOf(chosen.name), chosen.mode)]),
  )
}

/**
 * The plan as another commit has it, whose build files may name other filters too. A file that the diff does not
 * list is taken from `known`, unless `readsAll`.
 */
export async function planAt(
  ground: FilterGround,
  known: FilterPlan,
  { read, diff, readsAll }: { read: ReadFile; diff: Diff; readsAll: boolean },
): Promise<FilterPlan> {
  const { repository, given, homes, hasReport } = ground
  const version = new OtherVersion(repository, read, diff)
  const replaced = new Map<string, Replacement>()
  const load = async (name: string): Promise<void> => {
    const path = ground.project.pathOf(name)
    const content = path === undefined ? 'outside' : await version.read(name)
    if (path !== undefined && content !== 'outside') replaced.set(path, content)
  }
  const isDiscovering = given.excludes === undefined
  const changed = isDiscovering ? version.changedNames() : []
  const buildFiles = changed.filter(mayConfigureBuild)
  for (const name of [...buildFiles, ...changed.filter((own) => isConventionalName(baseName(own)))]) {
    await load(name)
  }
  // A filter of any name may be gone from one side, and the build only takes files that exist.
  for (const name of version.goneNames().filter((own) => isDiscovering && own.endsWith('.xml'))) {
    const path = ground.project.pathOf(name)
    if (path !== undefined && !replaced.has(path)) replaced.set(path, Buffer.from(name))
  }

  const project = withFiles(ground.project, overlay(ground.project.files, replaced))
  const choice =
    replaced.size === 0 ? known.choice : new FilterChoice(project, new Build(project.files), given, hasReport)
  const loaded: [Chosen, Filter][] = []
  for (const chosen of chosenIn(choice, homes)) {
    const { name, mode, basis } = chosen
    const same = known.all.find(({ filter }) => filter.file === name && filter.mode === mode)?.filter
    const isRead = readsAll || !same || version.mayDiffer(name)
    // Where a discovered file lies decides what it applies to, so only a named one is followed to its old place.
    const content = isRead
      ? await version.read(basis.kind === 'input' ? version.formerName(name) : name)
      : 'outside'
    const filter =
      typeof content === 'string'
        ? content === 'outside' && same
        : parseFilter(bufferSource(content, name, 'filter'), mode)
    if (filter) loaded.push([chosen, filter])
  }
  return planOf(choice, loaded)
}
