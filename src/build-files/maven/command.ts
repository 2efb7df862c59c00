import { groupBy } from '../../util/collections.js'
import type { Files } from '../../workspace/files.js'
import { findBuildFiles } from '../build.js'
import { resolveIn } from '../locations.js'
import { type AnalysisRun, confidenceOfThreshold } from '../module.js'
import { childAt, textAt } from '../xml-file.js'
import type { Model } from './model.js'
import { goalsOf, parentElement, type Pom } from './pom.js'
import { modelsOf } from './profiles.js'
import { Reactor } from './reactor.js'

type RunSettings = Omit<AnalysisRun, 'subject'>

const PHASES = (
  'validate initialize generate-sources process-sources generate-resources process-resources compile process-classes ' +
  'generate-test-sources process-test-sources generate-test-resources process-test-resources test-compile ' +
  'process-test-classes test prepare-package package pre-integration-test integration-test post-integration-test verify install deploy'
).split(' ')
const RUNS_NO_GOAL = /^-(?:[vh]|-?version|-?help)$/
const GOAL = /(?:^|:)spotbugs(?:-maven-plugin)?(?::[^:]+)?:(spotbugs|check|verify)(?:@(.+))?$/

/** How each module under `folder` is analysed by `mvn` with these arguments. `isHinted`: a parent elsewhere may do it. */
export function mavenRuns(
  files: Files,
  args: readonly string[],
  folder: string | undefined,
  isHinted: boolean,
): AnalysisRun[] {
  if (args.some((arg) => RUNS_NO_GOAL.test(arg))) return []
  const pomFiles = findBuildFiles(files, (name) => name === 'pom.xml')
  const reactor = new Reactor(files, pomFiles, args.map((arg) => `"${arg}"`).join(' '))
  const named = args.find((_arg, at) => /^(?:-f|--file)$/.test(args[at - 1] ?? ''))
  const start =
    folder === undefined || named === undefined ? folder : resolveIn(folder, named.replace(/[^/]*\.xml$/, ''))
  const top = reactor.poms.find((pom) => pom.folder === start)
  const isAlone = args.includes('-N') || args.includes('--non-recursive')
  const poms = top
    ? reactor.poms.filter((pom) => (isAlone ? pom === top : reactor.isPartOf(pom, top)))
    : reactor.poms
  const given = args.filter(
    (arg, at) =>
      !arg.startsWith('-') &&
      !/^-(?:[PDTfstl]|pl|rf|gs|-(?:file|projects|settings|threads|define|activate-profiles))$/.test(
        args[at - 1] ?? '',
      ),
  )
  const byDefault =
    (top &&
      reactor
        .lineageOf(top)
        ?.map(({ outsideProfiles: layer }) => textAt(layer.element, 'build', 'defaultGoal'))
        .findLast(Boolean)) ??
    ''
  const tasks = given.some((task) => !task.includes('$')) ? given : byDefault.split(/\s+/)

  const selectedProjects = args.find((_arg, at) => /^(?:-pl|--projects)$/.test(args[at - 1] ?? '')) ?? ''

  const findRuns = (pom: Pom): RunSettings[] => {
    const lineage = reactor.lineageOf(pom)
    if (!lineage || textAt(pom.outsideProfiles.element, 'packaging') === 'pom') return []
    const { inCi, asked } = modelsOf(reactor, lineage)
    const sure = runsOf(inCi, tasks)
    if (sure.length > 0 || isSkipped(inCi)) return sure
    // Such as one for a certain JDK or machine.
    const isAutomatic = (id: string): boolean =>
      lineage.some(({ profiles }) =>
        profiles.some(
          ({ profile, element }) =>
            (profile === id && ['jdk', 'os'].some((name) => childAt(element, 'activation', name))) ||
            (profile === id && textAt(element, 'activation', 'property', 'name')?.startsWith('env.')),
        ),
      )
    const possible = asked
      .filter(({ profile }) => isAutomatic(profile))
      .flatMap(({ model }) => runsOf(model, tasks))
    // POMs that bind it themselves, if only in a profile, need no parent to explain the hint.
    const isBoundHere = [inCi, ...asked.map(({ model }) => model)].some(
      ({ executions }) => executions.length > 0,
    )
    const mayInherit =
      isHinted && parentElement(lineage[0] as Pom) && !isBoundHere && reaches(tasks, 'verify')
    return [...possible, ...(mayInherit ? [runOf(inCi, true)] : [])].map((run) => ({ ...run, isSure: false }))
  }
  return poms.flatMap((pom) => {
    const subject = `maven\n${pom.folder}\n${selectedProjects && `${selectedProjects}\n`}`
    return findRuns(pom).map((run) => ({ ...run, subject }))
  })
}

function reaches(tasks: readonly string[], phase: string): boolean {
  return PHASES.includes(phase) && tasks.some((task) => PHASES.indexOf(task) >= PHASES.indexOf(phase))
}

function isSkipped(model: Model): boolean {
  return model.setting('skip')?.value === 'true'
}

function runsOf(model: Model, tasks: readonly string[]): RunSettings[] {
  const named = tasks.flatMap((task) => {
    const [, goal, id = 'default-cli'] = GOAL.exec(task) ?? []
    return goal === undefined ? [] : [{ goal, id }]
  })
  const executions = groupBy(
    model.isDeclared ? model.executions : [],
    (element) => textAt(element, 'id') ?? 'default',
  )
  const bound = [...executions].flatMap(([id, parts]) => {
    const phase = parts
      .map((element) => textAt(element, 'phase'))
      .findLast((phaseName) => phaseName !== undefined)
    return parts
      .flatMap(goalsOf)
      .filter((goal) => /^(?:spotbugs|check|verify)$/.test(goal))
      .filter((goal) => reaches(tasks, model.expand(phase ?? (goal === 'spotbugs' ? '' : 'verify'))))
      .map((goal) => ({ goal, id }))
  })
  return [...named, ...bound]
    .map(({ goal, id }) => ({ goal, settings: model.forExecution(id) }))
    .filter(({ settings }) => !isSkipped(settings))
    .map(({ goal, settings }) => runOf(settings, goal !== 'spotbugs'))
}

function runOf(model: Model, checks: boolean): RunSettings {
  return {
    isSure: !model.setting('skip')?.value.includes('$'),
    failsOnBugs: checks && model.setting('failOnError')?.value !== 'false',
    threshold: confidenceOfThreshold(model.setting('failThreshold')?.value ?? '') ?? 'low',
    allowed: Number(model.setting('maxAllowedViolations')?.value) || 0,
  }
}
