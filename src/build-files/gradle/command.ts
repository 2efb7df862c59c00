import { unique } from '../../util/collections.js'
import { matchWords } from '../../util/regex.js'
import type { Folder } from '../../workspace/folder.js'
import { type ProjectPath, ROOT_FOLDER } from '../../workspace/paths.js'
import { listFlagValues, listOperands } from '../arguments.js'
import { type Build, findBuildFiles } from '../build.js'
import { type AnalysisRun, isSetUp } from '../module.js'
import { getLastName } from './project-path.js'

const TAKES_VALUE = matchWords(
  '-[xpgIbcPD] --exclude-task --project-dir --init-script --gradle-user-home --tests --task --console --warning-mode --max-workers',
)
const RUNS_NO_TASK = matchWords('-[mvh?] --dry-run --task-graph --version --help --stop --status')
const ANALYSING_TASK = matchWords(String.raw`spotbugs\w* check build buildNeeded`)
const MENTIONS_PLUGIN = /com\.github\.spotbugs(?![:\w])|spotbugs-gradle-plugin|\bspotbugs(?:Main)?\s*\{/
const TASK_DECLARATION = /(?:task\s*\(?|register\S*\(|create\(|val )['"]?/
const DEPENDS_ON_ANALYSIS = /\b[^}]{0,300}?dependsOn[^}\n]*(?:spotbugs|\bcheck\b|\bbuild\b)/

/** How `gradle` with these arguments analyses. `isHinted`: a plugin from elsewhere may set SpotBugs up. */
export function listGradleRuns(
  files: Folder<ProjectPath>,
  build: Build,
  args: readonly string[],
  folder: ProjectPath | undefined,
  isHinted: boolean,
): AnalysisRun[] {
  if (args.some((arg) => RUNS_NO_TASK.test(arg))) return []
  const scriptText = findBuildFiles(files, (name) => /\.gradle(?:\.kts)?$|\.versions\.toml$/.test(name))
    .map((file) => files.readText(file).replace(/^\s*\/\/.*/gm, ''))
    .join('\n')
  const taskPaths = listOperands(args, TAKES_VALUE).filter((path) => !path.includes('$'))
  const defaultTasks = /\bdefaultTasks\b(.*)/.exec(scriptText)?.[1]?.match(/\w+/g) ?? []
  const tasks = taskPaths.length > 0 ? taskPaths.map(getLastName) : defaultTasks

  const isNamed = tasks.some((task) => task.startsWith('spotbugs'))
  if (!isNamed) {
    const excludedTasks = listFlagValues(args, ['-x', '--exclude-task'])
    if (excludedTasks.includes('check') || excludedTasks.includes('spotbugsMain')) return []
    if (!isHinted && !MENTIONS_PLUGIN.test(scriptText)) return []
    if (!tasks.some((task) => ANALYSING_TASK.test(task) || dependsOnAnalysis(task, scriptText))) return []
  }

  const modules = build.modules.filter((module) => module.tool === 'gradle' && isSetUp(module))
  const isSure = isNamed || modules.some(({ analysis }) => analysis === 'declared')
  const failsOnBugs = modules.length === 0 || modules.some((module) => module.failsOnBugs)
  const analysingPaths = taskPaths.filter((path) => ANALYSING_TASK.test(getLastName(path)))
  const subjects = (analysingPaths.length > 0 ? analysingPaths : ['check']).map((path) =>
    describeSubject(folder ?? ROOT_FOLDER, path),
  )
  return unique(subjects).map((subject) => ({ subject, isSure, failsOnBugs, threshold: 'low', allowed: 0 }))
}

/** For a task of the build's own, such as `tasks.register("ci") { dependsOn("check") }`. */
function dependsOnAnalysis(task: string, scriptText: string): boolean {
  return (
    /^\w+$/.test(task) &&
    new RegExp(TASK_DECLARATION.source + task + DEPENDS_ON_ANALYSIS.source, 'i').test(scriptText)
  )
}

/** `check` covers `:core:check`, which covers `:core:spotbugsMain`. */
function describeSubject(folder: string, taskPath: string): string {
  const parts = taskPath.split(':').filter(Boolean)
  const narrowing = parts.at(-1)?.startsWith('spotbugs') ? parts : parts.slice(0, -1)
  return ['gradle', folder, ...narrowing, ''].join('\n')
}
