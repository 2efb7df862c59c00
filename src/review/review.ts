import { auditFilters } from '../audit/rule-use.js'
import { lintFilter } from '../audit/lint/lint.js'
import type { Inputs } from './inputs.js'
import type { Log } from '../util/log.js'
import type { Options } from './options.js'
import { countFindings, type Result } from './result.js'
import { Locator } from '../sources/locate.js'
import { loadBaseFilters } from './base-filters.js'
import { applyBaseline } from '../baseline/match.js'
import type { Change } from '../change/change.js'
import { withoutDuplicates } from './duplicates.js'
import { collectRemarks, placeRemarks } from './filter-remarks.js'
import { decideGate, isBlocking, worstFirst } from './gate.js'
import { placeAndScope } from './place.js'
import { applyFilters } from './suppress.js'

/** reports -> suppressed -> baselined -> out of scope -> surviving -> gate */
export async function review(inputs: Inputs, options: Options, change: Change, log: Log): Promise<Result> {
  const { repository, reports, baselines, filters } = inputs
  const locator = new Locator(repository, [...reports, ...baselines], options.sourceRoots, log)
  const findings = withoutDuplicates(locator.findings(reports))

  const base = {
    filters: await loadBaseFilters(inputs, options, change, log),
    gates: options.filterFrom === 'base',
  }
  const { set, newlyHidden, newlySuppressed } = applyFilters(findings, filters, base, log)
  const unmatched = applyBaseline(findings, withoutDuplicates(locator.findings(baselines)))
  const fixed = reports.length > 0 ? unmatched : []

  const context = { scope: options.scope, repository, locator, change, log }
  const filterPaths = filters.flatMap(({ file }) => repository.pathOf(file) ?? [])
  const head = await placeAndScope(findings, filterPaths, context)

  const notes = filters.flatMap(lintFilter)
  const audit = auditFilters(set, reports, repository.workspace)
  const remarks = collectRemarks(notes, audit, newlyHidden, options)
  await placeRemarks(remarks, { ...context, head })

  const survivors = findings.filter(({ status }) => status === 'surviving')
  for (const survivor of survivors) survivor.blocking = isBlocking(survivor.bug, options)
  survivors.sort(worstFirst)

  const counts = {
    ...countFindings(findings, survivors),
    fixed: fixed.length,
    'unused-rules': audit.unused.length,
    'newly-suppressed': newlySuppressed,
  }
  const tally = {
    ...counts,
    reports: reports.length,
    filterProblems: notes.length,
    unusedRules: audit.dead.length,
  }
  return {
    ...inputs,
    options,
    findings,
    survivors,
    fixed,
    audit,
    remarks,
    head,
    counts,
    gate: decideGate(tally, options),
  }
}
