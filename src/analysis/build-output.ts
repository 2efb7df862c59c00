import { Build } from '../build-files/build.js'
import { whereIs } from '../build-files/module.js'
import type { Log } from '../util/log.js'
import { plural, shorten } from '../util/text.js'
import { wouldMatch } from '../workspace/globs.js'
import type { Project } from '../workspace/project.js'
import type { Repository } from '../workspace/repository.js'
import type { BuildHistory } from './analysis.js'
import { chooseReports, listReportFiles, type ReportSearch } from './find-reports.js'
import { type Found, readReports } from './read-reports.js'
import { logBuildResults, type Recorded, recordedAnalyses } from './recorded.js'
import { logOddities } from './report-faults.js'

/** The reports that a run is meant to check. */
export interface AskedReports {
  /** Whether this run would read a report at that path of the project. */
  includes: (path: string) => boolean
  /** Whether this run should cover every module, which is the case when `path` is not set. */
  isAll: boolean
}

/** A checkout after its build: what the build files say, and what SpotBugs and the hooks left. */
export interface BuildOutput {
  repository: Repository
  project: Project
  build: Build
  history: BuildHistory
  asked: AskedReports
  found: Found[]
  /** Reports that were on disk before the job's hooks were installed, and so were not read. */
  leftovers: string[]
  /** The IDs of the recorded analyses that this run checks. */
  recordedIds: string[]
}

export function readBuildOutput(
  search: ReportSearch,
  repository: Repository,
  project: Project,
  history: BuildHistory,
  log: Log,
): BuildOutput {
  const { workspace } = repository
  const { entries } = search
  const { buildResults } = history
  const build = new Build(project.files)
  if (buildResults) logBuildResults(buildResults, log)
  const onDisk = listReportFiles(entries, workspace, project, build, log)
  const recorded = buildResults
    ? recordedAnalyses(buildResults, entries, onDisk.files, workspace, project)
    : []
  const { names, leftovers } = chooseReports(
    search,
    onDisk,
    { buildResults, recorded },
    workspace,
    project,
    build,
    log,
  )
  const found = readReports(names, recorded, workspace, log)
  for (const { report, recorded: analysis } of found) {
    if (!report) continue
    const origin = build
      .writerOf(project.pathOf(report.name) ?? '')
      ?.reports.find((each) => each.origin)?.origin
    const source = analysis ? describeRecorded(analysis) : origin && whereIs(origin)
    const from = source ? `, from ${source}` : ''
    const bugCount = plural(report.bugs.length, 'bug')
    if (analysis && report.capture) log.info(`Read the capture of ${describeRecorded(analysis)}: ${bugCount}`)
    else log.info(`Read the report ${report.name} (${bugCount})${from}`)
    logOddities(report, log)
  }
  const includes = (path: string): boolean => {
    const name = project.nameOf(path)
    return entries ? wouldMatch(entries, name, workspace) : repository.pathOf(name) !== undefined
  }
  const asked = { includes, isAll: !entries }
  return {
    repository,
    project,
    build,
    history,
    asked,
    found,
    leftovers,
    recordedIds: recorded.map(({ id }) => id),
  }
}

function describeRecorded({ name, outcome, narrowing }: Recorded): string {
  const facts = [
    ...(outcome === 'up-to-date' || outcome === 'from-cache' ? [outcome.replaceAll('-', ' ')] : []),
    ...Object.entries(narrowing).map(([setting, value = '']) => `${setting} ${shorten(value, 100)}`),
  ]
  return `the analysis ${name}${facts.length > 0 ? ` (${facts.join('; ')})` : ''}`
}
