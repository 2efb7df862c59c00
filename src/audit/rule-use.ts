import type { Report } from '../report/bug.js'
import { baseName, folderOf, isUnder } from '../workspace/paths.js'
import type { Workspace } from '../workspace/workspace.js'
import type { Clause, Filter, Rule } from '../filter/clause.js'
import { BUILD_FILES } from '../build/conventional-filters.js'
import { appliesTo, type FilterSet } from '../filter/filter-set.js'

export interface RuleUse {
  filter: Filter
  rule: Rule
  matches: number
}

export interface Audit {
  /** Every top-level rule, in order. */
  uses: RuleUse[]
  /** The enabled rules that match nothing. */
  unused: Rule[]
  /** Exclude files that the build seems to have applied before it wrote the reports. */
  preApplied: Filter[]
  /** The unused rules of the other files: those that it is sound to call dead. */
  dead: Rule[]
}

export function auditFilters(set: FilterSet, reports: readonly Report[], workspace: Workspace): Audit {
  const audit: Audit = { uses: [], unused: [], preApplied: [], dead: [] }
  for (const filter of set.filters) {
    for (const rule of filter.rules) audit.uses.push({ filter, rule, matches: set.matchCount(rule) })
    const own = reports.filter((report) => appliesTo(filter, report))
    if (own.length === 0) continue
    const enabled = filter.rules.filter((rule) => !rule.disabled)
    const unused = enabled.filter((rule) => set.matchCount(rule) === 0 && !set.wasUndecided(rule))
    audit.unused = audit.unused.concat(unused)
    const matching = enabled.filter((rule) => set.matchCount(rule) > 0)
    const isIdle = matching.length === 0 && (unused.length > 1 || own.every(({ bugs }) => bugs.length === 0))
    // A build that does not know its sources lets through what a rule on full paths hides here.
    const isAppliedByBuild = (): boolean =>
      matching.every(({ clause }) => usesSource(clause)) && isNamedByBuild(filter, own, workspace)
    if (filter.mode === 'exclude' && unused.length > 0 && (isIdle || isAppliedByBuild())) {
      audit.preApplied.push(filter)
    } else audit.dead = audit.dead.concat(unused)
  }
  return audit
}

function usesSource(clause: Clause): boolean {
  return 'children' in clause ? clause.children.some(usesSource) : clause.kind === 'source'
}

function isNamedByBuild(filter: Filter, reports: readonly Report[], workspace: Workspace): boolean {
  return workspace.tree
    .find((name) => BUILD_FILES.includes(name))
    .filter((buildFile) => reports.some(({ name }) => isUnder(name, folderOf(buildFile))))
    .some((buildFile) => workspace.readText(buildFile).includes(baseName(filter.file)))
}
