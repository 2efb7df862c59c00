import type { WorkspacePath } from '../workspace/paths.js'
import type { LocatedElement } from '../xml/document.js'
import type { XmlSource } from '../xml/source.js'
import type { NameMatch } from './name-match.js'

export const RELATIONS = {
  EQ: (a: number, b: number) => a === b,
  NEQ: (a: number, b: number) => a !== b,
  LT: (a: number, b: number) => a < b,
  LEQ: (a: number, b: number) => a <= b,
  GT: (a: number, b: number) => a > b,
  GEQ: (a: number, b: number) => a >= b,
}
export type Relation = keyof typeof RELATIONS

export type Leaf =
  | {
      kind: 'bug'
      patterns: ReadonlySet<string>
      codes: ReadonlySet<string>
      categories: ReadonlySet<string>
    }
  | { kind: 'class'; name: NameMatch; role?: string }
  | { kind: 'method' | 'field'; name: NameMatch; signature?: NameMatch; role?: string }
  | { kind: 'type'; name: NameMatch; typeParameters?: string; role?: string }
  | { kind: 'local' | 'source' | 'annotation'; name: NameMatch }
  | { kind: 'confidence' | 'rank'; value: number }
  | { kind: 'firstVersion' | 'lastVersion'; value: number; relation: Relation }

interface Compound {
  kind: 'and' | 'or' | 'not'
  children: Clause[]
}

export type Clause = (Leaf | Compound) & { element: LocatedElement }

export type LeafClause = Extract<Clause, Leaf>

/** A child of the filter's root. */
export interface Rule {
  file: WorkspacePath
  line: number
  clause: Clause
  disabled: boolean
  /** The comment above, beside or inside the rule. */
  reason: string | undefined
}

/** A clause that SpotBugs does not load, because it takes it for a repeat of an earlier sibling. */
export interface Dropped {
  clause: Clause
  repeats: Clause
}

export interface Filter {
  file: WorkspacePath
  mode: 'exclude' | 'include'
  source: XmlSource
  root: LocatedElement
  rules: Rule[]
  dropped: Dropped[]
}

export function listEnabledRules({ rules }: Filter): Rule[] {
  return rules.filter(({ disabled }) => !disabled)
}

/** The clauses that must all hold for this one to. */
export function listConjuncts(clause: Clause): Clause[] {
  return clause.kind === 'and' ? clause.children.flatMap(listConjuncts) : [clause]
}

export const COMPOUND_KINDS: ReadonlyMap<string, Compound['kind']> = new Map([
  ['Match', 'and'],
  ['And', 'and'],
  ['Or', 'or'],
  ['Not', 'not'],
])

/** The attributes that SpotBugs reads on each element, besides `disabled`. */
export const KNOWN_ATTRIBUTES: ReadonlyMap<string, readonly string[]> = new Map(
  Object.entries({
    Match: ['class', 'classregex'],
    And: [],
    Or: [],
    Not: [],
    Bug: ['pattern', 'code', 'category'],
    BugCode: ['name'],
    BugPattern: ['name'],
    Class: ['name', 'role'],
    Package: ['name'],
    Source: ['name'],
    Method: ['name', 'params', 'returns', 'role'],
    Field: ['name', 'type', 'role'],
    Local: ['name'],
    Type: ['descriptor', 'typeParameters', 'role'],
    Annotation: ['name'],
    Confidence: ['value'],
    Priority: ['value'],
    Rank: ['value'],
    FirstVersion: ['value', 'relOp'],
    LastVersion: ['value', 'relOp'],
  }),
)

/** The children of a filter's root, with those of a filter that is nested in it. */
export function listTopLevel(root: LocatedElement): LocatedElement[] {
  return root.children.flatMap((child) => (child.name === 'FindBugsFilter' ? listTopLevel(child) : [child]))
}
