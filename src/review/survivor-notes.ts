import { matchesBugPattern } from '../audit/annotation-use.js'
import type { FilteredBug } from '../filter/suppress.js'
import { findPrimary } from '../report/bug.js'
import { findHostOfLambda } from '../report/synthetic-names.js'
import type { Place } from '../sources/bug-lines.js'
import type { Code } from '../sources/code.js'
import { holdsLine } from '../sources/outline.js'
import { findSuppressionsIn } from '../sources/suppression-annotations.js'

const FIELD_ANNOTATION =
  "An annotation on a field does not hide a bug in the field's initialiser, which belongs to a constructor or to the static initialiser. Move the code into an annotated method, or annotate the class."

/** Says why a bug is left although the reader may expect something to hide it. */
export function explainWhyLeft(
  { bug, formerSuppression }: FilteredBug,
  at: Place | undefined,
  code: Code,
): string | undefined {
  if (formerSuppression) {
    const { filter, rule } = formerSuppression
    return rule
      ? `The code need not be new: this change removes or narrows the rule that hid this bug, at ${filter.file}:${rule.line} on the base branch.`
      : `The code need not be new: the base branch's ${filter.file} left this bug out, and this change's filters do not.`
  }

  const method = findPrimary(bug.methods)?.name ?? ''
  const isUseless = bug.type === 'US_USELESS_SUPPRESSION_ON_FIELD'
  if (!at || !(isUseless || (findHostOfLambda(method) ?? method).startsWith('<'))) return undefined
  const outline = code.readOutline(at.path)
  const annotations = findSuppressionsIn(at.path, code).filter(
    ({ target }) =>
      target.kind === 'field' && holdsLine(target, at.line) && outline.listWords(target).includes('='),
  )
  return annotations.some((annotation) => isUseless || matchesBugPattern(annotation, bug))
    ? FIELD_ANNOTATION
    : undefined
}
