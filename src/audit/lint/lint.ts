import type { Clause, Filter } from '../../filter/clause.js'
import { logicNotes } from './logic.js'
import type { Note } from './note.js'
import { structureNotes } from './structure.js'
import { valueNotes } from './values.js'

export interface LintNote extends Note {
  file: string
}

/** Finds what SpotBugs accepts in a filter but reads otherwise than its author meant. */
export function lintFilter(filter: Filter): LintNote[] {
  // A rule that SpotBugs drops comes back once the cause is mended, so its mistakes are told too.
  const clauses: Clause[] = [
    ...filter.rules.filter((rule) => !rule.disabled).map((rule) => rule.clause),
    ...filter.dropped
      .map(({ clause }) => clause)
      .filter((clause) => 'children' in clause && clause.element.attributes.disabled !== 'true'),
  ]
  const notes = [
    ...structureNotes(filter),
    ...clauses.flatMap((clause) => [...valueNotes(clause), ...logicNotes(clause, filter.mode)]),
  ]
  return notes.sort((a, b) => a.line - b.line).map((note) => ({ ...note, file: filter.file }))
}
