import { simpleName } from '../../report/bug.js'
import { closestWord } from '../../util/text.js'
import type { Clause, LeafClause } from '../../filter/clause.js'
import { bugNotes } from './bug-names.js'
import {
  annotationMistake,
  classMistake,
  descriptorMistake,
  memberMistake,
  packageMistake,
  sourceMistake,
} from './names.js'
import type { Note } from './note.js'
import { regexMistake } from './regexes.js'
import { signatureMistakes } from './types.js'

type Named = Extract<LeafClause, { name: unknown }>

/** Notes on the values in a clause that no bug has, or that mean something else to SpotBugs. */
export function* valueNotes(clause: Clause, enclosingClass?: string, isAboutNaming = false): Iterable<Note> {
  if ('children' in clause) {
    const named = clause.kind === 'and' ? clause.children.find((child) => child.kind === 'class') : undefined
    const className = named?.kind === 'class' && !named.name.regex ? named.name.spec : enclosingClass
    // A rule on naming conventions is there for the very names that look like mistakes.
    const namesMayBeOdd = clause.kind === 'and' && clause.children.some(namesNamingBug)
    for (const child of clause.children) yield* valueNotes(child, className, namesMayBeOdd)
    return
  }
  const { line } = clause.element
  if (clause.kind === 'bug') yield* bugNotes(clause)
  else if ('value' in clause) {
    const message = rangeMistake(clause)
    if (message) yield { line, kind: 'out-of-range', message }
  } else {
    const isLegalName = /^[\w$]+(?:\.[\w$]+)*$/.test(clause.name.spec)
    if (!isAboutNaming || !isLegalName) yield* nameNotes(clause, enclosingClass)
    for (const message of signatureMistakes(clause.element, enclosingClass)) {
      yield { line, kind: 'impossible-name', message }
    }
    const message = roleMistake(clause)
    if (message) yield { line, kind: 'unknown-role', message }
  }
}

function namesNamingBug(clause: Clause): boolean {
  return (
    clause.kind === 'bug' &&
    (clause.codes.has('Nm') || [...clause.patterns].some((pattern) => pattern.startsWith('NM_')))
  )
}

function* nameNotes(clause: Named, enclosingClass: string | undefined): Iterable<Note> {
  const { name: tag, line, attributes } = clause.element
  const isPackage = tag === 'Package'
  const written = isPackage ? (attributes.name ?? '') : clause.name.spec
  const isRegex = written.startsWith('~')
  const mistake =
    isRegex && clause.name.regex
      ? regexMistake(clause.name.regex, written.slice(1), isPackage ? 'package' : clause.kind)
      : isPackage
        ? packageMistake(written)
        : plainMistake(clause.kind, written, enclosingClass)
  if (mistake) {
    yield {
      line,
      kind: isRegex ? 'suspect-regex' : 'impossible-name',
      message: `"${written}" in <${tag}> ${mistake}`,
    }
  }
}

function plainMistake(
  kind: Named['kind'],
  name: string,
  enclosingClass: string | undefined,
): string | undefined {
  switch (kind) {
    case 'class':
      return classMistake(name)
    case 'annotation':
      return annotationMistake(name)
    case 'source':
      return sourceMistake(name)
    case 'type':
      return descriptorMistake(name)
    default:
      return memberMistake(name, kind, enclosingClass && simpleName(enclosingClass).replace(/.*\$/, ''))
  }
}

function rangeMistake(clause: Extract<LeafClause, { value: number }>): string | undefined {
  const { value, element } = clause
  if (clause.kind === 'confidence' && (value < 1 || value > 4)) {
    return `No bug has ${element.name.toLowerCase()} ${value}. Use 1 (high), 2 (medium) or 3 (low); the scale from 1 to 20 is <Rank>.`
  }
  if (clause.kind === 'rank' && value > 20) {
    return `No bug has rank ${value}. Ranks go from 1 (scariest) to 20.`
  }
  if (!('relation' in clause)) return undefined
  const least = clause.kind === 'firstVersion' ? 0 : -1
  const isBelow = clause.relation === 'LT' ? value <= least : value < least && /^L?EQ$/.test(clause.relation)
  return isBelow
    ? `No bug has a version below ${least}, so this never matches. Correct value or relOp.`
    : undefined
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

/** Plugins add roles, so only a near miss, a role of another element or one not in capitals is a mistake. */
function roleMistake(clause: Named): string | undefined {
  const role = 'role' in clause ? clause.role : undefined
  const prefix = `${clause.kind.toUpperCase()}_`
  const usual = (ROLES[clause.kind] ?? []).map((name) => prefix + name)
  if (role === undefined || usual.includes(role)) return undefined
  const guess = closestWord(role, usual) ?? closestWord(prefix + role, usual)
  const isForeign =
    /^(?:CLASS|METHOD|FIELD|TYPE|SOURCE_LINE|LOCAL_VARIABLE)_/.test(role) && !role.startsWith(prefix)
  if (!guess && !isForeign && /^[A-Z\d_]+$/.test(role)) return undefined
  const effect =
    clause.kind === 'class' || clause.kind === 'type'
      ? `it looks at the primary ${clause.kind} instead`
      : 'it never matches'
  return `No ${clause.kind} has the role "${role}", so ${effect}. ${guess ? `Did you mean ${guess}?` : 'Copy the role from the report.'}`
}
