import type { Filter, Rule } from '../filter/clause.js'
import { groupBy } from '../util/collections.js'
import { keepIfReason } from '../util/reasons.js'
import { readDocument } from '../xml/document.js'
import { findNewOrWidenedRules, isNarrowed, writeClause } from './changes.js'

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
    ({ reason }) => keepIfReason(reason) === undefined || takenReasons.includes(reason),
  )
}

/** A narrowed include filter may have lost a whole rule, so any comment that the change adds to the file is its reason. */
export function isNarrowedWithoutReason(filter: Filter, baseFilters: readonly Filter[]): boolean {
  if (!isNarrowed(filter, baseFilters)) return false
  const listComments = ({ source }: Filter): string[] =>
    readDocument(source).comments.map(({ text }) => text.trim())
  const oldComments = new Set(baseFilters.flatMap(listComments))
  // A comment that holds markup is a rule that was turned off.
  return !listComments(filter).some(
    (text) => !oldComments.has(text) && !/<\w/.test(text) && keepIfReason(text),
  )
}
