import { type Bug, whatHidInBuild } from '../report/bug.js'
import { duplicateGroups, worstCopy } from '../sources/duplicates.js'
import type { Generated } from '../sources/generated.js'
import type { Located, ModuleBug } from '../sources/locate.js'
import { applyBuildVerdict, type BuildVerdict } from './build-verdict.js'
import type { Filter } from './clause.js'
import { FilterSet, type FilterVerdict, type Suppression } from './filter-set.js'

/** A bug that counts: located, in its module, and with the filters that apply there. */
export interface Counted extends ModuleBug {
  filters: readonly Filter[]
  /** Whether the change's filters hide it, and the base branch's do not. */
  isNewlySuppressed: boolean
}

/** The filters that apply to a bug: those of the change, and those of each base branch. */
export interface ApplicableFilters {
  module: string
  now: readonly Filter[]
  before: readonly (readonly Filter[])[]
  /** False when SpotBugs was not told where the sources are, so that a rule on a full path matches nothing. */
  knowsSources: boolean
  /** Present for a captured bug. */
  buildVerdict?: BuildVerdict | undefined
}

export interface FilteredBug extends Counted {
  /** By the filters as the change has them. */
  filterVerdict: FilterVerdict
  /** What hides it from the gate. */
  suppression: Suppression | Generated | undefined
  /** A filter of the build on which our engine and SpotBugs disagree about this bug. */
  disputedFilter: Filter | undefined
}

/** Checks each copy of a bug against the filters of its own module, and then counts the worst copy once. */
export function applyFilters(
  bugs: readonly Located[],
  lookUpFilters: (bug: Located) => ApplicableFilters,
  gatesByBase: boolean,
  blocks: (bug: Bug) => boolean,
): FilteredBug[] {
  const set = new FilterSet()
  const copies = bugs.map((located): FilteredBug => {
    const { bug, source } = located
    const { module, now: filters, before, knowsSources, buildVerdict } = lookUpFilters(located)
    const subject = { bug, absolutePath: knowsSources ? source.absolutePath : undefined }
    const byEngine = set.judge(subject, filters)
    const { filterVerdict, disputedFilter } = buildVerdict
      ? applyBuildVerdict(byEngine, buildVerdict, filters)
      : { filterVerdict: byEngine, disputedFilter: undefined }
    const [byChange] = filterVerdict.suppressions
    const onBases = before.map((ofBase) =>
      isSameList(ofBase, filters) ? byChange : set.judge(subject, ofBase).suppressions[0],
    )
    // With several bases, a bug is hidden only if the filters of each one hide it.
    const onBase = onBases.includes(undefined) ? undefined : (onBases[0] ?? byChange)
    const suppression = gatesByBase ? onBase : byChange
    const isNewlySuppressed = byChange !== undefined && onBase === undefined
    return {
      bug,
      source,
      module,
      filters,
      filterVerdict,
      suppression,
      isNewlySuppressed,
      disputedFilter,
    }
  })

  const merged = new Map<FilteredBug, FilteredBug | undefined>()
  for (const group of duplicateGroups(copies, true)) {
    const worst = worstCopy(group, isHidden, blocks)
    const telling = group.filter(({ bug }) => bug.report.format === worst.bug.report.format)
    for (const copy of group) merged.set(copy, undefined)
    merged.set(worst, {
      ...worst,
      // A rule that hides only a weaker copy is still in use.
      filterVerdict: {
        ...worst.filterVerdict,
        matches: [...new Set(telling.flatMap(({ filterVerdict }) => filterVerdict.matches))],
      },
      isNewlySuppressed:
        worst.filterVerdict.suppressions.length > 0 &&
        telling.some(({ isNewlySuppressed }) => isNewlySuppressed),
    })
  }
  return merged.size === 0
    ? copies
    : copies.flatMap((copy) => (merged.has(copy) ? (merged.get(copy) ?? []) : copy))
}

function isHidden({ suppression, bug }: FilteredBug): boolean {
  return suppression !== undefined || whatHidInBuild(bug).includes('baseline')
}

function isSameList(a: readonly Filter[], b: readonly Filter[]): boolean {
  return a.length === b.length && a.every((filter, index) => filter === b[index])
}
