import type { Bug } from '../report/bug.js'
import { identity, isRough, roughIdentity } from '../report/identity.js'
import type { Baseline, Entry } from './entry.js'
import { pairNearest } from './nearest.js'
import type { Occurrence } from './occurrence.js'
import { hasPrint } from './print.js'
import { type OpenSlot, SAME_HASH } from './same-statement.js'

/** A pass that pairs equal keys. Undefined leaves an entry or bug out of it. */
export interface ExactPass {
  because: string
  ofEntry(entry: Entry): string | undefined
  ofBug(bug: Bug): string | undefined
  /** Whether one entry covers one bug, whatever repeats either has, as xdocs does not list those. */
  isWhole?: boolean
}

/** From the surest sign of being the same bug to the roughest, which only xdocs has to rely on. */
export function exactPasses(baseline: Baseline): ExactPass[] {
  const eitherSide = (
    because: string,
    needs: (bug: Bug) => boolean,
    keyOf: (bug: Bug) => string,
  ): ExactPass[] => [
    {
      because,
      ofEntry: ({ located }) => (located && needs(located.bug) ? keyOf(located.bug) : undefined),
      ofBug: keyOf,
    },
    {
      because,
      ofEntry: ({ located }) => located && keyOf(located.bug),
      ofBug: (bug) => (needs(bug) ? keyOf(bug) : undefined),
    },
  ]
  return [
    { because: SAME_HASH, ofEntry: ({ exactKey }) => exactKey, ofBug: (bug) => baseline.exactKeyOf(bug) },
    ...eitherSide(
      'one lacks a hash, and they name the same code',
      ({ hash }) => hash === undefined,
      identity,
    ),
    ...eitherSide('one is from xdocs, and they agree in pattern and class', isRough, roughIdentity).map(
      (pass) => ({ ...pass, isWhole: true }),
    ),
  ]
}

export function pairByPlace(slots: OpenSlot[], occurrences: Occurrence[]): [OpenSlot, Occurrence][] {
  slots.sort((a, b) => (a.slot.line ?? 0) - (b.slot.line ?? 0))
  occurrences.sort((a, b) => (a.position.line ?? 0) - (b.position.line ?? 0))
  return pairNearest(slots, occurrences, distance)
}

/** Measured from the nearer end of the method, so that code added above or below makes no difference. */
function distance({ slot }: OpenSlot, occurrence: Occurrence): number {
  if (slot.print) {
    return hasPrint(occurrence.prints, slot, 'text') ? 0 : hasPrint(occurrence.prints, slot, 'shape') ? 1 : 2
  }
  // What the diff shows is nearer than any position, which new code may have taken.
  if (occurrence.oldLines?.some(({ line }) => line === slot.line)) return -1
  const apart = (key: keyof Occurrence['position']): number =>
    Math.abs((slot[key] ?? NaN) - (occurrence.position[key] ?? NaN))
  const inMethod = Math.min(apart('fromStart'), apart('fromEnd')) + apart('fromStart') / 1e3
  const inFile = apart('line') || 0
  return (Number.isNaN(inMethod) ? inFile : inMethod) + (apart('offset') || 0) / 1e6 + inFile / 1e9
}
