import { describeAnalysisErrors } from '../analysis/read/report-faults.js'
import type { PlacedNote } from '../change/placing.js'
import { getConfidence } from '../report/bug.js'
import { describeWeakening } from '../review/baseline-notes.js'
import type { Survivor } from '../review/finding.js'
import type { Gate } from '../review/gate.js'
import type { Result, Settings, Verdict } from '../review/result.js'
import { countWhere } from '../util/collections.js'
import { formatList, formatNumber, pluralize } from '../util/text.js'

export type Level = 'failure' | 'warning' | 'notice'

export function chooseLevel({ blocking, bug }: Survivor, gate: Gate): Level {
  if (blocking && gate.conclusion === 'failure' && gate.violations.includes('bugs')) return 'failure'
  return blocking || getConfidence(bug) === 'high' ? 'warning' : 'notice'
}

export function chooseNoteLevel({ isViolation, annotation, topic }: PlacedNote, gate: Gate): Level {
  if (isViolation && gate.conclusion === 'failure') return 'failure'
  const isInOrder = annotation && annotation.patterns.length > 0 && annotation.justification !== undefined
  return isInOrder || topic === 'accepted' || topic === 'hidden' ? 'notice' : 'warning'
}

function describeViolations({ gate, tally }: Verdict): string {
  const phrases = {
    bugs: pluralize(tally.blocking, 'blocking bug'),
    'failed-analysis': pluralize(tally.failedAnalyses, 'failed analysis', 'failed analyses'),
    incomplete: 'an incomplete analysis',
    weakened: 'a weaker analysis',
    expired: pluralize(tally.expired, 'expired suppression'),
    fixed: `${pluralize(tally.staleEntries, 'fixed bug')} still in the baseline`,
    'filter-problems': pluralize(tally.filterProblems, 'filter problem'),
    'unused-rules': pluralize(tally.unusedRules, 'unused filter rule'),
    unjustified: `${pluralize(tally.unjustified, 'suppression')} without a reason`,
  }
  return gate.violations.map((violation) => phrases[violation]).join(', ')
}

export function writeHeadline(result: Result): string {
  const { isIncomplete, isWeakened, violations } = result.verdict.gate
  // A first run is incomplete only in that it has no record to compare with, which its headline says.
  const isOnlyFirstRun = result.baseline.isFirstRun && result.analysis.incomplete.length === 1
  const isSaid = isOnlyFirstRun || violations.includes('incomplete') || violations.includes('failed-analysis')
  const outcome = `${describeOutcome(result)}${describeHidden(result)}${isIncomplete && !isSaid ? ', but the analysis is incomplete' : ''}`

  const weakenings = result.analysis.weakenings.filter(({ isAccepted }) => isAccepted || isWeakened)
  if (weakenings.length === 0) return outcome
  return `${outcome}. Weaker analysis: ${weakenings.map(describeWeakening).join('; ')}`
}

/** A title that says only "Passed" would let a reviewer miss what the change hid in order to pass. */
function describeHidden({ verdict: { counts, gate }, suppressions }: Result): string {
  if (gate.conclusion === 'failure') return ''
  const uncountedCount = countWhere(
    suppressions.notes,
    ({ topic, bugs }) => (topic === 'change' || topic === 'annotation') && bugs.length === 0,
  )
  const parts = [
    counts['newly-suppressed'] > 0 && `${pluralize(counts['newly-suppressed'], 'bug')} newly suppressed`,
    counts['newly-baselined'] > 0 && `${pluralize(counts['newly-baselined'], 'bug')} newly baselined`,
    uncountedCount > 0 && pluralize(uncountedCount, 'new suppression'),
  ]
  return parts.map((part) => (part ? `, ${part}` : '')).join('')
}

function describeOutcome(result: Result): string {
  const { verdict } = result
  const { gate, counts, tally } = verdict
  if (gate.conclusion === 'failure') return `Failed: ${describeViolations(verdict)}`
  if (tally.reports === 0 && tally.unaffectedModules > 0) return 'Passed: the change affects no module'
  if (tally.reports === 0) return 'No reports found, so nothing was checked'
  if (gate.violations.length > 0) return `Not enforced: ${describeViolations(verdict)}`
  if (result.baseline.isFirstRun) {
    return `Recorded ${pluralize(counts.total - counts.suppressed, 'existing bug')}`
  }
  const knownCount = counts.baselined + counts['out-of-scope']
  if (counts.surviving === 0 && knownCount > 0) {
    return `Passed: no new bugs, ${formatNumber(knownCount)} known`
  }
  if (counts.surviving === 0) return counts.total === 0 ? 'Passed: no bugs found' : 'Passed: no bugs left'
  return `Passed: ${pluralize(counts.surviving, 'bug')}, ${counts.blocking === 0 ? 'none' : formatNumber(counts.blocking)} blocking`
}

/** The verdict with its counts, in one line. */
export function writeVerdictLine(result: Result): string {
  const { counts } = result.verdict
  const steps = (['suppressed', 'baselined', 'out-of-scope', 'surviving'] as const)
    .filter((step) => counts[step] > 0)
    .map((step) => `${formatNumber(counts[step])} ${step.replaceAll('-', ' ')}`)
  return `${writeHeadline(result)}${counts.total === 0 ? '' : ` (${formatNumber(counts.total)} found: ${steps.join(', ')})`}`
}

const VIOLATION_SETTINGS: Partial<Record<Gate['violations'][number], string>> = {
  incomplete: 'if-incomplete: error',
  weakened: 'if-weakened: error',
  expired: 'if-expired: error',
  fixed: 'if-fixed: error',
  'filter-problems': 'filter-problems: error',
  'unused-rules': 'unused-rules: error',
  unjustified: 'require-justification: true',
}

/** The settings that led to the verdict, in a few sentences. */
export function explainVerdict({ verdict, baseline: { isFirstRun } }: Result): string {
  const { gate, counts, settings, tally } = verdict
  const sentences: string[] = []
  if (tally.reports === 0) {
    if (tally.unaffectedModules === 0) sentences.push(`if-no-reports is set to ${settings.ifNoReports}.`)
  } else if (counts.surviving > 0) {
    sentences.push(describeBlockingRule(settings, counts['found-by-upgrade'] > 0))
  } else if (!isFirstRun) {
    const state = counts.total > counts.suppressed ? 'new' : 'left'
    sentences.push(`No bug is ${state} in ${pluralize(tally.reports, 'report')}.`)
  }

  if (isFirstRun) {
    const count = pluralize(counts.total - counts.suppressed, 'existing bug')
    sentences.push(`This first run recorded ${count}. Later runs fail only on bugs that are not among them.`)
  } else if (settings.scope !== 'all') {
    sentences.push(`Only bugs in ${settings.scope.replace('-', ' ')} count.`)
  }
  if (settings.filterFrom === 'base' && !gate.isIncomplete) {
    sentences.push("On a pull request, the base branch's filters apply.")
  }

  const failingInputs = gate.violations.flatMap((violation) => VIOLATION_SETTINGS[violation] ?? [])
  if (failingInputs.length > 0) sentences.push(`The check is set to fail by ${failingInputs.join(' and ')}.`)
  if (gate.violations.length > 0 && gate.conclusion !== 'failure') {
    sentences.push('The check would fail, but fail-on-violation is false.')
  }
  return sentences.join(' ')
}

function describeBlockingRule(settings: Settings, hasUpgradeBugs: boolean): string {
  const { failConfidence, failRank, maxBugs } = settings
  const conditions: string[] = []
  if (failConfidence === 'high') conditions.push('has high confidence')
  if (failConfidence === 'medium') conditions.push('has medium or high confidence')
  if (failRank < 20) conditions.push(`has rank ${failRank} or scarier`)
  if (settings.failFilters.length > 0) conditions.push('matches fail-filter')
  if (hasUpgradeBugs) conditions.push('was not found by the upgrade')

  if (conditions.length === 0) {
    if (maxBugs > 0) return `The check fails when more than ${pluralize(maxBugs, 'bug is', 'bugs are')} left.`
    return `The check fails on any ${settings.hasBaseline ? 'new ' : ''}bug that no filter hides.`
  }
  const limit =
    maxBugs === 0
      ? 'One blocking bug fails the check.'
      : `The check allows ${pluralize(maxBugs, 'blocking bug')}.`
  return `A bug blocks if it ${conditions.join(' and ')}. ${limit}`
}

export function adviseOnAppliedFilters(file: string): string {
  return (
    `The build has probably applied ${file} already, so its rules find nothing to match and cannot be audited. ` +
    'To see the bugs that it hides, add the step org/findbugs-filter/capture@v1 before the build, or run the build with findbugs-filter exec --capture.'
  )
}

/** What the run could not, or did not need to, look at. These lines do not make the analysis incomplete. */
export function listCoverageNotes({ analysis: { knownErrors, unaffectedModules } }: Result): string[] {
  const notes: string[] = []
  if (unaffectedModules.length > 0) {
    notes.push(
      `Not analysed, because this change cannot affect them: ${formatList(
        unaffectedModules.map((folder) => folder || '.'),
        100,
      )}.`,
    )
  }
  if (knownErrors.length > 0) {
    notes.push(`Analysis errors that the baseline also had: ${describeAnalysisErrors(knownErrors)}`)
  }
  return notes
}
