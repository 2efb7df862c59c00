import type { FetchFiles } from '../sources/sources.js'
import { unique } from '../util/collections.js'
import type { RepositoryPath, WorkspacePath } from '../workspace/paths.js'
import type { Edit } from './edits.js'
import type { HeadFiles } from './head-files.js'

export interface ChangedFile {
  previousPath?: RepositoryPath
  removed: boolean
  edits: readonly Edit[] | UnknownEdits
}

/** Says why the changed lines of a file are not known. */
interface UnknownEdits {
  why: string
}

export const NO_PATCH: UnknownEdits = { why: 'its file changed, and the diff does not say which lines' }

export interface Diff {
  /** By each file's path in the head commit. */
  files: ReadonlyMap<RepositoryPath, ChangedFile>
  /** Why files that are not listed may have changed too. */
  incomplete?: string
}

/** Reads a file of the workspace as another commit has it. `outside`: the file lies outside the repository. */
export type ReadFile = (name: WorkspacePath) => Promise<Buffer | 'absent' | 'outside'>

/** Something that the change is compared with. */
export interface Base {
  /** Never fails: the diff says what could not be learned. More requests may be spent on the given `paths`. */
  fetchDiff(paths?: ReadonlySet<RepositoryPath>): Promise<Diff>
  /** Absent when there is no base branch, as on a push. `tip` is for gating, and `start` for review. */
  branch?: { start: ReadFile; tip: ReadFile }
  fetchRecordedRun?: () => Promise<RecordedRun | NoRecord>
  /** The record of the base commit itself, if it has one. Never fails. */
  fetchRecordOfBase?: () => Promise<string | undefined>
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
  /** From the record's commit to the analysed commit. */
  diff: Diff
  /** The same diff without GitHub's limit on files, and with the edits of the `wanted` files. */
  fetchWholeDiff?: (isWanted: (path: string) => boolean) => Promise<Diff>
  /** Where the base is a later commit: what changed up to it, and from there on. */
  since?: { onBase: Diff; change: () => Promise<Diff> }
}

/** A file as one commit has it. */
export interface FileVersion {
  content: Buffer | undefined
  /** From that commit to the analysed code. `readText` gives the text of each file whose edits are needed. */
  fetchDiffSince(readText: (path: string) => string | undefined): Promise<Diff>
}

/** What GitHub or git knows of the change under review. */
export interface Change {
  /** Several when pull requests share a head. A bug counts if it counts against any of them. */
  bases: readonly [Base, ...Base[]]
  /** Which of these files differ between the analysed code and the head commit, and how. */
  findHeadFiles(paths: ReadonlySet<RepositoryPath>): Promise<HeadFiles>
  /** Whether results are shown on the head commit, not on the analysed one. */
  shownOnHead: boolean
  /** Present when the checkout is not the head's code. */
  remoteHead?: { read: ReadFile; fetchFiles: FetchFiles }
  /** The versions of a file up to the analysed commit, newest first. Throws where the history is cut off. */
  listVersions?: (name: WorkspacePath) => AsyncIterable<FileVersion> | Iterable<FileVersion>
  /** Why the verdict may not be about this change. Each warning makes the analysis incomplete. */
  warnings: readonly string[]
}

/** The paths that the change leaves empty, by removing or moving their files. */
export function listGonePaths({ files }: Diff): RepositoryPath[] {
  return [...files].flatMap(([path, { removed, previousPath }]) => (removed ? path : (previousPath ?? [])))
}

/** A file that moved is listed under both of its paths. */
export function listTouchedPaths(diff: Diff): RepositoryPath[] {
  return unique([...diff.files.keys(), ...listGonePaths(diff)])
}

/** Empty when the changed lines are not known. */
export function listKnownEdits({ edits }: Pick<ChangedFile, 'edits'>): readonly Edit[] {
  return 'why' in edits ? [] : edits
}

export function hasBaseBranch(bases: readonly Base[]): boolean {
  return bases.some(({ branch }) => branch)
}

export function createUnknownDiff(why: string): Diff {
  return { files: new Map(), incomplete: why }
}

/** A change of which only `base` is known, in a checkout that is its head. */
export function createLocalChange(base: Base): Change {
  return { bases: [base], shownOnHead: true, findHeadFiles: () => Promise.resolve(new Map()), warnings: [] }
}
