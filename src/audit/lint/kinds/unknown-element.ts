import { COMPOUND_KINDS, KNOWN_ATTRIBUTES } from '../../../filter/clause.js'
import { findClosestWord } from '../../../util/text.js'
import type { LocatedElement } from '../../../xml/document.js'
import type { LintSubject, Note } from '../subject.js'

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
