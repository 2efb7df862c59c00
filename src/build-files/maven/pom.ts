import type { Folder } from '../../workspace/folder.js'
import { folderOf, type ProjectPath } from '../../workspace/paths.js'
import type { LocatedElement } from '../../xml/document.js'
import { childAt, childrenAt, readBuildXml, textAt } from '../xml-file.js'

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
    folder: folderOf(file),
    artifactId: textAt(root, 'artifactId'),
    groupId: textAt(root, 'groupId') ?? textAt(root, 'parent', 'groupId'),
    outsideProfiles: layerOf(file, root, undefined),
    profiles: childrenAt(root, 'profiles').map((profile) =>
      layerOf(file, profile, textAt(profile, 'id') ?? 'default'),
    ),
  }
}

function layerOf(file: ProjectPath, element: LocatedElement, profile: string | undefined): Layer {
  const spotBugsIn = (...names: string[]): LocatedElement | undefined => {
    const plugins = childrenAt(element, ...names, 'plugins')
    const named = (id: string): LocatedElement | undefined =>
      plugins.findLast((plugin) => textAt(plugin, 'artifactId') === id)
    return named('spotbugs-maven-plugin') ?? named('findbugs-maven-plugin')
  }
  const plugins = [
    ...childrenAt(element, 'build', 'pluginManagement', 'plugins'),
    ...childrenAt(element, 'build', 'plugins'),
  ]
  return {
    file,
    element,
    profile,
    properties: new Map(childrenAt(element, 'properties').map((property) => [property.name, property])),
    managed: spotBugsIn('build', 'pluginManagement'),
    declared: spotBugsIn('build'),
    reporting: spotBugsIn('reporting'),
    folderProperties: new Map(plugins.flatMap(folderPropertiesOf)),
  }
}

/** build-helper-maven-plugin and directory-maven-plugin are the usual ways to name the project root. */
function folderPropertiesOf(plugin: LocatedElement): [string, string | undefined][] {
  return childrenAt(plugin, 'executions').flatMap((execution): [string, string | undefined][] => {
    const goals = goalsOf(execution)
    const setting = (...names: string[]): string | undefined =>
      textAt(execution, 'configuration', ...names) ?? textAt(plugin, 'configuration', ...names)
    if (goals.includes('rootlocation')) {
      return [[setting('rootLocationProperty') ?? 'rootlocation', undefined]]
    }
    if (!goals.some((goal) => /^(?:highest-basedir|execution-root|directory-of)$/.test(goal))) return []
    return [[setting('property') ?? '', setting('project', 'artifactId')]]
  })
}

export function goalsOf(execution: LocatedElement): string[] {
  return childrenAt(execution, 'goals').map(({ text }) => text.trim())
}

export function parentElement({ outsideProfiles: layer }: Pom): LocatedElement | undefined {
  return childAt(layer.element, 'parent')
}

export function readExecutionId(execution: LocatedElement): string {
  return textAt(execution, 'id') ?? 'default'
}

export function isAggregator({ outsideProfiles }: Pom): boolean {
  return textAt(outsideProfiles.element, 'packaging') === 'pom'
}
