import type { Analyses } from '../analysis/analyses.js'
import type { Change } from '../change/change.js'
import type { Code } from '../sources/code.js'
import type { Log } from '../util/log.js'
import type { Inputs } from './inputs.js'
import type { Options } from './options.js'
import type { Result } from './result.js'
import { applyBaseline } from './stages/apply-baseline.js'
import { applyScope } from './stages/apply-scope.js'
import { compareAnalyses } from './stages/compare-analyses.js'
import { conclude } from './stages/conclude.js'
import { excuseModules } from './stages/excuse-modules.js'
import { filterBugs } from './stages/filter-bugs.js'
import { hideGenerated } from './stages/hide-generated.js'
import { locateBugs } from './stages/locate-bugs.js'
import { readChange } from './stages/read-change.js'
import { reviewSuppressions } from './stages/review-suppressions.js'

export interface Review {
  result: Result
  /** For quoting lines, and for writing a baseline or a record. */
  code: Code
  analyses: Analyses
}

/** The whole pipeline, from the reports to the verdict. docs/architecture.md shows the same stages. */
export async function review(inputs: Inputs, options: Options, change: Change, log: Log): Promise<Review> {
  const run = { inputs, options, change, log }
  const excused = await excuseModules(run)
  const located = await locateBugs(run, excused.excusedModules)
  const byFilters = await filterBugs(run, located)
  const diffs = await readChange(run, located, byFilters)
  const filtered = await hideGenerated(run, byFilters, diffs)
  const known = await applyBaseline(run, located, filtered)
  const weakenings = await compareAnalyses(run, located, filtered, known)
  const scoped = await applyScope(run, located, filtered, known)
  const suppressions = await reviewSuppressions(run, located, filtered, known)
  const result = await conclude(run, { excused, located, filtered, known, weakenings, scoped, suppressions })
  return { result, code: located.sources.code, analyses: located.analyses }
}
