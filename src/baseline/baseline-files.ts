import type { OtherVersion } from '../change/other-version.js'
import type { Report } from '../report/bug.js'
import { readReport } from '../report/read.js'
import { type Log, SILENT } from '../util/log.js'
import { plural } from '../util/text.js'
import { type Expansion, literalEntries } from '../workspace/globs.js'
import type { Workspace } from '../workspace/workspace.js'
import { bufferSource, fileSource, type XmlSource } from '../xml/source.js'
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
  workspace: Workspace,
  log: Log,
): BaselineFiles {
  const read = (name: string): Report => {
    const report = readBaseline(fileSource(workspace.absolute(name), name, 'baseline'))
    log.info(`Read the baseline ${name} (${plural(report.bugs.length, 'bug')})`)
    return report
  }
  return {
    files: files.map(read),
    names: [...files, ...literalEntries(unmatched).map((entry) => workspace.nameOf(entry))],
  }
}

/** The files as another commit has them. One that the diff does not list is taken as it is, unless `readsAll`. */
export async function baselinesAt(
  version: OtherVersion,
  { files, names }: BaselineFiles,
  readsAll: boolean,
): Promise<Report[]> {
  const reports: Report[] = []
  for (const name of names) {
    const same = files.find((file) => file.name === name)
    const content =
      readsAll || version.mayDiffer(name) ? await version.read(version.formerName(name)) : 'outside'
    const report =
      typeof content === 'string'
        ? content === 'outside' && same
        : readBaseline(bufferSource(content, name, 'baseline'))
    if (report) reports.push(report)
  }
  return reports
}
