import type { Filter } from '../filter/clause.js'
import { parseFilter } from '../filter/parse.js'
import { NONE } from '../report/bug.js'
import { compareText, isDefined, uniqueBy } from '../util/collections.js'
import type { Log } from '../util/log.js'
import type { Folder } from '../workspace/folder.js'
import type { WorkspacePath } from '../workspace/paths.js'
import { createBufferSource, readBytes, openFileSource, type XmlSource } from '../xml/source.js'
import type { Analysis } from './analysis.js'
import { type ChosenFilter, type FilterBasis, type FilterChoice, getFilterKey } from './filter-choice.js'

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
  analyses: readonly Analysis[],
  choice: FilterChoice,
  workspace: Folder<WorkspacePath>,
  log: Log,
): Promise<FilterPlan> {
  const { given } = choice
  const findSource = ({ name, mode, basis, asApplied }: ChosenFilter): XmlSource => {
    const { inlineRules } = given[mode]
    if (inlineRules && basis.kind === 'input') return inlineRules
    if (!asApplied || given.ignoresBuildVerdict || workspace.read(name)?.equals(asApplied)) {
      return readFilterSource(name, workspace)
    }
    log.warn(
      `${name} has changed since the build. The filter counts as the build applied it, so run the build again to use the new rules.`,
    )
    return createBufferSource(asApplied, name, 'filter')
  }
  return loadPlan(
    analyses,
    (analysis) => choice.chooseFor(analysis),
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
