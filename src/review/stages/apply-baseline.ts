import {
  compareWithRecords,
  countRecordedBugs,
  fetchRecordOfBase,
  readRecordedSettings,
} from '../../baseline/base-run.js'
import { compareWithFiles } from '../../baseline/compare-with-files.js'
import { type KnownBugs, NOTHING_KNOWN } from '../../baseline/known-bugs.js'
import type { RemainingBugs } from './hide-generated.js'
import type { LocatedBugs } from './locate-bugs.js'
import type { Run } from './run.js'

/** Tells the old bugs from the new ones. */
export async function applyBaseline(
  { inputs, options, change, log }: Run,
  { analyses, sources, bugs: allBugs }: LocatedBugs,
  { bugs, diffs }: RemainingBugs,
): Promise<KnownBugs> {
  const { baselines, analysed } = inputs
  const { baselineFrom } = options
  const usesRecord = baselineFrom !== 'base-run' && analyses.all.length > 0
  const record = usesRecord ? await fetchRecordOfBase(change) : undefined
  const recordedCount = countRecordedBugs(record)
  if (baselineFrom !== 'base-run' && baselines.names.length === 0) {
    const recordedRun = record && (await readRecordedSettings(record, change, analyses, allBugs))
    return { ...NOTHING_KNOWN, hasBaseline: false, recordedRun, recordedCount }
  }

  const unsuppressed = bugs.filter(({ suppression }) => !suppression)
  const suppressed = bugs.filter(({ suppression }) => suppression)
  const run = { unsuppressed, suppressed, analyses, sources, log }
  const knownBugs =
    baselineFrom === 'base-run'
      ? await compareWithRecords(run, diffs)
      : await compareWithFiles(run, baselines, baselineFrom === 'base', diffs, analysed.checkout)
  const allowsUpgradeBugs = options.allowsUpgradeBugs ?? options.gate.ifUpgraded !== 'error'
  return { recordedCount, ...knownBugs, upgradeBugs: allowsUpgradeBugs ? knownBugs.upgradeBugs : new Map() }
}
