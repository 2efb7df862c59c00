import { type Build, findBuildFiles } from '../../build-files/build.js'
import { discoverExcludeFiles } from '../../build-files/conventional-filters.js'
import { gradleRuns } from '../../build-files/gradle/command.js'
import { mavenRuns } from '../../build-files/maven/command.js'
import type { AnalysisRun } from '../../build-files/module.js'
import { cached, lazy } from '../../util/collections.js'
import { type Files, textOf } from '../../workspace/files.js'
import { baseName, toSlashes } from '../../workspace/paths.js'
import type { Command } from './shell.js'
import { JobCommands, legsOf, type Workflow, type WorkflowJob } from './workflow.js'

/** What a step does that matters to the two steps that are added. */
export interface StepFacts {
  /** For each leg of the matrix. */
  runs: AnalysisRun[][]
  publishes: boolean
  /** Whether it builds inside a container of its own, which the hooks do not reach. */
  isInDocker: boolean
}

const MAVEN = /^(?:mvn[wd]?(?:\.cmd)?|\$[{(]?(?:MVNW?|MAVEN)(?:_(?:CMD|COMMAND|BIN))?[})]?)$/
const GRADLE = /^(?:gradlew?(?:\.bat)?|\$[{(]?GRADLEW?(?:_(?:CMD|COMMAND|BIN))?[})]?)$/
const PUBLISHING_TASK =
  /^(?:deploy|snapshot|candidate|final|.*:deploy.*|.*\brelease(?::.*)?|(?:.*:)?publish(?!.*ToMavenLocal)\w*|.*:publish|(?:.*:)?jib(?::build)?|\w*[uU]pload\w*)$/
const PUBLISHING_COMMAND =
  /^(?:(?:docker|podman|npm|helm) (?:push|publish)|gh release|jreleaser|semantic-release)\b/

/** Finds the steps of a job that run SpotBugs. */
export class SpotBugsSteps {
  private readonly runsByCommand = new Map<string, AnalysisRun[]>()
  private readonly isHinted = lazy(
    () =>
      discoverExcludeFiles(this.files).found.length > 0 ||
      findBuildFiles(this.files, (name) => name === 'pom.xml').some((file) =>
        /<spotbugs\.\w+>|spotbugs-maven/.test(textOf(this.files, file)),
      ),
  )

  constructor(
    private readonly files: Files,
    private readonly build: Build,
  ) {}

  in(workflow: Workflow, job: WorkflowJob): StepFacts[] {
    const commands = new JobCommands(workflow, job, this.files)
    const legs = legsOf(job)
    return (job.steps ?? []).map((step) => {
      const byLeg = legs.map((leg) => commands.of(step, leg))
      const analysing = byLeg.flat().filter((command) => this.runsOf(command).length > 0)
      return {
        runs: byLeg.map((own) => own.flatMap((command) => this.runsOf(command))),
        publishes:
          byLeg.flat().some(publishes) ||
          /publish|deploy|release|build-push/i.test(
            step.uses?.replace(/.*(?:test|junit|report|result).*/i, '') ?? '',
          ),
        isInDocker:
          analysing.length > 0 && analysing.every(({ words }) => /^(?:docker|podman)/.test(words[0] ?? '')),
      }
    })
  }

  private runsOf(command: Command): AnalysisRun[] {
    const { tool, args } = buildCall(command)
    if (tool === undefined) return []
    return cached(this.runsByCommand, JSON.stringify(command), () =>
      tool === 'maven'
        ? mavenRuns(this.files, args, command.folder, this.isHinted())
        : gradleRuns(this.files, this.build, args, this.isHinted()),
    )
  }
}

function buildCall({ words }: Command): { tool: 'maven' | 'gradle' | undefined; args: string[] } {
  const names = words.map((word) => baseName(toSlashes(word)))
  const at = names.findIndex((name) => MAVEN.test(name) || GRADLE.test(name))
  return {
    tool: at < 0 ? undefined : MAVEN.test(names[at] ?? '') ? 'maven' : 'gradle',
    args: words.slice(at + 1),
  }
}

function publishes(command: Command): boolean {
  const { tool, args } = buildCall(command)
  return tool
    ? args.some(
        (arg, at) => !arg.startsWith('-') && !/^-[Px]$/.test(args[at - 1] ?? '') && PUBLISHING_TASK.test(arg),
      )
    : PUBLISHING_COMMAND.test(command.words.join(' '))
}

/** The inputs that gate as these runs did. Where bugs failed nothing, only new ones will. */
export function gateInputs(runs: readonly AnalysisRun[]): Record<string, string> {
  const hasSure = runs.some(({ isSure }) => isSure)
  const failing = runs.filter(({ failsOnBugs, isSure }) => failsOnBugs && (isSure || !hasSure))
  const levels = failing.map(({ threshold }) => threshold)
  const level = (['low', 'medium', 'high'] as const).find((own) => levels.includes(own)) ?? 'low'
  const allowed = Math.max(0, ...failing.map((run) => run.allowed))
  return {
    ...(level !== 'low' && { 'fail-confidence': level }),
    ...(allowed > 0 && { 'max-bugs': String(allowed) }),
    ...(failing.length === 0 && { 'baseline-from': 'base-run' }),
  }
}
