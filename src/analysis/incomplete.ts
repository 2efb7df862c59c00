import type { Report } from '../report/bug.js'
import type { Log } from '../util/log.js'
import { listed } from '../util/text.js'
import type { Analyses } from './analyses.js'
import type { Analysis } from './analysis.js'
import { describeBuildFailure, isUnreached, TOOL_NAMES } from './build-failure.js'
import type { BuildOutput } from './build-output.js'
import { failureOf } from './deferred-failures.js'
import { describeCaptureFailure, type Recorded } from './recorded.js'
import { unreportedModules } from './unreported-modules.js'

const NO_CLASSES = 'analysed no classes, although there are sources. Compile before the analysis runs.'

/** The reasons to think that the reports do not cover the code. */
export function findAnalysisGaps(analyses: Analyses, output: BuildOutput, log: Log): string[] {
  const { project, build, asked, history } = output
  const { all, sources, classes } = analyses
  const sourcesOf = ({ path, module }: Analysis, { name }: Report): string[] =>
    sources.ofReport(name, path === undefined ? undefined : module)

  const buildFailure = describeBuildFailure(
    history.buildResults,
    all.flatMap(({ recorded }) => recorded ?? []),
  )
  const hasUnreached = all.some(({ recorded }) => recorded && isUnreached(recorded))
  if (buildFailure !== undefined && !hasUnreached) log.info(buildFailure)

  const withoutReport = ({ outcome, module }: Analysis, recorded: Recorded): string[] => {
    // Gradle compiles first, so there a task with no classes has nothing to analyse.
    const lacksClasses =
      recorded.outcome === 'no-classes' &&
      recorded.tool === 'maven' &&
      build.moduleIn(module)?.analysis !== 'none' &&
      sources.hasMain(module)
    if (lacksClasses) return [`The analysis ${recorded.name} ${NO_CLASSES}`]
    if (outcome === 'skipped' || failureOf(recorded, undefined) !== undefined) return []
    if (outcome === 'not-run' && buildFailure !== undefined) {
      return isUnreached(recorded) ? [buildFailure] : []
    }
    if (recorded.capture?.kind === 'failed') return describeCaptureFailure(recorded)
    return [
      `The analysis ${recorded.name} ${outcome === 'not-run' ? 'was planned and did not run' : 'wrote no report'}.`,
    ]
  }
  const withoutClasses = (analysis: Analysis, report: Report): string[] => {
    if (report.bugs.length > 0 || report.statistics.classCount !== 0) return []
    if (sourcesOf(analysis, report).length > 0) return [`${report.name}: SpotBugs ${NO_CLASSES}`]
    // A known module may well have no code.
    if (!analysis.recorded && !build.writerOf(analysis.path ?? '')) {
      log.warn(`${report.name}: SpotBugs analysed no classes. Compile before the analysis runs.`)
    }
    return []
  }
  const narrowed = (analysis: Analysis, report: Report): string[] => {
    const only = analysis.onlyAnalyze
    if (!only?.isSure) return []
    const reportSources = new Set(sourcesOf(analysis, report))
    const left = classes
      .all()
      .filter(({ path, className }) => reportSources.has(path) && !only.takes(className))
    const names = listed(left.map(({ className }) => className))
    return left.length === 0 ? [] : [`${report.name}: onlyAnalyze (${only.where}) leaves out ${names}.`]
  }

  const unfinished = history.buildResults?.job.isOver ? [] : (history.buildResults?.unfinished ?? [])
  const reasons = [
    ...analyses.failures(),
    ...all.flatMap((analysis) => {
      const { report, recorded, faults } = analysis
      if (!report) return recorded ? withoutReport(analysis, recorded) : []
      return [...faults, ...withoutClasses(analysis, report), ...narrowed(analysis, report)]
    }),
    ...(all.some(({ report }) => report) ? unreportedModules(all, project, build, asked) : []),
    ...describeSharedReports(analyses, output),
    ...describeForeignReports(all, output),
    ...unfinished.map(
      (tool) =>
        `A ${TOOL_NAMES[tool]} build stopped before it planned its SpotBugs analyses. See the build's log.`,
    ),
  ]
  return [...new Set(reasons)]
}

/** Without a hook to copy each module's report, only the last module's bugs are left in a file that they share. */
function describeSharedReports({ all, sources }: Analyses, { build }: BuildOutput): string[] {
  return all.flatMap(({ report, recorded, path }) => {
    if (!report || recorded || path === undefined) return []
    const writers = build
      .listWriters(path)
      .filter(({ analysis, folder }) => analysis !== 'none' && sources.hasMain(folder))
    const folders = [...new Set(writers.map(({ folder }) => folder || '.'))]
    if (folders.length < 2) return []
    return `The modules ${listed(folders)} all write ${report.name}, so it holds only the last module's bugs. Give each module its own report file, or add the capture step.`
  })
}

/** Reports in the workspace that the job's hooks cannot vouch for. */
function describeForeignReports(
  analyses: readonly Analysis[],
  { history, leftovers }: BuildOutput,
): string[] {
  const job = history.buildResults?.job
  if (!job || job.isOver) return []
  const reasons = leftovers.map(
    (name) =>
      `${name} is older than this job, and was not read. Run SpotBugs on its module, or delete the file.`,
  )
  if (!job.isCapturing()) return reasons
  for (const { report, recorded } of analyses) {
    if (!report || recorded) continue
    reasons.push(
      `${report.name} does not come from a SpotBugs run that was captured, so it may describe other code. Its bugs still count. If SpotBugs runs in Docker or in another job, remove the capture step.`,
    )
  }
  return reasons
}
