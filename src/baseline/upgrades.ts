import type { Analysis } from '../analysis/analysis.js'
import type { BaselineSettings } from '../analysis/baseline-settings.js'
import { describeSought } from '../analysis/coverage.js'
import { type AnalysisSettings, compareVersions, findSourceSet } from '../analysis/settings.js'
import { listShortfalls, mayBeOfPlugin, namePlugin, type SoughtBug } from '../analysis/shortfalls.js'
import type { ChangeView } from '../change/change-view.js'
import { Scope } from '../change/scope.js'
import { findReleaseThatAdded } from '../report/patterns.js'
import { chooseAnnotationLine } from '../sources/bug-lines.js'
import type { ModuleBug } from '../sources/locate.js'
import { unique } from '../util/collections.js'
import { type CurrentRun, isCovered, type Matches } from './match.js'

/** The class file version of Java 17 is 61. */
const CLASS_VERSION_OFFSET = 44

/** The unknown bugs that the baseline's analysis may have been unable to find, each with the step that made them show. */
export function findUpgradeBugs(
  { unsuppressed, analyses }: CurrentRun,
  matches: Matches,
  baseline: BaselineSettings,
  entries: readonly { type: string }[],
): Map<ModuleBug, string> {
  const analysesByReport = new Map(analyses.all.map((analysis) => [analysis.report, analysis]))
  const releases = unique(entries.map(({ type }) => type)).flatMap((type) => findReleaseThatAdded(type) ?? [])
  const newestKnownRelease = releases.sort(compareVersions).at(-1) ?? '0'

  const describeUpgrade = ({ bug, source }: ModuleBug): string | undefined => {
    const analysis = analysesByReport.get(bug.report) as Analysis
    const { module, settings } = analysis
    const sourceSet = findSourceSet(source.path)
    const stored = baseline.find(module, sourceSet)
    if (stored.includes('skipped')) return 'no longer skipping SpotBugs'
    if (stored.length === 0 && baseline.find(module, 'main').length > 0) return 'analysing the tests too'

    // If the code was analysed several times, each of those analyses must have been blind to the bug.
    const causes = baseline
      .listFor(analysis)
      .map((earlier) => findCause(describeSought(bug), earlier, analysis))
    if (causes.length > 0 && !causes.includes(undefined)) return causes[0]

    // The oldest baselines name no version. Only a pattern that is newer than all of their patterns can be told there.
    const release = baseline.project.versions.length === 0 ? findReleaseThatAdded(bug.type) : undefined
    const isNewer = release !== undefined && compareVersions(release, newestKnownRelease) > 0
    return isNewer && settings.version ? `moving to SpotBugs ${settings.version}` : undefined
  }

  const upgradeBugs = new Map<ModuleBug, string>()
  for (const located of unsuppressed.filter((bug) => !isCovered(matches, bug))) {
    const upgrade = describeUpgrade(located)
    if (upgrade !== undefined) upgradeBugs.set(located, upgrade)
  }
  return upgradeBugs
}

function findCause(
  bug: SoughtBug,
  earlier: AnalysisSettings,
  { settings, detectors }: Analysis,
): string | undefined {
  const shortfalls = listShortfalls(earlier, settings, detectors).filter(({ mayHide }) => mayHide(bug))
  if (shortfalls.length > 0) return shortfalls.map(({ asUpgrade }) => asUpgrade).join(' and ')

  // An older tool reports the false alarms that its successor has fixed, and each Java version has its own bytecode.
  const differ = <T>(before: T | undefined, now: T | undefined): before is T =>
    Boolean(before && now && before !== now)
  const { version, classVersion = 0, plugins = {} } = settings
  if (differ(earlier.version, version)) return `moving from SpotBugs ${earlier.version} to ${version ?? ''}`
  if (differ(earlier.classVersion, classVersion)) {
    return `compiling for Java ${classVersion - CLASS_VERSION_OFFSET} instead of ${earlier.classVersion - CLASS_VERSION_OFFSET}`
  }
  const olderPlugin = Object.keys(plugins).find((id) => differ(earlier.plugins?.[id], plugins[id]))
  if (olderPlugin === undefined || !mayBeOfPlugin(bug)) return undefined
  return `moving the plugin ${namePlugin(olderPlugin)} to ${plugins[olderPlugin] ?? ''}`
}

/** Keeps the bugs whose code none of these diffs touches. Any other bug may be new, whatever found it. */
export function keepInUntouchedCode(
  upgradeBugs: ReadonlyMap<ModuleBug, string>,
  views: readonly ChangeView[],
  { sources }: CurrentRun,
): Map<ModuleBug, string> {
  const changedLines = new Scope('changed-lines', views, sources.locator)
  const isTouched = (bug: ModuleBug): boolean =>
    changedLines.findReason(bug) !== undefined || views.some((view) => isInEditedMember(bug, view))
  return new Map([...upgradeBugs].filter(([bug]) => !isTouched(bug)))
}

/** An edit can cause a bug several lines below it, so the whole method counts as changed code. */
function isInEditedMember({ bug, source }: ModuleBug, view: ChangeView): boolean {
  const file = view.findEditedFile(source.path)
  if (source.path === undefined || !file) return false
  const member = file.getOutline().findMemberAround(chooseAnnotationLine(bug, source, view.code))
  return member !== undefined && file.findStatementChange(member.start, member.end) !== undefined
}
