import type { NewlyHidden } from '../audit/remarks.js'
import type { Filter, Rule } from '../filter/clause.js'
import { FilterSet, type Judgement, type Suppression } from '../filter/filter-set.js'
import type { Bug } from '../report/bug.js'
import type { Located } from '../sources/locate.js'
import { cached } from '../util/collections.js'
import { duplicateGroups, worstCopy } from './duplicates.js'
import type { FilterPlan } from './filter-plan.js'
import type { Counted } from './finding.js'
import type { Homes } from './homes.js'

export interface Plans {
  /** The filters as the change has them. */
  now: FilterPlan
  /** Those of each base branch. */
  before: readonly FilterPlan[]
  gatesByBase: boolean
}

export interface Judged extends Counted {
  /** By the filters as the change has them. */
  judgement: Judgement
  /** What hides it from the gate. */
  suppression: Suppression | undefined
  isNewlySuppressed: boolean
}

/** Judges each copy of a bug by the filters of its own module, and then counts the worst copy once. */
export function applyFilters(
  bugs: readonly Located[],
  { now, before, gatesByBase }: Plans,
  homes: Pick<Homes, 'ofBug' | 'moduleOfBug'>,
  blocks: (bug: Bug) => boolean,
): Judged[] {
  const set = new FilterSet()
  const copies = bugs.map((located): Judged => {
    const { bug, source } = located
    const home = homes.ofBug(located)
    const subject = { bug, absolutePath: source.absolutePath }
    const filters = now.at(home)
    const judgement = set.judge(subject, filters)
    const [own] = judgement.suppressions
    const onBases = before.map((plan) =>
      isSameList(plan.at(home), filters) ? own : set.judge(subject, plan.at(home)).suppressions[0],
    )
    const onBase = onBases.length === 0 ? own : onBases.includes(undefined) ? undefined : onBases[0]
    const suppression = gatesByBase ? onBase : own
    const isNewlySuppressed = own !== undefined && onBase === undefined
    return {
      bug,
      source,
      module: homes.moduleOfBug(located),
      filters,
      judgement,
      suppression,
      isNewlySuppressed,
    }
  })

  const merged = new Map<Judged, Judged | undefined>()
  for (const group of duplicateGroups(copies, true)) {
    const worst = worstCopy(group, ({ suppression }) => suppression !== undefined, blocks)
    const telling = group.filter(({ bug }) => bug.report.format === worst.bug.report.format)
    for (const copy of group) merged.set(copy, undefined)
    merged.set(worst, {
      ...worst,
      // A rule that hides only a weaker copy is still in use.
      judgement: {
        ...worst.judgement,
        matches: [...new Set(telling.flatMap(({ judgement }) => judgement.matches))],
      },
      isNewlySuppressed:
        worst.judgement.suppressions.length > 0 && telling.some(({ isNewlySuppressed }) => isNewlySuppressed),
    })
  }
  return merged.size === 0
    ? copies
    : copies.flatMap((copy) => (merged.has(copy) ? (merged.get(copy) ?? []) : copy))
}

function isSameList(a: readonly Filter[], b: readonly Filter[]): boolean {
  return a.length === b.length && a.every((filter, index) => filter === b[index])
}

export function newlyHiddenAmong(judged: readonly Judged[]): NewlyHidden[] {
  const byCause = new Map<Rule | Filter, NewlyHidden>()
  for (const bug of judged.filter(({ isNewlySuppressed }) => isNewlySuppressed)) {
    for (const cause of bug.judgement.suppressions) {
      cached(byCause, cause.rule ?? cause.filter, (): NewlyHidden => ({ ...cause, bugs: [] })).bugs.push(bug)
    }
  }
  return [...byCause.values()]
}
