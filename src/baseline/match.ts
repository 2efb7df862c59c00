import type { Analyses } from '../analysis/analyses.js'
import type { ChangeView } from '../change/change-view.js'
import { UNKNOWN } from '../report/bug.js'
import type { ModuleBug } from '../sources/locate.js'
import type { Sources } from '../sources/sources.js'
import { compareText, findFirst, unique } from '../util/collections.js'
import type { Log } from '../util/log.js'
import { pluralize } from '../util/text.js'
import { CodeFacts } from './code-facts.js'
import type { Baseline, Entry } from './entry.js'
import { Occurrence } from './occurrence.js'
import type { CoverCheck } from './outgrown.js'
import { type Cover, limitRepeats, Pairing } from './pairing.js'
import type { MatchContext } from './passes/pass.js'
import { Renames } from './passes/renames.js'
import { SameStatement } from './passes/same-statement.js'
import { PASSES_ACROSS_MODULES, PASSES_IN_MODULE } from './passes/table.js'
import { listPositions } from './position.js'

export type Match =
  /** A run's record cannot tell whether the bug is old, and the change does not touch the bug's file. */
  | { kind: 'not recorded' }
  | { kind: 'covered'; cover: Cover }
  /** The entry allows `known` occurrences, and the bug now also occurs on `newLines`, or has outgrown the entry. */
  | { kind: 'repeated'; cover: Cover; known: number; newLines: number[]; whyOutgrown?: string }

export type Matches = ReadonlyMap<ModuleBug, Match>

export interface MatchOutcome {
  matches: Map<ModuleBug, Match>
  /** The entries that cover nothing. */
  unmatched: Entry[]
}

/** This run, as a baseline is compared with it. */
export interface CurrentRun {
  unsuppressed: readonly ModuleBug[]
  suppressed: readonly ModuleBug[]
  sources: Sources
  analyses: Analyses
  log: Log
}

export function isCovered(matches: Matches, bug: ModuleBug): boolean {
  return matches.get(bug)?.kind === 'covered'
}

/** Pairs the occurrences of this run's bugs with those that the baseline allows, by the passes of passes/table.ts. */
export function matchBaseline(
  run: CurrentRun,
  baseline: Baseline,
  view: ChangeView | undefined,
  checkCover?: CoverCheck,
): MatchOutcome {
  if (baseline.entries.length === 0) return { matches: new Map(), unmatched: [] }

  const facts = new CodeFacts(baseline, view, run.sources, run.analyses.classes)
  const unsuppressedBugs = listOccurrences(run.unsuppressed, facts)
  const suppressedBugs = listOccurrences(run.suppressed, facts)
  const pairing = new Pairing(baseline)
  const context: MatchContext = {
    facts,
    pairing,
    occurrencesByBug: new Map([...unsuppressedBugs, ...suppressedBugs]),
    sameStatement: new SameStatement([...pairing.unused], facts),
    renames: new Renames(facts),
  }

  // Bugs on unchanged code get the entries first. Suppressed bugs take what is left, so their entries are not "fixed".
  const countedOccurrences = [...unsuppressedBugs.values()].flat()
  const groups = [
    countedOccurrences.filter(({ isChanged }) => !isChanged),
    countedOccurrences.filter(({ isChanged }) => isChanged),
    [...suppressedBugs.values()].flat(),
  ]
  for (const passes of [PASSES_IN_MODULE, PASSES_ACROSS_MODULES]) {
    for (const occurrences of groups) {
      for (const pass of passes) {
        if (pairing.keepUncovered(occurrences).length > 0) pass.run(occurrences, context)
      }
    }
  }

  const crowdedBugs = unique(
    pairing.keepUncovered([...pairing.crowded]).map(({ located }) => located),
  ).filter((bug) => unsuppressedBugs.has(bug))
  if (crowdedBugs.length > 0) {
    run.log.warn(
      `${pluralize(crowdedBugs.length, 'bug')} may be old, but had too many similar baseline entries to be compared with all of them, and count as new. Write the baseline again with "findbugs-filter baseline".`,
    )
  }
  return summarize(unsuppressedBugs, baseline, pairing, checkCover)
}

/** With several bases, a bug is known only if every base knows it, and only as far as the strictest base does. */
export function intersectMatches([
  first = new Map<ModuleBug, Match>(),
  ...others
]: readonly Matches[]): Matches {
  const matches = new Map(first)
  for (const otherMatches of others) {
    for (const [bug, match] of matches) {
      const other = otherMatches.get(bug)
      if (!other) matches.delete(bug)
      else if (match.kind !== 'repeated' && other.kind !== 'covered') matches.set(bug, other)
    }
  }
  return matches
}

function listOccurrences(bugs: readonly ModuleBug[], facts: CodeFacts): Map<ModuleBug, Occurrence[]> {
  // Between equal claims the first wins, so the order in which the reports were named must not matter.
  const sortedBugs = bugs.toSorted((a, b) => compareText(a.bug.report.name, b.bug.report.name))
  return new Map(
    sortedBugs.map((located) => {
      const positions = limitRepeats(located.bug.type, listPositions(located.bug))
      return [located, positions.map((position) => new Occurrence(located, position, facts))]
    }),
  )
}

function summarize(
  bugs: ReadonlyMap<ModuleBug, Occurrence[]>,
  baseline: Baseline,
  pairing: Pairing,
  checkCover: CoverCheck | undefined,
): MatchOutcome {
  const matches = new Map<ModuleBug, Match>()
  for (const [bug, occurrences] of bugs) {
    const cover = findFirst(occurrences, (occurrence) => pairing.covers.get(occurrence))
    if (!cover) continue

    const newLines: number[] = []
    let whyOutgrown: string | undefined
    for (const occurrence of occurrences) {
      const { entry } = pairing.covers.get(occurrence) ?? {}
      const objection =
        entry && checkCover?.(occurrence, entry, pairing.knownOccurrencesTaken.get(occurrence) ?? {})
      if (!entry || objection) newLines.push(occurrence.position.line ?? UNKNOWN)
      whyOutgrown ??= objection
    }
    const known = occurrences.length - newLines.length
    matches.set(
      bug,
      newLines.length === 0
        ? { kind: 'covered', cover }
        : { kind: 'repeated', cover, known, newLines, whyOutgrown },
    )
  }

  const usedEntries = new Set(Array.from(pairing.covers.values(), ({ entry }) => entry))
  return {
    matches,
    unmatched: baseline.entries.filter((entry) => !usedEntries.has(entry)),
  }
}
