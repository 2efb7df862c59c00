import { cached } from '../util/collections.js'
import type { Finding } from '../review/finding.js'
import { confidenceOf } from '../report/bug.js'
import { formatNumber, plural } from '../util/text.js'
import { headlineOf, messageOfBug } from './describe.js'
import { folded, table, text } from './markdown.js'
import { findingLink, patternLink, type SummaryContext } from './summary-context.js'
import { levelOf } from './verdict.js'

const UNFOLDED = 10
const ICONS = { failure: '❌', warning: '⚠️', notice: 'ℹ️' }

/** What the tables take from all the survivors, whatever their number of rows. */
export interface SurvivorGroups {
  patterns: PatternTally[]
  unplaced: Finding[]
  kept: Finding[]
}

export function groupSurvivors(survivors: readonly Finding[]): SurvivorGroups {
  return {
    patterns: tallyPatterns(survivors),
    unplaced: survivors.filter(({ shownAt }) => shownAt === undefined),
    kept: survivors.filter(({ keptBecause }) => keptBecause !== undefined),
  }
}

export function* bugSections(
  context: SummaryContext,
  { patterns, unplaced, kept }: SurvivorGroups,
): Iterable<string> {
  const { result, rows } = context
  const { survivors, fixed, gate } = result
  const bugTable = (findings: readonly Finding[], total?: number): string =>
    table(
      ['', 'Where', 'Bug', 'Rank', 'Confidence'],
      findings,
      (finding) => [
        ICONS[levelOf(finding, gate)],
        findingLink(finding, context),
        `${patternLink(finding)}<br>${text(messageOfBug(finding.bug))}`,
        String(finding.bug.rank ?? '–'),
        confidenceOf(finding.bug) ?? '–',
      ],
      rows,
      total,
    )
  const listed = (
    title: string,
    findings: readonly Finding[],
    head: string,
    note: (finding: Finding) => string,
  ): string[] =>
    findings.length === 0
      ? []
      : [
          folded(
            title,
            table(
              ['Where', 'Bug', head],
              findings,
              (finding) => [findingLink(finding, context), patternLink(finding), text(note(finding))],
              rows,
            ),
          ),
        ]

  const unfolded = Math.min(UNFOLDED, rows)
  if (survivors.length > 0) {
    yield survivors.length > unfolded
      ? `### Worst ${unfolded} of ${plural(survivors.length, 'bug')}`
      : '### Bugs'
    yield bugTable(survivors.slice(0, unfolded))
  }
  if (survivors.length > unfolded) {
    const more = survivors.length - unfolded
    yield folded(plural(more, 'more bug'), bugTable(survivors.slice(unfolded, unfolded + rows), more))
    const cells = ({ first, count }: PatternTally): string[] => [
      formatNumber(count),
      patternLink(first),
      text(headlineOf(first.bug)),
    ]
    yield folded('Bugs by pattern', table(['Bugs', 'Pattern', 'Meaning'], patterns, cells, rows))
  }
  yield* listed(
    `${plural(unplaced.length, 'bug')} without an annotation, but counted`,
    unplaced,
    'Why',
    (finding) => finding.unplaced ?? '',
  )
  yield* listed(
    `${plural(kept.length, 'bug')} kept in scope to be safe`,
    kept,
    'Why',
    ({ keptBecause }) => keptBecause ?? '',
  )
  yield* listed(`${plural(fixed.length, 'baseline bug')} fixed`, fixed, 'Was', ({ bug }) => messageOfBug(bug))
}

interface PatternTally {
  first: Finding
  count: number
}

function tallyPatterns(findings: readonly Finding[]): PatternTally[] {
  const tallies = new Map<string, PatternTally>()
  for (const first of findings) cached(tallies, first.bug.type, () => ({ first, count: 0 })).count++
  return [...tallies.values()].sort((a, b) => b.count - a.count)
}
