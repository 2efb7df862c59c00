import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { groupBy, unique } from '../util/collections.js'
import { InputError, getErrorMessage } from '../util/errors.js'
import { attachCapture, type CaptureClues, describeStandaloneRun, isCaptureOf } from './captured-analyses.js'
import { type CaptureResult, readCaptures } from './captures.js'
import type { Job } from './job.js'
import { readFileFlags, readNarrowingFlags } from './spotbugs-arguments.js'

const FORMAT = 1

export type BuildTool = 'maven' | 'gradle'

/** A filter or baseline that the build names. Paths are absolute. */
export interface HookFile {
  kind: 'exclude' | 'include' | 'baseline'
  name: string
  /** Undefined for a filter from a jar or a URL. */
  path?: string
  copy?: string
  /** Whether the recorded report still holds the bugs that this file hides. */
  isLifted: boolean
}

/** When the build would have failed on a report. */
interface Check {
  /** The weakest confidence that fails it, as SpotBugs numbers them, and how many bugs it allows. */
  priority: number
  allowed: number
}

/** One SpotBugs task or goal, as a hook saw it. Paths are absolute. */
export interface HookAnalysis {
  id: string
  tool: BuildTool | 'other'
  /** The Gradle task, or the Maven module. */
  name: string
  module: string
  report: string
  /** The capture, or else the report as it was written. Undefined when there is neither. */
  copy: string | undefined
  outcome: 'ran' | 'up-to-date' | 'from-cache' | 'skipped' | 'no-classes' | 'planned' | 'crashed' | 'failed'
  time: number
  files: HookFile[]
  sourceDirs: string[]
  /** Whether SpotBugs was told where the sources are, which a rule on a full path needs. */
  knowsSources: boolean
  /** The settings that can leave code or bugs out, by name. */
  narrowing: Readonly<Record<string, string | undefined>>
  /** The checks that the setup step kept from failing the build. */
  deferredFailures: Check[]
  /** Whether the build failed because of this analysis's bugs. Known only under capture. */
  failedOnBugs?: boolean
  /** Absent under the setup step, and for an analysis that did not run. */
  capture?: CaptureResult
  /** Present for a run that no hook announced. Its module and report are then worked out from these. */
  standalone?: { firstTarget: string; startTime: number }
}

/** What the hooks of one job have recorded. */
export interface BuildResults {
  job: Job
  /** Oldest first. */
  analyses: HookAnalysis[]
  notes: string[]
  /** The tool of each build that stopped before it could say what it had planned. */
  unfinished: BuildTool[]
  /** The first goal or task of each build that failed for another reason than SpotBugs. */
  failedSteps: { tool: BuildTool; step: string }[]
}

interface WrittenAnalysis extends Omit<HookAnalysis, 'id' | 'tool' | 'deferredFailures'>, CaptureClues {
  isHeldBack?: boolean
  extraArgs?: string[]
}

interface Written {
  version: number
  tool: BuildTool
  isCaptured?: boolean
  isFinished: boolean
  failedStep?: string
  notes: string[]
  analyses: WrittenAnalysis[]
  checks: { copy: string; threshold?: string; allowed?: string }[]
}

const ANY_BUG: Check = { priority: Infinity, allowed: 0 }

export function readBuildResults(job: Job): BuildResults {
  const names = existsSync(job.getPath('manifests')) ? readdirSync(job.getPath('manifests')) : []
  const buildResults = names
    .filter((name) => name.endsWith('.json'))
    .map((name) => ({ name, ...readBuildResult(job, name) }))
  // Maven's `verify` goal may check the report of an earlier build.
  const checksByReport = groupBy(
    buildResults.flatMap(({ checks }) => checks),
    ({ copy }) => copy,
  )
  const unclaimedRuns = new Set(readCaptures(job))

  const analyses: HookAnalysis[] = []
  for (const { name, tool, isCaptured, analyses: writtenAnalyses } of buildResults) {
    for (const [index, buildResult] of writtenAnalyses.entries()) {
      const checks = (checksByReport.get(buildResult.copy ?? '') ?? []).map(toCheck)
      const deferredFailures = buildResult.isHeldBack ? [ANY_BUG] : checks
      const analysis = { ...resolveFiles(buildResult, job), id: `${name} ${index}`, tool, deferredFailures }
      const run = [...unclaimedRuns].find((candidate) => isCaptureOf(candidate, analysis, buildResult))
      if (run) unclaimedRuns.delete(run)
      analyses.push(isCaptured ? attachCapture(analysis, run) : analysis)
    }
  }
  analyses.push(...[...unclaimedRuns].map(describeStandaloneRun))

  return {
    job,
    analyses: analyses.sort((a, b) => a.time - b.time),
    notes: unique(buildResults.flatMap(({ notes }) => notes)),
    unfinished: buildResults.filter(({ isFinished }) => !isFinished).map(({ tool }) => tool),
    failedSteps: buildResults.flatMap(({ tool, failedStep }) =>
      failedStep ? { tool, step: failedStep } : [],
    ),
  }
}

/** Makes the paths of the copies absolute, and adds what Gradle's `extraArgs` name. */
function resolveFiles(written: WrittenAnalysis, job: Job): WrittenAnalysis {
  const { copy, files, narrowing, extraArgs = [] } = written
  const resolveCopy = (path: string | undefined): string | undefined => (path ? job.getPath(path) : undefined)
  return {
    ...written,
    copy: resolveCopy(copy),
    files: [
      ...files.map((file) => ({ ...file, path: file.path || undefined, copy: resolveCopy(file.copy) })),
      ...readFileFlags(extraArgs),
    ],
    narrowing: { ...readNarrowingFlags(extraArgs), ...narrowing },
  }
}

function toCheck({ threshold = '', allowed }: Written['checks'][number]): Check {
  return {
    priority: ['High', 'Medium', 'Low'].indexOf(threshold) + 1 || Infinity,
    allowed: Number(allowed) || 0,
  }
}

function readBuildResult(job: Job, name: string): Written {
  const file = job.getPath(`manifests/${name}`)
  try {
    const buildResult = JSON.parse(readFileSync(file, 'utf8')) as Written
    if (buildResult.version !== FORMAT) throw new Error(`it has the format ${buildResult.version}`)
    if (![buildResult.analyses, buildResult.checks, buildResult.notes].every(Array.isArray)) {
      throw new Error('it is damaged')
    }
    return buildResult
  } catch (error) {
    throw new InputError(
      `The result that the hooks recorded for the build cannot be read (${getErrorMessage(error)}).`,
      'Use the same release of findbugs-filter for the steps before and after the build, and build again.',
      file,
    )
  }
}
