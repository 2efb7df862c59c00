import type { Diffs } from '../change/diffs.js'
import { Scope } from '../change/scope.js'
import type { Locator } from '../sources/locate.js'
import { countWhere } from '../util/collections.js'
import type { Survivor } from './finding.js'
import type { Settings } from './result.js'

/** Without a diff, this many bugs suggest an old code base. */
const MANY_BUGS = 50

/** Whether a gate that has no baseline fails mostly for bugs that the change did not bring. */
export async function isMostlyOld(
  survivors: readonly Survivor[],
  { maxBugs, hasBaseline, scope }: Settings,
  diffs: Diffs,
  locator: Locator,
): Promise<boolean> {
  const blockingBugs = survivors.filter((survivor) => survivor.blocking)
  if (hasBaseline || scope === 'changed-lines' || blockingBugs.length <= maxBugs) return false

  const view = await diffs.fetchView(diffs.change.bases[0])
  if (view.diff.incomplete !== undefined) return blockingBugs.length > MANY_BUGS
  const changedLines = new Scope('changed-lines', [view], locator)
  return countWhere(blockingBugs, (bug) => !changedLines.findReason(bug)) > blockingBugs.length / 2
}
