import type { Inputs } from '../review/inputs.js'
import { SOURCE_FILE } from '../sources/source-file.js'
import { groupBy } from '../util/collections.js'
import { listed } from '../util/text.js'
import { isInBuildOutput, moduleOfSource, sourceSetOf, stemOf } from '../workspace/paths.js'
import { statOf } from '../workspace/workspace.js'

/** A checkout or a copy writes files a moment apart, and some file systems keep times this coarsely. */
const TOLERANCE_MS = 2000

/** A reason for each report whose module's sources were edited after it was written. */
export function staleReports({ repository: { workspace }, project, build, reports }: Inputs): string[] {
  const timeOf = (name: string): number => statOf(workspace.absolute(name))?.mtimeMs ?? NaN
  const sources = groupBy(
    project.files.find((name) => SOURCE_FILE.test(name)),
    (path) => `${moduleOfSource(path) ?? ''}\n${sourceSetOf(path)}`,
  )
  return reports.flatMap(({ name }) => {
    const path = project.pathOf(name)
    if (path === undefined) return []
    const stem = stemOf(name)
    const module = build.folderOfReport(path)
    const written = timeOf(name)
    const newer = (sources.get(`${module}\n${stem}`) ?? sources.get(`${module}\nmain`) ?? [])
      .filter((source) => !isInBuildOutput(source))
      .map((source) => project.nameOf(source))
      .filter((source) => timeOf(source) > written + TOLERANCE_MS)
    return newer.length === 0
      ? []
      : [`Sources are newer than their report ${name}: ${listed(newer)}. Run SpotBugs again.`]
  })
}
