import type { Module, Origin, SureFile } from '../build-files/module.js'
import type { Filter } from '../filter/clause.js'
import type { BuildResults } from '../hooks/build-results.js'
import type { Report } from '../report/bug.js'
import type { AbsolutePath, ProjectPath, WorkspacePath } from '../workspace/paths.js'
import type { OnlyAnalyze } from './only-analyze.js'
import type { WatchedAnalysis } from './watched-analyses.js'

/** Why a filter applies. */
export type FilterBasis =
  | { kind: 'input' }
  /** A hook saw the build apply the filter. */
  | { kind: 'hook' }
  | { kind: 'build file'; origin: Origin }
  /** The file has a conventional name. `buildFilter` is another exclude filter, which the build uses instead. */
  | { kind: 'name'; buildFilter: SureFile | undefined }

export interface ChosenFilter {
  /** A copy that a hook made is outside the workspace. */
  name: WorkspacePath
  mode: Filter['mode']
  basis: FilterBasis
  /** A copy of the file as the build applied it. The workspace's file may have changed since. */
  asApplied?: AbsolutePath
}

/** One run of SpotBugs on one module, whether it took place or not. */
export interface Analysis {
  module: ProjectPath
  /** Where the report is, or would have been. Undefined for a downloaded report of an unknown module. */
  path: ProjectPath | undefined
  /** The module that writes this report, according to the build files. */
  writer?: Module
  report?: Report
  /** `assumed` stands in for a module whose bugs came in a downloaded or aggregate report. */
  outcome: 'ran' | 'skipped' | 'not-run' | 'crashed' | 'assumed'
  /** What a hook saw of this analysis. Without a hook, the build files are used instead. */
  watched?: WatchedAnalysis
  filters: readonly ChosenFilter[]
  /** Why the report may lack bugs of the classes that it lists. */
  faults: readonly string[]
  onlyAnalyze?: OnlyAnalyze
}

/** What the host knows of the builds before this run. */
export interface BuildHistory {
  buildResults?: BuildResults
  /** Whether sources may have been edited since, as they are on a developer's machine. */
  mayBeStale: boolean
  /** Whether all the reports come from one build. */
  isOneBuild: boolean
}

export const FRESH_BUILD: BuildHistory = { mayBeStale: false, isOneBuild: true }
