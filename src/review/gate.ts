import { type Bug, compareBySeverity, type Confidence, getConfidence } from '../report/bug.js'
import { compareText } from '../util/collections.js'
import type { Survivor } from './finding.js'

export type Conclusion = 'failure' | 'neutral' | 'success'

export interface GateRules {
  failOnViolation: boolean
  failConfidence: Confidence
  failRank: number
  maxBugs: number
  ifNoReports: 'error' | 'warn' | 'ignore'
  ifIncomplete: 'warn' | 'error' | 'ignore'
  ifWeakened: 'warn' | 'error' | 'ignore'
  ifFixed: 'summary' | 'warn' | 'error'
  ifExpired: 'warn' | 'error' | 'ignore'
  filterProblems: 'warn' | 'error'
  unusedRules: 'summary' | 'warn' | 'error'
  requireJustification: boolean
  ifUpgraded: 'warn' | 'error'
}

export type Tally = Record<
  | 'reports'
  | 'unaffectedModules'
  | 'failedAnalyses'
  | 'surviving'
  | 'blocking'
  | 'filterProblems'
  | 'unusedRules'
  | 'unjustified'
  | 'incomplete'
  | 'weakened'
  | 'expired'
  | 'staleEntries',
  number
>

export interface Gate {
  conclusion: Conclusion
  /** What fails the gate, or would if it were on. */
  violations: (
    | 'bugs'
    | 'failed-analysis'
    | 'incomplete'
    | 'weakened'
    | 'expired'
    | 'fixed'
    | 'filter-problems'
    | 'unused-rules'
    | 'unjustified'
  )[]
  /** Whether the verdict has to say that the analysis is incomplete. */
  isIncomplete: boolean
  /** Whether the verdict has to say that the analysis is weaker than the baseline's. */
  isWeakened: boolean
}

const STRENGTH = { high: 3, medium: 2, low: 1 }
const LEAST_SCARY = 20

/** A bug that lacks a figure meets the threshold for it. */
export function isBlocking(
  bug: Bug,
  { failConfidence, failRank }: Pick<GateRules, 'failConfidence' | 'failRank'>,
): boolean {
  return (
    STRENGTH[getConfidence(bug) ?? 'high'] >= STRENGTH[failConfidence] &&
    Math.min(bug.rank ?? 1, LEAST_SCARY) <= failRank
  )
}

export function decideGate(tally: Tally, rules: GateRules): Gate {
  // The setup step may have kept a failed analysis from failing the build, so no input lets one pass.
  const hasFailed = tally.failedAnalyses > 0
  const isIncomplete = hasFailed || (tally.incomplete > 0 && rules.ifIncomplete !== 'ignore')
  const isWeakened = tally.weakened > 0 && rules.ifWeakened !== 'ignore'
  const violations: Gate['violations'] = []
  if (tally.blocking > rules.maxBugs) violations.push('bugs')
  if (hasFailed) violations.push('failed-analysis')
  else if (isIncomplete && rules.ifIncomplete === 'error') violations.push('incomplete')
  if (isWeakened && rules.ifWeakened === 'error') violations.push('weakened')
  if (tally.expired > 0 && rules.ifExpired === 'error') violations.push('expired')
  if (tally.staleEntries > 0 && rules.ifFixed === 'error') violations.push('fixed')
  if (tally.filterProblems > 0 && rules.filterProblems === 'error') violations.push('filter-problems')
  if (tally.unusedRules > 0 && rules.unusedRules === 'error') violations.push('unused-rules')
  if (tally.unjustified > 0 && rules.requireJustification) violations.push('unjustified')
  if (hasFailed || (violations.length > 0 && rules.failOnViolation)) {
    return { conclusion: 'failure', violations, isIncomplete, isWeakened }
  }
  const checkedNothing = tally.reports === 0 && !tally.unaffectedModules && rules.ifNoReports === 'warn'
  const isClean =
    tally.surviving === 0 && violations.length === 0 && !checkedNothing && !isIncomplete && !isWeakened
  return { conclusion: isClean ? 'success' : 'neutral', violations, isIncomplete, isWeakened }
}

export function compareWorstFirst(a: Survivor, b: Survivor): number {
  return (
    Number(b.blocking) - Number(a.blocking) ||
    compareBySeverity(a.bug, b.bug) ||
    compareText(a.at?.path ?? '', b.at?.path ?? '') ||
    (a.at?.line ?? 0) - (b.at?.line ?? 0)
  )
}
