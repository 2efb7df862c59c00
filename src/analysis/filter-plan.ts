import type { Filter } from '../filter/clause.js'
import { parseFilter } from '../filter/parse.js'
import { cached, uniqueBy } from '../util/collections.js'
import type { Log } from '../util/log.js'
import type { Workspace } from '../workspace/workspace.js'
import { bufferSource, bytesOf, fileSource, type XmlSource } from '../xml/source.js'
import type { Analysis, ChosenFilter } from './analysis.js'
import { type GivenFilters, keyOfFilter } from './filter-choice.js'
import { isSame } from './recorded.js'

/** The filters of one commit, read, for each analysis. */
export interface FilterPlan {
  of(analysis: Analysis): readonly Filter[]
  all: readonly { filter: Filter; basis: ChosenFilter['basis'] }[]
}

/** Each file once, exclude filters first. */
export function distinctFilters(chosen: readonly ChosenFilter[]): ChosenFilter[] {
  return uniqueBy(chosen, keyOfFilter).sort(
    (a, b) => Number(a.mode === 'include') - Number(b.mode === 'include'),
  )
}

export function planOf(
  chosenFor: (analysis: Analysis) => readonly ChosenFilter[],
  loaded: readonly (readonly [ChosenFilter, Filter])[],
): FilterPlan {
  const byKey = new Map(loaded.map(([chosen, filter]) => [keyOfFilter(chosen), filter]))
  const byAnalysis = new Map<Analysis, Filter[]>()
  return {
    of: (analysis) =>
      cached(byAnalysis, analysis, () =>
        chosenFor(analysis).flatMap((filter) => byKey.get(keyOfFilter(filter)) ?? []),
      ),
    all: loaded.map(([{ basis }, filter]) => ({ filter, basis })),
  }
}

export function workspacePlan(
  analyses: readonly Analysis[],
  workspace: Workspace,
  { inline, ignoresBuildVerdict }: GivenFilters,
  log: Log,
): FilterPlan {
  const findSource = ({ name, asApplied }: ChosenFilter): XmlSource => {
    const hasChanged =
      asApplied !== undefined && !ignoresBuildVerdict && !isSame(workspace.read(name), asApplied)
    if (!hasChanged) return inline?.get(name) ?? filterSource(name, workspace)
    log.warn(
      `${name} has changed since the build. The filter counts as the build applied it, so run the build again to use the new rules.`,
    )
    return fileSource(asApplied, name, 'filter')
  }
  return planOf(
    ({ filters }) => filters,
    distinctFilters(analyses.flatMap(({ filters }) => filters)).map((chosen) => [
      chosen,
      parseFilter(findSource(chosen), chosen.mode),
    ]),
  )
}

/** Read once, so that a command edits the very text that it checked. */
export function filterSource(name: string, workspace: Workspace): XmlSource {
  return bufferSource(bytesOf(fileSource(workspace.absolute(name), name, 'filter')), name, 'filter')
}
