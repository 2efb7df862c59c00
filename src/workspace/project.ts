import { realpathSync } from 'node:fs'
import { homedir } from 'node:os'
import { dirname, isAbsolute, join, relative } from 'node:path'
import type { Log } from '../util/log.js'
import type { Files } from './files.js'
import { joinPath, toSlashes } from './paths.js'
import { Repository } from './repository.js'
import { statOf, Workspace } from './workspace.js'

/** The whole code base, of which the workspace may be one module. */
export interface Project {
  files: Files
  /** The workspace's name for a path of the project. */
  nameOf(path: string): string
  /** The project's path for a name of the workspace, if it is in the project. */
  pathOf(name: string): string | undefined
}

const TOP_FILES = ['pom.xml', 'settings.gradle', 'settings.gradle.kts']

/** The checkout or build that the workspace lies in, so that a module gets the same verdict as from the project root. */
export function enclosingProject(repository: Repository, log: Log): Project {
  const { workspace } = repository
  const here = realpathSync(workspace.root)
  const top = repository.folder === '' ? topFolder(here) : here
  if (top === here) return repository

  const outer = new Workspace(top, log)
  const inside = toSlashes(relative(top, here))
  return {
    files: new Repository(outer, '').files,
    nameOf(path) {
      const name = toSlashes(relative(here, join(top, path)))
      // From a workspace behind a link, `..` would lead somewhere else.
      return name.startsWith('../') && here !== workspace.root ? outer.absolute(path) : name
    },
    pathOf(name) {
      const path = outer.nameOf(isAbsolute(name) ? name : joinPath(inside, name))
      return isAbsolute(path) ? undefined : path
    },
  }
}

/** The root of the checkout or build that a folder lies in. */
export function projectFolder(folder: string): string {
  return topFolder(realpathSync(folder))
}

function topFolder(start: string): string {
  let top = start
  for (let folder = start; folder !== dirname(folder) && folder !== homedir(); folder = dirname(folder)) {
    if (statOf(join(folder, '.git'))) return folder
    if (TOP_FILES.some((name) => statOf(join(folder, name)))) top = folder
  }
  return top
}

export function withFiles(project: Project, files: Files): Project {
  return { files, nameOf: (path) => project.nameOf(path), pathOf: (name) => project.pathOf(name) }
}
