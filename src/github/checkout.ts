import { tryStat } from '../workspace/folder.js'
import { runGit } from '../workspace/git.js'

export interface CheckedOutCommit {
  sha: string
  parents: string[]
}

/** Runs git in the job's checkout, which in a container job belongs to another user. */
export function askCheckout(folder: string, ...args: string[]): Buffer {
  return runGit(folder, ['-c', `safe.directory=${folder}`, ...args])
}

/** Undefined without git, or without a clone. */
export function readCheckout(folder: string): CheckedOutCommit | undefined {
  if (!tryStat(`${folder}/.git`)) return undefined
  try {
    const read = (...args: string[]): string => askCheckout(folder, ...args).toString()
    // At depth 1, only the raw commit still names its parents.
    const header = read('cat-file', 'commit', 'HEAD').split('\n\n', 1).join('')
    return { sha: read('rev-parse', 'HEAD').trim(), parents: header.match(/(?<=^parent )\w+$/gm) ?? [] }
  } catch {
    return undefined
  }
}
