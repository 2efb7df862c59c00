import { Build } from '../build-files/build.js'
import { formatOrigin } from '../build-files/module.js'
import type { Log } from '../util/log.js'
import { pluralize, shorten } from '../util/text.js'
import type { Checkout } from '../workspace/checkout.js'
import { findModuleOfReport } from '../workspace/layout.js'
import { type ProjectPath, ROOT_FOLDER, type WorkspacePath } from '../workspace/paths.js'
import type { Analysis, BuildHistory } from './analysis.js'
import { chooseReports } from './choose-reports.js'
import { listReportFiles, type ReportSearch } from './find-reports.js'
import { readReports } from './read-reports.js'
import { logOddities } from './report-faults.js'
import { listWatchedAnalyses, logBuildResults, type WatchedAnalysis } from './watched-analyses.js'

/** A report, or an analysis that a hook saw and that left no report. */
export type SpotBugsRun = Pick<Analysis, 'report' | 'watched' | 'path' | 'module' | 'writer'>

/** A checkout after its build: what the build files say, and what SpotBugs and the hooks left. */
export interface BuildOutput {
  checkout: Checkout
  build: Build
  history: BuildHistory
  search: ReportSearch
  runs: SpotBugsRun[]
  /** Reports that were on disk before the job's hooks were installed, and so were not read. */
  leftovers: WorkspacePath[]
  /** The IDs of the watched analyses that this run checks. */
  watchedIds: string[]
}

export function readBuildOutput(
  search: ReportSearch,
  checkout: Checkout,
  history: BuildHistory,
  log: Log,
): BuildOutput {
  const { project, workspace } = checkout
  const { buildResults } = history
  const build = new Build(project)
  if (buildResults) logBuildResults(buildResults, log)

  const onDisk = listReportFiles(search, checkout, build, log)
  const watchedAnalyses = buildResults
    ? listWatchedAnalyses(buildResults, search, onDisk.files, checkout)
    : []
  const { names, leftovers } = chooseReports(
    { search, checkout, build, buildResults, watchedAnalyses, onDisk },
    log,
  )
  const runs = readReports(names, watchedAnalyses, workspace, log).map(
    ({ name, report, watched }): SpotBugsRun => {
      const place = placeReport(project.fromWorkspacePath(name), build)
      const module = watched && project.fromWorkspacePath(watched.moduleName)
      return { ...place, module: module ?? place.module, report, watched }
    },
  )
  for (const run of runs) logRun(run, log)

  return {
    checkout,
    build,
    history,
    search,
    runs,
    leftovers,
    watchedIds: watchedAnalyses.map(({ id }) => id),
  }
}

export function placeReport(
  path: ProjectPath | undefined,
  build: Build,
): Pick<Analysis, 'path' | 'module' | 'writer'> {
  if (path === undefined) return { path, module: ROOT_FOLDER }
  const writer = build.findWriter(path)
  return { path, writer, module: writer?.folder ?? findModuleOfReport(path) }
}

function logRun({ report, watched, writer }: SpotBugsRun, log: Log): void {
  if (!report) return
  const bugCount = pluralize(report.bugs.length, 'bug')
  const origin = writer?.reports.find((each) => each.origin)?.origin
  const source = watched ? describeWatched(watched) : origin && formatOrigin(origin)
  if (watched && report.capture) log.info(`Read the capture of ${describeWatched(watched)}: ${bugCount}`)
  else log.info(`Read the report ${report.name} (${bugCount})${source ? `, from ${source}` : ''}`)
  logOddities(report, log)
}

/** For example `the analysis :core:spotbugsMain (from cache; maxRank 9)`. */
function describeWatched({ name, outcome, narrowing }: WatchedAnalysis): string {
  const facts = Object.entries(narrowing).map(([setting, value = '']) => `${setting} ${shorten(value, 100)}`)
  if (outcome === 'up-to-date' || outcome === 'from-cache') facts.unshift(outcome.replaceAll('-', ' '))
  return facts.length === 0 ? `the analysis ${name}` : `the analysis ${name} (${facts.join('; ')})`
}
