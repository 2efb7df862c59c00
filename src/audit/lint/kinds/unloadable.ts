import { listLoadFaults } from '../../../filter/load-faults.js'
import type { LintSubject, Note } from '../subject.js'

export function checkUnloadable({ filter }: LintSubject): Iterable<Note> {
  return listLoadFaults(filter.source)
}
