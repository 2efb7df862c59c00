import type { Bug } from '../report/bug.js'
import { CORE_PATTERNS } from '../report/patterns.js'
import type { Header } from '../sources/header.js'
import { append } from '../util/collections.js'
import { couldBeCausedBy, type InterfaceFacts } from './added-interfaces.js'

/** What an edit to a header can make SpotBugs report, by the codes of its patterns. */

const codes = (list: string): ReadonlySet<string> => new Set(list.split(' '))

const NEED_SUPERTYPES = codes(
  'Se SnVI MSF MTIA J2EE SC UI UR IJU IS JCIP ME SW AT HE Eq CN Co SING Nm MF HSM BOA BAC IA IAOM PERM RS WS Ru BC EC GC NP RCN TQ SIO USM UMAC IC PZ It FI VSC PI',
)
const NEED_ANNOTATIONS = codes(
  'NP RCN RV TQ IS JCIP OBL OS ODR UWF UrF UwF UuF UPM Se EI EI2 MS JUA IJU OVERRIDING',
)
const NEED_MODIFIERS = codes(
  'CT NP RCN UWF UrF UwF UuF UPM ST SS Se SnVI SIC SING HSM Nm FI ME CI AA ASE PA UR ISC MF IMA IAOM USO USBC UNS PS SI IC UMAC JCIP UI',
)
const NEED_GUARDS = codes('NP BC OS ODR OBL RANGE CT')
const NEED_THROWS = codes('THROWS CT OS ODR OBL REC DE UL')
/** The patterns that adding `final` can cause. The other patterns about `final` arise when it is removed. */
const NEED_FINAL = codes('SS MS Se CI Nm')
/** Reported on one member, but about how the members with these names fit together. */
const CLASS_WIDE: Record<string, RegExp | undefined> = {
  HE: /^(?:equals|hashCode)$/i,
  Eq: /^(?:equals|compareTo)$/i,
  Co: /^compare/i,
  CN: /^clone$/i,
  SnVI: /^serialVersionUID$/i,
  SING: /^/,
}
/** Patterns that share those codes, but are about what a single method does. */
const ONE_METHOD = codes('CN_IDIOM_NO_SUPER_CALL EQ_ALWAYS_TRUE EQ_ALWAYS_FALSE EQ_UNUSUAL')
/** SpotBugs holds methods of these names to a contract. */
const HAS_CONTRACT =
  /^(?:equals|hashCode|toString|clone|finalize|compare(?:To)?|next|hasNext|(?:read|write)(?:Object|Resolve|Replace))$/
const NEVER_A_CAUSE =
  /^(?:Override|Deprecated|SafeVarargs|FunctionalInterface|Serial|Suppress(?:FB)?(?:Warnings)?)$/

/**
 * How a bug relates to a declaration. A bug without a line is `about` it. `words` are the words of the bug's
 * statements.
 */
export type Role = { kind: 'holds'; words: readonly string[] } | { kind: 'about' | 'names' | 'class' }

export interface HeaderEdit {
  old: Header
  now: Header
  /** The new name, if it has one. */
  renamedTo: string | undefined
  /** Present for a class whose supertypes changed only by gaining these known interfaces. */
  addedInterfaces?: InterfaceFacts[] | undefined
}

/** Whether an edit to a header could have caused a bug. What a plugin's pattern looks at is not known. */
export function couldCause(
  bug: Bug,
  role: Role,
  { old, now, renamedTo, addedInterfaces }: HeaderEdit,
  isGenerated: boolean,
): boolean {
  const code = bug.code ?? ''
  const isKnown = CORE_PATTERNS.has(bug.type) && code !== ''
  const needs = (listed: ReadonlySet<string>): boolean => !isKnown || listed.has(code)
  const differ = (read: (header: Header) => readonly string[]): boolean =>
    read(old).toSorted().join('\n') !== read(now).toSorted().join('\n')
  const annotations = (header: Header): string[] =>
    header.annotations
      .filter(({ name }) => code === 'US' || !NEVER_A_CAUSE.test(name))
      .map(({ name, words, on }) => [name, on, ...words].join(' '))
  const finalCounts = role.kind !== 'holds' && (old.modifiers.includes('final') || NEED_FINAL.has(code))
  const modifiers = (header: Header): string[] =>
    header.modifiers.filter((word) => word !== 'override' && (word !== 'final' || finalCounts))
  const dependsOnAccess =
    /^(?:MT_CORRECTNESS|MALICIOUS_CODE)$/.test(bug.category ?? '') || /^(?:EI2?|MS|MC)$/.test(code)

  if (differ(annotations) && (isGenerated || code === 'US' || needs(NEED_ANNOTATIONS))) return true
  if (differ(modifiers) && (role.kind === 'about' || dependsOnAccess || needs(NEED_MODIFIERS))) return true
  if (
    addedInterfaces &&
    isKnown &&
    renamedTo === undefined &&
    !differ(({ parameters }) => parameters.map(({ type }) => type))
  ) {
    return NEED_SUPERTYPES.has(code) && couldBeCausedBy(addedInterfaces, bug)
  }
  if (role.kind === 'class') return old.type !== now.type && needs(NEED_SUPERTYPES)
  if (role.kind === 'holds') {
    const isNamed = renamedTo !== undefined && (code === 'IL' || HAS_CONTRACT.test(renamedTo))
    return (
      isNamed ||
      (old.type !== now.type && role.words.includes('return')) ||
      changesVariable(old, now, role.words)
    )
  }
  return (
    renamedTo !== undefined ||
    differ(({ type, parameters }) => [[type, ...parameters.map((parameter) => parameter.type)].join()]) ||
    (old.thrown !== now.thrown && needs(NEED_THROWS))
  )
}

/** Whether a parameter's type changed, or the statement uses a parameter that was added or removed. */
function changesVariable(old: Header, now: Header, words: readonly string[]): boolean {
  const [before, after] = [old, now].map(
    ({ parameters }) => new Map(parameters.map(({ name, type }) => [name, type])),
  )
  const isRetyped = now.parameters.some(({ name, type }, index) => {
    const was =
      before?.get(name) ??
      (old.parameters.length === now.parameters.length ? old.parameters[index]?.type : undefined)
    return was !== undefined && was !== type
  })
  return isRetyped || words.some((word) => before?.has(word) !== after?.has(word))
}

export function mayNeedGuard({ code, category }: Bug): boolean {
  return category === 'MT_CORRECTNESS' || NEED_GUARDS.has(code ?? '')
}

/** The names of the other members of its class that a bug depends on. Undefined when there are none. */
export function membersThatMatter(bug: Bug, hasLine: boolean): RegExp | undefined {
  if (hasLine || ONE_METHOD.has(bug.type)) return undefined
  const named = bug.type === 'EQ_DOESNT_OVERRIDE_EQUALS' ? undefined : CLASS_WIDE[bug.code ?? '']
  return named ?? (bug.methods.length + bug.fields.length === 0 || bug.code === 'Eq' ? /^/ : undefined)
}

/** Whether the edit took away an annotation's value that suppressed the bug. */
export function liftsSuppression(bug: Bug, { old, now }: HeaderEdit): boolean {
  const left = suppressionsOf(bug, now)
  return suppressionsOf(bug, old).some((suppression) => !left.includes(suppression))
}

function suppressionsOf({ type, code, category }: Bug, { annotations }: Header): string[] {
  return annotations
    .filter(({ name }) => /^Suppress(?:FB)?Warnings$/.test(name))
    .flatMap(({ words, on }) => {
      const settings = new Map<string, string[]>()
      let setting = 'value'
      for (const [at, word] of words.entries()) {
        if (words[at + 1] === '=') setting = word
        else if (/^["\p{L}_$]/u.test(word)) append(settings, setting, word)
      }
      const matchType = settings.get('matchType')?.at(-1) ?? ''
      // A constant or a regex may stand for any pattern.
      const mayCover = (value: string): boolean => {
        const text = value.slice(1, -1).toUpperCase()
        const isExact = [code, category].some((group) => group?.toUpperCase() === text)
        return !value.startsWith('"') || matchType === 'REGEX' || isExact || type.startsWith(text)
      }
      return (settings.get('value') ?? ['""']).filter(mayCover).map((value) => `${on} ${matchType} ${value}`)
    })
}
