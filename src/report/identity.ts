import { type Bug, type Member, getPrimaryClassName } from './bug.js'

/** Mentions that follow from code elsewhere. SpotBugs leaves them out of its instance hash too. */
const INCIDENTAL_ROLES = new Set([
  'CLASS_SUBCLASS',
  'METHOD_DANGEROUS_TARGET',
  'METHOD_DANGEROUS_TARGET_ACTUAL_GUARANTEED_NULL',
  'METHOD_SAFE_TARGET',
  'METHOD_EQUALS_USED',
  'METHOD_COMPUTED_IN',
])

export function isSignificant({ role }: Member): boolean {
  return !INCIDENTAL_ROLES.has(role ?? '')
}

export function keepSignificant(members: readonly Member[]): Member[] {
  return members.filter(isSignificant)
}

/** An xdocs report gives no more of a bug than its pattern and class. */
export function isFromXdocs({ report, baselineAttributes }: Bug): boolean {
  return report.format === 'xdocs' || baselineAttributes?.xdocs === 'true'
}

export function getXdocsIdentity(bug: Bug): string {
  return `${bug.type}\n${getPrimaryClassName(bug)}`
}

/** What the bug is and all that it mentions, without lines or messages. SARIF fingerprints are made from it. */
export function getIdentity(bug: Bug, locals: readonly string[] = bug.locals): string {
  return [
    bug.type,
    ...keepSignificant(bug.classes).map(({ className }) => className),
    ...keepSignificant(bug.methods).map(
      ({ className, name, signature }) => `${className}.${name}${signature}`,
    ),
    ...bug.fields.map(({ className, name }) => `${className}.${name}`),
    ...bug.types.map(({ descriptor }) => descriptor),
    ...locals,
    ...bug.values,
  ].join('\n')
}

/** These patterns are about a whole method, however many of its statements show the problem. */
export function isAboutWholeMethod(type: string): boolean {
  return /^(?:CT_CONSTRUCTOR_THROW|THROWS_METHOD_THROWS_\w+)$/.test(type)
}
