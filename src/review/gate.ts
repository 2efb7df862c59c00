import type { Finding } from './finding.js'
import type { Options } from './options.js'
import { type Bug, confidenceOf } from '../report/bug.js'
import { compareText } from '../util/collections.js'

export type Conclusion = 'failure' | 'neutral' | 'success'

export interface Gate {
  conclusion: Conclusion
  /** What fails the gate, or would if it were on. */
  violations: ('bugs' | 'filter-problems' | 'unused-rules')[]
}

const STRENGTH = { high: 3, medium: 2, low: 1 }
const LEAST_SCARY = 20

/** A bug that lacks a figure meets the threshold for it. */
export function isBlocking(bug: Bug, { failConfidence, failRank }: Options): boolean {
  return (
    STRENGTH[confidenceOf(bug) ?? 'high'] >= STRENGTH[failConfidence] &&
    Math.min(bug.rank ?? 1, LEAST_SCARY) <= failRank
  )
}

interface Tally {
  reports: number
  surviving: number
  blocking: number
  filterProblems: number
  unusedRules: number
}

export function decideGate(tally: Tally, options: Options): Gate {
  const violations: Gate['violations'] = []
  if (tally.blocking > options.maxBugs) violations.push('bugs')
  if (tally.filterProblems > 0 && options.filterProblems === 'error') violations.push('filter-problems')
  if (tally.unusedRules > 0 && options.unusedRules === 'error') violations.push('unused-rules')
  if (violations.length > 0 && options.failOnViolation) return { conclusion: 'failure', violations }
  const checkedNothing = tally.reports === 0 && options.ifNoReports === 'warn'
  const isClean = tally.surviving === 0 && violations.length === 0 && !checkedNothing
  return { conclusion: isClean ? 'success' : 'neutral', violations }
}

export function worstFirst(a: Finding, b: Finding): number {
  return (
    Number(b.blocking) - Number(a.blocking) ||
    (a.bug.rank ?? 0) - (b.bug.rank ?? 0) ||
    (a.bug.priority ?? 0) - (b.bug.priority ?? 0) ||
    compareText(a.path ?? '', b.path ?? '') ||
    (a.line ?? 0) - (b.line ?? 0)
  )
}
