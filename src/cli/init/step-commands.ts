import type { Folder } from '../../workspace/folder.js'
import { isUnder, joinPath, type ProjectPath } from '../../workspace/paths.js'
import type { MatrixEntry } from './matrix.js'
import { type BuildCommand, findBuildCommands, type ReadText, resolvePath } from './script-text.js'
import {
  fillExpressions,
  isMapping,
  type JobInFile,
  parseYaml,
  readSteps,
  type Step,
  toText,
  type Values,
} from './workflow.js'

type Contexts = Record<string, Values | undefined>

const MAX_NESTED_ACTIONS = 5

/** Finds the Maven and Gradle commands that the steps of one job run in this repository. */
export class StepCommands {
  private readonly env: Values
  /** Where the job checks this repository out, and where it checks others out. */
  private readonly checkout: string
  private readonly otherCheckouts: string[]

  constructor(
    private readonly source: JobInFile,
    private readonly files: Folder<ProjectPath>,
  ) {
    this.env = { ...source.workflow.env, ...source.job.env }
    const checkouts = source.steps.filter(({ uses }) => uses?.startsWith('actions/checkout@'))
    const isThisRepository = (step: Step): boolean => toText(step.with?.repository ?? '${{').includes('${{')
    const getFolder = (step: Step | undefined): string =>
      resolvePath('', fillExpressions(step?.with?.path, { env: this.env })) ?? ''
    this.checkout = getFolder(checkouts.find(isThisRepository))
    this.otherCheckouts = checkouts
      .filter((step) => !isThisRepository(step))
      .map(getFolder)
      .filter((folder) => folder !== '' && folder !== this.checkout)
  }

  /** The folders of the result start at the repository's root. */
  find(step: Step, matrix: MatrixEntry): BuildCommand[] {
    const { workflow, job } = this.source
    const defaultFolder =
      job.defaults?.run?.['working-directory'] ?? workflow.defaults?.run?.['working-directory']
    const isInOtherCheckout = ({ folder }: BuildCommand): boolean =>
      folder !== undefined && this.otherCheckouts.some((other) => isUnder(`${folder}/`, other))

    return this.findInStep({ 'working-directory': defaultFolder, ...step }, { matrix, env: this.env }, 0)
      .filter((command) => !isInOtherCheckout(command))
      .map((command) => ({ ...command, folder: this.toRepositoryPath(command.folder) }))
  }

  private toRepositoryPath(path: string | undefined): string | undefined {
    if (path === undefined || !isUnder(`${path}/`, this.checkout)) return undefined
    return path.slice(this.checkout.length).replace(/^\//, '')
  }

  private readonly read: ReadText = (path) => {
    const inRepository = this.toRepositoryPath(path)
    return inRepository === undefined ? undefined : this.files.read(inRepository)?.toString()
  }

  private findInStep(step: Step, outerContexts: Contexts, depth: number): BuildCommand[] {
    const env = { ...outerContexts.env, ...step.env }
    const contexts = { ...outerContexts, env }
    const fill = (value: unknown): string => fillExpressions(value, contexts)
    const inputs = Object.fromEntries(
      Object.entries(step.with ?? {}).map(([name, value]) => [name, fill(value)]),
    )
    if (step.uses?.startsWith('./')) return this.findInLocalAction(step.uses, inputs, contexts, depth)

    const isRunStep = step.run !== undefined
    const script = isRunStep ? fill(step.run) : findScriptInInputs(step.uses ?? '', inputs)
    const folder = isRunStep
      ? fill(step['working-directory'])
      : (inputs['build-root-directory'] ?? inputs['working-directory'] ?? '')
    const withVariables = script.replace(/\$\{(\w+)\}|\$(\w+)/g, (whole, braced?: string, bare?: string) => {
      const name = braced ?? bare ?? ''
      return Object.hasOwn(env, name) ? fill(env[name]) : whole
    })
    // Maven adds MAVEN_ARGS to each command line.
    const mavenArgs = fill(env.MAVEN_ARGS).split(/\s+/).filter(Boolean)
    return findBuildCommands(withVariables, resolvePath('', folder), this.read).map((command) =>
      command.tool === 'maven' ? { ...command, args: [...mavenArgs, ...command.args] } : command,
    )
  }

  private findInLocalAction(
    uses: string,
    givenValues: Values,
    contexts: Contexts,
    depth: number,
  ): BuildCommand[] {
    const action = depth < MAX_NESTED_ACTIONS ? this.readAction(resolvePath('', uses) ?? '') : {}
    const inputs: Values = {}
    for (const [name, input] of Object.entries(isMapping(action.inputs) ? action.inputs : {})) {
      inputs[name] = isMapping(input) ? (input.default ?? '') : ''
    }
    const steps = readSteps(isMapping(action.runs) ? action.runs.steps : undefined)
    return steps.flatMap((step) =>
      this.findInStep(step, { ...contexts, inputs: { ...inputs, ...givenValues } }, depth + 1),
    )
  }

  private readAction(folder: string): Values {
    const text = this.read(joinPath(folder, 'action.yml')) ?? this.read(joinPath(folder, 'action.yaml'))
    try {
      const action = parseYaml(text ?? '', folder)
      return isMapping(action) ? action : {}
    } catch {
      // GitHub cannot run such an action either.
      return {}
    }
  }
}

/** Some actions run a command that they are given, such as those that retry one or start an emulator first. */
function findScriptInInputs(action: string, inputs: Record<string, string | undefined>): string {
  if (action.includes('gradle') && inputs.arguments) return `gradle ${inputs.arguments.replaceAll('\n', ' ')}`
  if (action.includes('github-script')) return ''
  return inputs.run ?? inputs.command ?? inputs.script ?? ''
}
