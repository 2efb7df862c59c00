import { isAbsolute } from 'node:path'
import type { BuildResults } from '../../hooks/build-results.js'
import type { HookRun } from '../../hooks/hook-run.js'
import { findWhatHidInBuild, type Report } from '../../report/bug.js'
import { unique } from '../../util/collections.js'
import { formatList } from '../../util/text.js'
import { tryStat, type WorkspacePath } from '../../workspace/paths.js'
import { type Analysis, listReports } from '../analysis.js'
import { TOOL_NAMES } from './build-failure.js'
import type { ReadContext } from './context.js'

/** The reports that this job overwrote or did not write, and the builds that its hooks did not see to the end. */
export function listJobGaps(
  analyses: readonly Analysis[],
  runs: readonly HookRun[],
  leftovers: readonly WorkspacePath[],
  context: ReadContext,
): string[] {
  const plainReports = analyses.filter(({ reader }) => reader === 'report')
  const reasons = plainReports.flatMap((analysis) => describeSharedReport(analysis, context))
  const { buildResults } = context.history
  // After `exec`, a later build may have replaced all that its hooks saw.
  if (!buildResults || (buildResults.job.isOver && runs.length === 0)) return reasons

  for (const name of leftovers) {
    reasons.push(
      `${name} is older than this job, and was not read. Run SpotBugs on its module, or delete the file.`,
    )
  }
  const expectsCaptures = buildResults.job.isCapturing() && !buildResults.job.isOver
  for (const report of expectsCaptures ? listReports(plainReports) : []) {
    reasons.push(
      `${report.name} does not come from a SpotBugs run that was captured, so it may describe other code. Its bugs still count. ${adviseOnUncaptured(report, runs)}`,
    )
  }
  for (const tool of buildResults.unfinished) {
    reasons.push(
      `A ${TOOL_NAMES[tool]} build stopped before it planned its SpotBugs analyses. See the build's log.`,
    )
  }
  return [...reasons, ...describeStoppedCommand(buildResults, analyses)]
}

function adviseOnUncaptured({ version = '', classDirs }: Report, runs: readonly HookRun[]): string {
  if (/^4\.10\.[0-2]\b/.test(version)) {
    return `SpotBugs ${version} does not load the capture plugin by itself: use 4.10.3 or later.`
  }
  const ranHere =
    runs.some(({ capture }) => capture?.kind === 'failed') ||
    classDirs.some((path) => isAbsolute(path) && tryStat(path))
  return ranHere
    ? "See the build's log."
    : 'If SpotBugs runs in Docker or in another job, remove the capture step.'
}

/** No hook knows what a script, or a command that was interrupted, would have run next. */
function describeStoppedCommand(
  { job, analyses: runs }: BuildResults,
  analyses: readonly Analysis[],
): string[] {
  const failure = job.readFailure()
  if (failure === undefined) return []
  const wasInterrupted = /SIG|status 1(?:29|3\d|4\d)$/.test(failure)
  const hasPlan = runs.some(({ tool }) => tool !== 'other')
  const mayHaveFailedOnBugs = listReports(analyses).some(({ bugs }) =>
    bugs.some((bug) => findWhatHidInBuild(bug).length === 0),
  )
  if (!wasInterrupted && (hasPlan || mayHaveFailedOnBugs)) return []
  return [
    `The build did not finish (${failure}), so SpotBugs may not have analysed all the code. Run the build again.`,
  ]
}

/** Without a hook to copy each module's report, only the last module's bugs are left in a file that they share. */
function describeSharedReport({ report, path }: Analysis, { build, sources }: ReadContext): string[] {
  if (!report || path === undefined) return []
  const writers = build
    .listWriters(path)
    .filter(({ analysis, folder }) => analysis !== 'none' && sources.hasMain(folder))
  const folders = unique(writers.map(({ folder }) => folder || '.'))
  if (folders.length < 2) return []
  return [
    `The modules ${formatList(folders)} all write ${report.name}, so it holds only the last module's bugs. Give each module its own report file, or add the capture step.`,
  ]
}
