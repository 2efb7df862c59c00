import type { Change, Diff, FileVersion } from '../change/change.js'
import type { Report } from '../report/bug.js'
import { getIdentity } from '../report/identity.js'
import type { WorkspacePath } from '../workspace/paths.js'
import { createBufferSource } from '../xml/source.js'
import { readBaseline } from './baseline-files.js'

/** Each version of the file costs a request. */
const MAX_VERSIONS = 100

/**
 * All that changed since the commit in which a baseline file last took in all of the code. A commit that only prunes the
 * file, or adds one pattern, does not count. Throws if the history does not reach back that far.
 */
export async function fetchDiffSinceWritten(
  name: WorkspacePath,
  { listVersions }: Change,
  readText: (path: string) => string | undefined,
): Promise<Diff> {
  let newer: { version: FileVersion; file: Report } | undefined
  let count = 0
  for await (const version of listVersions?.(name) ?? []) {
    const file = parseVersion(version, name)
    if (newer && (!file || wasWrittenAgain(file, newer.file))) break
    if (++count === MAX_VERSIONS) throw new Error(`it has had ${MAX_VERSIONS} edits since`)
    if (!file) return version.fetchDiffSince(readText)
    newer = { version, file }
  }
  if (!newer) throw new Error('its history is not known')
  return newer.version.fetchDiffSince(readText)
}

/** Undefined if the commit has no such file, or one that is not a baseline, as after a bad merge. */
function parseVersion({ content }: FileVersion, name: WorkspacePath): Report | undefined {
  try {
    return content && readBaseline(createBufferSource(content, name, 'baseline'))
  } catch {
    return undefined
  }
}

function wasWrittenAgain(older: Report, newer: Report): boolean {
  const describeSettings = ({ version, plugins, storedSettings }: Report): string =>
    JSON.stringify([version, plugins, storedSettings?.map(({ attributes }) => attributes)])
  if (describeSettings(older) !== describeSettings(newer)) return true
  const olderEntries = new Set(older.bugs.map((bug) => getIdentity(bug)))
  return newer.bugs.some((bug) => !bug.baselineAttributes?.added && !olderEntries.has(getIdentity(bug)))
}
