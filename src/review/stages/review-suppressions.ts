import { auditAnnotations, type AnnotationUse } from '../../audit/annotation-use.js'
import { reviewFilters } from '../../audit/review-filters.js'
import type { Audit } from '../../audit/rule-use.js'
import {
  createExpiredNote,
  listAnnotationUses,
  listRuleUses,
  type SuppressionUse,
} from '../../audit/suppression-use.js'
import type { KnownBugs } from '../../baseline/known-bugs.js'
import { type AnnotationReview, reviewAnnotations } from '../../change/added-annotations.js'
import { findHiddenInNewCode } from '../../change/hidden-in-new-code.js'
import { dropDuplicates } from '../../sources/duplicates.js'
import type { RemainingBugs } from './hide-generated.js'
import type { LocatedBugs } from './locate-bugs.js'
import type { Run } from './run.js'

export interface ReviewedSuppressions extends AnnotationUse, AnnotationReview {
  audit: Audit
  uses: SuppressionUse[]
}

/** Finds what each filter rule and each annotation such as `@SuppressFBWarnings` hides, and which of them the change adds. */
export async function reviewSuppressions(
  { inputs, options }: Run,
  { sources, analyses, annotatedPaths }: LocatedBugs,
  filtered: RemainingBugs,
  { settings }: KnownBugs,
): Promise<ReviewedSuppressions> {
  const { code, locator } = sources
  const rules = reviewFilters(filtered.filters, filtered.bugs, filtered.plans, code, analyses, settings)

  const capturedBugs = inputs.reports.flatMap(({ capture }) => capture?.suppressedInSource ?? [])
  const hiddenBugs = dropDuplicates(
    capturedBugs.map((bug) => locator.locateBug(bug)),
    true,
  )
  const use = auditAnnotations(hiddenBugs, analyses, settings, code)
  const views = await filtered.diffs.fetchViews()
  const annotations = reviewAnnotations(
    annotatedPaths,
    views,
    use.hiddenBugs,
    inputs.analysed.checkout.repository,
  )

  const uses = [
    ...listRuleUses(filtered.filters, filtered.bugs),
    ...listAnnotationUses(code, analyses, use.hiddenBugs, options.exports.html !== undefined),
  ]
  const inlineFiles = new Set(
    filtered.filters.flatMap(({ filter }) => (filter.source.isInline ? filter.file : [])),
  )
  const newlyHidden = new Set(annotations.newlySuppressed)
  const reviewNotes = [
    ...rules.reviewNotes,
    ...filtered.reviewNotes,
    ...annotations.reviewNotes,
    ...uses.flatMap(createExpiredNote),
    ...findHiddenInNewCode(
      filtered.bugs,
      use.hiddenBugs.filter((bug) => !newlyHidden.has(bug)),
      views,
      filtered.plans.before.length > 0,
    ),
  ].map((note) => (inlineFiles.has(note.file) ? { ...note, isInline: true } : note))
  return { ...use, ...annotations, audit: rules.audit, uses, reviewNotes }
}
