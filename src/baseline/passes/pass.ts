import type { ModuleBug } from '../../sources/locate.js'
import type { Baseline } from '../entry.js'
import type { Occurrence } from '../occurrence.js'
import type { Pairing } from '../pairing.js'
import type { Renames } from './renames.js'
import type { SameStatement } from './same-statement.js'

export interface MatchContext {
  baseline: Baseline
  pairing: Pairing
  occurrencesOf(bug: ModuleBug): readonly Occurrence[]
  sameStatement: SameStatement
  renames: Renames
}

/** One way to recognise an old bug. A pass pairs some of the occurrences that are still uncovered. */
export interface MatchPass {
  name: string
  run(occurrences: readonly Occurrence[], context: MatchContext): void
}
