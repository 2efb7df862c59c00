import type { Remark } from '../audit/remarks.js'
import type { Place } from '../sources/marks.js'
import type { Repository } from '../workspace/repository.js'
import type { Diff } from './change.js'
import type { HeadView } from './head-view.js'

export interface PlacedRemark extends Remark {
  /** Whether it fails the gate, when the gate is on. */
  isViolation: boolean
  /** Where to annotate it. Undefined when it belongs in the summary alone. */
  shownAt: Place | undefined
}

/** A change is only shown the remarks on filter files that it touches, or may touch. `diffs` is absent when all code counts. */
export function placeRemarks(
  remarks: readonly Remark[],
  rules: { filterProblems: string; unusedRules: string; requireJustification: boolean },
  repository: Repository,
  head: HeadView,
  diffs: readonly Diff[] | undefined,
): PlacedRemark[] {
  const modes = {
    problem: rules.filterProblems,
    unused: rules.unusedRules,
    change: 'warn',
    annotation: 'warn',
    'unjustified-rule': rules.requireJustification ? 'error' : 'summary',
  }
  return remarks
    .filter(({ topic }) => modes[topic] !== 'summary')
    .map((remark) => {
      const path = remark.isInline ? undefined : repository.pathOf(remark.file)
      const place = path === undefined ? undefined : head.shownAt({ path, line: remark.line })
      const isShown =
        place &&
        (diffs?.some(({ incomplete, files }) => incomplete !== undefined || files.has(place.path)) ?? true)
      const isViolation =
        modes[remark.topic] === 'error' || (rules.requireJustification && remark.lacksReason === true)
      return { ...remark, isViolation, shownAt: isShown ? place : undefined }
    })
}
