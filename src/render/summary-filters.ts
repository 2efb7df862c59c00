import { describeBasis, type FilterInUse, listModuleFolders } from '../analysis/filter-use.js'
import { listActionableRules, type UnusedRule } from '../audit/rule-use.js'
import { formatOrigin } from '../build-files/module.js'
import type { PlacedNote } from '../change/place-notes.js'
import type { Rule } from '../filter/clause.js'
import { formatNumber, formatList, pluralize } from '../util/text.js'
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

function* writeNoteSections(context: SummaryContext): Iterable<string> {
  const { result, rows } = context
  const writeSection = (
    title: string,
    topic: PlacedNote['topic'],
    heads: string[],
    writeCell: (reviewNote: PlacedNote) => string,
  ): string[] => {
    const reviewNotes = result.suppressions.notes.filter((reviewNote) => reviewNote.topic === topic)
    const body = formatTable(
      heads,
      reviewNotes,
      (reviewNote) => [linkToFile(reviewNote, context), writeCell(reviewNote)],
      rows,
    )
    return reviewNotes.length === 0
      ? []
      : [reviewNotes.length <= UNFOLDED ? `**${title}**\n\n${body}` : formatDetails(title, body)]
  }
  const listHiddenBugs = ({ bugs }: PlacedNote): string =>
    listBugLinks(bugs, context) ||
    'Not known, because the build filtered its reports. The capture step would show it.'
  const count = result.verdict.counts['newly-suppressed'] - result.suppressions.newlySuppressedInSource.length
  const title =
    count > 0
      ? `${pluralize(count, 'bug')} newly suppressed by this change`
      : 'Rules that this change adds or widens'
  yield* writeSection(title, 'change', ['New or widened rule', 'Hides'], listHiddenBugs)
  yield* writeSection(
    'Rules that this change adds without a reason',
    'unjustified-rule',
    ['Where', 'Problem'],
    ({ message }) => formatText(message),
  )
  yield* writeSection(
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

  const writeCells = (unusedRule: UnusedRule): string[] => [
    linkToFile(unusedRule.rule, context),
    formatReason(unusedRule.rule),
    formatText(explainUnused(unusedRule), 600),
  ]
  const listUnused = (rules: readonly UnusedRule[], noun: string, rest: string): string[] =>
    rules.length === 0
      ? []
      : [
          formatDetails(
            `${pluralize(rules.length, noun)}${rest}`,
            formatTable(['Rule', 'Reason', 'Why'], rules, writeCells, rows),
          ),
        ]
  const actionableRules = listActionableRules(audit)
  yield* listUnused(
    actionableRules.filter(({ kind }) => kind === 'near-miss'),
    'rule',
    ' to fix, each missing the bug that it was written for',
  )
  yield* listUnused(
    actionableRules.filter(({ kind }) => kind === 'dead'),
    'unused rule',
    ', with no matching bug in these reports',
  )
  yield* listUnused(
    audit.unused.filter(({ kind }) => kind === 'unanalysed'),
    'rule',
    ' for code that was not analysed',
  )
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

function explainUnused(unusedRule: UnusedRule): string {
  if (unusedRule.kind === 'near-miss') return unusedRule.advice
  return unusedRule.kind === 'unanalysed' ? unusedRule.why : ''
}
