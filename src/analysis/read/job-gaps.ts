import { unique } from '../../util/collections.js'
import { formatList } from '../../util/text.js'
import type { WorkspacePath } from '../../workspace/paths.js'
import type { Analysis } from '../analysis.js'
import { TOOL_NAMES } from './build-failure.js'
import type { ReadContext } from './context.js'

/** The reports that this job overwrote or did not write, and the builds that its hooks did not see to the end. */
export function listJobGaps(
  analyses: readonly Analysis[],
  leftovers: readonly WorkspacePath[],
  context: ReadContext,
): string[] {
  const plainReports = analyses.filter(({ reader }) => reader === 'report')
  const reasons = plainReports.flatMap((analysis) => describeSharedReport(analysis, context))
  const { buildResults } = context.history
  if (!buildResults || buildResults.job.isOver) return reasons

  for (const name of leftovers) {
    reasons.push(
      `${name} is older than this job, and was not read. Run SpotBugs on its module, or delete the file.`,
    )
  }
  for (const { report } of buildResults.job.isCapturing() ? plainReports : []) {
    reasons.push(
      `${report?.name ?? ''} does not come from a SpotBugs run that was captured, so it may describe other code. Its bugs still count. If SpotBugs runs in Docker or in another job, remove the capture step.`,
    )
  }
  for (const tool of buildResults.unfinished) {
    reasons.push(
      `A ${TOOL_NAMES[tool]} build stopped before it planned its SpotBugs analyses. See the build's log.`,
    )
  }
  return reasons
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
