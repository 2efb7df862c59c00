import { CORE_PATTERNS } from '../../report/patterns.js'
import { type Clause, type Filter, type Leaf, type LeafClause, RELATIONS } from '../../filter/clause.js'
import type { NameMatch } from '../../filter/name-match.js'
import type { Note } from './note.js'

type BugLeaf = Extract<Leaf, { kind: 'bug' }>
interface Literal {
  leaf: LeafClause
  negated: boolean
}

const MAX_WAYS = 256

/** Notes on how a rule's clauses combine. */
export function* logicNotes(rule: Clause, mode: Filter['mode']): Iterable<Note> {
  const note = combinationNote(rule)
  if (note) yield note
  const ranks = literalsOf(rule, false).filter(({ leaf }) => leaf.kind === 'rank')
  // With a negated Rank beside it, the author picked a band on purpose.
  if (ranks.some(({ negated }) => negated)) return
  for (const { leaf } of ranks) {
    if (leaf.kind !== 'rank' || leaf.value > 20 || (mode === 'exclude' && leaf.value > 1)) continue
    const message =
      mode === 'include'
        ? `<Rank> matches ${leaf.value} or greater, so this includes the least scary bugs. To include ranks up to ${leaf.value}, write <Not><Rank value="${leaf.value + 1}"/></Not>.`
        : `<Rank> matches ${leaf.value} or greater, which is every bug. Give the scariest rank to hide, from 2 to 20.`
    yield { line: leaf.element.line, kind: 'rank-direction', message }
  }
}

function literalsOf(clause: Clause, negated: boolean): Literal[] {
  if (!('children' in clause)) return [{ leaf: clause, negated }]
  if (clause.kind !== 'not') return clause.children.flatMap((child) => literalsOf(child, negated))
  return clause.children.slice(0, 1).flatMap((child) => literalsOf(child, !negated))
}

/** The innermost `And` that can never hold, or `Or` that always does. */
function combinationNote(clause: Clause): Note | undefined {
  if (!('children' in clause)) return undefined
  for (const child of clause.children) {
    const note = combinationNote(child)
    if (note) return note
  }
  if (clause.kind === 'not' || clause.children.length < 2) return undefined
  const conflicts = waysToHold(clause, clause.kind === 'or')?.map(findConflict) ?? []
  const [first] = conflicts
  if (!first || conflicts.includes(undefined)) return undefined
  const [a = '', b = ''] = first.map(({ leaf: { element } }) => `<${element.name}> on line ${element.line}`)
  const { name, line } = clause.element
  return clause.kind === 'and'
    ? {
        line,
        kind: 'contradiction',
        message: `This <${name}> never matches: no bug fits both ${a} and ${b}. If either may hold, wrap them in <Or>.`,
      }
    : {
        line,
        kind: 'always-true',
        message: `This <Or> matches every bug, because of ${a} and ${b}. For "neither", write <Not><Or>…</Or></Not>.`,
      }
}

/** The clause as alternatives that each AND some literals. Undefined when there are too many. */
function waysToHold(clause: Clause, negated: boolean): Literal[][] | undefined {
  if (!('children' in clause)) return [[{ leaf: clause, negated }]]
  if (clause.kind === 'not') return clause.children[0] && waysToHold(clause.children[0], !negated)
  const needsAll = (clause.kind === 'and') !== negated
  let ways: Literal[][] = needsAll ? [[]] : []
  for (const child of clause.children.slice(0, needsAll ? MAX_WAYS : undefined)) {
    const own = waysToHold(child, negated)
    if (!own) return undefined
    ways = needsAll ? ways.flatMap((way) => own.map((more) => [...way, ...more])) : [...ways, ...own]
    if (ways.length > MAX_WAYS) return undefined
  }
  return ways
}

function findConflict(way: Literal[]): [Literal, Literal] | undefined {
  for (const a of way.filter(({ negated }) => !negated)) {
    const b = way.find(
      (other) => other !== a && (other.negated ? implies(a.leaf, other.leaf) : excludes(a.leaf, other.leaf)),
    )
    if (b) return [a, b]
  }
  return undefined
}

const roleOf = (leaf: Leaf): string | undefined => ('role' in leaf ? leaf.role : undefined)
const signatureOf = (leaf: Leaf): NameMatch | undefined => ('signature' in leaf ? leaf.signature : undefined)

/** Whether no bug matches both. */
function excludes(a: LeafClause, b: LeafClause): boolean {
  if (a.kind !== b.kind || roleOf(a) !== roleOf(b) || a.kind === 'annotation' || a.kind === 'rank') {
    return false
  }
  if (a.kind === 'bug' && b.kind === 'bug') return bugsAreDisjoint(a, b) && bugsAreDisjoint(b, a)
  if ('relation' in a && 'relation' in b) {
    const near = [a.value, b.value].flatMap((value) => [value - 1, value, value + 1])
    return !near.some(
      (version) => RELATIONS[a.relation](version, a.value) && RELATIONS[b.relation](version, b.value),
    )
  }
  if ('value' in a && 'value' in b) return a.value !== b.value
  if (!('name' in a && 'name' in b)) return false
  // A Source is tried on a file's name and on its paths, so only two plain names can clash.
  if (a.kind === 'source' && /[~/]/.test(a.name.spec + b.name.spec)) return false
  const packages = [a, b].map(({ element }) =>
    element.name === 'Package' ? (element.attributes.name ?? '') : '',
  )
  if (packages.every((name) => /^[\w.]+$/.test(name))) return packages[0] !== packages[1]
  return namesAreDisjoint(a.name, b.name) || namesAreDisjoint(signatureOf(a), signatureOf(b))
}

function namesAreDisjoint(a: NameMatch | undefined, b: NameMatch | undefined): boolean {
  if (!a || !b) return false
  if (!a.regex) return !b.matches(a.spec)
  if (!b.regex) return !a.matches(b.spec)
  return !a.regex.prefix.startsWith(b.regex.prefix) && !b.regex.prefix.startsWith(a.regex.prefix)
}

function bugsAreDisjoint(a: BugLeaf, b: BugLeaf): boolean {
  const couldBeInB = (pattern: string): boolean =>
    CORE_PATTERNS.has(pattern)
      ? coversPattern(b, pattern)
      : b.patterns.has(pattern) || b.codes.size + b.categories.size > 0
  return (
    ![...a.patterns].some(couldBeInB) &&
    ![...a.codes].some((code) => b.codes.has(code) || b.categories.size > 0) &&
    ![...a.categories].some((category) => b.categories.has(category))
  )
}

function coversPattern({ patterns, codes, categories }: BugLeaf, pattern: string): boolean {
  const facts = CORE_PATTERNS.get(pattern)
  return (
    patterns.has(pattern) ||
    (facts !== undefined && (codes.has(facts.code) || categories.has(facts.category)))
  )
}

/** Whether every bug that matches `a` matches `b`. */
function implies(a: Leaf, b: Leaf): boolean {
  if (a.kind !== b.kind || roleOf(a) !== roleOf(b)) return false
  if (a.kind === 'bug' && b.kind === 'bug') {
    return (
      [...a.patterns].every((pattern) => coversPattern(b, pattern)) &&
      [...a.codes].every((code) => b.codes.has(code)) &&
      [...a.categories].every((category) => b.categories.has(category))
    )
  }
  if ('relation' in a && 'relation' in b) return a.relation === b.relation && a.value === b.value
  if ('value' in a && 'value' in b) return a.kind === 'rank' ? a.value >= b.value : a.value === b.value
  if (!('name' in a && 'name' in b) || (b.kind === 'type' && b.typeParameters !== undefined)) return false
  const covers = (wide: NameMatch | undefined, narrow: NameMatch | undefined): boolean =>
    !wide ||
    wide.spec === narrow?.spec ||
    (narrow !== undefined && !narrow.regex && wide.matches(narrow.spec))
  return covers(b.name, a.name) && covers(signatureOf(b), signatureOf(a))
}
