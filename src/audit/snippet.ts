import { parseParameterList } from '../filter/parse-leaf.js'
import { hexEscape } from '../java-regex/syntax.js'
import { type Bug, findPrimary, getPrimaryClassName } from '../report/bug.js'
import { toDescriptor, parseTypeNames } from '../report/descriptors.js'
import { isNumbered, splitAtNumbers, removeNumbers } from '../report/synthetic-names.js'
import { cached, groupBy, lazy } from '../util/collections.js'
import { tagContent } from '../xml/escapes.js'

const DETAILS = [
  ['methods', 'Method'],
  ['fields', 'Field'],
  ['locals', 'Local'],
] as const
const signatures = new Map<string, ReturnType<typeof getSignature>>()
const UNSAFE = /^~|[&\p{C}\u2028\u2029]/u

/** A key that bugs share if they have one pattern, and classes such as `Cart$1` and `Cart$2`. */
const kinOf = (bug: Bug): string => `${bug.type} ${removeNumbers(getPrimaryClassName(bug))}`

/** Writes the narrowest `<Match>` that hides a bug, given all the bugs that it must not also hide. */
export function snippetWriter(all: readonly { bug: Bug }[]): (bug: Bug) => string {
  const kinWhere = (test: (bug: Bug) => boolean): (() => Map<string, { bug: Bug }[]>) =>
    lazy(() =>
      groupBy(
        all.filter(({ bug }) => test(bug)),
        ({ bug }) => kinOf(bug),
      ),
    )
  const details = DETAILS.map(([key, element]) => ({
    key,
    absent: `<Not>${tag(element, { name: '~.*' })}</Not>`,
    having: kinWhere((bug) => bug[key].length > 0),
  }))
  const numbered = kinWhere(hasNumbers)
  const reachByKin = new Map<string, Map<string, Set<string>>>()

  // A rule without the numbers is taken only while it hides no other lambda's or class's bug.
  const lastingClauses = (bug: Bug): string[] | undefined => {
    const reach = cached(reachByKin, kinOf(bug), (kin) => reachOf(numbered().get(kin) ?? []))
    return LEVELS.map((level) => level(bug)).find((candidate) => reach.get(candidate.join())?.size === 1)
  }

  return (bug) => {
    const clauses = (hasNumbers(bug) ? lastingClauses(bug) : undefined) ?? exactClauses(bug)
    for (const { key, absent, having } of details) {
      if (bug[key].length === 0 && having().has(kinOf(bug))) clauses.push(absent)
    }
    return `<Match>\n  ${tag('Bug', { pattern: bug.type })}\n  ${clauses.join('\n  ')}\n</Match>`
  }
}

/** By what a lasting rule would say, the members that it would match. */
function reachOf(kin: readonly { bug: Bug }[]): Map<string, Set<string>> {
  const reach = new Map<string, Set<string>>()
  for (const { bug } of kin) {
    for (const level of LEVELS) {
      cached(reach, level(bug).join(), () => new Set()).add(exactClauses(bug).join())
    }
  }
  return reach
}

function hasNumbers(bug: Bug): boolean {
  return [getPrimaryClassName(bug), findPrimary(bug.methods)?.name, findPrimary(bug.fields)?.name].some(
    (name) => isNumbered(name ?? ''),
  )
}

const exactClauses = (bug: Bug): string[] => clausesOf(bug, exactly)

/** Rules that outlast a renumbering, the plainest first. */
const LEVELS: ((bug: Bug) => string[])[] = [
  (bug) => clausesOf(bug, lastingName),
  (bug) => {
    const calledMethod = bug.methods.find(({ role }) => role === 'METHOD_CALLED')
    const narrower = calledMethod
      ? [tag('Method', { name: lastingName(calledMethod.name), role: calledMethod.role })]
      : []
    return [...clausesOf(bug, lastingName), ...narrower]
  },
]

function clausesOf(bug: Bug, written: (name: string) => string): string[] {
  const method = findPrimary(bug.methods)
  const field = findPrimary(bug.fields)
  const [local] = bug.locals
  const signature =
    method && (written === exactly || !isNumbered(method.signature))
      ? cached(signatures, method.signature, getSignature)
      : {}
  return [
    tag('Class', { name: written(getPrimaryClassName(bug)) }),
    ...(method ? [tag('Method', { name: written(method.name), ...signature })] : []),
    ...(field ? [tag('Field', { name: written(field.name) })] : []),
    ...(local === undefined ? [] : [tag('Local', { name: exactly(local) })]),
  ]
}

function tag(name: string, attributes: Record<string, string | undefined>): string {
  return `<${tagContent(name, attributes)}/>`
}

function quoted(text: string): string {
  return text.replace(/[^\p{L}\d_]/gu, (char) =>
    char === '.' || char === '$' ? `\\${char}` : hexEscape(char),
  )
}

/** A name that would read as a regex, or that XML would not carry unchanged, becomes a regex for itself. */
function exactly(name: string): string {
  return UNSAFE.test(name) ? `~${quoted(name)}` : name
}

/** A filter's spelling of a name, with any number in place of each that the compiler made up. */
export function lastingName(name: string): string {
  return isNumbered(name) ? `~${splitAtNumbers(name).map(quoted).join('\\d+')}` : exactly(name)
}

/** Nothing when a filter cannot spell the signature, as with a space in a class name. */
function getSignature(signature: string): { params?: string; returns?: string } {
  const types = parseTypeNames(signature)
  const returns = types.pop() ?? ''
  const params = types.join(', ')
  const readBack = `(${parseParameterList(params).map(toDescriptor).join('')})${toDescriptor(returns)}`
  return readBack === signature && !UNSAFE.test(signature) ? { params, returns } : {}
}
