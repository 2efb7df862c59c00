import { closeSync, mkdirSync, openSync, renameSync, rmSync, writeFileSync } from 'node:fs'
import { dirname } from 'node:path'
import { InputError, messageOf } from '../util/errors.js'
import { statOf, type Workspace } from './workspace.js'

export type Write = (text: string) => void

export interface OutputFile {
  /** The input that asked for it. */
  option: string
  name: string
  produce(write: Write): void
}

const FLUSH_LENGTH = 64 * 1024

/** Writes every file beside its place first, so that each appears whole or not at all. */
export function writeOutputFiles(
  outputs: readonly OutputFile[],
  inputs: readonly string[],
  workspace: Workspace,
): void {
  refuseClashes(outputs, inputs, workspace)
  const staged = outputs.map((output) => {
    const path = workspace.absolute(output.name)
    return { output, path, draft: `${path}.${process.pid}.tmp` }
  })
  try {
    for (const { output, draft } of staged) writing(output, () => writeDraft(draft, output))
    for (const { output, draft, path } of staged) writing(output, () => renameSync(draft, path))
  } finally {
    for (const { draft } of staged) if (statOf(draft)) rmSync(draft)
  }
}

function refuseClashes(
  outputs: readonly OutputFile[],
  inputs: readonly string[],
  workspace: Workspace,
): void {
  // By inode where the file exists, so that a link or another spelling does not hide a clash.
  const identify = (name: string): string => {
    const stats = statOf(workspace.absolute(name))
    return stats?.ino ? `${stats.dev}:${stats.ino}` : workspace.absolute(name)
  }
  const taken = new Map(inputs.map((name) => [identify(name), `the input ${name}`]))
  for (const { option, name } of outputs) {
    const stats = statOf(workspace.absolute(name))
    const clash = stats && !stats.isFile() ? 'a folder or device' : taken.get(identify(name))
    if (clash) {
      throw new InputError({ file: name }, `${option} would overwrite ${clash}.`, 'Choose another path.')
    }
    taken.set(identify(name), `the file of ${option}`)
  }
}

function writeDraft(path: string, output: OutputFile): void {
  mkdirSync(dirname(path), { recursive: true })
  const descriptor = openSync(path, 'w')
  try {
    let pending = ''
    output.produce((text) => {
      pending += text
      if (pending.length < FLUSH_LENGTH) return
      writeFileSync(descriptor, pending)
      pending = ''
    })
    writeFileSync(descriptor, pending)
  } finally {
    closeSync(descriptor)
  }
}

function writing({ option, name }: OutputFile, action: () => void): void {
  try {
    action()
  } catch (error) {
    if (error instanceof InputError) throw error
    throw new InputError(
      { file: name },
      `${option} cannot be written (${messageOf(error)}).`,
      'Choose a path that can be written to.',
    )
  }
}
