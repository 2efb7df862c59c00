import { type BuildHistory, FRESH_BUILD } from '../analysis/analysis.js'
import { logBuildNotes, matchingInputs, notesOnBuildFiles } from '../analysis/build-notes.js'
import { type BuildOutput, readBuildOutput } from '../analysis/build-output.js'
import type { GivenFilters } from '../analysis/filter-choice.js'
import { filterSource } from '../analysis/filter-plan.js'
import { type BaselineFiles, readBaselineFiles } from '../baseline/baseline-files.js'
import type { BuildNote } from '../build-files/module.js'
import type { Filter } from '../filter/clause.js'
import { inlineSource } from '../filter/inline.js'
import { parseFilter } from '../filter/parse.js'
import type { Report } from '../report/bug.js'
import type { Log } from '../util/log.js'
import { expand } from '../workspace/globs.js'
import { findNamed } from '../workspace/named-files.js'
import type { Project } from '../workspace/project.js'
import type { Repository } from '../workspace/repository.js'
import { checkFailFilter } from './fail-filter.js'
import type { Options } from './options.js'

export interface Inputs {
  output: BuildOutput
  reports: Report[]
  buildNotes: BuildNote[]
  baselines: BaselineFiles
  filters: GivenFilters
  failFilters: Filter[]
}

/** Reads the build's files and results, and finds and reads the reports and baselines. */
export function loadInputs(
  options: Options,
  repository: Repository,
  project: Project,
  log: Log,
  history: BuildHistory = FRESH_BUILD,
): Inputs {
  const { workspace } = repository
  const inline = new Map(
    Array.from(options.inlineFilters, ([name, value]) => [name, inlineSource(name, value)]),
  )
  const named = (option: string, entries: readonly string[] | undefined): string[] | undefined =>
    inline.has(option) ? [option] : entries && findNamed(option, entries, workspace, log).files
  // A change may delete the baseline that the base branch still has.
  const known =
    options.baselineFrom === 'base'
      ? expand(options.baselines, workspace, log)
      : findNamed('baseline', options.baselines, workspace, log)
  const search = { entries: options.reports, baselines: known, ifNoReports: options.gate.ifNoReports }
  const output = readBuildOutput(search, repository, project, history, log)
  // Such a build ran without its filters, so the filters may be edited and tried again without another build.
  const job = history.buildResults?.job
  const followsExecWithoutCapture = job?.isOver === true && !job.isCapturing()
  const filters = {
    excludes: named('exclude-filter', options.excludeFilters),
    includes: named('include-filter', options.includeFilters),
    inline,
    ignoresBuildVerdict: options.ignoresBuildVerdict === true || followsExecWithoutCapture,
  }
  const failFilters = (named('fail-filter', options.failFilters) ?? []).map((name) =>
    parseFilter(inline.get(name) ?? filterSource(name, workspace), 'include'),
  )
  for (const filter of failFilters) checkFailFilter(filter, log)
  const buildNotes = [
    ...notesOnBuildFiles(output, filters),
    ...matchingInputs(output, options.gate.failConfidence, options.baselines.length > 0),
  ]
  logBuildNotes(buildNotes, filters.excludes !== undefined && options.reports !== undefined, log)
  const reports = output.found.flatMap(({ report }) => report ?? [])
  return {
    output,
    reports,
    buildNotes,
    filters,
    failFilters,
    baselines: readBaselineFiles(known, workspace, log),
  }
}
