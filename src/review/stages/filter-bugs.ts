import {
  type FilterInUse,
  filtersInUse,
  logChoice,
  warnOfDoubtfulVerdicts,
} from '../../analysis/filter-use.js'
import { reviewFilters } from '../../audit/review-filters.js'
import type { ReviewNote } from '../../audit/review-notes.js'
import type { Audit } from '../../audit/rule-use.js'
import { createFilterLookup, loadPlans } from '../../change/base-filters.js'
import { type Diffs, openDiffs, pathsThatMatter } from '../../change/diffs.js'
import type { Filter } from '../../filter/clause.js'
import { applyFilters, type FilteredBug } from '../../filter/suppress.js'
import type { Bug } from '../../report/bug.js'
import type { GeneratedCode } from '../../sources/generated.js'
import { excludeGenerated, generatedCodeOf } from '../exclude-generated.js'
import { blockingBy, failFiltersFrom } from '../fail-filter.js'
import type { LocatedBugs } from './locate-bugs.js'
import type { Run } from './run.js'

export interface FilteredBugs {
  bugs: readonly FilteredBug[]
  filters: FilterInUse[]
  failFilters: readonly Filter[]
  blocks: (bug: Bug) => boolean
  generatedCode: GeneratedCode
  audit: Audit
  reviewNotes: ReviewNote[]
  diffs: Diffs
}

/** Decides which bugs the filters and `exclude-generated` hide, and audits the filters' rules. */
export async function filterBugs(
  { inputs, options, change, log }: Run,
  located: LocatedBugs,
): Promise<FilteredBugs> {
  const { output } = inputs
  const { repository } = output
  const { analyses, annotatedPaths } = located
  const { code, locator } = located.sources

  const failFilters = await failFiltersFrom(
    options.filterFrom,
    inputs.failFilters,
    change.bases,
    repository,
    log,
  )
  const blocks = blockingBy(options.gate, failFilters, locator)
  const plans = await loadPlans(analyses, output, change, options.filterFrom === 'base', log)
  const filters = filtersInUse(plans.now, analyses)
  logChoice(filters, analyses, output, log)

  const bugs = applyFilters(located.bugs, createFilterLookup(plans, analyses), plans.gatesByBase, blocks)
  warnOfDoubtfulVerdicts(bugs, analyses.modules, log)
  const { audit, reviewNotes } = reviewFilters(filters, bugs, plans, code, analyses.coverage)

  // Lines are mapped to the head commit only in the files that may still get an annotation.
  const paths = new Set([...pathsThatMatter(bugs, filters, locator, repository), ...annotatedPaths])
  const diffs = await openDiffs(change, paths, code)
  const generatedCode = generatedCodeOf(analyses.all, repository, code)
  const excluded = await excludeGenerated(bugs, generatedCode, options, diffs, repository)
  reviewNotes.push(...excluded.reviewNotes)
  return {
    bugs: excluded.filteredBugs,
    filters,
    failFilters,
    blocks,
    generatedCode,
    audit,
    reviewNotes,
    diffs,
  }
}
