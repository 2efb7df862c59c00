import type { Filter } from './clause.js'
import type { FilterVerdict } from './filter-set.js'

/** What SpotBugs itself did with a captured bug. */
export interface BuildVerdict {
  /** The kinds of filter that hid the bug in the build. */
  hiddenBy: readonly Filter['mode'][]
  /** The filters that apply only because the build applied them. No input names these. */
  buildFilters: readonly Filter[]
}

interface Reconciled {
  filterVerdict: FilterVerdict
  /** A filter of the build on which our engine and SpotBugs disagree about this bug. */
  disputedFilter?: Filter
}

/** Lets SpotBugs decide what the build's filters hide. Our engine only names the rule, and adds the other filters. */
export function applyBuildVerdict(
  filterVerdict: FilterVerdict,
  { hiddenBy, buildFilters }: BuildVerdict,
  allFilters: readonly Filter[],
): Reconciled {
  const refutedRules = filterVerdict.suppressions.filter(
    ({ filter }) => buildFilters.includes(filter) && !hiddenBy.includes(filter.mode),
  )
  const confirmedRules = filterVerdict.suppressions.filter(
    (suppression) => !refutedRules.includes(suppression),
  )

  // SpotBugs hid the bug, and our engine finds no rule that does.
  const unexplainedRules = hiddenBy
    .filter((mode) => !confirmedRules.some(({ filter }) => filter.mode === mode))
    .flatMap((mode) => [...buildFilters, ...allFilters].find((filter) => filter.mode === mode) ?? [])
    .map((filter) => ({ filter }))

  const [disputedRule] = [...refutedRules, ...unexplainedRules]
  if (!disputedRule) return { filterVerdict }
  return {
    filterVerdict: { ...filterVerdict, suppressions: [...confirmedRules, ...unexplainedRules] },
    disputedFilter: disputedRule.filter,
  }
}
