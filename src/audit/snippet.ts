import { parseParameterList } from '../filter/parse-leaf.js'
import { toHexEscape } from '../java-regex/syntax.js'
import { type Bug, findPrimary, getPrimaryClassName } from '../report/bug.js'
import { toDescriptor, parseTypeNames } from '../report/descriptors.js'
import { isNumbered, splitAtNumbers, removeNumbers } from '../report/synthetic-names.js'
import { getOrCreate, lazy } from '../util/collections.js'
import { writeTagContent } from '../xml/escapes.js'

/** What a bug may name besides its class, each with the filter element that matches it. */
const DETAILS = [
  ['methods', 'Method'],
  ['fields', 'Field'],
  ['locals', 'Local'],
] as const
const signatures = new Map<string, ReturnType<typeof getSignature>>()
const UNSAFE = /^~|[&\p{C}\u2028\u2029]/u

/** Writes the narrowest `<Match>` that hides a bug, given all the bugs that the rule must not also hide. */
export function createSnippetWriter(findings: readonly { bug: Bug }[]): (bug: Bug) => string {
  const bugs = findings.map(({ bug }) => bug)
  const getMembersByRule = lazy(() => indexMembersByRule(bugs))
  const details = DETAILS.map(([key, element]) => ({
    key,
    element,
    familiesWithDetail: lazy(() => new Set(bugs.filter((bug) => bug[key].length > 0).map(getFamily))),
  }))

  return (bug) => {
    // A rule without the numbers is taken only if it hides no bug of another lambda or class.
    const stableClauses = listStableRules(bug).find(
      (rule) => getMembersByRule().get(bug.type + rule.join())?.size === 1,
    )
    const clauses = stableClauses ?? writeClauses(bug, writeExactName)

    // A rule for a bug on a class would also hide the same pattern in that class's methods.
    for (const { key, element, familiesWithDetail } of details) {
      if (bug[key].length === 0 && familiesWithDetail().has(getFamily(bug))) {
        clauses.push(`<Not>${writeTag(element, { name: '~.*' })}</Not>`)
      }
    }
    return `<Match>\n  ${writeTag('Bug', { pattern: bug.type })}\n  ${clauses.join('\n  ')}\n</Match>`
  }
}

/** Bugs are one family if they have the same pattern, and the same class apart from numbers, as in `Cart$1`. */
function getFamily(bug: Bug): string {
  return `${bug.type} ${removeNumbers(getPrimaryClassName(bug))}`
}

/** For each pattern and rule without numbers, the members that the rule would match. */
function indexMembersByRule(bugs: readonly Bug[]): Map<string, Set<string>> {
  const index = new Map<string, Set<string>>()
  for (const bug of bugs) {
    for (const rule of listStableRules(bug)) {
      getOrCreate(index, bug.type + rule.join(), () => new Set()).add(
        writeClauses(bug, writeExactName).join(),
      )
    }
  }
  return index
}

/** Rules that still match after javac renumbers a lambda or an anonymous class, the simplest first. */
function listStableRules(bug: Bug): string[][] {
  const names = [getPrimaryClassName(bug), findPrimary(bug.methods)?.name, findPrimary(bug.fields)?.name]
  if (!names.some((name) => isNumbered(name ?? ''))) return []

  const clauses = writeClauses(bug, writeStableName)
  const calledMethod = bug.methods.find(({ role }) => role === 'METHOD_CALLED')
  if (!calledMethod) return [clauses]
  return [
    clauses,
    [...clauses, writeTag('Method', { name: writeStableName(calledMethod.name), role: calledMethod.role })],
  ]
}

function writeClauses(bug: Bug, writeName: (name: string) => string): string[] {
  const method = findPrimary(bug.methods)
  const field = findPrimary(bug.fields)
  const [local] = bug.locals

  const clauses = [writeTag('Class', { name: writeName(getPrimaryClassName(bug)) })]
  if (method) {
    const namesSignature = writeName === writeExactName || !isNumbered(method.signature)
    const signature = namesSignature && getOrCreate(signatures, method.signature, getSignature)
    clauses.push(writeTag('Method', { name: writeName(method.name), ...signature }))
  }
  if (field) clauses.push(writeTag('Field', { name: writeName(field.name) }))
  if (local !== undefined) clauses.push(writeTag('Local', { name: writeExactName(local) }))
  return clauses
}

function writeTag(name: string, attributes: Record<string, string | undefined>): string {
  return `<${writeTagContent(name, attributes)}/>`
}

function escapeForRegex(text: string): string {
  return text.replace(/[^\p{L}\d_]/gu, (char) =>
    char === '.' || char === '$' ? `\\${char}` : toHexEscape(char),
  )
}

/** A name that would read as a regex, or that XML would not carry unchanged, becomes a regex for itself. */
function writeExactName(name: string): string {
  return UNSAFE.test(name) ? `~${escapeForRegex(name)}` : name
}

/** A name as a filter spells it, with any number allowed where the compiler made one up: `~Cart\$\d+`. */
export function writeStableName(name: string): string {
  return isNumbered(name) ? `~${splitAtNumbers(name).map(escapeForRegex).join('\\d+')}` : writeExactName(name)
}

/** Nothing when a filter cannot spell the signature, as with a space in a class name. */
function getSignature(signature: string): { params?: string; returns?: string } {
  const types = parseTypeNames(signature)
  const returns = types.pop() ?? ''
  const params = types.join(', ')
  const readBack = `(${parseParameterList(params).map(toDescriptor).join('')})${toDescriptor(returns)}`
  return readBack === signature && !UNSAFE.test(signature) ? { params, returns } : {}
}
