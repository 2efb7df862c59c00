import { append } from '../../util/collections.js'
import { stemOf } from '../../workspace/paths.js'
import { gateInputs, type SpotBugsSteps, type StepFacts } from './spotbugs-steps.js'
import { eventsOf, legsOf, type Step, type Workflow, type WorkflowJob } from './workflow.js'

export const SETUP_ACTION = 'org/findbugs-filter/setup@v1'
export const GATE_ACTION = 'org/findbugs-filter@v1'

/** What to add to one job. The setup step goes before the step `first`, and the gate after the step `last`. */
export interface JobPlan {
  id: string
  first: number
  last: number
  setup: Step
  /** Undefined when the job has its gate already. */
  gate: Step | undefined
  /** The job's permissions, where they have to change. */
  permissions: Record<string, string> | undefined
}

export interface WorkflowFile {
  path: string
  workflow: Workflow
}

export interface Plan {
  jobs: Map<string, JobPlan[]>
  /** For the user to know or do. */
  advice: string[]
  /** Whether some job has both steps already. */
  isSetUp: boolean
}

const NEEDED = { contents: 'read', checks: 'write', 'pull-requests': 'read' }
const READABLE =
  'actions attestations checks contents deployments discussions issues models packages pages pull-requests repository-projects security-events statuses'
const isOurs =
  (action: string) =>
  (step: Step): boolean =>
    step.uses?.split('@')[0] === action.split('@')[0]

/** Decides where the two steps go in the workflows that judge changes. */
export function planSteps(workflows: readonly WorkflowFile[], finder: SpotBugsSteps): Plan {
  const plan: Plan = { jobs: new Map(), advice: [], isSetUp: false }
  const all = workflows
    .filter(({ workflow }) => judgesChanges(workflow))
    .flatMap(({ path, workflow }) =>
      Object.entries(workflow.jobs ?? {}).map(([id, job]) => ({ path, workflow, id, job: job ?? {} })),
    )
    .map((own) => ({ ...own, facts: finder.in(own.workflow, own.job) }))
    .filter(({ facts, job }) => facts.some(analyses) || job.steps?.some(isOurs(SETUP_ACTION)))

  for (const { path, workflow, id, job, facts } of all) {
    const steps = job.steps ?? []
    const advise = (text: string): void => void plan.advice.push(`${path}, job ${id}: ${text}`)
    if (steps.some(isOurs(SETUP_ACTION))) {
      plan.isSetUp = true
      continue
    }
    const first = facts.findIndex(analyses)
    const obstacle = obstacleAt(first, `${path}\n${id}`, steps, facts)
    if (obstacle) {
      advise(obstacle)
      continue
    }
    // Nothing may be published between a failure that is held back and the gate.
    const end = facts.findIndex(({ publishes }, at) => publishes && at > first)
    const last = facts.findLastIndex((own, at) => analyses(own) && (end < 0 || at < end))
    const building = facts.flatMap((own, at) =>
      at <= last && analyses(own) ? [{ ...own, step: steps[at] as Step }] : [],
    )
    const [condition, otherCondition] = new Set(building.map(({ step }) => step.if))
    const shared =
      building.every(({ step }) => step.if === condition) && condition !== undefined ? { if: condition } : {}
    const isAlwaysRun = legsOf(job).every((_leg, leg) =>
      building.some(
        ({ step, runs }) =>
          (step.if === undefined || otherCondition === undefined) && runs[leg]?.some(({ isSure }) => isSure),
      ),
    )
    const runs = building.flatMap(({ step, runs: own }) =>
      own.flat().map((run) => (step['continue-on-error'] === true ? { ...run, failsOnBugs: false } : run)),
    )
    const isOnly = all.length === 1
    const place = all.some((other) => other.id === id && other.path !== path) ? `${stemOf(path)} / ${id}` : id
    const parts = [...(isOnly ? [] : [place]), ...legParts(workflow, job)]
    const inputs = {
      ...(parts.length > 0 && { name: `SpotBugs (${parts.join(', ')})` }),
      ...gateInputs(runs),
      ...(!isAlwaysRun && { 'if-no-reports': 'warn' }),
    }
    const hasGate = steps.slice(last).some(isOurs(GATE_ACTION))
    const gate = hasGate
      ? undefined
      : { uses: GATE_ACTION, ...shared, ...(Object.keys(inputs).length > 0 && { with: inputs }) }
    const permissions = hasGate ? undefined : permissionsFor(workflow, job, advise)
    if (gate && 'baseline-from' in inputs && !eventsOf(workflow).includes('push')) {
      advise(
        'Bugs did not fail this build, so only new ones will. For that, run the workflow on pushes to your main branch too.',
      )
    }
    append(plan.jobs, path, { id, first, last, setup: { uses: SETUP_ACTION, ...shared }, gate, permissions })
  }
  return plan
}

function analyses({ runs }: StepFacts): boolean {
  return runs.some(({ length }) => length > 0)
}

function judgesChanges(workflow: Workflow): boolean {
  const { on } = workflow
  const push = typeof on === 'object' && !Array.isArray(on) ? on.push : undefined
  const isForTags = push?.tags !== undefined && push.branches === undefined
  return eventsOf(workflow).some(
    (event) =>
      /^(?:pull_request(?:_target)?|merge_group|workflow_call)$/.test(event) ||
      (event === 'push' && !isForTags),
  )
}

function obstacleAt(
  first: number,
  names: string,
  steps: readonly Step[],
  facts: readonly StepFacts[],
): string | undefined {
  const isForCodeQl = /codeql|^analy[sz]e$/im.test(names)
  if (isForCodeQl && steps.some(({ uses }) => uses?.startsWith('github/codeql-action/init'))) {
    return 'It builds for CodeQL, and was left as it is.'
  }
  if (facts[first]?.publishes) {
    return 'The step that runs SpotBugs also publishes, so it was left to fail as it does. To gate it, split the step.'
  }
  return facts[first]?.isInDocker
    ? `SpotBugs runs in a container, which the hooks do not reach. Have the build write XML, and add after it: - uses: ${GATE_ACTION}`
    : undefined
}

/** What tells the check of one leg, or of one call of the workflow, from another's. */
function legParts({ on }: Workflow, job: WorkflowJob): string[] {
  const matrix = job.strategy?.matrix
  const legs = legsOf(job)
  const varying = [...new Set(legs.flatMap(Object.keys))].filter(
    (key) => new Set(legs.map((leg) => JSON.stringify(leg[key]))).size > 1,
  )
  const isPlain =
    !JSON.stringify(matrix ?? '').includes('${{') &&
    varying.every((key) => /^[\w-]+$/.test(key) && legs.every((leg) => typeof leg[key] !== 'object'))
  const called =
    typeof on === 'object' && !Array.isArray(on) ? Object.keys(on.workflow_call?.inputs ?? {}) : []
  const names = [
    ...(isPlain ? varying.map((key) => `matrix.${key}`) : ['strategy.job-index']),
    ...called.map((name) => `inputs.${name}`),
  ]
  return names.map((name) => `\${{ ${name} }}`)
}

/** A block sets every permission that it does not name to none, so the job gets all that it had and ours. */
function permissionsFor(
  workflow: Workflow,
  job: WorkflowJob,
  advise: (text: string) => void,
): JobPlan['permissions'] {
  const given = job.permissions ?? workflow.permissions
  if (given === 'write-all') return undefined
  const had: Record<string, string | undefined> =
    typeof given === 'string'
      ? Object.fromEntries(READABLE.split(' ').map((name) => [name, 'read']))
      : (given ?? {})
  const lacking = Object.entries(NEEDED).filter(
    ([name, level]) => had[name] !== 'write' && had[name] !== level,
  )
  if (lacking.length === 0) return undefined
  const block = `permissions: { ${Object.entries(NEEDED)
    .map((entry) => entry.join(': '))
    .join(', ')} }`
  if (eventsOf(workflow).includes('workflow_call')) {
    advise(`For a check run, give this job and each that calls it: ${block}`)
  } else if (given === undefined) {
    advise(
      `It has the repository's default permissions, and a new block would take some away. If those are read-only, add this with what its other steps need: ${block}`,
    )
  } else return { ...(had as Record<string, string>), ...Object.fromEntries(lacking) }
  return undefined
}
