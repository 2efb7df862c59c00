import { describeBasis, type FilterInUse, listModuleFolders } from '../analysis/filter-use.js'
import { describeAnnotation } from '../audit/annotation-use.js'
import { formatOrigin } from '../build-files/module.js'
import type { PlacedNote } from '../change/placing.js'
import type { Rule } from '../filter/clause.js'
import { toWorkspaceName } from '../review/result.js'
import { formatList, formatNumber, pluralize } from '../util/text.js'
import { formatCode, formatDetails, formatTable, formatText } from './markdown.js'
import { linkToFile, listBugLinks, type SummaryContext } from './summary-context.js'
import { adviseOnAppliedFilters } from './verdict.js'

const UNFOLDED = 5
const BUSIEST_RULES = 20

export function* writeFilterSections(context: SummaryContext): Iterable<string> {
  const { result, rows } = context
  const { filters } = result.suppressions
  const { buildNotes } = result.analysis
  if (filters.length > 0 || result.suppressions.notes.some(({ topic }) => topic === 'change')) {
    yield '### Filters'
    yield* writeNoteSections(context)
    yield* writeAuditSections(context)
    const writeCells = (use: FilterInUse): string[] => [
      formatCode(use.filter.file),
      use.filter.mode,
      formatNumber(use.filter.rules.length),
      use.appliesToAllReports ? 'all reports' : formatText(listModuleFolders(use)),
      use.basis.kind === 'build file' ? linkToFile(use.basis.origin, context) : describeBasis(use),
    ]
    if (filters.length > 0) {
      yield formatDetails(
        pluralize(filters.length, 'filter file'),
        formatTable(['File', 'Kind', 'Rules', 'Applies to', 'From'], filters, writeCells, rows),
      )
    }
  }
  if (buildNotes.length > 0) {
    const body = formatTable(
      ['Where', 'Note'],
      buildNotes,
      (note) => [
        note.file === undefined ? '' : formatCode(formatOrigin(note)),
        formatText(note.message, 500),
      ],
      rows,
    )
    yield formatDetails(`${pluralize(buildNotes.length, 'note')} on the build`, body)
  }
}

/** The notes of one topic, as a table that is folded if it is long. */
function writeNoteTable(
  context: SummaryContext,
  title: string,
  topic: PlacedNote['topic'],
  heads: string[],
  writeCell: (reviewNote: PlacedNote) => string,
): string[] {
  const reviewNotes = context.result.suppressions.notes.filter((reviewNote) => reviewNote.topic === topic)
  if (reviewNotes.length === 0) return []
  const body = formatTable(
    heads,
    reviewNotes,
    (note) => [linkToFile(note, context), writeCell(note)],
    context.rows,
  )
  return [reviewNotes.length <= UNFOLDED ? `**${title}**\n\n${body}` : formatDetails(title, body)]
}

export function* writeUpkeepNotes(context: SummaryContext): Iterable<string> {
  const { counts } = context.result.verdict
  const describe = ({ message, bugs }: PlacedNote): string =>
    [formatText(message, 800), listBugLinks(bugs, context)].filter(Boolean).join('<br>')
  const heads = ['Where', 'Note']
  yield* writeNoteTable(context, pluralize(counts.expired, 'expired suppression'), 'expired', heads, describe)
  yield* writeNoteTable(
    context,
    `${pluralize(counts['hidden-in-new-code'], 'bug')} hidden in new code`,
    'hidden',
    heads,
    describe,
  )
  yield* writeNoteTable(context, 'Baselines to prune', 'fixed', heads, ({ message }) =>
    formatText(message, 800),
  )
}

function* writeNoteSections(context: SummaryContext): Iterable<string> {
  const { result } = context
  const listHiddenBugs = ({ bugs }: PlacedNote): string =>
    listBugLinks(bugs, context) ||
    'Not known, because the build filtered its reports. The capture step would show it.'
  const count = result.verdict.counts['newly-suppressed'] - result.suppressions.newlySuppressedInSource.length
  const title =
    count > 0
      ? `${pluralize(count, 'bug')} newly suppressed by this change`
      : 'Rules that this change adds or widens'
  yield* writeNoteTable(context, title, 'change', ['New or widened rule', 'Hides'], listHiddenBugs)
  yield* writeNoteTable(
    context,
    'Rules that this change adds without a reason',
    'unjustified-rule',
    ['Where', 'Problem'],
    ({ message }) => formatText(message),
  )
  yield* writeNoteTable(
    context,
    pluralize(result.verdict.tally.filterProblems, 'filter problem'),
    'problem',
    ['Where', 'Problem'],
    ({ message }) => formatText(message, 500),
  )
}

function* writeAuditSections(context: SummaryContext): Iterable<string> {
  const { result, rows } = context
  const { audit } = result.suppressions
  const formatReason = (rule: Rule): string => formatText(rule.reason ?? '', 200)
  const busiestRules = audit.uses
    .filter(({ filter, matches }) => filter.mode === 'exclude' && matches > 0)
    .sort((a, b) => b.matches - a.matches)
  if (busiestRules.length > 0) {
    const body = formatTable(
      ['Hides', 'Rule', 'Reason'],
      busiestRules,
      ({ rule, matches }) => [formatNumber(matches), linkToFile(rule, context), formatReason(rule)],
      Math.min(rows, BUSIEST_RULES),
    )
    yield formatDetails('Rules that hide the most', body)
  }

  if (audit.preApplied.length > 0) {
    yield formatText(
      adviseOnAppliedFilters(
        formatList(
          audit.preApplied.map(({ file }) => file),
          1,
        ),
      ),
      1000,
    )
  }
}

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
