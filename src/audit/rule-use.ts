import type { AppliedFiles } from '../analysis/applied-files.js'
import type { FilterInUse } from '../analysis/filter-use.js'
import { type Filter, listEnabledRules, type Rule } from '../filter/clause.js'
import type { FilterVerdict } from '../filter/filter-set.js'
import type { Located } from '../sources/locate.js'

interface RuleUse {
  filter: Filter
  rule: Rule
  matches: number
}

/**
 * Why an enabled rule matches nothing. `filtered`: the build took its bugs out of the reports. `unanalysed`: its
 * code exists and is in no complete, unfiltered report. `near-miss`: its bug is there and the rule misses it. Only `dead` can go.
 */
export type UnusedReason =
  { kind: 'dead' | 'filtered' } | { kind: 'unanalysed'; why: string } | { kind: 'near-miss'; advice: string }

export type UnusedRule = UnusedReason & { filter: Filter; rule: Rule }

export interface Audit {
  /** Every top-level rule, in order. */
  uses: RuleUse[]
  unused: UnusedRule[]
  /** Exclude files that the build seems to have applied before it wrote the reports. */
  preApplied: Filter[]
}

/** `explain` tells why a rule of an unfiltered report is unused, where there is a reason to keep it. */
export function auditFilters(
  filters: readonly FilterInUse[],
  filteredBugs: readonly (Located & { filterVerdict: FilterVerdict })[],
  appliedFiles: AppliedFiles,
  explain: (rule: Rule, use: FilterInUse) => UnusedReason | undefined,
): Audit {
  const counts = new Map<Rule, number>()
  const undecidedRules = new Set<Rule>()
  for (const { filterVerdict } of filteredBugs) {
    for (const { rule } of filterVerdict.undecided) undecidedRules.add(rule)
    for (const rule of filterVerdict.matches) {
      counts.set(rule, (counts.get(rule) ?? 0) + 1)
    }
  }

  const audit: Audit = { uses: [], unused: [], preApplied: [] }
  for (const use of filters) {
    const { filter, analyses } = use
    for (const rule of filter.rules) audit.uses.push({ filter, rule, matches: counts.get(rule) ?? 0 })
    // Other repositories may need the rules of a shared filter.
    const enabledRules = analyses.length === 0 || use.isForeign ? [] : listEnabledRules(filter)
    const unusedRules = enabledRules.filter((rule) => !counts.has(rule) && !undecidedRules.has(rule))
    if (unusedRules.length === 0) continue
    const isPreApplied =
      filter.mode === 'exclude' &&
      analyses.some((analysis) => appliedFiles.listFor(analysis).some(({ name }) => name === filter.file))
    if (isPreApplied) audit.preApplied.push(filter)
    for (const rule of unusedRules) {
      let reason: UnusedReason = explain(rule, use) ?? { kind: 'dead' }
      // A bug that is still in a filtered report shows that the rule misses it in the build too.
      if (isPreApplied && reason.kind !== 'near-miss') reason = { kind: 'filtered' }
      audit.unused.push({ ...reason, filter, rule })
    }
  }
  return audit
}

/** The unused rules that need a person: to be removed or fixed. */
export function listActionableRules({ unused, preApplied }: Audit): UnusedRule[] {
  return unused.filter(
    ({ kind, filter }) => (kind === 'dead' || kind === 'near-miss') && !preApplied.includes(filter),
  )
}
