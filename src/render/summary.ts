import { countWhere } from '../util/collections.js'
import type { Result } from '../review/result.js'
import { formatNumber, plural } from '../util/text.js'
import { text } from './markdown.js'
import { bugSections, groupSurvivors } from './summary-bugs.js'
import type { SummaryContext } from './summary-context.js'
import { filterSections } from './summary-filters.js'
import { headline, reasonForVerdict } from './verdict.js'

export interface SummarySettings {
  name: string
  /** Things that the reader should know about the run itself. */
  notices: readonly string[]
  urlOf: SummaryContext['urlOf']
  maxBytes: number
}

const ICONS = { failure: '❌', neutral: '⚠️', success: '✅' }
const ROW_LIMITS = [500, 250, 120, 60, 30, 10, 3, 0]
const MAX_NOTICES = 8
const MANY_BUGS = 50

/** The Markdown summary, with as many rows in its tables as fit. */
export function renderSummary(result: Result, settings: SummarySettings): string {
  const top = [...topSections(result, settings)]
  const groups = groupSurvivors(result.survivors)
  let markdown = ''
  for (const rows of ROW_LIMITS) {
    const context = { result, rows, urlOf: settings.urlOf }
    markdown = `${[...top, ...bugSections(context, groups), ...filterSections(context)].join('\n\n')}\n`
    if (Buffer.byteLength(markdown) <= settings.maxBytes) break
  }
  return markdown
}

export function renderFailure(name: string, message: string): string {
  return `## ❌ ${text(name)} could not be checked\n\n${text(message, 4000)}\n`
}

function* topSections(result: Result, { name, notices }: SummarySettings): Iterable<string> {
  const { counts, gate } = result
  yield `## ${ICONS[gate.conclusion]} ${text(name, 100)} · ${headline(result)}`
  yield reasonForVerdict(result)
  const steps = nextSteps(result)
  if (steps.length > 0) yield `**Next:** ${steps.join(' ')}`

  const figures = [counts.total, counts.suppressed, counts.baselined, counts['out-of-scope']].map(
    formatNumber,
  )
  const confidences = (['high', 'medium', 'low'] as const)
    .filter((level) => counts[level] > 0)
    .map((level) => `${formatNumber(counts[level])} ${level}`)
  const surviving = `**${formatNumber(counts.surviving)}**${confidences.length > 0 ? ` (${confidences.join(', ')})` : ''}`
  yield [
    '| Found | Suppressed | Baselined | Out of scope | Surviving | Blocking |',
    '| ---: | ---: | ---: | ---: | ---: | ---: |',
    `| ${figures.join(' | ')} | ${surviving} | **${formatNumber(counts.blocking)}** |`,
  ].join('\n')

  // The last notices are about publishing, and say what was cut.
  const shown = notices.slice(-MAX_NOTICES).map((notice) => `> ${text(notice, 600)}`)
  if (notices.length > shown.length) {
    shown.push(`> The log has ${plural(notices.length - shown.length, 'more warning')}.`)
  }
  if (shown.length > 0) yield shown.join('\n>\n')
}

function nextSteps({ gate, counts, options, remarks, baselines }: Result): string[] {
  const problems = countWhere(remarks, ({ topic }) => topic === 'problem')
  const isAdopting = counts.blocking > MANY_BUGS && options.scope === 'all' && baselines.length === 0
  return [
    gate.violations.includes('bugs') &&
      'Fix the bugs below. For a false alarm, paste the `<Match>` from its annotation into the exclude filter.',
    gate.violations.includes('bugs') &&
      isAdopting &&
      'To block only new bugs, set `scope: changed-lines` or a `baseline`.',
    counts['newly-suppressed'] > 0 &&
      `Review the ${plural(counts['newly-suppressed'], 'bug')} that this change suppresses, under Filters.`,
    problems > 0 && `Mend the ${plural(problems, 'problem')} under Filters.`,
    gate.violations.includes('unused-rules') && 'Remove the unused rules listed under Filters.',
  ].filter((step) => step !== false)
}
