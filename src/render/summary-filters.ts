import { describeBasis, type FilterInUse, listModuleFolders } from '../analysis/filter-use.js'
import { listActionableRules, type UnusedRule } from '../audit/rule-use.js'
import { formatOrigin } from '../build-files/module.js'
import type { PlacedNote } from '../change/place-notes.js'
import type { Rule } from '../filter/clause.js'
import { formatNumber, formatList, pluralize } from '../util/text.js'
import { code, folded, table, text } from './markdown.js'
import { linkToFile, listBugLinks, type SummaryContext } from './summary-context.js'
import { adviseOnAppliedFilters } from './verdict.js'

const UNFOLDED = 5
const BUSIEST_RULES = 20

export function* filterSections(context: SummaryContext): Iterable<string> {
  const { result, rows } = context
  const { filters } = result.suppressions
  const { buildNotes } = result.analysis
  if (filters.length > 0 || result.suppressions.notes.some(({ topic }) => topic === 'change')) {
    yield '### Filters'
    yield* noteSections(context)
    yield* writeAuditSections(context)
    const writeCells = (use: FilterInUse): string[] => [
      code(use.filter.file),
      use.filter.mode,
      formatNumber(use.filter.rules.length),
      use.appliesToAllReports ? 'all reports' : text(listModuleFolders(use)),
      use.basis.kind === 'build file' ? linkToFile(use.basis.origin, context) : describeBasis(use),
    ]
    if (filters.length > 0) {
      yield folded(
        pluralize(filters.length, 'filter file'),
        table(['File', 'Kind', 'Rules', 'Applies to', 'From'], filters, writeCells, rows),
      )
    }
  }
  if (buildNotes.length > 0) {
    const body = table(
      ['Where', 'Note'],
      buildNotes,
      (note) => [note.file === undefined ? '' : code(formatOrigin(note)), text(note.message, 500)],
      rows,
    )
    yield folded(`${pluralize(buildNotes.length, 'note')} on the build`, body)
  }
}

function* noteSections(context: SummaryContext): Iterable<string> {
  const { result, rows } = context
  const writeSection = (
    title: string,
    topic: PlacedNote['topic'],
    heads: string[],
    cell: (reviewNote: PlacedNote) => string,
  ): string[] => {
    const reviewNotes = result.suppressions.notes.filter((reviewNote) => reviewNote.topic === topic)
    const body = table(
      heads,
      reviewNotes,
      (reviewNote) => [linkToFile(reviewNote, context), cell(reviewNote)],
      rows,
    )
    return reviewNotes.length === 0
      ? []
      : [reviewNotes.length <= UNFOLDED ? `**${title}**\n\n${body}` : folded(title, body)]
  }
  const hidden = ({ bugs }: PlacedNote): string =>
    listBugLinks(bugs, context) ||
    'Not known, because the build filtered its reports. The capture step would show it.'
  const count = result.verdict.counts['newly-suppressed'] - result.suppressions.newlySuppressedInSource.length
  const title =
    count > 0
      ? `${pluralize(count, 'bug')} newly suppressed by this change`
      : 'Rules that this change adds or widens'
  yield* writeSection(title, 'change', ['New or widened rule', 'Hides'], hidden)
  yield* writeSection(
    'Rules that this change adds without a reason',
    'unjustified-rule',
    ['Where', 'Problem'],
    ({ message }) => text(message),
  )
  yield* writeSection(
    pluralize(result.verdict.tally.filterProblems, 'filter problem'),
    'problem',
    ['Where', 'Problem'],
    ({ message }) => text(message, 500),
  )
}

function* writeAuditSections(context: SummaryContext): Iterable<string> {
  const { result, rows } = context
  const { audit } = result.suppressions
  const reason = (rule: Rule): string => text(rule.reason ?? '', 200)
  const busiest = audit.uses
    .filter(({ filter, matches }) => filter.mode === 'exclude' && matches > 0)
    .sort((a, b) => b.matches - a.matches)
  if (busiest.length > 0) {
    const body = table(
      ['Hides', 'Rule', 'Reason'],
      busiest,
      ({ rule, matches }) => [formatNumber(matches), linkToFile(rule, context), reason(rule)],
      Math.min(rows, BUSIEST_RULES),
    )
    yield folded('Rules that hide the most', body)
  }

  const writeCells = (unusedRule: UnusedRule): string[] => [
    linkToFile(unusedRule.rule, context),
    reason(unusedRule.rule),
    text(explainUnused(unusedRule), 600),
  ]
  const listUnused = (rules: readonly UnusedRule[], noun: string, rest: string): string[] =>
    rules.length === 0
      ? []
      : [
          folded(
            `${pluralize(rules.length, noun)}${rest}`,
            table(['Rule', 'Reason', 'Why'], rules, writeCells, rows),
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
    yield text(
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
