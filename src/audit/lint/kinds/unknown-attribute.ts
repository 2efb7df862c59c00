import { KNOWN_ATTRIBUTES } from '../../../filter/clause.js'
import { findClosestWord } from '../../../util/text.js'
import { isHarmless, type LintSubject, type Note } from '../subject.js'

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
