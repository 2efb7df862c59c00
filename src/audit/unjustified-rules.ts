import type { Filter, Rule } from '../filter/clause.js'
import { groupBy } from '../util/collections.js'
import { findNewOrWidenedRules, writeClause } from './changes.js'

/** The exclude rules that the change adds or widens with no comment of their own. */
export function findUnjustifiedRules(filter: Filter, baseFilters: readonly Filter[]): Rule[] {
  const rulesByText = groupBy(filter.rules, ({ clause }) => writeClause(clause))
  // A rule that is pasted between a comment and its rule would otherwise take that comment for its own.
  const takenReasons = baseFilters
    .flatMap(({ rules }) => rules)
    .filter(({ clause, reason }) =>
      rulesByText.get(writeClause(clause))?.every((rule) => rule.reason !== reason),
    )
    .map(({ reason }) => reason)

  return findNewOrWidenedRules(filter, baseFilters).filter(
    ({ reason }) => reason === undefined || takenReasons.includes(reason),
  )
}
