import { baseName, folderOf, isInBuildOutput, joinPath, moduleOfReport } from '../workspace/paths.js'
import type { Repository } from '../workspace/repository.js'
import { statOf } from '../workspace/workspace.js'

const TOOL = /(?:spot|find)[-_]?bugs/i
const SAYS_EXCLUDE = /exclu(?:de|sion)/i
const CONVENTIONAL_NAME = /^(?:[-_.]|(?:spot|find)[-_]?bugs|exclu(?:de|sion)s?|filters?|file)+\.xml$/i
/** Folders that hold a module's settings, and so are not modules themselves. */
const SETTINGS_FOLDER =
  /^(?:\.?(?:spot|find)bugs|\.?conf(?:ig(?:s|uration)?)?|etc|gradle|src|main|res(?:ources)?|tools|build|filters|dev-support|build-?(?:config|tools|support)|(?:code-?)?quality|static-analysis|\.github|\.mvn|\.?ci)$/i
export const BUILD_FILES = ['pom.xml', 'build.gradle', 'build.gradle.kts']

/** A name such as `spotbugs-exclude.xml`, or `exclude.xml` in a folder that names the tool. */
function looksLikeExcludeFile(path: string): boolean {
  const name = baseName(path)
  return (
    SAYS_EXCLUDE.test(name) &&
    (TOOL.test(name) || TOOL.test(baseName(folderOf(path)))) &&
    !/(?:^|\/)src\/(?:test|it)\//.test(path) &&
    !isInBuildOutput(path.replace(/^build\/(?=[^/]+$)/, ''))
  )
}

export function isConventionalExcludeFile(path: string): boolean {
  return looksLikeExcludeFile(path) && CONVENTIONAL_NAME.test(baseName(path))
}

/** The files with conventional names, and those with a name too unusual to apply unasked. */
export function discoverExcludeFiles(repository: Repository): { found: string[]; passedOver: string[] } {
  const pathOf = (name: string): string => repository.pathOf(name) ?? ''
  const candidates = repository.workspace
    .filesEndingWith('.xml')
    .filter((name) => looksLikeExcludeFile(pathOf(name)))
  return {
    found: candidates.filter((name) => isConventionalExcludeFile(pathOf(name))),
    passedOver: candidates.filter((name) => !isConventionalExcludeFile(pathOf(name))),
  }
}

/** The module that a discovered file belongs to; '' for the whole repository. */
export function moduleOfFilter(name: string, repository: Repository, reports: readonly string[]): string {
  const isModule = (folder: string): boolean =>
    reports.some((report) => moduleOfReport(report) === folder) ||
    BUILD_FILES.some((file) => statOf(repository.workspace.absolute(joinPath(folder, file))))
  let folder = folderOf(name)
  while (folder !== repository.folder && SETTINGS_FOLDER.test(baseName(folder)) && !isModule(folder)) {
    folder = folderOf(folder)
  }
  return folder === repository.folder ? '' : folder
}
