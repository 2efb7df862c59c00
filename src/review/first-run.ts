import type { Diffs } from '../change/diffs.js'
import { Scope } from '../change/scope.js'
import type { Locator } from '../sources/locate.js'
import { countWhere } from '../util/collections.js'
import type { Finding } from './finding.js'
import type { Result } from './result.js'

/** Without a diff, this many bugs suggest an old code base. */
const MANY_BUGS = 50

/** Whether a gate that has no baseline fails mostly for bugs that the change did not bring. */
export async function isMostlyOld(
  findings: readonly Finding[],
  { maxBugs, hasBaseline, scope: mode }: Result['basis'],
  diffs: Diffs,
  locator: Locator,
): Promise<boolean> {
  if (hasBaseline || mode === 'changed-lines') return false
  const blocking = findings.filter((finding) => finding.status === 'surviving' && finding.blocking)
  if (blocking.length <= maxBugs) return false
  const [first] = await diffs.views()
  if (!first || first.view.diff.incomplete !== undefined) return blocking.length > MANY_BUGS
  const scope = new Scope(true, first.view, locator)
  return countWhere(blocking, (bug) => !scope.reasonFor(bug)) * 2 > blocking.length
}
