import { getOrCreate } from '../util/collections.js'
import { type Filter, listEnabledRules, type Rule } from './clause.js'
import { evaluate, type Gap, type Subject } from './match.js'
import { RuleIndex } from './rule-index.js'

/**
 * Why a bug is hidden: a rule of an exclude file matches it, or none of an include file does. An exclude file has no
 * `rule` here if SpotBugs hid the bug in the build, and our engine cannot tell with which rule.
 */
export interface Suppression {
  filter: Filter
  rule?: Rule
}

export interface FilterVerdict {
  /** Every rule or include filter that hides the bug, in file order. */
  suppressions: readonly Suppression[]
  /** Every rule that matches the bug, whatever the other rules do. */
  matches: readonly Rule[]
  /** Every rule that needs something which the bug's report lacks. */
  undecided: readonly { rule: Rule; gap: Gap }[]
}

const UNTOUCHED: FilterVerdict = { suppressions: [], matches: [], undecided: [] }

const indexes = new WeakMap<Filter, RuleIndex>()

/** To be kept, a bug must match every include filter and no exclude filter. */
export function checkAgainstFilters(subject: Subject, filters: readonly Filter[]): FilterVerdict {
  const suppressions: Suppression[] = []
  const matches: Rule[] = []
  const undecided: { rule: Rule; gap: Gap }[] = []
  for (const filter of filters) {
    const matchingRules: Rule[] = []
    let mayMatch = false
    for (const rule of getOrCreate(indexes, filter, indexRules).listCandidates(subject)) {
      const verdict = evaluate(rule.clause, subject)
      if (verdict === false) continue
      mayMatch = true
      if (verdict === true) matchingRules.push(rule)
      else undecided.push({ rule, gap: verdict })
    }

    for (const rule of matchingRules.sort((a, b) => a.line - b.line)) {
      matches.push(rule)
      if (filter.mode === 'exclude') suppressions.push({ filter, rule })
    }
    if (filter.mode === 'include' && !mayMatch) suppressions.push({ filter })
  }
  // Most bugs share one verdict, which saves memory.
  const isUntouched = suppressions.length + matches.length + undecided.length === 0
  return isUntouched ? UNTOUCHED : { suppressions, matches, undecided }
}

export function isHiddenBy(filters: readonly Filter[], subject: Subject): boolean {
  return checkAgainstFilters(subject, filters).suppressions.length > 0
}

function indexRules(filter: Filter): RuleIndex {
  const index = new RuleIndex()
  for (const rule of listEnabledRules(filter)) index.add(rule)
  return index
}
