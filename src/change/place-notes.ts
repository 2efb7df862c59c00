import type { ReviewNote } from '../audit/review-notes.js'
import type { Place } from '../sources/marks.js'
import type { Repository } from '../workspace/repository.js'
import type { Diff } from './change.js'
import type { HeadView } from './head-view.js'

export interface PlacedNote extends ReviewNote {
  /** Whether this note fails the gate, unless `fail-on-violation` is false. */
  isViolation: boolean
  /** Where to annotate it. Undefined when it belongs in the summary alone. */
  shownAt: Place | undefined
}

/** A change is shown only the notes on files that it touches, or may touch. `diffs` is absent when all code counts. */
export function placeNotes(
  reviewNotes: readonly ReviewNote[],
  rules: { filterProblems: string; unusedRules: string; requireJustification: boolean },
  repository: Repository,
  head: HeadView,
  diffs: readonly Diff[] | undefined,
): PlacedNote[] {
  const modes = {
    problem: rules.filterProblems,
    unused: rules.unusedRules,
    change: 'warn',
    annotation: 'warn',
    'unjustified-rule': rules.requireJustification ? 'error' : 'summary',
  }
  return reviewNotes
    .filter(({ topic }) => modes[topic] !== 'summary')
    .map((reviewNote) => {
      const path = reviewNote.isInline ? undefined : repository.pathOf(reviewNote.file)
      const place = path === undefined ? undefined : head.shownAt({ path, line: reviewNote.line })
      const isShown =
        place &&
        (diffs?.some(({ incomplete, files }) => incomplete !== undefined || files.has(place.path)) ?? true)
      const isViolation =
        modes[reviewNote.topic] === 'error' || (rules.requireJustification && reviewNote.lacksReason === true)
      return { ...reviewNote, isViolation, shownAt: isShown ? place : undefined }
    })
}
