import { type Clause, type Filter, listConjuncts, listEnabledRules, type Rule } from '../filter/clause.js'
import { groupBy } from '../util/collections.js'
import { keepIfReason } from '../util/reasons.js'
import { readDocument } from '../xml/document.js'
import { writeTagContent } from '../xml/escapes.js'

/** A clause as XML, on one line. */
export function writeClause(clause: Clause): string {
  const { name, attributes } = clause.element
  const tag = writeTagContent(name, attributes)
  return 'children' in clause ? `<${tag}>${clause.children.map(writeClause).join('')}</${name}>` : `<${tag}/>`
}

/** The rules of an exclude filter that may hide more than the base branch's rules did. Only their text is compared. */
export function findNewOrWidenedRules(filter: Filter, base: readonly Filter[]): Rule[] {
  const listParts = ({ clause }: Rule): string[] => listConjuncts(clause).map(writeClause)
  const listExcludeRules = (each: Filter): Rule[] => (each.mode === 'exclude' ? listEnabledRules(each) : [])
  const old = groupBy(base.flatMap(listExcludeRules).map(listParts), (parts) => parts.toSorted().at(-1))
  return listExcludeRules(filter).filter((rule) => {
    const parts = listParts(rule)
    // A rule that has all the conditions of an old one hides no more than that did.
    return ![undefined, ...parts].some((part) =>
      old.get(part)?.some((before) => before.every((condition) => parts.includes(condition))),
    )
  })
}

/** Whether an include filter may let fewer bugs through than the base branch's did. A new include filter always does. */
export function isNarrowed(filter: Filter, base: readonly Filter[]): boolean {
  if (filter.mode !== 'include') return false
  const asExclude = (each: Filter): Filter => ({ ...each, mode: 'exclude' })
  const includes = base.filter(({ mode }) => mode === 'include')
  return includes.every((old) => findNewOrWidenedRules(asExclude(old), [asExclude(filter)]).length > 0)
}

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
