import type { Report } from '../report/bug.js'
import { listed } from '../util/text.js'
import { statOf, type Workspace } from '../workspace/workspace.js'
import type { Recorded } from './recorded.js'

/** A checkout or a copy writes files a moment apart, and some file systems keep times this coarsely. */
export const TIME_TOLERANCE_MS = 2000

/** NaN where there is no such file. */
export function timeOf(workspace: Workspace, name: string): number {
  return statOf(workspace.absolute(name))?.mtimeMs ?? NaN
}

/** The fault of a report whose sources were edited since. A report that a hook found up to date is as new as that. */
export function staleness(
  { name }: Report,
  recorded: Recorded | undefined,
  sourceNames: readonly string[],
  workspace: Workspace,
): string[] {
  const written = recorded?.time ?? timeOf(workspace, name)
  const newer = sourceNames.filter((source) => timeOf(workspace, source) > written + TIME_TOLERANCE_MS)
  return newer.length === 0
    ? []
    : [`Sources are newer than their report ${name}: ${listed(newer)}. Run SpotBugs again.`]
}
