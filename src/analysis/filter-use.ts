import { whereIs } from '../build-files/module.js'
import type { Filter } from '../filter/clause.js'
import type { Gap } from '../filter/match.js'
import type { FilteredBug } from '../filter/suppress.js'
import { primaryClassName } from '../report/bug.js'
import { cached, groupBy } from '../util/collections.js'
import type { Log } from '../util/log.js'
import { listed, plural } from '../util/text.js'
import type { Analyses } from './analyses.js'
import type { Analysis, ChosenFilter } from './analysis.js'
import type { BugModules } from './bug-modules.js'
import type { BuildOutput } from './build-output.js'
import type { FilterPlan } from './filter-plan.js'

const MAX_LIKE_NOTES = 5
const NATIVE_REPORT = 'Use the native report (target/spotbugsXml.xml in Maven).'
const GAPS: Record<Gap, [needs: string, remedy: string]> = {
  rank: ['the rank', 'Use a native report from FindBugs 2.0 or any SpotBugs.'],
  confidence: ['the confidence', 'Run SpotBugs again to get a valid report.'],
  code: ['the bug code', NATIVE_REPORT],
  category: ['the category', NATIVE_REPORT],
  members: ['methods, fields, types or file names', NATIVE_REPORT],
  annotations: ['Java annotations', 'Use SpotBugs 4.8 or later.'],
}

/** A filter in use, and where. */
export interface FilterInUse {
  filter: Filter
  basis: ChosenFilter['basis']
  /** The analyses whose reports the filter applies to. */
  analyses: readonly Analysis[]
  /** The folders of the modules that get it. Undefined when every report does. */
  modules: readonly string[] | undefined
  /** Whether it would apply to the source at this path of the project, were that analysed. */
  reaches(path: string): boolean
}

export function filtersInUse(plan: FilterPlan, { modules: { owners }, choice }: Analyses): FilterInUse[] {
  const places = new Map<Filter, { analyses: Set<Analysis>; modules: Set<string> }>()
  for (const [analysis, analyses] of owners) {
    for (const owner of analyses) {
      for (const filter of plan.of(owner)) {
        const place = cached(places, filter, () => ({
          analyses: new Set<Analysis>(),
          modules: new Set<string>(),
        }))
        place.analyses.add(analysis)
        place.modules.add(owner.module)
      }
    }
  }
  const byPath = new Map<string, ChosenFilter[]>()
  const chosenAt = (path: string): ChosenFilter[] =>
    cached(byPath, path, () => choice.of({ path, recorded: undefined }))
  return plan.all.map(({ filter, basis }) => {
    const { analyses = [], modules = [] } = places.get(filter) ?? {}
    return {
      filter,
      basis,
      analyses: [...analyses],
      modules: [...analyses].length === owners.size ? undefined : [...modules],
      // The hooks cannot say which filters an analysis that they did not see would have had.
      reaches: (path) => basis.kind === 'manifest' || chosenAt(path).some(({ name }) => name === filter.file),
    }
  })
}

export function describeBasis({ basis, filter }: Pick<FilterInUse, 'basis' | 'filter'>): string {
  if (basis.kind === 'build') return whereIs(basis.origin)
  return { name: 'its conventional name', manifest: 'the build', input: `${filter.mode}-filter` }[basis.kind]
}

/** Says which filters apply and why, and which files of the workspace were passed over. */
export function logChoice(
  uses: readonly FilterInUse[],
  { choice, all }: Analyses,
  { repository, project }: Pick<BuildOutput, 'repository' | 'project'>,
  log: Log,
): void {
  for (const use of uses) {
    const { filter, modules } = use
    const where = modules ? ` for the reports in ${listed(modules.map((folder) => folder || '.'))}` : ''
    log.info(
      `Using the ${filter.mode} filter ${filter.file} (${plural(filter.rules.length, 'rule')})${where}, from ${describeBasis(use)}`,
    )
  }
  const used = new Set(uses.map(({ filter }) => filter.file))
  const isRecorded = all.length > 0 && all.every(({ recorded }) => recorded)
  const withReason = (paths: readonly string[], why: string): { name: string; reason: string }[] =>
    paths.map((path) => ({
      name: project.nameOf(path),
      reason:
        isRecorded || choice.isNamedByBuild(path)
          ? 'the build does not give it to a module with a report'
          : why,
    }))
  const unused = [
    ...withReason(choice.passedOver, 'its name is not a conventional one'),
    ...withReason(choice.conventional, 'there is no report in its module'),
  ].filter(({ name }) => !used.has(name) && repository.pathOf(name) !== undefined)
  for (const [reason, unusedFiles] of groupBy(unused, (file) => file.reason)) {
    const names = unusedFiles.map(({ name }) => name)
    for (const name of names.length > MAX_LIKE_NOTES ? [listed(names)] : names) {
      log.info(`Not using ${name}: ${reason}. To use it, set exclude-filter.`)
    }
  }
  if (!choice.given.excludes && !uses.some(({ filter }) => filter.mode === 'exclude')) {
    log.info('No exclude filter found.')
  }
}

export function warnOfDoubtfulVerdicts(
  filteredBugs: readonly FilteredBug[],
  modules: BugModules,
  log: Log,
): void {
  const gaps = new Set<Gap>()
  for (const { bug, filterVerdict } of filteredBugs) {
    for (const { rule, gap } of filterVerdict.undecided) {
      if (gaps.has(gap)) continue
      gaps.add(gap)
      const [needs, remedy] = GAPS[gap]
      log.warn(
        `${rule.file}:${rule.line}: This rule needs ${needs}, which ${bug.report.name} does not have. ` +
          `Such a rule hides no bug of that report. ${remedy}`,
      )
    }
  }

  const disputed = filteredBugs.filter(({ disputedFilter }) => disputedFilter)
  for (const [file, bugs] of groupBy(disputed, ({ disputedFilter }) => disputedFilter?.file ?? '')) {
    const examples = listed(bugs.map(({ bug }) => `${bug.type} in ${primaryClassName(bug)}`))
    log.warn(
      `SpotBugs and findbugs-filter disagree on whether ${file} hides ${plural(bugs.length, 'bug')}: ${examples}. SpotBugs' verdict counts. To look for the cause, run findbugs-filter lint ${file}.`,
    )
  }

  const warnings = filteredBugs.flatMap((located) => {
    const bases = located.filterVerdict.suppressions.map(
      ({ filter }) => modules.ownerOf(located).filters.find(({ name }) => name === filter.file)?.basis,
    )
    const [first] = bases
    const named =
      first?.kind === 'name' && bases.every((basis) => basis?.kind === 'name') ? first.despite : undefined
    return named ? [{ file: located.filterVerdict.suppressions[0]?.filter.file ?? '', named }] : []
  })
  for (const [file, warningsOfFile] of groupBy(warnings, (warning) => warning.file)) {
    const { path, origin } = (warningsOfFile[0] as (typeof warningsOfFile)[number]).named
    log.warn(
      `${file} alone hides ${plural(warningsOfFile.length, 'bug')} that the build would report. The file applies because of its name, but the build uses ${path} (${whereIs(origin)}). Add the file to the build too, or set exclude-filter.`,
    )
  }
}
