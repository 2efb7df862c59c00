import { toHeadPlace } from '../change/head-files.js'
import { compareBySeverity } from '../report/bug.js'
import type { Finding } from '../review/finding.js'
import type { Result } from '../review/result.js'
import { groupBy } from '../util/collections.js'
import { formatNumber, pluralize } from '../util/text.js'
import { isInBuildOutput } from '../workspace/layout.js'
import { findMarkedPlace, getPlainMessage } from './describe.js'
import { formatCode, formatTable, formatText } from './markdown.js'
import { getRankBand, RANK_BANDS } from './page-data.js'
import { linkToBug, linkToPattern, type SummaryContext } from './summary-context.js'

const MAX_NAMED = 5

/** The bugs that are still in the code, and that pass only because they are old. */
function isKnown({ status }: Finding): boolean {
  return status === 'baselined' || status === 'out-of-scope'
}

/** How the number of bugs that no filter hides has moved since the base's record. */
export function describeTrend({
  baseline: { recordedCount },
  verdict: { counts },
}: Result): string | undefined {
  if (recordedCount === undefined) return undefined
  const bugCount = counts.total - counts.suppressed
  const change = bugCount - recordedCount
  const direction = change < 0 ? 'fewer' : 'more'
  const comparison = change === 0 ? 'as many as' : `${formatNumber(Math.abs(change))} ${direction} than`
  return `${pluralize(bugCount, 'bug')} in all, ${comparison} on the base.`
}

export function* writeDebtSection(context: SummaryContext): Iterable<string> {
  const { result, code } = context
  const knownBugs = result.bugs.findings.filter(isKnown)
  if (knownBugs.length === 0) return
  const listLargest = (getKey: (finding: Finding) => string): string =>
    [...groupBy(knownBugs, getKey)]
      .sort(([, a], [, b]) => b.length - a.length)
      .slice(0, MAX_NAMED)
      .map(([key, { length }]) => `${formatCode(key)} (${formatNumber(length)})`)
      .join(', ')
  const byBand = groupBy(knownBugs, ({ bug }) => getRankBand(bug.rank))
  const bands = RANK_BANDS.filter((band) => byBand.has(band))

  yield `### ${pluralize(knownBugs.length, 'known bug')}`
  yield [
    describeTrend(result),
    `By rank: ${bands.map((band) => `${formatNumber(byBand.get(band)?.length ?? 0)} ${band}`).join(', ')}`,
    `Main patterns: ${listLargest(({ bug }) => bug.type)}`,
    knownBugs.some(({ module }) => module) && `Main modules: ${listLargest(({ module }) => module || '.')}`,
  ]
    .flatMap((line) => (line ? `- ${line}` : []))
    .join('\n')

  const scariestBugs = knownBugs
    .sort((a, b) => (a.bug.rank ?? Infinity) - (b.bug.rank ?? Infinity) || compareBySeverity(a.bug, b.bug))
    .slice(0, MAX_NAMED)
  const listCells = (finding: Finding): string[] => {
    const at = findMarkedPlace(finding, code)
    const shownAt = at && !isInBuildOutput(at.path) ? toHeadPlace(at, result.places.shownFiles) : undefined
    const { bug } = finding
    return [
      linkToBug({ ...finding, shownAt }, context),
      linkToPattern(finding),
      formatText(getPlainMessage(bug)),
      String(bug.rank ?? ''),
    ]
  }
  yield formatTable(['Scariest', 'Pattern', 'Bug', 'Rank'], scariestBugs, listCells, MAX_NAMED)
}
