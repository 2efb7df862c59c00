import type { NamedFile, Origin } from '../build-files/module.js'
import type { Filter } from '../filter/clause.js'
import type { BuildResults } from '../hooks/manifest.js'
import type { Bug, Report } from '../report/bug.js'
import type { OnlyAnalyze } from './only-analyze.js'
import type { Recorded } from './recorded.js'

/** A filter file, and why it applies. */
export interface ChosenFilter {
  /** The file's name in the workspace. A copy that a hook made is outside the workspace. */
  name: string
  mode: Filter['mode']
  basis:
    | { kind: 'input' | 'manifest' }
    | { kind: 'build'; origin: Origin }
    | { kind: 'name'; despite: NamedFile | undefined }
  /** A copy of the file as the build applied it. The workspace's file may have changed since. */
  asApplied?: string | undefined
}

/** A filter or baseline that the build gave to SpotBugs, or may have, so that its bugs are not in the report. */
export interface AppliedFile {
  name: string
  kind: 'exclude' | 'include' | 'baseline'
  /** The bugs that a baseline holds. Undefined for a filter, and where they cannot be read. */
  entries: readonly Bug[] | undefined
  mayHide(bug: Bug): boolean
}

/** One run of SpotBugs on one module, whether it took place or not. */
export interface Analysis {
  /** The module's folder in the project. */
  module: string
  /**
   * The report's path in the project, even if it was not written. Undefined for a downloaded report of an
   * unknown module.
   */
  path: string | undefined
  report: Report | undefined
  /** `assumed`: what a module would run, to which bugs of a downloaded or aggregate report belong. */
  outcome: 'ran' | 'skipped' | 'not-run' | 'crashed' | 'assumed'
  /** What a hook saw of this analysis. Without a hook, the build files are used instead. */
  recorded: Recorded | undefined
  filters: readonly ChosenFilter[]
  /** Why the report may lack bugs of the classes that it lists. */
  faults: readonly string[]
  onlyAnalyze: OnlyAnalyze | undefined
  /** Whether the report is already filtered or baselined, and by what. */
  alreadyApplied(): readonly AppliedFile[]
}

/** What the host knows of the builds before this run. */
export interface BuildHistory {
  buildResults: BuildResults | undefined
  /** Whether sources may have been edited since, as they are on a developer's machine. */
  mayBeStale: boolean
  /** Whether all the reports come from one build. */
  isOneBuild: boolean
}

export const FRESH_BUILD: BuildHistory = { buildResults: undefined, mayBeStale: false, isOneBuild: true }
