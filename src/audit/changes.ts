import { type Clause, listConjuncts, type Filter, listEnabledRules, type Rule } from '../filter/clause.js'
import { groupBy } from '../util/collections.js'
import { tagContent } from '../xml/escapes.js'

/** A clause as XML, on one line. */
export function written(clause: Clause): string {
  const { name, attributes } = clause.element
  const tag = tagContent(name, attributes)
  return 'children' in clause ? `<${tag}>${clause.children.map(written).join('')}</${name}>` : `<${tag}/>`
}

/** The rules of an exclude filter that may hide more than the base branch's rules did. Only their text is compared. */
export function findNewOrWidenedRules(filter: Filter, base: readonly Filter[]): Rule[] {
  const listParts = ({ clause }: Rule): string[] => listConjuncts(clause).map(written)
  const enabled = (each: Filter): Rule[] => (each.mode === 'exclude' ? listEnabledRules(each) : [])
  const old = groupBy(base.flatMap(enabled).map(listParts), (parts) => parts.toSorted().at(-1))
  return enabled(filter).filter((rule) => {
    const parts = listParts(rule)
    // A rule that has all the conditions of an old one hides no more than that did.
    return ![undefined, ...parts].some((part) =>
      old.get(part)?.some((before) => before.every((condition) => parts.includes(condition))),
    )
  })
}
