import { countWhere } from '../util/collections.js'
import type { Finding } from '../review/finding.js'
import { confidenceOf } from '../report/bug.js'
import type { Result } from '../review/result.js'
import { formatNumber, plural } from '../util/text.js'
import type { FilterRemark } from '../review/filter-remarks.js'
import type { Gate } from '../review/gate.js'

export type Level = 'failure' | 'warning' | 'notice'

export function levelOf({ blocking, bug }: Finding, gate: Gate): Level {
  if (blocking && gate.conclusion === 'failure' && gate.violations.includes('bugs')) return 'failure'
  return blocking || confidenceOf(bug) === 'high' ? 'warning' : 'notice'
}

export function remarkLevel({ isViolation }: FilterRemark, gate: Gate): Level {
  return isViolation && gate.conclusion === 'failure' ? 'failure' : 'warning'
}

function violationsOf({ gate, counts, remarks, audit }: Result): string {
  const phrases = {
    bugs: plural(counts.blocking, 'blocking bug'),
    'filter-problems': plural(
      countWhere(remarks, ({ topic }) => topic === 'problem'),
      'filter problem',
    ),
    'unused-rules': plural(audit.dead.length, 'unused filter rule'),
  }
  return gate.violations.map((violation) => phrases[violation]).join(', ')
}

export function headline(result: Result): string {
  const { gate, counts, reports } = result
  if (gate.conclusion === 'failure') return `Failed: ${violationsOf(result)}`
  if (reports.length === 0) return 'No reports found, so nothing was checked'
  if (gate.violations.length > 0) return `Not enforced: ${violationsOf(result)}`
  if (counts.surviving === 0) return counts.total === 0 ? 'Passed: no bugs found' : 'Passed: no bugs left'
  return `Passed: ${plural(counts.surviving, 'bug')}, ${counts.blocking === 0 ? 'none' : formatNumber(counts.blocking)} blocking`
}

/** The verdict with its counts, in one line. */
export function verdictLine(result: Result): string {
  const { counts } = result
  const steps = (['suppressed', 'baselined', 'out-of-scope', 'surviving'] as const)
    .filter((step) => counts[step] > 0)
    .map((step) => `${formatNumber(counts[step])} ${step.replaceAll('-', ' ')}`)
  return `${headline(result)}${counts.total === 0 ? '' : ` (${formatNumber(counts.total)} found: ${steps.join(', ')})`}`
}

export function reasonForVerdict({ gate, counts, options, reports }: Result): string {
  const { failConfidence, failRank, maxBugs } = options
  const conditions = [
    failConfidence !== 'low' &&
      `${failConfidence} confidence${failConfidence === 'medium' ? ' or higher' : ''}`,
    failRank < 20 && `rank ${failRank} or scarier`,
  ].filter(Boolean)
  const blocks =
    conditions.length === 0 ? 'Every surviving bug blocks' : `A bug blocks at ${conditions.join(' and ')}`
  return [
    reports.length === 0 && `if-no-reports is ${options.ifNoReports}.`,
    counts.surviving > 0 &&
      `${blocks}, and the gate allows ${maxBugs === 0 ? 'none' : `up to ${formatNumber(maxBugs)}`}.`,
    counts.surviving === 0 && reports.length > 0 && `No bug survives in ${plural(reports.length, 'report')}.`,
    options.scope !== 'all' && `Only ${options.scope.replace('-', ' ')} count.`,
    options.filterFrom === 'base' && 'Where there is a base branch, its filters decide.',
    gate.violations.includes('filter-problems') && 'filter-problems is error.',
    gate.violations.includes('unused-rules') && 'unused-rules is error.',
    gate.violations.length > 0 &&
      gate.conclusion !== 'failure' &&
      'This would fail, but fail-on-violation is false.',
  ]
    .filter(Boolean)
    .join(' ')
}

export function preAppliedAdvice(file: string): string {
  return (
    `The build has probably applied ${file} already, so its rules find nothing to match and cannot be audited. ` +
    'For an unfiltered report, leave it out of the build (excludeFilterFile in Maven, excludeFilter in Gradle) when running in CI.'
  )
}
