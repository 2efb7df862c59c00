// Patterns, codes, categories and roles that no bug has.
import type { LeafClause } from '../../filter/clause.js'
import { CORE_CODES, CORE_PATTERNS } from '../../report/patterns.js'
import { findClosestWord } from '../../util/text.js'
import { pickFirstMessage } from './mistakes/first-of.js'
import type { LintSubject, Note } from './subject.js'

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

/** A pattern, code or category that no bug has. */
export function* checkUnknownBug({ leaves }: LintSubject): Iterable<Note> {
  for (const { clause } of leaves) {
    if (clause.kind !== 'bug') continue
    const { line } = clause.element
    const lists = { pattern: clause.patterns, code: clause.codes, category: clause.categories }
    for (const facet of ['pattern', 'code', 'category'] as const) {
      for (const value of lists[facet]) {
        const mistake = value === '' || KNOWN[facet].has(value) ? undefined : findNameMistake(value, facet)
        if (mistake) {
          yield { line, message: `No bug has the ${facet} "${value}". ${mistake}` }
        }
      }
    }
  }
}

/** Plugins add their own patterns, so a name that is only unknown is not a mistake. */
function findNameMistake(value: string, facet: Facet): string | undefined {
  const rightFacet = (['pattern', 'category', 'code'] as const).find((other) => KNOWN[other].has(value))
  const guess = suggestSimilarName(value, facet)
  return pickFirstMessage(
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

function suggestSimilarName(value: string, facet: Facet): string | undefined {
  const knownNames = [...KNOWN[facet].keys()]
  const capitals = value.toUpperCase().replace(/[ -]/g, '_')
  const sameLetters = knownNames.find((name) => name.toUpperCase() === capitals)
  // Codes are so short that any other typo could be a plugin's code.
  if (sameLetters !== undefined || facet === 'code') return sameLetters
  if (facet === 'category') return CATEGORY_TITLES.get(capitals) ?? findClosestWord(capitals, knownNames)
  return value.length > 8 ? findClosestWord(capitals, knownNames) : undefined
}

const ROLES: Record<string, string[]> = {
  class: [
    'DEFAULT',
    'SUBCLASS',
    'SUPERCLASS',
    'ANONYMOUS',
    'EXCEPTION',
    'REFTYPE',
    'ANNOTATION',
    'IMPLEMENTED_INTERFACE',
  ],
  method: [
    'DEFAULT',
    'CALLED',
    'CONSTRUCTOR',
    'OVERRIDDEN',
    'RETURN_VALUE_OF',
    'EQUALS_USED',
    'DANGEROUS_TARGET',
  ],
  field: ['DEFAULT', 'STORED', 'VALUE_OF', 'INVOKED_ON', 'ARGUMENT', 'DID_YOU_MEAN'],
  type: ['DEFAULT', 'EXPECTED', 'FOUND', 'CLOSEIT', 'UNHASHABLE'],
}

/**
 * A role that nothing in a report has. Plugins add roles, so only a near miss, a role of another element or a role
 * that is not in capitals is a mistake.
 */
export function findRoleMistake(clause: LeafClause): string | undefined {
  const role = 'role' in clause ? clause.role : undefined
  const prefix = `${clause.kind.toUpperCase()}_`
  const usualRoles = (ROLES[clause.kind] ?? []).map((name) => prefix + name)
  if (role === undefined || usualRoles.includes(role)) return undefined
  const guess = findClosestWord(role, usualRoles) ?? findClosestWord(prefix + role, usualRoles)
  const isForeign =
    /^(?:CLASS|METHOD|FIELD|TYPE|SOURCE_LINE|LOCAL_VARIABLE)_/.test(role) && !role.startsWith(prefix)
  if (!guess && !isForeign && /^[A-Z\d_]+$/.test(role)) return undefined
  const effect =
    clause.kind === 'class' || clause.kind === 'type'
      ? `it looks at the primary ${clause.kind} instead`
      : 'it never matches'
  return `No ${clause.kind} has the role "${role}", so ${effect}. ${guess ? `Did you mean ${guess}?` : 'Copy the role from the report.'}`
}
