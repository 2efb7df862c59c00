import { Analyses } from '../analysis/analyses.js'
import { adviseRelaxing } from '../analysis/build-failure.js'
import { type FilterInUse, filtersInUse, logChoice, warnOfDoubtfulVerdicts } from '../analysis/filter-use.js'
import { findAnalysisGaps } from '../analysis/incomplete.js'
import type { Recorded } from '../analysis/recorded.js'
import { type AnnotationUse, auditAnnotations } from '../audit/annotation-use.js'
import type { ReviewNote } from '../audit/review-notes.js'
import { reviewFilters } from '../audit/review-filters.js'
import type { Audit } from '../audit/rule-use.js'
import { coversOf } from '../baseline/base-run.js'
import { describeBaselineGaps, type Known, KnownBugs } from '../baseline/known-bugs.js'
import {
  type AnnotationReview,
  findAnnotatedChanges,
  reviewAnnotations,
} from '../change/added-annotations.js'
import { createFilterLookup, loadPlans } from '../change/base-filters.js'
import type { Change } from '../change/change.js'
import { type Diffs, openDiffs, pathsThatMatter } from '../change/diffs.js'
import { placeNotes } from '../change/place-notes.js'
import { scopeOf, type Scoping } from '../change/scoping.js'
import type { Filter } from '../filter/clause.js'
import { applyFilters, type FilteredBug } from '../filter/suppress.js'
import type { Bug } from '../report/bug.js'
import { Code } from '../sources/code.js'
import { dropDuplicates } from '../sources/duplicates.js'
import type { GeneratedCode } from '../sources/generated.js'
import type { Located } from '../sources/locate.js'
import { SourceClasses } from '../sources/source-classes.js'
import { openSources, type Sources } from '../sources/sources.js'
import type { Log } from '../util/log.js'
import { excludeGenerated, generatedCodeOf, hasGeneratedSurvivor } from './exclude-generated.js'
import { blockingBy, failFiltersFrom } from './fail-filter.js'
import { type Finding, findingsOf } from './finding.js'
import { isMostlyOld } from './first-run.js'
import type { Inputs } from './inputs.js'
import type { Options } from './options.js'
import { decideVerdict, type Result } from './result.js'

/** What every stage is given. */
interface Run {
  inputs: Inputs
  options: Options
  change: Change
  log: Log
}

interface LocatedBugs {
  bugs: Located[]
  sources: Sources
  analyses: Analyses
  /** The changed source files that may have a suppression annotation. */
  annotatedPaths: Set<string>
}

/** Finds each bug's source file and module. */
export async function locateBugs({ inputs, options, change, log }: Run): Promise<LocatedBugs> {
  const { output, reports, baselines, filters } = inputs
  const { repository, project } = output
  const annotatedPaths = await findAnnotatedChanges(change, repository)
  const allReports = [...reports, ...baselines.files]
  const sources = await openSources(
    repository,
    allReports,
    annotatedPaths,
    options.sourceRoots,
    change.remoteHead,
    log,
  )

  const bugs = sources.locator.locateBugs(reports)
  const classes = new SourceClasses(project === repository ? sources.code : new Code(project.files))
  return { bugs, sources, annotatedPaths, analyses: new Analyses(output, filters, bugs, classes) }
}

interface FilteredBugs {
  bugs: readonly FilteredBug[]
  filters: FilterInUse[]
  failFilters: readonly Filter[]
  blocks: (bug: Bug) => boolean
  generatedCode: GeneratedCode
  audit: Audit
  reviewNotes: ReviewNote[]
  diffs: Diffs
}

/** Decides which bugs the filters and `exclude-generated` hide, and audits the filters' rules. */
export async function filterBugs(
  { inputs, options, change, log }: Run,
  located: LocatedBugs,
): Promise<FilteredBugs> {
  const { output } = inputs
  const { repository } = output
  const { analyses, annotatedPaths } = located
  const { code, locator } = located.sources

  const failFilters = await failFiltersFrom(
    options.filterFrom,
    inputs.failFilters,
    change.bases,
    repository,
    log,
  )
  const blocks = blockingBy(options.gate, failFilters, locator)
  const plans = await loadPlans(analyses, output, change, options.filterFrom === 'base', log)
  const filters = filtersInUse(plans.now, analyses)
  logChoice(filters, analyses, output, log)

  const bugs = applyFilters(located.bugs, createFilterLookup(plans, analyses), plans.gatesByBase, blocks)
  warnOfDoubtfulVerdicts(bugs, analyses.modules, log)
  const { audit, reviewNotes } = reviewFilters(filters, bugs, plans, code, analyses.coverage)

  // Lines are mapped to the head commit only in the files that may still get an annotation.
  const paths = new Set([...pathsThatMatter(bugs, filters, locator, repository), ...annotatedPaths])
  const diffs = await openDiffs(change, paths, code)
  const generatedCode = generatedCodeOf(analyses.all, repository, code)
  const excluded = await excludeGenerated(bugs, generatedCode, options, diffs, repository)
  reviewNotes.push(...excluded.reviewNotes)
  return {
    bugs: excluded.filteredBugs,
    filters,
    failFilters,
    blocks,
    generatedCode,
    audit,
    reviewNotes,
    diffs,
  }
}

/** Tells the old bugs from the new ones. */
export async function applyBaseline(
  { inputs, options, log }: Run,
  { analyses, sources }: LocatedBugs,
  { bugs, diffs }: FilteredBugs,
): Promise<Known> {
  const knownBugs = new KnownBugs(bugs, analyses, sources, inputs.output.repository, log)
  const known = await knownBugs.from(options.baselineFrom, inputs.baselines, diffs)
  return options.gate.ifUpgraded === 'error' ? { ...known, upgradeBugs: new Map() } : known
}

interface ScopedBugs {
  findings: Finding[]
  scope: Scoping
}

/** Sets aside the bugs that the change does not touch, and gives every bug its final status. */
export async function applyScope(
  { options, log }: Run,
  { sources }: LocatedBugs,
  { bugs, diffs, blocks }: FilteredBugs,
  known: Known,
): Promise<ScopedBugs> {
  const scope = await scopeOf(options.scope, known.noRecord !== undefined, diffs, sources.locator)
  return { scope, findings: findingsOf(bugs, known, scope, blocks, log) }
}

/** Finds the annotations such as `@SuppressFBWarnings` that the change adds, and what all annotations hide. */
export async function reviewSuppressions(
  { inputs }: Run,
  { sources, annotatedPaths }: LocatedBugs,
  { diffs }: FilteredBugs,
): Promise<AnnotationUse & AnnotationReview> {
  const hiddenBugs = dropDuplicates(sources.locator.locateSuppressedInSource(inputs.reports), true)
  const use = auditAnnotations(hiddenBugs, inputs.reports, sources.code)
  const views = (await diffs.views()).map(({ view }) => view)
  return { ...use, ...reviewAnnotations(annotatedPaths, views, use.hiddenBugs, inputs.output.repository) }
}

interface StageResults {
  located: LocatedBugs
  filtered: FilteredBugs
  known: Known
  scoped: ScopedBugs
  suppressions: AnnotationUse & AnnotationReview
}

/** Checks that the analysis is complete, and decides the verdict. */
export async function conclude({ inputs, options, change, log }: Run, stages: StageResults): Promise<Result> {
  const { located, filtered, known, suppressions } = stages
  const { findings, scope } = stages.scoped
  const { analyses, sources } = located
  const { repository } = inputs.output
  const { diffs, failFilters } = filtered
  const { gate: rules, filterFrom, baselineFrom } = options

  const analysisGaps = findAnalysisGaps(analyses, inputs.output, log)
  const incomplete = [...analysisGaps, ...change.doubts, ...describeBaselineGaps(known, scope.mode)]
  const isProposedChange = change.bases.some(({ branch }) => branch)
  if (isProposedChange && rules.requireJustification) incomplete.push(...suppressions.gaps)
  else if (isProposedChange) for (const gap of suppressions.gaps) log.info(gap)

  const basis = {
    ...rules,
    scope: scope.mode,
    filterFrom,
    baselineFrom,
    hasBaseline: known.hasBaseline,
    failFilters,
  }
  const reviewNotes = [...filtered.reviewNotes, ...suppressions.reviewNotes]
  const result = decideVerdict({
    analyses: analyses.all,
    reports: inputs.reports,
    filters: filtered.filters,
    baselineFiles: inputs.baselines.names,
    buildNotes: inputs.buildNotes,
    findings,
    fixed: known.fixed,
    unproven: known.unproven,
    newlyBaselined: known.newlyBaselined,
    isFirstRun: known.noRecord?.isFirstRun === true && inputs.reports.length > 0,
    suppressedInSource: suppressions.hiddenBugs,
    newlySuppressedInSource: suppressions.newlySuppressed,
    unusedAnnotations: suppressions.unused,
    audit: filtered.audit,
    reviewNotes: placeNotes(reviewNotes, rules, repository, diffs.head, scope.diffs),
    incomplete,
    failures: analyses.failures(),
    covers: () => coversOf(analyses, analysisGaps.length === 0),
    isMostlyOld: await isMostlyOld(findings, basis, diffs, sources.locator),
    hasGeneratedSurvivor: !options.excludeGenerated && hasGeneratedSurvivor(findings, filtered.generatedCode),
    basis,
    sources: { ...sources, repository, head: diffs.head, coverage: analyses.coverage },
  })
  for (const reason of incomplete) log[result.gate.isIncomplete ? 'warn' : 'info'](reason)
  for (const advice of adviseRelaxing(findNeedlessFailures(result))) log.warn(advice)
  return result
}

/** The analyses on whose bugs the build failed, although none of those bugs fails the gate. */
function findNeedlessFailures({ analyses, survivors, gate }: Result): Recorded[] {
  const failsOnBugs = gate.conclusion === 'failure' && gate.violations.includes('bugs')
  const failingModules = new Set(
    survivors.filter(({ blocking }) => blocking && failsOnBugs).map(({ module }) => module),
  )
  return analyses.flatMap(({ recorded, module }) =>
    recorded?.failedOnBugs && !failingModules.has(module) ? recorded : [],
  )
}
