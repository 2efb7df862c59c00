import { type Confidence, getConfidence } from '../report/bug.js'
import { countWhere } from '../util/collections.js'
import type { Status } from './finding.js'
import type { Counts, Result } from './result.js'

export function countResults({
  bugs,
  baseline,
  suppressions,
  analysis,
}: Omit<Result, 'verdict' | 'places'>): Counts {
  const { findings, survivors } = bugs
  const countStatus = (wanted: Status): number => countWhere(findings, ({ status }) => status === wanted)
  const countConfidence = (wanted: Confidence): number =>
    countWhere(survivors, ({ bug }) => getConfidence(bug) === wanted)
  const counts: Counts = {
    total: findings.length,
    suppressed: countStatus('suppressed'),
    baselined: countStatus('baselined'),
    'out-of-scope': countStatus('out-of-scope'),
    surviving: survivors.length,
    high: countConfidence('high'),
    medium: countConfidence('medium'),
    low: countConfidence('low'),
    blocking: countWhere(survivors, ({ blocking }) => blocking),
    unlocated: countWhere(survivors, ({ shownAt }) => shownAt === undefined),
    fixed: baseline.fixed.length,
    'unused-rules': suppressions.audit.unused.length,
    'newly-suppressed':
      countWhere(findings, ({ isNewlySuppressed }) => isNewlySuppressed) +
      suppressions.newlySuppressedInSource.length,
    'newly-baselined': baseline.newlyBaselined.length,
    'found-by-upgrade': countWhere(survivors, ({ foundByUpgrade }) => foundByUpgrade !== undefined),
    incomplete: analysis.incomplete.length,
    weakened: countWhere(analysis.weakenings, ({ isAccepted }) => !isAccepted),
    expired: countWhere(suppressions.uses, ({ expiry }) => expiry?.isPast === true),
    'hidden-in-new-code': countWhere(suppressions.notes, ({ topic }) => topic === 'hidden'),
  }
  if (analysis.reports.some(({ capture }) => capture)) {
    counts['suppressed-in-source'] = bugs.suppressedInSource.length
  }
  return counts
}
