import { joinPath } from '../../workspace/paths.js'
import type { LocatedElement } from '../../xml/document.js'
import { absoluteForm } from '../locations.js'
import type { Origin } from '../module.js'
import { childAt, childrenAt, textAt } from '../xml-file.js'
import type { Layer, Pom } from './pom.js'
import type { CommandLine, Reactor } from './reactor.js'

/** A parameter of the plugin, and where it is written. */
export interface Setting {
  /** With the properties that are known filled in. */
  value: string
  origin: Origin
  /** The element in `<configuration>`. Absent when the plugin's own property gives the value. */
  configured?: { element: LocatedElement; layer: Layer }
}

const TOP_PROPERTIES = ['session.executionRootDirectory', 'session.topDirectory', 'user.dir', 'rootlocation']
const DOT_MVN_PROPERTIES = ['maven.multiModuleProjectDirectory', 'session.rootDirectory', 'rootDirectory']
/** Ends properties that refer to themselves, or that double at each step. */
const MAX_EXPANSIONS = 200

/** One module's effective POM under one set of profiles, as far as SpotBugs goes. */
export class Model {
  readonly pom: Pom
  readonly top: string
  /** `spotbugs`, or `findbugs` for the old plugin. */
  readonly prefix: string
  /** The plugin's elements that reach this module, the weakest first. */
  readonly plugins: { element: LocatedElement; layer: Layer }[]
  private readonly commandLine: CommandLine

  /** `layers` come weakest first. `execution` adds that execution's configuration. */
  constructor(
    private readonly reactor: Reactor,
    private readonly lineage: readonly Pom[],
    readonly layers: readonly Layer[],
    private readonly execution = 'default-cli',
  ) {
    this.pom = lineage.at(-1) as Pom
    this.top = reactor.topOf(this.pom).folder
    this.commandLine = reactor.commandLineIn(this.top)
    const all = (['managed', 'declared'] as const).flatMap((section) =>
      layers.flatMap((layer) => {
        const element = layer[section]
        const isInherited = layer.file === this.pom.file || textAt(element, 'inherited') !== 'false'
        return element && isInherited ? [{ element, layer }] : []
      }),
    )
    const isOld = ({ element }: (typeof all)[number]): boolean =>
      textAt(element, 'artifactId') === 'findbugs-maven-plugin'
    this.prefix = all.length > 0 && all.every(isOld) ? 'findbugs' : 'spotbugs'
    this.plugins = all.filter((plugin) => isOld(plugin) === (this.prefix === 'findbugs'))
  }

  get isDeclared(): boolean {
    return this.plugins.some(({ element, layer }) => element === layer.declared)
  }

  get executions(): LocatedElement[] {
    return this.plugins.flatMap(({ element }) => childrenAt(element, 'executions'))
  }

  get outputFolder(): string {
    return this.expand('${project.build.directory}')
  }

  forExecution(id: string): Model {
    return new Model(this.reactor, this.lineage, this.layers, id)
  }

  /** Configuration beats the plugin's own property, and a module's replaces its parent's. */
  setting(parameter: string, property = parameter): Setting | undefined {
    const [configured] = this.configured(parameter)
    const setting = configured && this.toSetting(configured.element, configured.layer)
    if (setting?.value || configured?.element.attributes['combine.self'] === 'override') {
      return setting?.value ? setting : undefined
    }
    const propertyValue = this.property(`${this.prefix}.${property}`)
    const value = propertyValue && this.expand(propertyValue.value)
    return propertyValue && value ? { value, origin: propertyValue.origin } : undefined
  }

  /** The entries of a parameter such as `excludeFilterFiles`. */
  list(parameter: string): Setting[] {
    const entries: Setting[] = []
    for (const { element, layer } of this.configured(parameter)) {
      entries.push(
        ...element.children.map((child) => ({
          ...this.toSetting(child, layer),
          configured: { element, layer },
        })),
      )
      if (element.attributes['combine.children'] !== 'append') break
    }
    const plain = entries.length === 0 ? this.setting(parameter) : undefined
    return plain ? [plain] : entries
  }

  /** Leaves `${name}` where the property is not known. */
  expand(text: string): string {
    let budget = MAX_EXPANSIONS
    const fill = (value: string): string =>
      value.replace(/\$\{([^{}]+)\}/g, (whole, name: string) => {
        const found =
          budget-- > 0 ? (this.builtIn(name) ?? this.property(name)?.value ?? this.folder(name)) : undefined
        return found === undefined ? whole : fill(found)
      })
    return fill(text)
  }

  property(name: string): { value: string; origin: Origin } | undefined {
    const given = this.commandLine.properties.get(name)
    if (given) {
      const file = joinPath(this.commandLine.folder, '.mvn/maven.config')
      return { value: given.value, origin: { file, line: given.line } }
    }
    const layer = this.layers.findLast(({ properties }) => properties.has(name))
    const element = layer?.properties.get(name)
    return (
      layer && element && { value: element.text.trim(), origin: { file: layer.file, line: element.line } }
    )
  }

  /** The elements that set a parameter, the strongest first. An empty one inherits, unless it overrides. */
  private configured(parameter: string): { element: LocatedElement; layer: Layer }[] {
    const owners = [
      ...this.plugins,
      ...this.plugins.flatMap(({ element, layer }) =>
        childrenAt(element, 'executions')
          .filter((execution) => (textAt(execution, 'id') ?? 'default') === this.execution)
          .map((execution) => ({ element: execution, layer })),
      ),
    ]
    const found: { element: LocatedElement; layer: Layer }[] = []
    for (const { element: owner, layer } of owners.reverse()) {
      const configuration = childAt(owner, 'configuration')
      const element = childAt(configuration, parameter)
      const overrides = element?.attributes['combine.self'] === 'override'
      if (element && (overrides || element.text.trim() !== '' || element.children.length > 0)) {
        found.push({ element, layer })
      }
      if (overrides || configuration?.attributes['combine.self'] === 'override') break
    }
    return found
  }

  private toSetting(element: LocatedElement, layer: Layer): Setting {
    return {
      value: this.expand(element.text.trim()),
      origin: { file: layer.file, line: element.line },
      configured: { element, layer },
    }
  }

  private builtIn(name: string): string | undefined {
    const [, parents = '', field = ''] = /^(?:project\.|pom\.)?((?:parent\.)*)(.*)$/s.exec(name) ?? []
    const pom = this.lineage.at(-1 - parents.length / 'parent.'.length)
    const inBuild = (key: string): string | undefined =>
      this.layers.map(({ element }) => textAt(element, 'build', key)).findLast(Boolean)
    const below = (path: string): string => (/^[$/]/.test(path) ? path : `\${basedir}/${path}`)
    if (!pom) return undefined
    if (/^base(?:dir(?:\.(?:absolutePath|path))?|Uri)$/.test(field)) return absoluteForm(pom.folder)
    if (field === 'basedir.parent') return `${absoluteForm(pom.folder)}/..`
    if (!name.includes('.')) return undefined
    if (field === 'artifactId') return pom.artifactId
    if (field === 'build.directory') return below(inBuild('directory') ?? 'target')
    if (field === 'build.outputDirectory') {
      return below(inBuild('outputDirectory') ?? '${project.build.directory}/classes')
    }
    return field === 'reporting.outputDirectory' ? '${project.build.directory}/site' : undefined
  }

  /** Folders that Maven or a helper plugin sets while it runs. */
  private folder(name: string): string | undefined {
    if (DOT_MVN_PROPERTIES.includes(name.replace(/^project\./, ''))) {
      return absoluteForm(this.commandLine.folder)
    }
    const layer = this.layers.findLast(({ folderProperties }) => folderProperties.has(name))
    const artifactId = layer?.folderProperties.get(name)
    if (artifactId === undefined) {
      return layer || TOP_PROPERTIES.includes(name) ? absoluteForm(this.top) : undefined
    }
    const [module] = this.reactor.withArtifactId(this.expand(artifactId.replace(`\${${name}}`, '')))
    return module && absoluteForm(module.folder)
  }
}
