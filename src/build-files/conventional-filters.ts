import { matchWords } from '../util/regex.js'
import type { Folder } from '../workspace/folder.js'
import { isInBuildOutput } from '../workspace/layout.js'
import { getBaseName, getFolder, joinPath, type ProjectPath, toSlashes } from '../workspace/paths.js'

/** What to call a filter that is created, so that it is found. */
export const NEW_FILTER_NAME = 'spotbugs-exclude.xml'

const TOOL = /(?:spot|find)[-_]?bugs/i
const SAYS_EXCLUDE = /exclu(?:de|sion)/i
const CONVENTIONAL_NAME = /^(?:[-_.]|(?:spot|find)[-_]?bugs|exclu(?:de|sion)s?|filters?|file)+\.xml$/i
/** Folders that hold a module's settings, and so are not modules themselves. */
const SETTINGS_FOLDER = matchWords(
  String.raw`\.?spotbugs \.?findbugs \.?conf \.?configs? \.?configuration etc gradle src main res resources tools filters ` +
    String.raw`build build-?(config|tools|support) dev-support quality code-?quality static-analysis \.github \.mvn \.?ci`,
  'i',
)
const MODULE_SIGNS = ['pom.xml', 'build.gradle', 'build.gradle.kts', 'src/main/java', 'src/main/kotlin']

/** A name such as `spotbugs-exclude.xml`, or `exclude.xml` in a folder that names the tool. */
function looksLikeExcludeFile(path: string): boolean {
  return (
    (TOOL.test(getBaseName(path)) || TOOL.test(getBaseName(getFolder(path)))) &&
    !/(?:^|\/)src\/(?:test|it)\//.test(path) &&
    !isInBuildOutput(path.replace(/^build\/(?=[^/]+$)/, ''))
  )
}

export function isConventionalName(name: string): boolean {
  return SAYS_EXCLUDE.test(name) && CONVENTIONAL_NAME.test(name)
}

export interface DiscoveredFilters {
  conventional: ProjectPath[]
  /** These look like exclude filters, but their names are too unusual to apply them unasked. */
  unusual: ProjectPath[]
}

export function discoverExcludeFiles(files: Folder<ProjectPath>): DiscoveredFilters {
  const candidates = files
    .findWithLinks((name) => name.endsWith('.xml') && SAYS_EXCLUDE.test(name))
    .filter(looksLikeExcludeFile)
  return {
    conventional: candidates.filter((path) => isConventionalName(getBaseName(path))),
    unusual: candidates.filter((path) => !isConventionalName(getBaseName(path))),
  }
}

/** The module that a discovered filter is for: `core/config/spotbugs/exclude.xml` gives `core`. */
export function findReachOfFilter(
  path: ProjectPath,
  files: Folder<ProjectPath>,
  isKnownModule: (folder: ProjectPath) => boolean,
): ProjectPath {
  const isModule = (folder: ProjectPath): boolean =>
    isKnownModule(folder) || MODULE_SIGNS.some((sign) => files.has(joinPath(folder, sign)))
  let folder = getFolder(path)
  while (SETTINGS_FOLDER.test(getBaseName(folder)) && !isModule(folder)) folder = getFolder(folder)
  return folder
}

/** Guesses from the file name whether a filter excludes or includes. */
export function guessModeByName(file: string): 'exclude' | 'include' {
  return /^(?!.*exclu).*includ/i.test(getBaseName(toSlashes(file))) ? 'include' : 'exclude'
}
