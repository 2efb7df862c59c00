import { lstatSync, readlinkSync, realpathSync, type Stats, statSync } from 'node:fs'
import { dirname, isAbsolute, relative, resolve } from 'node:path'

/**
 * A path with forward slashes that starts at a certain root. Any plain string is accepted as one, but the compiler
 * refuses a path of one root where a path of another is expected. checkout.ts explains the roots.
 */
type PathFrom<Root> = string & { readonly startsAt?: Root }

/** A file outside the workspace keeps its absolute path. */
export type WorkspacePath = PathFrom<'workspace'>
export type RepositoryPath = PathFrom<'repository'>
export type ProjectPath = PathFrom<'project'>
export type AbsolutePath = PathFrom<'file system'>

/** The path of a root folder itself, and so the folder of the root module. */
export const ROOT_FOLDER = '' as string

/** As a file's name, standard input or output. */
export const STANDARD_STREAM = '-'

export function toSlashes(path: string): string {
  return path.replaceAll('\\', '/')
}

export function isUnder(path: string, folder: string): boolean {
  return folder === ROOT_FOLDER || path.startsWith(`${folder}/`)
}

/** Whether `tail` is the last whole segments of `path`. */
export function endsWithPath(path: string, tail: string): boolean {
  return path.endsWith(tail) && (path.length === tail.length || path[path.length - tail.length - 1] === '/')
}

export function getBaseName(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1)
}

/** A file's name without its extension. */
export function getStem(path: string): string {
  return getBaseName(path).replace(/\.\w+$/, '')
}

export function getFolder<Path extends string>(path: Path): Path {
  return path.slice(0, Math.max(0, path.lastIndexOf('/'))) as Path
}

/** The folder and each folder above it, ending with the root. */
export function listFoldersUp<Path extends string>(folder: Path): Path[] {
  return folder === ROOT_FOLDER ? [folder] : [folder, ...listFoldersUp(getFolder(folder))]
}

export function joinPath<Path extends string>(folder: Path, name: string): Path {
  return (folder === ROOT_FOLDER ? name : `${folder}/${name}`) as Path
}

/** `app` and `app/pom.xml` give `pom.xml`. Undefined when the path is not below the folder. */
export function removeFolder(folder: string, path: string): string | undefined {
  if (isAbsolute(path) || isUnder(path, '..') || !isUnder(path, folder)) return undefined
  return folder === ROOT_FOLDER ? path : path.slice(folder.length + 1)
}

/** The path from a folder on disk to a file. Undefined when the file lies outside the folder. */
export function toRelativeInside(folder: string, path: string): string | undefined {
  const relativePath = toSlashes(relative(folder, path))
  return relativePath === '..' ? undefined : removeFolder(ROOT_FOLDER, relativePath)
}

/** For use in a URL. The round trip through UTF-8 replaces lone surrogates, which cannot be encoded. */
export function encodePath(path: string): string {
  return path
    .split('/')
    .map((segment) => encodeURIComponent(Buffer.from(segment).toString()))
    .join('/')
}

/** Undefined when nothing is there, or when the path cannot be read. */
export function tryStat(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false })
  } catch {
    return undefined
  }
}

const MAX_LINKS = 40

/** The file that a link leads to, even if it does not exist yet. */
export function followLinks(start: string): string {
  let path = start
  for (let count = 0; lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink(); count++) {
    if (count === MAX_LINKS) throw new Error('its symbolic links form a cycle')
    path = resolve(realpathSync(dirname(path)), readlinkSync(path))
  }
  return path
}
