import type { Known } from '../../baseline/known-bugs.js'
import { scopeOf, type Scoping } from '../../change/scoping.js'
import { type Finding, findingsOf } from '../finding.js'
import type { FilteredBugs } from './filter-bugs.js'
import type { LocatedBugs } from './locate-bugs.js'
import type { Run } from './run.js'

export interface ScopedBugs {
  findings: Finding[]
  scope: Scoping
}

/** Sets aside the bugs that the change does not touch, and gives every bug its final status. */
export async function applyScope(
  { options, log }: Run,
  { sources }: LocatedBugs,
  { bugs, diffs, blocks }: FilteredBugs,
  known: Known,
): Promise<ScopedBugs> {
  const scope = await scopeOf(options.scope, known.noRecord !== undefined, diffs, sources.locator)
  return { scope, findings: findingsOf(bugs, known, scope, blocks, log) }
}
