import { loadFaults } from '../../../filter/load-faults.js'
import type { Note, Subject } from '../subject.js'

export function unloadable({ filter }: Subject): Iterable<Note> {
  return loadFaults(filter.source)
}
