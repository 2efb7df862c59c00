import { readFileSync, type Stats } from 'node:fs'
import { resolve } from 'node:path'
import { findInListing, type Listing } from './listing.js'
import {
  type AbsolutePath,
  getBaseName,
  isUnder,
  toRelativeInside,
  toSlashes,
  tryStat,
  type WorkspacePath,
} from './paths.js'

/** How another commit has a file. `unread`: the file exists there, and its content was not fetched. */
export type Replacement = Buffer | 'absent' | 'unread'

/** Translates between the paths of a folder and those of the workspace. */
export interface Placement {
  toWorkspace(path: string): string
  fromWorkspace(path: string): string | undefined
}

/** The files below one root of the checkout. `Path` is the type of the paths that start at that root. */
export class Folder<Path extends string> {
  constructor(
    readonly root: AbsolutePath,
    readonly listing: Listing,
    private readonly placement: Placement,
    private readonly replacements: ReadonlyMap<Path, Replacement> = new Map(),
  ) {}

  /** The same folder as another commit has it. */
  withReplacements(replacements: ReadonlyMap<Path, Replacement>): Folder<Path> {
    return new Folder(
      this.root,
      this.listing,
      this.placement,
      new Map([...this.replacements, ...replacements]),
    )
  }

  /** The files whose names pass the test, sorted by path. */
  find(isWanted: (fileName: string) => boolean): Path[] {
    const paths = findInListing(this.listing, isWanted) as Path[]
    if (this.replacements.size === 0) return paths

    const unchangedPaths = paths.filter((path) => !this.replacements.has(path))
    return [
      ...unchangedPaths,
      ...this.listReplacedFiles().filter((path) => isWanted(getBaseName(path))),
    ].sort()
  }

  /** Like `find`, followed by the symbolic links that lead to a file inside the checkout. */
  findWithLinks(isWanted: (fileName: string) => boolean): Path[] {
    const links = (this.listing.links as Path[]).filter((link) => !this.replacements.has(link))
    return [...this.find(isWanted), ...links.filter((link) => isWanted(getBaseName(link)))]
  }

  /** Whether a file or a folder exists. */
  has(path: Path): boolean {
    if (this.replacements.has(path)) return this.replacements.get(path) !== 'absent'
    return this.stat(path) !== undefined || this.listReplacedFiles().some((file) => isUnder(file, path))
  }

  /** Undefined when the path is not a readable file. */
  read(path: Path): Buffer | undefined {
    const replacement = this.replacements.get(path)
    if (replacement) return Buffer.isBuffer(replacement) ? replacement : undefined
    try {
      // A link in a pull request could lead to a device that never ends.
      return this.stat(path)?.isFile() ? readFileSync(this.toAbsolute(path)) : undefined
    } catch {
      return undefined
    }
  }

  /** A file that cannot be read counts as empty. */
  readText(path: Path): string {
    return this.read(path)?.toString() ?? ''
  }

  stat(path: Path): Stats | undefined {
    return tryStat(this.toAbsolute(path))
  }

  toAbsolute(path: Path): AbsolutePath {
    return toSlashes(resolve(this.root, path))
  }

  /** Turns a path as someone wrote it into a path from this root. A path outside this folder becomes absolute. */
  normalize(writtenPath: string): Path {
    const absolutePath = this.toAbsolute(writtenPath as Path)
    return (toRelativeInside(this.root, absolutePath) ?? absolutePath) as Path
  }

  toWorkspacePath(path: Path): WorkspacePath {
    return this.placement.toWorkspace(path)
  }

  /** Undefined for a file outside this folder. */
  fromWorkspacePath(path: WorkspacePath): Path | undefined {
    return this.placement.fromWorkspace(path) as Path | undefined
  }

  private listReplacedFiles(): Path[] {
    return [...this.replacements.keys()].filter((path) => this.replacements.get(path) !== 'absent')
  }
}
