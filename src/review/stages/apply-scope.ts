import type { KnownBugs } from '../../baseline/known-bugs.js'
import type { ChangeView } from '../../change/change-view.js'
import { placeAnnotation, Scoping } from '../../change/scoping.js'
import { NONE, findWhatHidInBuild, REPEAT_ROLE } from '../../report/bug.js'
import type { ModuleBug } from '../../sources/locate.js'
import { findRelatedLines } from '../../sources/related-lines.js'
import { groupBy } from '../../util/collections.js'
import { pluralize } from '../../util/text.js'
import { getBaseName } from '../../workspace/paths.js'
import { describeCover, type Finding } from '../finding.js'
import { explainWhyLeft } from '../survivor-notes.js'
import type { FilteredBugs } from './filter-bugs.js'
import type { LocatedBugs } from './locate-bugs.js'
import type { Run } from './run.js'

export interface ScopedBugs {
  findings: Finding[]
  scoping: Scoping
}

/** Sets aside the bugs that the change does not touch, and gives every bug its final status. */
export async function applyScope(
  run: Run,
  located: LocatedBugs,
  { bugs, diffs, blocks }: FilteredBugs,
  known: KnownBugs,
): Promise<ScopedBugs> {
  const { options, log } = run
  const { sources } = located
  const views = await diffs.fetchViews()
  const trustsBuildBaseline = createBuildBaselineCheck(run, located, known, views)
  // A first run that cannot tell what changed records every bug, and so must not fail on any of them.
  const recordsAll =
    known.noRecord?.isFirstRun === true && views.some(({ diff }) => diff.incomplete !== undefined)

  // Without a record of the base, old bugs look new, so only the bugs in changed files count.
  const mode = known.noRecord && options.scope === 'all' ? 'changed-files' : options.scope
  const scoping = new Scoping(mode, mode === 'all' ? [] : views, sources.locator)
  const uncertainReasons: string[] = []

  const findings = bugs.map((filtered): Finding => {
    const { bug, source, module, filters, isNewlySuppressed, suppression } = filtered
    const commonFields = { bug, source, module, filters, isNewlySuppressed }
    if (suppression) return { status: 'suppressed', suppression, ...commonFields }

    const match = known.matches.get(filtered)
    if (match?.kind === 'covered') {
      return { status: 'baselined', coveredBy: describeCover(match.cover), ...commonFields }
    }
    if (findWhatHidInBuild(bug).includes('baseline') && trustsBuildBaseline(filtered)) {
      return { status: 'baselined', coveredBy: { kind: 'build' }, ...commonFields }
    }

    const repeatMatch = match?.kind === 'repeated' ? match : undefined
    const newLines = repeatMatch?.newLines ?? NONE
    const reason = !recordsAll && match?.kind !== 'not recorded' && scoping.findReason(filtered, newLines)
    if (!reason) return { status: 'out-of-scope', ...commonFields }
    if (reason.kind === 'unknown') uncertainReasons.push(reason.why)

    const place = placeAnnotation(filtered, reason, newLines, diffs)
    const foundByUpgrade = known.upgradeBugs.get(filtered)
    return {
      status: 'surviving',
      blocking: foundByUpgrade === undefined && blocks(bug),
      foundByUpgrade,
      keptBecause: reason.why,
      whyLeft: repeatMatch?.whyOutgrown ?? explainWhyLeft(filtered, place.at, sources.code),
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

/** SpotBugs goes by the hash alone, and by the change's own version of the file. That must not overrule the gate's baseline. */
function createBuildBaselineCheck(
  { inputs, options }: Run,
  { analyses, sources }: LocatedBugs,
  known: KnownBugs,
  views: readonly ChangeView[],
): (bug: ModuleBug) => boolean {
  if (!known.hasBaseline) return () => true
  const changedPaths = options.baselineFrom === 'workspace' ? [] : views.flatMap((view) => view.changedPaths)
  const overruledNames = new Set([...inputs.baselines.names, ...changedPaths].map(getBaseName))
  const changedLines = new Scoping('changed-lines', views, sources.locator)
  return (located) => {
    if (known.matches.get(located)?.kind === 'repeated') return false
    const { files } = analyses.modules.findOwner(located)
    if (files.some(({ kind, name }) => kind === 'baseline' && overruledNames.has(getBaseName(name)))) {
      return false
    }
    const mayHaveGainedRepeat =
      located.bug.lines.some(({ role }) => role === REPEAT_ROLE) &&
      changedLines.findReason(located)?.kind === 'changed'
    return !mayHaveGainedRepeat
  }
}
