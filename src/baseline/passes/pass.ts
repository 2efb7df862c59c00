import type { ModuleBug } from '../../sources/locate.js'
import type { CodeFacts } from '../code-facts.js'
import type { Occurrence } from '../occurrence.js'
import type { Pairing } from '../pairing.js'
import type { Renames } from './renames.js'
import type { SameStatement } from './same-statement.js'

export interface MatchContext {
  facts: CodeFacts
  pairing: Pairing
  occurrencesByBug: ReadonlyMap<ModuleBug, readonly Occurrence[]>
  sameStatement: SameStatement
  renames: Renames
}

/** One way to recognise an old bug. A pass pairs some of the occurrences that are still uncovered. */
export interface MatchPass {
  name: string
  run(occurrences: readonly Occurrence[], context: MatchContext): void
}
