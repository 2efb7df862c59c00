import { parseDocument } from 'yaml'
import { InputError, getErrorMessage } from '../../util/errors.js'

export type Values = Record<string, unknown>

export interface Step {
  uses?: string
  run?: string
  if?: string | boolean
  with?: Values
  env?: Values
  'working-directory'?: string
  'continue-on-error'?: unknown
}

interface Settings {
  env?: Values
  permissions?: string | Record<string, string>
  defaults?: { run?: { 'working-directory'?: string } }
}

export interface WorkflowJob extends Settings {
  name?: unknown
  if?: unknown
  'runs-on'?: unknown
  'continue-on-error'?: unknown
  steps?: (Step | null)[] | null
  strategy?: { matrix?: Values | string | null } | null
}

export interface Workflow extends Settings {
  on?: string | string[] | Record<string, Values | null>
  jobs?: Record<string, WorkflowJob | null>
}

/** One job, with the workflow file that it stands in. */
export interface JobInFile {
  path: string
  workflow: Workflow
  id: string
  job: WorkflowJob
  steps: Step[]
}

export const CAPTURE_ACTION = 'org/findbugs-filter/capture@v1'
export const SETUP_ACTION = 'org/findbugs-filter/setup@v1'
export const GATE_ACTION = 'org/findbugs-filter@v1'

/** The library's default of 100 is too low for real workflows. A limit still stops aliases that multiply. */
const MAX_ALIASES = 100_000

export function parseYaml(text: string, file: string): unknown {
  const document = parseDocument(text)
  const [syntaxError] = document.errors
  try {
    if (syntaxError) throw syntaxError
    return document.toJS({ maxAliasCount: MAX_ALIASES }) as unknown
  } catch (error) {
    const [cause = ''] = getErrorMessage(error).split(' at line')
    throw new InputError(
      `The workflow was not read: ${cause}.`,
      'Fix it, and run init again.',
      file,
      syntaxError?.linePos?.[0].line,
    )
  }
}

export function isMapping(value: unknown): value is Values {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

/** Empty for a file that is no workflow. A step that is empty or malformed counts as one that does nothing. */
export function listJobs(path: string, document: unknown): JobInFile[] {
  if (!isMapping(document) || !document.on || !isMapping(document.jobs)) return []
  return Object.entries(document.jobs).flatMap(([id, job]) => {
    if (!isMapping(job)) return []
    return { path, workflow: document, id, job, steps: readSteps(job.steps) }
  })
}

export function readSteps(steps: unknown): Step[] {
  if (!Array.isArray(steps)) return []
  return steps.map((step) => (isMapping(step) && typeof (step.uses ?? '') === 'string' ? step : {}))
}

export function listEvents({ on = [] }: Workflow): string[] {
  return isMapping(on) ? Object.keys(on) : [on].flat()
}

/** Whether the step uses that action, in any version. */
export function usesAction(step: Step, action: string): boolean {
  return step.uses?.split('@')[0] === action.split('@')[0]
}

export function toText(value: unknown): string {
  const isScalar = typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean'
  return isScalar ? String(value) : ''
}

/** Fills in each expression that only names a value, such as `${{ matrix.java }}`. Other expressions stay. */
export function fillExpressions(value: unknown, contexts: Record<string, Values | undefined>): string {
  return toText(value).replace(/\$\{\{\s*(\w+)\.([\w.-]+)\s*\}\}/g, (whole, context: string, key: string) => {
    if (context === 'github' && key === 'workspace') return '$GITHUB_WORKSPACE'
    const values = contexts[context]
    // A key that only other entries of the matrix have is empty in this one.
    const isKnown =
      values?.[key] !== undefined || (context === 'matrix' && Object.keys(values ?? {}).length > 0)
    return isKnown ? toText(values?.[key]) : whole
  })
}
