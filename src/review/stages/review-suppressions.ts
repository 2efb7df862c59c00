import { type AnnotationUse, auditAnnotations } from '../../audit/annotation-use.js'
import { type AnnotationReview, reviewAnnotations } from '../../change/added-annotations.js'
import { dropDuplicates } from '../../sources/duplicates.js'
import type { FilteredBugs } from './filter-bugs.js'
import type { LocatedBugs } from './locate-bugs.js'
import type { Run } from './run.js'

/** Finds the annotations such as `@SuppressFBWarnings` that the change adds, and what all annotations hide. */
export async function reviewSuppressions(
  { inputs }: Run,
  { sources, annotatedPaths }: LocatedBugs,
  { diffs }: FilteredBugs,
): Promise<AnnotationUse & AnnotationReview> {
  const capturedBugs = inputs.reports.flatMap(({ capture }) => capture?.suppressedInSource ?? [])
  const hiddenBugs = dropDuplicates(
    capturedBugs.map((bug) => sources.locator.locateBug(bug)),
    true,
  )
  const use = auditAnnotations(hiddenBugs, inputs.reports, sources.code)
  const views = await diffs.fetchViews()
  return {
    ...use,
    ...reviewAnnotations(annotatedPaths, views, use.hiddenBugs, inputs.analysed.checkout.repository),
  }
}
