import { type BaselineSettings, NO_BASELINE } from '../analysis/baseline-settings.js'
import type { MissingBug } from '../analysis/weakenings.js'
import type { NoRecord } from '../change/change.js'
import type { ScopeMode } from '../change/scope.js'
import type { Located, ModuleBug } from '../sources/locate.js'
import type { RepositoryPath } from '../workspace/paths.js'
import type { Matches } from './match.js'

/** An entry whose bug no longer occurs. A run's record knows only the pattern, and perhaps the file. */
export type Fixed =
  Located | { bug: undefined; type: string; path: RepositoryPath | undefined; line: number | undefined }

/** The run that a baseline was made from, as far as it matters for comparing the two analyses. */
export interface EarlierRun {
  settings: BaselineSettings
  /** The entries that cover no bug and are not proven fixed, each with why its bug may still be there. */
  missingBugs: (MissingBug & { why: string })[]
}

/** What a baseline says about the bugs of this run. */
export interface KnownBugs extends EarlierRun {
  hasBaseline: boolean
  /** The bugs that an entry covers in whole or in part, against every base. */
  matches: Matches
  fixed: Fixed[]
  /** The fixed entries that the change's own baseline files still hold. */
  staleEntries: Located[]
  /** How many bugs the base's record has, if that run covered all the code. */
  recordedCount?: number
  /** Set when the change edits the baseline files: what their earlier version says. */
  onBase?: EarlierRun
  /** With no baseline: what the base's record says. */
  recordedRun?: EarlierRun
  newlyBaselined: ModuleBug[]
  /** Why `base-run` has no record to go by. */
  noRecord?: NoRecord
  /** The unknown bugs that a SpotBugs upgrade found in untouched code, each with the upgrade's description. */
  upgradeBugs: ReadonlyMap<ModuleBug, string>
  /** Why no bug could be the upgrade's: it is not known which code is older than the baseline. */
  whyUndated?: string
  /** Where a record does not fit this run. */
  gaps: string[]
}

export const NOTHING_KNOWN: KnownBugs = {
  hasBaseline: true,
  matches: new Map(),
  fixed: [],
  staleEntries: [],
  settings: NO_BASELINE,
  missingBugs: [],
  newlyBaselined: [],
  upgradeBugs: new Map(),
  gaps: [],
}

/** Why the baseline may not tell all old bugs from new ones. */
export function describeBaselineGaps({ noRecord, gaps }: KnownBugs, scope: ScopeMode): string[] {
  if (!noRecord) return gaps
  return [
    `Old bugs cannot be told from new ones, because ${noRecord.why}. Only ${scope.replace('-', ' ')} were checked.`,
  ]
}
