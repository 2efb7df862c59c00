import { describeAnnotation } from '../audit/annotation-use.js'
import { toWorkspaceName } from '../review/result.js'
import { pluralize } from '../util/text.js'
import { formatCode, formatTable, formatText } from './markdown.js'
import { linkToFile, listBugLinks, type SummaryContext } from './summary-context.js'

/** The suppression annotations that the change adds. */
export function* writeAnnotationSections(context: SummaryContext): Iterable<string> {
  const { result, rows } = context
  const additions = result.suppressions.notes.flatMap(({ annotation, bugs }) =>
    annotation ? { annotation, bugs } : [],
  )
  if (additions.length === 0) return

  yield '### Suppression annotations'
  yield `**This change adds or widens ${pluralize(additions.length, 'annotation')}**`
  yield formatTable(
    ['Where', 'Annotation', 'Patterns', 'Justification', 'Hides'],
    additions,
    ({ annotation, bugs }) => [
      linkToFile({ file: toWorkspaceName(annotation.path, result), line: annotation.line }, context),
      formatText(describeAnnotation(annotation)),
      annotation.patterns.map((pattern) => formatCode(pattern.text)).join(', ') || '⚠️ None, so every bug',
      annotation.justification === undefined ? '⚠️ None' : formatText(annotation.justification),
      listBugLinks(bugs, context),
    ],
    rows,
  )
}
