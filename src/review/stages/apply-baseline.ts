import { type Known, KnownBugs } from '../../baseline/known-bugs.js'
import type { FilteredBugs } from './filter-bugs.js'
import type { LocatedBugs } from './locate-bugs.js'
import type { Run } from './run.js'

/** Tells the old bugs from the new ones. */
export async function applyBaseline(
  { inputs, options, log }: Run,
  { analyses, sources }: LocatedBugs,
  { bugs, diffs }: FilteredBugs,
): Promise<Known> {
  const knownBugs = new KnownBugs(bugs, analyses, sources, inputs.output.repository, log)
  const known = await knownBugs.from(options.baselineFrom, inputs.baselines, diffs)
  return options.gate.ifUpgraded === 'error' ? { ...known, upgradeBugs: new Map() } : known
}
