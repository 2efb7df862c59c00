import { getOrCreate, groupBy, unique } from '../util/collections.js'
import { type ProjectPath, ROOT_FOLDER } from '../workspace/paths.js'
import type { Analysis } from './analysis.js'
import { NAMES, parseSettings, type SettingsText, writeSettings } from './settings-text.js'
import { type AnalysisSettings, compareVersions, digestError, dropUnknown } from './settings.js'

/** How one source set of one module was analysed. */
export interface ModuleSettings {
  module: ProjectPath
  sourceSet: string
  /** `skipped`: the build left this code out. */
  settings: AnalysisSettings | 'skipped'
}

/** What an older baseline, or a plain report that serves as one, says of all its modules together. */
export interface ProjectSettings {
  versions: string[]
  plugins?: string[]
  errors?: string[]
}

/** The settings of the analyses that a baseline was made from. */
export class BaselineSettings {
  private readonly byCode: Map<string, ModuleSettings[]>
  private readonly pluginsInUse: Set<string>
  private readonly byAnalysis = new Map<Analysis, AnalysisSettings[]>()

  /** `analyses` are those of this run. */
  constructor(
    readonly modules: readonly ModuleSettings[] = [],
    readonly project: ProjectSettings = { versions: [] },
    analyses: readonly Analysis[] = [],
  ) {
    this.byCode = groupBy(modules, getCodeKey)
    this.pluginsInUse = new Set(analyses.flatMap(({ settings }) => Object.keys(settings.plugins ?? {})))
  }

  /** A build may analyse the same code several times, with other settings. Empty for code that was not analysed. */
  listFor(analysis: Analysis): AnalysisSettings[] {
    return getOrCreate(this.byAnalysis, analysis, ({ module, sourceSets }) => {
      if (this.modules.length === 0) return [this.fitToModule(analysis)]
      const stored = sourceSets.flatMap((sourceSet) => this.find(module, sourceSet))
      return stored.filter((settings) => settings !== 'skipped')
    })
  }

  find(module: ProjectPath, sourceSet: string): ModuleSettings['settings'][] {
    return (this.byCode.get(getCodeKey({ module, sourceSet })) ?? []).map(({ settings }) => settings)
  }

  /** Whether SpotBugs logged the same error for the baseline. */
  knowsError(message: string, analysis: Analysis): boolean {
    const digest = digestError(message)
    return this.listFor(analysis).some(({ errors }) => errors?.includes(digest))
  }

  /** The project's versions and plugins may each have been those of another module, which makes them no difference. */
  private fitToModule({ settings }: Analysis): AnalysisSettings {
    const { versions, plugins, errors } = this.project
    const isOfOtherModule = (id: string): boolean =>
      this.pluginsInUse.has(id) && settings.plugins?.[id] === undefined
    return dropUnknown({
      version:
        versions.find((version) => version === settings.version) ?? versions.toSorted(compareVersions).at(-1),
      plugins:
        plugins && Object.fromEntries(plugins.filter((id) => !isOfOtherModule(id)).map((id) => [id, ''])),
      errors,
    })
  }
}

export const NO_BASELINE = new BaselineSettings()

export function getCodeKey({ module, sourceSet }: Omit<ModuleSettings, 'settings'>): string {
  return `${module}\n${sourceSet}`
}

/** One row for all the modules that share their settings. The root module is written as a dot. */
export function writeModuleSettings(modules: readonly ModuleSettings[]): SettingsText[] {
  const rows = modules.map(({ module, sourceSet, settings }) => ({
    module: module || '.',
    text: { sourceSet, ...(settings === 'skipped' ? { skipped: 'true' } : writeSettings(settings)) },
  }))
  const groups = [...groupBy(rows, ({ text }) => JSON.stringify(text))].sort(([a], [b]) => (a < b ? -1 : 1))
  return groups.map(([, group]) => ({
    modules: NAMES.write(unique(group.map(({ module }) => module)).sort()),
    ...group[0].text,
  }))
}

export function parseModuleSettings(row: SettingsText): ModuleSettings[] {
  const settings = row.skipped === 'true' ? 'skipped' : parseSettings(row)
  return NAMES.read(row.modules ?? '').map((name) => ({
    module: name === '.' ? ROOT_FOLDER : name,
    sourceSet: row.sourceSet ?? 'main',
    settings,
  }))
}
