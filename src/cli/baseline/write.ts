import { readBaseline } from '../../baseline/baseline-files.js'
import { formatBaselineFile } from '../../baseline/file.js'
import { describeToolchain } from '../../baseline/toolchain.js'
import { listInputFiles } from '../../render/exports.js'
import { type Bug, getStoredModule, getPrimaryClassName, getTopLevelClass } from '../../report/bug.js'
import { getIdentity } from '../../report/identity.js'
import { sniffReport } from '../../report/own-files.js'
import { InputError } from '../../util/errors.js'
import { pluralize } from '../../util/text.js'
import { findModuleOfSource } from '../../workspace/layout.js'
import { writeOutputFiles } from '../../workspace/output-files.js'
import { STANDARD_STREAM } from '../../workspace/paths.js'
import { openFileSource } from '../../xml/source.js'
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
  const isReplaced = name !== STANDARD_STREAM && Boolean(editedFrom?.length)
  if (isReplaced && sniffReport(path) === 'other') {
    throw new InputError(
      'This file is not a baseline, and would be overwritten.',
      'Choose another path.',
      name,
    )
  }

  if (isReplaced) refusePartialView(local, 'replace a baseline')

  const bugs = findings.filter(({ status }) => status !== 'suppressed')
  const earlierBaseline = isReplaced ? readBaseline(openFileSource(path, name, 'baseline')) : undefined
  const presentBugKeys = new Set(
    findings.flatMap(({ bug, module }) => [getIdentity(bug), `${module}\n${getIdentity(bug)}`]),
  )
  const findModuleOfClass = (bug: Bug): string =>
    findModuleOfSource(
      coverage.classes.findSources(getTopLevelClass(getPrimaryClassName(bug)))[0]?.path ?? '',
    ) ?? ''
  const keptEntries = (earlierBaseline?.bugs ?? []).flatMap((bug) => {
    const module = bug.baselineAttributes && getStoredModule(bug)
    const isPresent = presentBugKeys.has(
      module === undefined ? getIdentity(bug) : `${module}\n${getIdentity(bug)}`,
    )
    const why = isPresent ? undefined : coverage.explainWhyMayRemain(bug, module)
    return why === undefined ? [] : [{ bug, why, module: module ?? findModuleOfClass(bug) }]
  })
  const bytes = formatBaselineFile(bugs, earlierBaseline, keptEntries, code, describeToolchain(reports))
  const inputs = listInputFiles(result)
  await writeOutputFiles([{ option: 'baseline', name, produce: bytes, editedFrom }], {
    inputs,
    workspace,
    standardOutput: (chunk) => console.host.stdout.write(chunk),
  })
  if (name !== STANDARD_STREAM) {
    console.printLines([`Wrote ${pluralize(bugs.length + keptEntries.length, 'bug')} to ${name}.`])
  }
  explainKeptEntries(
    keptEntries.map(({ why }) => why),
    local,
    console,
  )
  return 0
}
