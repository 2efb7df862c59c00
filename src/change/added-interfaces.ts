import type { Bug } from '../report/bug.js'
import type { Code } from '../sources/code.js'
import type { Header } from '../sources/header.js'

/** What implementing an interface can make SpotBugs report. */
export interface InterfaceFacts {
  /** The methods that it declares. A method that implements one inherits its contract and its annotations. */
  methods: readonly string[]
  /** The codes of the patterns that check classes which implement it. */
  codes: readonly string[]
}

const SERIALIZATION = ['Se', 'SnVI', 'RS', 'WS', 'SING']
const JDK_INTERFACES = new Map<string, InterfaceFacts>([
  ['Serializable', { methods: [], codes: SERIALIZATION }],
  ['Externalizable', { methods: ['readExternal', 'writeExternal'], codes: SERIALIZATION }],
  ['Cloneable', { methods: ['clone'], codes: ['CN', 'SING'] }],
  ['Comparable', { methods: ['compareTo'], codes: ['Co', 'Eq'] }],
  ['Comparator', { methods: ['compare', 'equals'], codes: ['Co', 'Se'] }],
  ['Iterator', { methods: ['next', 'hasNext', 'remove'], codes: ['It', 'PZ'] }],
  ['Iterable', { methods: ['iterator'], codes: [] }],
  ['Runnable', { methods: ['run'], codes: ['Ru', 'SC'] }],
  ['Callable', { methods: ['call'], codes: [] }],
  ['Supplier', { methods: ['get'], codes: [] }],
  ['Consumer', { methods: ['accept'], codes: [] }],
  ['Function', { methods: ['apply'], codes: [] }],
  ['Predicate', { methods: ['test'], codes: [] }],
  ['AutoCloseable', { methods: ['close'], codes: [] }],
  ['Closeable', { methods: ['close'], codes: [] }],
])
/** Casts, `equals` and generic arguments are checked against the class hierarchy. */
const TYPE_CHECK_CODES = ['BC', 'EC', 'GC', 'SIO']

/** Undefined unless the edit to a class header only adds interfaces, and all of them are known. */
export function describeAddedInterfaces(
  old: Header,
  newHeader: Header,
  code: Code,
): InterfaceFacts[] | undefined {
  const [before, after] = [splitSupertypes(old), splitSupertypes(newHeader)]
  const addedNames = after.supertypes.filter((supertype) => !before.supertypes.includes(supertype))
  const onlyAdds =
    before.start === after.start && before.supertypes.every((kept) => after.supertypes.includes(kept))
  if (!onlyAdds || addedNames.length === 0) return undefined

  const facts = addedNames.map((supertype) => lookUpInterface(supertype, code))
  return facts.every((known) => known !== undefined) ? facts : undefined
}

/** `class extends A implements B , C < D , E >` starts with `class extends A`, and has the supertypes B and C<D,E>. */
function splitSupertypes({ type }: Header): { start: string; supertypes: string[] } {
  const parts = ['']
  let depth = 0
  for (const word of type.split(' ')) {
    if (word === '<' || word === '(') depth++
    if (word === '>' || word === ')') depth--
    const isSeparator = depth === 0 && (word === 'implements' || word === ':' || word === ',')
    if (isSeparator) parts.push('')
    else parts.push(`${parts.pop() ?? ''}${word}`)
  }
  const [start = '', ...supertypes] = parts
  return { start, supertypes }
}

function lookUpInterface(written: string, code: Code): InterfaceFacts | undefined {
  const name = /^(?:[\w$]+\.)*([\w$]+)(?:<.*>)?$/.exec(written)?.[1] ?? ''
  const [path, otherPath] = code.findSourcesNamed(name)
  if (path === undefined) return JDK_INTERFACES.get(name)
  if (otherPath !== undefined || JDK_INTERFACES.has(name)) return undefined

  // An interface of the project is known only if it inherits nothing and has no annotation such as @Immutable.
  const outline = code.readOutline(path)
  const declaration = outline.file.children.find((child) => child.name === name)
  if (!declaration) return undefined
  const { type, annotations } = outline.getHeader(declaration)
  const isPlain = /^interface\b/.test(type) && !/extends|:/.test(type)
  if (!isPlain || annotations.some((annotation) => annotation.name !== 'FunctionalInterface')) {
    return undefined
  }
  return { methods: declaration.children.map((member) => member.name), codes: [] }
}

export function couldBeCausedBy(
  interfaces: readonly InterfaceFacts[],
  { code = '', methods, types }: Bug,
): boolean {
  if (
    TYPE_CHECK_CODES.includes(code) &&
    types.some(({ descriptor }) => !/^\[*(?:Ljava\/|.$)/.test(descriptor))
  ) {
    return true
  }
  // Names that differ only in case count too, because SpotBugs reports those as confusing.
  const methodNames = methods.map(({ name }) => name.toLowerCase())
  return interfaces.some(
    (facts) =>
      facts.codes.includes(code) || facts.methods.some((name) => methodNames.includes(name.toLowerCase())),
  )
}
