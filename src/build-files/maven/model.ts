import { isDefined } from '../../util/collections.js'
import { matchWords } from '../../util/regex.js'
import { joinPath, type ProjectPath } from '../../workspace/paths.js'
import type { LocatedElement } from '../../xml/document.js'
import { toAbsoluteForm } from '../locations.js'
import type { Origin } from '../module.js'
import { expandProperties, resolveExpanded } from '../properties.js'
import { findChild, findChildren, findText } from '../xml-file.js'
import { type Layer, type Pom, readExecutionId } from './pom.js'
import type { CommandLine, Reactor } from './reactor.js'

/** The value of a plugin parameter or a property, and where it is written. */
interface Setting {
  value: string
  origin: Origin
}

/** An element of a POM, with the POM or profile that it stands in. */
interface LayerElement {
  element: LocatedElement
  layer: Layer
}

/** These name the folder that Maven was started in, and the folder that holds `.mvn`. */
const START_FOLDER_PROPERTIES = [
  'session.executionRootDirectory',
  'session.topDirectory',
  'user.dir',
  'rootlocation',
]
const DOT_MVN_PROPERTIES = ['maven.multiModuleProjectDirectory', 'session.rootDirectory', 'rootDirectory']
const BASEDIR = matchWords(String.raw`basedir basedir\.absolutePath basedir\.path baseUri`)

export function locateElement({ element, layer }: LayerElement): Origin {
  return { file: layer.file, line: element.line }
}

/** One module's effective POM under one set of profiles, as far as SpotBugs goes. */
export class Model {
  readonly pom: Pom
  /** The folder in which Maven is started. */
  readonly top: ProjectPath
  /** `spotbugs`, or `findbugs` for the old plugin. */
  readonly prefix: string
  /** The plugin's elements that reach this module, the weakest first. */
  readonly plugins: LayerElement[]
  readonly commandLine: CommandLine

  /** `layers` come weakest first. The configuration of the execution `executionId` is added to them. */
  constructor(
    private readonly reactor: Reactor,
    private readonly lineage: readonly Pom[],
    readonly layers: readonly Layer[],
    private readonly executionId = 'default-cli',
  ) {
    this.pom = lineage.at(-1) as Pom
    this.top = reactor.findTopPom(this.pom).folder
    this.commandLine = reactor.readCommandLineIn(this.top)

    const plugins = (['managed', 'declared'] as const).flatMap((section) =>
      layers.flatMap((layer) => {
        const element = layer[section]
        const isInherited = layer.file === this.pom.file || findText(element, 'inherited') !== 'false'
        return element && isInherited ? { element, layer } : []
      }),
    )
    const spotBugsPlugins = plugins.filter(
      ({ element }) => findText(element, 'artifactId') !== 'findbugs-maven-plugin',
    )
    const isFindBugs = plugins.length > 0 && spotBugsPlugins.length === 0
    this.prefix = isFindBugs ? 'findbugs' : 'spotbugs'
    this.plugins = isFindBugs ? plugins : spotBugsPlugins
  }

  get isDeclared(): boolean {
    return this.plugins.some(({ element, layer }) => element === layer.declared)
  }

  get executions(): LocatedElement[] {
    return this.plugins.flatMap(({ element }) => findChildren(element, 'executions'))
  }

  get outputFolder(): string {
    return this.expand('${project.build.directory}')
  }

  get reportFolderSetting(): Setting | undefined {
    return this.readConfiguration(`${this.prefix}XmlOutputDirectory`)
  }

  get reportFolder(): ProjectPath | undefined {
    return resolveExpanded(this.pom.folder, this.reportFolderSetting?.value ?? this.outputFolder)
  }

  selectExecution(id: string): Model {
    return new Model(this.reactor, this.lineage, this.layers, id)
  }

  /** `<configuration>` beats a property such as `spotbugs.skip`, and a module's value replaces its parent's. */
  readSetting(parameter: string, propertyName = parameter): Setting | undefined {
    const setting = this.readConfiguration(parameter)
    if (setting || overridesParents(this.findConfigurations(parameter)[0]?.element)) return setting

    const property = this.findProperty(`${this.prefix}.${propertyName}`)
    const value = property && this.expand(property.value)
    return value ? { ...property, value } : undefined
  }

  /** The entries of a parameter such as `excludeFilterFiles`. */
  list(parameter: string): Setting[] {
    const entries: Setting[] = []
    for (const { element, layer } of this.findConfigurations(parameter)) {
      entries.push(...element.children.map((child) => this.toSetting({ element: child, layer })))
      if (element.attributes['combine.children'] !== 'append') break
    }
    return entries.length > 0 ? entries : [this.readSetting(parameter)].filter(isDefined)
  }

  expand(text: string): string {
    return expandProperties(
      text,
      (name) => this.findBuiltIn(name) ?? this.findProperty(name)?.value ?? this.findRuntimeFolder(name),
    )
  }

  private readConfiguration(parameter: string): Setting | undefined {
    const [configuration] = this.findConfigurations(parameter)
    const setting = configuration && this.toSetting(configuration)
    return setting?.value ? setting : undefined
  }

  private findProperty(name: string): Setting | undefined {
    const flag = this.commandLine.properties.get(name)
    if (flag) {
      return {
        value: flag.value,
        origin: { file: joinPath(this.commandLine.folder, '.mvn/maven.config'), line: flag.line },
      }
    }

    const layer = this.layers.findLast(({ properties }) => properties.has(name))
    const element = layer?.properties.get(name)
    return layer && element && { value: element.text.trim(), origin: locateElement({ element, layer }) }
  }

  /** The elements that set a parameter, the strongest first. An empty element inherits, unless it overrides. */
  private findConfigurations(parameter: string): LayerElement[] {
    const executions = this.plugins.flatMap(({ element, layer }) =>
      findChildren(element, 'executions')
        .filter((execution) => readExecutionId(execution) === this.executionId)
        .map((execution) => ({ element: execution, layer })),
    )
    const configurations: LayerElement[] = []
    for (const { element: owner, layer } of [...this.plugins, ...executions].reverse()) {
      const block = findChild(owner, 'configuration')
      const element = findChild(block, parameter)
      if (
        element &&
        (overridesParents(element) || element.text.trim() !== '' || element.children.length > 0)
      ) {
        configurations.push({ element, layer })
      }
      if (overridesParents(element) || overridesParents(block)) break
    }
    return configurations
  }

  private toSetting(configuration: LayerElement): Setting {
    return { value: this.expand(configuration.element.text.trim()), origin: locateElement(configuration) }
  }

  /** Such as `basedir`, `project.parent.basedir` or `project.build.directory`. */
  private findBuiltIn(name: string): string | undefined {
    const [, parents = '', field = ''] = /^(?:project\.|pom\.)?((?:parent\.)*)(.*)$/s.exec(name) ?? []
    const generationsUp = parents.length / 'parent.'.length
    const pom = this.lineage.toReversed()[generationsUp]
    if (!pom) return undefined

    const readBuildFolder = (element: string, usualFolder: string): string => {
      const folder =
        this.layers.map((layer) => findText(layer.element, 'build', element)).findLast(Boolean) ?? usualFolder
      return /^[$/]/.test(folder) ? folder : `\${basedir}/${folder}`
    }
    if (BASEDIR.test(field)) return toAbsoluteForm(pom.folder)
    if (field === 'basedir.parent') return `${toAbsoluteForm(pom.folder)}/..`
    if (field === 'artifactId' && name !== field) return pom.artifactId
    if (field === 'build.directory') return readBuildFolder('directory', 'target')
    if (field === 'build.outputDirectory') {
      return readBuildFolder('outputDirectory', '${project.build.directory}/classes')
    }
    return field === 'reporting.outputDirectory' ? '${project.build.directory}/site' : undefined
  }

  /** A folder that Maven or a helper plugin sets while it runs. */
  private findRuntimeFolder(name: string): string | undefined {
    if (DOT_MVN_PROPERTIES.includes(name.replace(/^project\./, ''))) {
      return toAbsoluteForm(this.commandLine.folder)
    }

    const layer = this.layers.findLast(({ folderProperties }) => folderProperties.has(name))
    if (!layer && !START_FOLDER_PROPERTIES.includes(name)) return undefined
    const artifactId = layer?.folderProperties.get(name)
    if (artifactId === undefined) return toAbsoluteForm(this.top)

    const [module] = this.reactor.findByArtifactId(this.expand(artifactId.replace(`\${${name}}`, '')))
    return module && toAbsoluteForm(module.folder)
  }
}

function overridesParents(element: LocatedElement | undefined): boolean {
  return element?.attributes['combine.self'] === 'override'
}
