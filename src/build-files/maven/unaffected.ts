import { SOURCE_FILE } from '../../sources/source-file.js'
import { indexBy } from '../../util/collections.js'
import type { Folder } from '../../workspace/folder.js'
import {
  getBaseName,
  getFolder,
  joinPath,
  listFoldersUp,
  type ProjectPath,
  removeFolder,
} from '../../workspace/paths.js'
import { findBuildFiles } from '../build.js'
import type { Pom } from './pom.js'
import { Reactor } from './reactor.js'

const MARKDOWN = /\.(?:md|markdown)$/i
/** These parts of a POM name other modules without using them. */
const NO_DEPENDENCY = /<!--[^]*?-->|<(dependencyManagement|exclusions|modules)>[^]*?<\/\1>/g
const ARTIFACT_ID = /<artifactId>\s*([^<]*?)\s*<\/artifactId>/g
/** The first folder of a path that leaves its own module, as in `../core/src/main/java` or `${root}/core/src`. */
const OTHER_FOLDER = /(?<=\.\.\/)[\w.-]+|[\w.-]+(?=\/(?:src|target)\b)/g

/**
 * The Maven modules whose analysis these changed files cannot affect. An edited source affects its module, and every
 * module that depends on that module. Any other file, Markdown aside, may affect them all.
 */
export function findUnaffectedModules(
  changedPaths: readonly (ProjectPath | undefined)[],
  project: Folder<ProjectPath>,
): Set<ProjectPath> {
  const relevantPaths = changedPaths.filter((path) => path === undefined || !MARKDOWN.test(path))
  if (relevantPaths.some((path) => path === undefined || !SOURCE_FILE.test(path))) return new Set()

  const pomFiles = findBuildFiles(project, (name) => name === 'pom.xml')
  const reactor = new Reactor(project, pomFiles)
  // A POM that cannot be read may link any two modules.
  if (reactor.notes.some(({ isLoss }) => isLoss)) return new Set()
  const pomsByFolder = new Map(reactor.poms.map((pom) => [pom.folder, pom]))

  const affectedPoms = new Set<Pom>()
  for (const path of relevantPaths as ProjectPath[]) {
    const folder = listFoldersUp(getFolder(path)).find((above) => pomsByFolder.has(above))
    const inSourceFolder = folder === undefined ? undefined : removeFolder(joinPath(folder, 'src'), path)
    if (folder === undefined || inSourceFolder === undefined || inSourceFolder.includes('/resources/')) {
      return new Set()
    }
    affectedPoms.add(pomsByFolder.get(folder) as Pom)
  }

  const dependents = indexBy(reactor.poms, (pom) => listUsedPoms(pom, reactor))
  for (const pom of affectedPoms) {
    for (const dependent of dependents.get(pom) ?? []) affectedPoms.add(dependent)
  }
  return new Set(reactor.poms.filter((pom) => !affectedPoms.has(pom)).map(({ folder }) => folder))
}

/** Every mention counts, in any profile: as a parent, a dependency, a plugin, an annotation processor or a source folder. */
function listUsedPoms(pom: Pom, reactor: Reactor): Pom[] {
  const lineage = reactor.listLineage(pom)
  if (!lineage) return reactor.poms
  const text = lineage.map(({ file }) => reactor.files.readText(file).replace(NO_DEPENDENCY, '')).join('\n')
  const artifactIds = new Set(Array.from(text.matchAll(ARTIFACT_ID), ([, id = '']) => id))
  const folderNames = new Set(text.match(OTHER_FOLDER))

  // A property in an artifact ID may stand for anything, but the text around it must still fit.
  const splitAtProperties = (id: string): string[] => id.split(/\$\{[^}]*\}/)
  const mayStandFor = (template: string, id: string): boolean => {
    const parts = splitAtProperties(template)
    return parts.length > 1 && id.startsWith(parts[0] ?? '') && id.endsWith(parts.at(-1) ?? '')
  }
  const templates = [...artifactIds].filter((id) => id.includes('${'))
  return reactor.poms.filter(({ artifactId = '', folder }) => {
    if (artifactIds.has(artifactId) || folderNames.has(getBaseName(folder))) return true
    return (artifactId.includes('${') ? [...artifactIds] : templates).some(
      (id) => mayStandFor(id, artifactId) || mayStandFor(artifactId, id),
    )
  })
}
