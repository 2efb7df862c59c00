import type { Edit } from './edits.js'

export interface ChangedFile {
  previousPath: string | undefined
  removed: boolean
  /** Undefined when the lines that changed are not known. */
  edits: Edit[] | undefined
}

export interface Diff {
  /** By repository path at the head. */
  files: ReadonlyMap<string, ChangedFile>
  /** Why files that are not listed may have changed too. */
  incomplete: string | undefined
}

/** How an analysed file stands in the head commit. `edits` lead from the head's text to the analysed text. */
export type HeadFile = { path: string; edits: Edit[] } | 'absent' | 'unknown'

/** What GitHub or git knows of the change under review. */
export interface Change {
  /** Never fails: it says what it could not learn. */
  diff(): Promise<Diff>
  /** Those of the files that differ between the analysed code and the head commit. */
  headFiles(paths: ReadonlySet<string>): Promise<ReadonlyMap<string, HeadFile>>
  /** Whether results are shown on the head commit, not on the analysed one. */
  shownOnHead: boolean
  /** A file as the base branch has it, or undefined if it has none. Absent when there is no base branch. */
  readBase?: (path: string) => Promise<Buffer | undefined>
}

export function unknownDiff(why: string): Diff {
  return { files: new Map(), incomplete: why }
}
