import type { Bug } from '../../report/bug.js'
import { getIdentity, getXdocsIdentity, isFromXdocs } from '../../report/identity.js'
import { groupBy, uniqueBy } from '../../util/collections.js'
import { mentionsNumberedCode } from '../code-signature.js'
import type { Baseline, Entry, KnownOccurrence } from '../entry.js'
import { fingerprintWords, hasFingerprint } from '../fingerprint.js'
import type { Occurrence } from '../occurrence.js'
import { type EntrySlot, type Pairing, SAME_HASH } from '../pairing.js'
import { pairByPosition } from './nearest.js'
import { PartComparison } from './part-comparison.js'
import type { MatchContext } from './pass.js'

/** A key that an entry and a bug must share. Undefined leaves the entry or the bug out. */
interface KeyKind {
  because: string
  getEntryKey(entry: Entry): string | undefined
  getBugKey(bug: Bug): string | undefined
  /** True for xdocs, which does not list repeats, so that one entry covers a bug with all its repeats. */
  coversRepeats?: boolean
}

/** Which entries a bug may take: those of its module, those whose module is not known, or those of any other. */
type Reach = 'same module' | 'unknown module' | 'other module'

/** From the surest key to the roughest. */
function listKeyKinds(baseline: Baseline): KeyKind[] {
  // A weaker key is used only when the entry, or else the bug, lacks what the stronger key needs.
  const listFallbackKeys = (
    because: string,
    needsIt: (bug: Bug) => boolean,
    getKey: (bug: Bug) => string,
  ): KeyKind[] => [
    {
      because,
      getEntryKey: ({ located }) => (located && needsIt(located.bug) ? getKey(located.bug) : undefined),
      getBugKey: getKey,
    },
    {
      because,
      getEntryKey: ({ located }) => located && getKey(located.bug),
      getBugKey: (bug) => (needsIt(bug) ? getKey(bug) : undefined),
    },
  ]
  const lacksHash = ({ hash }: Bug): boolean => hash === undefined
  const forXdocs = listFallbackKeys(
    'pattern and class agree, and an xdocs report has nothing more to compare',
    isFromXdocs,
    getXdocsIdentity,
  )
  return [
    {
      because: SAME_HASH,
      getEntryKey: ({ exactKey }) => exactKey,
      getBugKey: (bug) => baseline.getExactKey(bug),
    },
    ...listFallbackKeys(
      'both name the same code, and one of them has no hash to compare',
      lacksHash,
      getIdentity,
    ),
    ...forXdocs.map((kind) => ({ ...kind, coversRepeats: true })),
  ]
}

/** Pairs bugs and entries that have the same instance hash, or the best substitute for it. */
export function pairByKey(occurrences: readonly Occurrence[], reach: Reach, context: MatchContext): void {
  const { facts, pairing } = context
  const { baseline } = facts
  const isInReach = (entry: Entry): boolean => {
    if (reach === 'other module') return !entry.isModuleSure || !facts.hasClassOf(entry)
    return (entry.module === undefined) === (reach === 'unknown module')
  }
  const addModule = (module: string | undefined, key: string | undefined): string | undefined =>
    reach === 'same module' && key !== undefined ? `${module ?? ''}\n${key}` : key

  for (const kind of listKeyKinds(baseline)) {
    const uncoveredOccurrences = pairing.keepUncovered(occurrences)
    if (uncoveredOccurrences.length === 0) return
    const slotsByKey = groupBy(pairing.unused, ({ entry }) =>
      isInReach(entry) ? addModule(entry.module, kind.getEntryKey(entry)) : undefined,
    )
    slotsByKey.delete(undefined)
    if (slotsByKey.size === 0) continue

    const occurrencesByKey = groupBy(uncoveredOccurrences, ({ located }) =>
      addModule(baseline.toStoredName(located.module), kind.getBugKey(located.bug)),
    )
    const pairGroup = kind.coversRepeats ? pairWholeBugs : pairOccurrences
    for (const [key, group] of occurrencesByKey) {
      pairGroup(slotsByKey.get(key) ?? [], group, kind.because, context)
    }
  }
}

/** An entry has no module if the baseline is a plain report, and its class is generated or outside the usual folders. */
export function pairByKeyInModule(occurrences: readonly Occurrence[], context: MatchContext): void {
  pairByKey(occurrences, 'same module', context)
  pairByKey(occurrences, 'unknown module', context)
}

function pairOccurrences(
  slots: readonly EntrySlot[],
  occurrences: readonly Occurrence[],
  because: string,
  { pairing, facts }: MatchContext,
): void {
  for (const [slot, occurrence] of pairByPosition(slots, occurrences)) {
    const isOtherCode =
      mentionsNumberedCode(occurrence.bug) &&
      new PartComparison({ ...slot, occurrence }, facts).isInOtherHost()
    if (!isOtherCode) pairing.pair(slot, occurrence, because)
  }
}

function pairWholeBugs(
  slots: readonly EntrySlot[],
  occurrences: readonly Occurrence[],
  because: string,
  context: MatchContext,
): void {
  const { pairing } = context
  const byEntry = groupBy(slots, ({ entry }) => entry)
  const onePerEntry = uniqueBy(slots, ({ entry }) => entry)
  const onePerBug = uniqueBy(occurrences, ({ located }) => located)
  for (const [slot, { located }] of pairByPosition(onePerEntry, onePerBug)) {
    for (const usedSlot of byEntry.get(slot.entry) ?? []) pairing.unused.delete(usedSlot)
    for (const occurrence of context.occurrencesByBug.get(located) ?? []) {
      pairing.pair(slot, occurrence, because)
    }
  }
}

/** Whether a covered occurrence's statement is still the one that the entry was made from. */
function isSameStatement(
  { editedFile, origins, statements }: Occurrence,
  knownOccurrence: KnownOccurrence,
): boolean {
  const isKeptByDiff = origins[0]?.how === 'moved' || origins.every(({ how }) => how !== 'edited')
  if (editedFile && isKeptByDiff) return true

  const fingerprints = statements.map(({ words }) => fingerprintWords(words))
  return hasFingerprint(fingerprints, knownOccurrence, 'text')
}

/** SpotBugs counts a bug once for each line. So wrapping a statement can add repeats, which the same entry covers. */
export function coverRewrapped(occurrences: readonly Occurrence[], pairing: Pairing): void {
  const getFileAndPattern = ({ path, bug }: Occurrence): string => [path, bug.type].join()
  const withUncovered = new Set(pairing.keepUncovered(occurrences).map(getFileAndPattern))
  const candidates = occurrences.filter(
    (occurrence) => withUncovered.has(getFileAndPattern(occurrence)) && occurrence.statements.length > 0,
  )
  const byStatement = groupBy(candidates, ({ located, statements }) =>
    [located.module, located.source.path, getIdentity(located.bug), statements[0]?.from].join('\n'),
  )

  for (const repeats of byStatement.values()) {
    const coveredRepeat = repeats.find((occurrence) => {
      const knownOccurrence = pairing.knownOccurrencesTaken.get(occurrence)
      return knownOccurrence !== undefined && isSameStatement(occurrence, knownOccurrence)
    })
    const cover = coveredRepeat && pairing.covers.get(coveredRepeat)
    if (!cover) continue
    for (const repeat of pairing.keepUncovered(repeats)) {
      if (repeat.line !== coveredRepeat.line && repeat.statements.length === 1) {
        pairing.covers.set(repeat, cover)
      }
    }
  }
}
