import { rulesToTend } from '../audit/rule-use.js'
import { ChangeView } from '../change/change-view.js'
import type { Change } from '../change/change.js'
import { HeadView } from '../change/head-view.js'
import type { Bug } from '../report/bug.js'
import { countWhere, lazy } from '../util/collections.js'
import type { Log } from '../util/log.js'
import { placeRemarks, reviewFilters } from './filter-review.js'
import { appliedFilters, filtersInUse, logChoice, warnOfDoubtfulVerdicts } from './filter-use.js'
import { decideGate, isBlocking, worstFirst } from './gate.js'
import type { Inputs } from './inputs.js'
import { knownFromFiles, knownFromRecords, NOTHING_KNOWN } from './known-bugs.js'
import { loadPlans } from './load-filters.js'
import { locateAll } from './locating.js'
import type { Options } from './options.js'
import { countFindings, type Result } from './result.js'
import { pathsOf, scopeTest } from './scoping.js'
import { applyFilters } from './suppress.js'
import { triage } from './triage.js'

/** reports -> suppressed -> baselined -> out of scope -> surviving -> gate */
export async function review(inputs: Inputs, options: Options, change: Change, log: Log): Promise<Result> {
  const { repository, project, build, reports, baselines } = inputs
  const blocks = (bug: Bug): boolean => isBlocking(bug, options.gate)
  const { bugs, homes, code, locator, coverage } = await locateAll(
    inputs,
    options.sourceRoots,
    change.remoteHead,
    log,
  )

  const ground = {
    repository,
    project,
    build,
    given: inputs.filters,
    homes: homes.all,
    hasReport: homes.hasReport,
  }
  const plans = await loadPlans(ground, change, options.filterFrom === 'base', log)
  const filters = appliedFilters(plans.now, homes)
  logChoice(filters, plans.now, ground, log)
  const judged = applyFilters(bugs, plans, homes, blocks)
  warnOfDoubtfulVerdicts(judged, plans.now, homes, log)
  const unsuppressed = judged.filter(({ suppression }) => !suppression)

  const paths = pathsOf(unsuppressed, locator)
  for (const { filter } of filters) paths.add(repository.pathOf(filter.file) ?? '')
  paths.delete('')
  const head = new HeadView(paths.size > 0 ? await change.headFiles(paths) : undefined, change.shownOnHead)
  const diffViews = lazy(() =>
    Promise.all(
      change.bases.map(async (base) => ({ base, view: new ChangeView(await base.diff(paths), head, code) })),
    ),
  )

  const suppressed = judged.filter(({ suppression }) => suppression)
  const knownGround = { bugs: { unsuppressed, suppressed }, repository, homes, code, locator, coverage, log }
  let known = NOTHING_KNOWN
  if (options.baselineFrom === 'base-run') known = await knownFromRecords(change.bases, knownGround)
  else if (baselines.names.length > 0) {
    known = await knownFromFiles(
      { ...baselines, gatesByBase: options.baselineFrom === 'base' },
      await diffViews(),
      knownGround,
    )
  }

  const scope = known.noRecord !== undefined && options.scope === 'all' ? 'changed-files' : options.scope
  const views = scope === 'all' ? undefined : (await diffViews()).map(({ view }) => view)
  const findings = triage(
    judged,
    { matches: known.matches, inScope: scopeTest(scope, views ?? [], locator), blocks },
    { code, head },
    log,
  )
  const survivors = findings.filter((finding) => finding.status === 'surviving').sort(worstFirst)

  const { audit, remarks } = reviewFilters(filtersInUse(filters, plans.now, ground), judged, plans, {
    code,
    coverage,
  })
  const incomplete = [
    ...inputs.incomplete,
    ...change.doubts,
    ...(known.noRecord === undefined
      ? []
      : [
          `No bugs are known from the base's run, as ${known.noRecord}. Only ${scope.replace('-', ' ')} were judged.`,
        ]),
  ]
  const fixed = reports.length > 0 ? known.fixed : []
  const counts = {
    ...countFindings(findings, survivors),
    fixed: fixed.length,
    'unused-rules': audit.unused.length,
    'newly-suppressed': countWhere(judged, ({ isNewlySuppressed }) => isNewlySuppressed),
    'newly-baselined': known.newlyBaselined.length,
    incomplete: incomplete.length,
  }
  const filterProblems = countWhere(remarks, ({ topic }) => topic === 'problem')
  const gate = decideGate(
    { ...counts, reports: reports.length, filterProblems, unusedRules: rulesToTend(audit).length },
    options.gate,
  )
  for (const reason of incomplete) log[gate.isIncomplete ? 'warn' : 'info'](reason)

  return {
    ...{ reports, filters, baselineFiles: baselines.names, buildNotes: inputs.buildNotes },
    ...{ findings, survivors, fixed, newlyBaselined: known.newlyBaselined, audit, incomplete, counts, gate },
    remarks: placeRemarks(remarks, options.gate, { repository, head, diffs: views?.map(({ diff }) => diff) }),
    basis: { ...options.gate, scope, filterFrom: options.filterFrom, hasBaseline: known !== NOTHING_KNOWN },
    sources: { repository, code, locator, head },
  }
}
