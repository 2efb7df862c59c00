import { type Dirent, readdirSync, realpathSync } from 'node:fs'
import { compareText } from '../util/collections.js'
import { getErrorMessage } from '../util/errors.js'
import type { Log } from '../util/log.js'
import { type AbsolutePath, joinPath, toRelativeInside, ROOT_FOLDER, tryStat } from './paths.js'

/** The result of one walk through a folder. All paths start at that folder. */
export interface Listing {
  fileNamesByFolder: ReadonlyMap<string, readonly string[]>
  /** The symbolic links that lead to a file inside the folder. */
  links: readonly string[]
  /** The folders that hold a git repository. */
  gitRoots: readonly string[]
}

/** Skips `.git` and `node_modules`, and enters no symbolic link, so the walk never leaves the folder. */
export function listFolder(root: AbsolutePath, log: Log): Listing {
  const folders: [path: string, fileNames: string[]][] = []
  const links: string[] = []
  const gitRoots: string[] = []
  const unvisitedFolders = [ROOT_FOLDER]
  for (let folder; (folder = unvisitedFolders.pop()) !== undefined;) {
    const fileNames: string[] = []
    for (const entry of readEntries(`${root}/${folder}`, log)) {
      const { name } = entry
      if (name === '.git') {
        // Below the root, a .git file marks a submodule, which is part of the repository around it.
        if (folder === ROOT_FOLDER || entry.isDirectory()) gitRoots.push(folder)
      } else if (entry.isFile()) fileNames.push(name)
      else if (entry.isSymbolicLink()) links.push(joinPath(folder, name))
      else if (entry.isDirectory() && name !== 'node_modules') unvisitedFolders.push(joinPath(folder, name))
    }
    folders.push([folder, fileNames])
  }

  // With the folders in order, the result of each search is nearly sorted already.
  folders.sort(([a], [b]) => compareText(a, b))
  const leadsToFileInside = (link: string): boolean =>
    tryStat(`${root}/${link}`)?.isFile() === true &&
    toRelativeInside(realpathSync(root), realpathSync(`${root}/${link}`)) !== undefined
  return { fileNamesByFolder: new Map(folders), links: links.filter(leadsToFileInside), gitRoots }
}

export function findInListing(listing: Listing, isWanted: (fileName: string) => boolean): string[] {
  const paths: string[] = []
  for (const [folder, fileNames] of listing.fileNamesByFolder) {
    for (const name of fileNames) if (isWanted(name)) paths.push(joinPath(folder, name))
  }
  return paths.sort()
}

function readEntries(folder: string, log: Log): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true })
  } catch (error) {
    log.warn(`A folder was not searched for reports, filters or sources: ${getErrorMessage(error)}`)
    return []
  }
}
