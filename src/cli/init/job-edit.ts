import { unique } from '../../util/collections.js'
import { type Candidate, listRuns } from './candidates.js'
import { chooseGateInputs } from './gate-inputs.js'
import { isDynamicMatrix, listMatrixEntries, listVaryingKeys, referToKey, selectEntry } from './matrix.js'
import {
  CAPTURE_ACTION,
  GATE_ACTION,
  isMapping,
  type JobInFile,
  listEvents,
  type Step,
  usesAction,
} from './workflow.js'

/** The condition of a step without an `if`. */
const ALWAYS = ''

const MATRIX_ADVICE =
  'The jobs of this matrix analyse different code, so each gets a check that sees only a part. For one check, use save-to: see "A matrix of modules" in docs/recipes.md.'

/** What to add to one job. `capture` goes before the step `first`, and `gate` after the step `last`. */
export interface JobEdit {
  path: string
  id: string
  first: number
  last: number
  capture: Step
  /** Undefined when the job has its gate already. */
  gate?: Step
  /** The job's permissions, where they have to change. */
  permissions?: Record<string, string>
  advice: string[]
}

/** The gate must also run after a build that failed on bugs, to annotate them. */
export function createGateStep(inputs: Record<string, string>, conditions: readonly string[] = []): Step {
  const step: Step = { uses: GATE_ACTION, if: `\${{ ${['!cancelled()', ...conditions].join(' && ')} }}` }
  return Object.keys(inputs).length > 0 ? { ...step, with: inputs } : step
}

/** `chosen` are the entries of the job's matrix that get a gate. */
export function planJobEdit(
  source: JobInFile,
  chosen: readonly Candidate[],
  label: string | undefined,
): JobEdit {
  const { path, id, steps, workflow } = source
  const buildSteps = chosen.flatMap((candidate) => candidate.buildSteps)
  const indexes = buildSteps.map(({ index }) => index)
  const lastBuild = Math.max(...indexes)
  // A failing gate would skip the steps after it, such as uploads. So it comes last, unless a step checks out other code.
  const nextCheckout = steps.findIndex(
    (step, index) => index > lastBuild && usesAction(step, 'actions/checkout'),
  )
  const place = {
    path,
    id,
    first: Math.min(...indexes),
    last: (nextCheckout < 0 ? steps.length : nextCheckout) - 1,
  }
  if (steps.slice(lastBuild).some((step) => usesAction(step, GATE_ACTION))) {
    return { ...place, capture: { uses: CAPTURE_ACTION }, advice: [] }
  }

  const stepCondition = joinAlternatives(buildSteps.map(({ conditions }) => conditions.join(' && ')))
  const { selection, nameParts } = selectMatrixJobs(source, chosen, stepCondition)
  const labels = [label ?? [], nameParts, listCallInputs(source)].flat()
  const runs = chosen.flatMap(listRuns)
  const inputs: Record<string, string> = {
    ...(labels.length > 0 && { name: `SpotBugs (${labels.join(', ')})` }),
    // Where nothing is known of the build, the gate keeps its strict defaults.
    ...(runs.length > 0 && chooseGateInputs(runs)),
  }

  const { permissions, advice } = planPermissions(source)
  const needsPushes = 'baseline-from' in inputs && !listEvents(workflow).includes('push')
  const pushAdvice =
    'Bugs do not fail this build, so only new bugs will block. For that, run the workflow on pushes to your main branch too.'
  return {
    ...place,
    capture: { uses: CAPTURE_ACTION, ...(selection !== ALWAYS && { if: selection }) },
    gate: createGateStep(inputs, [selection, stepCondition].filter(Boolean)),
    permissions,
    advice: [advice ?? [], needsPushes ? pushAdvice : [], nameParts.length > 0 ? MATRIX_ADVICE : []].flat(),
  }
}

/** The condition that picks the chosen jobs of a matrix, and the expressions that give each its own check name. */
function selectMatrixJobs(
  { job, steps }: JobInFile,
  chosen: readonly Candidate[],
  stepCondition: string,
): { selection: string; nameParts: string[] } {
  const toNameParts = (references: readonly string[]): string[] =>
    references.map((reference) => `\${{ ${reference} }}`)
  // A step condition that was not understood may skip the build in the very job that would be picked.
  const stepSelects = /\b(?:matrix|runner|strategy)\./.test(stepCondition)

  if (isDynamicMatrix(job)) {
    const buildTexts = chosen.flatMap(({ buildSteps }) =>
      buildSteps.map(({ index }) => JSON.stringify(steps[index])),
    )
    const mayDiffer = stepSelects || buildTexts.some((text) => text.includes('matrix.'))
    if (mayDiffer) return { selection: ALWAYS, nameParts: toNameParts(['strategy.job-index']) }
    return { selection: 'strategy.job-index == 0', nameParts: [] }
  }

  const allEntries = listMatrixEntries(job)
  const chosenTexts = new Set(chosen.map(({ entry }) => JSON.stringify(entry)))
  const gatedJobs = allEntries.filter((entry) => stepSelects || chosenTexts.has(JSON.stringify(entry)))
  const selections =
    gatedJobs.length === allEntries.length ? [] : gatedJobs.map((entry) => selectEntry(entry, allEntries))
  return {
    selection: joinAlternatives(selections),
    nameParts: toNameParts(listVaryingKeys(gatedJobs).map(referToKey)),
  }
}

function joinAlternatives(conditions: readonly string[]): string {
  const distinct = unique(conditions)
  if (distinct.includes(ALWAYS)) return ALWAYS
  return distinct.length > 1 ? `(${distinct.join(' || ')})` : distinct.join('')
}

/** Each call of a reusable workflow needs a check name of its own. */
function listCallInputs({ workflow }: JobInFile): string[] {
  const inputs = isMapping(workflow.on) ? workflow.on.workflow_call?.inputs : undefined
  return Object.keys(inputs ?? {}).map((name) => `\${{ inputs.${name} }}`)
}

const NEEDED = { contents: 'read', checks: 'write', 'pull-requests': 'read' }
const NEEDED_AS_YAML = 'permissions: { contents: read, checks: write, pull-requests: read }'
/** What `read-all` stands for. */
const READABLE =
  'actions attestations checks contents deployments discussions issues models packages pages pull-requests repository-projects security-events statuses'

/** `permissions` is the job's whole new block. `advice` is for a block that only the user can add safely. */
function planPermissions({ workflow, job }: JobInFile): {
  permissions?: Record<string, string>
  advice?: string
} {
  const givenPermissions = job.permissions ?? workflow.permissions
  if (givenPermissions === 'write-all') return {}
  const currentPermissions =
    typeof givenPermissions === 'string'
      ? Object.fromEntries(READABLE.split(' ').map((name) => [name, 'read']))
      : (givenPermissions ?? {})
  const missingPermissions = Object.entries(NEEDED).filter(
    ([name, level]) => currentPermissions[name] !== 'write' && currentPermissions[name] !== level,
  )
  if (missingPermissions.length === 0) return {}

  if (listEvents(workflow).includes('workflow_call')) {
    return { advice: `To post a check, this job and each job that calls it need ${NEEDED_AS_YAML}` }
  }
  if (givenPermissions === undefined) {
    return {
      advice: `The job has the repository's default permissions, and a new block would take some away. If the defaults are read-only, add ${NEEDED_AS_YAML}, and whatever the other steps need.`,
    }
  }
  // A block sets every permission that it does not name to none, so the job keeps all that it had.
  return { permissions: { ...currentPermissions, ...Object.fromEntries(missingPermissions) } }
}
