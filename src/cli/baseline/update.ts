import { getCodeKey, type ModuleSettings } from '../../analysis/baseline-settings.js'
import { listModuleSettings } from '../../analysis/weakenings.js'
import { readFileSettings } from '../../baseline/file-settings.js'
import { formatBaselineFile } from '../../baseline/file.js'
import { type Bug, getStoredModule, type Report } from '../../report/bug.js'
import type { Survivor } from '../../review/finding.js'
import { getOnly } from '../../util/collections.js'
import { InputError } from '../../util/errors.js'
import { pluralize } from '../../util/text.js'
import { tryGit } from '../../workspace/git.js'
import { writeOutputFiles } from '../../workspace/output-files.js'
import { createUsageError } from '../arguments.js'
import {
  type Call,
  explainHowToProve,
  type LocalReview,
  refusePartialView,
  reviewLocally,
  WHOLE_WORKSPACE,
} from '../local-review.js'

/** `baseline --update`: follows a change of version or settings, and accepts no other bug. */
export async function updateBaseline(
  file: string,
  editedFrom: Buffer | undefined,
  call: Call,
): Promise<number> {
  // The file's history tells old code from new, so no base branch is needed.
  const base = call.reader.readText('base') ?? tryGit(call.root, 'rev-parse', '--verify', '--quiet', 'HEAD')
  const local = await reviewLocally(
    call,
    { ...WHOLE_WORKSPACE, baselines: [file], allowsUpgradeBugs: true },
    base,
  )
  const { result, code, checkout } = local
  const baseline = findEditableBaseline(local, '--update')
  const { name } = baseline
  refusePartialView(local, 'update a baseline')
  const [gap] =
    result.analysis.reports.length > 0 ? result.analysis.gapsBesideSettings : ['there are no reports.']
  if (gap !== undefined) {
    throw new InputError(
      `Cannot update a baseline, because the analysis is incomplete: ${gap}`,
      `Nothing was changed. ${explainHowToProve(local)}`,
    )
  }
  if (result.baseline.whyUndated !== undefined) {
    throw new InputError(
      `Cannot tell which code is older than this baseline, because ${result.baseline.whyUndated}.`,
      'Nothing was changed. Run the command in a git clone with its whole history (git fetch --unshallow).',
      name,
    )
  }

  const weakenings = result.analysis.weakenings.filter(({ isAccepted }) => !isAccepted)
  const droppedEntries = new Set(weakenings.flatMap(({ hiddenBugs }) => hiddenBugs.map(({ entry }) => entry)))
  const addedBugs = result.bugs.survivors.filter(({ foundByUpgrade }) => foundByUpgrade !== undefined)
  const keptEntries = listKeptEntries(baseline, addedBugs).filter(({ bug }) => !droppedEntries.has(bug))
  const weakenedModules = new Set(weakenings.flatMap(({ modules }) => modules))
  const analysedModules = new Set(local.analyses.all.map(({ module }) => module))
  const settings = mergeSettings(
    baseline,
    local,
    ({ module }) => !analysedModules.has(module) && !weakenedModules.has(module),
  )

  const bytes = formatBaselineFile(addedBugs, baseline, keptEntries, code, { settings })
  const isChanged = !editedFrom?.equals(bytes)
  if (isChanged) await writeOutputFiles([{ option: 'baseline', name, produce: bytes, editedFrom }], checkout)
  const otherCount = result.bugs.survivors.length - addedBugs.length
  call.console.printLines([
    ...weakenings.map(({ description }) => `Accepted that ${description}.`),
    isChanged
      ? `Updated ${name}: added ${pluralize(addedBugs.length, 'bug')} that the upgrade found, dropped ${pluralize(droppedEntries.size, 'entry', 'entries')} that SpotBugs no longer looks for, and stored the settings.`
      : `${name} already has these settings.`,
    ...(otherCount > 0
      ? [
          `The baseline does not cover ${pluralize(otherCount, 'other bug')}, which may be newer than the baseline.`,
        ]
      : []),
  ])
  return 0
}

export function findEditableBaseline({ inputs }: LocalReview, flag: string): Report {
  const baseline = getOnly(inputs.baselines.files)
  if (!baseline) throw createUsageError(`baseline ${flag} needs one FILE.`)
  if (baseline.baselineFormat !== undefined) return baseline
  throw new InputError(
    `${flag} edits only files that the baseline command wrote, and this file is a SpotBugs report.`,
    `Nothing was changed. To turn it into a baseline of all of today's bugs, run: findbugs-filter baseline ${baseline.name}`,
    baseline.name,
  )
}

/** All entries, except those that an added bug has outgrown, for example because it now occurs more often. */
export function listKeptEntries(
  baseline: Report,
  addedBugs: readonly Survivor[],
): { bug: Bug; module: string }[] {
  const outgrownEntries = new Set(
    addedBugs.map(({ repeat }) => repeat?.coveredBy.kind === 'file' && repeat.coveredBy.entry),
  )
  return baseline.bugs
    .filter((bug) => !outgrownEntries.has(bug))
    .map((bug) => ({ bug, module: getStoredModule(bug) }))
}

/** This run's settings, except where the stored ones stay. A setting that this run does not know keeps its stored value. */
export function mergeSettings(
  baseline: Report | undefined,
  { analyses }: LocalReview,
  stays: (stored: ModuleSettings) => boolean,
): ModuleSettings[] {
  const stored = readFileSettings(baseline ? [baseline] : [], analyses.all)
  const staying = stored.modules.filter(stays)
  const stayingCode = new Set(staying.map(getCodeKey))
  const current = listModuleSettings(analyses.all).filter((code) => !stayingCode.has(getCodeKey(code)))
  return staying.concat(
    current.map(({ module, sourceSet, settings }) => {
      const earlier = getOnly(stored.find(module, sourceSet))
      const canMerge = settings !== 'skipped' && typeof earlier === 'object'
      return { module, sourceSet, settings: canMerge ? { ...earlier, ...settings } : settings }
    }),
  )
}
