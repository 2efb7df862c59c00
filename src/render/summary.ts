import type { Counts, Result, Verdict } from '../review/result.js'
import type { Review } from '../review/review.js'
import { formatNumber, pluralize } from '../util/text.js'
import { writeDebtSection } from './debt.js'
import { formatCode, formatCodeBlock, formatDetails, formatTable, formatText } from './markdown.js'
import { getRowNote, listSections, type Row, type Section } from './sections.js'
import { groupSurvivors, writeBugSections } from './summary-bugs.js'
import { type Links, linkToBug, linkToFile, linkToPattern, type SummaryContext } from './summary-context.js'
import { writeAnnotationSections, writeFilterSections, writeUpkeepNotes } from './summary-filters.js'
import { explainVerdict, listCoverageNotes, writeHeadline } from './verdict.js'

interface SummarySettings {
  name: string
  /** Things that the reader should know about the run itself. More may come between two summaries. */
  notices: readonly string[]
  links: Links
  defaultBranch?: string
  /** The command that gives the same verdict on a developer's machine. */
  localCommand?: string
}

const ICONS = { failure: '❌', neutral: '⚠️', success: '✅' }
const ROW_LIMITS = [500, 250, 120, 60, 30, 10, 3, 0]
const MAX_NOTICES = 8
const MAX_TOP_ROWS = 50
const MAX_COMMAND_LENGTH = 5000

/** Writes the Markdown summary, with as many rows in its tables as fit. */
export function createSummaryWriter(
  { result, code }: Review,
  settings: SummarySettings,
): (maxBytes: number) => string {
  const groups = groupSurvivors(result.bugs)
  const debtSection = [...writeDebtSection({ result, code, rows: 0, links: settings.links })]
  const sections = listSections(result)
  const writeSections = (wanted: Section['placement'], rows: number): string[] =>
    sections
      .filter(({ placement }) => placement === wanted)
      .flatMap((section) => [...writeSection(section, { result, code, rows, links: settings.links })])
  const firstSections = writeSections('first', MAX_TOP_ROWS)
  return (maxBytes) => {
    const topSections = [...writeTopSections(result, settings, firstSections)]
    let markdown = ''
    for (const rows of ROW_LIMITS) {
      const context = { result, code, rows, links: settings.links }
      const blocks = [
        ...topSections,
        ...writeBugSections(context, groups),
        ...writeSections('open', rows),
        ...debtSection,
        ...writeAnnotationSections(context),
        ...writeFilterSections(context),
        ...writeUpkeepNotes(context),
        ...writeSections('folded', rows),
      ]
      markdown = `${blocks.join('\n\n')}\n`
      if (Buffer.byteLength(markdown) <= maxBytes) break
    }
    return markdown
  }
}

export function renderFailure(name: string, message: string): string {
  return `## ❌ ${formatText(name)} could not be checked\n\n${formatText(message, 4000)}\n`
}

function* writeTopSections(
  result: Result,
  { name, notices: all, defaultBranch, localCommand }: SummarySettings,
  firstSections: readonly string[],
): Iterable<string> {
  const { counts, gate, isMostlyOld } = result.verdict
  const { incomplete } = result.analysis
  yield `## ${ICONS[gate.conclusion]} ${formatText(name, 100)} · ${formatText(writeHeadline(result), 1000)}`
  yield explainVerdict(result)
  const steps = listNextSteps(result.verdict)
  if (steps.length > 0) yield `**Next:** ${steps.join(' ')}`
  if (gate.conclusion !== 'success' && localCommand && localCommand.length <= MAX_COMMAND_LENGTH) {
    yield `To get this verdict on your machine, run the build, and then:\n\n${formatCodeBlock(localCommand, 'sh')}`
  }
  if (isMostlyOld) yield writeAdoptionLines(defaultBranch)

  if (counts.total > 0) yield writeCountsTable(counts)
  yield* firstSections
  if (gate.isIncomplete) {
    const reasons = incomplete.slice(0, MAX_NOTICES).map((reason) => `- ${formatText(reason, 800)}`)
    const moreSections =
      incomplete.length > reasons.length
        ? [`- The log has ${pluralize(incomplete.length - reasons.length, 'more reason')}.`]
        : []
    yield `**The analysis is incomplete:**\n\n${[...reasons, ...moreSections].join('\n')}`
  }

  for (const note of listCoverageNotes(result)) yield formatText(note, 5000)

  const notices = all.filter((notice) => !incomplete.includes(notice))
  // The last notices are about publishing, and say what was cut.
  const shownNotices = notices.slice(-MAX_NOTICES).map((notice) => `> ${formatText(notice, 600)}`)
  if (notices.length > shownNotices.length) {
    shownNotices.push(`> The log has ${pluralize(notices.length - shownNotices.length, 'more warning')}.`)
  }
  if (shownNotices.length > 0) yield shownNotices.join('\n>\n')
}

function* writeSection(
  { title, placement, rows, advice, command }: Section,
  context: SummaryContext,
): Iterable<string> {
  const linkToPlace = ({ bug, place, formerPlace = '' }: Row): string => {
    if (bug) return linkToBug(bug, context)
    return place ? linkToFile(place, context) : formatCode(formerPlace)
  }
  const listCells = (row: Row): string[] => [
    linkToPlace(row),
    row.bug ? linkToPattern(row.bug) : formatCode(row.pattern ?? ''),
    formatText(row.reason ?? '', 200),
    formatText(getRowNote(row), 600),
  ]
  const table = formatTable(['Where', 'Pattern', 'Reason', 'Note'], rows, listCells, context.rows)

  yield placement === 'folded' ? formatDetails(title, table) : `**${title}**\n\n${table}`
  if (advice) yield `${formatText(advice, 1000)} ${formatCode(command ?? '', 3000)}`.trimEnd()
}

function writeAdoptionLines(branch = 'main'): string {
  return [
    'Most of these bugs seem older than this change. To block only new bugs, set `baseline-from: base-run` and run on pushes too:',
    '',
    '```yaml',
    'on:',
    '  pull_request:',
    `  push: { branches: [${/^[\w./-]+$/.test(branch) ? branch : 'main'}] }`,
    '# …',
    '      - uses: org/findbugs-filter@v1',
    '        with: { baseline-from: base-run }',
    '```',
  ].join('\n')
}

function writeCountsTable(counts: Counts): string {
  const formatUnlessZero = (count: number): string => (count === 0 ? '' : formatNumber(count))
  const confidences = (['high', 'medium', 'low'] as const)
    .filter((level) => counts[level] > 0)
    .map((level) => `${formatNumber(counts[level])} ${level}`)
  const cells = [
    ...[counts.total, counts.suppressed, counts.baselined, counts['out-of-scope']].map(formatUnlessZero),
    `**${formatNumber(counts.surviving)}**${confidences.length > 0 ? ` (${confidences.join(', ')})` : ''}`,
    counts.blocking === counts.surviving ? '' : `**${formatNumber(counts.blocking)}**`,
  ]
  return formatTable(
    ['Found', 'Suppressed', 'Baselined', 'Out of scope', 'Surviving', 'Blocking'],
    [cells],
    (row) => row,
    1,
  )
}

function listNextSteps({ gate, counts, tally, hasGeneratedSurvivor }: Verdict): string[] {
  return [
    gate.violations.includes('bugs') &&
      'Fix the bugs below. For a false alarm, paste the `<Match>` beside it into the exclude filter.',
    hasGeneratedSurvivor &&
      'Some bugs are in generated code. To leave those out, set `exclude-generated: true`.',
    counts['newly-suppressed'] > 0 &&
      `Review the ${pluralize(counts['newly-suppressed'], 'bug')} that this change suppresses, listed below.`,
    gate.violations.includes('unjustified') &&
      'Give a reason for each annotation and filter rule that this change adds.',
    counts['newly-baselined'] > 0 &&
      `Review the ${pluralize(counts['newly-baselined'], 'bug')} that this change adds to the baseline.`,
    gate.violations.includes('expired') &&
      'Fix the bugs of each expired suppression, or give it a later date.',
    gate.violations.includes('fixed') && 'Prune the baseline with the command below, and commit the file.',
    tally.filterProblems > 0 && `Fix the ${pluralize(tally.filterProblems, 'problem')} under Filters.`,
    gate.violations.includes('unused-rules') && 'Remove or fix the unused rules listed under Filters.',
  ].filter((step) => step !== false)
}
