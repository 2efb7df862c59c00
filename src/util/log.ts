/** Where a run talks to its user. Implementations make the text safe for their medium. */
export interface Log {
  info(message: string): void
  warn(message: string): void
  /** Shown only with GitHub's debug logging, or `--verbose`. */
  debug(message: string): void
}

export const SILENT: Log = { info: () => undefined, warn: () => undefined, debug: () => undefined }

const PROGRESS_INTERVAL_MS = 3000

/** A reporter that stays silent in a short run and speaks every few seconds in a long one. */
export function createProgressReporter(log: Log): (describe: () => string) => void {
  let last = performance.now()
  return (describe) => {
    if (performance.now() - last < PROGRESS_INTERVAL_MS) return
    last = performance.now()
    log.info(describe())
  }
}
