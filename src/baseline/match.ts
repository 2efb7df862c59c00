import type { ChangeView } from '../change/change-view.js'
import type { Code } from '../sources/code.js'
import type { Locator, ModuleBug } from '../sources/locate.js'
import type { SourceClasses } from '../sources/source-classes.js'
import { compareText, countWhere } from '../util/collections.js'
import type { Baseline, Entry } from './entry.js'
import { Evidence, Occurrence } from './occurrence.js'
import { type Cover, limitRepeats, Pairing } from './pairing.js'
import type { MatchContext } from './passes/pass.js'
import { Renames } from './passes/renames.js'
import { SameStatement } from './passes/same-statement.js'
import { PASSES_ACROSS_MODULES, PASSES_IN_MODULE } from './passes/table.js'
import { positionsOf } from './position.js'

export type Match =
  /** A run's record cannot tell whether the bug is old, and the change does not touch its file. */
  | { kind: 'unjudged' }
  | { kind: 'covered'; cover: Cover }
  /** The entry allows `known` occurrences, and the bug now also occurs on `newLines`. */
  | { kind: 'repeated'; cover: Cover; known: number; newLines: number[] }

export interface MatchOutcome {
  matches: Map<ModuleBug, Match>
  /** The entries that cover nothing. */
  unmatched: Entry[]
  /** How many bugs count as new although they had too many similar entries to be compared with all. */
  crowded: number
}

export interface Surroundings {
  code: Code
  locator: Locator
  classes: SourceClasses
  /** Undefined when there is no diff. */
  view: ChangeView | undefined
}

/** Pairs the occurrences of this run's bugs with those that the baseline allows, by the passes of passes/table.ts. */
export function matchBaseline(
  bugs: { unsuppressed: readonly ModuleBug[]; suppressed: readonly ModuleBug[] },
  baseline: Baseline,
  { code, view, locator, classes }: Surroundings,
): MatchOutcome {
  if (baseline.entries.length === 0) return { matches: new Map(), unmatched: [], crowded: 0 }
  const evidence = new Evidence(code, view, baseline.storedName, classes)
  const unsuppressed = listOccurrences(bugs.unsuppressed, evidence)
  const suppressed = listOccurrences(bugs.suppressed, evidence)
  const pairing = new Pairing(baseline)
  const context: MatchContext = {
    baseline,
    pairing,
    occurrencesOf: (bug) => unsuppressed.get(bug) ?? suppressed.get(bug) ?? [],
    sameStatement: new SameStatement([...pairing.unused], baseline, evidence),
    renames: new Renames(baseline, evidence, locator),
  }

  // Bugs on unchanged code get the entries first. Suppressed bugs take what is left, so their entries are not "fixed".
  const counted = [...unsuppressed.values()].flat()
  const groups = [
    counted.filter(({ isChanged }) => !isChanged),
    counted.filter(({ isChanged }) => isChanged),
    [...suppressed.values()].flat(),
  ]
  for (const passes of [PASSES_IN_MODULE, PASSES_ACROSS_MODULES]) {
    for (const occurrences of groups) {
      for (const pass of passes) {
        if (pairing.keepUncovered(occurrences).length > 0) pass.run(occurrences, context)
      }
    }
  }
  return summarize(unsuppressed, baseline, pairing)
}

function listOccurrences(bugs: readonly ModuleBug[], evidence: Evidence): Map<ModuleBug, Occurrence[]> {
  // Between equal claims the first wins, so the order in which the reports were named must not matter.
  const sorted = bugs.toSorted((a, b) => compareText(a.bug.report.name, b.bug.report.name))
  return new Map(
    sorted.map((located) => {
      const positions = limitRepeats(located.bug.type, positionsOf(located.bug))
      return [located, positions.map((position) => new Occurrence(located, position, evidence))]
    }),
  )
}

function summarize(
  bugs: ReadonlyMap<ModuleBug, Occurrence[]>,
  baseline: Baseline,
  pairing: Pairing,
): MatchOutcome {
  const matches = new Map<ModuleBug, Match>()
  for (const [bug, occurrences] of bugs) {
    const covers = occurrences.flatMap((occurrence) => pairing.covers.get(occurrence) ?? [])
    const [cover] = covers
    if (!cover) continue

    const uncovered = pairing.keepUncovered(occurrences)
    const newLines = uncovered.map(({ position }) => position.line ?? -1)
    if (uncovered.length === 0) matches.set(bug, { kind: 'covered', cover })
    else matches.set(bug, { kind: 'repeated', cover, known: covers.length, newLines })
  }

  const usedEntries = new Set(Array.from(pairing.covers.values(), ({ entry }) => entry))
  return {
    matches,
    unmatched: baseline.entries.filter((entry) => !usedEntries.has(entry)),
    crowded: countWhere([...bugs.values()], (occurrences) =>
      pairing.keepUncovered(occurrences).some((occurrence) => pairing.crowded.has(occurrence)),
    ),
  }
}
