import { spawnSync } from 'node:child_process'

/** Runs a git command that only reads. Throws git's own words when it fails. */
export function runGit(folder: string, args: readonly string[], input = ''): Buffer {
  const { error, status, stdout, stderr } = spawnSync('git', args, {
    cwd: folder,
    input,
    env: { ...process.env, GIT_OPTIONAL_LOCKS: '0', GIT_NO_LAZY_FETCH: '1', GIT_TERMINAL_PROMPT: '0' },
    maxBuffer: 1024 * 1024 * 1024,
  })
  if (error) throw new Error(`git cannot be run: ${error.message}`)
  if (status !== 0) {
    throw new Error(
      stderr.toString().trim().split('\n', 1).join('') || `git exited with ${status ?? 'a signal'}`,
    )
  }
  return stdout
}

/** The command's output as text, without its last line break. */
export function askGit(folder: string, ...args: string[]): string {
  return runGit(folder, args).toString().replace(/\n$/, '')
}

/** Like `askGit`, but gives undefined if the command fails. */
export function tryGit(folder: string, ...args: string[]): string | undefined {
  try {
    return askGit(folder, ...args)
  } catch {
    return undefined
  }
}
