import type { Folder } from '../../workspace/folder.js'
import { getFolder, type ProjectPath } from '../../workspace/paths.js'
import type { LocatedElement } from '../../xml/document.js'
import { findChild, findChildren, readBuildXml, findText } from '../xml-file.js'

/** A POM's own settings, or those of one of its profiles. */
export interface Layer {
  file: ProjectPath
  element: LocatedElement
  profile: string | undefined
  properties: ReadonlyMap<string, LocatedElement>
  /** The SpotBugs plugin in `pluginManagement`, `build` and `reporting`. */
  managed: LocatedElement | undefined
  declared: LocatedElement | undefined
  reporting: LocatedElement | undefined
  /** Properties that a helper plugin sets to the folder of the module with that artifact ID, or else to the root. */
  folderProperties: ReadonlyMap<string, string | undefined>
}

export interface Pom {
  file: ProjectPath
  folder: ProjectPath
  artifactId: string | undefined
  groupId: string | undefined
  outsideProfiles: Layer
  profiles: Layer[]
}

const IRRELEVANT = ['dependencies', 'dependencyManagement', 'developers', 'contributors', 'repositories']

export function readPom(files: Folder<ProjectPath>, file: ProjectPath): Pom {
  const root = readBuildXml(files, file, IRRELEVANT)
  return {
    file,
    folder: getFolder(file),
    artifactId: findText(root, 'artifactId'),
    groupId: findText(root, 'groupId') ?? findText(root, 'parent', 'groupId'),
    outsideProfiles: readLayer(file, root, undefined),
    profiles: findChildren(root, 'profiles').map((profile) =>
      readLayer(file, profile, findText(profile, 'id') ?? 'default'),
    ),
  }
}

function readLayer(file: ProjectPath, element: LocatedElement, profile: string | undefined): Layer {
  const findSpotBugsPlugin = (...names: string[]): LocatedElement | undefined => {
    const plugins = findChildren(element, ...names, 'plugins')
    const findPluginNamed = (id: string): LocatedElement | undefined =>
      plugins.findLast((plugin) => findText(plugin, 'artifactId') === id)
    return findPluginNamed('spotbugs-maven-plugin') ?? findPluginNamed('findbugs-maven-plugin')
  }
  const plugins = [
    ...findChildren(element, 'build', 'pluginManagement', 'plugins'),
    ...findChildren(element, 'build', 'plugins'),
  ]
  return {
    file,
    element,
    profile,
    properties: new Map(findChildren(element, 'properties').map((property) => [property.name, property])),
    managed: findSpotBugsPlugin('build', 'pluginManagement'),
    declared: findSpotBugsPlugin('build'),
    reporting: findSpotBugsPlugin('reporting'),
    folderProperties: new Map(plugins.flatMap(readFolderProperties)),
  }
}

/** build-helper-maven-plugin and directory-maven-plugin are the usual ways to name the project root. */
function readFolderProperties(plugin: LocatedElement): [string, string | undefined][] {
  return findChildren(plugin, 'executions').flatMap((execution): [string, string | undefined][] => {
    const goals = readGoals(execution)
    const readSetting = (...names: string[]): string | undefined =>
      findText(execution, 'configuration', ...names) ?? findText(plugin, 'configuration', ...names)
    if (goals.includes('rootlocation')) {
      return [[readSetting('rootLocationProperty') ?? 'rootlocation', undefined]]
    }
    if (!goals.some((goal) => /^(?:highest-basedir|execution-root|directory-of)$/.test(goal))) return []
    return [[readSetting('property') ?? '', readSetting('project', 'artifactId')]]
  })
}

export function readGoals(execution: LocatedElement): string[] {
  return findChildren(execution, 'goals').map(({ text }) => text.trim())
}

export function findParentElement({ outsideProfiles: layer }: Pom): LocatedElement | undefined {
  return findChild(layer.element, 'parent')
}

export function readExecutionId(execution: LocatedElement): string {
  return findText(execution, 'id') ?? 'default'
}

export function isAggregator({ outsideProfiles }: Pom): boolean {
  return findText(outsideProfiles.element, 'packaging') === 'pom'
}
