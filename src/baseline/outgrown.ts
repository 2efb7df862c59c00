import type { ChangeView } from '../change/change-view.js'
import { Scope } from '../change/scope.js'
import type { Locator } from '../sources/locate.js'
import { lazy } from '../util/collections.js'
import type { Entry, KnownOccurrence } from './entry.js'
import { fingerprintText, fingerprintWords, hasFingerprint } from './fingerprint.js'
import type { Occurrence } from './occurrence.js'

/** Why an entry does not cover the occurrence that it was paired with. Undefined if the entry does. */
export type CoverCheck = (occurrence: Occurrence, entry: Entry, known: KnownOccurrence) => string | undefined

/**
 * A baseline file can be much older than the base commit, so an entry may name a bug that the change brings.
 * `isOnBase` is false for an entry that the change itself adds, to accept the bug as it is now.
 */
export function createCoverCheck(
  view: ChangeView,
  isOnBase: (entry: Entry) => boolean,
  locator: Locator,
): CoverCheck {
  const changedLines = new Scope('changed-lines', [view], locator)
  const listRemovedFingerprints = lazy(() => {
    const fingerprints = view
      .listEditedSources()
      .flatMap((file) =>
        [...file.diffStatements().removed].flatMap(({ words, lines }) => [
          fingerprintWords(words),
          ...lines.map((line) => fingerprintText(file.getOldLines()[line - 1] ?? '')),
        ]),
      )
    return new Set(fingerprints.map(({ text }) => text))
  })

  const isWorse = ({ located, bug }: Occurrence, entry: Entry): boolean => {
    const isSurer = (bug.priority ?? Infinity) < (entry.priority ?? 0)
    // A taint analysis lists the callers whose input reaches the bug, so one more of those is one more way in.
    const mayHaveNewSource =
      bug.category === 'SECURITY' && bug.lines.length > 1 && entry.located?.bug.hash !== bug.hash
    if (!isSurer && !mayHaveNewSource) return false
    const reason = changedLines.findReason(located)
    return reason?.kind === 'near' || (isSurer && reason?.kind === 'changed')
  }

  const isBack = (occurrence: Occurrence, known: KnownOccurrence): boolean => {
    const { editedFile } = occurrence
    if (!editedFile || view.diff.incomplete !== undefined) return false
    // Asking for the statements parses the file, so only edited files get this far.
    const { statements } = occurrence
    if (statements.length === 0) return false
    if (occurrence.origins.some(({ how }) => how !== 'edited') || occurrence.hasRemovedTwin) return false
    if (!known.fingerprint || listRemovedFingerprints().has(known.fingerprint.text)) return false
    // The change writes the very statement that was accepted, or writes one where the base had none.
    if (hasFingerprint(occurrence.fingerprints, known, 'text')) return true
    const member = editedFile.getOutline().findMemberAround(occurrence.line)
    const wasThereBefore = member !== undefined && editedFile.findOldDeclaration(member) !== undefined
    return (
      wasThereBefore &&
      statements.every((each) => editedFile.diffStatements().findReplacements(each).length === 0)
    )
  }

  return (occurrence, entry, known) => {
    if (isWorse(occurrence, entry) && isOnBase(entry)) {
      return 'The baseline accepted a milder form of this bug, and this change makes it worse.'
    }
    if (isBack(occurrence, known) && isOnBase(entry)) {
      return 'This bug had been fixed, and this change brings it back. Its old baseline entry no longer covers it.'
    }
    return undefined
  }
}
