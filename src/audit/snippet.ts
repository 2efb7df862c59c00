import { cached, groupBy } from '../util/collections.js'
import { type Bug, type Member, primary, primaryClassName } from '../report/bug.js'
import { toDescriptor, typeNames } from '../report/descriptors.js'
import { tagContent } from '../xml/escapes.js'
import { parameterList } from '../filter/parse-leaf.js'
import { hexEscape } from '../java-regex/syntax.js'

const DETAILS = ['methods', 'fields', 'locals'] as const

/** Writes the narrowest `<Match>` that hides a bug, given all the bugs that it must not also hide. */
export function snippetWriter(all: readonly { bug: Bug }[]): (bug: Bug) => string {
  let byClass: Map<string, { bug: Bug }[]> | undefined
  // For each pattern in a class, which kinds of detail any of its bugs has.
  const detailsByClass = new Map<string, Set<string>>()
  return (bug) => {
    const details = cached(detailsByClass, primaryClassName(bug), (className) => {
      byClass ??= groupBy(all, (other) => primaryClassName(other.bug))
      const detailsOf = ({ bug: other }: { bug: Bug }): string[] =>
        DETAILS.filter((key) => other[key].length > 0).map((key) => `${key} ${other.type}`)
      return new Set(byClass.get(className)?.flatMap(detailsOf))
    })
    const method = primary(bug.methods)
    const field = primary(bug.fields)
    const [local] = bug.locals
    const without = (name: string, key: (typeof DETAILS)[number]): string[] =>
      details.has(`${key} ${bug.type}`) ? [`<Not>${tag(name, { name: '~.*' })}</Not>`] : []
    const clauses = [
      tag('Bug', { pattern: bug.type }),
      tag('Class', { name: exactly(primaryClassName(bug)) }),
      ...(method
        ? [tag('Method', { name: exactly(method.name), ...signatureOf(method) })]
        : without('Method', 'methods')),
      ...(field ? [tag('Field', { name: exactly(field.name) })] : without('Field', 'fields')),
      ...(local === undefined ? without('Local', 'locals') : [tag('Local', { name: exactly(local) })]),
    ]
    return ['<Match>', ...clauses.map((clause) => `  ${clause}`), '</Match>'].join('\n')
  }
}

function tag(name: string, attributes: Record<string, string | undefined>): string {
  return `<${tagContent(name, attributes)}/>`
}

/** A name that would read as a regex, or that XML would not carry unchanged, becomes a regex for itself. */
function exactly(name: string): string {
  if (!/^~|[&\p{Cc}]/u.test(name)) return name
  return `~${name.replace(/[^\p{L}\d_]/gu, hexEscape)}`
}

/** Nothing when a filter cannot spell the signature, as with a space in a class name. */
function signatureOf({ signature }: Member): { params?: string; returns?: string } {
  const types = typeNames(signature)
  const returns = types.pop() ?? ''
  const params = types.join(', ')
  const readBack = `(${parameterList(params).map(toDescriptor).join('')})${toDescriptor(returns)}`
  return readBack === signature ? { params, returns } : {}
}
