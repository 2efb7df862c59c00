import type { Module } from '../../build-files/module.js'
import { listOtherFormats, adviseOnXmlReport } from '../../build-files/xml-report.js'
import { hasCode } from '../../sources/source-classes.js'
import { groupBy, lazy, unique } from '../../util/collections.js'
import { formatList } from '../../util/text.js'
import type { Folder } from '../../workspace/folder.js'
import { describeModule, findModuleOfReport } from '../../workspace/layout.js'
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

/** The reasons for the modules that SpotBugs analysed in another format only. */
export function findOtherFormats(all: readonly Analysis[], context: ReadContext): string[] {
  if (!all.some(({ report }) => report)) return []
  const { checkout, build } = context
  return Array.from(groupReportsWithoutXml(all, context), ([folder, paths]) => {
    const module = build.findModuleIn(folder)
    const advice = adviseOnXmlReport(module ? [{ ...module, xml: 'off' }] : [])
    return `SpotBugs wrote ${formatList(paths.map((path) => checkout.project.toWorkspacePath(path)))} but no XML report, so those bugs were not checked. ${advice}`
  })
}

/** The modules that SpotBugs should have analysed, and did not. `isMerged`: the analyses come from other jobs. */
export function findUnreportedModules(
  all: readonly Analysis[],
  isMerged: boolean,
  context: ReadContext,
): AnalysedProject['unreportedModules'] {
  const { checkout, build, search, sources } = context
  const unreportedModules: AnalysedProject['unreportedModules'] = all
    .filter(({ outcome }) => outcome === 'unchanged')
    .map(({ module: folder }) => ({
      folder,
      reason: `skip-unchanged left out ${describeModule(folder)}, but this check cannot rule out that its bugs count. Give the check the same base, or analyse all modules.`,
    }))
  // With the `path` input, the user has chosen which modules to check, unless that input names saved analyses.
  if (!isMerged && (search.entries || !all.some(({ report }) => report))) return unreportedModules

  const analysesByModule = groupByModule(all)
  const reportsWithoutXml = groupReportsWithoutXml(all, context)
  const getClassFolders = lazy(() => listClassFolders(checkout.project))
  const isReported = (folder: ProjectPath): boolean =>
    analysesByModule.has(folder) || reportsWithoutXml.has(folder) || isInAggregateReport(folder, all)
  const addLostJob = (folder: ProjectPath): void => {
    const reason = `No saved analysis covers ${describeModule(folder)}. If a job that builds it failed, run that job again. Otherwise add the module to a job.`
    unreportedModules.push({ folder, reason, mayBeLostJob: true })
  }

  for (const modules of build.groupModulesByBuild()) {
    const analysedModules = modules.filter(({ folder }) => analysesByModule.has(folder))
    const metConditions = new Set(analysedModules.flatMap(({ conditions }) => conditions))
    for (const { folder, buildFile, outputFolder, classFolder, conditions } of listExpectedModules(
      modules,
      analysedModules,
    )) {
      if (isReported(folder)) continue
      const meetsConditions = conditions.every((condition) => metConditions.has(condition))
      if (isMerged) {
        // No class folder can show that the module was built, and a job's whole build may be missing.
        if (sources.hasMain(folder) && (meetsConditions || analysedModules.length === 0)) addLostJob(folder)
        continue
      }

      if (!wouldReadReport(joinPath(outputFolder, 'spotbugsXml.xml'), context)) continue
      const hasClasses = getClassFolders().has(classFolder)
      if (!hasClasses && !(analysedModules.length > 0 && meetsConditions && sources.hasMain(folder))) continue
      const reason = `The module ${folder || '.'} (${buildFile}) has ${hasClasses ? 'classes' : 'sources'} but no report. Run SpotBugs on that module too, or list the reports to check in the path input.`
      unreportedModules.push({ folder, reason })
    }
  }

  // Where the build files say nothing about any analysed module, every module with sources is expected.
  const isBuildKnown = all.some(({ module }) => (build.findModuleIn(module)?.analysis ?? 'none') !== 'none')
  if (isMerged && !isBuildKnown) {
    sources
      .listModulesWithMain()
      .filter((folder) => !isReported(folder))
      .forEach(addLostJob)
  }
  return unreportedModules
}

function groupByModule(all: readonly Analysis[]): Map<ProjectPath, Analysis[]> {
  return groupBy(
    all.filter(({ path }) => path !== undefined),
    ({ module }) => module,
  )
}

function groupReportsWithoutXml(
  all: readonly Analysis[],
  context: ReadContext,
): Map<ProjectPath, ProjectPath[]> {
  const analysesByModule = groupByModule(all)
  return groupBy(
    listOtherFormats(context.checkout.project).filter((path) => lacksXml(path, analysesByModule, context)),
    findModuleOfReport,
  )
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

function isInAggregateReport(folder: ProjectPath, analyses: readonly Analysis[]): boolean {
  const isOfModule = (classDir: string): boolean =>
    findModuleOfReport(`/${toSlashes(classDir)}/`).endsWith(`/${folder}`)
  return analyses.some(
    ({ path = ROOT_FOLDER, report }) =>
      isUnder(folder, findModuleOfReport(path)) && report?.classDirs.some(isOfModule),
  )
}
