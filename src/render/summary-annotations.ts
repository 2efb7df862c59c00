import { describeAnnotation } from '../audit/annotation-use.js'
import { toWorkspaceName } from '../review/result.js'
import type { SuppressionAnnotation } from '../sources/suppression-annotations.js'
import { pluralize } from '../util/text.js'
import { formatCode, formatDetails, formatTable, formatText } from './markdown.js'
import { linkToFile, listBugLinks, type SummaryContext } from './summary-context.js'

/** The suppression annotations that the change adds, and those that hide nothing. */
export function* writeAnnotationSections(context: SummaryContext): Iterable<string> {
  const { result, rows } = context
  const { unusedAnnotations, notes } = result.suppressions
  const addedAnnotations = notes.flatMap(({ annotation, bugs }) => (annotation ? { annotation, bugs } : []))
  if (addedAnnotations.length === 0 && unusedAnnotations.length === 0) return

  const heads = ['Where', 'Annotation', 'Patterns', 'Justification']
  const listCells = (annotation: SuppressionAnnotation): string[] => [
    linkToFile({ file: toWorkspaceName(annotation.path, result), line: annotation.line }, context),
    formatText(describeAnnotation(annotation)),
    annotation.patterns.map((pattern) => formatCode(pattern.text)).join(', ') || '⚠️ None, so every bug',
    annotation.justification === undefined ? '⚠️ None' : formatText(annotation.justification),
  ]

  yield '### Suppression annotations'
  if (addedAnnotations.length > 0) {
    yield `**This change adds or widens ${pluralize(addedAnnotations.length, 'annotation')}**`
    yield formatTable(
      [...heads, 'Hides'],
      addedAnnotations,
      ({ annotation, bugs }) => [...listCells(annotation), listBugLinks(bugs, context)],
      rows,
    )
  }
  if (unusedAnnotations.length > 0) {
    const title = `${pluralize(unusedAnnotations.length, 'annotation')} that hid no bug in this analysis`
    yield formatDetails(title, formatTable(heads, unusedAnnotations, listCells, rows))
  }
}
