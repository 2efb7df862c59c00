import { type Clause, listConjuncts, type Filter, listEnabledRules, type Rule } from '../filter/clause.js'
import { groupBy } from '../util/collections.js'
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
