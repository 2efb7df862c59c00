import type { Cover } from '../baseline/match.js'
import type { Sighting } from '../baseline/sighting.js'
import type { Filter } from '../filter/clause.js'
import type { Suppression } from '../filter/filter-set.js'
import type { Place } from '../sources/marks.js'

/** A bug that counts: located, in its module, and with the filters that apply there. */
export interface Counted extends Sighting {
  filters: readonly Filter[]
}

/** `at` is the line to mark in the analysed code, and `shownAt` the same in the commit that the check hangs on. */
export type Marking =
  { at: Place; shownAt: Place } | { at: Place | undefined; shownAt: undefined; unplaced: string }

/** The baseline allows `known` occurrences of a bug that now has more. */
export interface Repeat {
  cover: Cover
  known: number
  newLines: number[]
}

export type Survivor = Counted &
  Marking & {
    status: 'surviving'
    blocking: boolean
    /** Why it is in scope although none of its lines is known to have changed. */
    keptBecause: string | undefined
    repeat: Repeat | undefined
  }

export type Finding =
  | (Counted & { status: 'suppressed'; suppression: Suppression })
  | (Counted & { status: 'baselined'; cover: Cover })
  | (Counted & { status: 'out-of-scope' })
  | Survivor

export type Status = Finding['status']
