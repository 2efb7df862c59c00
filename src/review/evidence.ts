import type { Build } from '../build/build.js'
import type { Module } from '../build/module.js'
import { otherFormats, xmlAdvice } from '../build/xml-report.js'
import { primary, primaryStartLine, type Report } from '../report/bug.js'
import { hasCode } from '../sources/coverage.js'
import { SOURCE_FILE } from '../sources/source-file.js'
import { groupBy, lazy } from '../util/collections.js'
import type { Log } from '../util/log.js'
import { listed, plural, shorten } from '../util/text.js'
import {
  baseName,
  folderOf,
  foldersUp,
  isInBuildOutput,
  isUnder,
  joinPath,
  moduleOfReport,
  moduleOfSource,
  sourceSetOf,
  stemOf,
} from '../workspace/paths.js'
import type { Project } from '../workspace/project.js'

export interface EvidenceGround {
  reports: readonly Report[]
  project: Project
  build: Build
  /** Whether this run would have read a report at that path of the project. */
  isAskedFor: (path: string) => boolean
  /** Whether the run is meant to cover every module, as it is when `path` is not set. */
  coversAll: boolean
}

/** The reasons to think that the reports do not cover the code. */
export function incompleteEvidence(ground: EvidenceGround, log: Log): string[] {
  const { reports, project, build } = ground
  if (reports.length === 0) return []
  const paths = reports.flatMap(({ name }) => project.pathOf(name) ?? [])
  const byFolder = groupBy(paths, (path) => build.folderOfReport(path))
  const sources = lazy(() =>
    project.files
      .find((name) => SOURCE_FILE.test(name) && hasCode(name))
      .filter((path) => !isInBuildOutput(path)),
  )
  const hasSources = ({ name }: Report): boolean => {
    const path = project.pathOf(name)
    const sets = baseName(name).startsWith('test') ? ['test'] : ['main', stemOf(name)]
    const isOwn = (source: string): boolean =>
      path === undefined || (moduleOfSource(source) ?? '') === build.folderOfReport(path)
    return sources().some(
      (source) =>
        isOwn(source) &&
        (sets.includes(sourceSetOf(source)) ||
          !/\/src\/[^/]+\/(?:java|kotlin|groovy|scala)\//.test(`/${source}`)),
    )
  }
  const withoutXml = reportsWithoutXml(ground, byFolder)
  return [
    ...reports.flatMap((report) =>
      faultsOf(report, hasSources, build.writerOf(project.pathOf(report.name) ?? '') !== undefined, log),
    ),
    ...[...withoutXml].map(([folder, written]) => {
      const module = build.moduleIn(folder)
      const advice = xmlAdvice(module ? [{ ...module, xml: 'off' }] : [])
      return `SpotBugs wrote ${listed(written.map((path) => project.nameOf(path)))} but no XML report, so those bugs were not judged. ${advice}`
    }),
    ...(ground.coversAll ? modulesWithoutReport(ground, byFolder) : [])
      .filter(({ folder }) => !withoutXml.has(folder))
      .map(
        ({ folder, buildFile }) =>
          `The module ${folder || '.'} (${buildFile}) has classes but no report. Analyse it too, or set path to the reports that are meant.`,
      ),
  ]
}

/** `isExempt`: it is a known module's, which may well have no code. */
function faultsOf(
  report: Report,
  hasSources: (report: Report) => boolean,
  isExempt: boolean,
  log: Log,
): string[] {
  const { name, bugs, format, analysis } = report
  const warn = (text: string): void => log.warn(`${name}: ${text}`)
  if (analysis.missingClasses > 0) {
    log.info(
      `${name}: SpotBugs could not find ${plural(analysis.missingClasses, 'class', 'classes')} on its classpath.`,
    )
  }
  if (analysis.strayBugs > 0) {
    warn(
      `Skipped ${plural(analysis.strayBugs, '<BugInstance> element')} nested where SpotBugs does not read them.`,
    )
  }
  if (bugs.length === 0 && format === 'xdocs') {
    warn(
      'This xdocs report lists no bugs, but Maven may leave it empty even when there are some. Use target/spotbugsXml.xml.',
    )
  }
  const lacksLines = bugs.filter(
    (bug) =>
      primaryStartLine(bug) === undefined &&
      (primary(bug.classes)?.source?.start ?? -1) < 1 &&
      bug.lines.some(({ offset }) => offset >= 0),
  )
  if (lacksLines.length > 0) {
    warn(
      `The classes of ${plural(lacksLines.length, 'bug')} have no line numbers, so those are marked on their declarations. Compile with debug information (javac -g).`,
    )
  }

  const reasons: string[] = []
  if (analysis.errors > 0) {
    const first = analysis.firstError ? ` The first: ${shorten(analysis.firstError, 300)}` : ''
    reasons.push(
      `${name}: The analysis was incomplete, so bugs may be missing: SpotBugs recorded ${plural(analysis.errors, 'error')}.${first}`,
    )
  }
  if (bugs.length === 0 && analysis.classCount === 0) {
    if (hasSources(report)) {
      reasons.push(
        `${name}: SpotBugs analysed no classes, although there are sources. Compile before the analysis runs.`,
      )
    } else if (!isExempt) warn('SpotBugs analysed no classes. Compile before the analysis runs.')
  }
  return reasons
}

/** By module, what SpotBugs wrote in another format and not as XML. */
function reportsWithoutXml(
  { project, build, isAskedFor }: EvidenceGround,
  xmlByFolder: ReadonlyMap<string, string[]>,
): Map<string, string[]> {
  const lacksXml = (path: string): boolean => {
    const folder = moduleOfReport(path)
    const stem = baseName(path).replace(/\..*/, '')
    const isMaven = path.startsWith(joinPath(folder, 'target/'))
    const twin = isMaven
      ? joinPath(folder, 'target/spotbugsXml.xml')
      : joinPath(folderOf(path), `${stem}.xml`)
    const xml = xmlByFolder.get(folder)
    if (
      !isAskedFor(twin) ||
      project.files.has(twin) ||
      (isMaven && build.moduleIn(folder)?.analysis === 'none')
    ) {
      return false
    }
    // Beside an XML report, only the name of a source set shows that this was another analysis.
    const isOwnTask = stem === 'main' || project.files.has(joinPath(folder, `src/${stem}`))
    return !xml || (isOwnTask && xml.every((report) => folderOf(report) === folderOf(path)))
  }
  return groupBy(otherFormats(project.files).filter(lacksXml), moduleOfReport)
}

function modulesWithoutReport(
  { project, build, reports, isAskedFor }: EvidenceGround,
  xmlByFolder: ReadonlyMap<string, string[]>,
): Module[] {
  const candidates = build.modulesByBuild().flatMap((modules) => {
    // Where no module sets the plugin up, the goal came from the command line and ran in all of them.
    const isDeclared = modules.some(({ analysis }) => analysis === 'declared')
    const hasRun = modules.some(({ folder }) => xmlByFolder.has(folder))
    return modules.filter(({ analysis }) =>
      isDeclared ? analysis === 'declared' : hasRun && analysis === 'possible',
    )
  })
  const missing = candidates.filter(
    ({ folder, outputFolder, tool }) =>
      tool !== 'ant' && !xmlByFolder.has(folder) && isAskedFor(joinPath(outputFolder, 'spotbugsXml.xml')),
  )
  if (missing.length === 0) return []

  const classFolders = new Set(
    project.files.find((name) => name.endsWith('.class') && hasCode(name)).map(folderOf),
  )
  const withClasses = new Set(
    [...classFolders]
      .flatMap(foldersUp)
      .flatMap((folder) => [folder, folder.replace(/\/classes\/\w+\/main$/, '/classes/*/main')]),
  )
  const analysedElsewhere = reports.flatMap(({ name, classDirs }) =>
    classDirs.map((path) => ({ name: project.pathOf(name) ?? '', path: `/${path.replaceAll('\\', '/')}/` })),
  )
  const isInAggregate = ({ folder }: Module): boolean =>
    analysedElsewhere.some(
      ({ name, path }) =>
        isUnder(folder, moduleOfReport(name)) &&
        path.includes(`/${folder}/`) &&
        moduleOfReport(path).endsWith(`/${folder}`),
    )
  return missing.filter((module) => withClasses.has(module.classFolder) && !isInAggregate(module))
}
