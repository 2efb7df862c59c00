import { groupBy } from '../../util/collections.js'
import { closestWord, plural, shorten } from '../../util/text.js'
import type { LocatedElement } from '../../xml/document.js'
import { COMPOUND_KINDS, type Filter, KNOWN_ATTRIBUTES } from '../../filter/clause.js'
import type { Note } from './note.js'

/** People document rules under such names, and mean SpotBugs to ignore them. */
const DOCUMENTATION =
  /^(?:comments?|notes?|reason|why|description|desc|justification|rationale|id|author|since|issue|ticket|url|link|(?:short|long)?message)$/i
const ELEMENT_SYNONYMS = new Map(
  Object.entries({
    record: 'Class',
    interface: 'Class',
    enum: 'Class',
    classname: 'Class',
    constructor: 'Method',
    function: 'Method',
    pattern: 'Bug',
    category: 'Bug',
    code: 'Bug',
    bugcategory: 'Bug',
    file: 'Source',
    path: 'Source',
    sourcefile: 'Source',
    variable: 'Local',
    localvariable: 'Local',
    parameter: 'Local',
    severity: 'Confidence',
    rule: 'Match',
    exclude: 'Match',
    include: 'Match',
  }),
)
const ATTRIBUTE_SYNONYMS: Record<string, string> = {
  'Bug name': 'pattern',
  'Bug type': 'pattern',
  'Bug abbrev': 'code',
  'Method parameters': 'params',
  'Method args': 'params',
  'Method signature': 'params',
  'Method returntype': 'returns',
  'Field signature': 'type',
  'Match classname': 'class',
  'Match name': 'class',
}

/** Notes on the XML itself: what SpotBugs skips, and what that leaves of a rule. */
export function* structureNotes(filter: Filter): Iterable<Note> {
  const { root, mode, rules } = filter
  if (mode === 'include' && rules.every((rule) => rule.disabled)) {
    yield {
      line: root.line,
      kind: 'empty-clause',
      message: 'This include filter has no rules, so it hides every bug. Add a rule, or stop using the file.',
    }
  }
  for (const child of root.children) {
    if (child.attributes.disabled !== 'true') yield* elementNotes(child, root)
  }
  yield* looseClauseNotes(root)
  yield* droppedNotes(filter)
}

function* elementNotes(element: LocatedElement, parent: LocatedElement): Iterable<Note> {
  const { name, line, children, text } = element
  if (!KNOWN_ATTRIBUTES.has(name)) {
    if (!isDocumentation(element)) yield unknownElement(element, parent)
    return
  }
  yield* attributeNotes(element, parent)
  const isCompound = COMPOUND_KINDS.has(name)
  if (isCompound ? /\w=["']|\/>/.test(text) : /\w/.test(text)) {
    const fix = isCompound
      ? 'A < may be missing.'
      : 'Put the value in an attribute, or make the text a comment.'
    yield {
      line,
      kind: 'ignored-content',
      message: `SpotBugs ignores the text "${shorten(text.trim(), 60)}" in <${name}>. ${fix}`,
    }
  }
  const content = children.filter((child) => !isDocumentation(child))
  if (!isCompound) {
    for (const child of content) {
      yield {
        line: child.line,
        kind: 'ignored-content',
        message: `SpotBugs ignores <${child.name}> inside <${name}>, so it does not narrow the rule. Put the two side by side in a <Match>.`,
      }
    }
    return
  }
  if (
    content.length === 0 &&
    !Object.keys(element.attributes).some((key) => key !== 'disabled' && !isHarmless(key))
  ) {
    const effect = COMPOUND_KINDS.get(name) === 'and' ? 'matches every bug' : 'never matches'
    yield {
      line,
      kind: 'empty-clause',
      message: `An empty <${name}> ${effect}. Put its clauses inside it, or remove it.`,
    }
  }
  const extra = name === 'Not' ? content.filter((child) => KNOWN_ATTRIBUTES.has(child.name))[1] : undefined
  if (extra) {
    yield {
      line: extra.line,
      kind: 'not-extra-children',
      message: `<Not> inverts only its first child, so SpotBugs ignores this <${extra.name}> and any after it. Wrap the children in <Or> or <And>.`,
    }
  }
  for (const child of content) yield* elementNotes(child, element)
}

function isDocumentation({ name, children }: LocatedElement): boolean {
  return DOCUMENTATION.test(name) && children.length === 0
}

function isHarmless(attribute: string): boolean {
  return DOCUMENTATION.test(attribute) || attribute === 'xmlns' || attribute.includes(':')
}

function unknownElement({ name, line }: LocatedElement, parent: LocatedElement): Note {
  const guess =
    ELEMENT_SYNONYMS.get(name.toLowerCase().replace(/_$/, '')) ?? closestWord(name, KNOWN_ATTRIBUTES.keys())
  const isAlone =
    !parent.children.some((child) => KNOWN_ATTRIBUTES.has(child.name)) &&
    !('class' in parent.attributes || 'classregex' in parent.attributes)
  let effect = 'it matches nothing'
  if (COMPOUND_KINDS.get(parent.name) === 'and') {
    effect = `this <${parent.name}> matches ${isAlone ? 'every bug' : 'more than it seems to'}`
  }
  const fix = guess ? `Did you mean <${guess}>?` : 'Remove it, or use a clause that SpotBugs knows.'
  return {
    line,
    kind: 'unknown-element',
    message: `SpotBugs ignores the unknown element <${name}>, so ${effect}. ${fix}`,
  }
}

function* attributeNotes({ name, line, attributes }: LocatedElement, parent: LocatedElement): Iterable<Note> {
  const known = KNOWN_ATTRIBUTES.get(name) ?? []
  const ignored = (message: string): Note => ({ line, kind: 'ignored-content', message })
  for (const key of Object.keys(attributes)) {
    if (known.includes(key) || key === 'disabled' || isHarmless(key)) continue
    const guess =
      ATTRIBUTE_SYNONYMS[`${name} ${key.toLowerCase()}`] ?? closestWord(key, [...known, 'disabled'])
    const fix = guess ? `Did you mean ${guess}?` : `<${name}> takes ${known.join(', ') || 'none'}.`
    yield {
      line,
      kind: 'unknown-attribute',
      message: `SpotBugs ignores the unknown attribute ${key} of <${name}>. ${fix}`,
    }
  }
  const { disabled } = attributes
  if (disabled === 'true' && parent.name !== 'FindBugsFilter') {
    yield ignored(
      `disabled works only on a top-level rule, so this <${name}> still applies. Comment it out instead.`,
    )
  } else if (disabled !== undefined && disabled !== 'true' && disabled.toLowerCase() !== 'false') {
    yield ignored(`disabled="${disabled}" leaves this <${name}> on. Write disabled="true".`)
  }
  if (name === 'Match' && 'class' in attributes && 'classregex' in attributes) {
    yield ignored('SpotBugs ignores class when classregex is there too. Keep one.')
  }
}

function* looseClauseNotes({ children }: LocatedElement): Iterable<Note> {
  for (const [index, { name, line }] of children.entries()) {
    if ((name === 'Method' || name === 'Field') && children[index - 1]?.name === 'Class') {
      yield {
        line,
        kind: 'loose-clause',
        message: `Outside a <Match>, this <${name}> and the <Class> before it are separate rules, and each matches by itself. Put them in one <Match>.`,
      }
    }
  }
}

function* droppedNotes({ dropped }: Filter): Iterable<Note> {
  for (const [earlier, group] of groupBy(dropped, ({ repeats }) => repeats)) {
    const { name, line, attributes } = earlier.element
    if ('children' in earlier) {
      yield {
        line,
        kind: 'dropped-clause',
        message: `Because this <${name}> is empty, SpotBugs does not load the ${plural(group.length, `<${name}> element`)} after it. Fill it or remove it.`,
      }
      continue
    }
    for (const { element } of group.map(({ clause }) => clause)) {
      if (
        element.attributes.role === attributes.role &&
        element.attributes.disabled === attributes.disabled
      ) {
        continue
      }
      yield {
        line: element.line,
        kind: 'dropped-clause',
        message: `SpotBugs takes this <${name}> for a repeat of the one on line ${line}, and does not load it. Wrap it in <And>.`,
      }
    }
  }
}
