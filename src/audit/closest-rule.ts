import { type Clause, listConjuncts, type Rule } from '../filter/clause.js'
import { findClassName, evaluate, findMember, listSourceNames, type Subject } from '../filter/match.js'
import { STILL_PRESENT } from '../report/bug.js'
import { unique } from '../util/collections.js'

interface Miss {
  rule: Rule
  /** Empty when the rule would match, were it not disabled. */
  failed: Clause[]
}

/** How strongly a matching clause suggests that its rule was written for the bug. */
const WEIGHTS: Partial<Record<Clause['kind'], number>> = { class: 3, source: 3, method: 2, field: 2, bug: 2 }

/** The rule that comes nearest to matching a bug: the one that agrees with it most and fails it least. */
export function findClosestRule(rules: readonly Rule[], subject: Subject): Miss | undefined {
  let bestMiss: (Miss & { score: number }) | undefined
  for (const rule of rules) {
    const parts = listConjuncts(rule.clause)
    const failed = parts.filter((part) => evaluate(part, subject) !== true)
    const agreement = parts.reduce((sum, part) => sum + (failed.includes(part) ? 0 : weigh(part)), 0)
    const score = failed.length === 0 ? Infinity : agreement - failed.length / 2
    if (!bestMiss || score > bestMiss.score) bestMiss = { rule, failed, score }
  }
  return bestMiss
}

function weigh(clause: Clause): number {
  return clause.kind === 'or' && clause.children[0] ? weigh(clause.children[0]) : (WEIGHTS[clause.kind] ?? 1)
}

/** What the bug has where a clause looks. */
export function describeActualValue(clause: Clause, subject: Subject): string {
  const { bug } = subject
  const has = (what: string, value: string | number | undefined): string =>
    value === undefined ? `the bug has no ${what}` : `the bug's ${what} is ${value}`
  switch (clause.kind) {
    case 'and':
    case 'or':
    case 'not':
      return (
        unique(clause.children.map((child) => describeActualValue(child, subject))).join('; ') ||
        'it is empty'
      )
    case 'bug':
      return has(
        'pattern',
        `${bug.type} (code ${bug.code ?? 'unknown'}, category ${bug.category ?? 'unknown'})`,
      )
    case 'class':
      return has('class', findClassName(clause.role, bug))
    case 'method':
    case 'field': {
      const member = findMember(clause.kind, clause.role, bug)
      return has(
        `${clause.role ?? ''} ${clause.kind}`.trim(),
        member && `${member.name}${clause.signature ? ` ${member.signature}` : ''}`,
      )
    }
    case 'type':
      return has('type', bug.types.map(({ descriptor }) => descriptor).join(' and ') || undefined)
    case 'local':
      return has('local variable', bug.locals[0])
    case 'source':
      return has('source', listSourceNames(subject).join(' or ') || undefined)
    case 'annotation':
      return has(
        'annotation',
        [...bug.classes, ...bug.methods, ...bug.fields]
          .flatMap(({ annotations }) => annotations)
          .join(' and ') || undefined,
      )
    case 'confidence':
      return has('confidence', bug.priority)
    case 'rank':
      return has('rank', bug.rank)
    case 'firstVersion':
      return has('first version', bug.firstVersion)
    case 'lastVersion':
      return has('last version', STILL_PRESENT)
  }
}
