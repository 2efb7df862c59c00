import { readBaseline } from '../../baseline/baseline-files.js'
import { baselineBytes } from '../../baseline/file.js'
import { toolchainOf } from '../../baseline/toolchain.js'
import { listInputFiles } from '../../render/exports.js'
import { type Bug, getStoredModule, primaryClassName, topLevelClass } from '../../report/bug.js'
import { identity } from '../../report/identity.js'
import { sniffReport } from '../../report/own-files.js'
import { InputError } from '../../util/errors.js'
import { plural } from '../../util/text.js'
import { statOf } from '../../workspace/folder.js'
import { moduleOfSource } from '../../workspace/layout.js'
import { writeOutputFiles } from '../../workspace/output-files.js'
import { STANDARD_STREAM } from '../../workspace/paths.js'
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
  const { options, result, code } = local
  const { reports } = result.analysis
  const { findings } = result.bugs
  if (options.gate.ifIncomplete === 'error' || reports.length === 0) {
    refuseIncomplete(local, 'write a baseline')
  }
  const { coverage } = local.analyses
  const { workspace } = local.checkout
  const name = workspace.normalize(file)
  const path = workspace.toAbsolute(name)
  const isReplaced = name !== STANDARD_STREAM && statOf(path)?.isFile() && statOf(path)?.size !== 0
  if (isReplaced && sniffReport(path) === 'other') {
    throw new InputError(
      { file: name },
      'This file is not a baseline, and would be overwritten.',
      'Choose another path.',
    )
  }

  if (isReplaced) refusePartialView(local, 'replace a baseline')

  const bugs = findings.filter(({ status }) => status !== 'suppressed')
  const earlier = isReplaced ? readBaseline(fileSource(path, name, 'baseline')) : undefined
  const present = new Set(
    findings.flatMap(({ bug, module }) => [identity(bug), `${module}\n${identity(bug)}`]),
  )
  const moduleOfClass = (bug: Bug): string =>
    moduleOfSource(coverage.classes.sourcesOf(topLevelClass(primaryClassName(bug)))[0]?.path ?? '') ?? ''
  const kept = (earlier?.bugs ?? []).flatMap((bug) => {
    const module = bug.baselineAttributes && getStoredModule(bug)
    const isPresent = present.has(module === undefined ? identity(bug) : `${module}\n${identity(bug)}`)
    const why = isPresent ? undefined : coverage.whyMayRemain(bug, module)
    return why === undefined ? [] : [{ bug, why, module: module ?? moduleOfClass(bug) }]
  })
  const bytes = baselineBytes(bugs, earlier, kept, code, toolchainOf(reports))
  const inputs = listInputFiles(result)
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
