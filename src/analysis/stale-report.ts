import type { Report } from '../report/bug.js'
import { formatList } from '../util/text.js'
import type { Folder } from '../workspace/folder.js'
import type { WorkspacePath } from '../workspace/paths.js'
import type { WatchedAnalysis } from './watched-analyses.js'

/** A checkout or a copy writes files a moment apart, and some file systems keep times this coarsely. */
export const TIME_TOLERANCE_MS = 2000

/** When a file was last written. For a missing file this is NaN, so that every comparison with it is false. */
export function getModifiedTime(workspace: Folder<WorkspacePath>, name: WorkspacePath): number {
  return workspace.stat(name)?.mtimeMs ?? NaN
}

/** Finds the sources that were edited after the analysis. An up-to-date Gradle task leaves its report's old time stamp. */
export function describeStaleness(
  { name }: Report,
  watched: WatchedAnalysis | undefined,
  sources: readonly WorkspacePath[],
  workspace: Folder<WorkspacePath>,
): string[] {
  const analysisTime = watched?.time ?? getModifiedTime(workspace, name)
  const newerSources = sources.filter(
    (source) => getModifiedTime(workspace, source) > analysisTime + TIME_TOLERANCE_MS,
  )
  if (newerSources.length === 0) return []
  return [`Sources are newer than their report ${name}: ${formatList(newerSources)}. Run SpotBugs again.`]
}
