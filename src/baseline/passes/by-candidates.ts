import { groupBy, uniqueBy } from '../../util/collections.js'
import type { Occurrence } from '../occurrence.js'
import { type EntrySlot, type Pairing, SAME_HASH } from '../pairing.js'

export interface PairCandidate {
  slot: EntrySlot
  because: string
}

/** Lists the slots that may cover an occurrence, the best first. */
type FindCandidates = (occurrence: Occurrence) => PairCandidate[]

/** Gives each occurrence its best candidate that is still unused. */
export function pairBestCandidates(
  occurrences: readonly Occurrence[],
  findCandidates: FindCandidates,
  pairing: Pairing,
): void {
  const claims = pairing
    .keepUncovered(occurrences)
    .map((occurrence) => ({ occurrence, candidates: findCandidates(occurrence) }))

  // Equal hashes are paired first, so that no bug takes the entry that another bug has by its hash.
  for (const needsSameHash of [true, false]) {
    for (const { occurrence, candidates } of claims) {
      if (pairing.covers.has(occurrence)) continue
      const bestCandidate = candidates.find(
        ({ slot, because }) => pairing.unused.has(slot) && (because === SAME_HASH || !needsSameHash),
      )
      if (bestCandidate) pairing.pair(bestCandidate.slot, occurrence, bestCandidate.because)
    }
  }
}

/** Pairs nothing where more statements claim an entry than it allows, because any of them could be the new bug. */
export function pairUncontested(
  occurrences: readonly Occurrence[],
  findCandidates: FindCandidates,
  pairing: Pairing,
): void {
  const listUnused = (occurrence: Occurrence): EntrySlot[] =>
    findCandidates(occurrence)
      .map(({ slot }) => slot)
      .filter((slot) => pairing.unused.has(slot))

  const byFirstChoice = groupBy(pairing.keepUncovered(occurrences), (occurrence) => listUnused(occurrence)[0])
  for (const rivals of byFirstChoice.values()) {
    const onePerStatement = uniqueBy(rivals, ({ statements }) => statements[0]?.from)
    const availableSlots = new Set(listUnused(rivals[0]))
    if (onePerStatement.length <= availableSlots.size) {
      pairBestCandidates(onePerStatement, findCandidates, pairing)
    }
  }
}
