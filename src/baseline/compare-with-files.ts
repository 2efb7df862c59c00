import type { ChangeView } from '../change/change-view.js'
import { hasBaseBranch } from '../change/change.js'
import type { Diffs } from '../change/diffs.js'
import { OtherVersion, readFromBase } from '../change/other-version.js'
import type { Report } from '../report/bug.js'
import { dropDuplicates } from '../sources/duplicates.js'
import { getOnly, isSameList } from '../util/collections.js'
import type { Checkout } from '../workspace/checkout.js'
import { isUnder, ROOT_FOLDER } from '../workspace/paths.js'
import { type BaselineFiles, loadBaselinesAt } from './baseline-files.js'
import { type Baseline, createBaselineFromFiles } from './entry.js'
import { type Fixed, type KnownBugs, NOTHING_KNOWN } from './known-bugs.js'
import { type CurrentRun, intersectMatches, isCovered, matchBaseline, type MatchOutcome } from './match.js'
import { describeToolchain, UpgradeDetector } from './toolchain.js'
import { findUpgradeBugs } from './upgrades.js'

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
  const compare = (files: readonly Report[], view: ChangeView | undefined): FileComparison => ({
    files,
    ...matchBaseline(run, toBaseline(files, run, checkout), view),
  })

  const inWorkspace = compare(baselines.files, getOnly(views))
  if (gatesByBase && !hasBaseBranch(bases)) {
    log.info('There is no base branch to take a baseline from, so the one in the workspace applies.')
  }

  const onBases: FileComparison[] = []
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
    if (files) onBases.push(isSameList(files, baselines.files) ? inWorkspace : compare(files, view))
  }
  if (onBases.length === 0) onBases.push(inWorkspace)

  const matchesOnBase = intersectMatches(onBases.map(({ matches }) => matches))
  const matches = gatesByBase ? matchesOnBase : inWorkspace.matches
  const { files, unmatched } = (gatesByBase && onBases[0]) || inWorkspace

  const fixed: Fixed[] = []
  const unproven: string[] = []
  for (const { located, module, isModuleSure } of unmatched) {
    if (!located) continue
    const why = analyses.coverage.explainWhyMayRemain(located.bug, isModuleSure ? module : undefined)
    if (why === undefined) fixed.push(located)
    else unproven.push(why)
  }

  const detector = new UpgradeDetector(
    describeToolchain(files),
    files.flatMap(({ bugs }) => bugs),
  )
  return {
    ...NOTHING_KNOWN,
    matches,
    fixed,
    unproven,
    upgradeBugs: files.length > 0 ? findUpgradeBugs(run, matches, detector, views) : new Map(),
    newlyBaselined: run.unsuppressed.filter(
      (bug) => isCovered(inWorkspace.matches, bug) && !isCovered(matchesOnBase, bug),
    ),
  }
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
