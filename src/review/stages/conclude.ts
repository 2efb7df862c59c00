import { adviseRelaxing } from '../../analysis/build-failure.js'
import { findAnalysisGaps } from '../../analysis/incomplete.js'
import type { Recorded } from '../../analysis/recorded.js'
import type { AnnotationUse } from '../../audit/annotation-use.js'
import { coversOf } from '../../baseline/base-run.js'
import { describeBaselineGaps, type Known } from '../../baseline/known-bugs.js'
import type { AnnotationReview } from '../../change/added-annotations.js'
import { placeNotes } from '../../change/place-notes.js'
import { hasGeneratedSurvivor } from '../exclude-generated.js'
import { isMostlyOld } from '../first-run.js'
import { decideVerdict, type Result } from '../result.js'
import type { ScopedBugs } from './apply-scope.js'
import type { FilteredBugs } from './filter-bugs.js'
import type { LocatedBugs } from './locate-bugs.js'
import type { Run } from './run.js'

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
  const { gate: rules, filterFrom } = options

  const analysisGaps = findAnalysisGaps(analyses, inputs.output, log)
  const incomplete = [...analysisGaps, ...change.doubts, ...describeBaselineGaps(known, scope.mode)]
  const isProposedChange = change.bases.some(({ branch }) => branch)
  if (isProposedChange && rules.requireJustification) incomplete.push(...suppressions.gaps)
  else if (isProposedChange) for (const gap of suppressions.gaps) log.info(gap)

  const basis = {
    ...rules,
    scope: scope.mode,
    filterFrom,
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
