import type { Analyses } from '../analysis/analyses.js'
import type { FilterInUse } from '../analysis/filter-use.js'
import { findNewOrWidenedRules, isNarrowed } from '../audit/changes.js'
import type { Filter } from '../filter/clause.js'
import type { FilteredBug } from '../filter/suppress.js'
import type { Plans } from './base-filters.js'

/** Why `filter-from: base` cannot hold: the build has taken bugs out of its reports with the change's own filters. */
export function findFiltersAppliedTooEarly(
  filters: readonly FilterInUse[],
  bugs: readonly FilteredBug[],
  { before, gatesByBase }: Plans,
  { coverage }: Analyses,
): string[] {
  if (!gatesByBase) return []
  const { appliedFiles } = coverage
  const hidesMore = (filter: Filter): boolean =>
    before.some(({ all }) => {
      const ofBase = all.map((loaded) => loaded.filter)
      return findNewOrWidenedRules(filter, ofBase).length > 0 || isNarrowed(filter, ofBase)
    })
  // A report that still has a bug which only the change hides was not filtered with the change's rules.
  const wasNotApplied = (filter: Filter): boolean =>
    bugs.some(
      ({ isNewlySuppressed, filterVerdict }) =>
        isNewlySuppressed && filterVerdict.suppressions.some((each) => each.filter === filter),
    )
  const mayBeApplied = ({ filter, basis, analyses }: FilterInUse): boolean =>
    analyses.some((analysis) => appliedFiles.listFor(analysis).some(({ name }) => name === filter.file)) ||
    (basis.kind === 'build file' && !wasNotApplied(filter))

  return filters
    .filter((use) => hidesMore(use.filter) && mayBeApplied(use))
    .map(
      ({ filter }) =>
        `filter-from: base cannot be applied, because the build has already filtered its reports with this change's version of ${filter.file}. Add the capture step before the build, and save-to if the check runs in another job.`,
    )
}
