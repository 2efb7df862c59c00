import { type Files, textOf } from '../../workspace/files.js'
import { type Build, findBuildFiles } from '../build.js'
import type { AnalysisRun } from '../module.js'

const TAKES_VALUE =
  /^-(?:[xpgIbcPD]|-(?:exclude-task|project-dir|init-script|gradle-user-home|tests|task|console|warning-mode|max-workers))$/
const RUNS_NO_TASK = /^-(?:[mvh?]|-(?:dry-run|task-graph|version|help|stop|status))$/
const ANALYSES = /^(?:spotbugs\w*|check|build|buildNeeded)$/

/** How `gradle` with these arguments analyses. `isHinted`: a plugin from elsewhere may set SpotBugs up. */
export function gradleRuns(
  files: Files,
  build: Build,
  args: readonly string[],
  folder: string | undefined,
  isHinted: boolean,
): AnalysisRun[] {
  if (args.some((arg) => RUNS_NO_TASK.test(arg))) return []
  const nameOf = (task: string): string => task.replace(/.*:/, '')
  const scripts = findBuildFiles(files, (name) => /\.gradle(?:\.kts)?$|\.versions\.toml$/.test(name))
    .map((file) => textOf(files, file).replace(/^\s*\/\/.*/gm, ''))
    .join('\n')
  const taskPaths = args.filter((arg, at) => !/^-|\$/.test(arg) && !TAKES_VALUE.test(args[at - 1] ?? ''))
  const given = taskPaths.map(nameOf)
  const tasks = given.length > 0 ? given : (/\bdefaultTasks\b(.*)/.exec(scripts)?.[1]?.match(/\w+/g) ?? [])
  const left = args.filter((_arg, at) => /^(?:-x|--exclude-task)$/.test(args[at - 1] ?? ''))
  const isNamed = tasks.some((task) => task.startsWith('spotbugs'))
  const isLeftOut = left.includes('check') || left.includes('spotbugsMain')
  const leadsThere = (task: string): boolean =>
    /^\w+$/.test(task) &&
    new RegExp(
      `(?:task\\s*\\(?|register\\S*\\(|create\\(|val )['"]?${task}\\b[^}]{0,300}?dependsOn[^}\\n]*(?:spotbugs|\\bcheck\\b|\\bbuild\\b)`,
      'i',
    ).test(scripts)
  const isDirect = tasks.some((task) => ANALYSES.test(task))
  const isSetUp = /com\.github\.spotbugs(?![:\w])|spotbugs-gradle-plugin|\bspotbugs(?:Main)?\s*\{/.test(
    scripts,
  )
  if (!isNamed && (isLeftOut || !(isSetUp || isHinted) || !(isDirect || tasks.some(leadsThere)))) return []

  const modules = build.modules.filter(
    ({ tool, setUpAt, analysis }) => tool === 'gradle' && (setUpAt ?? analysis === 'declared'),
  )
  const isDeclared = modules.some(({ analysis }) => analysis === 'declared')
  const failsOnBugs = modules.length === 0 || modules.some((module) => module.failsOnBugs)
  const isSure = isNamed || (isDeclared && (isDirect || tasks.some(leadsThere)))
  const analysing = taskPaths.filter((path) => ANALYSES.test(nameOf(path)))
  const subjects = new Set(
    (analysing.length > 0 ? analysing : ['check']).map((path) => describeSubject(folder ?? '', path)),
  )
  return [...subjects].map((subject) => ({ subject, isSure, failsOnBugs, threshold: 'low', allowed: 0 }))
}

/** `check` covers `:core:check`, which covers `:core:spotbugsMain`. */
function describeSubject(folder: string, taskPath: string): string {
  const parts = taskPath.split(':').filter(Boolean)
  const narrowing = parts.at(-1)?.startsWith('spotbugs') ? parts : parts.slice(0, -1)
  return ['gradle', folder, ...narrowing, ''].join('\n')
}
