import { lstatSync } from 'node:fs'
import { cached } from '../util/collections.js'
import { InputError, messageOf } from '../util/errors.js'
import type { Log } from '../util/log.js'
import type { Repository } from '../workspace/repository.js'
import { type Diff, gonePaths, type ReadFile } from './change.js'

/** The workspace's files as the other end of a diff has them. Each is read at most once. */
export class OtherVersion {
  private readonly contents = new Map<string, ReturnType<ReadFile>>()

  constructor(
    private readonly repository: Repository,
    private readonly readFile: ReadFile,
    private readonly diff: Diff,
  ) {}

  read(name: string): ReturnType<ReadFile> {
    return cached(this.contents, name, this.readFile)
  }

  /** Both names of a file that moved. */
  changedNames(): string[] {
    return [...this.diff.files]
      .flatMap(([path, { previousPath }]) => (previousPath === undefined ? [path] : [path, previousPath]))
      .map((path) => this.repository.nameOf(path))
  }

  goneNames(): string[] {
    return gonePaths(this.diff).map((path) => this.repository.nameOf(path))
  }

  formerName(name: string): string {
    const previous = this.diff.files.get(this.repository.pathOf(name) ?? name)?.previousPath
    return previous === undefined ? name : this.repository.nameOf(previous)
  }

  /** A diff does not list a link whose target changed, nor anything outside its folder. */
  mayDiffer(name: string): boolean {
    const path = this.repository.pathOf(name)
    if (path === undefined || this.diff.incomplete !== undefined || this.diff.files.has(path)) return true
    const segments = name.split('/')
    return segments.some((_segment, index) =>
      lstatSync(this.repository.workspace.absolute(segments.slice(0, index + 1).join('/')), {
        throwIfNoEntry: false,
      })?.isSymbolicLink(),
    )
  }
}

/** What the base branch has, or undefined with a warning. Where the gate rests on it, a failure is an error. */
export async function fromBase<T>(
  read: () => Promise<T>,
  { what, input, output, gates }: { what: string; input: string; output: string; gates: boolean },
  log: Log,
): Promise<T | undefined> {
  try {
    return await read()
  } catch (error) {
    const cause = `The base branch's ${what} could not be read: ${messageOf(error).replace(/\.$/, '')}.`
    if (gates) {
      throw new InputError(
        {},
        cause,
        `${input}: base needs those files. Check the "contents: read" permission, and run again.`,
      )
    }
    log.warn(`${cause} Changes to those files were not reviewed, and ${output} is 0.`)
    return undefined
  }
}
