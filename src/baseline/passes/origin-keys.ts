import { NO_NAME } from '../../report/synthetic-names.js'
import { type Declaration, listWithEnclosing } from '../../sources/declaration.js'
import { holdsLine, getInnerName } from '../../sources/outline.js'
import { getStem } from '../../workspace/paths.js'
import type { CodeFacts } from '../code-facts.js'
import type { StoredName } from '../code-signature.js'
import type { Entry } from '../entry.js'
import { fingerprintText, fingerprintWords } from '../fingerprint.js'
import type { StatementOrigin } from '../origins.js'
import type { EntrySlot } from '../pairing.js'

const describeLine = (line: number | undefined): string => `line ${line ?? 'unknown'}`

/** The key of a slot: its pattern, its class, and its fingerprint or else its line. */
export function createOriginKey({ entry, knownOccurrence: { fingerprint, line } }: EntrySlot): string {
  const { packageName, outer } = entry.getSignature()
  return [entry.type, packageName, outer, fingerprint?.text ?? describeLine(line)].join('\n')
}

/** The keys of the slots that may have been made from a statement of the base. */
export function listOriginKeys(
  type: string,
  { file, statement }: StatementOrigin,
  toStoredName: StoredName,
): string[] {
  const outline = file.getOldOutline()
  const topLevel = outline.file.children.find(
    (declaration) => declaration.kind === 'class' && holdsLine(declaration, statement.lines[0]),
  )
  const className = [outline.packageName, topLevel?.name ?? `${getStem(file.oldPath)}Kt`].map(toStoredName)

  const places = [fingerprintWords(statement.words).text]
  for (const line of statement.lines) {
    places.push(fingerprintText(file.getOldLines()[line - 1] ?? '').text, describeLine(line))
  }
  // A report has no line for a bug on a field or a class.
  if (outline.findHeadedBy(statement)) places.push(describeLine(undefined))
  return places.map((place) => [type, ...className, place].join('\n'))
}

/** Whether the statement was in the member that an entry names. A member that the source does not declare may have held it. */
export function wasInMemberOf(entry: Entry, { file, statement }: StatementOrigin, facts: CodeFacts): boolean {
  const { method, parameters, within, inner } = entry.getSignature()
  const { toStoredName } = facts
  const outline = file.getOldOutline()
  const enclosingDeclarations = listWithEnclosing(outline.findDeclarationAround(statement))
  const mayBeInside = (declarations: readonly Declaration[]): boolean =>
    declarations.length === 0 ||
    declarations.some((declaration) => enclosingDeclarations.includes(declaration))
  const mayBeInsideName = (name: string): boolean =>
    name === NO_NAME || mayBeInside(facts.findDeclarations(outline, name))

  const owner = enclosingDeclarations.find(({ kind }) => kind === 'class')
  if (outline.isJava && owner && toStoredName(getInnerName(owner)) !== inner) return false
  if (!mayBeInsideName(within)) return false

  const sameParameters = facts
    .findDeclarations(outline, method)
    .filter(
      (overload) => overload.kind === 'method' && toStoredName(overload.parameters.join()) === parameters,
    )
  if (parameters.length > 0 && !mayBeInside(sameParameters)) return false
  if (!facts.isInitializer(method)) return mayBeInsideName(method)

  // A constructor also runs the initializers of fields, so it may hold any code outside the other methods.
  return (
    inner !== NO_NAME ||
    !enclosingDeclarations.some(({ kind, name }) => kind === 'method' && !name.startsWith('<'))
  )
}
