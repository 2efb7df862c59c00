import { hasFingerprint } from '../fingerprint.js'
import type { Occurrence } from '../occurrence.js'
import type { EntrySlot } from '../pairing.js'
import type { Position } from '../position.js'

/** How far an occurrence is from where an entry was. A later figure only breaks a tie in the earlier ones. */
interface Distance {
  /** 0 where the diff or the fingerprint shows the same statement, which beats any position. */
  mismatch: number
  inMethod: number
  fromMethodStart: number
  inBytecode: number
  inFile: number
}

const ZERO: Distance = { mismatch: 0, inMethod: 0, fromMethodStart: 0, inBytecode: 0, inFile: 0 }
/** The table may have this many cells for each item, so that the work grows in proportion. */
const MAX_CELLS_PER_ITEM = 100

/** Pairs the slots and the occurrences that share a hash, where there are more of one than of the other. */
export function pairByPosition(
  slots: readonly EntrySlot[],
  occurrences: readonly Occurrence[],
): [EntrySlot, Occurrence][] {
  return pairNearest(
    slots.toSorted((a, b) => (a.knownOccurrence.line ?? 0) - (b.knownOccurrence.line ?? 0)),
    occurrences.toSorted((a, b) => (a.position.line ?? 0) - (b.position.line ?? 0)),
    measureDistance,
  )
}

function measureDistance({ knownOccurrence }: EntrySlot, occurrence: Occurrence): Distance {
  // A baseline file has fingerprints in place of lines.
  if (knownOccurrence.fingerprint) {
    if (hasFingerprint(occurrence.fingerprints, knownOccurrence, 'text')) return ZERO
    return { ...ZERO, mismatch: hasFingerprint(occurrence.fingerprints, knownOccurrence, 'shape') ? 1 : 2 }
  }
  if (occurrence.oldLines.some(({ line }) => line === knownOccurrence.line)) return ZERO

  const compare = (figure: keyof Position): number | undefined => {
    const [before, current] = [knownOccurrence[figure], occurrence.position[figure]]
    return before === undefined || current === undefined ? undefined : Math.abs(before - current)
  }
  const [fromStart, fromEnd] = [compare('fromStart'), compare('fromEnd')]
  const inFile = compare('line') ?? 0
  // Measured from the nearer end of the method, so that code added above or below makes no difference.
  const inMethod = fromStart === undefined || fromEnd === undefined ? inFile : Math.min(fromStart, fromEnd)
  return {
    mismatch: 1,
    inMethod,
    fromMethodStart: fromStart ?? 0,
    inBytecode: compare('offset') ?? 0,
    inFile,
  }
}

function add(a: Distance, b: Distance): Distance {
  return {
    mismatch: a.mismatch + b.mismatch,
    inMethod: a.inMethod + b.inMethod,
    fromMethodStart: a.fromMethodStart + b.fromMethodStart,
    inBytecode: a.inBytecode + b.inBytecode,
    inFile: a.inFile + b.inFile,
  }
}

function isShorter(a: Distance, b: Distance): boolean {
  const difference =
    a.mismatch - b.mismatch ||
    a.inMethod - b.inMethod ||
    a.fromMethodStart - b.fromMethodStart ||
    a.inBytecode - b.inBytecode ||
    a.inFile - b.inFile
  return difference < 0
}

/**
 * Pairs each item of the shorter list with one of the longer, keeping their order, at the least total distance.
 * Edits move code but seldom reorder it, so this holds up where picking the nearest one by one would not.
 */
function pairNearest<A, B>(
  left: readonly A[],
  right: readonly B[],
  measure: (a: A, b: B) => Distance,
): [A, B][] {
  if (left.length > right.length) {
    return pairNearest(right, left, (b, a) => measure(a, b)).map(([b, a]) => [a, b])
  }

  // Item i pairs with item i + skip, where skip never falls from one item to the next.
  const skipCount = right.length - left.length + 1
  const pairAt = (index: number, skip: number): [A, B] => [left[index] as A, right[index + skip] as B]
  if (skipCount === 1 || left.length * skipCount > MAX_CELLS_PER_ITEM * right.length) {
    return left.map((_item, index) => pairAt(index, 0))
  }

  const bestTotals = new Array<Distance>(skipCount).fill(ZERO)
  const isImprovement = new Uint8Array(left.length * skipCount)
  for (let index = 0; index < left.length; index++) {
    let bestTotal: Distance | undefined
    for (let skip = 0; skip < skipCount; skip++) {
      const total = add(bestTotals[skip] ?? ZERO, measure(...pairAt(index, skip)))
      if (!bestTotal || isShorter(total, bestTotal)) {
        bestTotal = total
        isImprovement[index * skipCount + skip] = 1
      }
      bestTotals[skip] = bestTotal
    }
  }

  const pairs: [A, B][] = []
  for (let index = left.length - 1, skip = skipCount - 1; index >= 0; index--) {
    while (!isImprovement[index * skipCount + skip]) skip--
    pairs.push(pairAt(index, skip))
  }
  return pairs
}
