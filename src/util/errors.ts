import type { Log } from './log.js'

/** Something that the user gave us cannot be used. The message names the place, the cause and the remedy. */
export class InputError extends Error {
  constructor(cause: string, remedy: string, file?: string, line?: number) {
    const place = line === undefined ? file : `${file}:${line}`
    super(file === undefined ? `${cause} ${remedy}` : `${place}: ${cause} ${remedy}`)
  }
}

export function getErrorMessage(error: unknown): string {
  return error instanceof Error ? error.message : String(error)
}

export const FREE_SOME_SPACE = 'The disk is full: free some space, and run again.'

export function isDiskFull(error: unknown): boolean {
  return /\b(?:ENOSPC|EDQUOT)\b|No space left on device/.test(getErrorMessage(error))
}

/** What to tell the user when a run ends early. The stack goes to the debug log. */
export function explainFailure(error: unknown, log: Log): string {
  if (error instanceof InputError) return error.message
  for (const line of (error as Error | undefined)?.stack?.split('\n') ?? []) log.debug(line)
  if (isDiskFull(error)) return `A file could not be written (${getErrorMessage(error)}). ${FREE_SOME_SPACE}`
  return `findbugs-filter failed unexpectedly: ${getErrorMessage(error)}. Please report this, with the log of a run with debug logging or --verbose.`
}
