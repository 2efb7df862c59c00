import { readBaseline } from '../../baseline/baseline-files.js'
import { baselineBytes } from '../../baseline/file.js'
import { toolchainOf } from '../../baseline/toolchain.js'
import { type Bug, primaryClassName, topLevelClass } from '../../report/bug.js'
import { identity } from '../../report/identity.js'
import { sniffReport } from '../../report/own-files.js'
import { InputError } from '../../util/errors.js'
import { plural } from '../../util/text.js'
import { writeOutputFiles } from '../../workspace/output-files.js'
import { moduleOfSource, STANDARD_STREAM } from '../../workspace/paths.js'
import { statOf } from '../../workspace/workspace.js'
import { fileSource } from '../../xml/source.js'
import {
  type Call,
  refuseIncomplete,
  refusePartialView,
  reviewLocally,
  WHOLE_WORKSPACE,
} from '../local-review.js'
import { explainKeptEntries } from './kept-entries.js'

/** Writes all of today's bugs. An old entry is dropped only if its bug is proven gone. */
export async function writeBaseline(
  file: string,
  editedFrom: Buffer | undefined,
  call: Call,
): Promise<number> {
  const { console } = call
  const local = await reviewLocally(call, WHOLE_WORKSPACE)
  const { options, result } = local
  if (options.gate.ifIncomplete === 'error' || result.reports.length === 0) {
    refuseIncomplete(local, 'write a baseline')
  }
  const { repository, code, coverage } = result.sources
  const { workspace } = repository
  const name = workspace.nameOf(file)
  const path = workspace.absolute(name)
  const isReplaced = name !== STANDARD_STREAM && statOf(path)?.isFile() && statOf(path)?.size !== 0
  if (isReplaced && sniffReport(path) === 'other') {
    throw new InputError(
      { file: name },
      'This file is not a baseline, and would be overwritten.',
      'Choose another path.',
    )
  }

  if (isReplaced) refusePartialView(local, 'replace a baseline')

  const bugs = result.findings.filter(({ status }) => status !== 'suppressed')
  const earlier = isReplaced ? readBaseline(fileSource(path, name, 'baseline')) : undefined
  const present = new Set(
    result.findings.flatMap(({ bug, module }) => [identity(bug), `${module}\n${identity(bug)}`]),
  )
  const moduleOfClass = (bug: Bug): string =>
    moduleOfSource(coverage.classes.sourcesOf(topLevelClass(primaryClassName(bug)))[0]?.path ?? '') ?? ''
  const kept = (earlier?.bugs ?? []).flatMap((bug) => {
    const module = bug.recorded && (bug.recorded.module ?? '')
    const isPresent = present.has(module === undefined ? identity(bug) : `${module}\n${identity(bug)}`)
    const why = isPresent ? undefined : coverage.whyMayRemain(bug, module)
    return why === undefined ? [] : [{ bug, why, module: module ?? moduleOfClass(bug) }]
  })
  const bytes = baselineBytes(bugs, earlier, kept, code, toolchainOf(result.reports))
  const inputs = [
    ...result.reports.map((report) => report.name),
    ...result.filters.map(({ filter }) => filter.file),
  ]
  await writeOutputFiles([{ option: 'baseline', name, produce: bytes, editedFrom }], {
    inputs,
    workspace,
    standardOutput: (chunk) => console.host.stdout.write(chunk),
  })
  if (name !== STANDARD_STREAM) {
    console.printLines([`Wrote ${plural(bugs.length + kept.length, 'bug')} to ${name}.`])
  }
  explainKeptEntries(
    kept.map(({ why }) => why),
    local,
    console,
  )
  return 0
}
