import { InputError } from '../util/errors.js'
import type { Log } from '../util/log.js'
import { expand, type Expansion } from './globs.js'
import type { Workspace } from './workspace.js'

/** Why entries that match nothing may have been meant otherwise. */
export function commaAdvice(entries: readonly string[], workspace: Workspace, log: Log): string | undefined {
  const isList = (entry: string): boolean =>
    entry.includes(',') &&
    expand(
      entry
        .split(',')
        .map((part) => part.trim())
        .filter(Boolean),
      workspace,
      log,
    ).files.length > 0
  return entries.some(isList)
    ? 'A comma does not separate files: give one per line, or repeat the flag.'
    : undefined
}

/** The files that an input names. An entry that matches nothing is an error. */
export function findNamed(
  option: string,
  entries: readonly string[],
  workspace: Workspace,
  log: Log,
): Expansion {
  const found = expand(entries, workspace, log)
  if (found.unmatched.length === 0) return found
  throw new InputError(
    { file: found.unmatched.join(', ') },
    `The file that ${option} names does not exist.`,
    commaAdvice(found.unmatched, workspace, log) ??
      'Give paths from the workspace, one per line, and check out the repository first.',
  )
}
