import type { Analysis } from '../analysis/analysis.js'
import type { Coverage } from '../analysis/coverage.js'
import type { FilterInUse } from '../analysis/filter-use.js'
import type { SuppressedInSource } from '../audit/annotation-use.js'
import { type Audit, listActionableRules } from '../audit/rule-use.js'
import { snippetWriter } from '../audit/snippet.js'
import type { Fixed } from '../baseline/known-bugs.js'
import type { Covers } from '../baseline/record.js'
import type { BuildNote } from '../build-files/module.js'
import type { HeadView } from '../change/head-view.js'
import type { PlacedNote } from '../change/place-notes.js'
import type { ScopeMode } from '../change/scoping.js'
import type { Filter } from '../filter/clause.js'
import { type Bug, type Confidence, confidenceOf, type Report } from '../report/bug.js'
import type { Code } from '../sources/code.js'
import type { Located, Locator } from '../sources/locate.js'
import type { SuppressionAnnotation } from '../sources/suppression-annotations.js'
import { countWhere } from '../util/collections.js'
import type { Repository } from '../workspace/repository.js'
import type { Finding, Status, Survivor } from './finding.js'
import { decideGate, type Gate, type GateRules, worstFirst } from './gate.js'

type FindingCounts = Record<'total' | Status | Confidence | 'blocking' | 'unlocated', number>

/** Keyed by the names of the action's outputs. */
export type Counts = FindingCounts &
  Record<
    'fixed' | 'unused-rules' | 'newly-suppressed' | 'newly-baselined' | 'found-by-upgrade' | 'incomplete',
    number
  > & {
    /** Known only with capture. */
    'suppressed-in-source'?: number
  }

/** Everything that a run decided. */
export interface Result {
  analyses: readonly Analysis[]
  reports: readonly Report[]
  filters: readonly FilterInUse[]
  baselineFiles: readonly string[]
  buildNotes: readonly BuildNote[]
  /** Every counted bug, in report order. */
  findings: readonly Finding[]
  /** Worst first. */
  survivors: readonly Survivor[]
  fixed: readonly Fixed[]
  /** For each entry that covers no bug and is not proven fixed, why. */
  unproven: readonly string[]
  newlyBaselined: readonly Located[]
  /** The bugs that annotations hide. Only a capture has them, and they are not among the findings. */
  suppressedInSource: readonly SuppressedInSource[]
  /** Those of them that annotations added by the change hide. */
  newlySuppressedInSource: readonly Located[]
  unusedAnnotations: readonly SuppressionAnnotation[]
  /** Whether `base-run` had no earlier record, and this run leaves the first one. */
  isFirstRun: boolean
  audit: Audit
  reviewNotes: readonly PlacedNote[]
  /** The reasons to think that the reports do not cover the code. */
  incomplete: readonly string[]
  /** The reasons in `incomplete` that would also have failed the build. */
  failures: readonly string[]
  /** For the record that the run leaves. */
  covers: () => Covers
  /** Whether most of the bugs that block are in code that the change did not touch, with no baseline to know them. */
  isMostlyOld: boolean
  hasGeneratedSurvivor: boolean
  /** The rule that would hide a bug, and no other. */
  snippetOf: (bug: Bug) => string
  counts: Counts
  gate: Gate
  /** The settings that the verdict rests on, as they were applied. */
  basis: GateRules & {
    scope: ScopeMode
    filterFrom: 'workspace' | 'base'
    hasBaseline: boolean
    failFilters: readonly Filter[]
  }
  /** What a renderer needs to name and quote the code. */
  sources: { repository: Repository; code: Code; locator: Locator; head: HeadView; coverage: Coverage }
}

/** Counts what the stages decided, and gates on it. */
export function decideVerdict(decided: Omit<Result, 'survivors' | 'snippetOf' | 'counts' | 'gate'>): Result {
  const { findings, reports, audit, reviewNotes, incomplete, failures, newlyBaselined, basis } = decided
  const survivors = findings.filter((finding) => finding.status === 'surviving').sort(worstFirst)
  const fixed = reports.length > 0 ? decided.fixed : []
  const counts = {
    ...countFindings(findings, survivors),
    fixed: fixed.length,
    'unused-rules': audit.unused.length,
    'newly-suppressed':
      countWhere(findings, ({ isNewlySuppressed }) => isNewlySuppressed) +
      decided.newlySuppressedInSource.length,
    'newly-baselined': newlyBaselined.length,
    'found-by-upgrade': countWhere(survivors, ({ foundByUpgrade }) => foundByUpgrade !== undefined),
    incomplete: incomplete.length,
    ...(reports.some(({ capture }) => capture) && {
      'suppressed-in-source': decided.suppressedInSource.length,
    }),
  }
  const tally = {
    ...counts,
    reports: reports.length,
    failedAnalyses: failures.length,
    filterProblems: countWhere(reviewNotes, ({ topic }) => topic === 'problem'),
    unusedRules: listActionableRules(audit).length,
    unjustified: countWhere(reviewNotes, ({ lacksReason }) => lacksReason === true),
  }
  const snippetOf = snippetWriter(findings)
  return { ...decided, survivors, fixed, snippetOf, counts, gate: decideGate(tally, basis) }
}

function countFindings(findings: readonly Finding[], survivors: readonly Survivor[]): FindingCounts {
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

/** The existing bugs that a first `base-run` run records, and that are not listed as surviving. */
export function listNewlyRecorded({ isFirstRun, findings }: Result): Finding[] {
  return isFirstRun ? findings.filter(({ status }) => status === 'out-of-scope') : []
}
