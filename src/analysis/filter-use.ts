import { formatOrigin } from '../build-files/module.js'
import { groupBy, unique } from '../util/collections.js'
import type { Log } from '../util/log.js'
import { formatList, pluralize } from '../util/text.js'
import { type Checkout, isInRepository } from '../workspace/checkout.js'
import type { ProjectPath } from '../workspace/paths.js'
import type { Analyses } from './analyses.js'
import type { Analysis } from './analysis.js'
import type { BugModules } from './bug-modules.js'
import { type FilterPlan, listPlannedFilters, type LoadedFilter } from './filter-plan.js'

/** A filter in use, and where. */
export interface FilterInUse extends LoadedFilter {
  /** The analyses whose reports the filter applies to. */
  analyses: readonly Analysis[]
  modules: readonly ProjectPath[]
  appliesToAllReports: boolean
}

const MAX_SEPARATE_NOTES = 5

export function listFiltersInUse(plan: FilterPlan, { owners }: BugModules): FilterInUse[] {
  const applications = [...owners].flatMap(([analysis, ownersOfBugs]) =>
    ownersOfBugs.flatMap((owner) =>
      listPlannedFilters(plan, owner).map((filter) => ({ filter, analysis, module: owner.module })),
    ),
  )
  const applicationsByFilter = groupBy(applications, ({ filter }) => filter)
  return plan.all.map((loaded) => {
    const places = applicationsByFilter.get(loaded.filter) ?? []
    const analyses = unique(places.map(({ analysis }) => analysis))
    const modules = unique(places.map(({ module }) => module))
    return { ...loaded, analyses, modules, appliesToAllReports: analyses.length === owners.size }
  })
}

export function describeBasis({ basis, filter }: LoadedFilter): string {
  if (basis.kind === 'build file') return formatOrigin(basis.origin)
  return { name: 'its conventional name', hook: 'the build', input: `${filter.mode}-filter` }[basis.kind]
}

export function listModuleFolders({ modules }: FilterInUse): string {
  return formatList(modules.map((folder) => folder || '.'))
}

/** Says which filters apply and why, and which files of the workspace were passed over. */
export function logChoice(
  uses: readonly FilterInUse[],
  { choice, all }: Analyses,
  checkout: Checkout,
  log: Log,
): void {
  for (const use of uses) {
    const { mode, file, rules } = use.filter
    const where = use.appliesToAllReports ? '' : ` for the reports in ${listModuleFolders(use)}`
    log.info(
      `Using the ${mode} filter ${file} (${pluralize(rules.length, 'rule')})${where}, from ${describeBasis(use)}`,
    )
  }

  const { conventional, unusual } = choice.discovered
  const isAllWatched = all.length > 0 && all.every(({ reader }) => reader !== 'report')
  const explainUnused = (path: ProjectPath): string => {
    if (isAllWatched || choice.namedByBuild.has(path)) {
      return 'the build does not give it to a module with a report'
    }
    return unusual.includes(path) ? 'its name is not a conventional one' : 'there is no report in its module'
  }
  const usedFiles = new Set(uses.map(({ filter }) => filter.file))
  for (const [reason, paths] of groupBy([...unusual, ...conventional], explainUnused)) {
    const names = paths
      .map((path) => checkout.project.toWorkspacePath(path))
      .filter((name) => !usedFiles.has(name) && isInRepository(name, checkout))
    for (const name of names.length > MAX_SEPARATE_NOTES ? [formatList(names)] : names) {
      log.info(`Not using ${name}: ${reason}. To use it, set exclude-filter.`)
    }
  }

  const hasExcludeFilter = uses.some(({ filter }) => filter.mode === 'exclude')
  if (choice.given.exclude.kind === 'automatic' && !hasExcludeFilter) log.info('No exclude filter found.')
}
