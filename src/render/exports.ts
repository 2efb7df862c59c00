import { readFileSync, realpathSync, statSync } from 'node:fs'
import { gzipSync } from 'node:zlib'
import { mayConfigureBuild } from '../build-files/build.js'
import { readRootElement } from '../report/own-files.js'
import type { Options } from '../review/options.js'
import type { Result } from '../review/result.js'
import type { Review } from '../review/review.js'
import { isSourceOrPage } from '../sources/source-file.js'
import { InputError } from '../util/errors.js'
import type { Log } from '../util/log.js'
import { formatNumber } from '../util/text.js'
import type { Folder } from '../workspace/folder.js'
import {
  type Destination,
  isStandardOutput,
  type OutputFile,
  type Write,
  writeOutputFiles,
} from '../workspace/output-files.js'
import { toSlashes, type WorkspacePath, tryStat } from '../workspace/paths.js'
import { writeHtml } from './html.js'
import { writeJson } from './json.js'
import { writeSarif } from './sarif.js'
import { writeXml } from './xml.js'

const SARIF_MAX_RESULTS = 25_000
const SARIF_MAX_GZIPPED_BYTES = 10_000_000

/** Writes the files that the options ask for. `standardOutput` is absent where that is a log. */
export async function writeExports(
  review: Review,
  {
    exports: names,
    sarifSuppressed,
    blobUrl,
  }: Pick<Options, 'exports' | 'sarifSuppressed'> & { blobUrl?: string },
  { workspace, standardOutput }: Omit<Destination, 'inputs'>,
  log: Log,
): Promise<void> {
  const { result, code } = review
  const outputs: OutputFile[] = []
  const addOutput = (option: string, name: string | undefined, produce: (write: Write) => void): void => {
    if (name !== undefined) outputs.push({ option, name, produce })
  }
  addOutput('output-json', names.json, (write) => writeJson(result, write))
  addOutput('output-xml', names.xml, (write) => writeXml(result, write))
  addOutput('output-html', names.html, (write) => write(writeHtml(review, blobUrl)))

  // An upload without results would close every alert.
  const hasReports = result.analysis.reports.length > 0
  if (hasReports) {
    addOutput('output-sarif', names.sarif, (write) => writeSarif(result, code, write, sarifSuppressed))
  } else if (names.sarif !== undefined) log.info(`Not writing ${names.sarif}, as there were no reports.`)

  for (const output of outputs) refuseUsersFile(output, workspace)
  await writeOutputFiles(outputs, { inputs: listInputFiles(result), workspace, standardOutput })
  for (const { name } of outputs) if (!isStandardOutput(name)) log.info(`Wrote ${name}`)
  if (hasReports && names.sarif !== undefined) {
    warnOfSarifUpload(names.sarif, result, sarifSuppressed, workspace, log)
  }
}

export function listInputFiles({ analysis, baseline, suppressions, verdict }: Result): WorkspacePath[] {
  const filters = [...suppressions.filters.map(({ filter }) => filter), ...verdict.settings.failFilters]
  return [
    ...analysis.analyses.flatMap(({ savedIn, report }) => savedIn ?? report?.name ?? []),
    ...baseline.files,
    ...filters.map(({ file }) => file),
  ]
}

function warnOfSarifUpload(
  name: WorkspacePath,
  { verdict }: Result,
  withSuppressed: boolean,
  workspace: Folder<WorkspacePath>,
  log: Log,
): void {
  const { counts, settings } = verdict
  if (settings.scope !== 'all' || (settings.hasBaseline && !withSuppressed)) {
    const leftOut = formatNumber((withSuppressed ? 0 : counts.baselined) + counts['out-of-scope'])
    log.warn(
      `${name} leaves out what scope or a baseline hides (${leftOut} now), so uploading it closes those code-scanning alerts. Upload from a step that sets neither scope nor a baseline.`,
    )
  }

  const hiddenCount = counts.suppressed + counts.baselined + (counts['suppressed-in-source'] ?? 0)
  const resultCount = counts.surviving + (withSuppressed ? hiddenCount : 0)
  const excess = describeSarifExcess(
    isStandardOutput(name) ? undefined : workspace.toAbsolute(name),
    resultCount,
  )
  if (excess) log.warn(`GitHub code scanning will reject ${name}: it ${excess}. Narrow it with a filter.`)
}

/** An export replaces an earlier one, but nothing that a person wrote. */
function refuseUsersFile({ option, name }: OutputFile, workspace: Folder<WorkspacePath>): void {
  const path = workspace.toAbsolute(name)
  if (!tryStat(path)?.isFile()) return
  const [real, root] = [toSlashes(realpathSync(path)), readRootElement(path)]
  const kind = [
    isSourceOrPage(real) && 'a source',
    (real.endsWith('.xml') ? root === 'project' : mayConfigureBuild(real)) && 'a build file',
    !/\.(?:json|sarif)$/.test(real) && root === 'FindBugsFilter' && 'a filter',
  ].find(Boolean)
  if (kind) throw new InputError(`${option} would overwrite ${kind}.`, 'Choose another path.', name)
}

function describeSarifExcess(path: string | undefined, results: number): string | undefined {
  if (results > SARIF_MAX_RESULTS) {
    return `has ${formatNumber(results)} results, over the limit of ${formatNumber(SARIF_MAX_RESULTS)}`
  }
  const isLarge =
    path !== undefined &&
    statSync(path).size > SARIF_MAX_GZIPPED_BYTES &&
    gzipSync(readFileSync(path)).length > SARIF_MAX_GZIPPED_BYTES
  return isLarge ? 'is over the limit of 10 MB when gzipped' : undefined
}
