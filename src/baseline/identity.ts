import { type Bug, type Member, primary, primaryClassName } from '../report/bug.js'

/** Mentions that follow from code elsewhere. SpotBugs leaves them out of its instance hash too. */
const INCIDENTAL_ROLES = new Set([
  'CLASS_SUBCLASS',
  'METHOD_DANGEROUS_TARGET',
  'METHOD_DANGEROUS_TARGET_ACTUAL_GUARANTEED_NULL',
  'METHOD_SAFE_TARGET',
  'METHOD_EQUALS_USED',
  'METHOD_COMPUTED_IN',
])

/** All that an xdocs report knows of a bug, apart from its line. */
export function roughIdentity(bug: Bug): string {
  return `${bug.type}\n${primaryClassName(bug)}`
}

/** The method and field that a bug is about. It stays the same between build variants. */
export function memberIdentity(bug: Bug): string {
  const method = primary(bug.methods)
  return `${method?.name ?? ''}${method?.signature ?? ''}\n${primary(bug.fields)?.name ?? ''}`
}

/** What the bug is and all that it mentions, without line numbers or messages. */
export function identity(bug: Bug): string {
  const significant = (members: readonly Member[]): Member[] =>
    members.filter(({ role }) => !INCIDENTAL_ROLES.has(role ?? ''))
  return [
    bug.type,
    ...significant(bug.classes).map(({ className }) => className),
    ...significant(bug.methods).map(({ className, name, signature }) => `${className}.${name}${signature}`),
    ...bug.fields.map(({ className, name }) => `${className}.${name}`),
    ...bug.types.map(({ descriptor }) => descriptor),
    ...bug.locals,
    ...bug.values,
  ].join('\n')
}
