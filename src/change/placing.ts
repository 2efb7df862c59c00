// Where a bug or a note is annotated.
import type { ReviewNote } from '../audit/review-notes.js'
import { UNKNOWN } from '../report/bug.js'
import { chooseAnnotationLine, isInlinedLine, type Place } from '../sources/bug-lines.js'
import type { Located } from '../sources/locate.js'
import type { Folder } from '../workspace/folder.js'
import type { RepositoryPath } from '../workspace/paths.js'
import type { Reason } from './causes.js'
import type { Diffs } from './diffs.js'
import { explainMissingLine, type HeadFiles, toHeadPlace } from './head-files.js'
import type { Scope } from './scope.js'

/** `at` is the line to annotate in the analysed code, and `shownAt` the same line in the commit of the check run. */
export type AnnotationPlace =
  { at: Place; shownAt: Place } | { at: Place | undefined; shownAt: undefined; unplaced: string }

/** Chooses the line that changed, or else an occurrence that is new, or else the bug's usual line. */
export function placeAnnotation(
  { bug, source }: Located,
  reason: Reason,
  newLines: readonly number[],
  { code, shownFiles }: Diffs,
): AnnotationPlace {
  let { at } = reason
  if (!at) {
    if (source.path === undefined) return { at, shownAt: undefined, unplaced: source.why }
    const { path, via } = source
    const newLine = newLines.find(
      (line) => via === 'direct' && line !== UNKNOWN && !isInlinedLine(line, bug, path, code),
    )
    at = { path, line: newLine ?? chooseAnnotationLine(bug, source, code) }
  }
  const shownAt = toHeadPlace(at, shownFiles)
  return shownAt ? { at, shownAt } : { at, shownAt, unplaced: explainMissingLine(at.path, shownFiles) }
}

export interface PlacedNote extends ReviewNote {
  /** Whether this note fails the gate, unless `fail-on-violation` is false. */
  isViolation: boolean
  /** Where to annotate the note. Undefined when the note belongs in the summary alone. */
  shownAt: Place | undefined
}

interface NoteRules {
  filterProblems: string
  unusedRules: string
  requireJustification: boolean
  ifWeakened: string
  ifExpired: string
  ifFixed: string
}

/** These concern a change even where it does not touch their files. */
const ALWAYS_SHOWN = new Set(['weakened', 'expired', 'fixed'])

/** A change is shown only the notes on files that it touches, or may touch. */
export function placeNotes(
  notes: readonly ReviewNote[],
  rules: NoteRules,
  repository: Folder<RepositoryPath>,
  shownFiles: HeadFiles,
  scope: Scope,
): PlacedNote[] {
  const modes = {
    problem: rules.filterProblems,
    unused: rules.unusedRules,
    change: 'warn',
    annotation: 'warn',
    weakened: rules.ifWeakened === 'ignore' ? 'summary' : rules.ifWeakened,
    accepted: 'warn',
    hidden: 'warn',
    expired: rules.ifExpired === 'ignore' ? 'summary' : rules.ifExpired,
    fixed: rules.ifFixed,
    'unjustified-rule': rules.requireJustification ? 'error' : 'summary',
  }
  const findPlace = ({ isInline, file, line, topic }: ReviewNote): Place | undefined => {
    const path = repository.fromWorkspacePath(file)
    if (isInline || path === undefined) return undefined
    const place = toHeadPlace({ path, line }, shownFiles)
    return place && (ALWAYS_SHOWN.has(topic) || scope.mayTouch(place.path)) ? place : undefined
  }
  return notes
    .filter(({ topic }) => modes[topic] !== 'summary')
    .map((note) => ({
      ...note,
      isViolation: modes[note.topic] === 'error' || (rules.requireJustification && note.lacksReason === true),
      shownAt: findPlace(note),
    }))
}
