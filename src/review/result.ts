import type { Analysis } from '../analysis/analysis.js'
import type { FilterInUse } from '../analysis/filter-use.js'
import type { Weakening } from '../analysis/weakenings.js'
import type { SuppressedInSource } from '../audit/annotation-use.js'
import type { Audit } from '../audit/rule-use.js'
import type { SuppressionUse } from '../audit/suppression-use.js'
import type { Fixed } from '../baseline/known-bugs.js'
import type { BuildNote } from '../build-files/module.js'
import type { HeadFiles } from '../change/head-files.js'
import type { PlacedNote } from '../change/placing.js'
import type { ScopeMode } from '../change/scope.js'
import type { Filter } from '../filter/clause.js'
import type { Confidence, Report } from '../report/bug.js'
import type { Located } from '../sources/locate.js'
import type { SuppressionAnnotation } from '../sources/suppression-annotations.js'
import { joinPath, type RepositoryPath, type WorkspacePath } from '../workspace/paths.js'
import type { Finding, Status, Survivor } from './finding.js'
import type { Gate, GateRules, Tally } from './gate.js'
import type { Options } from './options.js'

/** Everything that a run decided, as plain data. */
export interface Result {
  verdict: Verdict
  bugs: BugResults
  baseline: BaselineResults
  suppressions: SuppressionResults
  analysis: AnalysisResults
  places: Places
}

export interface Verdict {
  gate: Gate
  counts: Counts
  tally: Tally
  settings: Settings
  /** Whether most of the bugs that block are in code that the change did not touch, with no baseline to know them. */
  isMostlyOld: boolean
  hasGeneratedSurvivor: boolean
}

type OtherCount =
  | 'total'
  | 'blocking'
  | 'unlocated'
  | 'fixed'
  | 'unused-rules'
  | 'newly-suppressed'
  | 'newly-baselined'
  | 'found-by-upgrade'
  | 'incomplete'
  | 'weakened'
  | 'expired'
  | 'hidden-in-new-code'

/** Keyed by the names of the action's outputs. */
export interface Counts extends Record<Status | Confidence | OtherCount, number> {
  /** Known only with capture. */
  'suppressed-in-source'?: number
}

/** The settings that the verdict rests on, as they were applied. */
export interface Settings extends GateRules {
  scope: ScopeMode
  filterFrom: Options['filterFrom']
  hasBaseline: boolean
  failFilters: readonly Filter[]
}

export interface BugResults {
  /** Every counted bug, in report order. */
  findings: readonly Finding[]
  /** Worst first. */
  survivors: readonly Survivor[]
  /** The bugs that annotations hide. Only a capture has them, and they are not among the findings. */
  suppressedInSource: readonly SuppressedInSource[]
}

interface BaselineResults {
  files: readonly WorkspacePath[]
  fixed: readonly Fixed[]
  /** How many bugs the base's record has, if both runs cover all the code and this run is no weaker. */
  recordedCount: number | undefined
  /** For each entry that covers no bug and is not proven fixed, why. */
  unproven: readonly string[]
  /** Why it is not known which code is older than the baseline file. */
  whyUndated: string | undefined
  newlyBaselined: readonly Located[]
  /** Whether `base-run` had no earlier record, and this run leaves the first one. */
  isFirstRun: boolean
}

/** What there is to say about filters and suppression annotations. */
interface SuppressionResults {
  filters: readonly FilterInUse[]
  audit: Audit
  /** Every exclude rule, and the annotations that can expire or that the HTML page lists. */
  uses: readonly SuppressionUse[]
  notes: readonly PlacedNote[]
  /** The bugs that only annotations which the change adds hide. */
  newlySuppressedInSource: readonly Located[]
  unusedAnnotations: readonly SuppressionAnnotation[]
}

interface AnalysisResults {
  analyses: readonly Analysis[]
  reports: readonly Report[]
  buildNotes: readonly BuildNote[]
  /** Whether the reports cover all the code. */
  coversAllCode: boolean
  /** Why the verdict may miss bugs, because of the reports or of the base that they were compared with. */
  incomplete: readonly string[]
  /** Those reasons that storing the settings in a baseline would not answer. */
  gapsBesideSettings: readonly string[]
  /** The errors that SpotBugs also logged for the baseline. */
  knownErrors: readonly string[]
  /** The modules that were not analysed, and that the change cannot affect. */
  unaffectedModules: readonly string[]
  weakenings: readonly WeakerSetting[]
}

export interface WeakerSetting extends Weakening {
  /** Whether the change also stores the weaker setting in the baseline file. */
  isAccepted: boolean
  /** The line of the build file that has the setting. */
  place: { file: WorkspacePath; line: number } | undefined
}

/** How the paths and lines of the analysed code are shown. */
interface Places {
  repositoryFolder: WorkspacePath
  /** The differences between the analysed code and the commit that annotations are shown on. */
  shownFiles: HeadFiles
}

export function toWorkspaceName(path: RepositoryPath, { places }: Result): WorkspacePath {
  return joinPath(places.repositoryFolder, path)
}
