import type { Bug } from '../report/bug.js'
import { CORE_PATTERNS } from '../report/patterns.js'
import type { Header } from '../sources/header.js'
import { matchWords } from '../util/regex.js'
import { couldBeCausedBy, type InterfaceFacts } from './added-interfaces.js'

// What an edit to a declaration's header can make SpotBugs report, by the codes of its patterns.

const NEED_SUPERTYPES = matchWords(
  'Se SnVI MSF MTIA J2EE SC UI UR IJU IS JCIP ME SW AT HE Eq CN Co SING Nm MF HSM BOA BAC IA IAOM PERM RS WS ' +
    'Ru BC EC GC NP RCN TQ SIO USM UMAC IC PZ It FI VSC PI',
)
const NEED_ANNOTATIONS = matchWords(
  'NP RCN RV TQ IS JCIP OBL OS ODR UWF UrF UwF UuF UPM Se EI EI2 MS JUA IJU OVERRIDING',
)
const NEED_MODIFIERS = matchWords(
  'CT NP RCN UWF UrF UwF UuF UPM ST SS Se SnVI SIC SING HSM Nm FI ME CI AA ASE PA UR ISC MF IMA IAOM USO USBC ' +
    'UNS PS SI IC UMAC JCIP UI EI EI2 MS MC',
)
const CATEGORIES_THAT_NEED_MODIFIERS = ['MT_CORRECTNESS', 'MALICIOUS_CODE']
const NEED_GUARDS = matchWords('NP BC OS ODR OBL RANGE CT')
const NEED_THROWS = matchWords('THROWS CT OS ODR OBL REC DE UL')
/** The patterns that adding `final` can cause. The other patterns about `final` arise when it is removed. */
const NEED_FINAL = matchWords('SS MS Se CI Nm')
const ANY_MEMBER = /^/

/** Reported on one member, but about how the members with these names fit together. */
const CLASS_WIDE: Record<string, RegExp | undefined> = {
  HE: /^(?:equals|hashCode)$/i,
  Eq: /^(?:equals|compareTo)$/i,
  Co: /^compare/i,
  CN: /^clone$/i,
  SnVI: /^serialVersionUID$/i,
  SING: ANY_MEMBER,
}
/** Patterns that share those codes, but are about what a single method does. */
const ONE_METHOD = matchWords('CN_IDIOM_NO_SUPER_CALL EQ_ALWAYS_TRUE EQ_ALWAYS_FALSE EQ_UNUSUAL')

/** SpotBugs holds methods of these names to a contract. */
const HAS_CONTRACT = matchWords(
  'equals hashCode toString clone finalize compare compareTo next hasNext (?:read|write)(?:Object|Resolve|Replace)',
)
const NEVER_A_CAUSE = matchWords(
  'Override Deprecated SafeVarargs FunctionalInterface Serial Suppress(?:FB)?(?:Warnings)?',
)

/** How a declaration relates to a bug. */
export type RelationToBug =
  /** The method holds the bug's statements, which consist of these `words`. */
  | { kind: 'holds'; words: readonly string[] }
  /** The bug has no line, and is about this declaration. */
  | { kind: 'about' }
  /** The bug mentions the declaration, such as a field that its statement reads. */
  | { kind: 'names' }
  /** The declaration is the class around the bug. */
  | { kind: 'class' }

interface HeaderEdit {
  old: Header
  now: Header
  renamedTo: string | undefined
  /** Present for a class whose supertypes changed only by gaining these known interfaces. */
  addedInterfaces?: InterfaceFacts[]
}

/** Whether an edit to a header could have caused a bug. `isGenerated`: the bug is in a method that the source lacks. */
export function couldCause(
  bug: Bug,
  relation: RelationToBug,
  edit: HeaderEdit,
  isGenerated: boolean,
): boolean {
  const { old, now, renamedTo, addedInterfaces } = edit
  const { code = '', category = '' } = bug
  // What a plugin's pattern looks at is not known, so it may depend on anything.
  const isCorePattern = CORE_PATTERNS.has(bug.type) && code !== ''
  const isAmong = (codes: RegExp): boolean => !isCorePattern || codes.test(code)
  const differ = (read: (header: Header) => readonly string[]): boolean =>
    read(old).toSorted().join('\n') !== read(now).toSorted().join('\n')

  // Date due;  ->  @Nonnull Date due;
  const isAboutSuppression = code === 'US'
  const listAnnotations = ({ annotations }: Header): string[] =>
    annotations
      .filter(({ name }) => isAboutSuppression || !NEVER_A_CAUSE.test(name))
      .map(({ name, words, parameter }) => [name, parameter, ...words].join(' '))
  if (differ(listAnnotations) && (isGenerated || isAboutSuppression || isAmong(NEED_ANNOTATIONS))) return true

  // private Date due;  ->  public Date due;
  const finalCounts = relation.kind !== 'holds' && (old.modifiers.includes('final') || NEED_FINAL.test(code))
  const listModifiers = ({ modifiers }: Header): string[] =>
    modifiers.filter((word) => word !== 'override' && (word !== 'final' || finalCounts))
  const needsModifiers =
    relation.kind === 'about' || CATEGORIES_THAT_NEED_MODIFIERS.includes(category) || isAmong(NEED_MODIFIERS)
  if (differ(listModifiers) && needsModifiers) return true

  // class Cart  ->  class Cart implements Serializable
  const listParameterTypes = ({ parameters }: Header): string[] => parameters.map(({ type }) => type)
  if (addedInterfaces && isCorePattern && renamedTo === undefined && !differ(listParameterTypes)) {
    return NEED_SUPERTYPES.test(code) && couldBeCausedBy(addedInterfaces, bug)
  }

  const isRetyped = old.type !== now.type
  if (relation.kind === 'class') return isRetyped && isAmong(NEED_SUPERTYPES)

  if (relation.kind === 'holds') {
    // A new name can make a method call itself, or subject it to the contract of `equals`.
    if (renamedTo !== undefined && (code === 'IL' || HAS_CONTRACT.test(renamedTo))) return true
    return (isRetyped && relation.words.includes('return')) || changesVariable(old, now, relation.words)
  }

  if (
    renamedTo !== undefined ||
    isRetyped ||
    listParameterTypes(old).join() !== listParameterTypes(now).join()
  ) {
    return true
  }
  return old.thrown !== now.thrown && isAmong(NEED_THROWS)
}

/** Whether a parameter's type changed, or the statement uses a parameter that was added or removed. */
function changesVariable(old: Header, newHeader: Header, words: readonly string[]): boolean {
  const findParameter = (
    { parameters }: Header,
    wantedName: string,
  ): Header['parameters'][number] | undefined => parameters.find(({ name }) => name === wantedName)
  const isRetyped = newHeader.parameters.some(({ name, type }, index) => {
    const inSamePosition =
      old.parameters.length === newHeader.parameters.length ? old.parameters[index] : undefined
    const oldParameter = findParameter(old, name) ?? inSamePosition
    return oldParameter !== undefined && oldParameter.type !== type
  })
  return isRetyped || words.some((word) => !findParameter(old, word) !== !findParameter(newHeader, word))
}

export function mayNeedGuard({ code = '', category }: Bug): boolean {
  return category === 'MT_CORRECTNESS' || NEED_GUARDS.test(code)
}

/** For a bug without a line, the names of the other members of its class that it depends on. */
export function findRelevantMembers({ type, code = '', methods, fields }: Bug): RegExp | undefined {
  if (ONE_METHOD.test(type)) return undefined
  if (type === 'EQ_DOESNT_OVERRIDE_EQUALS') return ANY_MEMBER
  const isAboutClass = methods.length + fields.length === 0
  return CLASS_WIDE[code] ?? (isAboutClass ? ANY_MEMBER : undefined)
}
