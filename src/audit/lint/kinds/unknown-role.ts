import type { LeafClause } from '../../../filter/clause.js'
import { findClosestWord } from '../../../util/text.js'

const ROLES: Record<string, string[]> = {
  class: [
    'DEFAULT',
    'SUBCLASS',
    'SUPERCLASS',
    'ANONYMOUS',
    'EXCEPTION',
    'REFTYPE',
    'ANNOTATION',
    'IMPLEMENTED_INTERFACE',
  ],
  method: [
    'DEFAULT',
    'CALLED',
    'CONSTRUCTOR',
    'OVERRIDDEN',
    'RETURN_VALUE_OF',
    'EQUALS_USED',
    'DANGEROUS_TARGET',
  ],
  field: ['DEFAULT', 'STORED', 'VALUE_OF', 'INVOKED_ON', 'ARGUMENT', 'DID_YOU_MEAN'],
  type: ['DEFAULT', 'EXPECTED', 'FOUND', 'CLOSEIT', 'UNHASHABLE'],
}

/**
 * A role that nothing in a report has. Plugins add roles, so only a near miss, a role of another element or a role
 * that is not in capitals is a mistake.
 */
export function findRoleMistake(clause: LeafClause): string | undefined {
  const role = 'role' in clause ? clause.role : undefined
  const prefix = `${clause.kind.toUpperCase()}_`
  const usualRoles = (ROLES[clause.kind] ?? []).map((name) => prefix + name)
  if (role === undefined || usualRoles.includes(role)) return undefined
  const guess = findClosestWord(role, usualRoles) ?? findClosestWord(prefix + role, usualRoles)
  const isForeign =
    /^(?:CLASS|METHOD|FIELD|TYPE|SOURCE_LINE|LOCAL_VARIABLE)_/.test(role) && !role.startsWith(prefix)
  if (!guess && !isForeign && /^[A-Z\d_]+$/.test(role)) return undefined
  const effect =
    clause.kind === 'class' || clause.kind === 'type'
      ? `it looks at the primary ${clause.kind} instead`
      : 'it never matches'
  return `No ${clause.kind} has the role "${role}", so ${effect}. ${guess ? `Did you mean ${guess}?` : 'Copy the role from the report.'}`
}
