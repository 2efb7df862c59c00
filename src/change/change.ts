import type { Files } from '../workspace/files.js'
import type { Edit } from './edits.js'

export interface ChangedFile {
  previousPath: string | undefined
  removed: boolean
  /** A string says why the lines that changed are not known. */
  edits: readonly Edit[] | string
}

export const NO_PATCH = 'its file changed, and the diff does not say which lines'

export interface Diff {
  /** By repository path at the head. */
  files: ReadonlyMap<string, ChangedFile>
  /** Why files that are not listed may have changed too. */
  incomplete: string | undefined
}

/** How an analysed file differs from the same file in the head commit. */
export type HeadFile = DifferingFile | 'absent' | 'unknown'

interface DifferingFile {
  path: string
  /** They lead from the head's text to the analysed text. */
  edits: readonly Edit[]
  /** Set for a file that the build rewrote, for example with a formatter. `edits` is then empty. */
  committed?: CommittedFile
}

export interface CommittedFile {
  lines: readonly string[]
  /** The head's line for each analysed line that has one. */
  lineNumbers: ReadonlyMap<number, number>
}

/** Reads a file of the workspace, by its name, as another commit has it. `outside`: no commit has such a file. */
export type ReadFile = (name: string) => Promise<Buffer | 'absent' | 'outside'>

/** Something that the change is compared with. */
export interface Base {
  /** Never fails: it says what it could not learn. It may work harder for the `paths` that matter. */
  diff(paths?: ReadonlySet<string>): Promise<Diff>
  /** Absent when there is no base branch, as on a push. `tip` is for gating, and `start` for review. */
  branch?: { start: ReadFile; tip: ReadFile }
  recordedRun?: () => Promise<RecordedRun | NoRecord>
}

export interface NoRecord {
  why: string
  /** Whether this run is the first on its branch, and leaves the record that later runs compare with. */
  isFirstRun?: boolean
}

/** The record that a run on the base commit, or on one of its ancestors, left. */
export interface RecordedRun {
  text: string
  sha: string
  isAncestor: boolean
  /** From its commit to the analysed one. */
  diff: Diff
  /** The same diff without GitHub's limit on files, and with the edits of the `wanted` files. */
  wholeDiff?: (wanted: (path: string) => boolean) => Promise<Diff>
  /** Where the base is a later commit: what changed up to it, and from there on. */
  since?: { onBase: Diff; change: () => Promise<Diff> }
}

/** What GitHub or git knows of the change under review. */
export interface Change {
  /** Several when pull requests share a head. A bug counts if it counts against any of them. */
  bases: readonly [Base, ...Base[]]
  /** Which of these files differ between the analysed code and the head commit, and how. */
  headFiles(paths: ReadonlySet<string>): Promise<ReadonlyMap<string, HeadFile>>
  /** Whether results are shown on the head commit, not on the analysed one. */
  shownOnHead: boolean
  /** Present when the checkout is not the head's code. `wanted` selects the files to fetch. */
  remoteHead?: { read: ReadFile; files(wanted: (path: string) => boolean): Promise<Files> }
  /** Reasons to doubt that the verdict is about this change. */
  doubts: readonly string[]
}

/** The paths that the change leaves empty, by removing or moving their files. */
export function gonePaths({ files }: Diff): string[] {
  return [...files].flatMap(([path, { removed, previousPath }]) => (removed ? path : (previousPath ?? [])))
}

export function unknownDiff(why: string): Diff {
  return { files: new Map(), incomplete: why }
}

/** A change of which only `base` is known, in a checkout that is its head. */
export function localChange(base: Base): Change {
  return { bases: [base], shownOnHead: true, headFiles: () => Promise.resolve(new Map()), doubts: [] }
}
