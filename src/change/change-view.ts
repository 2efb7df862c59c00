import type { Code } from '../sources/code.js'
import { SOURCE_FILE } from '../sources/source-file.js'
import { cached, groupBy, lazy } from '../util/collections.js'
import { baseName, folderOf, stemOf } from '../workspace/paths.js'
import { type Diff, gonePaths } from './change.js'
import { EditedFile } from './edited-file.js'
import { carriedThrough } from './edits.js'
import type { HeadView } from './head-view.js'

/** What the change did to a file. `listed`: the diff names it. `unknown` says why its lines cannot be told. */
export type FileState =
  | { kind: 'untouched' }
  | { kind: 'unknown'; why: string; isListed: boolean }
  | { kind: 'edited'; file: EditedFile }

const UNTOUCHED: FileState = { kind: 'untouched' }

/** One diff, seen from the analysed code and in its line numbers. */
export class ChangeView {
  /** The head paths of the files that were added, edited or moved. */
  readonly changedPaths: string[]
  readonly removedFiles = lazy(() =>
    [...this.diff.files]
      .filter(([, { removed }]) => removed)
      .map(([path, { edits }]) => ({
        path,
        lines: typeof edits === 'string' ? [] : edits.flatMap(({ removed }) => removed),
      })),
  )
  /** Those that were removed too. */
  readonly editedSources = lazy(() =>
    [...this.diff.files].flatMap(([path, { removed, edits }]) => {
      if (!SOURCE_FILE.test(path) || typeof edits === 'string') return []
      const state = removed ? undefined : this.stateOf(path)
      return state
        ? state.kind === 'edited'
          ? state.file
          : []
        : new EditedFile(path, path, edits, this.code)
    }),
  )
  /** The names, without their extensions, of the files that were removed or moved. */
  readonly goneStems = lazy(() => gonePaths(this.diff).map(stemOf))
  private readonly changedByName: Map<string, string[]>
  private readonly states = new Map<string, FileState>()

  constructor(
    readonly diff: Diff,
    private readonly head: HeadView,
    readonly code: Code,
  ) {
    this.changedPaths = [...diff.files].filter(([, { removed }]) => !removed).map(([path]) => path)
    this.changedByName = groupBy(this.changedPaths, baseName)
  }

  hasChangedFileNamed(name: string): boolean {
    return this.changedByName.has(name)
  }

  stateOf(path: string): FileState {
    return cached(this.states, path, () => {
      const unlisted = (why: string | undefined): FileState =>
        why === undefined ? UNTOUCHED : { kind: 'unknown', why, isListed: false }
      const listed = (why: string): FileState => ({ kind: 'unknown', why, isListed: true })
      const headFile = this.head.file(path)
      if (headFile === 'absent') return UNTOUCHED
      const headPath = headFile === 'unknown' ? path : headFile.path
      const changed = this.diff.files.get(headPath)
      if (!changed && headFile === 'unknown' && this.hasChangedFileNamed(baseName(path))) {
        return unlisted('its file could not be found in the head commit, and one of that name changed')
      }
      if (!changed) {
        return unlisted(
          this.isInChangedSubmodule(path) ? 'it is in a submodule that changed' : this.diff.incomplete,
        )
      }
      if (changed.removed) return UNTOUCHED
      if (typeof changed.edits === 'string') return listed(changed.edits)
      if (headFile === 'unknown' && changed.edits.length > 0) {
        return listed('its file changed, and its line could not be mapped to the head commit')
      }
      if (changed.edits.some(({ added }) => added.some((line) => /\r./.test(line)))) {
        return listed('its file changed, and has line ends that git does not count')
      }
      const edits = carriedThrough(changed.edits, headFile === 'unknown' ? [] : headFile.edits)
      return {
        kind: 'edited',
        file: new EditedFile(path, changed.previousPath ?? headPath, edits, this.code),
      }
    })
  }

  /** A diff lists a submodule as one file. */
  private isInChangedSubmodule(path: string): boolean {
    const folder = folderOf(path)
    return folder !== '' && (this.diff.files.has(folder) || this.isInChangedSubmodule(folder))
  }
}
