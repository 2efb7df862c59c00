import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { basename } from 'node:path'
import type { HidingCause } from '../report/bug.js'
import { getErrorMessage } from '../util/errors.js'
import { toSlashes, tryStat } from '../workspace/paths.js'
import type { CaptureResult, HookFile, HookRun } from './hook-run.js'
import type { Job } from './job.js'
import { readNarrowingFlags } from './spotbugs-arguments.js'

const FORMAT = 1
const NOT_LOADED = 'SpotBugs did not start, or did not load the capture plugin'
const WITHOUT_RUN: ReadonlySet<HookRun['outcome']> = new Set([
  'planned',
  'skipped',
  'unchanged',
  'no-classes',
])

/** The working folder of a capture that is too damaged to name one. */
export const UNKNOWN_FOLDER = ''

/** The file `run`, as CaptureFolder.java writes it. */
interface RunFile {
  version?: number
  startTime?: number
  endTime?: number
  workingFolder?: string
  firstTarget?: string
  commandLine?: string
  sourceDirs?: string[]
  files?: { kind: HookFile['kind']; path: string; content?: string }[]
  hiddenBy?: HidingCause[][]
  settings?: object
  failure?: string
}

/**
 * Each SpotBugs run that the capture plugin saw, as if no build had announced it. A damaged capture is returned as a
 * failed one, because it must make the analysis incomplete and not vanish.
 */
export function readCaptures(job: Job): HookRun[] {
  const ids = tryStat(job.getPath('captures'))?.isDirectory() ? readdirSync(job.getPath('captures')) : []
  return ids.map((id) => {
    const run = readRunFile(job.getPath(`captures/${id}/run`))
    const { firstTarget = '', sourceDirs = [], commandLine = '' } = run
    const bugsFile = job.getPath(`captures/${id}/bugs`)
    const capture = describeResult(run, bugsFile)
    return {
      id,
      tool: 'other',
      name: `of ${firstTarget || 'unknown classes'}`,
      module: run.workingFolder ?? UNKNOWN_FOLDER,
      report: '',
      firstTarget,
      capture,
      copy: capture.kind === 'complete' ? bugsFile : undefined,
      outcome: capture.kind === 'complete' ? 'ran' : 'crashed',
      startTime: run.startTime ?? 0,
      time: run.endTime ?? 0,
      files: storeFiles(run, job),
      sourceDirs,
      knowsSources: sourceDirs.length > 0,
      narrowing: readNarrowingFlags(commandLine.split(' ')),
      deferredFailures: [],
    }
  })
}

/** Puts the capture in place of the build's own report. If the capture failed, that filtered report is still read. */
export function attachCapture(run: HookRun, captured: HookRun | undefined): HookRun {
  if (!captured && WITHOUT_RUN.has(run.outcome)) return run
  if (!captured) return { ...run, capture: { kind: 'failed', reason: NOT_LOADED } }
  const { capture, copy, files } = captured
  if (capture?.kind !== 'complete') return { ...run, capture }

  // A Gradle task fails on any bug that its filters leave.
  const hasReportedBugs = capture.hiddenBy.some((causes) => causes.length === 0)
  const gradleFailedOnBugs = run.tool === 'gradle' && run.outcome === 'failed' && hasReportedBugs
  return {
    ...run,
    capture,
    copy,
    outcome: gradleFailedOnBugs ? 'ran' : run.outcome,
    failedOnBugs: run.failedOnBugs === true || gradleFailedOnBugs,
    files: files.map((file) => {
      // SpotBugs sees Maven's copy in target/, or the path in the checkout that filled Gradle's build cache.
      const original = run.files.find(({ kind, name }) => kind === file.kind && name === file.name)
      return { ...file, path: original?.path ?? file.path }
    }),
  }
}

function readRunFile(path: string): RunFile {
  try {
    const run = JSON.parse(readFileSync(path, 'utf8')) as RunFile
    return run.version === FORMAT ? run : { failure: 'another release of findbugs-filter wrote the capture' }
  } catch (error) {
    return { failure: `the capture cannot be read: ${getErrorMessage(error)}` }
  }
}

function describeResult({ failure, hiddenBy, settings }: RunFile, bugsFile: string): CaptureResult {
  if (failure !== undefined) return { kind: 'failed', reason: failure }
  if (!hiddenBy || !existsSync(bugsFile)) {
    return { kind: 'failed', reason: 'SpotBugs stopped before it finished' }
  }
  return { kind: 'complete', hiddenBy, settings }
}

function storeFiles({ files = [] }: RunFile, job: Job): HookFile[] {
  return files.map(({ kind, path, content }) => {
    const name = basename(toSlashes(path))
    const copy = content === undefined ? undefined : job.storeCopy(name, Buffer.from(content, 'base64'))
    // A capture holds the bugs that the file hides, just as if the file had been lifted.
    return { kind, name, path, copy, reportKeepsItsBugs: true }
  })
}
