import { type Bug, findWhatHidInBuild } from '../report/bug.js'
import { groupDuplicates, pickWorstCopy } from '../sources/duplicates.js'
import type { Generated } from '../sources/generated.js'
import type { Located, ModuleBug } from '../sources/locate.js'
import { isSameList, unique } from '../util/collections.js'
import type { ProjectPath } from '../workspace/paths.js'
import { applyBuildVerdict, type BuildVerdict } from './build-verdict.js'
import type { Filter } from './clause.js'
import { checkAgainstFilters, type FilterVerdict, type Suppression } from './filter-set.js'

/** A bug that counts: located, in its module, and with the filters that apply there. */
export interface Counted extends ModuleBug {
  filters: readonly Filter[]
  /** Whether the change's filters hide the bug, and the base branch's do not. */
  isNewlySuppressed: boolean
}

/** The filters that apply to a bug: those of the change, and those of each base branch. */
export interface ApplicableFilters {
  module: ProjectPath
  now: readonly Filter[]
  before: readonly (readonly Filter[])[]
  /** False when SpotBugs was not told where the sources are, so that a rule on a full path matches nothing. */
  knowsSources: boolean
  /** Present for a captured bug. */
  buildVerdict?: BuildVerdict
}

export interface FilteredBug extends Counted {
  /** The verdict of the filters as the change has them. */
  filterVerdict: FilterVerdict
  /** What hides the bug from the gate. */
  suppression: Suppression | Generated | undefined
  /** What hid the bug on the base branch, if nothing hides it now. */
  formerSuppression: Suppression | undefined
  /** A filter of the build on which our engine and SpotBugs disagree about this bug. */
  disputedFilter: Filter | undefined
}

/** Checks each copy of a bug against the filters of its own module, and then counts the worst copy once. */
export function applyFilters(
  bugs: readonly Located[],
  findFilters: (bug: Located) => ApplicableFilters,
  gatesByBase: boolean,
  blocks: (bug: Bug) => boolean,
): FilteredBug[] {
  const copies = bugs.map((located) => filterBug(located, findFilters(located), gatesByBase))

  const replacements = new Map<FilteredBug, FilteredBug[]>()
  for (const group of groupDuplicates(copies, true)) {
    const worst = pickWorstCopy(group, isHidden, blocks)
    for (const copy of group) replacements.set(copy, copy === worst ? [mergeCopies(worst, group)] : [])
  }
  return replacements.size === 0 ? copies : copies.flatMap((copy) => replacements.get(copy) ?? copy)
}

function filterBug(
  { bug, source }: Located,
  applicableFilters: ApplicableFilters,
  gatesByBase: boolean,
): FilteredBug {
  const { module, now: filters, before, knowsSources, buildVerdict } = applicableFilters
  const subject = { bug, absolutePath: knowsSources ? source.absolutePath : undefined }
  const byEngine = checkAgainstFilters(subject, filters)
  const { filterVerdict, disputedFilter } = buildVerdict
    ? applyBuildVerdict(byEngine, buildVerdict, filters)
    : { filterVerdict: byEngine }

  const [byChange] = filterVerdict.suppressions
  const onBases = before.map((ofBase) =>
    isSameList(ofBase, filters) ? byChange : checkAgainstFilters(subject, ofBase).suppressions[0],
  )
  // With several bases, a bug is hidden only if the filters of each base hide it.
  const onBase = onBases.includes(undefined) ? undefined : (onBases[0] ?? byChange)

  const suppression = gatesByBase ? onBase : byChange
  const isNewlySuppressed = byChange !== undefined && onBase === undefined
  const formerSuppression = suppression ? undefined : onBase
  return {
    bug,
    source,
    module,
    filters,
    filterVerdict,
    suppression,
    formerSuppression,
    isNewlySuppressed,
    disputedFilter,
  }
}

function mergeCopies(worst: FilteredBug, group: readonly FilteredBug[]): FilteredBug {
  const copies = group.filter(({ bug }) => bug.report.format === worst.bug.report.format)
  // A rule that hides only a weaker copy is still in use.
  const matches = unique(copies.flatMap(({ filterVerdict }) => filterVerdict.matches))
  return {
    ...worst,
    filterVerdict: { ...worst.filterVerdict, matches },
    isNewlySuppressed:
      worst.filterVerdict.suppressions.length > 0 &&
      copies.some(({ isNewlySuppressed }) => isNewlySuppressed),
  }
}

function isHidden({ suppression, bug }: FilteredBug): boolean {
  return suppression !== undefined || findWhatHidInBuild(bug).includes('baseline')
}
