import type { Analyses } from '../analysis/analyses.js'
import type { BaselineSettings } from '../analysis/baseline-settings.js'
import type { FilterPlan } from '../analysis/filter-plan.js'
import type { FilterInUse } from '../analysis/filter-use.js'
import type { Filter, Rule } from '../filter/clause.js'
import type { FilteredBug } from '../filter/suppress.js'
import type { Code } from '../sources/code.js'
import { getOrCreate, groupBy, unique } from '../util/collections.js'
import { findNewOrWidenedRules, findUnjustifiedRules, isNarrowedWithoutReason } from './changes.js'
import { lintFilter, type LintNote } from './lint/lint.js'
import { NearMisses } from './near-miss.js'
import {
  createNewlyHiddenNote,
  createProblemNote,
  createUncountedRuleNote,
  createUnjustifiedIncludeNote,
  createUnjustifiedRuleNote,
  createUnusedRuleNote,
  type NewlyHidden,
  type ReviewNote,
} from './review-notes.js'
import { type Audit, auditFilters, listActionableRules, type UnusedReason } from './rule-use.js'
import { explainUnanalysed } from './unanalysed.js'

/** All that there is to say about the filters: their mistakes, their unused rules, and what the change did to them. */
export function reviewFilters(
  filters: readonly FilterInUse[],
  filteredBugs: readonly FilteredBug[],
  { before, gatesByBase }: { before: readonly FilterPlan[]; gatesByBase: boolean },
  code: Code,
  analyses: Analyses,
  baseline: BaselineSettings,
): { audit: Audit; reviewNotes: ReviewNote[] } {
  const notes = filters.flatMap(({ filter }) => lintFilter(filter))
  const notesByFile = groupBy(
    notes.filter(({ kind }) => kind !== 'unloadable'),
    ({ file }) => file,
  )
  const nearMisses = new NearMisses(
    filteredBugs.filter(({ filterVerdict }) => filterVerdict.suppressions.length === 0),
    code,
  )
  const findNoteOn = ({ file, line: start, clause }: Rule): LintNote | undefined =>
    notesByFile.get(file)?.find(({ line }) => line >= start && line <= clause.element.endLine)
  const explain = (rule: Rule, use: FilterInUse): UnusedReason | undefined => {
    const note = findNoteOn(rule)
    const advice = note ? `Fix the ${note.kind} problem on line ${note.line}.` : nearMisses.advise(rule)
    if (advice !== undefined) return { kind: 'near-miss', advice }
    const why = explainUnanalysed(rule, use, analyses, baseline)
    return why === undefined ? undefined : { kind: 'unanalysed', why }
  }
  const audit = auditFilters(filters, filteredBugs, analyses.coverage.appliedFiles, explain)

  // The summary already names the modules that were rightly skipped, and their rules are not unused.
  if (analyses.excusedModules.size > 0) {
    audit.unused = audit.unused.filter(({ kind }) => kind !== 'unanalysed')
  }

  const newlyHidden = findNewlyHidden(filteredBugs)
  const countedRules = new Set(newlyHidden.map(({ rule }) => rule))
  const baseFilters = before.map(({ all }) => all.map(({ filter }) => filter))
  const uncountedRules = audit.preApplied
    .flatMap((filter) => baseFilters.flatMap((ofBase) => findNewOrWidenedRules(filter, ofBase)))
    .filter((rule) => !countedRules.has(rule) && !findNoteOn(rule))
  const unjustifiedRules = filters.flatMap(({ filter }) =>
    baseFilters.flatMap((ofBase) => findUnjustifiedRules(filter, ofBase)),
  )

  const unjustifiedIncludes = filters
    .map(({ filter }) => filter)
    .filter((filter) => baseFilters.some((ofBase) => isNarrowedWithoutReason(filter, ofBase)))

  return {
    audit,
    reviewNotes: [
      ...notes.map(createProblemNote),
      ...newlyHidden.map((hidden) => createNewlyHiddenNote(hidden, !gatesByBase)),
      ...unique(uncountedRules).map(createUncountedRuleNote),
      ...unique(unjustifiedRules).map(createUnjustifiedRuleNote),
      ...unjustifiedIncludes.map(createUnjustifiedIncludeNote),
      ...listActionableRules(audit).map(createUnusedRuleNote),
    ],
  }
}

function findNewlyHidden(filteredBugs: readonly FilteredBug[]): NewlyHidden[] {
  const byCause = new Map<Rule | Filter, NewlyHidden>()
  for (const bug of filteredBugs.filter(({ isNewlySuppressed }) => isNewlySuppressed)) {
    for (const cause of bug.filterVerdict.suppressions) {
      getOrCreate(byCause, cause.rule ?? cause.filter, (): NewlyHidden => ({ ...cause, bugs: [] })).bugs.push(
        bug,
      )
    }
  }
  return [...byCause.values()]
}
