import type { Bug } from '../../report/bug.js'
import { getIdentity, isFromXdocs, getXdocsIdentity } from '../../report/identity.js'
import { groupBy, uniqueBy } from '../../util/collections.js'
import { mentionsNumberedCode } from '../code-signature.js'
import type { Baseline, Entry } from '../entry.js'
import type { Occurrence } from '../occurrence.js'
import { type Allowance, SAME_HASH } from '../pairing.js'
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
    const allowancesByKey = groupBy(pairing.unused, ({ entry }) =>
      isInReach(entry) ? addModule(entry.module, kind.getEntryKey(entry)) : undefined,
    )
    allowancesByKey.delete(undefined)
    if (allowancesByKey.size === 0) continue

    const occurrencesByKey = groupBy(uncoveredOccurrences, ({ located }) =>
      addModule(baseline.toStoredName(located.module), kind.getBugKey(located.bug)),
    )
    const pairGroup = kind.coversRepeats ? pairWholeBugs : pairOccurrences
    for (const [key, group] of occurrencesByKey) {
      pairGroup(allowancesByKey.get(key) ?? [], group, kind.because, context)
    }
  }
}

function pairOccurrences(
  allowances: readonly Allowance[],
  occurrences: readonly Occurrence[],
  because: string,
  { pairing, facts }: MatchContext,
): void {
  for (const [allowance, occurrence] of pairByPosition(allowances, occurrences)) {
    const isOtherCode =
      mentionsNumberedCode(occurrence.bug) &&
      new PartComparison({ ...allowance, occurrence }, facts).isInOtherHost()
    if (!isOtherCode) pairing.pair(allowance, occurrence, because)
  }
}

function pairWholeBugs(
  allowances: readonly Allowance[],
  occurrences: readonly Occurrence[],
  because: string,
  context: MatchContext,
): void {
  const { pairing } = context
  const byEntry = groupBy(allowances, ({ entry }) => entry)
  const onePerEntry = uniqueBy(allowances, ({ entry }) => entry)
  const onePerBug = uniqueBy(occurrences, ({ located }) => located)
  for (const [allowance, { located }] of pairByPosition(onePerEntry, onePerBug)) {
    for (const usedAllowance of byEntry.get(allowance.entry) ?? []) pairing.unused.delete(usedAllowance)
    for (const occurrence of context.occurrencesByBug.get(located) ?? []) {
      pairing.pair(allowance, occurrence, because)
    }
  }
}
