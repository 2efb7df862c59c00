import { isAbsolute } from 'node:path'
import { isUnder, joinPath } from './paths.js'
import type { Workspace } from './workspace.js'

/** The part of the workspace that is the repository under review. */
export class Repository {
  /** '' unless the checkout is in a subfolder. */
  readonly folder: string

  /** `slug` is `owner/name`, where known. */
  constructor(
    readonly workspace: Workspace,
    reports: readonly string[],
    slug: string | undefined,
  ) {
    this.folder = findCheckout(workspace, reports, slug)
  }

  /** The repository path of a workspace file, if it is in the repository. */
  pathOf(name: string): string | undefined {
    if (isAbsolute(name) || !isUnder(name, this.folder)) return undefined
    return this.folder === '' ? name : name.slice(this.folder.length + 1)
  }

  nameOf(path: string): string {
    return joinPath(this.folder, path)
  }

  absolute(path = ''): string {
    return this.workspace.absolute(this.nameOf(path))
  }

  readText(path: string): string {
    return this.workspace.readText(this.nameOf(path))
  }
}

function findCheckout(workspace: Workspace, reports: readonly string[], slug: string | undefined): string {
  const { checkouts } = workspace.tree
  if (checkouts.every((folder) => folder === '')) return ''
  const isClone = (folder: string): boolean =>
    [
      ...workspace
        .readText(joinPath(folder, '.git/config'))
        .matchAll(/url\s*=.*[/:]([^/]+\/[^/\s]+?)(?:\.git)?\/?$/gm),
    ].some((match) => match[1]?.toLowerCase() === slug?.toLowerCase())
  const clones = checkouts.filter(isClone)
  const choices = clones.length > 0 ? clones : checkouts
  if (choices.includes('')) return ''
  if (clones.length === 1) return clones.join('')

  const outermost = choices.filter((folder) => !choices.some((other) => isUnder(folder, other)))
  const withReports = outermost.filter((folder) => reports.some((report) => isUnder(report, folder)))
  if (withReports.length === 1) return withReports.join('')
  const sources = workspace.tree.find((name) => /\.(?:java|kt)$/.test(name))
  return outermost.find((folder) => sources.every((source) => isUnder(source, folder))) ?? ''
}
