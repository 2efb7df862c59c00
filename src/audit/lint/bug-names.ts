import { CORE_CODES, CORE_PATTERNS } from '../../report/patterns.js'
import { closestWord } from '../../util/text.js'
import type { Clause } from '../../filter/clause.js'
import { firstOf, type Note } from './note.js'

type BugClause = Extract<Clause, { kind: 'bug' }>
type Facet = 'pattern' | 'code' | 'category'

const CORE_CATEGORIES = new Set([...CORE_PATTERNS.values()].map(({ category }) => category))
const KNOWN: Record<Facet, { has(name: string): boolean; keys(): Iterable<string> }> = {
  pattern: CORE_PATTERNS,
  code: CORE_CODES,
  category: CORE_CATEGORIES,
}
/** The headings under which reports show these categories. */
const CATEGORY_TITLES = new Map(
  Object.entries({
    DODGY: 'STYLE',
    DODGY_CODE: 'STYLE',
    INTERNATIONALIZATION: 'I18N',
    MULTITHREADED_CORRECTNESS: 'MT_CORRECTNESS',
    MALICIOUS_CODE_VULNERABILITY: 'MALICIOUS_CODE',
  }),
)

export function* bugNotes(clause: BugClause): Iterable<Note> {
  const { line, name } = clause.element
  const lists = { pattern: clause.patterns, code: clause.codes, category: clause.categories }
  const used = (['pattern', 'code', 'category'] as const).filter((facet) =>
    [...lists[facet]].some((value) => value !== ''),
  )
  const hasUnknownAttribute = Object.keys(clause.element.attributes).some(
    (key) => !(key in lists) && name === 'Bug',
  )
  if (used.length === 0 && !hasUnknownAttribute) {
    yield {
      line,
      kind: 'empty-clause',
      message: `This <${name}> names no pattern, code or category, so it never matches. Name one, or remove it.`,
    }
  }
  for (const facet of used) {
    for (const value of lists[facet]) {
      const mistake = value === '' || KNOWN[facet].has(value) ? undefined : nameMistake(value, facet)
      if (mistake) {
        yield { line, kind: 'unknown-bug', message: `No bug has the ${facet} "${value}". ${mistake}` }
      }
    }
  }
  const wider = widerFacet(clause)
  if (wider) {
    yield {
      line,
      kind: 'bug-attributes-ored',
      message: `The attributes of <Bug> are ORed, so this matches every bug of the ${wider}, not just the pattern. Keep pattern alone.`,
    }
  }
}

/** A code or category beside one of its own patterns, which is written to describe the pattern, not to add to it. */
function widerFacet({ patterns, codes, categories }: BugClause): string | undefined {
  for (const pattern of patterns) {
    const { code = '', category = '' } = CORE_PATTERNS.get(pattern) ?? {}
    if (category !== '' && categories.has(category)) return `category ${category}`
    if (!codes.has(code)) continue
    if ([...CORE_PATTERNS].some(([other, facts]) => facts.code === code && !patterns.has(other))) {
      return `code ${code}`
    }
  }
  return undefined
}

/** Plugins add names of their own, so one that is merely unknown is no mistake. */
function nameMistake(value: string, facet: Facet): string | undefined {
  const rightFacet = (['pattern', 'category', 'code'] as const).find((other) => KNOWN[other].has(value))
  const guess = nearMiss(value, facet)
  return firstOf(
    [rightFacet !== undefined, `It is a ${rightFacet ?? ''}: write ${rightFacet ?? ''}="${value}".`],
    [
      /^~|[*?^$\\[(+]/.test(value),
      `<Bug> takes no regex or wildcard: list whole names, separated by commas${facet === 'pattern' ? ', or use code' : ''}.`,
    ],
    [guess !== undefined, `Did you mean ${guess ?? ''}?`],
    [/\S[\s|;]+\S/.test(value), 'Separate names with commas.'],
    [/[^\w.-]/.test(value), 'Names have only letters, digits and underscores.'],
    [
      facet === 'code' && /^[A-Z\d]+(?:_[A-Z\d]+){2,}$/.test(value),
      `It looks like a pattern: write pattern="${value}".`,
    ],
    [facet !== 'code' && !/[A-Z]/.test(value), `Names are case-sensitive: write ${value.toUpperCase()}.`],
  )
}

function nearMiss(value: string, facet: Facet): string | undefined {
  const known = [...KNOWN[facet].keys()]
  const capitals = value.toUpperCase().replace(/[ -]/g, '_')
  const sameLetters = known.find((name) => name.toUpperCase() === capitals)
  // Codes are too short to tell any other typo from a plugin's own.
  if (sameLetters !== undefined || facet === 'code') return sameLetters
  if (facet === 'category') return CATEGORY_TITLES.get(capitals) ?? closestWord(capitals, known)
  return value.length > 8 ? closestWord(capitals, known) : undefined
}
