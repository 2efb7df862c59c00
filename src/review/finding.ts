import type { Suppression } from '../filter/filter-set.js'
import type { Bug } from '../report/bug.js'

export type Status = 'suppressed' | 'baselined' | 'out-of-scope' | 'surviving'

export interface Place {
  /** From the repository's root. */
  path: string
  line: number
}

/** A bug on its way through the pipeline. */
export interface Finding {
  bug: Bug
  /** The source file's repository path, and the same as an absolute path. */
  path: string | undefined
  absolutePath: string | undefined
  status: Status
  suppression: Suppression | undefined
  /** The line to mark in the analysed code. Not set for suppressed and baselined bugs. */
  line: number | undefined
  /** The same place in the commit that the check hangs on. */
  shownAt: Place | undefined
  /** Why there is no place to show. */
  unplaced: string | undefined
  /** Why it stays in scope although it is not known to have changed. */
  keptBecause: string | undefined
  blocking: boolean
}
