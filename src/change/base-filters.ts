import type { Analyses } from '../analysis/analyses.js'
import type { Analysis } from '../analysis/analysis.js'
import { type ChosenFilter, FILTER_MODES, type GivenFilters } from '../analysis/filter-choice.js'
import { type FilterPlan, listPlannedFilters, loadPlan, loadWorkspacePlan } from '../analysis/filter-plan.js'
import { mayConfigureBuild } from '../build-files/build.js'
import { isConventionalName } from '../build-files/conventional-filters.js'
import type { BuildVerdict } from '../filter/build-verdict.js'
import type { Filter } from '../filter/clause.js'
import { parseFilter } from '../filter/parse.js'
import type { ApplicableFilters } from '../filter/suppress.js'
import { type Bug, findWhatHidInBuild } from '../report/bug.js'
import type { Located } from '../sources/locate.js'
import type { Log } from '../util/log.js'
import type { Checkout } from '../workspace/checkout.js'
import type { Folder, Replacement } from '../workspace/folder.js'
import { isInBuildOutput } from '../workspace/layout.js'
import { getBaseName, type ProjectPath } from '../workspace/paths.js'
import { createBufferSource } from '../xml/source.js'
import { type Base, type Change, hasBaseBranch, listTouchedPaths, type ReadFile } from './change.js'
import { OtherVersion, readFromBase } from './other-version.js'

/** The filters of the change and of its base branches. */
export interface Plans {
  now: FilterPlan
  before: readonly FilterPlan[]
  /** Whether the base branches' filters decide the verdict, as `filter-from: base` asks. */
  gatesByBase: boolean
}

export async function loadPlans(
  analyses: Analyses,
  checkout: Checkout,
  change: Change,
  gatesByBase: boolean,
  log: Log,
): Promise<Plans> {
  const workspacePlan = await loadWorkspacePlan(
    analyses.modules.allOwners,
    analyses.choice,
    checkout,
    change.remoteHead !== undefined,
    log,
  )
  const hasBase = hasBaseBranch(change.bases)
  if (gatesByBase && !hasBase) {
    log.info('There is no base branch to take filters from, so those in the workspace apply.')
  }
  // Without a filter now, the base's filters matter only if the change has taken one away.
  const editsBuild = listTouchedPaths(await change.bases[0].fetchDiff()).some(
    (path) => path.endsWith('.xml') || mayConfigureBuild(path),
  )
  if (!hasBase || (workspacePlan.all.length === 0 && !gatesByBase && !editsBuild)) {
    return { now: workspacePlan, before: [], gatesByBase: false }
  }

  const loadOtherPlan = async (read: ReadFile, base: Base, decidesVerdict: boolean): Promise<FilterPlan> => {
    const version = new OtherVersion(checkout, read, await base.fetchDiff(), decidesVerdict)
    const head =
      change.remoteHead && new OtherVersion(checkout, change.remoteHead.read, await base.fetchDiff(), false)
    const chooseFilters = await createChoiceIn(version, head, analyses, checkout.project)
    return loadPlan(
      analyses.modules.allOwners,
      chooseFilters,
      (chosen) => loadFilter(chosen, version, workspacePlan),
      checkout,
    )
  }
  const loadBasePlans = async (): Promise<FilterPlan[]> => {
    const plans = []
    for (const base of change.bases) {
      if (base.branch) {
        plans.push(await loadOtherPlan(gatesByBase ? base.branch.tip : base.branch.start, base, gatesByBase))
      }
    }
    return plans
  }
  const before = (await readFromBase('filters', gatesByBase, loadBasePlans, log)) ?? []

  // The head's filters can be reviewed without a checkout of the head, but only if they do not decide the verdict.
  if (!gatesByBase || !change.remoteHead) return { now: workspacePlan, before, gatesByBase }
  return { now: await loadOtherPlan(change.remoteHead.read, change.bases[0], false), before, gatesByBase }
}

/** Tells which filters another commit has for an analysis. Its build files may name other filters than the workspace's. */
async function createChoiceIn(
  version: OtherVersion,
  remoteHead: OtherVersion | undefined,
  { choice }: Analyses,
  project: Folder<ProjectPath>,
): Promise<(analysis: Analysis) => readonly ChosenFilter[]> {
  const replacements = choice.dependsOnBuild() ? await readChangedBuildFiles(version, project) : undefined
  if (!replacements?.size) return (analysis) => choice.chooseFor(analysis)
  const builtProject =
    remoteHead && project.withReplacements(await readChangedBuildFiles(remoteHead, project))
  return choice.createChoiceIn(project.withReplacements(replacements), builtProject)
}

async function readChangedBuildFiles(
  version: OtherVersion,
  project: Folder<ProjectPath>,
): Promise<Map<ProjectPath, Replacement>> {
  const replacements = new Map<ProjectPath, Replacement>()
  for (const name of version.listChangedNames()) {
    const path = project.fromWorkspacePath(name)
    if (path === undefined || !(mayConfigureBuild(name) || isConventionalName(getBaseName(name)))) continue
    const content = await version.read(name)
    if (content !== 'outside') replacements.set(path, content)
  }

  // A filter of any name may be gone from one side, and the build only takes files that exist.
  for (const name of version.listChangedNames()) {
    const path = project.fromWorkspacePath(name)
    if (path?.endsWith('.xml') && !replacements.has(path) && !project.has(path)) {
      replacements.set(path, Buffer.from(name))
    }
  }
  return replacements
}

async function loadFilter(
  { name, mode, basis }: ChosenFilter,
  version: OtherVersion,
  workspacePlan: FilterPlan,
): Promise<Filter | undefined> {
  const { filter: inWorkspace, isForeign } =
    workspacePlan.all.find(({ filter }) => filter.file === name && filter.mode === mode) ?? {}
  // A change can move a submodule to another commit, and so give itself another filter.
  if (isForeign && !version.mayChangeFolderOf(name)) return inWorkspace

  // No commit has inline rules, or a filter that the build writes.
  const isWrittenByBuild = basis.kind === 'hook' && isInBuildOutput(name) && !version.mayDiffer(name)
  if (inWorkspace && (isWrittenByBuild || inWorkspace.source.isInline)) return inWorkspace

  // The folder of a conventional filter decides where it applies, so only an input's filter is followed to its old path.
  const oldName = basis.kind === 'input' ? undefined : name
  return version.load(
    name,
    inWorkspace,
    (bytes) => parseFilter(createBufferSource(bytes, name, 'filter'), mode),
    oldName,
  )
}

export function findApplicableFilters(
  located: Located,
  { now, before }: Plans,
  { modules, choice }: Analyses,
): ApplicableFilters {
  const owner = modules.findOwner(located)
  const filters = listPlannedFilters(now, owner)
  const chosenFilters = choice.chooseFor(owner)
  const isAllFromHook = chosenFilters.every(({ basis }) => basis.kind === 'hook')
  const hasBuildVerdict = located.bug.report.capture && !choice.given.ignoresBuildVerdict
  return {
    module: modules.findModuleOfBug(located),
    now: filters,
    before: before.map((plan) => listPlannedFilters(plan, owner)),
    knowsSources: !isAllFromHook || owner.knowsSources,
    buildVerdict: hasBuildVerdict
      ? readBuildVerdict(located.bug, chosenFilters, filters, choice.given)
      : undefined,
  }
}

function readBuildVerdict(
  bug: Bug,
  chosenFilters: readonly ChosenFilter[],
  filters: readonly Filter[],
  givenFilters: GivenFilters,
): BuildVerdict {
  const isFromHook = ({ file, mode }: Filter): boolean =>
    chosenFilters.some(
      (chosen) => chosen.name === file && chosen.mode === mode && chosen.basis.kind === 'hook',
    )
  return {
    hiddenBy: FILTER_MODES.filter(
      (mode) => findWhatHidInBuild(bug).includes(mode) && givenFilters[mode].kind !== 'none',
    ),
    buildFilters: filters.filter(isFromHook),
  }
}
