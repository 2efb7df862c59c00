import { InputError } from '../util/errors.js'
import type { Log } from '../util/log.js'
import type { Folder } from './folder.js'
import { expand, type Expansion } from './globs.js'
import type { WorkspacePath } from './paths.js'

/** The advice for an entry such as `a.xml,b.xml`, whose parts match files although the whole does not. */
export function adviseOnCommas(
  entries: readonly string[],
  workspace: Folder<WorkspacePath>,
  log: Log,
): string | undefined {
  const listEntries = entries.filter((entry) => entry.includes(',')).flatMap((entry) => entry.split(','))
  const parts = listEntries.map((part) => part.trim()).filter(Boolean)
  if (expand(parts, workspace, log).files.length === 0) return undefined
  return 'A comma does not separate files: give one per line, or repeat the flag.'
}

/** The files that an input names. An entry that matches nothing is an error. */
export function findNamed(
  option: string,
  entries: readonly string[],
  workspace: Folder<WorkspacePath>,
  log: Log,
): Expansion {
  const expansion = expand(entries, workspace, log)
  if (expansion.unmatched.length === 0) return expansion
  throw new InputError(
    `The file that ${option} names does not exist.`,
    adviseOnCommas(expansion.unmatched, workspace, log) ??
      'Give paths from the workspace, one per line, and check out the repository first.',
    expansion.unmatched.join(', '),
  )
}
