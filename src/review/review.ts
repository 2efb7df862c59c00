import { Analyses } from '../analysis/analyses.js'
import { adviseRelaxing } from '../analysis/build-failure.js'
import { filtersInUse, logChoice, warnOfDoubtfulVerdicts } from '../analysis/filter-use.js'
import { incompleteEvidence } from '../analysis/incomplete.js'
import type { Recorded } from '../analysis/recorded.js'
import { reviewFilters } from '../audit/review-filters.js'
import { coversOf } from '../baseline/base-run.js'
import { doubtsOf, KnownBugs } from '../baseline/known-bugs.js'
import { judgesBy, loadPlans } from '../change/base-filters.js'
import type { Change } from '../change/change.js'
import { openDiffs, pathsThatMatter } from '../change/diffs.js'
import { placeRemarks } from '../change/place-remarks.js'
import { scopeOf } from '../change/scoping.js'
import { applyFilters } from '../filter/suppress.js'
import { Code } from '../sources/code.js'
import { dropDuplicates } from '../sources/duplicates.js'
import type { Located } from '../sources/locate.js'
import { SourceClasses } from '../sources/source-classes.js'
import { openSources, type Sources } from '../sources/sources.js'
import type { Log } from '../util/log.js'
import { excludeGenerated, generatedCodeOf, hasGeneratedSurvivor } from './exclude-generated.js'
import { blockingBy, failFiltersFrom } from './fail-filter.js'
import { findingsOf } from './finding.js'
import { isMostlyOld } from './first-run.js'
import type { Inputs } from './inputs.js'
import type { Options } from './options.js'
import { concluded, type Result } from './result.js'

/** analyses -> suppressed (filters) -> baselined -> out of scope (diff) -> surviving -> gate */
export async function review(inputs: Inputs, options: Options, change: Change, log: Log): Promise<Result> {
  const { output, reports, baselines, buildNotes } = inputs
  const { repository } = output
  const { sources, bugs, analyses } = await analysed(inputs, options.sourceRoots, change, log)
  const { code, locator } = sources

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
  const filtered = applyFilters(bugs, judgesBy(plans, analyses), plans.gatesByBase, blocks)
  warnOfDoubtfulVerdicts(filtered, analyses.modules, log)
  const { audit, remarks } = reviewFilters(filters, filtered, plans, code, analyses.coverage)

  const diffs = await openDiffs(change, pathsThatMatter(filtered, filters, locator, repository), code)
  const generated = generatedCodeOf(analyses.all, repository, code)
  const left = await excludeGenerated(filtered, generated, options, diffs, repository)
  const knownBugs = new KnownBugs(left.judged, analyses, sources, repository, log)
  const known = await knownBugs.from(options.baselineFrom, baselines, diffs)
  const scope = await scopeOf(options.scope, known.noRecord !== undefined, diffs, locator)
  const findings = findingsOf(left.judged, known.matches, scope, blocks, log)

  const gaps = incompleteEvidence(analyses, output, log)
  const incomplete = [...gaps, ...change.doubts, ...doubtsOf(known, scope.mode)]
  const { fixed, unproven, newlyBaselined, hasBaseline } = known
  const basis = {
    ...options.gate,
    scope: scope.mode,
    filterFrom: options.filterFrom,
    hasBaseline,
    failFilters,
  }
  const result = concluded({
    ...{ reports, filters, buildNotes, findings, audit, incomplete, fixed, unproven, newlyBaselined, basis },
    ...{ analyses: analyses.all, failures: analyses.failures(), baselineFiles: baselines.names },
    suppressedInSource: dropDuplicates(locator.locateSuppressedInSource(reports), true),
    covers: () => coversOf(analyses, gaps.length === 0),
    isMostlyOld: await isMostlyOld(findings, basis, diffs, locator),
    hasGeneratedSurvivor: !options.excludeGenerated && hasGeneratedSurvivor(findings, generated),
    remarks: placeRemarks([...remarks, ...left.remarks], options.gate, repository, diffs.head, scope.diffs),
    sources: { repository, code, locator, head: diffs.head, coverage: analyses.coverage },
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

/** Each bug with its source, and the account of what was analysed. */
async function analysed(
  { output, reports, baselines, filters }: Inputs,
  sourceRoots: readonly string[],
  { remoteHead }: Change,
  log: Log,
): Promise<{ sources: Sources; bugs: Located[]; analyses: Analyses }> {
  const { repository, project } = output
  const sources = await openSources(
    repository,
    [...reports, ...baselines.files],
    sourceRoots,
    remoteHead,
    log,
  )
  const bugs = sources.locator.locateBugs(reports)
  const classes = new SourceClasses(project === repository ? sources.code : new Code(project.files))
  return { sources, bugs, analyses: new Analyses(output, filters, bugs, classes) }
}
