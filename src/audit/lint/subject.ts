import {
  type Clause,
  COMPOUND_KINDS,
  type Filter,
  KNOWN_ATTRIBUTES,
  type LeafClause,
  listTopLevel,
} from '../../filter/clause.js'
import { matchWords } from '../../util/regex.js'
import type { LocatedElement } from '../../xml/document.js'

export interface Note {
  line: number
  /** What SpotBugs does with the mistake, then the likely fix. */
  message: string
  /** Whether the mistake surely keeps the rule from matching some of what it names. */
  matchesTooLittle?: boolean
}

interface LintedLeaf {
  clause: LeafClause
  /** The class that the clause's rule names without a regex. */
  enclosingClass: string | undefined
  /** A rule on naming conventions is there for the very names that look like mistakes. */
  isAboutNaming: boolean
}

/** A filter, taken apart once for all the kinds of note. Disabled rules and documentation are left out. */
export interface LintSubject {
  filter: Filter
  /** Every element that SpotBugs looks at, and the same without the unknown ones. */
  elements: { element: LocatedElement; parent: LocatedElement }[]
  known: LintSubject['elements']
  rules: Clause[]
  leaves: LintedLeaf[]
}

/** People document rules under such names, and mean SpotBugs to ignore them. */
const DOCUMENTATION = matchWords(
  'comments? notes? reason why description desc justification rationale id author since issue ticket url link (?:short|long)?message',
  'i',
)

export function createSubject(filter: Filter): LintSubject {
  const { root } = filter
  const elements = listContent({ ...root, children: listTopLevel(root) })
    .filter(({ attributes }) => attributes.disabled !== 'true')
    .flatMap((element) => listWithDescendants(element, root))
  // A rule that SpotBugs drops comes back once the cause is fixed, so its mistakes are reported too.
  const rules = [
    ...filter.rules.filter((rule) => !rule.disabled).map((rule) => rule.clause),
    ...filter.dropped
      .map(({ clause }) => clause)
      .filter((clause) => 'children' in clause && clause.element.attributes.disabled !== 'true'),
  ]
  const known = elements.filter(({ element }) => KNOWN_ATTRIBUTES.has(element.name))
  return {
    filter,
    elements,
    known,
    rules,
    leaves: rules.flatMap((rule) => listLeaves(rule, undefined, false)),
  }
}

/** Makes a check from a function that says what is wrong with one clause, if anything. */
export function checkEachLeaf(
  findMistake: (clause: LeafClause) => string | undefined,
): (subject: LintSubject) => Note[] {
  return ({ leaves }) =>
    leaves.flatMap(({ clause }) => {
      const message = findMistake(clause)
      return message ? { line: clause.element.line, message } : []
    })
}

/** A name as the filter spells it. For a `<Package>`, the clause holds the regex that SpotBugs makes of the name. */
export function getWrittenName({ element, name }: Extract<LeafClause, { name: unknown }>): string {
  return element.name === 'Package' ? (element.attributes.name ?? '') : name.spec
}

/** The children that are more than documentation. */
export function listContent({ children }: LocatedElement): LocatedElement[] {
  return children.filter((child) => !DOCUMENTATION.test(child.name) || child.children.length > 0)
}

export function isHarmless(attribute: string): boolean {
  return DOCUMENTATION.test(attribute) || attribute === 'xmlns' || attribute.includes(':')
}

function listWithDescendants(element: LocatedElement, parent: LocatedElement): LintSubject['elements'] {
  const children = COMPOUND_KINDS.has(element.name) ? listContent(element) : []
  return [{ element, parent }, ...children.flatMap((child) => listWithDescendants(child, element))]
}

function listLeaves(
  clause: Clause,
  enclosingClass: string | undefined,
  isAboutNaming: boolean,
): LintedLeaf[] {
  if (!('children' in clause)) return [{ clause, enclosingClass, isAboutNaming }]
  const classClause =
    clause.kind === 'and' ? clause.children.find((child) => child.kind === 'class') : undefined
  const className =
    classClause?.kind === 'class' && !classClause.name.regex ? classClause.name.spec : enclosingClass
  const namesMayBeOdd = clause.kind === 'and' && clause.children.some(isNamingConventionClause)
  return clause.children.flatMap((child) => listLeaves(child, className, namesMayBeOdd))
}

function isNamingConventionClause(clause: Clause): boolean {
  return (
    clause.kind === 'bug' &&
    (clause.codes.has('Nm') || [...clause.patterns].some((pattern) => pattern.startsWith('NM_')))
  )
}
