import type { OtherVersion } from '../change/other-version.js'
import type { Report } from '../report/bug.js'
import { readReport } from '../report/read.js'
import { isDefined } from '../util/collections.js'
import { type Log, SILENT } from '../util/log.js'
import { pluralize } from '../util/text.js'
import type { Folder } from '../workspace/folder.js'
import { type Expansion, listLiteralEntries } from '../workspace/globs.js'
import type { WorkspacePath } from '../workspace/paths.js'
import { createBufferSource, openFileSource, type XmlSource } from '../xml/source.js'
import { checkBaselineFormat } from './file.js'

export interface BaselineFiles {
  /** The baselines in the workspace. */
  files: Report[]
  /** The names of those baselines, and of any that only the base branch may have. */
  names: string[]
}

export function readBaseline(source: XmlSource): Report {
  const report = readReport(source, SILENT)
  checkBaselineFormat(report)
  return report
}

export function readBaselineFiles(
  { files, unmatched }: Expansion,
  workspace: Folder<WorkspacePath>,
  log: Log,
  content?: Buffer,
): BaselineFiles {
  const read = (name: string): Report => {
    const report = readBaseline(
      content
        ? createBufferSource(content, name, 'baseline')
        : openFileSource(workspace.toAbsolute(name), name, 'baseline'),
    )
    log.info(`Read the baseline ${name} (${pluralize(report.bugs.length, 'bug')})`)
    return report
  }
  return {
    files: files.map(read),
    names: [...files, ...listLiteralEntries(unmatched).map((entry) => workspace.normalize(entry))],
  }
}

/** The baselines as another commit has them. */
export async function loadBaselinesAt(
  version: OtherVersion,
  { files, names }: BaselineFiles,
): Promise<Report[]> {
  const reports = []
  for (const name of names) {
    const inWorkspace = files.find((file) => file.name === name)
    reports.push(
      await version.load(name, inWorkspace, (bytes) =>
        readBaseline(createBufferSource(bytes, name, 'baseline')),
      ),
    )
  }
  return reports.filter(isDefined)
}
