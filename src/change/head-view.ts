import type { Place } from '../sources/marks.js'
import type { HeadFile } from './change.js'
import { oldLineOf } from './edits.js'

/** Translates places in the analysed code, which may be a merge commit, to the head commit. */
export class HeadView {
  /** `files` holds the files that differ between the analysed code and the head commit. */
  constructor(
    private readonly files: ReadonlyMap<string, HeadFile> = new Map(),
    private readonly shownOnHead = true,
  ) {}

  file(path: string): HeadFile {
    return this.files.get(path) ?? { path, edits: [] }
  }

  explainMissingLine(path: string): string {
    const file = this.file(path)
    const wasRewritten = typeof file === 'object' && file.committed !== undefined
    return wasRewritten
      ? 'the build rewrote its file, and the commit has no matching line'
      : 'its line comes from the base branch and is not in the head commit'
  }

  /** Undefined when the head commit does not have that line. */
  shownAt(place: Place): Place | undefined {
    const file = this.shownOnHead ? this.files.get(place.path) : undefined
    if (file === undefined || file === 'unknown') return place
    if (file === 'absent') return undefined
    const line = file.committed
      ? file.committed.lineNumbers.get(place.line)
      : oldLineOf(file.edits, place.line)
    return line === undefined ? undefined : { path: file.path, line }
  }
}
