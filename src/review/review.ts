import { Analyses } from '../analysis/analyses.js'
import { filtersInUse, logChoice, warnOfDoubtfulVerdicts } from '../analysis/filter-use.js'
import { incompleteEvidence } from '../analysis/incomplete.js'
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
import { SourceClasses } from '../sources/source-classes.js'
import { openSources } from '../sources/sources.js'
import type { Log } from '../util/log.js'
import { excludeGenerated, generatedCodeOf, hasGeneratedSurvivor } from './exclude-generated.js'
import { blockingBy, failFiltersOnBase } from './fail-filter.js'
import { findingsOf } from './finding.js'
import { isMostlyOld } from './first-run.js'
import type { Inputs } from './inputs.js'
import type { Options } from './options.js'
import { concluded, type Result } from './result.js'

/** analyses -> suppressed (filters) -> baselined -> out of scope (diff) -> surviving -> gate */
export async function review(inputs: Inputs, options: Options, change: Change, log: Log): Promise<Result> {
  const { output, reports, baselines, buildNotes } = inputs
  const { repository, project } = output
  const gatesByBase = options.filterFrom === 'base'

  const sources = await openSources(
    repository,
    [...reports, ...baselines.files],
    options.sourceRoots,
    change.remoteHead,
    log,
  )
  const { code, locator } = sources
  const bugs = locator.locateBugs(reports)
  const classes = new SourceClasses(project === repository ? code : new Code(project.files))
  const analyses = new Analyses(output, inputs.filters, bugs, classes)

  const failFilters = gatesByBase
    ? await failFiltersOnBase(inputs.failFilters, change.bases, repository, log)
    : inputs.failFilters
  const blocks = blockingBy(options.gate, failFilters, locator)
  const plans = await loadPlans(analyses, output, change, gatesByBase, log)
  const filters = filtersInUse(plans.now, analyses)
  logChoice(filters, analyses, output, log)
  const filtered = applyFilters(bugs, judgesBy(plans, analyses.modules), plans.gatesByBase, blocks)
  warnOfDoubtfulVerdicts(filtered, analyses.modules, log)
  const { audit, remarks } = reviewFilters(filters, filtered, plans, code, analyses.coverage)

  const diffs = await openDiffs(change, pathsThatMatter(filtered, filters, locator, repository), code)
  const generated = generatedCodeOf(analyses.all, repository, code)
  const left = options.excludeGenerated
    ? await excludeGenerated(filtered, generated, diffs, gatesByBase, repository)
    : { judged: filtered, remarks: [] }
  const known = await new KnownBugs(left.judged, analyses, sources, repository, log).from(
    options.baselineFrom,
    baselines,
    diffs,
  )
  const scope = await scopeOf(options.scope, known.noRecord !== undefined, diffs, locator)
  const findings = findingsOf(left.judged, known.matches, scope, blocks, log)

  const gaps = incompleteEvidence(analyses, output, log)
  const incomplete = [...gaps, ...change.doubts, ...doubtsOf(known, scope.mode)]
  const { fixed, unproven, newlyBaselined, hasBaseline } = known
  const result = concluded({
    ...{ reports, filters, buildNotes, findings, audit, incomplete, fixed, unproven, newlyBaselined },
    ...{ analyses: analyses.all, failures: analyses.failures(), baselineFiles: baselines.names },
    covers: () => coversOf(analyses, gaps.length === 0),
    isMostlyOld:
      !hasBaseline &&
      scope.mode !== 'changed-lines' &&
      (await isMostlyOld(findings, options.gate.maxBugs, diffs, locator)),
    hasGeneratedSurvivor: !options.excludeGenerated && hasGeneratedSurvivor(findings, generated),
    remarks: placeRemarks([...remarks, ...left.remarks], options.gate, repository, diffs.head, scope.diffs),
    basis: {
      ...options.gate,
      scope: scope.mode,
      filterFrom: options.filterFrom,
      hasBaseline,
      failFilters: failFilters.map(({ file }) => file),
    },
    sources: { repository, code, locator, head: diffs.head, coverage: analyses.coverage },
  })
  for (const reason of incomplete) log[result.gate.isIncomplete ? 'warn' : 'info'](reason)
  return result
}
