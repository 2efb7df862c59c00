import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { basename } from 'node:path'
import type { HidingCause } from '../report/bug.js'
import { getErrorMessage } from '../util/errors.js'
import { tryStat } from '../workspace/folder.js'
import { toSlashes } from '../workspace/paths.js'
import type { HookFile } from './build-results.js'
import type { Job } from './job.js'

const FORMAT = 1

/** What the capture plugin recorded of one SpotBugs run. */
export interface CapturedRun {
  id: string
  startTime: number
  endTime: number
  workingFolder: string
  /** The first class file, folder or jar that SpotBugs was given, as it was written. */
  firstTarget: string
  commandLine: string
  sourceDirs: string[]
  files: HookFile[]
  result: CaptureResult
}

export type CaptureResult =
  /** `hiddenBy` has one entry for each bug of `bugsFile`, in order. */
  { kind: 'complete'; bugsFile: string; hiddenBy: HidingCause[][] } | { kind: 'failed'; reason: string }

/** The file `run`, as CaptureFolder.java writes it. */
interface RunFile extends Partial<Omit<CapturedRun, 'id' | 'files' | 'result'>> {
  version?: number
  files?: { kind: HookFile['kind']; path: string; content?: string }[]
  hiddenBy?: HidingCause[][]
  failure?: string
}

/** The working folder of a capture that is too damaged to name one. */
export const UNKNOWN_FOLDER = ''

const UNKNOWN_RUN = {
  startTime: 0,
  endTime: 0,
  workingFolder: UNKNOWN_FOLDER,
  firstTarget: '',
  commandLine: '',
  sourceDirs: [],
}

/** A damaged capture is returned as a failed one, because it must make the analysis incomplete and not vanish. */
export function readCaptures(job: Job): CapturedRun[] {
  const ids = tryStat(job.getPath('captures'))?.isDirectory() ? readdirSync(job.getPath('captures')) : []
  return ids.map((id) => {
    const run = readRunFile(job.getPath(`captures/${id}/run`))
    return {
      ...UNKNOWN_RUN,
      ...run,
      id,
      files: storeFiles(run, job),
      result: describeResult(run, job.getPath(`captures/${id}/bugs`)),
    }
  })
}

function readRunFile(path: string): RunFile {
  try {
    const run = JSON.parse(readFileSync(path, 'utf8')) as RunFile
    return run.version === FORMAT ? run : { failure: 'another release of findbugs-filter wrote the capture' }
  } catch (error) {
    return { failure: `the capture cannot be read: ${getErrorMessage(error)}` }
  }
}

function describeResult({ failure, hiddenBy }: RunFile, bugsFile: string): CaptureResult {
  if (failure !== undefined) return { kind: 'failed', reason: failure }
  if (!hiddenBy || !existsSync(bugsFile)) {
    return { kind: 'failed', reason: 'SpotBugs stopped before it finished' }
  }
  return { kind: 'complete', bugsFile, hiddenBy }
}

function storeFiles({ files = [] }: RunFile, job: Job): HookFile[] {
  return files.map(({ kind, path, content }) => {
    const name = basename(toSlashes(path))
    const copy = content === undefined ? undefined : job.storeCopy(name, Buffer.from(content, 'base64'))
    // A capture holds the bugs that the file hides, just as if the file had been lifted.
    return { kind, name, path, copy, isLifted: true }
  })
}
