import type { Bug, Report } from '../report/bug.js'
import { CORE_PATTERNS, findReleaseThatAdded } from '../report/patterns.js'
import { unique } from '../util/collections.js'

/** The SpotBugs versions and detector plugins that a baseline was written with. */
export interface Toolchain {
  /** Empty when the baseline does not say. */
  versions: string[]
  /** Plugin IDs, such as `com.h3xstream.findsecbugs`. Absent when the baseline does not say. */
  plugins?: string[]
}

export function describeToolchain(reports: readonly Report[]): Toolchain {
  const listDistinct = (names: readonly string[]): string[] => unique(names).sort()
  const knowsPlugins = reports.every(({ plugins }) => plugins !== undefined)
  return {
    versions: listDistinct(reports.flatMap(({ version }) => version?.split(' ') ?? []).filter(Boolean)),
    plugins: knowsPlugins ? listDistinct(reports.flatMap(({ plugins }) => plugins ?? [])) : undefined,
  }
}

/** Tells whether the tools that wrote a baseline may have been unable to find a bug. */
export class UpgradeDetector {
  private readonly newestKnownRelease: string

  constructor(
    private readonly before: Toolchain,
    entries: readonly { type: string }[],
  ) {
    const releases = unique(entries.map(({ type }) => type)).flatMap(
      (pattern) => findReleaseThatAdded(pattern) ?? [],
    )
    this.newestKnownRelease = releases.sort(compareVersions).at(-1) ?? '0'
  }

  /** For example `SpotBugs 4.7.3 to 4.9.8`. Undefined when the same tools would have found the bug. */
  describeUpgrade({ type, report }: Bug): string | undefined {
    const { versions, plugins } = this.before
    const addedPlugins = plugins && report.plugins?.filter((plugin) => !plugins.includes(plugin))
    if (addedPlugins?.length && !CORE_PATTERNS.has(type)) {
      return `adding the plugin ${addedPlugins.join(', ')}`
    }
    if (!report.version) return undefined
    if (versions.length > 0) {
      return report.version.split(' ').every((version) => versions.includes(version))
        ? undefined
        : `moving from SpotBugs ${versions.join(', ')} to ${report.version}`
    }

    // Older baselines name no version. Only a pattern that is newer than all of their patterns can be told there.
    const release = findReleaseThatAdded(type)
    const isNewer = release !== undefined && compareVersions(release, this.newestKnownRelease) > 0
    return isNewer ? `moving to SpotBugs ${report.version}` : undefined
  }
}

function compareVersions(first: string, second: string): number {
  return first.localeCompare(second, 'en', { numeric: true })
}
