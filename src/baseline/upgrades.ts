import type { ChangeView } from '../change/change-view.js'
import { Scope } from '../change/scope.js'
import type { Locator, ModuleBug } from '../sources/locate.js'
import { markOf } from '../sources/marks.js'
import type { Match } from './match.js'
import type { UpgradeDetector } from './toolchain.js'

/** The unknown bugs that other tools found in code which the change did not touch, each with the upgrade's description. */
export function findUpgradeBugs(
  bugs: readonly ModuleBug[],
  matches: ReadonlyMap<ModuleBug, Match>,
  detector: UpgradeDetector,
  views: readonly ChangeView[],
  locator: Locator,
): Map<ModuleBug, string> {
  const scopes = views.map((view) => new Scope(true, view, locator))
  const upgradeBugs = new Map<ModuleBug, string>()
  for (const located of bugs) {
    if (matches.get(located)?.kind === 'covered') continue
    const upgrade = detector.describeUpgrade(located.bug)
    if (upgrade === undefined) continue
    const isTouched =
      scopes.some((scope) => scope.reasonFor(located)) ||
      views.some((view) => isInEditedMember(located, view))
    if (!isTouched) upgradeBugs.set(located, upgrade)
  }
  return upgradeBugs
}

/** An edit can cause a bug several lines below it, so the whole method counts as changed code. */
function isInEditedMember({ bug, source }: ModuleBug, view: ChangeView): boolean {
  if (source.path === undefined) return false
  const state = view.stateOf(source.path)
  if (state.kind !== 'edited') return false
  const member = state.file.outline().memberAround(markOf(bug, source, view.code))
  return member !== undefined && state.file.touch(member.start, member.end) !== undefined
}
