import { findBuildFiles } from '../build/build.js'
import { whereIs } from '../build/module.js'
import type { FilterInUse } from '../audit/rule-use.js'
import type { Filter } from '../filter/clause.js'
import type { Gap } from '../filter/match.js'
import type { Report } from '../report/bug.js'
import { cached, groupBy, lazy } from '../util/collections.js'
import type { Log } from '../util/log.js'
import { listed, plural } from '../util/text.js'
import { textOf } from '../workspace/files.js'
import { baseName, folderOf, joinPath } from '../workspace/paths.js'
import type { AppliedFilter, FilterGround, FilterPlan } from './filter-plan.js'
import type { Homes } from './homes.js'
import type { Judged } from './suppress.js'

const NATIVE_REPORT = 'Use the native report (target/spotbugsXml.xml in Maven).'
const GAPS: Record<Gap, [needs: string, remedy: string]> = {
  rank: ['the rank', 'Use a native report from FindBugs 2.0 or any SpotBugs.'],
  confidence: ['the confidence', 'Run SpotBugs again to get a sound report.'],
  code: ['the bug code', NATIVE_REPORT],
  category: ['the category', NATIVE_REPORT],
  members: ['methods, fields, types or file names', NATIVE_REPORT],
  annotations: ['Java annotations', 'Use SpotBugs 4.8 or later.'],
}

/** Each filter of a plan, with the reports and modules that it applies to. */
export function appliedFilters(plan: FilterPlan, homes: Homes): AppliedFilter[] {
  const places = new Map<Filter, { reports: Set<Report>; modules: Set<string> }>()
  for (const [report, own] of homes.byReport) {
    for (const home of own) {
      for (const filter of plan.at(home)) {
        const place = cached(places, filter, () => ({
          reports: new Set<Report>(),
          modules: new Set<string>(),
        }))
        place.reports.add(report)
        place.modules.add(homes.folderOf(home ?? ''))
      }
    }
  }
  return plan.all.map(({ filter, basis }) => {
    const { reports = [], modules = [] } = places.get(filter) ?? {}
    const isEverywhere = [...reports].length === homes.byReport.size
    return { filter, basis, reports: [...reports], modules: isEverywhere ? undefined : [...modules] }
  })
}

export function describeBasis({ basis, filter }: Pick<AppliedFilter, 'basis' | 'filter'>): string {
  if (basis.kind === 'build') return whereIs(basis.origin)
  return basis.kind === 'name' ? 'its conventional name' : `${filter.mode}-filter`
}

/** Says which filters apply and why, and which files were passed over. */
export function logChoice(
  applied: readonly AppliedFilter[],
  { choice }: FilterPlan,
  { project, given }: FilterGround,
  log: Log,
): void {
  for (const use of applied) {
    const { filter, modules } = use
    const where = modules ? ` for the reports in ${listed(modules.map((folder) => folder || '.'))}` : ''
    log.info(
      `Using the ${filter.mode} filter ${filter.file} (${plural(filter.rules.length, 'rule')})${where}, from ${describeBasis(use)}`,
    )
  }
  const used = new Set(applied.map(({ filter }) => filter.file))
  const skip = (paths: readonly string[], why: string): void => {
    for (const path of paths.filter((own) => !used.has(project.nameOf(own)))) {
      const reason = choice.isNamedByBuild(path)
        ? 'the build does not give it to a module with a report'
        : why
      log.info(`Not using ${project.nameOf(path)}: ${reason}. To use it, set exclude-filter.`)
    }
  }
  skip(choice.passedOver, 'its name is not a conventional one')
  skip(choice.conventional, 'there is no report in its module')
  if (!given.excludes && !applied.some(({ filter }) => filter.mode === 'exclude')) {
    log.info('No exclude filter found.')
  }
}

export function warnOfDoubtfulVerdicts(
  judged: readonly Judged[],
  plan: FilterPlan,
  homes: Homes,
  log: Log,
): void {
  const gaps = new Set<Gap>()
  for (const { bug, judgement } of judged) {
    for (const { rule, gap } of judgement.undecided) {
      if (gaps.has(gap)) continue
      gaps.add(gap)
      const [needs, remedy] = GAPS[gap]
      log.warn(
        `${rule.file}:${rule.line}: This rule needs ${needs}, which ${bug.report.name} does not carry. ` +
          `Bugs that such rules cannot judge are kept. ${remedy}`,
      )
    }
  }

  const warnings = judged.flatMap((located) => {
    const bases = located.judgement.suppressions.map(
      ({ filter }) => plan.choice.at(homes.ofBug(located)).find(({ name }) => name === filter.file)?.basis,
    )
    const [first] = bases
    const named =
      first?.kind === 'name' && bases.every((basis) => basis?.kind === 'name') ? first.despite : undefined
    return named ? [{ file: located.judgement.suppressions[0]?.filter.file ?? '', named }] : []
  })
  for (const [file, own] of groupBy(warnings, (warning) => warning.file)) {
    const { path, origin } = (own[0] as (typeof own)[number]).named
    log.warn(
      `${file} alone hides ${plural(own.length, 'bug')} that the build would report: it applies by its name, but ${whereIs(origin)} names ${path}. Name it in the build too, or set exclude-filter.`,
    )
  }
}

/** What the audit needs to know of each filter. */
export function filtersInUse(
  applied: readonly AppliedFilter[],
  { choice }: FilterPlan,
  { project, build }: FilterGround,
): FilterInUse[] {
  const { files } = project
  const buildTexts = lazy(() =>
    findBuildFiles(files, (name) => /^(?:pom\.xml|build\.gradle(?:\.kts)?)$/.test(name)).map((file) =>
      textOf(files, file),
    ),
  )
  return applied.map(({ filter, reports }) => {
    const path = project.pathOf(filter.file) ?? ''
    const name = baseName(filter.file)
    const content = lazy(() => files.read(path))
    return {
      filter,
      reports,
      reaches: (source) => choice.at(source).some((chosen) => chosen.name === filter.file),
      isNamedByBuild: () => choice.isNamedByBuild(path) || buildTexts().some((text) => text.includes(name)),
      copiedBeside: reports.filter((report) => {
        const own = project.pathOf(report.name) ?? ''
        const copy = joinPath(folderOf(own), name)
        return (
          copy !== path &&
          build.writerOf(own)?.tool === 'maven' &&
          files.read(copy)?.equals(content() ?? Buffer.alloc(0))
        )
      }),
    }
  })
}
