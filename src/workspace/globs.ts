import picomatch from 'picomatch'
import type { Log } from '../util/log.js'
import { isUnder, joinPath, STANDARD_STREAM, toSlashes } from './paths.js'
import { Tree } from './tree.js'
import { statOf, type Workspace } from './workspace.js'

export interface Expansion {
  /** File names, each once, in the order of the entries. */
  files: string[]
  /** The files that an entry names without a glob. */
  literal: ReadonlySet<string>
  unmatched: string[]
}

export const isGlob = (entry: string): boolean => /[*?[{]/.test(entry)

/** Expands files, folders and globs. An entry that starts with `!` removes files that earlier entries matched. */
export function expand(entries: readonly string[], workspace: Workspace, log: Log): Expansion {
  const files = new Set<string>()
  const literal = new Set<string>()
  const unmatched: string[] = []
  for (const entry of entries) {
    const pattern = workspace.nameOf(toSlashes(entry.replace(/^!/, '')))
    if (entry.startsWith('!')) {
      const isLeftOut = picomatch([pattern || '**', joinPath(pattern, '**')], { dot: true })
      for (const file of files) if (isLeftOut(file)) files.delete(file)
      continue
    }
    const found = entry === STANDARD_STREAM ? [entry] : filesAt(pattern, workspace, log)
    if (found[0] === pattern) literal.add(pattern)
    if (found.length === 0) unmatched.push(entry)
    for (const file of found) files.add(file)
  }
  return { files: [...files], literal, unmatched }
}

/** The entries that name one file outright. */
export function literalEntries(entries: readonly string[]): string[] {
  return entries.filter((entry) => !isGlob(entry))
}

function filesAt(pattern: string, workspace: Workspace, log: Log): string[] {
  const stats = statOf(workspace.absolute(pattern))
  if (stats) return stats.isDirectory() ? matchGlob(pattern, '**/*.xml', workspace, log) : [pattern]
  const segments = pattern.split('/')
  const firstGlob = segments.findIndex(isGlob)
  if (firstGlob < 0) return []
  return matchGlob(
    segments.slice(0, firstGlob).join('/'),
    segments.slice(firstGlob).join('/'),
    workspace,
    log,
  )
}

function matchGlob(base: string, glob: string, workspace: Workspace, log: Log): string[] {
  const matches = picomatch(glob, { dot: true })
  const ending = /[\w.-]*$/.exec(glob)?.[0] ?? ''

  let paths: string[] = []
  if (workspace.tree.hasFolder(base)) {
    paths = workspace.findWithLinks((name) => name.endsWith(ending)).filter((path) => isUnder(path, base))
  } else if (statOf(workspace.absolute(base))?.isDirectory()) {
    // The user named a folder that the walk left out: outside the workspace, or behind a link.
    paths = new Tree(workspace.absolute(base), log)
      .find((name) => name.endsWith(ending))
      .map((path) => joinPath(base, path))
  }
  return paths.filter((path) => matches(base === '' ? path : path.slice(base.length + 1))).sort()
}

/** Whether the entries would match a file of this name, if there were one. */
export function wouldMatch(entries: readonly string[], name: string, workspace: Workspace): boolean {
  const last = entries.findLast((entry) => {
    const pattern = workspace.nameOf(toSlashes(entry.replace(/^!/, '')))
    return picomatch([pattern || '**', joinPath(pattern, '**')], { dot: true })(name)
  })
  return last !== undefined && !last.startsWith('!')
}
