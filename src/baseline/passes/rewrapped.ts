import { identity } from '../../report/identity.js'
import { groupBy } from '../../util/collections.js'
import type { KnownOccurrence } from '../entry.js'
import { fingerprintOfWords, hasFingerprint } from '../fingerprint.js'
import type { Occurrence } from '../occurrence.js'
import type { Pairing } from '../pairing.js'

/** Whether a covered occurrence's statement is still the one that the entry was made from. */
type IsSameStatement = (occurrence: Occurrence, knownOccurrence: KnownOccurrence) => boolean

export const isKeptByDiff: IsSameStatement = ({ origins }) =>
  origins[0]?.how === 'moved' || origins.every(({ how }) => how !== 'edited')

export const hasSameFingerprint: IsSameStatement = ({ statements }, knownOccurrence) =>
  hasFingerprint(
    statements.map(({ words }) => fingerprintOfWords(words)),
    knownOccurrence,
    'text',
  )

/** SpotBugs counts a bug once for each line. So wrapping a statement can add repeats, which the same entry covers. */
export function coverRewrapped(
  occurrences: readonly Occurrence[],
  isSame: IsSameStatement,
  pairing: Pairing,
): void {
  const fileAndPattern = ({ path, bug }: Occurrence): string => [path, bug.type].join()
  const withUncovered = new Set(pairing.keepUncovered(occurrences).map(fileAndPattern))
  const concerned = occurrences.filter(
    (occurrence) => withUncovered.has(fileAndPattern(occurrence)) && occurrence.statements.length > 0,
  )
  const byStatement = groupBy(concerned, ({ located, statements }) =>
    [located.module, located.source.path, identity(located.bug), statements[0]?.from].join('\n'),
  )

  for (const repeats of byStatement.values()) {
    const known = repeats.find((occurrence) => {
      const knownOccurrence = pairing.knownOccurrencesTaken.get(occurrence)
      return knownOccurrence !== undefined && isSame(occurrence, knownOccurrence)
    })
    const cover = known && pairing.covers.get(known)
    if (!cover) continue
    for (const repeat of pairing.keepUncovered(repeats)) {
      if (repeat.line !== known.line && repeat.statements.length === 1) pairing.covers.set(repeat, cover)
    }
  }
}
