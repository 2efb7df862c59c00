import type { Build } from '../../build-files/build.js'
import { formatOrigin, type NamedFile, selectSureFiles } from '../../build-files/module.js'
import type { Report } from '../../report/bug.js'
import { readReport } from '../../report/read.js'
import { formatList, pluralize } from '../../util/text.js'
import type { Checkout } from '../../workspace/checkout.js'
import { findModuleOfReport } from '../../workspace/layout.js'
import { type ProjectPath, ROOT_FOLDER, type WorkspacePath } from '../../workspace/paths.js'
import { openFileSource } from '../../xml/source.js'
import type { Analysis, BuildFile } from '../analysis.js'
import { mayLeaveOut } from '../only-analyze.js'
import { listSourceSets, readReportSettings } from '../settings.js'
import { getModifiedTime, type ReadContext, TIME_TOLERANCE_MS } from './context.js'
import { listReportFaults, logOddities } from './report-faults.js'

export const NO_CLASSES = 'analysed no classes, although there are sources. Compile before the analysis runs.'

/** Reads a report that no hook saw. The build files say what they can about its module and filters. */
export function readPlainReport(name: WorkspacePath, context: ReadContext): Analysis {
  const { checkout, build, log } = context
  const { workspace, project } = checkout
  const report = readReport(openFileSource(workspace.toAbsolute(name), name, 'report'), log)
  const path = project.fromWorkspacePath(name)
  const writer = build.findWriter(path)

  const origin = writer?.reports.find((each) => each.origin)?.origin
  log.info(
    `Read the report ${name} (${pluralize(report.bugs.length, 'bug')})${origin ? `, from ${formatOrigin(origin)}` : ''}`,
  )
  const onlyAnalyze = writer?.onlyAnalyze && {
    value: writer.onlyAnalyze.value,
    isSure: writer.onlyAnalyze.isSure,
    where: formatOrigin(writer.onlyAnalyze.origin),
  }
  const analysis: Analysis = { ...describeReportPath(path, context), outcome: 'ran', report, onlyAnalyze }
  return inspectReport(analysis, report, getModifiedTime(workspace, name), context)
}

/** The analysis that, by the build files, would write a report to this path. */
export function describeReportPath(
  path: ProjectPath | undefined,
  { build, checkout: { project } }: { build: Build; checkout: Pick<Checkout, 'project'> },
): Analysis {
  const namedFiles = findNamedFiles(path, build) ?? []
  const filters = [...selectSureFiles(namedFiles, 'exclude'), ...selectSureFiles(namedFiles, 'include')]
  return {
    reader: 'report',
    module: path === undefined ? ROOT_FOLDER : (build.findWriter(path)?.folder ?? findModuleOfReport(path)),
    path,
    outcome: 'assumed',
    sourceSets: [],
    settings: {},
    files: filters.map(({ kind, path: file, origin }): BuildFile => ({
      kind,
      name: project.toWorkspacePath(file),
      path: file,
      origin,
    })),
    knowsSources: true,
    generatedFolders: [],
    faults: [],
    gaps: [],
  }
}

/** Undefined when no build file covers the report's folder. */
export function findNamedFiles(
  report: ProjectPath | undefined,
  build: Build,
): readonly NamedFile[] | undefined {
  if (report !== undefined) {
    const module = build.findWriter(report) ?? build.findModuleAround(report)
    return module && build.listFilesFor(module, report)
  }

  // The bug may be in any module, so only the files that all modules get are certain.
  const modules = build.modules.filter(({ analysis }) => analysis !== 'none')
  return modules[0]?.files.filter(({ path, kind }) =>
    modules.every(({ files }) => selectSureFiles(files, kind).some((other) => other.path === path)),
  )
}

/** Adds the settings that a report shows, and its faults and gaps when it is held against the sources. `time` is when SpotBugs ran. */
export function inspectReport(
  analysis: Analysis,
  report: Report,
  time: number,
  context: ReadContext,
): Analysis {
  const { checkout, history, sources, classes, log } = context
  const { project, workspace } = checkout
  logOddities(report, log)

  const faults = [...analysis.faults, ...listReportFaults(report, classes)]
  if (history.mayBeStale && analysis.path !== undefined) {
    const newerSources = sources
      .listCoveredBy(report, analysis.module)
      .map((source) => project.toWorkspacePath(source))
      .filter((source) => getModifiedTime(workspace, source) > time + TIME_TOLERANCE_MS)
    if (newerSources.length > 0) {
      faults.push(
        `Sources are newer than their report ${report.name}: ${formatList(newerSources)}. Run SpotBugs again.`,
      )
    }
  }
  return {
    ...analysis,
    sourceSets: listSourceSets(report.name, report.classDirs),
    settings: { ...readReportSettings(report), ...analysis.settings },
    faults,
    gaps: describeMissingClasses(analysis, report, context),
  }
}

function describeMissingClasses(
  { path, module, onlyAnalyze, reader }: Analysis,
  report: Report,
  { build, sources, classes, log }: ReadContext,
): string[] {
  const listSources = (): ProjectPath[] =>
    sources.listCoveredBy(report, path === undefined ? undefined : module)
  const reasons: string[] = []

  if (report.bugs.length === 0 && report.statistics.classCount === 0) {
    if (listSources().length > 0) reasons.push(`${report.name}: SpotBugs ${NO_CLASSES}`)
    // A known module may well have no code.
    else if (reader === 'report' && !build.findWriter(path)) {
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
