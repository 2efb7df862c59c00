import { groupBy, unique } from '../../util/collections.js'
import { InputError } from '../../util/errors.js'
import { getBaseName, endsWithPath, getStem, toSlashes } from '../../workspace/paths.js'
import { type BuildStep, type Candidate, type CandidateFinder, listRuns } from './candidates.js'
import { chooseDistinct, sortBestFirst } from './choose.js'
import { type JobEdit, planJobEdit } from './job-edit.js'
import {
  CAPTURE_ACTION,
  listEvents,
  isMapping,
  type JobInFile,
  SETUP_ACTION,
  usesAction,
} from './workflow.js'

export interface InitPlan {
  edits: JobEdit[]
  /** Jobs that may run SpotBugs, the likeliest first. Only the user can tell. */
  guesses: JobInFile[]
  /** Why a job that runs SpotBugs was left alone. */
  refusals: string[]
  /** Whether some job has the capture or setup step already. */
  isSetUp: boolean
}

const CHANGE_EVENTS = /^(?:pull_request(?:_target)?|merge_group|workflow_call)$/

/** How `--job` and messages name a job, for example `ci.yml:build`. */
export function formatJobName({ path, id }: JobInFile): string {
  return `${getBaseName(path)}:${id}`
}

/** Chooses one job, and one entry of its matrix, for each distinct analysis. `askedJobs` are the values of `--job`. */
export function planEdits(
  jobs: readonly JobInFile[],
  askedJobs: readonly string[],
  finder: CandidateFinder,
): InitPlan {
  const isAsked = askedJobs.length > 0
  const consideredJobs = isAsked
    ? askedJobs.map((name) => findAskedJob(name, jobs))
    : jobs.filter(runsOnChanges)
  const jobsWithHooks = jobs.filter(hasHooks)

  const refusals: string[] = []
  const guesses: Candidate[] = []
  const candidates: Candidate[] = []
  for (const source of new Set(consideredJobs.filter((job) => !hasHooks(job)))) {
    const entries = keepLikeliestSteps(finder.findIn(source), isAsked)
    const [first] = entries
    if (!first && isAsked) {
      refusals.push(`${formatJobName(source)} has no step that is known to call Maven or Gradle.`)
    }
    if (!first) continue

    const obstacle = findObstacle(first, isAsked)
    if (obstacle !== undefined) refusals.push(`${formatJobName(source)} was left alone, because ${obstacle}.`)
    else if (isAsked || listRuns(first).some(({ isSure }) => isSure)) candidates.push(...entries)
    else guesses.push(...entries)
  }

  const listSubjects = (candidate: Candidate): string[] => {
    const subjects = listRuns(candidate).map(({ subject }) => subject)
    // Each job that the user names gets a gate, even if another job analyses the same code.
    if (isAsked) return ['', ...subjects].map((subject) => `${formatJobName(candidate.source)} ${subject}\n`)
    return subjects
  }
  const alreadyGated = isAsked ? [] : jobsWithHooks.flatMap((source) => finder.findIn(source))
  const chosenByJob = groupBy(chooseDistinct(candidates, alreadyGated, listSubjects), ({ source }) => source)

  const gatedJobs = [...jobsWithHooks, ...chosenByJob.keys()]
  return {
    edits: [...chosenByJob].map(([source, chosen]) =>
      planJobEdit(source, chosen, labelCheck(source, gatedJobs)),
    ),
    guesses: unique(sortBestFirst(guesses).map(({ source }) => source)),
    refusals,
    isSetUp: (isAsked ? consideredJobs : jobs).some(hasHooks),
  }
}

/** Keeps the steps that surely run SpotBugs, or else those that may. In a job that the user names, any build will do. */
function keepLikeliestSteps(entries: readonly Candidate[], isAsked: boolean): Candidate[] {
  const keep = (test: (step: BuildStep) => boolean): Candidate[] =>
    entries
      .map((entry) => ({ ...entry, buildSteps: entry.buildSteps.filter(test) }))
      .filter(({ buildSteps }) => buildSteps.length > 0)

  const sureCandidates = keep(({ runs }) => runs.some(({ isSure }) => isSure))
  if (sureCandidates.length > 0) return sureCandidates
  const possibleCandidates = keep(({ runs }) => runs.length > 0)
  return possibleCandidates.length > 0 || !isAsked ? possibleCandidates : keep(() => true)
}

function findAskedJob(name: string, jobs: readonly JobInFile[]): JobInFile {
  const [, file = '', jobName] = /^(.+?\.ya?ml):(.+)$/.exec(toSlashes(name).replace(/^\.\//, '')) ?? []
  const inFile = jobs.filter(({ path }) => endsWithPath(path, file))
  const foundJob = inFile.find(({ id }) => id === jobName) ?? inFile.find(({ job }) => job.name === jobName)
  if (foundJob) return foundJob
  const knownNames = (inFile.length > 0 ? inFile : jobs).map(formatJobName)
  throw new InputError(
    `--job ${name} names no job.`,
    knownNames.length > 0
      ? `Write FILE:NAME, as in one of these: ${knownNames.join(', ')}.`
      : 'No workflow was found.',
  )
}

function hasHooks({ steps }: JobInFile): boolean {
  return steps.some((step) => usesAction(step, CAPTURE_ACTION) || usesAction(step, SETUP_ACTION))
}

function runsOnChanges({ workflow }: JobInFile): boolean {
  const push = isMapping(workflow.on) ? workflow.on.push : undefined
  const isOnlyForTags = push?.tags !== undefined && push.branches === undefined
  return listEvents(workflow).some(
    (event) => CHANGE_EVENTS.test(event) || (event === 'push' && !isOnlyForTags),
  )
}

function findObstacle({ source, buildSteps }: Candidate, isAsked: boolean): string | undefined {
  if (listEvents(source.workflow).includes('pull_request_target')) {
    return "its workflow runs on pull_request_target, where building a fork's code exposes your token. Use a pull_request workflow"
  }
  if (buildSteps.every(({ isInDocker }) => isInDocker)) {
    return 'it runs SpotBugs in a container, which capture does not reach. Have the build write XML, and add only the gate'
  }
  const usesCodeQl = source.steps.some(({ uses }) => uses?.startsWith('github/codeql-action/init'))
  const isOnlyForCodeQl =
    usesCodeQl && (/codeql/i.test(source.path + source.id) || /^analy[sz]e$/i.test(source.id))
  return isOnlyForCodeQl && !isAsked ? 'it builds only for CodeQL' : undefined
}

/** What tells this job's check from those of the other jobs. Undefined if there is no other. */
function labelCheck(source: JobInFile, gatedJobs: readonly JobInFile[]): string | undefined {
  if (gatedJobs.length === 1) return undefined
  const isAmbiguous = gatedJobs.some((other) => other !== source && other.id === source.id)
  return isAmbiguous ? `${getStem(source.path)} / ${source.id}` : source.id
}
