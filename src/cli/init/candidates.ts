import { type Build, findBuildFiles } from '../../build-files/build.js'
import { discoverExcludeFiles } from '../../build-files/conventional-filters.js'
import { listGradleRuns } from '../../build-files/gradle/command.js'
import { listMavenRuns } from '../../build-files/maven/command.js'
import type { AnalysisRun } from '../../build-files/module.js'
import { getOrCreate, lazy } from '../../util/collections.js'
import type { Folder } from '../../workspace/folder.js'
import type { ProjectPath } from '../../workspace/paths.js'
import { evaluateTerm, listMatrixEntries, type MatrixEntry } from './matrix.js'
import type { BuildCommand } from './script-text.js'
import { StepCommands } from './step-commands.js'
import { fillExpressions, type JobInFile, type Step, toText } from './workflow.js'

/** A step that calls Maven or Gradle, in one entry of its job's matrix. */
export interface BuildStep {
  index: number
  /** Empty if the step does not seem to run SpotBugs. */
  runs: AnalysisRun[]
  isInDocker: boolean
  /** The terms of the step's `if` that the matrix entry does not settle. All of them must hold. */
  conditions: string[]
}

/** One entry of a job's matrix, or a job without one, as a place for the gate. */
export interface Candidate {
  source: JobInFile
  entry: MatrixEntry
  buildSteps: BuildStep[]
}

/** The gate has a status function of its own. */
const STATUS_FUNCTION = /(?:success|always|!\s*cancelled)\(\)/g
const OPERATING_SYSTEMS = { ubuntu: 'Linux', windows: 'Windows', macos: 'macOS' }

/** Works out where the jobs of a repository run SpotBugs. */
export class CandidateFinder {
  private readonly runsByCommand = new Map<string, AnalysisRun[]>()
  /** Whether anything suggests that a parent POM or a plugin from outside the checkout runs SpotBugs. */
  private readonly isHinted = lazy(
    () =>
      discoverExcludeFiles(this.files).conventional.length > 0 ||
      findBuildFiles(this.files, (name) => name === 'pom.xml').some((file) =>
        /<spotbugs\.\w+>|spotbugs-maven/.test(this.files.readText(file)),
      ),
  )

  constructor(
    private readonly files: Folder<ProjectPath>,
    private readonly build: Build,
  ) {}

  /** One candidate for each entry of the job's matrix. */
  findIn(source: JobInFile): Candidate[] {
    const stepCommands = new StepCommands(source, this.files)
    return listMatrixEntries(source.job).map((entry) => {
      const buildSteps = source.steps.flatMap((step, index): BuildStep[] => {
        const conditions = findOpenConditions(step, source, entry)
        const commands = conditions ? stepCommands.find(step, entry) : []
        if (!conditions || commands.length === 0) return []

        const cannotFail = fillExpressions(step['continue-on-error'], { matrix: entry }) === 'true'
        const analysingCommands = commands.filter((command) => this.findRuns(command).length > 0)
        const runs = analysingCommands
          .flatMap((command) => this.findRuns(command))
          .map((run) => ({ ...run, failsOnBugs: run.failsOnBugs && !cannotFail }))
        const isInDocker =
          analysingCommands.length > 0 && analysingCommands.every((command) => command.isInDocker)
        return [{ index, runs, isInDocker, conditions }]
      })
      return { source, entry, buildSteps }
    })
  }

  private findRuns(command: BuildCommand): AnalysisRun[] {
    return getOrCreate(this.runsByCommand, JSON.stringify(command), () => {
      const { tool, args, folder, isReached } = command
      const runs =
        tool === 'maven'
          ? listMavenRuns(this.files, args, folder, this.isHinted())
          : listGradleRuns(this.files, this.build, args, folder, this.isHinted())
      return runs.map((run) => ({ ...run, isSure: run.isSure && isReached }))
    })
  }
}

/** Undefined if the step is skipped in this matrix entry. */
function findOpenConditions(step: Step, { job }: JobInFile, entry: MatrixEntry): string[] | undefined {
  const condition = toText(step.if)
    .replace(/^\s*\$\{\{([^]*)\}\}\s*$/, '$1')
    .replace(STATUS_FUNCTION, 'true')
    .replace(/\s+/g, ' ')
    .trim()
  const isPlainConjunction = !/\|\||\([^()]*&&/.test(condition)
  const terms = isPlainConjunction ? condition.split('&&').map((term) => term.trim()) : [`(${condition})`]

  const runner = fillExpressions(job['runs-on'], { matrix: entry })
  const system = Object.entries(OPERATING_SYSTEMS).find(([label]) => runner.startsWith(label))?.[1]
  const openTerms: string[] = []
  for (const term of terms.filter((written) => written !== '' && written !== 'true')) {
    const isAboutSystem = system !== undefined && term.startsWith('runner.os')
    const isTrue = isAboutSystem
      ? evaluateTerm(term.replace('runner.', 'matrix.'), { os: system })
      : evaluateTerm(term, entry)
    if (isTrue === false || term === 'false') return undefined
    if (isTrue === undefined) openTerms.push(term)
  }
  return openTerms
}

export function listRuns({ buildSteps }: Candidate): AnalysisRun[] {
  return buildSteps.flatMap(({ runs }) => runs)
}
