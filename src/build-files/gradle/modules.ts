import { groupBy, unique } from '../../util/collections.js'
import type { Folder } from '../../workspace/folder.js'
import { getBaseName, getFolder, listFoldersUp, joinPath, type ProjectPath } from '../../workspace/paths.js'
import {
  type BuildNote,
  type Module,
  type ModulesRead,
  type NamedFile,
  UNKNOWN_REPORT_PATH,
} from '../module.js'
import type { Condition } from './script-step.js'
import { Interpreter } from './interpreter.js'
import {
  type Assignment,
  EVERY_TASK,
  EXTENSION,
  type PathSetting,
  type PluginSettings,
} from './plugin-settings.js'
import { Scripts } from './scripts.js'
import { readProjects } from './settings.js'

/** From this version on, the plugin writes no report unless it is asked to. */
const FIRST_VERSION_WITHOUT_XML = 5
const SETTINGS_BY_KIND = {
  exclude: 'excludeFilter',
  include: 'includeFilter',
  baseline: 'baselineFile',
} as const

/** `buildFiles` are the project's build and settings scripts. */
export function readGradleModules(
  files: Folder<ProjectPath>,
  buildFiles: readonly ProjectPath[],
): ModulesRead {
  if (buildFiles.length === 0) return { modules: [], notes: [] }
  const scripts = new Scripts(files)
  const settingsFiles = new Map(
    buildFiles
      .filter((file) => getBaseName(file).startsWith('settings'))
      .map((file) => [getFolder(file), file]),
  )
  // A project that is configured from above has no script, but its report gives it away.
  const foldersWithReport = files
    .find((name) => name === 'main.xml')
    .flatMap((path) => /^(.+)\/build\/reports\/spotbugs\/main\.xml$/.exec(path)?.[1] ?? [])
  const folders = new Set([...buildFiles.map(getFolder), ...foldersWithReport])
  const findBuildRoot = (folder: ProjectPath): ProjectPath =>
    listFoldersUp(folder).find((above) => settingsFiles.has(above) || getBaseName(above) === 'buildSrc') ??
    listFoldersUp(folder).findLast((above) => folders.has(above)) ??
    folder
  const writesXmlByDefault = (scripts.findPluginVersion() ?? Infinity) < FIRST_VERSION_WITHOUT_XML

  const modules: Module[] = []
  const notes: BuildNote[] = []
  for (const [buildRoot, projectFolders] of groupBy(folders, findBuildRoot)) {
    const settingsFile = settingsFiles.get(buildRoot)
    const projects = readProjects(
      buildRoot,
      settingsFile ? scripts.readStatements(settingsFile) : [],
      projectFolders,
    )
    for (const project of projects.values()) {
      const settings = new Interpreter(scripts, projects, project).run()
      const { assignments, applications, formats, isMainDisabled, onlyAnalyze, setUpAt, failsOnBugs } =
        settings
      const { folder, outputFolder, isListed } = project
      const tasks = unique(assignments.map(({ target }) => target)).filter(
        (target) => target !== EXTENSION && target !== EVERY_TASK,
      )
      const isAlwaysApplied = applications.some((conditions) => conditions.length === 0)
      modules.push({
        tool: 'gradle',
        folder,
        buildFile:
          scripts.findBuildFileIn(folder) ?? scripts.findBuildFileIn(buildRoot) ?? settingsFile ?? '',
        buildRoot,
        setUpAt,
        reports: [
          ...listMovedReports(assignments, notes),
          { path: joinPath(outputFolder, 'reports/spotbugs/*.xml'), origin: undefined },
        ],
        files: listFiles(EVERY_TASK, settings, files, notes),
        filesByTask: new Map(tasks.map((task) => [task, listFiles(task, settings, files, notes)])),
        xml: formats.get('xml') ?? (writesXmlByDefault && formats.size === 0 ? 'on' : 'off'),
        analysis: isAlwaysApplied && !isMainDisabled ? 'declared' : 'none',
        conditions: isListed ? [] : ['not listed in the settings'],
        outputFolder,
        classFolder: joinPath(outputFolder, 'classes/*/main'),
        onlyAnalyze,
        failsOnBugs,
      })
    }
  }
  return { modules, notes: [...scripts.notes, ...notes] }
}

function listMovedReports(assignments: readonly Assignment[], notes: BuildNote[]): Module['reports'] {
  const reports: Module['reports'] = []
  for (const { setting, path, target, origin } of assignments) {
    if (setting !== 'reportsDir' && setting !== 'xmlReport') continue
    if (!path) notes.push({ ...origin, message: UNKNOWN_REPORT_PATH, isLoss: true })
    else if (setting === 'reportsDir') reports.push({ path: joinPath(path, '*.xml'), origin })
    else reports.push({ path, task: target, origin })
  }
  return reports
}

function listFiles(
  task: string,
  settings: PluginSettings,
  files: Folder<ProjectPath>,
  notes: BuildNote[],
): NamedFile[] {
  return (['exclude', 'include', 'baseline'] as const).flatMap((kind) => {
    const contenders = listContenders(SETTINGS_BY_KIND[kind], task, settings)
    const [first] = contenders
    if (!first) return []

    // An include filter that does not apply would hide bugs, so it counts only without any condition.
    const isFirstSure = kind === 'include' ? first.conditions.length === 0 : surelyRuns(first, settings)
    const isSettled =
      isFirstSure && contenders.every(({ path, isUnset }) => path === first.path && isUnset === first.isUnset)
    return (isSettled && first.path !== undefined ? [first] : contenders)
      .filter(({ isUnset }) => !isUnset)
      .map(({ setting, path, origin }): NamedFile => {
        if (path !== undefined && files.read(path)) {
          return { kind, path, origin, isConditional: !isSettled && kind !== 'baseline' }
        }
        const why =
          path === undefined ? 'only Gradle can work out its value' : `${path} is not in the checkout`
        notes.push({ ...origin, message: `${setting} could not be resolved: ${why}.`, isLoss: true })
        return { kind, origin, isConditional: true }
      })
  })
}

/** The last assignment that surely runs, and any later assignments that may run. */
function listContenders(setting: PathSetting, task: string, settings: PluginSettings): Assignment[] {
  const assignments = settings.assignments.filter((assignment) => assignment.setting === setting)
  // A task's own setting beats the extension's.
  const weakestFirst = [
    ...assignments.filter(({ target }) => target === EXTENSION),
    ...assignments.filter(({ target }) => target === EVERY_TASK || target === task),
  ]
  return weakestFirst.slice(
    Math.max(
      0,
      weakestFirst.findLastIndex((assignment) => surelyRuns(assignment, settings)),
    ),
  )
}

function surelyRuns({ conditions }: Assignment, { applications }: PluginSettings): boolean {
  // A branch that also applies the plugin was taken, or there would be no report.
  const appliesPlugin = (condition: Condition): boolean =>
    applications.length > 0 && applications.every((application) => application.includes(condition))
  return conditions.every((condition) => condition.truth === 'local' || appliesPlugin(condition))
}
