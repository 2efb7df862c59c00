import { getPrimaryClassName } from '../report/bug.js'
import { append, getOrCreate, isDefined } from '../util/collections.js'
import type { Clause, Rule } from './clause.js'
import { lacksMembers, findMember, listSourceNames, type Subject } from './match.js'
import type { NameMatch } from './name-match.js'

/** About the share of all bugs that one exact value of each facet picks out. */
const BREADTH = { class: 1, source: 2, field: 5, method: 10, pattern: 50, code: 80, category: 200 }
const REGEX_BREADTH = 15
const KEY_LENGTH = 4
type Facet = keyof typeof BREADTH

interface Condition {
  facet: Facet
  value: string | NameMatch
}

/** A bug must meet one of these conditions to match the clause. Undefined when the clause has no such conditions. */
function listConditions(
  clause: Clause,
  getCost: (conditions: Condition[]) => number,
): Condition[] | undefined {
  const listChildConditions = (child: Clause): Condition[] | undefined => listConditions(child, getCost)
  switch (clause.kind) {
    case 'bug':
      return [
        ...[...clause.patterns].map((value) => ({ facet: 'pattern' as const, value })),
        ...[...clause.codes].map((value) => ({ facet: 'code' as const, value })),
        ...[...clause.categories].map((value) => ({ facet: 'category' as const, value })),
      ]
    case 'class':
    case 'method':
    case 'field':
    case 'source':
      if ('role' in clause && clause.role !== undefined) return undefined
      return [{ facet: clause.kind, value: clause.name.regex ? clause.name : clause.name.spec }]
    case 'or': {
      const options = clause.children.map(listChildConditions)
      return options.every((option) => option !== undefined) ? options.flat() : undefined
    }
    case 'and': {
      const knownConditions = clause.children.map(listChildConditions).filter(isDefined)
      return knownConditions.sort((a, b) => getCost(a) - getCost(b))[0]
    }
    default:
      return undefined
  }
}

class FacetIndex {
  readonly all: Rule[] = []
  private readonly exact = new Map<string, Rule[]>()
  /** Keyed by a few characters that every match contains, or by '' for a regex without any. */
  private readonly regexes = new Map<string, { name: NameMatch; rule: Rule }[]>()
  private readonly byValue = new Map<string, Rule[]>()

  add(value: string | NameMatch, rule: Rule): void {
    this.all.push(rule)
    if (typeof value === 'string') {
      append(this.exact, value, rule)
      return
    }
    const literal = value.regex?.literals.findLast(({ length }) => length >= KEY_LENGTH) ?? ''
    append(this.regexes, literal.slice(-KEY_LENGTH), { name: value, rule })
  }

  countRulesFor(value: string): number {
    return this.exact.get(value)?.length ?? 0
  }

  lookUp(value: string): readonly Rule[] {
    if (this.regexes.size === 0) return this.exact.get(value) ?? []
    return getOrCreate(this.byValue, value, () => {
      const foundRules = [...(this.exact.get(value) ?? [])]
      const keys = new Set([''])
      for (let end = KEY_LENGTH; end <= value.length; end++) keys.add(value.slice(end - KEY_LENGTH, end))
      for (const key of keys) {
        for (const { name, rule } of this.regexes.get(key) ?? []) {
          if (name.matches(value)) foundRules.push(rule)
        }
      }
      return foundRules
    })
  }
}

/** Finds the few rules that could match a bug, so that a long filter costs little more than a short one. */
export class RuleIndex {
  private readonly unindexed: Rule[] = []
  private readonly facets = new Map<Facet, FacetIndex>()

  add(rule: Rule): void {
    const conditions = listConditions(rule.clause, (option) => this.estimateCost(option))
    if (!conditions) this.unindexed.push(rule)
    for (const { facet, value } of conditions ?? []) {
      getOrCreate(this.facets, facet, () => new FacetIndex()).add(value, rule)
    }
  }

  /** A value that many rules share is as poor a key as one that many bugs share. */
  private estimateCost(conditions: Condition[]): number {
    return conditions.reduce((sum, { facet, value }) => {
      const sharingRuleCount =
        typeof value === 'string' ? 1 + (this.facets.get(facet)?.countRulesFor(value) ?? 0) : REGEX_BREADTH
      return sum + BREADTH[facet] * sharingRuleCount
    }, 0)
  }

  listCandidates(subject: Subject): Set<Rule> {
    const rules = new Set(this.unindexed)
    for (const [facet, index] of this.facets) {
      const values = listValues(facet, subject)
      if (!values) for (const rule of index.all) rules.add(rule)
      else for (const value of values) for (const rule of index.lookUp(value)) rules.add(rule)
    }
    return rules
  }
}

/** Undefined when the report does not carry the facet. */
function listValues(facet: Facet, subject: Subject): string[] | undefined {
  const { bug } = subject
  switch (facet) {
    case 'class':
      return [getPrimaryClassName(bug)]
    case 'pattern':
      return [bug.type]
    case 'code':
    case 'category':
      return bug[facet] === undefined ? undefined : [bug[facet]]
    case 'source':
      return lacksMembers(bug) ? undefined : listSourceNames(subject)
    case 'method':
    case 'field': {
      const member = findMember(facet, undefined, bug)
      if (lacksMembers(bug)) return undefined
      return member ? [member.name] : []
    }
  }
}
