import {
  type AnalysedProject,
  type BuildFile,
  type BuildHistory,
  FRESH_BUILD,
  listReports,
} from '../analysis/analysis.js'
import { logBuildNotes, suggestMatchingInputs, listNotesOnBuildFiles } from '../analysis/build-notes.js'
import type { FilterInput, GivenFilters } from '../analysis/filter-choice.js'
import { readFilterSource } from '../analysis/filter-plan.js'
import { readAnalyses } from '../analysis/read/read-analyses.js'
import { type BaselineFiles, readBaselineFiles } from '../baseline/baseline-files.js'
import type { BuildNote } from '../build-files/module.js'
import type { Filter } from '../filter/clause.js'
import { createInlineSource } from '../filter/inline.js'
import type { Report } from '../report/bug.js'
import type { Log } from '../util/log.js'
import type { Checkout } from '../workspace/checkout.js'
import type { Folder } from '../workspace/folder.js'
import { expand } from '../workspace/globs.js'
import { findNamed } from '../workspace/named-files.js'
import type { WorkspacePath } from '../workspace/paths.js'
import { parseFailFilter } from './fail-filter.js'
import type { FilterOption, Options } from './options.js'

export interface Inputs {
  analysed: AnalysedProject
  reports: Report[]
  buildNotes: BuildNote[]
  baselines: BaselineFiles
  filters: GivenFilters
  failFilters: Filter[]
}

/** Reads the build's files and results, and finds and reads the reports and baselines. */
export function loadInputs(
  options: Options,
  checkout: Checkout,
  log: Log,
  history: BuildHistory = FRESH_BUILD,
): Inputs {
  const { workspace } = checkout

  // A change may delete the baseline that the base branch still has.
  const baselines =
    options.baselineFrom === 'base'
      ? expand(options.baselines, workspace, log)
      : findNamed('baseline', options.baselines, workspace, log)
  const search = {
    entries: options.reports,
    baselines,
    ifNoReports: options.gate.ifNoReports,
    isForSaving: options.saveTo !== undefined,
  }
  const analysed = readAnalyses(search, checkout, history, log)

  const filters = {
    exclude: resolveFilterOption('exclude-filter', options.excludeFilters, workspace, log),
    include: resolveFilterOption('include-filter', options.includeFilters, workspace, log),
    ignoresBuildVerdict: options.ignoresBuildVerdict === true || triesEditedFilters(analysed),
  }
  const { files, inlineRules } = resolveFilterOption('fail-filter', options.failFilters, workspace, log)
  const failFilters = files.map((name) =>
    parseFailFilter(inlineRules ?? readFilterSource(name, workspace), log),
  )

  const buildNotes = [
    ...listNotesOnBuildFiles(analysed, filters),
    ...suggestMatchingInputs(analysed, options.gate.failConfidence, options.baselines.length > 0),
  ]
  logBuildNotes(buildNotes, filters.exclude.kind !== 'automatic' && options.reports !== undefined, log)

  return {
    analysed,
    reports: listReports(analysed.analyses),
    buildNotes,
    filters,
    failFilters,
    baselines: readBaselineFiles(baselines, workspace, log, options.mergedBaseline),
  }
}

/** On a developer's machine the hooks have kept the hidden bugs, so an edited filter applies without another build. */
function triesEditedFilters({ analyses, history, checkout }: AnalysedProject): boolean {
  const job = history.buildResults?.job
  if (job?.isOver && !job.isCapturing()) return true
  const isEdited = ({ kind, name, content }: BuildFile): boolean =>
    kind !== 'baseline' && content !== undefined && checkout.workspace.read(name)?.equals(content) === false
  return analyses.some(
    ({ savedIn, files }) => (savedIn ? !history.isOneBuild : job?.isOver) && files.some(isEdited),
  )
}

function resolveFilterOption(
  input: string,
  option: FilterOption,
  workspace: Folder<WorkspacePath>,
  log: Log,
): FilterInput {
  if (option.kind === 'automatic') return { kind: 'automatic', files: [] }
  if (option.kind === 'inline') {
    return { kind: 'named', files: [input], inlineRules: createInlineSource(input, option.rules) }
  }
  const { files } = findNamed(input, option.entries, workspace, log)
  return { kind: files.length === 0 ? 'none' : 'named', files }
}
