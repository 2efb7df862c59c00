import type { Code } from '../sources/code.js'
import { SOURCE_FILE } from '../sources/source-file.js'
import { getOrCreate, groupBy, lazy } from '../util/collections.js'
import { getBaseName, getFolder, type RepositoryPath, ROOT_FOLDER, getStem } from '../workspace/paths.js'
import { type Diff, listGonePaths, listKnownEdits } from './change.js'
import { EditedFile } from './edited-file.js'
import { carryThrough, type Edit, undoEdits, WHOLE_FILE_ADDED } from './edits.js'
import type { DifferingFile, HeadFiles } from './head-files.js'
import { diffTexts } from './text-diff.js'

/** What the change did to a file. For `unknown`, `why` says why the edited lines are not known. */
export type FileState =
  | { kind: 'untouched' }
  | { kind: 'unknown'; why: string; isListed: boolean }
  | { kind: 'edited'; file: EditedFile }

const UNTOUCHED: FileState = { kind: 'untouched' }
const createUnknownState = (why: string): FileState => ({ kind: 'unknown', why, isListed: true })

/** One diff, seen from the analysed code and in its line numbers. */
export class ChangeView {
  /** The head paths of the files that were added, edited or moved. */
  readonly changedPaths: string[]
  readonly listRemovedFiles = lazy(() =>
    [...this.diff.files]
      .filter(([, { removed }]) => removed)
      .map(([path, file]) => ({ path, lines: listKnownEdits(file).flatMap(({ removed }) => removed) })),
  )
  /** The source files whose edits are known, including removed files. */
  readonly listEditedSources = lazy(() =>
    [...this.diff.files].flatMap(([path, { removed, edits }]) => {
      if (!SOURCE_FILE.test(path) || 'why' in edits) return []
      if (removed) return new EditedFile(path, path, edits, this.code)
      return this.findEditedFile(path) ?? []
    }),
  )
  /** The names, without their extensions, of the files that were removed or moved. */
  readonly listGoneStems = lazy(() => listGonePaths(this.diff).map(getStem))
  private readonly changedByName: Map<string, string[]>
  private readonly states = new Map<string, FileState>()

  constructor(
    readonly diff: Diff,
    readonly code: Code,
    private readonly headFiles: HeadFiles = new Map(),
  ) {
    this.changedPaths = [...diff.files].filter(([, { removed }]) => !removed).map(([path]) => path)
    this.changedByName = groupBy(this.changedPaths, getBaseName)
  }

  hasChangedFileNamed(name: string): boolean {
    return this.changedByName.has(name)
  }

  /** Undefined unless the diff has the file's edits. */
  findEditedFile(path: RepositoryPath | undefined): EditedFile | undefined {
    const state = path === undefined ? undefined : this.findState(path)
    return state?.kind === 'edited' ? state.file : undefined
  }

  findState(path: RepositoryPath): FileState {
    return getOrCreate(this.states, path, () => this.readState(path))
  }

  private readState(path: RepositoryPath): FileState {
    const headFile = this.headFiles.get(path) ?? { path, edits: [] }
    if (headFile === 'absent') return UNTOUCHED
    const headPath = headFile === 'unknown' ? path : headFile.path
    const changedFile = this.diff.files.get(headPath)
    if (!changedFile) return this.findUnlistedState(path, headFile !== 'unknown')
    if (changedFile.removed) return UNTOUCHED

    const { edits, previousPath = headPath } = changedFile
    if ('why' in edits) return createUnknownState(edits.why)
    if (edits.some(({ added }) => added.some((line) => /\r./.test(line)))) {
      return createUnknownState('its file changed, and has line ends that git does not count')
    }
    const analysedEdits = this.toAnalysedLines(path, edits, headFile)
    if (!analysedEdits) {
      return createUnknownState('its file changed, and its line could not be mapped to the head commit')
    }
    return { kind: 'edited', file: new EditedFile(path, previousPath, analysedEdits, this.code) }
  }

  private findUnlistedState(path: RepositoryPath, isInHead: boolean): FileState {
    let why = this.diff.incomplete
    if (this.isInChangedSubmodule(path)) why = 'it is in a submodule that changed'
    if (!isInHead && this.hasChangedFileNamed(getBaseName(path))) {
      why = 'its file could not be found in the head commit, and one of that name changed'
    }
    return why === undefined ? UNTOUCHED : { kind: 'unknown', why, isListed: false }
  }

  /** The diff's edits, in the line numbers of the analysed file. Undefined when those cannot be worked out. */
  private toAnalysedLines(
    path: RepositoryPath,
    edits: readonly Edit[],
    headFile: DifferingFile | 'unknown',
  ): readonly Edit[] | undefined {
    if (headFile === 'unknown') return edits.length === 0 ? edits : undefined
    if (!headFile.committed || edits === WHOLE_FILE_ADDED) return carryThrough(edits, headFile.edits)
    // A formatter may have spread an edited line over many, so the base is compared with the formatted text itself.
    const baseLines = undoEdits(headFile.committed.lines, edits)
    return diffTexts(`${baseLines.join('\n')}\n`, `${this.code.readLines(path).join('\n')}\n`)
  }

  /** A diff lists a submodule as one file. */
  private isInChangedSubmodule(path: RepositoryPath): boolean {
    const folder = getFolder(path)
    return folder !== ROOT_FOLDER && (this.diff.files.has(folder) || this.isInChangedSubmodule(folder))
  }
}
