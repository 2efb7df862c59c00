import type { Module } from '../../build-files/module.js'
import { listOtherFormats, adviseOnXmlReport } from '../../build-files/xml-report.js'
import { hasCode } from '../../sources/source-classes.js'
import { groupBy, lazy, unique } from '../../util/collections.js'
import { formatList } from '../../util/text.js'
import type { Folder } from '../../workspace/folder.js'
import { findModuleOfReport } from '../../workspace/layout.js'
import {
  getBaseName,
  getFolder,
  listFoldersUp,
  isUnder,
  joinPath,
  ROOT_FOLDER,
  toSlashes,
  type ProjectPath,
} from '../../workspace/paths.js'
import type { AnalysedProject, Analysis } from '../analysis.js'
import type { ReadContext } from './context.js'
import { wouldReadReport } from './find-reports.js'

/** The modules that SpotBugs analysed in another format only, or should have analysed and did not. */
export function findUnreportedModules(
  all: readonly Analysis[],
  context: ReadContext,
): AnalysedProject['unreportedModules'] {
  if (!all.some(({ report }) => report)) return []
  const {
    checkout: { project },
    build,
    search,
    sources,
  } = context
  const analysesByModule = groupBy(
    all.filter(({ path }) => path !== undefined),
    ({ module }) => module,
  )
  const reportsWithoutXml = groupBy(
    listOtherFormats(project).filter((path) => lacksXml(path, analysesByModule, context)),
    findModuleOfReport,
  )

  const reasons = [...reportsWithoutXml].map(([folder, paths]) => {
    const module = build.findModuleIn(folder)
    const advice = adviseOnXmlReport(module ? [{ ...module, xml: 'off' }] : [])
    const reason = `SpotBugs wrote ${formatList(paths.map((path) => project.toWorkspacePath(path)))} but no XML report, so those bugs were not checked. ${advice}`
    return { folder, reason }
  })
  // With the `path` input, the user has chosen which modules to check.
  if (search.entries) return reasons

  const getClassFolders = lazy(() => listClassFolders(project))
  const isReported = (module: Module): boolean =>
    analysesByModule.has(module.folder) ||
    reportsWithoutXml.has(module.folder) ||
    isInAggregateReport(module, all)
  for (const modules of build.groupModulesByBuild()) {
    const analysedModules = modules.filter(({ folder }) => analysesByModule.has(folder))
    const metConditions = new Set(analysedModules.flatMap(({ conditions }) => conditions))
    for (const module of listExpectedModules(modules, analysedModules)) {
      const { folder, buildFile, outputFolder, classFolder, conditions } = module
      if (isReported(module) || !wouldReadReport(joinPath(outputFolder, 'spotbugsXml.xml'), context)) continue

      const hasClasses = getClassFolders().has(classFolder)
      const wasPartOfBuild =
        analysedModules.length > 0 && conditions.every((condition) => metConditions.has(condition))
      if (!hasClasses && !(wasPartOfBuild && sources.hasMain(folder))) continue
      reasons.push({
        folder,
        reason: `The module ${folder || '.'} (${buildFile}) has ${hasClasses ? 'classes' : 'sources'} but no report. Run SpotBugs on that module too, or list the reports to check in the path input.`,
      })
    }
  }
  return reasons
}

function listExpectedModules(modules: readonly Module[], analysedModules: readonly Module[]): Module[] {
  const declaringModules = modules.filter(({ tool, analysis }) => tool !== 'ant' && analysis === 'declared')
  if (declaringModules.length > 0 || analysedModules.length === 0) return declaringModules
  // No module sets the plugin up, so the goal came from the command line and ran in all of them.
  return modules.filter(({ analysis }) => analysis === 'possible')
}

/** Whether an HTML, SARIF or text report is all that its analysis wrote. */
function lacksXml(
  report: ProjectPath,
  analysesByModule: ReadonlyMap<ProjectPath, Analysis[]>,
  context: ReadContext,
): boolean {
  const {
    checkout: { project },
    build,
  } = context
  const module = findModuleOfReport(report)
  const stem = getBaseName(report).replace(/\..*/, '')
  const isMaven = report.startsWith(joinPath(module, 'target/'))
  if (isMaven && build.findModuleIn(module)?.analysis === 'none') return false

  const xmlReport = isMaven
    ? joinPath(module, 'target/spotbugsXml.xml')
    : joinPath(getFolder(report), `${stem}.xml`)
  if (!wouldReadReport(xmlReport, context) || project.has(xmlReport)) return false

  const otherReports = (analysesByModule.get(module) ?? []).flatMap(({ path }) => path ?? [])
  if (otherReports.length === 0) return true
  if (otherReports.includes(xmlReport)) return false
  // Beside `main.xml`, only the name of a source set, as in `test.html`, shows that this was another analysis.
  const isNamedAfterSourceSet = stem === 'main' || project.has(joinPath(module, `src/${stem}`))
  return isNamedAfterSourceSet && otherReports.every((path) => getFolder(path) === getFolder(report))
}

/** Every folder with a class file below it. Gradle's `classes/java/main` is also listed with `*` for the language. */
function listClassFolders(project: Folder<ProjectPath>): Set<ProjectPath> {
  const classFiles = project.find((name) => name.endsWith('.class') && hasCode(name))
  const folders = unique(classFiles.map(getFolder)).flatMap(listFoldersUp)
  return new Set([
    ...folders,
    ...folders.map((folder) => folder.replace(/\/classes\/\w+\/main$/, '/classes/*/main')),
  ])
}

function isInAggregateReport({ folder }: Module, analyses: readonly Analysis[]): boolean {
  const isOfModule = (classDir: string): boolean =>
    findModuleOfReport(`/${toSlashes(classDir)}/`).endsWith(`/${folder}`)
  return analyses.some(
    ({ path = ROOT_FOLDER, report }) =>
      isUnder(folder, findModuleOfReport(path)) && report?.classDirs.some(isOfModule),
  )
}
