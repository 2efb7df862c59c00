import { type Analysis, listFailures } from '../../analysis/analysis.js'
import { listGaps } from '../../analysis/gaps.js'
import { adviseRelaxing } from '../../analysis/read/build-failure.js'
import { listActionableRules } from '../../audit/rule-use.js'
import { describeBaselineGaps, type KnownBugs } from '../../baseline/known-bugs.js'
import { hasBaseBranch } from '../../change/change.js'
import { findFiltersAppliedTooEarly } from '../../change/filtered-reports.js'
import { placeNotes } from '../../change/placing.js'
import { countWhere } from '../../util/collections.js'
import { ROOT_FOLDER } from '../../workspace/paths.js'
import { createStaleEntryNotes, createWeakeningNote } from '../baseline-notes.js'
import { countResults } from '../counts.js'
import { hasGeneratedSurvivor } from '../exclude-generated.js'
import type { Survivor } from '../finding.js'
import { isMostlyOld } from '../first-run.js'
import { compareWorstFirst, decideGate, type Gate, type Tally } from '../gate.js'
import type { Result, WeakerSetting } from '../result.js'
import type { ScopedBugs } from './apply-scope.js'
import type { ExcusedModules } from './excuse-modules.js'
import type { RemainingBugs } from './hide-generated.js'
import type { LocatedBugs } from './locate-bugs.js'
import type { ReviewedSuppressions } from './review-suppressions.js'
import type { Run } from './run.js'

interface StageResults {
  excused: ExcusedModules
  located: LocatedBugs
  filtered: RemainingBugs
  known: KnownBugs
  scoped: ScopedBugs
  weakenings: WeakerSetting[]
  suppressions: ReviewedSuppressions
}

/** Checks that the analysis is complete, and decides the verdict. */
export async function conclude(run: Run, stages: StageResults): Promise<Result> {
  const { inputs, options, log } = run
  const { located, filtered, known, scoped } = stages
  const changedPaths = (await filtered.diffs.fetchViews()).flatMap((view) => view.changedPaths)
  const groups = groupResults(run, stages, changedPaths)
  const { bugs, suppressions, analysis } = groups

  const counts = countResults(groups)
  const tally: Tally = {
    reports: inputs.reports.length,
    unaffectedModules: analysis.unaffectedModules.length,
    failedAnalyses: listFailures(inputs.analysed).length,
    surviving: counts.surviving,
    blocking: counts.blocking,
    incomplete: counts.incomplete,
    weakened: counts.weakened,
    expired: counts.expired,
    staleEntries: inputs.reports.length > 0 ? known.staleEntries.length : 0,
    filterProblems: countWhere(suppressions.notes, ({ topic }) => topic === 'problem'),
    unusedRules: listActionableRules(suppressions.audit).length,
    unjustified: countWhere(suppressions.notes, ({ lacksReason }) => lacksReason === true),
  }
  const settings = {
    ...options.gate,
    scope: scoped.scope.mode,
    filterFrom: options.filterFrom,
    hasBaseline: known.hasBaseline,
    failFilters: filtered.failFilters,
  }
  const gate = decideGate(tally, settings)
  const verdict = {
    gate,
    counts,
    tally,
    settings,
    isMostlyOld: await isMostlyOld(bugs.survivors, settings, filtered.diffs, located.sources.locator),
    hasGeneratedSurvivor:
      !options.excludeGenerated && hasGeneratedSurvivor(bugs.survivors, filtered.generatedCode),
  }

  for (const reason of analysis.incomplete) log[gate.isIncomplete ? 'warn' : 'info'](reason)
  for (const advice of adviseRelaxing(findNeedlessFailures(analysis.analyses, bugs.survivors, gate))) {
    log.warn(advice)
  }
  return { verdict, ...groups }
}

function groupResults(
  { inputs, options, change, log }: Run,
  stages: StageResults,
  changedPaths: readonly string[],
): Omit<Result, 'verdict'> {
  const { located, filtered, known, weakenings, suppressions } = stages
  const { findings, scope } = stages.scoped
  const { reports, buildNotes, analysed } = inputs
  const { repository } = analysed.checkout
  const { shownFiles } = filtered.diffs

  const {
    gaps: analysisGaps,
    gapsBesideSettings,
    knownErrors,
  } = listGaps(analysed, known.settings, changedPaths, stages.excused.excusedModules)
  const incomplete = [
    ...stages.excused.gaps,
    ...analysisGaps,
    ...change.warnings,
    ...findFiltersAppliedTooEarly(filtered.filters, filtered.bugs, filtered.plans, located.analyses),
    ...describeBaselineGaps(known, scope.mode),
  ]
  for (const gap of hasBaseBranch(change.bases) ? suppressions.gaps : []) {
    if (options.gate.requireJustification) incomplete.push(gap)
    else log.info(gap)
  }

  const coversAllCode = analysisGaps.length === 0 && stages.excused.excusedModules.size === 0
  const staleNotes = reports.length > 0 ? createStaleEntryNotes(known.staleEntries) : []
  return {
    bugs: {
      findings,
      survivors: findings.filter((finding) => finding.status === 'surviving').sort(compareWorstFirst),
      suppressedInSource: suppressions.hiddenBugs,
    },
    baseline: {
      files: inputs.baselines.names,
      fixed: reports.length > 0 ? known.fixed : [],
      recordedCount: coversAllCode && weakenings.length === 0 ? known.recordedCount : undefined,
      unproven: known.missingBugs.map(({ why }) => why),
      whyUndated: known.whyUndated,
      newlyBaselined: known.newlyBaselined,
      isFirstRun: known.noRecord?.isFirstRun === true && reports.length > 0,
    },
    suppressions: {
      filters: filtered.filters,
      audit: suppressions.audit,
      uses: suppressions.uses,
      notes: placeNotes(
        [...weakenings.flatMap(createWeakeningNote), ...staleNotes, ...suppressions.reviewNotes],
        options.gate,
        repository,
        shownFiles,
        scope,
      ),
      newlySuppressedInSource: suppressions.newlySuppressed,
      unusedAnnotations: suppressions.unused,
    },
    analysis: {
      analyses: located.analyses.all,
      reports,
      buildNotes,
      coversAllCode,
      incomplete,
      gapsBesideSettings,
      knownErrors,
      unaffectedModules: [...stages.excused.excusedModules].sort(),
      weakenings,
    },
    places: { repositoryFolder: repository.toWorkspacePath(ROOT_FOLDER), shownFiles },
  }
}

/** The analyses on whose bugs the build failed, although none of those bugs fails the gate. */
function findNeedlessFailures(
  analyses: readonly Analysis[],
  survivors: readonly Survivor[],
  gate: Gate,
): Analysis[] {
  const failsOnBugs = gate.conclusion === 'failure' && gate.violations.includes('bugs')
  const failingModules = new Set(
    survivors.filter(({ blocking }) => blocking && failsOnBugs).map(({ module }) => module),
  )
  return analyses.filter(({ failedOnBugs, module }) => failedOnBugs && !failingModules.has(module))
}
