import { getOrCreate, lazy } from '../../util/collections.js'
import { getErrorMessage } from '../../util/errors.js'
import type { Folder } from '../../workspace/folder.js'
import { isInBuildOutput } from '../../workspace/layout.js'
import { getBaseName, getFolder, joinPath, type ProjectPath } from '../../workspace/paths.js'
import type { BuildNote } from '../module.js'
import { parseScript, type ScriptStatement } from './script.js'

const PRECOMPILED = /(?:^|\/)src\/main\/(?:kotlin|groovy)\//

/** The project's Gradle scripts and convention plugins, each parsed once. */
export class Scripts {
  readonly notes: BuildNote[] = []
  private readonly parsed = new Map<string, ScriptStatement[]>()
  private readonly scriptFiles: ProjectPath[]
  private readonly listConventionPlugins = lazy(() => this.findPlugins())
  private readonly listCatalogs = lazy(() =>
    this.readAll(this.files.find((name) => name.endsWith('.versions.toml'))),
  )

  constructor(readonly files: Folder<ProjectPath>) {
    this.scriptFiles = files
      .find((name) => /.\.gradle(?:\.kts)?$/.test(name))
      .filter((path) => !isInBuildOutput(path))
  }

  readStatements(file: ProjectPath): ScriptStatement[] {
    return getOrCreate(this.parsed, file, () => {
      try {
        return parseScript(this.files.readText(file))
      } catch (error) {
        this.notes.push({
          file,
          message: `The script was not read: ${getErrorMessage(error)}.`,
          isLoss: true,
        })
        return []
      }
    })
  }

  /** The script named `build`, or after its folder as some builds have it. */
  findBuildFileIn(folder: ProjectPath): ProjectPath | undefined {
    return ['build', getBaseName(folder)]
      .flatMap((name) => [`${name}.gradle`, `${name}.gradle.kts`])
      .map((name) => joinPath(folder, name))
      .find((path) => this.files.has(path))
  }

  /** The source of a convention plugin of this project. */
  findPluginFile(id: string): string | undefined {
    return this.listConventionPlugins().get(id)
  }

  /** The plugin's ID for `libs.plugins.a.b`. */
  resolveAlias(words: readonly string[]): string | undefined {
    const name = words
      .filter((word) => word !== 'get' && word !== 'pluginId')
      .map((word) => word.replace(/\W/g, ''))
      .join('[-_.]')
    const section = this.listCatalogs().split('[plugins]').slice(1).join('')
    return new RegExp(`^${name}\\s*=\\s*(?:\\{[^}]*?\\bid\\s*=\\s*)?["']([^"':]+)`, 'm').exec(section)?.[1]
  }

  /** The major version of the SpotBugs plugin, where it is written out. */
  findPluginVersion(): number | undefined {
    const properties = this.files.find((name) => name === 'gradle.properties')
    const text = this.readAll([...this.scriptFiles, ...properties]) + this.listCatalogs()
    const reference = /id\s*=\s*"com\.github\.spotbugs"\s*,\s*version\.ref\s*=\s*"([\w-]+)"/.exec(text)?.[1]
    const spellings = [
      /com\.github\.spotbugs(?:-base)?["']\)?[\s,]*version[\s(=]*["'](\d+)/,
      /spotbugs-gradle-plugin:(\d+)/,
      /spotbugs[-_.]?(?:gradle[-_.]?)?plugin[-_.]?(?:version)?\s*=\s*["']?(\d+)/i,
      ...(reference === undefined ? [] : [new RegExp(`^${reference}\\s*=\\s*"(\\d+)`, 'm')]),
    ]
    const version = spellings.map((spelling) => spelling.exec(text)?.[1]).find(Boolean)
    return version === undefined ? undefined : Number(version)
  }

  private readAll(paths: readonly ProjectPath[]): string {
    return paths.map((path) => this.files.readText(path)).join('\n')
  }

  private findPlugins(): Map<string, string> {
    const plugins = new Map<string, string>()
    const register = (id: string, className: string): void => {
      const simple = className.replace(/.*\./, '')
      const [file] = this.files.find(
        (name) => name.startsWith(`${simple}.`) && /\.(?:kt|groovy|java)$/.test(name),
      )
      if (file !== undefined) plugins.set(id, file)
    }
    for (const file of this.scriptFiles) {
      const text = this.files.readText(file)
      if (PRECOMPILED.test(file)) {
        const name = getBaseName(file).replace(/\.gradle(?:\.kts)?$/, '')
        const prefix = /^package\s+([\w.]+)/m.exec(text)?.[1]
        plugins.set(prefix === undefined ? name : `${prefix}.${name}`, file)
      }
      for (const [block] of text.includes('implementationClass') ? text.matchAll(/\{[^{}]*\}/g) : []) {
        const [id, className] = ['id', 'implementationClass'].map(
          (key) => new RegExp(`\\b${key}\\s*=\\s*["']([\\w.-]+)`).exec(block)?.[1],
        )
        if (id && className) register(id, className)
      }
    }
    for (const file of this.files.find((name) => name.endsWith('.properties'))) {
      if (!getFolder(file).endsWith('resources/META-INF/gradle-plugins') || isInBuildOutput(file)) continue
      const className = /implementation-class\s*=\s*(\S+)/.exec(this.files.readText(file))?.[1]
      if (className) register(getBaseName(file).replace(/\.properties$/, ''), className)
    }
    return plugins
  }
}
