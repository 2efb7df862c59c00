import { isFromXdocs } from '../../report/identity.js'
import { append, groupBy, unique } from '../../util/collections.js'
import { getStem } from '../../workspace/paths.js'
import type { CodeSignature, StoredName } from '../code-signature.js'
import { isXdocsEntry } from '../entry.js'
import type { Occurrence } from '../occurrence.js'
import { type EntrySlot, type Pairing, SAME_HASH } from '../pairing.js'
import type { MatchContext } from './pass.js'
import type { Similarity } from './renames.js'

/** Bounds the work where thousands of bugs in one class differ from their entries. */
const MAX_CANDIDATES = 100

interface SimilarPair extends Similarity {
  slot: EntrySlot
  occurrence: Occurrence
}

/** Pairs bugs with entries that differ only by renames, those with the surest proof and the fewest edits first. */
export function pairRenamed(occurrences: readonly Occurrence[], context: MatchContext): void {
  const { facts, pairing, renames } = context
  const uncoveredOccurrences = pairing.keepUncovered(occurrences).filter(({ bug }) => !isFromXdocs(bug))
  if (uncoveredOccurrences.length === 0) return
  const index = indexSlots(new Set(uncoveredOccurrences.map(({ bug }) => bug.type)), context)

  const pairs: SimilarPair[] = []
  for (const occurrence of uncoveredOccurrences) {
    const candidates = lookUpCandidates(occurrence, index, facts.toStoredName)
    if (candidates.length === MAX_CANDIDATES) pairing.crowded.add(occurrence)
    for (const slot of candidates) {
      const similarity = renames.compare({ ...slot, occurrence })
      if (similarity) pairs.push({ slot, occurrence, ...similarity })
    }
  }

  pairs.sort(
    (a, b) =>
      Number(b.isSure) - Number(a.isSure) ||
      a.editCount - b.editCount ||
      Number(b.because === SAME_HASH) - Number(a.because === SAME_HASH),
  )
  const contestedSlots = new Set<EntrySlot>()
  for (const equallyGood of groupBy(pairs, ({ isSure, editCount }) => [isSure, editCount].join()).values()) {
    pairUnlessContested(equallyGood, contestedSlots, pairing)
  }
}

function pairUnlessContested(
  pairs: readonly SimilarPair[],
  contestedSlots: Set<EntrySlot>,
  pairing: Pairing,
): void {
  const isFree = ({ slot, occurrence }: SimilarPair): boolean =>
    pairing.unused.has(slot) && !pairing.covers.has(occurrence) && !contestedSlots.has(slot)

  // If two methods fit an entry equally well and no diff tells them apart, either could hold the new bug.
  const withoutDiff = pairs.filter((pair) => isFree(pair) && !pair.occurrence.isTraced)
  for (const [slot, rivals] of groupBy(withoutDiff, (pair) => pair.slot)) {
    const members = new Set(rivals.map(({ occurrence }) => describeMember(occurrence.codeSignature)))
    if (members.size > 1) contestedSlots.add(slot)
  }
  for (const pair of pairs) if (isFree(pair)) pairing.pair(pair.slot, pair.occurrence, pair.because)
}

function describeMember({ packageName, outer, inner, within, method, parameters }: CodeSignature): string {
  return [packageName, outer, inner, within, method, parameters].join('\n')
}

interface IndexKeys {
  sameMethod: string
  sameClass: string
  /** These two are for entries whose class is gone. */
  sameClassName: string
  sameMethodName: string
  /** Finds the entry on the bug's own line even in a class with more entries than are compared. */
  getPlaceKey(lineOrFingerprint: string | number | undefined): string
}

function createKeys(type: string, { fixed, packageName, outer, inner, method }: CodeSignature): IndexKeys {
  const sameClass = `${type}\n${fixed}\n${packageName}.${outer}`
  return {
    sameMethod: `${sameClass}\n${inner}#${method}`,
    sameClass,
    sameClassName: `${type}\n${fixed}\n${outer}`,
    sameMethodName: `${type}\n${fixed}\n#${method}`,
    getPlaceKey: (place) => `${sameClass}\n@${place ?? ''}`,
  }
}

function indexSlots(types: ReadonlySet<string>, { pairing, facts }: MatchContext): Map<string, EntrySlot[]> {
  const index = new Map<string, EntrySlot[]>()
  for (const slot of pairing.unused) {
    const { entry, knownOccurrence } = slot
    if (!types.has(entry.type) || isXdocsEntry(entry)) continue
    const keys = createKeys(entry.type, entry.getSignature())
    const filedUnder = [
      keys.sameMethod,
      keys.sameClass,
      keys.getPlaceKey(knownOccurrence.fingerprint?.text ?? knownOccurrence.line),
    ]
    if (!facts.hasClassOf(entry)) filedUnder.push(keys.sameClassName, keys.sameMethodName)
    for (const key of filedUnder) append(index, key, slot)
  }
  return index
}

/** The closest relatives come first. */
function lookUpCandidates(
  occurrence: Occurrence,
  index: ReadonlyMap<string, EntrySlot[]>,
  toStoredName: StoredName,
): EntrySlot[] {
  const { located, codeSignature, editedFile, fingerprints, oldLines } = occurrence
  const beforeFileRename = editedFile
    ? { ...codeSignature, outer: toStoredName(getStem(editedFile.oldPath)) }
    : codeSignature
  const places = [...fingerprints.map(({ text }) => text), ...oldLines.map(({ line }) => line)]
  const slots = [codeSignature, beforeFileRename]
    .map((version) => createKeys(located.bug.type, version))
    .flatMap((keys) => [
      keys.sameMethod,
      ...places.map((place) => keys.getPlaceKey(place)),
      keys.sameClass,
      keys.sameClassName,
      keys.sameMethodName,
    ])
    .flatMap((key) => index.get(key)?.slice(0, MAX_CANDIDATES) ?? [])
  return unique(slots).slice(0, MAX_CANDIDATES)
}
