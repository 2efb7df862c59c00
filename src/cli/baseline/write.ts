import type { BaselineSettings, ModuleSettings } from '../../analysis/baseline-settings.js'
import { findWeakenings } from '../../analysis/weakenings.js'
import { readBaseline } from '../../baseline/baseline-files.js'
import { describeProject, readFileSettings } from '../../baseline/file-settings.js'
import { formatBaselineFile } from '../../baseline/file.js'
import { listInputFiles } from '../../render/exports.js'
import {
  type Bug,
  getStoredModule,
  getPrimaryClassName,
  getTopLevelClass,
  type Report,
} from '../../report/bug.js'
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
import { mergeSettings } from './update.js'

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
  const earlierSettings = readFileSettings(earlierBaseline ? [earlierBaseline] : [], local.analyses.all)
  const keptEntries = (earlierBaseline?.bugs ?? []).flatMap((bug) => {
    const module = bug.baselineAttributes && getStoredModule(bug)
    const isPresent = presentBugKeys.has(
      module === undefined ? getIdentity(bug) : `${module}\n${getIdentity(bug)}`,
    )
    const why = isPresent ? undefined : coverage.explainWhyMayRemain(bug, module, earlierSettings)
    return why === undefined ? [] : [{ bug, why, module: module ?? findModuleOfClass(bug) }]
  })

  // An entry that only a stronger analysis finds needs its old settings, or a later prune would take it for fixed.
  const weakenings = findWeakenings(earlierSettings, [], local.analyses, local.inputs.analysed.build)
  const analysedModules = new Set(local.analyses.all.map(({ module }) => module))
  const keepsOldSettings = ({ module }: { module: string }): boolean =>
    keptEntries.some((entry) => entry.module === module) &&
    (!analysedModules.has(module) || weakenings.some(({ modules }) => modules.includes(module)))
  const format = (settings?: ModuleSettings[]): Buffer =>
    formatBaselineFile(bugs, earlierBaseline, keptEntries, code, { settings })

  let bytes = format(mergeSettings(earlierBaseline, local, keepsOldSettings))
  if (earlierBaseline?.baselineFormat !== undefined && !earlierBaseline.storedSettings) {
    // A file of an earlier release stays byte for byte as it is, until there is something new to store.
    const isCurrent = editedFrom?.equals(format()) && !tellMore(reports, earlierSettings)
    if (isCurrent || (weakenings.length > 0 && keptEntries.length > 0)) bytes = format()
  }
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

/** Whether the reports are captured, have errors, or come from other tools than an older baseline names. */
function tellMore(reports: readonly Report[], { project: earlier }: BaselineSettings): boolean {
  const { versions, plugins, errors = [] } = describeProject(reports)
  if (errors.length > 0 || reports.some(({ capture }) => capture)) return true
  return (
    earlier.versions.length > 0 && String([earlier.versions, earlier.plugins]) !== String([versions, plugins])
  )
}
