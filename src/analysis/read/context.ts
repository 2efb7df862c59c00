import type { Build } from '../../build-files/build.js'
import type { SourceClasses } from '../../sources/source-classes.js'
import type { Log } from '../../util/log.js'
import type { Checkout } from '../../workspace/checkout.js'
import type { Folder } from '../../workspace/folder.js'
import type { Expansion } from '../../workspace/globs.js'
import type { WorkspacePath } from '../../workspace/paths.js'
import type { BuildHistory } from '../analysis.js'
import type { ModuleSources } from './module-sources.js'

export interface ReportSearch {
  /** The lines of the `path` input. Undefined when that input is not set. */
  entries: readonly string[] | undefined
  baselines: Pick<Expansion, 'files' | 'literal'>
  ifNoReports: 'error' | 'warn' | 'ignore'
  /** Whether the analyses are only saved. A build that left no report is then news for the job that checks them. */
  isForSaving?: boolean
}

/** What every reader is given. */
export interface ReadContext {
  search: ReportSearch
  checkout: Checkout
  build: Build
  history: BuildHistory
  classes: SourceClasses
  sources: ModuleSources
  log: Log
}

/** A checkout or a copy writes files a moment apart, and some file systems keep times this coarsely. */
export const TIME_TOLERANCE_MS = 2000

/** When a file was last written. For a missing file this is NaN, so that every comparison with it is false. */
export function getModifiedTime(workspace: Folder<WorkspacePath>, name: WorkspacePath): number {
  return workspace.stat(name)?.mtimeMs ?? NaN
}
