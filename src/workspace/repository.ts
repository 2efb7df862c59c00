import { isAbsolute } from 'node:path'
import type { Files } from './files.js'
import { isUnder, joinPath } from './paths.js'
import { statOf, type Workspace } from './workspace.js'

/** The part of the workspace that is the repository under review. */
export class Repository {
  readonly files: Files

  /** `folder` is '' unless the checkout is in a subfolder. */
  constructor(
    readonly workspace: Workspace,
    readonly folder: string,
  ) {
    const inside = (names: string[]): string[] =>
      folder === '' ? names : names.flatMap((name) => this.pathOf(name) ?? [])
    this.files = {
      find: (test) => inside(workspace.tree.find(test)),
      findWithLinks: (test) => inside(workspace.findWithLinks(test)),
      has: (path) => statOf(this.absolute(path)) !== undefined,
      read: (path) => workspace.read(this.nameOf(path)),
    }
  }

  /** The repository path of a workspace file, if it is in the repository. */
  pathOf(name: string): string | undefined {
    if (isAbsolute(name) || isUnder(name, '..') || !isUnder(name, this.folder)) return undefined
    return this.folder === '' ? name : name.slice(this.folder.length + 1)
  }

  nameOf(path: string): string {
    return joinPath(this.folder, path)
  }

  absolute(path = ''): string {
    return this.workspace.absolute(this.nameOf(path))
  }
}

/** The folder of the repository under review. `slug` is `owner/name`, where known. */
export function findCheckout(
  workspace: Workspace,
  findReports: () => readonly string[],
  slug: string | undefined,
): string {
  const { checkouts } = workspace.tree
  if (checkouts.every((folder) => folder === '')) return ''
  const isClone = (folder: string): boolean =>
    [
      ...(workspace.read(joinPath(folder, '.git/config'))?.toString() ?? '').matchAll(
        /url\s*=.*[/:]([^/]+\/[^/\s]+?)(?:\.git)?\/?$/gm,
      ),
    ].some((match) => match[1]?.toLowerCase() === slug?.toLowerCase())
  const clones = checkouts.filter(isClone)
  const choices = clones.length > 0 ? clones : checkouts
  if (choices.includes('')) return ''
  if (clones.length === 1) return clones.join('')

  const outermost = choices.filter((folder) => !choices.some((other) => isUnder(folder, other)))
  const reports = findReports()
  const withReports = outermost.filter((folder) => reports.some((report) => isUnder(report, folder)))
  if (withReports.length === 1) return withReports.join('')
  const sources = workspace.tree.find((name) => /\.(?:java|kt)$/.test(name))
  return outermost.find((folder) => sources.every((source) => isUnder(source, folder))) ?? ''
}
