import { type FilterInUse, listFiltersInUse, logChoice } from '../../analysis/filter-use.js'
import { warnOfFilterDifferences } from '../../analysis/filter-warnings.js'
import type { ReviewNote } from '../../audit/review-notes.js'
import { findApplicableFilters, loadPlans, type Plans } from '../../change/base-filters.js'
import { type Diffs, listFilesWithBugs, openDiffs } from '../../change/diffs.js'
import { isHiddenByClassRules } from '../../change/hidden-in-new-code.js'
import type { Filter } from '../../filter/clause.js'
import { applyFilters, type FilteredBug } from '../../filter/suppress.js'
import type { Bug } from '../../report/bug.js'
import type { GeneratedCode } from '../../sources/generated.js'
import { excludeGenerated, findGeneratedCode } from '../exclude-generated.js'
import { isChosenByFailFilters, loadFailFiltersFromBase } from '../fail-filter.js'
import { isBlocking } from '../gate.js'
import type { LocatedBugs } from './locate-bugs.js'
import type { Run } from './run.js'

export interface FilteredBugs {
  bugs: readonly FilteredBug[]
  filters: FilterInUse[]
  failFilters: readonly Filter[]
  blocks: (bug: Bug) => boolean
  generatedCode: GeneratedCode
  plans: Plans
  /** On the code that the change marks as generated. */
  reviewNotes: ReviewNote[]
  diffs: Diffs
}

/** Decides which bugs the filters and `exclude-generated` hide. */
export async function filterBugs(
  { inputs, options, change, log }: Run,
  located: LocatedBugs,
): Promise<FilteredBugs> {
  const { checkout } = inputs.analysed
  const { repository } = checkout
  const { analyses, annotatedPaths } = located
  const { code, locator } = located.sources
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

  // Lines are mapped to the head commit only in the files that may still get an annotation.
  const filterPaths = filters.flatMap(({ filter }) => repository.fromWorkspacePath(filter.file) ?? [])
  const { files: changedFiles } = await change.bases[0].fetchDiff()
  const pathsWithHiddenBugs = bugs
    .filter((bug) => changedFiles.has(bug.source.path ?? '') && isHiddenByClassRules(bug))
    .flatMap(({ source }) => source.path ?? [])
  const diffs = await openDiffs(
    change,
    new Set([...listFilesWithBugs(bugs, locator), ...filterPaths, ...annotatedPaths, ...pathsWithHiddenBugs]),
    code,
  )

  const generatedCode = findGeneratedCode(inputs.analysed, code)
  const filteredBugs = { bugs, filters, failFilters, blocks, generatedCode, plans, reviewNotes: [], diffs }
  if (!options.excludeGenerated) return filteredBugs
  const withoutGenerated = await excludeGenerated(bugs, generatedCode, gatesByBase, diffs, repository)
  return {
    ...filteredBugs,
    bugs: withoutGenerated.bugs,
    reviewNotes: withoutGenerated.notes,
  }
}
