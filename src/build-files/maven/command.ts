import { groupBy } from '../../util/collections.js'
import { matchWords } from '../../util/regex.js'
import type { Folder } from '../../workspace/folder.js'
import type { ProjectPath } from '../../workspace/paths.js'
import { listFlagValues, listOperands } from '../arguments.js'
import { findBuildFiles } from '../build.js'
import { resolveIn } from '../locations.js'
import { type AnalysisRun, toConfidence } from '../module.js'
import { findChildren, findText } from '../xml-file.js'
import type { Model } from './model.js'
import { readGoals, isAggregator, type Layer, findParentElement, type Pom, readExecutionId } from './pom.js'
import { buildModels } from './profiles.js'
import { Reactor } from './reactor.js'

type RunSettings = Omit<AnalysisRun, 'subject'>

const PHASES = (
  'validate initialize generate-sources process-sources generate-resources process-resources compile process-classes ' +
  'generate-test-sources process-test-sources generate-test-resources process-test-resources test-compile ' +
  'process-test-classes test prepare-package package pre-integration-test integration-test post-integration-test verify install deploy'
).split(' ')
const RUNS_NO_GOAL = /^-(?:[vh]|-?version|-?help)$/
/** `spotbugs:` or `com.github.spotbugs:spotbugs-maven-plugin:4.9.8.5:` */
const PLUGIN_PREFIX = /(?:^|:)spotbugs(?:-maven-plugin)?(?::[^:]+)?:/
const GOAL = new RegExp(`${PLUGIN_PREFIX.source}(spotbugs|check|verify)(?:@(.+))?$`)

const TAKES_VALUE = matchWords(
  '-[PDTfstl] -pl -rf -gs --file --projects --settings --threads --define --activate-profiles',
)

/** How each module under `folder` is analysed by `mvn` with these arguments. `isHinted`: a parent elsewhere may do it. */
export function listMavenRuns(
  files: Folder<ProjectPath>,
  args: readonly string[],
  folder: ProjectPath | undefined,
  isHinted: boolean,
): AnalysisRun[] {
  if (args.some((arg) => RUNS_NO_GOAL.test(arg))) return []
  const pomFiles = findBuildFiles(files, (name) => name === 'pom.xml')
  const reactor = new Reactor(files, pomFiles, args.map((arg) => `"${arg}"`).join(' '))

  const [pomFlag = '.'] = listFlagValues(args, ['-f', '--file'])
  const startFolder = folder === undefined ? undefined : resolveIn(folder, pomFlag.replace(/[^/]*\.xml$/, ''))
  const startPom = reactor.poms.find((pom) => pom.folder === startFolder)
  const isRecursive = !args.includes('-N') && !args.includes('--non-recursive')
  const isBuilt = (pom: Pom): boolean =>
    !startPom || pom === startPom || (isRecursive && reactor.listAggregatorsUp(pom).includes(startPom))

  let tasks = listOperands(args, TAKES_VALUE)
  if (tasks.every((task) => task.includes('$'))) tasks = startPom ? readDefaultGoals(reactor, startPom) : []

  const selectedProjects = listFlagValues(args, ['-pl', '--projects']).slice(0, 1)
  return reactor.poms.filter(isBuilt).flatMap((pom) => {
    const subject = ['maven', pom.folder, ...selectedProjects, ''].join('\n')
    return findRuns(reactor, pom, tasks, isHinted).map((run) => ({ ...run, subject }))
  })
}

function readDefaultGoals(reactor: Reactor, pom: Pom): string[] {
  const defaultGoals = reactor
    .listLineage(pom)
    ?.map(({ outsideProfiles }) => findText(outsideProfiles.element, 'build', 'defaultGoal'))
  return defaultGoals?.findLast(Boolean)?.split(/\s+/) ?? []
}

function findRuns(reactor: Reactor, pom: Pom, tasks: readonly string[], isHinted: boolean): RunSettings[] {
  const lineage = reactor.listLineage(pom)
  if (!lineage || isAggregator(pom)) return []
  const { inCi, optional } = buildModels(reactor, lineage)
  const sureRuns = listRuns(inCi, tasks)
  if (sureRuns.length > 0 || isSkipped(inCi)) return sureRuns

  const machineProfiles = lineage
    .flatMap(({ profiles }) => profiles)
    .filter(dependsOnMachine)
    .map(({ profile }) => profile)
  const possibleRuns = optional
    .filter(({ profile }) => machineProfiles.includes(profile))
    .flatMap(({ model }) => listRuns(model, tasks))

  // POMs that bind the plugin themselves, if only in a profile, need no parent to explain the hint.
  const isBoundHere = [inCi, ...optional.map(({ model }) => model)].some(
    ({ executions }) => executions.length > 0,
  )
  const hasOutsideParent = findParentElement(lineage[0] as Pom) !== undefined
  if (isHinted && hasOutsideParent && !isBoundHere && reachesPhase(tasks, 'verify')) {
    possibleRuns.push(describeRun(inCi, true))
  }
  return possibleRuns.map((run) => ({ ...run, isSure: false }))
}

function dependsOnMachine({ element }: Layer): boolean {
  return findChildren(element, 'activation').some(
    (condition) => ['jdk', 'os'].includes(condition.name) || findText(condition, 'name')?.startsWith('env.'),
  )
}

function reachesPhase(tasks: readonly string[], phase: string): boolean {
  return PHASES.includes(phase) && tasks.some((task) => PHASES.indexOf(task) >= PHASES.indexOf(phase))
}

function isSkipped(model: Model): boolean {
  return model.readSetting('skip')?.value === 'true'
}

function listRuns(model: Model, tasks: readonly string[]): RunSettings[] {
  const namedGoals = tasks.flatMap((task) => {
    const [, goal, id = 'default-cli'] = GOAL.exec(task) ?? []
    return goal === undefined ? [] : [{ goal, id }]
  })
  const executions = groupBy(model.isDeclared ? model.executions : [], readExecutionId)
  const boundGoals = [...executions].flatMap(([id, parts]) => {
    const phase = parts
      .map((element) => findText(element, 'phase'))
      .findLast((phaseName) => phaseName !== undefined)
    return parts
      .flatMap(readGoals)
      .filter((goal) => /^(?:spotbugs|check|verify)$/.test(goal))
      .filter((goal) => reachesPhase(tasks, model.expand(phase ?? (goal === 'spotbugs' ? '' : 'verify'))))
      .map((goal) => ({ goal, id }))
  })
  return [...namedGoals, ...boundGoals]
    .map(({ goal, id }) => ({ goal, settings: model.selectExecution(id) }))
    .filter(({ settings }) => !isSkipped(settings))
    .map(({ goal, settings }) => describeRun(settings, goal !== 'spotbugs'))
}

function describeRun(model: Model, checks: boolean): RunSettings {
  return {
    isSure: !model.readSetting('skip')?.value.includes('$'),
    failsOnBugs: checks && model.readSetting('failOnError')?.value !== 'false',
    threshold: toConfidence(model.readSetting('failThreshold')?.value ?? '') ?? 'low',
    allowed: Number(model.readSetting('maxAllowedViolations')?.value) || 0,
  }
}
