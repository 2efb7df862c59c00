import { readFileSync, realpathSync, statSync } from 'node:fs'
import { gzipSync } from 'node:zlib'
import { mayConfigureBuild } from '../build-files/build.js'
import { rootElementOf } from '../report/own-files.js'
import type { Options } from '../review/options.js'
import type { Result } from '../review/result.js'
import { PAGE_FILE } from '../sources/compiled-elsewhere.js'
import { SOURCE_FILE } from '../sources/source-file.js'
import { InputError } from '../util/errors.js'
import type { Log } from '../util/log.js'
import { formatNumber } from '../util/text.js'
import { isStandardOutput, type OutputFile, type Write, writeOutputFiles } from '../workspace/output-files.js'
import { toSlashes } from '../workspace/paths.js'
import { statOf, type Workspace } from '../workspace/workspace.js'
import { writeJson } from './json.js'
import { listSarifEntries, writeSarif } from './sarif.js'
import { writeXml } from './xml.js'

const SARIF_MAX_RESULTS = 25_000
const SARIF_MAX_GZIPPED_BYTES = 10_000_000

/** Writes the files that the options ask for. `standardOutput` is absent where that is a log. */
export async function writeExports(
  result: Result,
  { exports: names, sarifSuppressed }: Pick<Options, 'exports' | 'sarifSuppressed'>,
  standardOutput: Write | undefined,
  log: Log,
): Promise<void> {
  const { reports, baselineFiles, filters, counts } = result
  const { workspace } = result.sources.repository
  // An upload without results would close every alert.
  const sarif = reports.length > 0 ? names.sarif : undefined
  if (sarif !== names.sarif) log.info(`Not writing ${names.sarif ?? ''}, as there were no reports.`)
  const formats = [
    ['output-json', names.json, writeJson],
    ['output-xml', names.xml, writeXml],
    ['output-sarif', sarif, (all: Result, write: Write) => writeSarif(all, write, sarifSuppressed)],
  ] as const
  const outputs = formats.flatMap(([option, name, render]): OutputFile[] =>
    name === undefined ? [] : [{ option, name, produce: (write) => render(result, write) }],
  )
  for (const output of outputs) refuseUsersFile(output, workspace)
  const inputs = [
    ...reports.map(({ name }) => name),
    ...baselineFiles,
    ...filters.map(({ filter }) => filter.file),
    ...result.basis.failFilters.map(({ file }) => file),
  ]
  await writeOutputFiles(outputs, { inputs, workspace, standardOutput })
  for (const { name } of outputs) if (!isStandardOutput(name)) log.info(`Wrote ${name}`)
  if (sarif === undefined) return

  if (result.basis.scope !== 'all' || (result.basis.hasBaseline && !sarifSuppressed)) {
    const left = formatNumber((sarifSuppressed ? 0 : counts.baselined) + counts['out-of-scope'])
    log.warn(
      `${sarif} leaves out what scope or a baseline hides (${left} now), so uploading it closes those code-scanning alerts. Upload from a step that sets neither scope nor a baseline.`,
    )
  }
  const excess = sarifExcess(
    isStandardOutput(sarif) ? undefined : workspace.absolute(sarif),
    listSarifEntries(result, sarifSuppressed).length,
  )
  if (excess) log.warn(`GitHub code scanning will reject ${sarif}: it ${excess}. Narrow it with a filter.`)
}

/** An export replaces an earlier one, but nothing that a person wrote. */
function refuseUsersFile({ option, name }: OutputFile, workspace: Workspace): void {
  const path = workspace.absolute(name)
  if (!statOf(path)?.isFile()) return
  const [real, root] = [toSlashes(realpathSync(path)), rootElementOf(path)]
  const kind = [
    (SOURCE_FILE.test(real) || PAGE_FILE.test(real)) && 'a source',
    (real.endsWith('.xml') ? root === 'project' : mayConfigureBuild(real)) && 'a build file',
    !/\.(?:json|sarif)$/.test(real) && root === 'FindBugsFilter' && 'a filter',
  ].find(Boolean)
  if (kind) throw new InputError({ file: name }, `${option} would overwrite ${kind}.`, 'Choose another path.')
}

function sarifExcess(path: string | undefined, results: number): string | undefined {
  if (results > SARIF_MAX_RESULTS) {
    return `has ${formatNumber(results)} results, over the limit of ${formatNumber(SARIF_MAX_RESULTS)}`
  }
  const isLarge =
    path !== undefined &&
    statSync(path).size > SARIF_MAX_GZIPPED_BYTES &&
    gzipSync(readFileSync(path)).length > SARIF_MAX_GZIPPED_BYTES
  return isLarge ? 'is over the limit of 10 MB when gzipped' : undefined
}
