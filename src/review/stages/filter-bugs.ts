import { type FilterInUse, listFiltersInUse, logChoice } from '../../analysis/filter-use.js'
import { warnOfFilterDifferences } from '../../analysis/filter-warnings.js'
import { findApplicableFilters, loadPlans, type Plans } from '../../change/base-filters.js'
import type { Filter } from '../../filter/clause.js'
import { applyFilters, type FilteredBug } from '../../filter/suppress.js'
import type { Bug } from '../../report/bug.js'
import { isChosenByFailFilters, loadFailFiltersFromBase } from '../fail-filter.js'
import { isBlocking } from '../gate.js'
import type { LocatedBugs } from './locate-bugs.js'
import type { Run } from './run.js'

export interface FilteredBugs {
  bugs: readonly FilteredBug[]
  filters: FilterInUse[]
  failFilters: readonly Filter[]
  blocks: (bug: Bug) => boolean
  plans: Plans
}

/** Decides which bugs the filters hide, and which would block. */
export async function filterBugs(
  { inputs, options, change, log }: Run,
  located: LocatedBugs,
): Promise<FilteredBugs> {
  const { checkout } = inputs.analysed
  const { analyses } = located
  const { locator } = located.sources
  const gatesByBase = options.filterFrom === 'base'

  const failFilters = gatesByBase
    ? await loadFailFiltersFromBase(inputs.failFilters, change.bases, checkout, log)
    : inputs.failFilters
  const blocks = (bug: Bug): boolean =>
    isBlocking(bug, options.gate) && isChosenByFailFilters(bug, failFilters, locator)

  const plans = await loadPlans(analyses, checkout, change, gatesByBase, log)
  const filters = listFiltersInUse(plans.now, analyses.modules)
  logChoice(filters, analyses, checkout, log)

  const bugs = applyFilters(
    located.bugs,
    (bug) => findApplicableFilters(bug, plans, analyses),
    plans.gatesByBase,
    blocks,
  )
  warnOfFilterDifferences(bugs, analyses, log)

  return { bugs, filters, failFilters, blocks, plans }
}
