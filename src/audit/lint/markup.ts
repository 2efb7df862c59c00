// Elements, attributes and text that SpotBugs does not read.
import { COMPOUND_KINDS, KNOWN_ATTRIBUTES } from '../../filter/clause.js'
import { findClosestWord, shorten } from '../../util/text.js'
import type { LocatedElement } from '../../xml/document.js'
import { isHarmless, type LintSubject, listContent, type Note } from './subject.js'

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

/** An element that SpotBugs skips, and what that leaves of its rule. */
export function* checkUnknownElement({ elements }: LintSubject): Iterable<Note> {
  for (const { element, parent } of elements) {
    if (!KNOWN_ATTRIBUTES.has(element.name)) yield createNote(element, parent)
  }
}

function createNote({ name, line }: LocatedElement, parent: LocatedElement): Note {
  const guess =
    ELEMENT_SYNONYMS.get(name.toLowerCase().replace(/_$/, '')) ??
    findClosestWord(name, KNOWN_ATTRIBUTES.keys())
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
    message: `SpotBugs ignores the unknown element <${name}>, so ${effect}. ${fix}`,
  }
}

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

/** An attribute that SpotBugs skips. */
export function* checkUnknownAttribute({ known: elements }: LintSubject): Iterable<Note> {
  for (const {
    element: { name, line, attributes },
  } of elements) {
    const knownAttributes = KNOWN_ATTRIBUTES.get(name) ?? []
    for (const key of Object.keys(attributes)) {
      if (knownAttributes.includes(key) || key === 'disabled' || isHarmless(key)) continue
      const guess =
        ATTRIBUTE_SYNONYMS[`${name} ${key.toLowerCase()}`] ??
        findClosestWord(key, [...knownAttributes, 'disabled'])
      const fix = guess
        ? `Did you mean ${guess}?`
        : `<${name}> takes ${knownAttributes.join(', ') || 'none'}.`
      yield {
        line,
        message: `SpotBugs ignores the unknown attribute ${key} of <${name}>. ${fix}`,
      }
    }
  }
}

/** Text, children and attribute values that have no effect where they stand. */
export function* checkIgnoredContent({ known }: LintSubject): Iterable<Note> {
  for (const { element, parent } of known) {
    const { name, line, text, attributes } = element
    const createNote = (message: string): Note => ({ line, message })
    const { disabled } = attributes
    if (disabled === 'true' && parent.name !== 'FindBugsFilter') {
      yield createNote(
        `disabled works only on a top-level rule, so this <${name}> still applies. Comment it out instead.`,
      )
    } else if (disabled !== undefined && disabled !== 'true' && disabled.toLowerCase() !== 'false') {
      yield createNote(`disabled="${disabled}" leaves this <${name}> on. Write disabled="true".`)
    }
    if (name === 'Match' && 'class' in attributes && 'classregex' in attributes) {
      yield createNote('SpotBugs ignores class when classregex is there too. Keep one.')
    }
    const isCompound = COMPOUND_KINDS.has(name)
    if (isCompound ? /\w=["']|\/>/.test(text) : /\w/.test(text)) {
      const fix = isCompound
        ? 'A < may be missing.'
        : 'Put the value in an attribute, or make the text a comment.'
      yield {
        line,
        message: `SpotBugs ignores the text "${shorten(text.trim(), 60)}" in <${name}>. ${fix}`,
      }
    }
    for (const child of isCompound ? [] : listContent(element)) {
      yield {
        line: child.line,
        message: `SpotBugs ignores <${child.name}> inside <${name}>, so it does not narrow the rule. Put the two side by side in a <Match>.`,
      }
    }
  }
}
