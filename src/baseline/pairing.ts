import { isAboutWholeMethod } from '../report/identity.js'
import type { Baseline, Entry, KnownOccurrence } from './entry.js'
import type { Occurrence } from './occurrence.js'

/** Room for one occurrence in a baseline entry. An entry for a bug that repeats three times has three slots. */
export interface EntrySlot {
  entry: Entry
  knownOccurrence: KnownOccurrence
}

/** A slot, and an occurrence that may be the same bug. */
export interface Pair extends EntrySlot {
  occurrence: Occurrence
}

/** The entry that covers a bug, and why the two are taken for the same bug. */
export interface Cover {
  entry: Entry
  because: string
}

export const SAME_HASH = 'it has the same instance hash'

/** A pattern about a whole method counts once, however many of the method's statements show it. */
export function limitRepeats<T>(type: string, occurrences: readonly T[]): readonly T[] {
  return isAboutWholeMethod(type) ? occurrences.slice(0, 1) : occurrences
}

/** Which slot covers which occurrence so far. Each slot is used at most once. */
export class Pairing {
  readonly unused: Set<EntrySlot>
  readonly covers = new Map<Occurrence, Cover>()
  readonly knownOccurrencesTaken = new Map<Occurrence, KnownOccurrence>()
  /** The occurrences that had too many similar entries to be compared with all of them. */
  readonly crowded = new Set<Occurrence>()

  constructor({ entries }: Baseline) {
    this.unused = new Set(
      entries.flatMap((entry) =>
        limitRepeats(entry.type, entry.knownOccurrences).map((knownOccurrence) => ({
          entry,
          knownOccurrence,
        })),
      ),
    )
  }

  keepUncovered(occurrences: readonly Occurrence[]): Occurrence[] {
    return occurrences.filter((occurrence) => !this.covers.has(occurrence))
  }

  pair(slot: EntrySlot, occurrence: Occurrence, because: string): void {
    this.unused.delete(slot)
    this.knownOccurrencesTaken.set(occurrence, slot.knownOccurrence)
    this.covers.set(occurrence, { entry: slot.entry, because })
  }
}
