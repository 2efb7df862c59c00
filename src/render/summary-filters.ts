import type { Rule } from '../filter/clause.js'
import type { FilterRemark } from '../review/filter-remarks.js'
import { formatNumber, plural } from '../util/text.js'
import { code, folded, table, text } from './markdown.js'
import { filterLink, findingLink, type SummaryContext } from './summary-context.js'
import { preAppliedAdvice } from './verdict.js'

const UNFOLDED = 5
const BUSIEST_RULES = 20
const BUGS_PER_RULE = 10

export function* filterSections(context: SummaryContext): Iterable<string> {
  const { result, rows } = context
  const { filters, remarks, audit, counts } = result
  if (filters.length === 0) return
  const reason = (rule: Rule): string => text(rule.reason ?? '–', 200)
  const openIfShort = (title: string, length: number, body: string): string =>
    length <= UNFOLDED ? `**${title}**\n\n${body}` : folded(title, body)
  yield '### Filters'

  const changes = remarks.filter(({ topic }) => topic === 'newly-hidden')
  if (changes.length > 0) {
    const bugs = ({ findings }: FilterRemark): string => {
      const shown = findings
        .slice(0, Math.min(rows, BUGS_PER_RULE))
        .map((finding) => `${code(finding.bug.type)} at ${findingLink(finding, context)}`)
      return [
        ...shown,
        ...(findings.length > shown.length
          ? [`and ${formatNumber(findings.length - shown.length)} more`]
          : []),
      ].join('<br>')
    }
    const body = table(
      ['New or widened rule', 'Hides'],
      changes,
      (remark) => [filterLink(remark, context), bugs(remark)],
      rows,
    )
    yield openIfShort(
      `${plural(counts['newly-suppressed'], 'bug')} newly suppressed by this change`,
      changes.length,
      body,
    )
  }

  const problems = remarks.filter(({ topic }) => topic === 'problem')
  if (problems.length > 0) {
    const body = table(
      ['Where', 'Problem'],
      problems,
      (remark) => [filterLink(remark, context), text(remark.message, 500)],
      rows,
    )
    yield openIfShort(plural(problems.length, 'filter problem'), problems.length, body)
  }

  const busiest = audit.uses
    .filter(({ filter, matches }) => filter.mode === 'exclude' && matches > 0)
    .sort((a, b) => b.matches - a.matches)
  if (busiest.length > 0) {
    const body = table(
      ['Hides', 'Rule', 'Reason'],
      busiest,
      ({ rule, matches }) => [formatNumber(matches), filterLink(rule, context), reason(rule)],
      Math.min(rows, BUSIEST_RULES),
    )
    yield folded('Rules that hide the most', body)
  }
  if (audit.dead.length > 0) {
    const body = table(
      ['Rule', 'Reason'],
      audit.dead,
      (rule) => [filterLink(rule, context), reason(rule)],
      rows,
    )
    yield folded(`${plural(audit.dead.length, 'unused rule')}, matching nothing in these reports`, body)
  }
  const [applied] = audit.preApplied
  if (applied) {
    const others = audit.preApplied.length - 1
    yield text(
      preAppliedAdvice(`${applied.file}${others > 0 ? ` (and ${plural(others, 'other file')})` : ''}`),
      1000,
    )
  }
  const body = table(
    ['File', 'Kind', 'Rules', 'Applies to'],
    filters,
    ({ file, mode, rules, module }) => [
      code(file),
      mode,
      formatNumber(rules.length),
      module === '' ? 'all reports' : code(module),
    ],
    rows,
  )
  yield folded(plural(filters.length, 'filter file'), body)
}
