import type { Remark } from '../audit/remarks.js'
import type { Audit } from '../audit/rule-use.js'
import type { BuildNote } from '../build/module.js'
import type { HeadView } from '../change/head-view.js'
import { type Confidence, confidenceOf, type Report } from '../report/bug.js'
import type { Code } from '../sources/code.js'
import type { Located, Locator } from '../sources/locate.js'
import type { Place } from '../sources/marks.js'
import { countWhere } from '../util/collections.js'
import type { Repository } from '../workspace/repository.js'
import type { AppliedFilter } from './filter-plan.js'
import type { Finding, Status, Survivor } from './finding.js'
import type { Gate, GateRules } from './gate.js'
import type { Fixed } from './known-bugs.js'
import type { ScopeMode } from './scoping.js'

type FindingCounts = Record<'total' | Status | Confidence | 'blocking' | 'unlocated', number>

/** Keyed by the names of the action's outputs. */
export type Counts = FindingCounts &
  Record<'fixed' | 'unused-rules' | 'newly-suppressed' | 'newly-baselined' | 'incomplete', number>

export interface PlacedRemark extends Remark {
  /** Whether it fails the gate, when the gate is on. */
  isViolation: boolean
  /** Where to annotate it. Undefined when it belongs in the summary alone. */
  shownAt: Place | undefined
}

/** All that a run decided. */
export interface Result {
  reports: readonly Report[]
  filters: readonly AppliedFilter[]
  baselineFiles: readonly string[]
  buildNotes: readonly BuildNote[]
  /** Every counted bug, in report order. */
  findings: readonly Finding[]
  /** Worst first. */
  survivors: readonly Survivor[]
  fixed: readonly Fixed[]
  newlyBaselined: readonly Located[]
  audit: Audit
  remarks: readonly PlacedRemark[]
  /** The reasons to think that the reports do not cover the code. */
  incomplete: readonly string[]
  counts: Counts
  gate: Gate
  /** The settings that the verdict rests on, as they were applied. */
  basis: GateRules & { scope: ScopeMode; filterFrom: 'workspace' | 'base'; hasBaseline: boolean }
  /** What a renderer needs to name and quote the code. */
  sources: { repository: Repository; code: Code; locator: Locator; head: HeadView }
}

export function countFindings(findings: readonly Finding[], survivors: readonly Survivor[]): FindingCounts {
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
