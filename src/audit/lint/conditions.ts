// Conditions that hold for more bugs, or fewer, than their author meant.
import type { Clause, LeafClause } from '../../filter/clause.js'
import { STILL_PRESENT } from '../../report/bug.js'
import { CORE_PATTERNS } from '../../report/patterns.js'
import { findConstantClause, type Literal } from './mistakes/logic.js'
import type { LintSubject, Note } from './subject.js'

/** An `<Or>` that every bug matches. */
export function* checkAlwaysTrue({ rules }: LintSubject): Iterable<Note> {
  for (const {
    clause,
    causes: [a, b],
  } of rules.flatMap((rule) => findConstantClause(rule) ?? [])) {
    if (clause.kind !== 'or') continue
    yield {
      line: clause.element.line,
      message: `This <Or> matches every bug, because of ${a} and ${b}. For "neither", write <Not><Or>…</Or></Not>.`,
    }
  }
}

/** A `<Match>` or `<And>` that no bug matches. */
export function* checkContradiction({ rules }: LintSubject): Iterable<Note> {
  for (const { clause, causes, leaves } of rules.flatMap((rule) => findConstantClause(rule) ?? [])) {
    if (clause.kind !== 'and') continue
    const { name, line } = clause.element
    const fullName = findIntendedClass(leaves)
    const cause = fullName
      ? `<Class> needs the class's full name, with its package. Write <Class name="${fullName}"/>.`
      : `no bug fits both ${causes.join(' and ')}. If either one is enough, wrap them in <Or>.`
    yield { line, message: `This <${name}> never matches: ${cause}` }
  }
}

/** `<Package name="demo"/><Class name="GameMap"/>` is meant as `demo.GameMap`. */
function findIntendedClass(leaves: readonly LeafClause[]): string | undefined {
  const getNameIn = (tag: string): string =>
    leaves.find(({ element }) => element.name === tag)?.element.attributes.name ?? ''
  const [packageName, className] = [getNameIn('Package'), getNameIn('Class')]
  return /^[\w.]+$/.test(packageName) && /^[\w$]+$/.test(className)
    ? `${packageName}.${className}`
    : undefined
}

/** A code or category that was written to describe the pattern, as in `<Bug pattern="DM_EXIT" code="Dm"/>`. */
export function findWideningAttribute(clause: LeafClause): string | undefined {
  if (clause.kind !== 'bug') return undefined
  const { patterns, codes, categories } = clause
  const explain = (wider: string): string =>
    `A bug needs to fit only one attribute of <Bug>, so this matches every bug of the ${wider}, not just the pattern. Keep pattern alone.`

  for (const pattern of patterns) {
    const { code = '', category = '' } = CORE_PATTERNS.get(pattern) ?? {}
    if (category !== '' && categories.has(category)) return explain(`category ${category}`)
    if (
      codes.has(code) &&
      [...CORE_PATTERNS].some(([other, facts]) => facts.code === code && !patterns.has(other))
    ) {
      return explain(`code ${code}`)
    }
  }
  return undefined
}

/** A `<Rank>` that was taken to match the scarier bugs. */
export function* checkRankDirection({ filter: { mode }, rules }: LintSubject): Iterable<Note> {
  for (const rule of rules) {
    const ranks = listLiterals(rule, false).filter(({ leaf }) => leaf.kind === 'rank')
    // A <Rank> beside a negated <Rank> selects a band of ranks on purpose.
    if (ranks.some(({ negated }) => negated)) continue
    for (const { leaf } of ranks) {
      if (leaf.kind !== 'rank' || leaf.value > 20 || (mode === 'exclude' && leaf.value > 1)) continue
      const message =
        mode === 'include'
          ? `<Rank> matches ${leaf.value} or greater, so this includes the least scary bugs. To include ranks up to ${leaf.value}, write <Not><Rank value="${leaf.value + 1}"/></Not>.`
          : `<Rank> matches ${leaf.value} or greater, which is every bug. Give the scariest rank to hide, from 2 to 20.`
      yield { line: leaf.element.line, message }
    }
  }
}

function listLiterals(clause: Clause, negated: boolean): Literal[] {
  if (!('children' in clause)) return [{ leaf: clause, negated }]
  if (clause.kind !== 'not') return clause.children.flatMap((child) => listLiterals(child, negated))
  return clause.children.slice(0, 1).flatMap((child) => listLiterals(child, !negated))
}

/** A number that no bug has. */
export function findRangeMistake(clause: LeafClause): string | undefined {
  if (!('value' in clause)) return undefined
  const { value, element } = clause
  if (clause.kind === 'confidence' && (value < 1 || value > 4)) {
    return `No bug has ${element.name.toLowerCase()} ${value}. Use 1 (high), 2 (medium) or 3 (low); the scale from 1 to 20 is <Rank>.`
  }
  if (clause.kind === 'rank' && value > 20) {
    return `No bug has rank ${value}. Ranks go from 1 (scariest) to 20.`
  }
  if (!('relation' in clause)) return undefined
  const least = clause.kind === 'firstVersion' ? 0 : STILL_PRESENT
  const isBelow = clause.relation === 'LT' ? value <= least : value < least && /^L?EQ$/.test(clause.relation)
  return isBelow
    ? `No bug has a version below ${least}, so this never matches. Correct value or relOp.`
    : undefined
}
