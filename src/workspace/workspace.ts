import { readFileSync, realpathSync, type Stats, statSync } from 'node:fs'
import { isAbsolute, relative, resolve } from 'node:path'
import { InputError } from '../util/errors.js'
import type { Log } from '../util/log.js'
import { baseName, isUnder, toSlashes } from './paths.js'
import { Tree } from './tree.js'

/** The folder that a run works in. A file's *name* is its path from here, or absolute if it lies outside. */
export class Workspace {
  readonly root: string
  readonly tree: Tree

  constructor(root: string, log: Log) {
    this.root = workspaceRoot(root)
    this.tree = new Tree(this.root, log)
  }

  absolute(name: string): string {
    return toSlashes(resolve(this.root, name))
  }

  nameOf(path: string): string {
    const absolute = this.absolute(path)
    return relativeInside(this.root, absolute) ?? absolute
  }

  /** The files whose names pass the test, with the links among them that lead to a file inside the workspace. */
  findWithLinks(test: (name: string) => boolean): string[] {
    const links = this.tree.links.filter((link) => {
      const path = this.absolute(link)
      return (
        test(baseName(link)) &&
        statOf(path)?.isFile() &&
        relativeInside(realpathSync(this.root), realpathSync(path)) !== undefined
      )
    })
    return [...this.tree.find(test), ...links]
  }

  /** Undefined when the name is not a readable file. */
  read(name: string): Buffer | undefined {
    const path = this.absolute(name)
    try {
      // A link in a pull request could lead to a device that never ends.
      return statOf(path)?.isFile() ? readFileSync(path) : undefined
    } catch {
      return undefined
    }
  }
}

export function workspaceRoot(root: string): string {
  if (!statOf(root)?.isDirectory()) {
    throw new InputError(
      { file: root },
      'The workspace is not a folder.',
      'Name the folder that holds the project.',
    )
  }
  return resolve(root)
}

export function statOf(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false })
  } catch {
    return undefined
  }
}

/** Undefined when the path lies outside the folder. */
export function relativeInside(folder: string, path: string): string | undefined {
  const name = toSlashes(relative(folder, path))
  return name === '..' || isUnder(name, '..') || isAbsolute(name) ? undefined : name
}
