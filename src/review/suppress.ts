import { cached } from '../util/collections.js'
import type { Filter, Rule } from '../filter/clause.js'
import { FilterSet, type Suppression } from '../filter/filter-set.js'
import type { Finding } from './finding.js'
import type { Log } from '../util/log.js'

/** The bugs that one rule, or one narrowed include file, hides and the base branch's filters do not. */
export interface NewlyHidden extends Suppression {
  findings: Finding[]
}

export interface Suppressed {
  /** The workspace's filters, with what each rule matched. */
  set: FilterSet
  newlyHidden: NewlyHidden[]
  newlySuppressed: number
}

export function applyFilters(
  findings: readonly Finding[],
  filters: readonly Filter[],
  base: { filters: readonly Filter[] | undefined; gates: boolean },
  log: Log,
): Suppressed {
  const set = new FilterSet(filters)
  const baseSet = base.filters && new FilterSet(base.filters)
  const byCause = new Map<Rule | Filter, NewlyHidden>()
  let newlySuppressed = 0
  for (const finding of findings) {
    const now = set.judge(finding)
    const before = baseSet ? baseSet.judge(finding) : now
    if (now.length > 0 && before.length === 0) {
      newlySuppressed++
      for (const cause of now) {
        cached(byCause, cause.rule ?? cause.filter, (): NewlyHidden => ({
          ...cause,
          findings: [],
        })).findings.push(finding)
      }
    }
    finding.suppression = (base.gates ? before : now)[0]
    if (finding.suppression) finding.status = 'suppressed'
  }
  set.warnOfGaps(log)
  return { set, newlyHidden: [...byCause.values()], newlySuppressed }
}
