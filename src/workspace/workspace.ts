import { readFileSync, realpathSync, type Stats, statSync } from 'node:fs'
import { isAbsolute, relative, resolve } from 'node:path'
import { InputError } from '../util/errors.js'
import type { Log } from '../util/log.js'
import { isUnder, toSlashes } from './paths.js'
import { Tree } from './tree.js'

/** The folder that a run works in. A file's *name* is its path from here, or absolute if it lies outside. */
export class Workspace {
  readonly root: string
  readonly tree: Tree

  constructor(root: string, log: Log) {
    if (!statOf(root)?.isDirectory()) {
      throw new InputError(
        { file: root },
        'The workspace is not a folder.',
        'Name the folder that holds the project.',
      )
    }
    this.root = resolve(root)
    this.tree = new Tree(this.root, log)
  }

  absolute(name: string): string {
    return toSlashes(resolve(this.root, name))
  }

  nameOf(path: string): string {
    const absolute = this.absolute(path)
    return relativeInside(this.root, absolute) ?? absolute
  }

  /** The files whose names end so, with the links among them that lead to a file inside the workspace. */
  filesEndingWith(ending: string): string[] {
    const links = this.tree.links.filter((link) => {
      const path = this.absolute(link)
      return (
        link.endsWith(ending) &&
        statOf(path)?.isFile() &&
        relativeInside(realpathSync(this.root), realpathSync(path)) !== undefined
      )
    })
    return [...this.tree.find((name) => name.endsWith(ending)), ...links]
  }

  /** '' when the file cannot be read: a source only refines where a bug is shown. */
  readText(name: string): string {
    try {
      return readFileSync(this.absolute(name), 'utf8')
    } catch {
      return ''
    }
  }
}

export function statOf(path: string): Stats | undefined {
  try {
    return statSync(path)
  } catch {
    return undefined
  }
}

function relativeInside(folder: string, path: string): string | undefined {
  const name = toSlashes(relative(folder, path))
  return name === '..' || isUnder(name, '..') || isAbsolute(name) ? undefined : name
}
