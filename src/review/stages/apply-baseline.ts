import { compareWithRecords } from '../../baseline/base-run.js'
import { compareWithFiles } from '../../baseline/compare-with-files.js'
import { type KnownBugs, NOTHING_KNOWN } from '../../baseline/known-bugs.js'
import type { FilteredBugs } from './filter-bugs.js'
import type { LocatedBugs } from './locate-bugs.js'
import type { Run } from './run.js'

/** Tells the old bugs from the new ones. */
export async function applyBaseline(
  { inputs, options, log }: Run,
  { analyses, sources }: LocatedBugs,
  { bugs, diffs }: FilteredBugs,
): Promise<KnownBugs> {
  const { baselines, analysed } = inputs
  const { baselineFrom } = options
  if (baselineFrom !== 'base-run' && baselines.names.length === 0) {
    return { ...NOTHING_KNOWN, hasBaseline: false }
  }

  const unsuppressed = bugs.filter(({ suppression }) => !suppression)
  const suppressed = bugs.filter(({ suppression }) => suppression)
  const run = { unsuppressed, suppressed, analyses, sources, log }
  const knownBugs =
    baselineFrom === 'base-run'
      ? await compareWithRecords(run, diffs)
      : await compareWithFiles(run, baselines, baselineFrom === 'base', diffs, analysed.checkout)
  const allowsUpgradeBugs = options.allowsUpgradeBugs ?? options.gate.ifUpgraded !== 'error'
  return allowsUpgradeBugs ? knownBugs : { ...knownBugs, upgradeBugs: new Map() }
}
