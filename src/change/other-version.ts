import { lstatSync } from 'node:fs'
import { getOrCreate } from '../util/collections.js'
import { InputError, getErrorMessage } from '../util/errors.js'
import type { Log } from '../util/log.js'
import type { Checkout } from '../workspace/checkout.js'
import { joinPath, listFoldersUp, type WorkspacePath } from '../workspace/paths.js'
import { type Diff, listTouchedPaths, type ReadFile } from './change.js'

/** The workspace's files as the other end of a diff has them. Each file is read at most once. */
export class OtherVersion {
  private readonly contents = new Map<WorkspacePath, ReturnType<ReadFile>>()

  /** Files that decide the verdict are always read. Others are read only if the diff says that they may differ. */
  constructor(
    private readonly checkout: Checkout,
    private readonly readFile: ReadFile,
    private readonly diff: Diff,
    private readonly decidesVerdict: boolean,
  ) {}

  read(name: WorkspacePath): ReturnType<ReadFile> {
    return getOrCreate(this.contents, name, this.readFile)
  }

  /** A file as this version has it, or undefined if it has none. `inWorkspace` is the same file, already parsed. */
  async load<T>(
    name: WorkspacePath,
    inWorkspace: T | undefined,
    parse: (bytes: Buffer) => T,
    oldName = this.findOldName(name),
  ): Promise<T | undefined> {
    if (inWorkspace && !this.decidesVerdict && !this.mayDiffer(name)) return inWorkspace
    const content = await this.read(oldName)
    if (content === 'absent') return undefined
    return content === 'outside' ? inWorkspace : parse(content)
  }

  listChangedNames(): WorkspacePath[] {
    return listTouchedPaths(this.diff).map((path) => this.checkout.repository.toWorkspacePath(path))
  }

  /** A diff does not list a link whose target changed, nor anything outside the repository. */
  mayDiffer(name: WorkspacePath): boolean {
    const { repository, workspace } = this.checkout
    const path = repository.fromWorkspacePath(name)
    if (path === undefined || this.diff.incomplete !== undefined || this.diff.files.has(path)) return true
    const isLink = (part: WorkspacePath): boolean =>
      lstatSync(workspace.toAbsolute(part), { throwIfNoEntry: false })?.isSymbolicLink() === true
    return listFoldersUp(name).slice(0, -1).some(isLink)
  }

  /** Whether the file may be in a submodule that differs. A second checkout has a .git folder, which no commit can hold. */
  mayChangeFolderOf(name: WorkspacePath): boolean {
    const { repository, workspace } = this.checkout
    const isSubmodule = (folder: WorkspacePath): boolean =>
      workspace.stat(joinPath(folder, '.git'))?.isFile() === true
    return listFoldersUp(name).some((folder) => {
      const path = repository.fromWorkspacePath(folder)
      return (
        path && (this.diff.files.has(path) || (this.diff.incomplete !== undefined && isSubmodule(folder)))
      )
    })
  }

  private findOldName(name: WorkspacePath): WorkspacePath {
    const { repository } = this.checkout
    // The diff of the command line also lists files above the workspace, such as ../spotbugs-exclude.xml.
    const oldPath = this.diff.files.get(repository.fromWorkspacePath(name) ?? (name as string))?.previousPath
    return oldPath === undefined ? name : repository.toWorkspacePath(oldPath)
  }
}

const SETTINGS = {
  filters: { input: 'filter-from', output: 'newly-suppressed' },
  'fail-filter': { input: 'filter-from', output: 'newly-suppressed' },
  baselines: { input: 'baseline-from', output: 'newly-baselined' },
}

/** Reads files of the base branch. A failure is an error if the files decide the verdict, and else a warning. */
export async function readFromBase<T>(
  kind: keyof typeof SETTINGS,
  decidesVerdict: boolean,
  read: () => Promise<T>,
  log: Log,
): Promise<T | undefined> {
  try {
    return await read()
  } catch (error) {
    const { input, output } = SETTINGS[kind]
    const cause = `The base branch's ${kind} could not be read: ${getErrorMessage(error).replace(/\.$/, '')}.`
    if (decidesVerdict) {
      throw new InputError(
        cause,
        `${input}: base needs those files. Check the "contents: read" permission, and run again.`,
      )
    }
    log.warn(`${cause} Changes to those files were not reviewed, and ${output} is 0.`)
    return undefined
  }
}
