import type { Analyses } from '../analysis/analyses.js'
import type { BaselineSettings } from '../analysis/baseline-settings.js'
import { describeSought } from '../analysis/coverage.js'
import { findSourceSet } from '../analysis/settings.js'
import { ChangeView } from '../change/change-view.js'
import { createUnknownDiff, hasBaseBranch } from '../change/change.js'
import type { Diffs } from '../change/diffs.js'
import { OtherVersion, readFromBase } from '../change/other-version.js'
import { type Bug, getPrimaryClassName, getTopLevelClass, type Report } from '../report/bug.js'
import { getIdentity } from '../report/identity.js'
import { dropDuplicates } from '../sources/duplicates.js'
import type { Located, ModuleBug } from '../sources/locate.js'
import { findFirst, getOnly, isSameList, lazy } from '../util/collections.js'
import { getErrorMessage } from '../util/errors.js'
import { pluralize } from '../util/text.js'
import type { Checkout } from '../workspace/checkout.js'
import { isUnder, ROOT_FOLDER } from '../workspace/paths.js'
import { type BaselineFiles, loadBaselinesAt } from './baseline-files.js'
import { type Baseline, createBaselineFromFiles, type Entry } from './entry.js'
import { fetchDiffSinceWritten } from './file-age.js'
import { readFileSettings } from './file-settings.js'
import { type EarlierRun, type KnownBugs, NOTHING_KNOWN } from './known-bugs.js'
import {
  type CurrentRun,
  intersectMatches,
  isCovered,
  matchBaseline,
  type Matches,
  type MatchOutcome,
} from './match.js'
import { createCoverCheck } from './outgrown.js'
import { findUpgradeBugs, keepInUntouchedCode } from './upgrades.js'

interface FileComparison extends MatchOutcome {
  files: readonly Report[]
}

/** Compares this run with the baseline files. With `gatesByBase`, the base branch's version of the files decides. */
export async function compareWithFiles(
  run: CurrentRun,
  baselines: BaselineFiles,
  gatesByBase: boolean,
  diffs: Diffs,
  checkout: Checkout,
): Promise<KnownBugs> {
  const { log, analyses } = run
  const { bases } = diffs.change
  const views = await diffs.fetchViews()
  if (gatesByBase && !hasBaseBranch(bases)) {
    log.info('There is no base branch to take a baseline from, so the one in the workspace applies.')
  }

  const baseVersions: { files: Report[]; view: ChangeView }[] = []
  for (const base of bases) {
    if (!base.branch) continue
    const view = await diffs.fetchView(base)
    const version = new OtherVersion(
      checkout,
      gatesByBase ? base.branch.tip : base.branch.start,
      view.diff,
      gatesByBase,
    )
    const files = await readFromBase('baselines', gatesByBase, () => loadBaselinesAt(version, baselines), log)
    if (files) baseVersions.push({ files, view })
  }

  // On a push, the earlier version is not read, so only a file that the push leaves alone is known to be older.
  const isUntouched = ({ name }: Report): boolean =>
    views.every(
      (view) => view.findState(checkout.repository.fromWorkspacePath(name) ?? '').kind === 'untouched',
    )
  const listEntriesOnBase = lazy(() => {
    const files = hasBaseBranch(bases)
      ? baseVersions.flatMap((version) => version.files)
      : baselines.files.filter(isUntouched)
    return new Set(files.flatMap(({ bugs }) => bugs.map(describeEntry)))
  })
  const isOnBase = ({ located }: Entry): boolean =>
    located !== undefined && listEntriesOnBase().has(describeEntry(located.bug))
  const compare = (files: readonly Report[], view: ChangeView | undefined): FileComparison => ({
    files,
    ...matchBaseline(
      run,
      toBaseline(files, run, checkout),
      view,
      view && createCoverCheck(view, isOnBase, run.sources.locator),
    ),
  })

  const inWorkspace = compare(baselines.files, getOnly(views))
  const onBases = baseVersions.map(({ files, view }) =>
    isSameList(files, baselines.files) ? inWorkspace : compare(files, view),
  )
  if (onBases.length === 0) onBases.push(inWorkspace)

  const matchesOnBase = intersectMatches(onBases.map(({ matches }) => matches))
  const matches = gatesByBase ? matchesOnBase : inWorkspace.matches
  const deciding = (gatesByBase && onBases[0]) || inWorkspace
  const { fixed, ...earlierRun } = explainUnmatched(deciding, analyses)
  const onBase = onBases.find((comparison) => comparison !== deciding && comparison.files.length > 0)
  return {
    ...NOTHING_KNOWN,
    ...earlierRun,
    ...(await findOldUpgradeBugs(run, matches, deciding.files, earlierRun.settings, diffs)),
    matches,
    fixed,
    // Under workflow_run the workspace has the base branch's files, which the change may have pruned already.
    staleEntries: (deciding === inWorkspace ? fixed : explainUnmatched(inWorkspace, analyses).fixed).filter(
      ({ bug }) => !diffs.change.remoteHead || isUntouched(bug.report),
    ),
    onBase: onBase && !gatesByBase ? explainUnmatched(onBase, analyses) : undefined,
    newlyBaselined: run.unsuppressed.filter(
      (bug) => isCovered(inWorkspace.matches, bug) && !isCovered(matchesOnBase, bug),
    ),
  }
}

function describeEntry(bug: Bug): string {
  return [getIdentity(bug), bug.priority, bug.baselineAttributes?.occurrences].join('\n')
}

/** Tells the entries that are proven fixed from those whose bugs may still be there. */
function explainUnmatched(
  { files, unmatched }: FileComparison,
  { all, coverage, classes }: Analyses,
): EarlierRun & { fixed: Located[] } {
  const settings = readFileSettings(files, all)
  const fixed: Located[] = []
  const missingBugs: EarlierRun['missingBugs'] = []
  for (const { located, module, isModuleSure } of unmatched) {
    if (!located) continue
    const { bug } = located
    const why = coverage.explainWhyMayRemain(bug, isModuleSure ? module : undefined, settings)
    if (why === undefined) fixed.push(located)
    else {
      const sourceSet = findSourceSet(
        classes.findSources(getTopLevelClass(getPrimaryClassName(bug)))[0]?.path,
      )
      missingBugs.push({ ...describeSought(bug), module, sourceSet, entry: bug, why })
    }
  }
  return { settings, fixed, missingBugs }
}

/** A file stays as it is after an upgrade, so a bug is the upgrade's only if its code is older than the file. */
async function findOldUpgradeBugs(
  run: CurrentRun,
  matches: Matches,
  files: readonly Report[],
  settings: BaselineSettings,
  diffs: Diffs,
): Promise<Pick<KnownBugs, 'upgradeBugs' | 'whyUndated'>> {
  const entries = files.flatMap(({ bugs }) => bugs)
  const candidates =
    files.length > 0 ? findUpgradeBugs(run, matches, settings, entries) : new Map<ModuleBug, string>()
  if (candidates.size === 0) return { upgradeBugs: candidates }

  const paths = new Set<string | undefined>(Array.from(candidates.keys(), ({ source }) => source.path))
  const readText = (path: string): string | undefined =>
    paths.has(path) ? diffs.code.files.readText(path) : undefined
  const views = [...(await diffs.fetchViews())]
  let whyUndated = findFirst(views, ({ diff }) => diff.incomplete)
  try {
    for (const { name } of whyUndated ? [] : files) {
      const diff = await fetchDiffSinceWritten(name, diffs.change, readText)
      whyUndated ??= diff.incomplete
      views.push(new ChangeView(diff, diffs.code))
    }
  } catch (error) {
    whyUndated = getErrorMessage(error)
    views.push(new ChangeView(createUnknownDiff(whyUndated), diffs.code))
  }

  const upgradeBugs = keepInUntouchedCode(candidates, views, run)
  const newerCount = candidates.size - upgradeBugs.size
  if (newerCount > 0) {
    const cause = whyUndated
      ? `the age of their code is not known (${whyUndated})`
      : 'their code changed after the baseline was written'
    run.log.info(
      `The analysis differs from the baseline's, but ${pluralize(newerCount, 'bug counts', 'bugs count')} as new, because ${cause}.`,
    )
  }
  return { upgradeBugs, whyUndated }
}

function toBaseline(
  files: readonly Report[],
  { sources, analyses }: CurrentRun,
  { project }: Checkout,
): Baseline {
  return createBaselineFromFiles(
    dropDuplicates(sources.locator.locateBugs(files), false),
    ({ bug, source }) => {
      const module = analyses.modules.findModuleOfPath(source.path)
      // A baseline that lies in a module is about that module. A baseline in the project root may be about any module.
      const file = project.fromWorkspacePath(bug.report.name)
      const isModuleSure =
        module !== undefined && module !== ROOT_FOLDER && file !== undefined && isUnder(file, module)
      return { module, isModuleSure }
    },
  )
}
