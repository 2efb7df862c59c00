import { exportVariable, getInput, getState, saveState } from '@actions/core'
import { unjudgedFailures } from './analysis/held-back.js'
import { StepLog } from './github/step-log.js'
import { Job, JOB_VARIABLE } from './hooks/job.js'
import { readManifests } from './hooks/manifest.js'
import { OptionReader } from './review/options.js'
import { explainFailure } from './util/errors.js'

const ADD_THE_GATE =
  'Add the step "uses: org/findbugs-filter@v1" straight after the build. If it is there, it was skipped or failed, or its path leaves that report out.'
/** Where the home folder is. A later step may change them for the steps after it. */
const HOME_VARIABLES = ['HOME', 'USERPROFILE', 'GRADLE_USER_HOME']

interface State {
  folder: string
  home: NodeJS.ProcessEnv
  /** False for a second setup step, which only turns the hooks on again. */
  isOwner: boolean
}

function main(log: StepLog): void {
  // Saved first, so that `post` is never taken for `main`.
  saveState('started', 'true')
  const reader = new OptionReader(getInput)
  const liftsFilters = reader.flag('lift-filters', true)
  reader.throwIfInvalid()
  const earlier = Job.current(process.env)
  const job = earlier ?? Job.create(process.env)
  const home = Object.fromEntries(HOME_VARIABLES.map((name) => [name, process.env[name]]))
  saveState('job', { folder: job.folder, home, isOwner: !earlier } satisfies State)
  job.turnOn(liftsFilters, home, log)
  exportVariable(JOB_VARIABLE, job.folder)
  log.info(
    `SpotBugs will write XML${liftsFilters ? ', run without its filters' : ''} and leave its verdict to the step org/findbugs-filter@v1, which must follow the build.`,
  )
}

function post({ folder, home, isOwner }: State): void {
  const job = new Job(folder)
  try {
    const unjudged = isOwner ? unjudgedFailures(readManifests(job), ADD_THE_GATE) : undefined
    if (unjudged) throw unjudged
  } finally {
    job.restoreHome(home)
    if (isOwner) job.remove()
  }
}

const log = new StepLog()
try {
  if (!getState('started')) main(log)
  else if (getState('job')) post(JSON.parse(getState('job')) as State)
} catch (error) {
  log.fail(explainFailure(error))
}
