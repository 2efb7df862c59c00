import { loadFaults } from '../../../filter/load-faults.js'
import type { Note, LintSubject } from '../subject.js'

export function unloadable({ filter }: LintSubject): Iterable<Note> {
  return loadFaults(filter.source)
}
