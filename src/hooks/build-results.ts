import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { groupBy, unique } from '../util/collections.js'
import { InputError, getErrorMessage } from '../util/errors.js'
import { attachCapture, readCaptures } from './captures.js'
import type { BuildTool, Check, HookRun } from './hook-run.js'
import type { Job } from './job.js'
import { readFileFlags, readNarrowingFlags } from './spotbugs-arguments.js'

const FORMAT = 1

/** What the hooks of one job have recorded. */
export interface BuildResults {
  job: Job
  /** Oldest first. */
  analyses: HookRun[]
  notes: string[]
  /** The tool of each build that stopped before it could say what it had planned. */
  unfinished: BuildTool[]
  /** The first goal or task of each build that failed for another reason than SpotBugs. */
  failedSteps: { tool: BuildTool; step: string }[]
}

/** The file that the Maven or Gradle hook writes for one build. */
interface Manifest {
  version: number
  tool: BuildTool
  isCaptured?: boolean
  isFinished: boolean
  failedStep?: string
  notes: string[]
  /** Gradle names a run's capture by its ID, and Maven by the folders of its classes. */
  analyses: (Omit<HookRun, 'files'> & {
    files: (HookRun['files'][number] & { isLifted: boolean })[]
    isHeldBack?: boolean
    extraArgs?: string[]
    captureId?: string
    classDirs?: string[]
  })[]
  checks: { copy: string; threshold?: string; allowed?: string }[]
}

const ANY_BUG: Check = { priority: Infinity, allowed: 0 }

export function readBuildResults(job: Job): BuildResults {
  const names = existsSync(job.getPath('manifests')) ? readdirSync(job.getPath('manifests')) : []
  const manifests = names
    .filter((name) => name.endsWith('.json'))
    .map((name) => ({ name, ...readManifest(job, name) }))
  // Maven's `verify` goal may check the report of an earlier build.
  const checksByReport = groupBy(
    manifests.flatMap(({ checks }) => checks),
    ({ copy }) => copy,
  )
  const unclaimedCaptures = new Map(readCaptures(job).map((captured) => [captured.id, captured]))
  const capturesByTarget = groupBy(unclaimedCaptures.values(), ({ firstTarget }) => firstTarget)

  const runs: HookRun[] = []
  for (const { name, tool, isCaptured, analyses } of manifests) {
    for (const [index, written] of analyses.entries()) {
      const { captureId = '', classDirs = [], startTime = Infinity, time, extraArgs = [] } = written
      const checks = (checksByReport.get(written.copy ?? '') ?? []).map(toCheck)
      const deferredFailures = written.isHeldBack ? [ANY_BUG] : checks
      const run = { ...resolveFiles(written, extraArgs, job), id: `${name} ${index}`, tool, deferredFailures }

      const isOfThisRun = ({ id, startTime: start = 0 }: HookRun): boolean =>
        unclaimedCaptures.has(id) && startTime <= start && start <= time
      const captured =
        unclaimedCaptures.get(captureId) ??
        classDirs.flatMap((folder) => capturesByTarget.get(folder) ?? []).find(isOfThisRun)
      if (captured) unclaimedCaptures.delete(captured.id)
      runs.push(isCaptured ? attachCapture(run, captured) : run)
    }
  }

  return {
    job,
    analyses: [...runs, ...unclaimedCaptures.values()].sort((a, b) => a.time - b.time),
    notes: unique(manifests.flatMap(({ notes }) => notes)),
    unfinished: manifests.filter(({ isFinished }) => !isFinished).map(({ tool }) => tool),
    failedSteps: manifests.flatMap(({ tool, failedStep }) => (failedStep ? { tool, step: failedStep } : [])),
  }
}

/** Makes the paths of the copies absolute, and adds what Gradle's `extraArgs` name. */
function resolveFiles(run: Manifest['analyses'][number], extraArgs: readonly string[], job: Job): HookRun {
  const resolveCopy = (path: string | undefined): string | undefined => (path ? job.getPath(path) : undefined)
  return {
    ...run,
    copy: resolveCopy(run.copy),
    files: [
      ...run.files.map(({ kind, name, path, copy, isLifted }) => ({
        kind,
        name,
        path: path || undefined,
        copy: resolveCopy(copy),
        reportKeepsItsBugs: isLifted,
      })),
      ...readFileFlags(extraArgs),
    ],
    narrowing: { ...readNarrowingFlags(extraArgs), ...run.narrowing },
  }
}

function toCheck({ threshold = '', allowed }: Manifest['checks'][number]): Check {
  return {
    priority: ['High', 'Medium', 'Low'].indexOf(threshold) + 1 || Infinity,
    allowed: Number(allowed) || 0,
  }
}

function readManifest(job: Job, name: string): Manifest {
  const file = job.getPath(`manifests/${name}`)
  try {
    const manifest = JSON.parse(readFileSync(file, 'utf8')) as Manifest
    if (manifest.version !== FORMAT) throw new Error(`it has the format ${manifest.version}`)
    if (![manifest.analyses, manifest.checks, manifest.notes].every(Array.isArray)) {
      throw new Error('it is damaged')
    }
    return manifest
  } catch (error) {
    throw new InputError(
      `The result that the hooks recorded for the build cannot be read (${getErrorMessage(error)}).`,
      'Use the same release of findbugs-filter for the steps before and after the build, and build again.',
      file,
    )
  }
}
