import type { NoRecord } from '../change/change.js'
import type { ScopeMode } from '../change/scoping.js'
import type { Located, ModuleBug } from '../sources/locate.js'
import type { RepositoryPath } from '../workspace/paths.js'
import type { Matches } from './match.js'

/** An entry whose bug no longer occurs. A run's record knows only the pattern, and perhaps the file. */
export type Fixed =
  Located | { bug: undefined; type: string; path: RepositoryPath | undefined; line: number | undefined }

/** What a baseline says about the bugs of this run. */
export interface KnownBugs {
  hasBaseline: boolean
  /** The bugs that an entry covers in whole or in part, against every base. */
  matches: Matches
  fixed: Fixed[]
  /** For each other entry that covers no bug, why its bug may still be there. */
  unproven: string[]
  newlyBaselined: ModuleBug[]
  /** Why `base-run` has no record to go by. */
  noRecord?: NoRecord
  /** The unknown bugs that a SpotBugs upgrade found in untouched code, each with the upgrade's description. */
  upgradeBugs: ReadonlyMap<ModuleBug, string>
  /** Where a record does not fit this run. */
  gaps: string[]
}

export const NOTHING_KNOWN: KnownBugs = {
  hasBaseline: true,
  matches: new Map(),
  fixed: [],
  unproven: [],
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
