import type { Analyses } from '../analysis/analyses.js'
import type { Analysis, ChosenFilter } from '../analysis/analysis.js'
import type { BuildOutput } from '../analysis/build-output.js'
import { keyOfFilter } from '../analysis/filter-choice.js'
import { distinctFilters, type FilterPlan, planOf, workspacePlan } from '../analysis/filter-plan.js'
import { isCaptured } from '../analysis/recorded.js'
import { mayConfigureBuild } from '../build-files/build.js'
import { isConventionalName } from '../build-files/conventional-filters.js'
import type { BuildVerdict } from '../filter/build-verdict.js'
import type { Filter } from '../filter/clause.js'
import { parseFilter } from '../filter/parse.js'
import type { ApplicableFilters } from '../filter/suppress.js'
import { whatHidInBuild } from '../report/bug.js'
import type { Located } from '../sources/locate.js'
import type { Log } from '../util/log.js'
import { overlay, type Replacement } from '../workspace/files.js'
import { baseName, isInBuildOutput } from '../workspace/paths.js'
import { type Project, withFiles } from '../workspace/project.js'
import { bufferSource } from '../xml/source.js'
import type { Base, Change, ReadFile } from './change.js'
import { fromBase, OtherVersion } from './other-version.js'

/** The filters of the change and of its base branches. */
export interface Plans {
  now: FilterPlan
  before: readonly FilterPlan[]
  gatesByBase: boolean
}

export async function loadPlans(
  analyses: Analyses,
  { repository, project }: Pick<BuildOutput, 'repository' | 'project'>,
  change: Change,
  gatesByBase: boolean,
  log: Log,
): Promise<Plans> {
  const filterPlan = workspacePlan(
    analyses.modules.allOwners,
    repository.workspace,
    analyses.choice.given,
    log,
  )
  const branches = change.bases.flatMap((base) => (base.branch ? [{ base, branch: base.branch }] : []))
  if (gatesByBase && branches.length === 0) {
    log.info('There is no base branch to take filters from, so those in the workspace apply.')
  }
  if (branches.length === 0 || (filterPlan.all.length === 0 && !gatesByBase)) {
    return { now: filterPlan, before: [], gatesByBase: false }
  }

  const planIn = async (read: ReadFile, base: Base, readsAll: boolean): Promise<FilterPlan> => {
    const version = new OtherVersion(repository, read, await base.diff())
    const chosenFor = await choiceIn(version, analyses, project)
    const chosen = distinctFilters(analyses.modules.allOwners.flatMap(chosenFor))
    return planOf(chosenFor, await readFilters(chosen, version, filterPlan, readsAll))
  }
  const wording = { what: 'filters', input: 'filter-from', output: 'newly-suppressed' }
  const before = await fromBase(
    async () => {
      const plans = []
      for (const { base, branch } of branches) {
        plans.push(await planIn(gatesByBase ? branch.tip : branch.start, base, gatesByBase))
      }
      return plans
    },
    { ...wording, gates: gatesByBase },
    log,
  )
  // The head's filters can be reviewed without a checkout, but only where they do not gate.
  const read = gatesByBase ? change.remoteHead?.read : undefined
  return {
    now: read ? await planIn(read, change.bases[0], false) : filterPlan,
    before: before ?? [],
    gatesByBase,
  }
}

/** Which filters another commit has for an analysis. Its build files may name others. */
async function choiceIn(
  version: OtherVersion,
  { choice, all }: Analyses,
  project: Project,
): Promise<(analysis: Analysis) => readonly ChosenFilter[]> {
  const replaced = new Map<string, Replacement>()
  const isDiscovering =
    choice.given.excludes === undefined || all.some(({ recorded }) => isCaptured(recorded))
  const changed = isDiscovering ? version.changedNames() : []
  for (const name of changed.filter(
    (changedName) => mayConfigureBuild(changedName) || isConventionalName(baseName(changedName)),
  )) {
    const path = project.pathOf(name)
    const content = path === undefined ? 'outside' : await version.read(name)
    if (path !== undefined && content !== 'outside') replaced.set(path, content)
  }
  // A filter of any name may be gone from one side, and the build only takes files that exist.
  for (const name of version.goneNames().filter((goneName) => isDiscovering && goneName.endsWith('.xml'))) {
    const path = project.pathOf(name)
    if (path !== undefined && !replaced.has(path)) replaced.set(path, Buffer.from(name))
  }
  if (replaced.size === 0) return ({ filters }) => filters

  const other = choice.in(withFiles(project, overlay(project.files, replaced)))
  return (analysis) => {
    if (!analysis.recorded) return other.of(analysis)
    // No hook saw the other commit, so the recorded filters apply there too, unless its build files name others.
    const [here, there] = [choice.guessFor(analysis), other.guessFor(analysis)]
    const isIn = (all: readonly ChosenFilter[], one: ChosenFilter): boolean =>
      all.some((filter) => keyOfFilter(filter) === keyOfFilter(one))
    return [
      ...analysis.filters.filter((filter) => isIn(there, filter) || !isIn(here, filter)),
      ...there.filter((filter) => !isIn(here, filter) && !isIn(analysis.filters, filter)),
    ]
  }
}

/** A file that the diff does not list is taken from `known`, unless `readsAll`. */
async function readFilters(
  all: readonly ChosenFilter[],
  version: OtherVersion,
  known: FilterPlan,
  readsAll: boolean,
): Promise<[ChosenFilter, Filter][]> {
  const loaded: [ChosenFilter, Filter][] = []
  for (const chosen of all) {
    const { name, mode, basis } = chosen
    const same = known.all.find(({ filter }) => filter.file === name && filter.mode === mode)?.filter
    // No commit has a filter that the build writes.
    const isWritten = basis.kind === 'manifest' && isInBuildOutput(name) && !version.mayDiffer(name)
    const isRead = !same || (!isWritten && !same.source.isInline && (readsAll || version.mayDiffer(name)))
    // The folder of a conventional filter decides where it applies, so only a named filter is followed to its old
    // path.
    const content = isRead
      ? await version.read(basis.kind === 'input' ? version.formerName(name) : name)
      : 'outside'
    const filter =
      typeof content === 'string'
        ? content === 'outside' && same
        : parseFilter(bufferSource(content, name, 'filter'), mode)
    if (filter) loaded.push([chosen, filter])
  }
  return loaded
}

/** Finds the filters that apply to each bug. */
export function createFilterLookup(
  { now, before }: Plans,
  { modules, choice }: Analyses,
): (bug: Located) => ApplicableFilters {
  const findBuildVerdict = ({ bug }: Located, owner: Analysis): BuildVerdict | undefined => {
    if (!bug.report.capture || choice.given.ignoresBuildVerdict) return undefined
    const causes = whatHidInBuild(bug)
    const isOnlyFromBuild = ({ file, mode }: Filter): boolean =>
      owner.filters.some(
        (chosen) => chosen.name === file && chosen.mode === mode && chosen.basis.kind === 'manifest',
      )
    return {
      hiddenBy: (['exclude', 'include'] as const).filter(
        (mode) => causes.includes(mode) && !choice.isTurnedOff(mode),
      ),
      buildFilters: now.of(owner).filter(isOnlyFromBuild),
    }
  }
  return (located) => {
    const owner = modules.ownerOf(located)
    const isByBuild = owner.filters.every(({ basis }) => basis.kind === 'manifest')
    return {
      module: modules.moduleOfBug(located),
      now: now.of(owner),
      before: before.map((plan) => plan.of(owner)),
      knowsSources: !isByBuild || (owner.recorded?.knowsSources ?? true),
      buildVerdict: findBuildVerdict(located, owner),
    }
  }
}
