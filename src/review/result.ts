import { countWhere } from '../util/collections.js'
import type { Audit } from '../audit/rule-use.js'
import type { Finding, Status } from './finding.js'
import type { Inputs } from './inputs.js'
import type { Options } from './options.js'
import { type Confidence, confidenceOf } from '../report/bug.js'
import type { FilterRemark } from './filter-remarks.js'
import type { Gate } from './gate.js'
import type { HeadView } from '../change/head-view.js'

/** Keyed by the names of the action's outputs. */
export type Counts = Record<
  'total' | Status | Confidence | 'blocking' | 'unlocated' | 'fixed' | 'unused-rules' | 'newly-suppressed',
  number
>

export interface Result extends Inputs {
  options: Options
  /** Every counted bug, in report order. */
  findings: Finding[]
  /** Worst first. */
  survivors: Finding[]
  /** Baseline entries that no longer occur. */
  fixed: Finding[]
  audit: Audit
  remarks: FilterRemark[]
  head: HeadView
  counts: Counts
  gate: Gate
}

export function countFindings(
  findings: readonly Finding[],
  survivors: readonly Finding[],
): Omit<Counts, 'fixed' | 'unused-rules' | 'newly-suppressed'> {
  const withStatus = (wanted: Status): number => countWhere(findings, ({ status }) => status === wanted)
  const withConfidence = (wanted: Confidence): number =>
    countWhere(survivors, ({ bug }) => confidenceOf(bug) === wanted)
  return {
    total: findings.length,
    suppressed: withStatus('suppressed'),
    baselined: withStatus('baselined'),
    'out-of-scope': withStatus('out-of-scope'),
    surviving: survivors.length,
    high: withConfidence('high'),
    medium: withConfidence('medium'),
    low: withConfidence('low'),
    blocking: countWhere(survivors, ({ blocking }) => blocking),
    unlocated: countWhere(survivors, ({ shownAt }) => shownAt === undefined),
  }
}
