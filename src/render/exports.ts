import { readFileSync, statSync } from 'node:fs'
import { gzipSync } from 'node:zlib'
import type { Log } from '../util/log.js'
import { writeJson } from './json.js'
import { writeSarif } from './sarif.js'
import { writeXml } from './xml.js'
import type { Result } from '../review/result.js'
import { formatNumber } from '../util/text.js'
import { type OutputFile, writeOutputFiles } from '../workspace/output-files.js'

const SARIF_MAX_RESULTS = 25_000
const SARIF_MAX_GZIPPED_BYTES = 10_000_000

/** Writes the files that the options ask for. */
export function writeExports(result: Result, log: Log): void {
  const { options, reports, baselines, filters } = result
  const { workspace } = result.repository
  const formats = [
    ['output-json', options.outputJson, writeJson],
    ['output-xml', options.outputXml, writeXml],
    ['output-sarif', options.outputSarif, writeSarif],
  ] as const
  const outputs = formats.flatMap(([option, name, render]): OutputFile[] =>
    name === undefined ? [] : [{ option, name, produce: (write) => render(result, write) }],
  )
  const inputs = [...[...reports, ...baselines].map(({ name }) => name), ...filters.map(({ file }) => file)]
  writeOutputFiles(outputs, inputs, workspace)
  for (const { name } of outputs) log.info(`Wrote ${name}`)

  const excess =
    options.outputSarif && sarifExcess(workspace.absolute(options.outputSarif), result.survivors.length)
  if (excess) {
    log.warn(
      `GitHub code scanning will reject ${options.outputSarif ?? ''}: it ${excess}. Narrow it with a filter, baseline or scope.`,
    )
  }
}

function sarifExcess(path: string, results: number): string | undefined {
  if (results > SARIF_MAX_RESULTS) {
    return `has ${formatNumber(results)} results, over the limit of ${formatNumber(SARIF_MAX_RESULTS)}`
  }
  const isLarge =
    statSync(path).size > SARIF_MAX_GZIPPED_BYTES &&
    gzipSync(readFileSync(path)).length > SARIF_MAX_GZIPPED_BYTES
  return isLarge ? 'is over the limit of 10 MB when gzipped' : undefined
}
