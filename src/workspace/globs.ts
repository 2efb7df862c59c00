import picomatch from 'picomatch'
import type { Log } from '../util/log.js'
import type { Folder } from './folder.js'
import { findInListing, listFolder } from './listing.js'
import { joinPath, removeFolder, STANDARD_STREAM, toSlashes, type WorkspacePath } from './paths.js'

/** The files that the lines of an input match. */
export interface Expansion {
  /** Each file once, in the order of the entries. */
  files: WorkspacePath[]
  /** The files that an entry names without a glob. */
  literal: ReadonlySet<WorkspacePath>
  /** The entries that match no file. */
  unmatched: string[]
}

function isGlob(entry: string): boolean {
  return /[*?[{]/.test(entry)
}

/** Expands files, folders and globs. An entry that starts with `!` removes files that earlier entries matched. A folder stands for its files with these endings. */
export function expand(
  entries: readonly string[],
  workspace: Folder<WorkspacePath>,
  log: Log,
  endings = ['.xml'],
): Expansion {
  const files = new Set<WorkspacePath>()
  const literal = new Set<WorkspacePath>()
  const unmatched: string[] = []
  for (const entry of entries) {
    if (entry.startsWith('!')) {
      const isLeftOut = createMatcher(entry, workspace)
      for (const file of files) if (isLeftOut(file)) files.delete(file)
      continue
    }

    const pattern = workspace.normalize(toSlashes(entry))
    const matches = entry === STANDARD_STREAM ? [entry] : findMatches(pattern, endings, workspace, log)
    if (matches[0] === pattern) literal.add(pattern)
    if (matches.length === 0) unmatched.push(entry)
    for (const file of matches) files.add(file)
  }
  return { files: [...files], literal, unmatched }
}

/** The entries that name one file outright. */
export function listLiteralEntries(entries: readonly string[]): string[] {
  return entries.filter((entry) => !isGlob(entry))
}

/** Whether the entries would match this file, if the file existed. */
export function wouldMatch(
  entries: readonly string[],
  file: WorkspacePath,
  workspace: Folder<WorkspacePath>,
): boolean {
  const decidingEntry = entries.findLast((entry) => createMatcher(entry, workspace)(file))
  return decidingEntry !== undefined && !decidingEntry.startsWith('!')
}

function createMatcher(entry: string, workspace: Folder<WorkspacePath>): (file: WorkspacePath) => boolean {
  const pattern = workspace.normalize(toSlashes(entry.replace(/^!/, '')))
  return picomatch([pattern || '**', joinPath(pattern, '**')], { dot: true })
}

function findMatches(
  pattern: WorkspacePath,
  endings: readonly string[],
  workspace: Folder<WorkspacePath>,
  log: Log,
): WorkspacePath[] {
  const stats = workspace.stat(pattern)
  if (stats) {
    return stats.isDirectory()
      ? endings.flatMap((ending) => matchGlob(pattern, `**/*${ending}`, workspace, log))
      : [pattern]
  }
  if (!isGlob(pattern)) return []

  // `core/target/*.xml` is searched for in `core/target` alone.
  const segments = pattern.split('/')
  const firstGlob = segments.findIndex(isGlob)
  return matchGlob(
    segments.slice(0, firstGlob).join('/'),
    segments.slice(firstGlob).join('/'),
    workspace,
    log,
  )
}

function matchGlob(
  folder: WorkspacePath,
  glob: string,
  workspace: Folder<WorkspacePath>,
  log: Log,
): WorkspacePath[] {
  const ending = glob.replace(/.*[^\w.-]/s, '')
  const hasEnding = (name: string): boolean => name.endsWith(ending)

  let paths: string[] = []
  if (workspace.listing.fileNamesByFolder.has(folder)) {
    paths = workspace.findWithLinks(hasEnding).flatMap((path) => removeFolder(folder, path) ?? [])
  } else if (workspace.stat(folder)?.isDirectory()) {
    // The user named a folder that the walk left out: outside the workspace, or behind a link.
    paths = findInListing(listFolder(workspace.toAbsolute(folder), log), hasEnding)
  }
  const matches = picomatch(glob, { dot: true })
  return paths
    .filter((path) => matches(path))
    .map((path) => joinPath(folder, path))
    .sort()
}
