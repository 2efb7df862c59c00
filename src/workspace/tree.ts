import { type Dirent, readdirSync } from 'node:fs'
import { compareText } from '../util/collections.js'
import { messageOf } from '../util/errors.js'
import type { Log } from '../util/log.js'
import { joinPath } from './paths.js'

/** One walk of a folder. It skips `.git` and `node_modules` and follows no link, so it never leaves. */
export class Tree {
  /** Folders that hold a git repository. */
  readonly checkouts: string[] = []
  readonly links: string[] = []
  private readonly folders = new Map<string, string[]>()

  constructor(root: string, log: Log) {
    const pending = ['']
    for (let path; (path = pending.pop()) !== undefined;) {
      const files: string[] = []
      for (const entry of entriesOf(`${root}/${path}`, log)) {
        const { name } = entry
        if (name === '.git') {
          // Below the root, a .git file marks a submodule, which is part of the repository around it.
          if (path === '' || entry.isDirectory()) this.checkouts.push(path)
        } else if (entry.isFile()) files.push(name)
        else if (entry.isSymbolicLink()) this.links.push(joinPath(path, name))
        else if (entry.isDirectory() && name !== 'node_modules') pending.push(joinPath(path, name))
      }
      this.folders.set(path, files)
    }
    // What is found is then all but sorted already.
    this.folders = new Map([...this.folders].sort(([a], [b]) => compareText(a, b)))
  }

  /** The paths of the files whose names pass the test, sorted. */
  find(test: (name: string) => boolean): string[] {
    const found: string[] = []
    for (const [path, files] of this.folders) {
      for (const name of files) if (test(name)) found.push(joinPath(path, name))
    }
    return found.sort()
  }

  hasFolder(path: string): boolean {
    return this.folders.has(path)
  }
}

function entriesOf(folder: string, log: Log): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true })
  } catch (error) {
    log.warn(`A folder was not searched for reports, filters or sources: ${messageOf(error)}`)
    return []
  }
}
