import type { Report } from '../report/bug.js'
import { CORE_PATTERNS } from '../report/patterns.js'
import { unique } from '../util/collections.js'
import { digestText } from '../util/digest.js'
import { getSourceSet, isTestSource } from '../workspace/layout.js'
import { getStem } from '../workspace/paths.js'

/** By SpotBugs' number for the weakest confidence that is reported, less one. */
export const THRESHOLDS = ['High', 'Medium', 'Low', 'Exp', 'Ignore']
/** SpotBugs treats the effort `more` as the default. */
export const EFFORTS = ['min', 'less', 'default', 'max']

/** What SpotBugs really looked for. A setting that is absent is unknown, and is never taken for a difference. */
export interface AnalysisSettings {
  version?: string
  /** For each detector plugin's ID, the version of its jar, which is empty if unknown. */
  plugins?: Record<string, string>
  /** Those plugins that came from a plugin folder, and that a plain report therefore does not name. */
  folderPlugins?: string[]
  /** The detectors that ran are those that are on by default, with these exceptions. */
  detectorsOff?: string[]
  detectorsOn?: string[]
  /** The weakest confidence that is reported: 1 is high, and 3 is low. */
  threshold?: number
  maxRank?: number
  effort?: string
  /** Empty when all categories are reported. */
  categories?: string[]
  /** For each detector or pattern of `adjustPriority`, by how many steps its confidence is lowered. */
  adjustments?: Record<string, number>
  /** Empty when all classes are analysed. */
  onlyAnalyze?: string
  /** The newest class file version, such as 61 for Java 17. */
  classVersion?: number
  /** A digest of each error that SpotBugs logged. */
  errors?: string[]
}

/** A detector that SpotBugs had loaded, with the patterns that it reports. */
export interface Detector {
  name: string
  isOn: boolean
  patterns: string[]
}

/** What a plain report shows of its settings. */
export function readReportSettings({ version, plugins, bugs, statistics }: Report): AnalysisSettings {
  // A bug of a plugin that the report does not name shows that the list is not whole.
  const hasUnnamedPlugin = plugins?.length === 0 && bugs.some(({ type }) => !CORE_PATTERNS.has(type))
  return dropUnknown({
    version: version || undefined,
    plugins: plugins && !hasUnnamedPlugin ? Object.fromEntries(plugins.map((id) => [id, ''])) : undefined,
    errors: unique(statistics.errorMessages.map(digestError)).sort(),
  })
}

/** Leaves out the keys of unknown settings, so that spreading these over others loses nothing. */
export function dropUnknown(settings: AnalysisSettings): AnalysisSettings {
  return Object.fromEntries(Object.entries(settings).filter(([, value]) => value !== undefined))
}

/** The same on every machine and in every run: without absolute folders, and without identities such as `@1b6d3586`. */
export function digestError(message: string): string {
  return digestText(message.replace(/(?<![\w$;[(])(?:[A-Z]:)?(?:[\\/][^\s\\/]+)+[\\/]|@[\da-f]+\b/g, ''), 6)
}

/** Which code an analysis is about: `main`, or tests such as `test`. Gradle names its report after the source set. */
export function listSourceSets(reportName: string, classDirs: readonly string[] = []): string[] {
  const stem = getStem(reportName)
  if (/^test|Test$/.test(stem)) return [stem]
  const hasTests = classDirs.some((path) => /test-classes|classes[\\/]\w+[\\/]test\b/.test(path))
  return hasTests ? ['main', 'test'] : ['main']
}

/** The name that `listSourceSets` has for a source file's code. */
export function findSourceSet(path = ''): string {
  return isTestSource(path) ? getSourceSet(path) : 'main'
}

export function compareVersions(first: string, second: string): number {
  return first.localeCompare(second, 'en', { numeric: true })
}
