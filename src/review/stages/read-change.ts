import { Diffs } from '../../change/diffs.js'
import { isHiddenByClassRules } from '../../change/hidden-in-new-code.js'
import { isDefined } from '../../util/collections.js'
import type { FilteredBugs } from './filter-bugs.js'
import type { LocatedBugs } from './locate-bugs.js'
import type { Run } from './run.js'

/** Opens the diffs. Mapping lines to the head commit costs requests, so only the files that may get an annotation are mapped. */
export async function readChange(
  { change }: Run,
  { sources: { code, locator }, annotatedPaths }: LocatedBugs,
  { bugs, filters }: FilteredBugs,
): Promise<Diffs> {
  const { files: changedFiles } = await change.bases[0].fetchDiff()
  const paths = new Set<string | undefined>()
  for (const filtered of bugs) {
    const { bug, source, suppression } = filtered
    const mayBeHiddenInNewCode = changedFiles.has(source.path ?? '') && isHiddenByClassRules(filtered)
    if (suppression && !mayBeHiddenInNewCode) continue
    paths.add(source.path)
    if (bug.lines.length > 1) {
      for (const { file } of bug.lines) paths.add(locator.locate(file, bug.report).path)
    }
  }

  const filterPaths = filters.map(({ filter }) => code.files.fromWorkspacePath(filter.file))
  const mappedPaths = new Set([...paths, ...filterPaths, ...annotatedPaths].filter(isDefined))
  return new Diffs(
    change,
    mappedPaths,
    mappedPaths.size > 0 ? await change.findHeadFiles(mappedPaths) : new Map(),
    code,
  )
}
