import { realpathSync } from 'node:fs'
import { homedir } from 'node:os'
import { dirname, join, relative, resolve } from 'node:path'
import { getOnly } from '../util/collections.js'
import { InputError } from '../util/errors.js'
import type { Log } from '../util/log.js'
import { Folder, type Placement } from './folder.js'
import { listFolder, type Listing } from './listing.js'
import {
  type AbsolutePath,
  isUnder,
  joinPath,
  type ProjectPath,
  toRelativeInside,
  removeFolder,
  type RepositoryPath,
  ROOT_FOLDER,
  toSlashes,
  type WorkspacePath,
  tryStat,
} from './paths.js'

/** The user's files, seen from three roots. In most runs, all three are the same folder. */
export interface Checkout {
  /** The folder that the run starts in. Inputs and messages use its paths. */
  workspace: Folder<WorkspacePath>
  /** Diffs and annotations use its paths. It lies below the workspace after `actions/checkout` with a `path`. */
  repository: Folder<RepositoryPath>
  /** Build files and modules use its paths. It lies above the workspace when the command line runs in a module. */
  project: Folder<ProjectPath>
}

const ROOT_BUILD_FILES = ['pom.xml', 'settings.gradle', 'settings.gradle.kts']
const REMOTE_URL = /url\s*=.*[/:]([^/]+\/[^/\s]+?)(?:\.git)?\/?$/gm

export function openWorkspace(root: string, log: Log): Folder<WorkspacePath> {
  const absoluteRoot = findWorkspaceRoot(root)
  return new Folder(absoluteRoot, listFolder(absoluteRoot, log), placeBelow(ROOT_FOLDER))
}

export function findWorkspaceRoot(root: string): AbsolutePath {
  if (tryStat(root)?.isDirectory()) return resolve(root)
  throw new InputError('The workspace is not a folder.', 'Name the folder that holds the project.', root)
}

/** A checkout whose repository and project are both in `folder`. */
export function createCheckout(workspace: Folder<WorkspacePath>, folder: WorkspacePath): Checkout {
  const placement = placeBelow(folder)
  const { fileNamesByFolder, links } = workspace.listing
  const narrowListing = (): Listing => ({
    fileNamesByFolder: new Map(
      [...fileNamesByFolder]
        .filter(([path]) => isUnder(`${path}/`, folder))
        .map(([path, fileNames]) => [path.slice(folder.length + 1), fileNames]),
    ),
    links: links.flatMap((link) => placement.fromWorkspace(link) ?? []),
    gitRoots: [ROOT_FOLDER],
  })
  const listing = folder === ROOT_FOLDER ? workspace.listing : narrowListing()
  const repository = new Folder<string>(workspace.toAbsolute(folder), listing, placement)
  return { workspace, repository, project: repository }
}

function placeBelow(folder: WorkspacePath): Placement {
  return {
    toWorkspace: (path) => joinPath(folder, path),
    fromWorkspace: (path) => removeFolder(folder, path),
  }
}

/** Picks the repository under review, when a job has checked out several. `slug` is its `owner/name`, where known. */
export function findRepositoryFolder(
  workspace: Folder<WorkspacePath>,
  findReports: () => readonly WorkspacePath[],
  slug: string | undefined,
): WorkspacePath {
  const { gitRoots } = workspace.listing
  if (gitRoots.every((folder) => folder === ROOT_FOLDER)) return ROOT_FOLDER

  const clones = gitRoots.filter((folder) => {
    const remotes = workspace.readText(joinPath(folder, '.git/config')).matchAll(REMOTE_URL)
    return [...remotes].some(([, remoteSlug]) => remoteSlug?.toLowerCase() === slug?.toLowerCase())
  })
  const candidates = clones.length > 0 ? clones : gitRoots
  if (candidates.includes(ROOT_FOLDER)) return ROOT_FOLDER

  const outermost = candidates.filter((folder) => !candidates.some((other) => isUnder(folder, other)))
  const holdsReports = (folder: string): boolean => findReports().some((report) => isUnder(report, folder))
  const holdsAllSources = (folder: string): boolean =>
    workspace.find((name) => /\.(?:java|kt)$/.test(name)).every((source) => isUnder(source, folder))
  return (
    getOnly(clones) ??
    getOnly(outermost.filter(holdsReports)) ??
    outermost.find(holdsAllSources) ??
    ROOT_FOLDER
  )
}

/** Widens the project to the build around the workspace, so that a module gets the same verdict as from the root. */
export function addEnclosingProject(checkout: Checkout, log: Log): Checkout {
  const { workspace, repository } = checkout
  const realWorkspace = realpathSync(workspace.root)
  const projectRoot = openProjectFolder(workspace.root)
  if (repository.toWorkspacePath(ROOT_FOLDER) !== ROOT_FOLDER || projectRoot === realWorkspace) {
    return checkout
  }

  const project = new Folder<ProjectPath>(projectRoot, listFolder(projectRoot, log), {
    toWorkspace(path) {
      const absolutePath = join(projectRoot, path)
      const workspacePath = toSlashes(relative(realWorkspace, absolutePath))
      // From a workspace behind a symbolic link, `..` would lead somewhere else.
      const isMisleading = workspacePath.startsWith('../') && realWorkspace !== workspace.root
      return isMisleading ? toSlashes(absolutePath) : workspacePath
    },
    fromWorkspace: (path) => toRelativeInside(projectRoot, resolve(realWorkspace, path)),
  })
  return { ...checkout, project }
}

/** The root of the git repository that a folder lies in, or else of the outermost build. */
export function openProjectFolder(start: string): AbsolutePath {
  let root = realpathSync(start)
  for (let folder = root; folder !== dirname(folder) && folder !== homedir(); folder = dirname(folder)) {
    if (tryStat(join(folder, '.git'))) return folder
    if (ROOT_BUILD_FILES.some((name) => tryStat(join(folder, name)))) root = folder
  }
  return root
}

export function toProjectPath(path: RepositoryPath, { repository, project }: Checkout): ProjectPath {
  return project.fromWorkspacePath(repository.toWorkspacePath(path)) ?? (path as string)
}

export function isInRepository(path: WorkspacePath, { repository }: Checkout): boolean {
  return repository.fromWorkspacePath(path) !== undefined
}

/** The checkout as if it also had these files. */
export function addFiles(checkout: Checkout, files: readonly [ProjectPath, Buffer][]): Checkout {
  if (files.length === 0) return checkout
  const { repository, project } = checkout
  const inRepository = files.flatMap(([path, content]): [RepositoryPath, Buffer][] => {
    const repositoryPath = repository.fromWorkspacePath(project.toWorkspacePath(path))
    return repositoryPath === undefined ? [] : [[repositoryPath, content]]
  })
  return { ...checkout, repository: repository.withReplacements(new Map(inRepository)) }
}
