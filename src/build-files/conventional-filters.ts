import type { Files } from '../workspace/files.js'
import { baseName, folderOf, isInBuildOutput, joinPath, toSlashes } from '../workspace/paths.js'

/** What to call a filter that is created, so that it is found. */
export const NEW_FILTER_NAME = 'spotbugs-exclude.xml'

const TOOL = /(?:spot|find)[-_]?bugs/i
const SAYS_EXCLUDE = /exclu(?:de|sion)/i
const CONVENTIONAL_NAME = /^(?:[-_.]|(?:spot|find)[-_]?bugs|exclu(?:de|sion)s?|filters?|file)+\.xml$/i
/** Folders that hold a module's settings, and so are not modules themselves. */
const SETTINGS_FOLDER =
  /^(?:\.?(?:spot|find)bugs|\.?conf(?:ig(?:s|uration)?)?|etc|gradle|src|main|res(?:ources)?|tools|build|filters|dev-support|build-?(?:config|tools|support)|(?:code-?)?quality|static-analysis|\.github|\.mvn|\.?ci)$/i
const MODULE_SIGNS = ['pom.xml', 'build.gradle', 'build.gradle.kts', 'src/main/java', 'src/main/kotlin']

/** A name such as `spotbugs-exclude.xml`, or `exclude.xml` in a folder that names the tool. */
function looksLikeExcludeFile(path: string): boolean {
  return (
    (TOOL.test(baseName(path)) || TOOL.test(baseName(folderOf(path)))) &&
    !/(?:^|\/)src\/(?:test|it)\//.test(path) &&
    !isInBuildOutput(path.replace(/^build\/(?=[^/]+$)/, ''))
  )
}

export function isConventionalName(name: string): boolean {
  return SAYS_EXCLUDE.test(name) && CONVENTIONAL_NAME.test(name)
}

/** Finds the filters with a conventional name, and lists those whose name is too unusual to apply them unasked. */
export function discoverExcludeFiles(files: Files): { found: string[]; passedOver: string[] } {
  const candidates = files
    .findWithLinks((name) => name.endsWith('.xml') && SAYS_EXCLUDE.test(name))
    .filter(looksLikeExcludeFile)
  return {
    found: candidates.filter((path) => CONVENTIONAL_NAME.test(baseName(path))),
    passedOver: candidates.filter((path) => !CONVENTIONAL_NAME.test(baseName(path))),
  }
}

/** The folder that a discovered file is for; '' for the whole project. */
export function reachOfFilter(
  path: string,
  files: Files,
  isKnownModule: (folder: string) => boolean,
): string {
  const isModule = (folder: string): boolean =>
    isKnownModule(folder) || MODULE_SIGNS.some((sign) => files.has(joinPath(folder, sign)))
  let folder = folderOf(path)
  while (SETTINGS_FOLDER.test(baseName(folder)) && !isModule(folder)) folder = folderOf(folder)
  return folder
}

/** Guesses from the file name whether a filter excludes or includes. */
export function modeByName(file: string): 'exclude' | 'include' {
  return /^(?!.*exclu).*includ/i.test(baseName(toSlashes(file))) ? 'include' : 'exclude'
}
