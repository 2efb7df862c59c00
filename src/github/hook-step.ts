import { exportVariable, getState, saveState } from '@actions/core'
import { findUncheckedFailures } from '../analysis/read/deferred-failures.js'
import { readBuildResults } from '../hooks/build-results.js'
import { type HookMode, Job } from '../hooks/job.js'
import { HOME_VARIABLES } from '../hooks/loaders.js'
import { explainFailure } from '../util/errors.js'
import { StepLog } from './step-log.js'

const ADD_THE_GATE =
  'Add the step "uses: org/findbugs-filter@v1" straight after the build. If that step is there, it was skipped or failed, or its path input leaves the report out.'
const LEAVES_VERDICT = 'leave its verdict to the step org/findbugs-filter@v1, which must follow the build.'
const ANNOUNCEMENTS: Record<HookMode, string> = {
  capture: 'Every SpotBugs run in this job will be recorded for the step org/findbugs-filter@v1.',
  'lift-filters': `SpotBugs will write XML, run without its filters and ${LEAVES_VERDICT}`,
  'keep-filters': `SpotBugs will write XML and ${LEAVES_VERDICT}`,
}

/** What the step hands to its `post` run. */
interface SavedState {
  folder: string
  /** Saved because a later step may point these variables elsewhere. */
  home: NodeJS.ProcessEnv
  /** False for a second capture or setup step, which reuses the first step's folder. */
  ownsFolder: boolean
}

/** The capture and setup actions. The runner calls each twice: as a step, and as `post` at the end of the job. */
export async function runHookStep(
  readMode: () => HookMode,
  prepare?: (job: Job, log: StepLog) => Promise<void>,
): Promise<void> {
  const log = new StepLog()
  try {
    if (!getState('started')) {
      // Saved first, so that `post` is never mistaken for the step.
      saveState('started', 'true')
      const job = installHooks(readMode(), log)
      await prepare?.(job, log)
    } else if (getState('job')) {
      removeHooks(JSON.parse(getState('job')) as SavedState, log)
    }
  } catch (error) {
    log.fail(explainFailure(error, log))
  }
}

function installHooks(mode: HookMode, log: StepLog): Job {
  const earlierJob = Job.findCurrent(process.env)
  const job = earlierJob ?? Job.create(process.env)
  const home = Object.fromEntries(HOME_VARIABLES.map((name) => [name, process.env[name]]))
  saveState('job', { folder: job.folder, home, ownsFolder: !earlierJob } satisfies SavedState)

  job.turnOn(mode, home, log)
  for (const [name, value] of Object.entries(job.getVariables())) exportVariable(name, value)
  log.info(ANNOUNCEMENTS[mode])
  return job
}

function removeHooks({ folder, home, ownsFolder }: SavedState, log: StepLog): void {
  const job = new Job(folder)
  try {
    const uncheckedFailure =
      ownsFolder && job.hasDeferred() && findUncheckedFailures(readBuildResults(job), ADD_THE_GATE)
    if (uncheckedFailure) throw uncheckedFailure
  } finally {
    job.restoreHome(home, log)
    if (ownsFolder) job.remove()
  }
}
