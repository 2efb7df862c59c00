import type { LeafClause } from '../../../filter/clause.js'
import { STILL_PRESENT } from '../../../report/bug.js'

/** A number that no bug has. */
export function findRangeMistake(clause: LeafClause): string | undefined {
  if (!('value' in clause)) return undefined
  const { value, element } = clause
  if (clause.kind === 'confidence' && (value < 1 || value > 4)) {
    return `No bug has ${element.name.toLowerCase()} ${value}. Use 1 (high), 2 (medium) or 3 (low); the scale from 1 to 20 is <Rank>.`
  }
  if (clause.kind === 'rank' && value > 20) {
    return `No bug has rank ${value}. Ranks go from 1 (scariest) to 20.`
  }
  if (!('relation' in clause)) return undefined
  const least = clause.kind === 'firstVersion' ? 0 : STILL_PRESENT
  const isBelow = clause.relation === 'LT' ? value <= least : value < least && /^L?EQ$/.test(clause.relation)
  return isBelow
    ? `No bug has a version below ${least}, so this never matches. Correct value or relOp.`
    : undefined
}
