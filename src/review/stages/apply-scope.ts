import type { KnownBugs } from '../../baseline/known-bugs.js'
import { placeAnnotation, Scoping } from '../../change/scoping.js'
import { NONE, findWhatHidInBuild } from '../../report/bug.js'
import { findRelatedLines } from '../../sources/related-lines.js'
import { groupBy } from '../../util/collections.js'
import { pluralize } from '../../util/text.js'
import { describeCover, type Finding } from '../finding.js'
import type { FilteredBugs } from './filter-bugs.js'
import type { LocatedBugs } from './locate-bugs.js'
import type { Run } from './run.js'

export interface ScopedBugs {
  findings: Finding[]
  scoping: Scoping
}

/** Sets aside the bugs that the change does not touch, and gives every bug its final status. */
export async function applyScope(
  { options, log }: Run,
  { sources }: LocatedBugs,
  { bugs, diffs, blocks }: FilteredBugs,
  known: KnownBugs,
): Promise<ScopedBugs> {
  // Without a record of the base, old bugs look new, so only the bugs in changed files count.
  const mode = known.noRecord && options.scope === 'all' ? 'changed-files' : options.scope
  const scoping = new Scoping(mode, mode === 'all' ? [] : await diffs.fetchViews(), sources.locator)
  const uncertainReasons: string[] = []

  const findings = bugs.map((filtered): Finding => {
    const { bug, source, module, filters, isNewlySuppressed, suppression } = filtered
    const commonFields = { bug, source, module, filters, isNewlySuppressed }
    if (suppression) return { status: 'suppressed', suppression, ...commonFields }

    const match = known.matches.get(filtered)
    if (match?.kind === 'covered') {
      return { status: 'baselined', coveredBy: describeCover(match.cover), ...commonFields }
    }
    if (findWhatHidInBuild(bug).includes('baseline')) {
      return { status: 'baselined', coveredBy: { kind: 'build' }, ...commonFields }
    }

    const repeatMatch = match?.kind === 'repeated' ? match : undefined
    const newLines = repeatMatch?.newLines ?? NONE
    const reason = match?.kind !== 'not recorded' && scoping.findReason(filtered, newLines)
    if (!reason) return { status: 'out-of-scope', ...commonFields }
    if (reason.kind === 'unknown') uncertainReasons.push(reason.why)

    const place = placeAnnotation(filtered, reason, newLines, diffs)
    const foundByUpgrade = known.upgradeBugs.get(filtered)
    return {
      status: 'surviving',
      blocking: foundByUpgrade === undefined && blocks(bug),
      foundByUpgrade,
      keptBecause: reason.why,
      repeat: repeatMatch && {
        coveredBy: describeCover(repeatMatch.cover),
        known: repeatMatch.known,
        total: repeatMatch.known + newLines.length,
      },
      relatedLines: findRelatedLines(filtered, place.at, sources),
      ...commonFields,
      ...place,
    }
  })

  for (const [why, { length }] of groupBy(uncertainReasons, String)) {
    log.warn(
      `Kept ${pluralize(length, 'bug')} in scope, because it is unknown whether their code changed: ${why}.`,
    )
  }
  return { findings, scoping }
}
