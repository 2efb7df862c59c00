import type { ReviewNote } from '../audit/review-notes.js'
import type { Place } from '../sources/bug-lines.js'
import type { Folder } from '../workspace/folder.js'
import type { RepositoryPath } from '../workspace/paths.js'
import { type HeadFiles, toHeadPlace } from './head-files.js'
import type { Scoping } from './scoping.js'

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
  scoping: Scoping,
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
    return place && (ALWAYS_SHOWN.has(topic) || scoping.mayTouch(place.path)) ? place : undefined
  }
  return notes
    .filter(({ topic }) => modes[topic] !== 'summary')
    .map((note) => ({
      ...note,
      isViolation: modes[note.topic] === 'error' || (rules.requireJustification && note.lacksReason === true),
      shownAt: findPlace(note),
    }))
}
