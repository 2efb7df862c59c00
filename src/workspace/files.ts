import { baseName, isUnder } from './paths.js'

/** A tree of files as one commit or folder has them. Paths start at its top. */
export interface Files {
  /** The paths of the files whose names pass the test, sorted. */
  find(test: (name: string) => boolean): string[]
  /** Like `find`, with the links that lead to a file inside the tree. */
  findWithLinks(test: (name: string) => boolean): string[]
  /** Whether there is a file or folder. */
  has(path: string): boolean
  read(path: string): Buffer | undefined
}

/** '' when the file cannot be read. */
export function textOf(files: Files, path: string): string {
  return files.read(path)?.toString() ?? ''
}

/** `unread` is a file that exists, and whose content was not fetched. */
export type Replacement = Buffer | 'absent' | 'unread'

/** The files of another commit, as these with the ones that differ replaced. */
export function overlay(files: Files, replaced: ReadonlyMap<string, Replacement>): Files {
  if (replaced.size === 0) return files
  const present = [...replaced.keys()].filter((path) => replaced.get(path) !== 'absent')
  const merge = (found: string[], test: (name: string) => boolean): string[] =>
    [...found.filter((path) => !replaced.has(path)), ...present.filter((path) => test(baseName(path)))].sort()
  return {
    find: (test) => merge(files.find(test), test),
    findWithLinks: (test) => merge(files.findWithLinks(test), test),
    has: (path) =>
      replaced.has(path)
        ? replaced.get(path) !== 'absent'
        : files.has(path) || present.some((other) => isUnder(other, path)),
    read(path) {
      const content = replaced.get(path) ?? files.read(path)
      return typeof content === 'string' ? undefined : content
    },
  }
}
