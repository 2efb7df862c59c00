import { Analyses } from '../analysis/analyses.js'
import { filtersInUse, logChoice, warnOfDoubtfulVerdicts } from '../analysis/filter-use.js'
import { incompleteEvidence } from '../analysis/incomplete.js'
import { reviewFilters } from '../audit/review-filters.js'
import { doubtsOf, KnownBugs } from '../baseline/known-bugs.js'
import { judgesBy, loadPlans } from '../change/base-filters.js'
import type { Change } from '../change/change.js'
import { openDiffs, pathsThatMatter } from '../change/diffs.js'
import { placeRemarks } from '../change/place-remarks.js'
import { scopeOf } from '../change/scoping.js'
import { applyFilters } from '../filter/suppress.js'
import type { Bug } from '../report/bug.js'
import { Code } from '../sources/code.js'
import { SourceClasses } from '../sources/source-classes.js'
import { openSources } from '../sources/sources.js'
import type { Log } from '../util/log.js'
import { findingsOf } from './finding.js'
import { isBlocking } from './gate.js'
import type { Inputs } from './inputs.js'
import type { Options } from './options.js'
import { concluded, type Result } from './result.js'

/** analyses -> suppressed (filters) -> baselined -> out of scope (diff) -> surviving -> gate */
export async function review(inputs: Inputs, options: Options, change: Change, log: Log): Promise<Result> {
  const { output, reports, baselines, buildNotes } = inputs
  const { repository, project } = output
  const blocks = (bug: Bug): boolean => isBlocking(bug, options.gate)

  const { code, locator } = await openSources(
    repository,
    [...reports, ...baselines.files],
    options.sourceRoots,
    change.remoteHead,
    log,
  )
  const bugs = locator.locateBugs(reports)
  const classes = new SourceClasses(project === repository ? code : new Code(project.files))
  const analyses = new Analyses(output, inputs.filters, bugs, classes)

  const plans = await loadPlans(analyses, output, change, options.filterFrom === 'base', log)
  const filters = filtersInUse(plans.now, analyses)
  logChoice(filters, analyses, output, log)
  const judged = applyFilters(bugs, judgesBy(plans, analyses.modules), plans.gatesByBase, blocks)
  warnOfDoubtfulVerdicts(judged, analyses.modules, log)
  const { audit, remarks } = reviewFilters(filters, judged, plans, code, analyses.coverage)

  const diffs = await openDiffs(change, pathsThatMatter(judged, filters, locator, repository), code)
  const known = await new KnownBugs(judged, analyses, { code, locator }, repository, log).from(
    options.baselineFrom,
    baselines,
    diffs,
  )
  const scope = await scopeOf(options.scope, known.noRecord !== undefined, diffs, locator)
  const findings = findingsOf(judged, known.matches, scope, blocks, log)

  const incomplete = [
    ...incompleteEvidence(analyses, output, log),
    ...change.doubts,
    ...doubtsOf(known, scope.mode),
  ]
  const result = concluded({
    ...{ reports, filters, buildNotes, findings, audit, incomplete, analyses: analyses.all },
    ...{
      baselineFiles: baselines.names,
      fixed: known.fixed,
      unproven: known.unproven,
      newlyBaselined: known.newlyBaselined,
    },
    failures: analyses.failures(),
    remarks: placeRemarks(remarks, options.gate, repository, diffs.head, scope.diffs),
    basis: {
      ...options.gate,
      scope: scope.mode,
      filterFrom: options.filterFrom,
      hasBaseline: known.hasBaseline,
    },
    sources: { repository, code, locator, head: diffs.head, coverage: analyses.coverage },
  })
  for (const reason of incomplete) log[result.gate.isIncomplete ? 'warn' : 'info'](reason)
  return result
}
