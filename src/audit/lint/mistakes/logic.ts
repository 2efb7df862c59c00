import { type Clause, type Leaf, type LeafClause, RELATIONS } from '../../../filter/clause.js'
import type { NameMatch } from '../../../filter/name-match.js'
import { CORE_PATTERNS } from '../../../report/patterns.js'

type BugLeaf = Extract<Leaf, { kind: 'bug' }>
export interface Literal {
  leaf: LeafClause
  negated: boolean
}

const MAX_WAYS = 256

/** A rule's innermost `And` that can never hold, or `Or` that always does, with two clauses that make it so. */
export function findConstantClause(
  clause: Clause,
): { clause: Clause; causes: [string, string]; leaves: LeafClause[] } | undefined {
  if (!('children' in clause)) return undefined
  for (const child of clause.children) {
    const inner = findConstantClause(child)
    if (inner) return inner
  }
  if (clause.kind === 'not' || clause.children.length < 2) return undefined
  const conflicts = listWaysToMatch(clause, clause.kind === 'or')?.map(findConflict) ?? []
  const [first] = conflicts
  if (!first || conflicts.includes(undefined)) return undefined
  const [a = '', b = ''] = first.map(({ leaf: { element } }) => `<${element.name}> on line ${element.line}`)
  return { clause, causes: [a, b], leaves: first.map(({ leaf }) => leaf) }
}

/** The clause as alternatives that each AND some literals. Undefined when there are too many. */
function listWaysToMatch(clause: Clause, negated: boolean): Literal[][] | undefined {
  if (!('children' in clause)) return [[{ leaf: clause, negated }]]
  if (clause.kind === 'not') return clause.children[0] && listWaysToMatch(clause.children[0], !negated)
  const needsAll = (clause.kind === 'and') !== negated
  let ways: Literal[][] = needsAll ? [[]] : []
  for (const child of clause.children.slice(0, needsAll ? MAX_WAYS : undefined)) {
    const waysOfChild = listWaysToMatch(child, negated)
    if (!waysOfChild) return undefined
    ways = needsAll
      ? ways.flatMap((way) => waysOfChild.map((moreLiterals) => [...way, ...moreLiterals]))
      : [...ways, ...waysOfChild]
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

const getRole = (leaf: Leaf): string | undefined => ('role' in leaf ? leaf.role : undefined)
const getSignature = (leaf: Leaf): NameMatch | undefined => ('signature' in leaf ? leaf.signature : undefined)

/** Whether no bug matches both. */
function excludes(a: LeafClause, b: LeafClause): boolean {
  if (a.kind !== b.kind || getRole(a) !== getRole(b) || a.kind === 'annotation' || a.kind === 'rank') {
    return false
  }
  if (a.kind === 'bug' && b.kind === 'bug') return areBugsDisjoint(a, b) && areBugsDisjoint(b, a)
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
  return areNamesDisjoint(a.name, b.name) || areNamesDisjoint(getSignature(a), getSignature(b))
}

function areNamesDisjoint(a: NameMatch | undefined, b: NameMatch | undefined): boolean {
  if (!a || !b) return false
  if (!a.regex) return !b.matches(a.spec)
  if (!b.regex) return !a.matches(b.spec)
  return !a.regex.prefix.startsWith(b.regex.prefix) && !b.regex.prefix.startsWith(a.regex.prefix)
}

function areBugsDisjoint(a: BugLeaf, b: BugLeaf): boolean {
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
  if (a.kind !== b.kind || getRole(a) !== getRole(b)) return false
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
  return covers(b.name, a.name) && covers(getSignature(b), getSignature(a))
}
