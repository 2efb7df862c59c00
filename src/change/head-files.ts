import type { Place } from '../sources/bug-lines.js'
import type { RepositoryPath } from '../workspace/paths.js'
import { type Edit, toOldLine } from './edits.js'

/** The files that differ between the analysed code, which may be a merge commit, and the head commit. */
export type HeadFiles = ReadonlyMap<RepositoryPath, HeadFile>

export type HeadFile = DifferingFile | 'absent' | 'unknown'

export interface DifferingFile {
  /** In the head commit. */
  path: RepositoryPath
  /** These lead from the head's text to the analysed text. */
  edits: readonly Edit[]
  /** Set for a file that the build rewrote, for example with a formatter. `edits` is then empty. */
  committed?: {
    lines: readonly string[]
    /** The head's line for each analysed line that has one. */
    lineNumbers: ReadonlyMap<number, number>
  }
}

/** Undefined when the head commit does not have that line of the analysed code. */
export function toHeadPlace(place: Place, headFiles: HeadFiles): Place | undefined {
  const file = headFiles.get(place.path)
  if (file === undefined || file === 'unknown') return place
  if (file === 'absent') return undefined
  const line = file.committed ? file.committed.lineNumbers.get(place.line) : toOldLine(file.edits, place.line)
  return line === undefined ? undefined : { path: file.path, line }
}

export function explainMissingLine(path: RepositoryPath, headFiles: HeadFiles): string {
  const file = headFiles.get(path)
  if (typeof file === 'object' && file.committed) {
    return 'the build rewrote its file, and the commit has no matching line'
  }
  return 'its line comes from the base branch and is not in the head commit'
}
