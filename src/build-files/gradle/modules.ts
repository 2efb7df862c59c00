import { groupBy } from '../../util/collections.js'
import type { Files } from '../../workspace/files.js'
import { baseName, folderOf, foldersUp, joinPath } from '../../workspace/paths.js'
import type { BuildNote, Module, ModulesRead, NamedFile, NamedFiles } from '../module.js'
import type { GradleProject } from './expression.js'
import { Interpreter } from './interpreter.js'
import { type Assignment, type PathSetting, PluginSettings } from './plugin-settings.js'
import { Scripts } from './scripts.js'
import { projectsOf } from './settings.js'

/** From this version on, the plugin writes no report unless it is asked to. */
const FIRST_VERSION_WITHOUT_XML = 5

/** `buildFiles` are the project's build and settings scripts. */
export function gradleModules(files: Files, buildFiles: readonly string[]): ModulesRead {
  if (buildFiles.length === 0) return { modules: [], notes: [] }
  const scripts = new Scripts(files)
  const settingsFiles = new Map(
    buildFiles.filter((file) => baseName(file).startsWith('settings')).map((file) => [folderOf(file), file]),
  )
  // A project that is configured from above has no script, but its report gives it away.
  const analysed = files
    .find((name) => name === 'main.xml')
    .flatMap((path) => /^(.+)\/build\/reports\/spotbugs\/main\.xml$/.exec(path)?.[1] ?? [])
  const folders = new Set([...buildFiles.map(folderOf), ...analysed])
  const rootOf = (folder: string): string => {
    const above = foldersUp(folder)
    const settingsFolder = above.find(
      (candidate) => settingsFiles.has(candidate) || baseName(candidate) === 'buildSrc',
    )
    return settingsFolder ?? above.findLast((candidate) => folders.has(candidate)) ?? folder
  }
  const xmlByDefault = (scripts.pluginVersion() ?? FIRST_VERSION_WITHOUT_XML) < FIRST_VERSION_WITHOUT_XML
  const notes: BuildNote[] = []

  const modules = [...groupBy(folders, rootOf)].flatMap(([root, scriptFolders]) => {
    const settingsFile = settingsFiles.get(root)
    const projects = projectsOf(root, settingsFile ? scripts.statementsOf(settingsFile) : [], scriptFolders)
    return [...projects.values()].map((project) => {
      const settings = new PluginSettings()
      const ancestors = foldersUp(project.path.slice(1).replaceAll(':', '/'))
        .reverse()
        .flatMap((path) => projects.get(`:${path.replaceAll('/', ':')}`) ?? [])
      new Interpreter(scripts, projects, project, settings).run(ancestors)
      const buildFile = scripts.buildFileIn(project.folder) ?? scripts.buildFileIn(root) ?? settingsFile ?? ''
      return {
        ...describe(project, settings, files, notes),
        buildFile,
        buildRoot: root,
        conditions: project.isListed ? [] : ['not listed in the settings'],
        xml: xmlOf(settings, xmlByDefault),
      }
    })
  })
  return { modules, notes: [...scripts.notes, ...notes] }
}

function xmlOf({ formats }: PluginSettings, byDefault: boolean): Module['xml'] {
  return formats.get('xml') ?? (byDefault && formats.size === 0 ? 'on' : 'off')
}

function describe(
  { folder, outputFolder }: GradleProject,
  settings: PluginSettings,
  files: Files,
  notes: BuildNote[],
): Omit<Module, 'buildFile' | 'buildRoot' | 'xml' | 'conditions'> {
  const { assignments, applications, isMainDisabled } = settings
  const tasks = new Set(assignments.map(({ task }) => task).filter((task) => task !== '' && task !== '*'))
  const moved = assignments.flatMap(({ setting, path, task, origin }): Module['reports'] => {
    if (setting !== 'reportsDir' && setting !== 'xmlReport') return []
    if (!path) {
      notes.push({
        ...origin,
        message: "The report's path could not be worked out from the build files.",
        isLoss: true,
      })
      return []
    }
    return [setting === 'reportsDir' ? { path: joinPath(path, '*.xml'), origin } : { path, task, origin }]
  })
  const isDeclared = applications.some(({ length }) => length === 0) && !isMainDisabled
  return {
    tool: 'gradle',
    folder,
    files: filesOf('*', settings, files, notes),
    filesByTask: new Map([...tasks].map((task) => [task, filesOf(task, settings, files, notes)])),
    onlyAnalyze: settings.onlyAnalyze,
    setUpAt: settings.setUpAt,
    reports: [...moved, { path: joinPath(outputFolder, 'reports/spotbugs/*.xml'), origin: undefined }],
    analysis: isDeclared ? 'declared' : 'none',
    outputFolder,
    classFolder: joinPath(outputFolder, 'classes/*/main'),
    failsOnBugs: settings.failsOnBugs,
    failThreshold: undefined,
  }
}

function filesOf(
  task: string,
  { assignments, applications }: PluginSettings,
  files: Files,
  notes: BuildNote[],
): NamedFiles {
  /** A task's own setting beats the extension's, and a later one an earlier. */
  const inOrder = (setting: PathSetting): Assignment[] =>
    [[''], ['*', task]].flatMap((owners) =>
      assignments.filter((assignment) => assignment.setting === setting && owners.includes(assignment.task)),
    )
  // A branch that also applies the plugin was taken, or there would be no report.
  const holds = ({ conditions }: Assignment): boolean =>
    conditions.every(
      (condition) =>
        condition.truth === 'local' ||
        (applications.length > 0 && applications.every((conditions) => conditions.includes(condition))),
    )
  /** The last assignment that surely runs, and any later assignments that may run. */
  const contenders = (setting: PathSetting): Assignment[] => {
    const all = inOrder(setting)
    return all.slice(Math.max(0, all.findLastIndex(holds)))
  }
  const toFiles = ({ setting, path, origin }: Assignment): NamedFile[] => {
    if (path === null) return []
    if (path !== undefined && files.read(path)) return [{ path, origin }]
    const why = path === undefined ? 'only Gradle can work out its value' : `${path} is not in the checkout`
    notes.push({ ...origin, message: `${setting} could not be resolved: ${why}.`, isLoss: true })
    return []
  }
  const settled = (
    setting: PathSetting,
    isSure: (assignment: Assignment) => boolean,
  ): NamedFile[] | undefined => {
    const [first, ...rest] = contenders(setting)
    if (!first) return []
    return isSure(first) && rest.every(({ path }) => path === first.path) ? toFiles(first) : undefined
  }

  const excludes = settled('excludeFilter', holds)
  const includes = settled('includeFilter', ({ conditions }) => conditions.length === 0)
  const unsure = (
    setting: PathSetting,
    kind: 'exclude' | 'include' | 'baseline',
    taken: NamedFile[] | undefined,
  ): NamedFiles['doubtful'] =>
    contenders(setting)
      .filter(({ path }) => path !== null && !taken?.some((namedFile) => namedFile.path === path))
      .map((assignment) => ({ kind, origin: assignment.origin, path: toFiles(assignment)[0]?.path }))
  const baselines = contenders('baselineFile').flatMap(toFiles)
  return {
    excludes: excludes ?? [],
    includes: includes ?? [],
    baselines,
    doubtful: [
      ...unsure('excludeFilter', 'exclude', excludes),
      ...unsure('includeFilter', 'include', includes),
      ...unsure('baselineFile', 'baseline', baselines),
    ],
  }
}
