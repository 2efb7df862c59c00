import type { Filter, Rule } from '../filter/clause.js'
import { findNewOrWidenedRules, writeClause } from './changes.js'

/** The exclude rules that the change adds or widens with no comment of their own. */
export function findUnjustifiedRules(filter: Filter, baseFilters: readonly Filter[]): Rule[] {
  const reasonsNow = new Set(
    filter.rules.map(({ clause, reason }) => `${writeClause(clause)}\n${reason ?? ''}`),
  )
  const rulesNow = new Set(filter.rules.map(({ clause }) => writeClause(clause)))
  // A rule that is pasted between a comment and its rule would otherwise take that comment for its own.
  const takenReasons = baseFilters
    .flatMap(({ rules }) => rules)
    .filter(
      ({ clause, reason }) =>
        rulesNow.has(writeClause(clause)) && !reasonsNow.has(`${writeClause(clause)}\n${reason ?? ''}`),
    )
    .map(({ reason }) => reason)
  return findNewOrWidenedRules(filter, baseFilters).filter(
    ({ reason }) => reason === undefined || takenReasons.includes(reason),
  )
}
