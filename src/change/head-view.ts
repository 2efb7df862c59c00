import type { Place } from '../review/finding.js'
import type { Change, HeadFile } from './change.js'
import { oldLineOf } from './edits.js'

/** Translates places in the analysed code, which may be a merge commit, to the head commit. */
export class HeadView {
  private constructor(
    private readonly files: ReadonlyMap<string, HeadFile>,
    private readonly shownOnHead: boolean,
  ) {}

  static async of(change: Change, paths: ReadonlySet<string>): Promise<HeadView> {
    return new HeadView(paths.size > 0 ? await change.headFiles(paths) : new Map(), change.shownOnHead)
  }

  file(path: string): HeadFile {
    return this.files.get(path) ?? { path, edits: [] }
  }

  /** Undefined when only the base branch has that line. */
  shownAt(place: Place): Place | undefined {
    const file = this.shownOnHead ? this.files.get(place.path) : undefined
    if (file === undefined || file === 'unknown') return place
    if (file === 'absent') return undefined
    const line = oldLineOf(file.edits, place.line)
    return line === undefined ? undefined : { path: file.path, line }
  }
}
