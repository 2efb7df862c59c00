import { tryStat } from '../workspace/paths.js'
import { tryGit } from '../workspace/git.js'

export interface CheckedOutCommit {
  sha: string
  parents: string[]
}

/** Runs git in the job's checkout, which in a container job belongs to another user. Undefined without a clone. */
export function askCheckout(folder: string, ...args: string[]): string | undefined {
  return tryStat(`${folder}/.git`) ? tryGit(folder, '-c', `safe.directory=${folder}`, ...args) : undefined
}

/** Undefined without git, or without a clone. */
export function readCheckout(folder: string): CheckedOutCommit | undefined {
  const sha = askCheckout(folder, 'rev-parse', 'HEAD')
  if (sha === undefined) return undefined

  // At depth 1, only the raw commit still names its parents.
  const header = askCheckout(folder, 'cat-file', 'commit', 'HEAD')?.split('\n\n')[0]
  return { sha, parents: header?.match(/(?<=^parent )\w+$/gm) ?? [] }
}
