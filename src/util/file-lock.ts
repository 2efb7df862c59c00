import { mkdirSync, rmSync } from 'node:fs'

/** A lock is held for milliseconds, so one that lasts this long was left by a process that died. */
const LOCK_WAIT_MS = 5000

/** Runs `edit` while no other findbugs-filter process edits the file. */
export function withFileLock<T>(file: string, edit: () => T): T {
  const lock = `${file}.findbugs-filter-lock`
  const deadline = Date.now() + LOCK_WAIT_MS
  while (!tryLock(lock) && Date.now() < deadline) {
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 10)
  }
  try {
    return edit()
  } finally {
    rmSync(lock, { recursive: true, force: true })
  }
}

function tryLock(lock: string): boolean {
  try {
    mkdirSync(lock)
    return true
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'EEXIST') return false
    throw error
  }
}
