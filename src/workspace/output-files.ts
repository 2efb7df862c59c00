import {
  closeSync,
  fchmodSync,
  mkdirSync,
  openSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs'
import { dirname } from 'node:path'
import { setImmediate as nextTurn } from 'node:timers/promises'
import { FREE_SOME_SPACE, InputError, getErrorMessage, isDiskFull } from '../util/errors.js'
import { withFileLock } from '../util/file-lock.js'
import { onInterrupt } from '../util/interrupts.js'
import type { Folder } from './folder.js'
import { followLinks, STANDARD_STREAM, type WorkspacePath, tryStat } from './paths.js'

export type Write = (text: string) => void

export interface OutputFile {
  /** The input or command that asked for the file. */
  option: string
  name: string
  produce: Buffer | ((write: Write) => void)
  /** For an edit: the content that it was made from, which is empty for a new file. */
  editedFrom?: Buffer
}

export class ConcurrentEditError extends InputError {
  constructor(file: string) {
    super('Another process changed this file while the command ran.', 'Run the command again.', file)
  }
}

export interface Destination {
  /** Files that must not be overwritten. */
  inputs?: readonly string[]
  workspace: Folder<WorkspacePath>
  standardOutput?: Write
}

const FLUSH_LENGTH = 64 * 1024

export function isStandardOutput(name: string | undefined): boolean {
  return name === STANDARD_STREAM || name === '/dev/stdout'
}

/** Writes every file beside its place first, so that each appears whole or not at all. */
export async function writeOutputFiles(
  outputs: readonly OutputFile[],
  destination: Destination,
): Promise<void> {
  const { workspace, standardOutput } = destination
  refuseClashes(outputs, destination)
  const isStream = ({ name }: OutputFile): boolean =>
    isStandardOutput(name) || workspace.stat(name)?.isFIFO() === true
  const stagedFiles = outputs
    .filter((output) => !isStream(output))
    .map((output) => {
      const path = attemptWrite(output, () => followLinks(workspace.toAbsolute(output.name)))
      return { output, path, draft: `${path}.${process.pid}.tmp` }
    })

  // An interrupt is delayed until the drafts are gone.
  let interrupt: NodeJS.Signals | undefined
  const stopDelaying = onInterrupt((signal) => (interrupt = signal))
  try {
    for (const { output, draft, path } of stagedFiles) {
      attemptWrite(output, () => {
        mkdirSync(dirname(path), { recursive: true })
        writeTo(draft, output, tryStat(path)?.mode)
      })
    }
    // The second turn follows a poll, in which a signal is delivered.
    await nextTurn().then(() => nextTurn())
    for (const { output, draft, path } of interrupt ? [] : stagedFiles) {
      attemptWrite(output, () => replace(path, draft, output))
    }
  } finally {
    for (const { draft } of stagedFiles) if (tryStat(draft)) rmSync(draft)
    stopDelaying()
  }
  if (interrupt) process.kill(process.pid, interrupt)

  for (const output of outputs.filter(isStream)) {
    if (standardOutput && isStandardOutput(output.name)) {
      writeInChunks(output, (chunk) => standardOutput(chunk.toString()))
    } else attemptWrite(output, () => writeTo(workspace.toAbsolute(output.name), output, undefined))
  }
}

function replace(path: string, draft: string, { name, editedFrom }: OutputFile): void {
  if (!editedFrom) {
    renameSync(draft, path)
    return
  }
  withFileLock(path, () => {
    const currentContent = tryStat(path) ? readFileSync(path) : Buffer.alloc(0)
    if (!currentContent.equals(editedFrom)) throw new ConcurrentEditError(name)
    renameSync(draft, path)
  })
}

function refuseClashes(
  outputs: readonly OutputFile[],
  { inputs = [], workspace, standardOutput }: Destination,
): void {
  // By inode where the file exists, so that a link or another spelling does not hide a clash.
  const identify = (name: string): string => {
    const path = workspace.toAbsolute(name)
    // NTFS file IDs are too large for a number, in which two of them can become equal.
    const stats = tryStat(path) && statSync(path, { bigint: true })
    return stats?.ino ? `${stats.dev}:${stats.ino}` : path
  }
  const usersByFile = new Map(inputs.map((name) => [identify(name), `the input ${name}`]))
  for (const { option, name } of outputs) {
    const stats = isStandardOutput(name) ? undefined : workspace.stat(name)
    const key = isStandardOutput(name) ? STANDARD_STREAM : identify(name)
    const isUnfit = isStandardOutput(name) ? !standardOutput : stats && !stats.isFile() && !stats.isFIFO()
    const unfitTarget = stats ? 'a folder or device' : "the step's log"
    const clash = isUnfit ? unfitTarget : usersByFile.get(key)
    if (clash) {
      throw new InputError(`${option} would overwrite ${clash}.`, 'Choose another path.', name)
    }
    usersByFile.set(key, `the ${key === STANDARD_STREAM ? 'output' : 'file'} of ${option}`)
  }
}

function writeTo(path: string, output: OutputFile, mode: number | undefined): void {
  const descriptor = openSync(path, 'w')
  try {
    if (mode !== undefined) fchmodSync(descriptor, mode)
    writeInChunks(output, (chunk) => writeFileSync(descriptor, chunk))
  } finally {
    closeSync(descriptor)
  }
}

function writeInChunks({ produce }: OutputFile, flush: (chunk: string | Buffer) => void): void {
  if (typeof produce !== 'function') {
    flush(produce)
    return
  }
  let pending = ''
  produce((text) => {
    pending += text
    if (pending.length < FLUSH_LENGTH) return
    flush(pending)
    pending = ''
  })
  flush(pending)
}

function attemptWrite<T>({ option, name }: OutputFile, action: () => T): T {
  try {
    return action()
  } catch (error) {
    if (error instanceof InputError) throw error
    throw new InputError(
      `${option} cannot be written (${getErrorMessage(error)}).`,
      isDiskFull(error) ? FREE_SOME_SPACE : 'Choose a path that can be written to.',
      name,
    )
  }
}
