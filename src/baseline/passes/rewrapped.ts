import { getIdentity } from '../../report/identity.js'
import { groupBy } from '../../util/collections.js'
import type { KnownOccurrence } from '../entry.js'
import { fingerprintWords, hasFingerprint } from '../fingerprint.js'
import type { Occurrence } from '../occurrence.js'
import type { Pairing } from '../pairing.js'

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
