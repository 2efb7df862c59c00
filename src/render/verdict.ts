import { rulesToTend } from '../audit/rule-use.js'
import type { PlacedRemark } from '../change/place-remarks.js'
import { confidenceOf } from '../report/bug.js'
import type { Survivor } from '../review/finding.js'
import type { Gate } from '../review/gate.js'
import type { Result } from '../review/result.js'
import { countWhere } from '../util/collections.js'
import { formatNumber, plural } from '../util/text.js'

export type Level = 'failure' | 'warning' | 'notice'

export function levelOf({ blocking, bug }: Survivor, gate: Gate): Level {
  if (blocking && gate.conclusion === 'failure' && gate.violations.includes('bugs')) return 'failure'
  return blocking || confidenceOf(bug) === 'high' ? 'warning' : 'notice'
}

export function remarkLevel({ isViolation }: PlacedRemark, gate: Gate): Level {
  return isViolation && gate.conclusion === 'failure' ? 'failure' : 'warning'
}

function violationsOf({ gate, counts, remarks, audit, failures }: Result): string {
  const phrases = {
    bugs: plural(counts.blocking, 'blocking bug'),
    'failed-analysis': plural(failures.length, 'failed analysis', 'failed analyses'),
    incomplete: 'incomplete evidence',
    'filter-problems': plural(
      countWhere(remarks, ({ topic }) => topic === 'problem'),
      'filter problem',
    ),
    'unused-rules': plural(rulesToTend(audit).length, 'unused filter rule'),
  }
  return gate.violations.map((violation) => phrases[violation]).join(', ')
}

export function headline(result: Result): string {
  const { isIncomplete, violations } = result.gate
  const isSaid = violations.includes('incomplete') || violations.includes('failed-analysis')
  return `${outcomeOf(result)}${isIncomplete && !isSaid ? ', but the evidence is incomplete' : ''}`
}

function outcomeOf(result: Result): string {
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

export function reasonForVerdict({ gate, counts, basis, reports }: Result): string {
  const { failConfidence, failRank, maxBugs } = basis
  const conditions = [
    failConfidence !== 'low' &&
      `${failConfidence} confidence${failConfidence === 'medium' ? ' or higher' : ''}`,
    failRank < 20 && `rank ${failRank} or scarier`,
  ].filter(Boolean)
  const when = [
    conditions.length > 0 && `at ${conditions.join(' and ')}`,
    basis.failFilters.length > 0 && 'if fail-filter matches it',
  ].filter(Boolean)
  const blocks = when.length === 0 ? 'Every surviving bug blocks' : `A bug blocks ${when.join(', ')}`
  return [
    reports.length === 0 && `if-no-reports is ${basis.ifNoReports}.`,
    counts.surviving > 0 &&
      `${blocks}, and the gate allows ${maxBugs === 0 ? 'none' : `up to ${formatNumber(maxBugs)}`}.`,
    counts.surviving === 0 && reports.length > 0 && `No bug survives in ${plural(reports.length, 'report')}.`,
    basis.scope !== 'all' && `Only ${basis.scope.replace('-', ' ')} count.`,
    basis.filterFrom === 'base' && 'Where there is a base branch, its filters decide.',
    gate.violations.includes('incomplete') && 'if-incomplete is error.',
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
    'To see the bugs that it hides, add the step org/findbugs-filter/capture@v1 before the build, or run the build with findbugs-filter exec --capture.'
  )
}
