import type { Filter } from '../filter/clause.js'
import { parseFilter } from '../filter/parse.js'
import { NONE } from '../report/bug.js'
import { compareText, isDefined, uniqueBy } from '../util/collections.js'
import type { Log } from '../util/log.js'
import type { Folder } from '../workspace/folder.js'
import type { WorkspacePath } from '../workspace/paths.js'
import { createBufferSource, readBytes, openFileSource, type XmlSource } from '../xml/source.js'
import type { Analyses } from './analyses.js'
import type { Analysis, ChosenFilter, FilterBasis } from './analysis.js'
import { getFilterKey } from './filter-choice.js'
import { isSame } from './watched-analyses.js'

export interface LoadedFilter {
  filter: Filter
  basis: FilterBasis
}

/** The filters of one commit, read and parsed. */
export interface FilterPlan {
  all: readonly LoadedFilter[]
  byAnalysis: ReadonlyMap<Analysis, readonly Filter[]>
}

/** Reads each chosen file once, exclude filters first. `load` answers undefined for a file that the commit lacks. */
export async function loadPlan(
  analyses: readonly Analysis[],
  chooseFilters: (analysis: Analysis) => readonly ChosenFilter[],
  load: (chosen: ChosenFilter) => Filter | Promise<Filter | undefined>,
): Promise<FilterPlan> {
  const choices = analyses.map((analysis) => ({ analysis, filters: chooseFilters(analysis) }))
  const distinctFilters = uniqueBy(
    choices.flatMap(({ filters }) => filters),
    getFilterKey,
  )
  const loadedFilters = new Map<string, LoadedFilter>()
  for (const chosenFilter of distinctFilters.sort((a, b) => compareText(a.mode, b.mode))) {
    const filter = await load(chosenFilter)
    if (filter) loadedFilters.set(getFilterKey(chosenFilter), { filter, basis: chosenFilter.basis })
  }

  const lookUp = (chosen: ChosenFilter): Filter | undefined => loadedFilters.get(getFilterKey(chosen))?.filter
  return {
    all: [...loadedFilters.values()],
    byAnalysis: new Map(
      choices.map(({ analysis, filters }) => [analysis, filters.map(lookUp).filter(isDefined)]),
    ),
  }
}

export function listPlannedFilters(plan: FilterPlan, analysis: Analysis): readonly Filter[] {
  return plan.byAnalysis.get(analysis) ?? NONE
}

export function loadWorkspacePlan(
  { modules, choice: { given } }: Analyses,
  workspace: Folder<WorkspacePath>,
  log: Log,
): Promise<FilterPlan> {
  const findSource = ({ name, mode, basis, asApplied }: ChosenFilter): XmlSource => {
    const { inlineRules } = given[mode]
    if (inlineRules && basis.kind === 'input') return inlineRules
    if (asApplied === undefined || given.ignoresBuildVerdict || isSame(workspace.read(name), asApplied)) {
      return readFilterSource(name, workspace)
    }
    log.warn(
      `${name} has changed since the build. The filter counts as the build applied it, so run the build again to use the new rules.`,
    )
    return openFileSource(asApplied, name, 'filter')
  }
  return loadPlan(
    modules.allOwners,
    ({ filters }) => filters,
    (chosen) => parseFilter(findSource(chosen), chosen.mode),
  )
}

/** Read once, so that a command edits the very text that it checked. */
export function readFilterSource(name: WorkspacePath, workspace: Folder<WorkspacePath>): XmlSource {
  return createBufferSource(
    readBytes(openFileSource(workspace.toAbsolute(name), name, 'filter')),
    name,
    'filter',
  )
}
