import { parseDocument } from 'yaml'
import { resolveIn } from '../../build-files/locations.js'
import type { Files } from '../../workspace/files.js'
import { isUnder, joinPath } from '../../workspace/paths.js'
import { type Command, type ReadText, Shell } from './shell.js'

type Values = Record<string, unknown>

export interface Step {
  uses?: string
  run?: string
  if?: string | boolean
  with?: Values
  env?: Values
  'working-directory'?: string
  'continue-on-error'?: unknown
}

export type Permissions = string | Record<string, string> | undefined

interface Settings {
  env?: Values
  permissions?: Permissions
  defaults?: { run?: { 'working-directory'?: string } }
}

export interface WorkflowJob extends Settings {
  steps?: Step[]
  strategy?: { matrix?: Values | string }
}

export interface Workflow extends Settings {
  on?: string | string[] | Record<string, Values | null>
  jobs?: Record<string, WorkflowJob | null>
}

const MAX_LEGS = 64
const MAX_NESTING = 5

/** Whether it has as much of a workflow's shape as is read here. */
export function isWorkflow(value: unknown): value is Workflow {
  const isObject = (own: unknown): own is Values => typeof own === 'object' && own !== null
  const isStep = (step: unknown): boolean => isObject(step) && typeof (step.uses ?? '') === 'string'
  const isJob = (job: unknown): boolean =>
    isObject(job) && (job.steps === undefined || (Array.isArray(job.steps) && job.steps.every(isStep)))
  return (
    isObject(value) && Boolean(value.on) && isObject(value.jobs) && Object.values(value.jobs).every(isJob)
  )
}

export function eventsOf({ on = [] }: Workflow): string[] {
  return typeof on === 'string' || Array.isArray(on) ? [on].flat() : Object.keys(on)
}

/** The values of each leg of a job's matrix, near enough to fill in its commands. */
export function legsOf({ strategy }: WorkflowJob): Values[] {
  const { include, ...axes } = typeof strategy?.matrix === 'object' ? strategy.matrix : {}
  const legs = Object.entries(axes)
    .filter(([name, values]) => name !== 'exclude' && Array.isArray(values))
    .reduce<Values[]>(
      (all, [name, values]) =>
        all
          .flatMap((leg) => (values as unknown[]).map((value) => ({ ...leg, [name]: value })))
          .slice(0, MAX_LEGS),
      [{}],
    )
  const added = Array.isArray(include) ? (include as Values[]).map((leg) => ({ ...legs[0], ...leg })) : []
  return Object.keys(legs[0] ?? {}).length === 0 && added.length > 0 ? added : [...legs, ...added]
}

/** Reads what the steps of a job run, with the repository where the job checks it out. */
export class JobCommands {
  private readonly top: string
  private readonly otherCheckouts: string[]

  constructor(
    private readonly workflow: Workflow,
    private readonly job: WorkflowJob,
    private readonly files: Files,
  ) {
    const checkouts = (job.steps ?? []).filter(({ uses }) => uses?.startsWith('actions/checkout@'))
    const isOwn = (step: Step): boolean => textOfValue(step.with?.repository ?? '${{').includes('${{')
    const folderOf = (step: Step | undefined): string =>
      folderFrom(filled(textOfValue(step?.with?.path), { env: { ...workflow.env, ...job.env } })) ?? ''
    this.top = folderOf(checkouts.find(isOwn))
    this.otherCheckouts = checkouts
      .filter((step) => !isOwn(step))
      .map(folderOf)
      .filter((folder) => folder !== this.top)
  }

  /** With folders from the repository's top. Those in the checkout of another repository are left out. */
  of(step: Step, matrix: Values): Command[] {
    const { workflow, job } = this
    const usual = job.defaults?.run?.['working-directory'] ?? workflow.defaults?.run?.['working-directory']
    return this.inStep(
      { 'working-directory': usual, ...step },
      { matrix, env: { ...workflow.env, ...job.env } },
      0,
    )
      .filter(
        ({ folder = '\0' }) =>
          !this.otherCheckouts.some((other) => other !== '' && isUnder(`${folder}/`, other)),
      )
      .map(({ words, folder }) => ({
        words,
        folder: folder === undefined ? undefined : this.inRepository(folder),
      }))
  }

  private inRepository(path: string): string | undefined {
    return isUnder(`${path}/`, this.top) ? path.slice(this.top.length).replace(/^\//, '') : undefined
  }

  private readonly read: ReadText = (path) => this.files.read(this.inRepository(path) ?? '\0')?.toString()

  private inStep(step: Step, outer: Record<string, Values | undefined>, depth: number): Command[] {
    const env = { ...outer.env, ...step.env }
    const fill = (value: unknown): string => filled(textOfValue(value), { ...outer, env })
    const given = Object.fromEntries(
      Object.entries(step.with ?? {}).map(([name, value]) => [name, fill(value)]),
    )
    if (step.uses?.startsWith('./')) {
      const folder = resolveIn('', step.uses) ?? ''
      const text = ['action.yml', 'action.yaml']
        .map((name) => this.read(joinPath(folder, name)))
        .find(Boolean)
      const action = parseDocument(text ?? '').toJS() as {
        inputs?: Record<string, Values | null>
        runs?: WorkflowJob
      } | null
      const defaults = Object.entries(action?.inputs ?? {}).map(
        ([name, input]) => [name, input?.default ?? ''] as const,
      )
      const inputs = { ...Object.fromEntries(defaults), ...given }
      return (depth < MAX_NESTING ? (action?.runs?.steps ?? []) : []).flatMap((own) =>
        this.inStep(own, { ...outer, env, inputs }, depth + 1),
      )
    }
    // Actions that run a command that they are given.
    const script =
      step.run !== undefined
        ? fill(step.run)
        : /gradle/.test(step.uses ?? '') && given.arguments
          ? `gradle ${given.arguments.replaceAll('\n', ' ')}`
          : (given.run ?? given.command ?? (step.uses?.includes('github-script') ? '' : (given.script ?? '')))
    const folder =
      step.run === undefined
        ? (given['build-root-directory'] ?? given['working-directory'])
        : fill(step['working-directory'])
    const variables = new Map(Object.entries(env).map(([name, value]) => [name, fill(value)]))
    const shell = new Shell(this.read, variables, folderFrom(folder ?? ''), this.top)
    shell.follow(script)
    return shell.commands
  }
}

function textOfValue(value: unknown): string {
  return typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean'
    ? String(value)
    : ''
}

function folderFrom(written: string): string | undefined {
  const path = written.replace(/^\$GITHUB_WORKSPACE/, '.')
  return path.includes('$') ? undefined : resolveIn('', path)
}

/** Fills in each expression that only names a value. One of the matrix that a leg lacks is empty. */
function filled(text: string, contexts: Record<string, Values | undefined>): string {
  return text.replace(/\$\{\{\s*([\w.-]+)\s*\}\}/g, (whole, path: string) => {
    if (path === 'github.workspace') return '$GITHUB_WORKSPACE'
    const value = path.split('.').reduce<unknown>((own, key) => (own as Values | undefined)?.[key], contexts)
    const isKnown =
      value !== undefined || (path.startsWith('matrix.') && Object.keys(contexts.matrix ?? {}).length > 0)
    return isKnown ? textOfValue(value) : whole
  })
}
