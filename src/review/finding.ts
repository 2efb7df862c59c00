import type { Cover } from '../baseline/pairing.js'
import type { AnnotationPlace } from '../change/placing.js'
import type { Suppression } from '../filter/filter-set.js'
import type { Counted } from '../filter/suppress.js'
import type { Bug } from '../report/bug.js'
import type { Generated } from '../sources/generated.js'
import type { RelatedLine } from '../sources/related-lines.js'

/** The baseline entry that covers a bug, and why the two are taken for the same bug. */
export type CoveredBy =
  | { kind: 'file'; entry: Bug; because: string }
  | { kind: 'record'; because: string }
  /** SpotBugs itself applied a baseline in the build. */
  | { kind: 'build' }

/** The baseline allows `known` occurrences of a bug that now has `total`. */
interface Repeat {
  coveredBy: CoveredBy
  known: number
  total: number
}

export type Survivor = Counted &
  AnnotationPlace & {
    status: 'surviving'
    blocking: boolean
    /** Why the bug is in scope although its own line is not known to have changed. */
    keptBecause: string | undefined
    repeat: Repeat | undefined
    /** Why a rule, an annotation or a baseline entry that seems to be for this bug does not hide it. */
    whyLeft: string | undefined
    /** The upgrade that found this bug in untouched code, such as `moving to SpotBugs 4.9.8`. Such a bug does not block. */
    foundByUpgrade: string | undefined
    relatedLines: readonly RelatedLine[]
  }

export type Finding =
  | (Counted & { status: 'suppressed'; suppression: Suppression | Generated })
  | (Counted & { status: 'baselined'; coveredBy: CoveredBy })
  | (Counted & { status: 'out-of-scope' })
  | Survivor

export type Status = Finding['status']

export function describeCover({ entry: { located }, because }: Cover): CoveredBy {
  return located ? { kind: 'file', entry: located.bug, because } : { kind: 'record', because }
}
