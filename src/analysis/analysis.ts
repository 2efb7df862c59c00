import type { Build } from '../build-files/build.js'
import type { FileKind, Origin } from '../build-files/module.js'
import type { BuildResults } from '../hooks/build-results.js'
import type { BuildTool } from '../hooks/hook-run.js'
import type { Report } from '../report/bug.js'
import { unique } from '../util/collections.js'
import type { Checkout } from '../workspace/checkout.js'
import type { ProjectPath, WorkspacePath } from '../workspace/paths.js'
import type { OnlyAnalyze } from './only-analyze.js'
import type { AnalysisSettings, Detector } from './settings.js'

/** One run of SpotBugs on one module, whether it took place or not. Plain data, which the files in read/ make. */
export interface Analysis {
  /** Where the facts come from. Only the code in analysis/ may ask. */
  reader: 'capture' | 'setup' | 'report'
  /** The file of `save-to` that brought this analysis from another job. */
  savedIn?: WorkspacePath
  module: ProjectPath
  /** Where the report is, or would have been. Undefined for a downloaded report of an unknown module. */
  path: ProjectPath | undefined
  /** `unchanged`: `skip-unchanged` left the module out. `assumed` stands in for a module whose bugs came in a downloaded or aggregate report. */
  outcome: 'ran' | 'skipped' | 'unchanged' | 'not-run' | 'crashed' | 'assumed'
  /** The code that is analysed: `main`, or tests such as `test`. */
  sourceSets: string[]
  settings: AnalysisSettings
  /** Known only with capture. */
  detectors?: Detector[]
  /** The bugs, and what hid each of them in the build. */
  report?: Report
  /** The filters and baselines that the build names for this analysis. */
  files: BuildFile[]
  /** The files whose bugs are missing from the report. Undefined until applied-files.ts has worked that out. */
  appliedFiles?: BuildFile[]
  /** False when SpotBugs was not told where the sources are, so that a rule on a full path matches nothing. */
  knowsSources: boolean
  /** The source folders that lie in the build's output. */
  generatedFolders: ProjectPath[]
  onlyAnalyze?: OnlyAnalyze
  /** Why the report may lack bugs of the classes that it lists, apart from the errors that it records. */
  faults: string[]
  /** Why some of the module's code may not be in the report. */
  gaps: string[]
  /** What would have failed the build, other than its bugs. */
  failure?: string
  /** Set when the build failed on the bugs of this analysis. `name` is the Gradle task or the Maven module. */
  failedOnBugs?: { tool: BuildTool; name: string }
}

/** A filter or baseline that the build gives to SpotBugs. */
export interface BuildFile {
  kind: FileKind
  /** What messages call the file. */
  name: WorkspacePath
  /** Undefined for a file outside the project, such as one from a jar. */
  path?: ProjectPath
  /** The file as the build had it. The project's file may have changed since. */
  content?: Buffer
  /** The line of a build file that names it. Undefined when a hook saw the build use the file. */
  origin?: Origin
}

/** A checkout, with what its builds analysed and what they left out. */
export interface AnalysedProject {
  checkout: Checkout
  build: Build
  history: BuildHistory
  analyses: Analysis[]
  /** The modules that should have been analysed, and of which nothing is known. */
  unreportedModules: { folder: ProjectPath; reason: string; mayBeLostJob?: boolean }[]
  /** The other reasons to think that the analyses do not cover the code. */
  gaps: string[]
  /** The IDs of the hooks' runs that this review checks. */
  hookRunIds: string[]
}

/** What the host knows of the builds before this run. */
export interface BuildHistory {
  buildResults?: BuildResults
  /** The commit whose code is being checked. */
  findCommit?: () => string | undefined
  /** Whether sources may have been edited since, as they are on a developer's machine. */
  mayBeStale: boolean
  /** Whether all the reports come from one build. */
  isOneBuild: boolean
}

export const FRESH_BUILD: BuildHistory = { mayBeStale: false, isOneBuild: true }

export function listReports(analyses: readonly Analysis[]): Report[] {
  return analyses.flatMap(({ report }) => report ?? [])
}

/** What would have failed the build, other than its bugs. */
export function listFailures({ analyses }: AnalysedProject): string[] {
  return unique(analyses.flatMap(({ failure }) => failure ?? []))
}
