import type { ChangeView } from '../change/change-view.js'
import { Scoping } from '../change/scoping.js'
import { chooseAnnotationLine } from '../sources/bug-lines.js'
import type { ModuleBug } from '../sources/locate.js'
import { type CurrentRun, isCovered, type Matches } from './match.js'
import type { UpgradeDetector } from './toolchain.js'

/** The unknown bugs that other tools found in code which the change did not touch, each with the upgrade's description. */
export function findUpgradeBugs(
  { unsuppressed, sources }: CurrentRun,
  matches: Matches,
  detector: UpgradeDetector,
  views: readonly ChangeView[],
): Map<ModuleBug, string> {
  const changedLines = new Scoping('changed-lines', views, sources.locator)
  const upgradeBugs = new Map<ModuleBug, string>()
  for (const located of unsuppressed) {
    if (isCovered(matches, located)) continue
    const upgrade = detector.describeUpgrade(located.bug)
    if (upgrade === undefined) continue
    const isTouched =
      changedLines.findReason(located) || views.some((view) => isInEditedMember(located, view))
    if (!isTouched) upgradeBugs.set(located, upgrade)
  }
  return upgradeBugs
}

/** An edit can cause a bug several lines below it, so the whole method counts as changed code. */
function isInEditedMember({ bug, source }: ModuleBug, view: ChangeView): boolean {
  const file = view.findEditedFile(source.path)
  if (source.path === undefined || !file) return false
  const member = file.getOutline().findMemberAround(chooseAnnotationLine(bug, source, view.code))
  return member !== undefined && file.findStatementChange(member.start, member.end) !== undefined
}
