import type { Build } from '../build-files/build.js'
import type { Report } from '../report/bug.js'
import { unique } from '../util/collections.js'
import type { Log } from '../util/log.js'
import { formatList } from '../util/text.js'
import type { ProjectPath } from '../workspace/paths.js'
import type { Analyses } from './analyses.js'
import type { Analysis } from './analysis.js'
import { describeBuildFailure, isUnreached, TOOL_NAMES } from './build-failure.js'
import type { BuildOutput } from './build-output.js'
import { describeFailure } from './deferred-failures.js'
import type { ModuleSources } from './module-sources.js'
import { mayLeaveOut } from './only-analyze.js'
import { findUnreportedModules } from './unreported-modules.js'
import { describeCaptureFailure, type WatchedAnalysis } from './watched-analyses.js'

const NO_CLASSES = 'analysed no classes, although there are sources. Compile before the analysis runs.'

/** The reasons to think that the reports do not cover the code. */
export function findAnalysisGaps(analyses: Analyses, output: BuildOutput, log: Log): string[] {
  const watchedAnalyses = analyses.all.flatMap(({ watched }) => watched ?? [])
  const buildFailure = describeBuildFailure(output.history.buildResults, watchedAnalyses)
  if (buildFailure !== undefined && !watchedAnalyses.some(isUnreached)) log.info(buildFailure)

  const describeGaps = (analysis: Analysis): string[] => {
    const { report, watched, faults } = analysis
    if (report) return [...faults, ...describeMissingClasses(analysis, report, analyses, log)]
    if (!watched) return []
    if (buildFailure !== undefined && watched.outcome === 'planned') {
      return isUnreached(watched) ? [buildFailure] : []
    }
    return describeMissingReport(analysis, watched, analyses.sources, output.build)
  }
  return unique([
    ...analyses.failures,
    ...analyses.all.flatMap(describeGaps),
    ...findUnreportedModules(analyses, output),
    ...describeSharedReports(analyses, output.build),
    ...describeJobGaps(output),
  ])
}

function describeMissingReport(
  { outcome, module }: Analysis,
  watched: WatchedAnalysis,
  sources: ModuleSources,
  build: Build,
): string[] {
  // Gradle compiles first, so there a task with no classes has nothing to analyse.
  const mavenFoundNoClasses = watched.tool === 'maven' && watched.outcome === 'no-classes'
  if (mavenFoundNoClasses && build.findModuleIn(module)?.analysis !== 'none' && sources.hasMain(module)) {
    return [`The analysis ${watched.name} ${NO_CLASSES}`]
  }
  if (outcome === 'skipped' || describeFailure(watched, undefined) !== undefined) return []
  if (watched.capture?.kind === 'failed') return describeCaptureFailure(watched)
  return [
    `The analysis ${watched.name} ${outcome === 'not-run' ? 'was planned and did not run' : 'wrote no report'}.`,
  ]
}

function describeMissingClasses(
  analysis: Analysis,
  report: Report,
  { sources, classes }: Analyses,
  log: Log,
): string[] {
  const { path, module, onlyAnalyze, watched, writer } = analysis
  const listSources = (): ProjectPath[] =>
    sources.listCoveredBy(report, path === undefined ? undefined : module)
  const reasons: string[] = []

  if (report.bugs.length === 0 && report.statistics.classCount === 0) {
    if (listSources().length > 0) reasons.push(`${report.name}: SpotBugs ${NO_CLASSES}`)
    // A known module may well have no code.
    else if (!watched && !writer) {
      log.warn(`${report.name}: SpotBugs analysed no classes. Compile before the analysis runs.`)
    }
  }

  if (onlyAnalyze?.isSure) {
    const sourceFiles = new Set(listSources())
    const omittedClasses = classes
      .listAll()
      .filter((source) => sourceFiles.has(source.path) && mayLeaveOut(onlyAnalyze, source.className))
      .map(({ className }) => className)
    if (omittedClasses.length > 0) {
      reasons.push(
        `${report.name}: onlyAnalyze (${onlyAnalyze.where}) leaves out ${formatList(omittedClasses)}.`,
      )
    }
  }
  return reasons
}

/** Without a hook to copy each module's report, only the last module's bugs are left in a file that they share. */
function describeSharedReports({ all, sources }: Analyses, build: Build): string[] {
  return all.flatMap(({ report, watched, path }) => {
    if (!report || watched || path === undefined) return []
    const writers = build
      .listWriters(path)
      .filter(({ analysis, folder }) => analysis !== 'none' && sources.hasMain(folder))
    const folders = unique(writers.map(({ folder }) => folder || '.'))
    if (folders.length < 2) return []
    return `The modules ${formatList(folders)} all write ${report.name}, so it holds only the last module's bugs. Give each module its own report file, or add the capture step.`
  })
}

/** The reports that this job did not write, and the builds that its hooks did not see to the end. */
function describeJobGaps({ history: { buildResults }, leftovers, runs }: BuildOutput): string[] {
  if (!buildResults || buildResults.job.isOver) return []
  const reasons = leftovers.map(
    (name) =>
      `${name} is older than this job, and was not read. Run SpotBugs on its module, or delete the file.`,
  )
  for (const { report, watched } of runs) {
    if (!report || watched || !buildResults.job.isCapturing()) continue
    reasons.push(
      `${report.name} does not come from a SpotBugs run that was captured, so it may describe other code. Its bugs still count. If SpotBugs runs in Docker or in another job, remove the capture step.`,
    )
  }
  for (const tool of buildResults.unfinished) {
    reasons.push(
      `A ${TOOL_NAMES[tool]} build stopped before it planned its SpotBugs analyses. See the build's log.`,
    )
  }
  return reasons
}
