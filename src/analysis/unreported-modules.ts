import type { Build } from '../build-files/build.js'
import type { Module } from '../build-files/module.js'
import { otherFormats, xmlAdvice } from '../build-files/xml-report.js'
import { hasCode } from '../sources/source-classes.js'
import { groupBy, lazy } from '../util/collections.js'
import { listed } from '../util/text.js'
import type { Files } from '../workspace/files.js'
import {
  baseName,
  folderOf,
  foldersUp,
  isUnder,
  joinPath,
  moduleOfReport,
  toSlashes,
} from '../workspace/paths.js'
import type { Project } from '../workspace/project.js'
import type { Analysis } from './analysis.js'
import type { AskedReports } from './build-output.js'
import { ModuleSources } from './module-sources.js'

/** The modules that SpotBugs analysed in another format only, or should have analysed and did not. */
export function unreportedModules(
  analyses: readonly Analysis[],
  project: Project,
  build: Build,
  asked: AskedReports,
): string[] {
  const xmlByFolder = groupBy(
    analyses.flatMap(({ path, module }) => (path === undefined ? [] : [{ path, module }])),
    ({ module }) => module,
  )
  const withoutXml = reportsWithoutXml(project, build, asked.includes, xmlByFolder)
  const sources = new ModuleSources(project.files)
  const hasClasses = classTest(project.files)
  const hasRun = ({ folder }: Module): boolean => xmlByFolder.has(folder)
  const isMissing = (module: Module): boolean =>
    module.tool !== 'ant' &&
    !hasRun(module) &&
    !withoutXml.has(module.folder) &&
    asked.includes(joinPath(module.outputFolder, 'spotbugsXml.xml'))

  const unbuilt = (asked.isAll ? build.modulesByBuild() : []).flatMap((modules) => {
    const withReports = modules.filter(hasRun)
    // Where no module sets the plugin up, the goal came from the command line and ran in all of them.
    const isDeclared = modules.some(({ analysis }) => analysis === 'declared')
    const conditionsMet = new Set(withReports.flatMap(({ conditions }) => conditions))
    const wasToBeBuilt = ({ folder, conditions }: Module): boolean =>
      withReports.length > 0 &&
      conditions.every((condition) => conditionsMet.has(condition)) &&
      sources.hasMain(folder)
    return modules
      .filter(({ analysis }) =>
        isDeclared ? analysis === 'declared' : withReports.length > 0 && analysis === 'possible',
      )
      .filter((module) => isMissing(module) && (wasToBeBuilt(module) || hasClasses(module)))
  })
  return [
    ...[...withoutXml].map(([folder, written]) => {
      const module = build.moduleIn(folder)
      const advice = xmlAdvice(module ? [{ ...module, xml: 'off' }] : [])
      return `SpotBugs wrote ${listed(written.map((path) => project.nameOf(path)))} but no XML report, so those bugs were not checked. ${advice}`
    }),
    ...unbuilt
      .filter((module) => !isInAggregate(module, analyses))
      .map(
        (module) =>
          `The module ${module.folder || '.'} (${module.buildFile}) has ${hasClasses(module) ? 'classes' : 'sources'} but no report. Run SpotBugs on that module too, or list the reports to check in the path input.`,
      ),
  ]
}

/** By module, what SpotBugs wrote in another format and not as XML. */
function reportsWithoutXml(
  project: Project,
  build: Build,
  isAskedFor: (path: string) => boolean,
  xmlByFolder: ReadonlyMap<string, { path: string }[]>,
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
      xml?.some((report) => report.path === twin) ||
      (isMaven && build.moduleIn(folder)?.analysis === 'none')
    ) {
      return false
    }
    // Beside an XML report, only the name of a source set shows that this was another analysis.
    const isOwnTask = stem === 'main' || project.files.has(joinPath(folder, `src/${stem}`))
    return !xml || (isOwnTask && xml.every((report) => folderOf(report.path) === folderOf(path)))
  }
  return groupBy(otherFormats(project.files).filter(lacksXml), moduleOfReport)
}

function classTest(files: Files): (module: Module) => boolean {
  const withClasses = lazy(() => {
    const folders = new Set(files.find((name) => name.endsWith('.class') && hasCode(name)).map(folderOf))
    return new Set(
      [...folders]
        .flatMap(foldersUp)
        .flatMap((folder) => [folder, folder.replace(/\/classes\/\w+\/main$/, '/classes/*/main')]),
    )
  })
  return ({ classFolder }) => withClasses().has(classFolder)
}

function isInAggregate({ folder }: Module, analyses: readonly Analysis[]): boolean {
  return analyses.some(
    ({ path = '', report }) =>
      isUnder(folder, moduleOfReport(path)) &&
      report?.classDirs.some((written) => moduleOfReport(`/${toSlashes(written)}/`).endsWith(`/${folder}`)),
  )
}
