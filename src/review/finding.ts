import type { Known } from '../baseline/known-bugs.js'
import type { Cover } from '../baseline/pairing.js'
import type { Marking, Scoping } from '../change/scoping.js'
import type { Suppression } from '../filter/filter-set.js'
import type { Counted, FilteredBug } from '../filter/suppress.js'
import { type Bug, whatHidInBuild } from '../report/bug.js'
import type { Generated } from '../sources/generated.js'
import type { Log } from '../util/log.js'
import { plural } from '../util/text.js'

/** The baseline allows `known` occurrences of a bug that now has more. */
export interface Repeat {
  cover: Cover
  known: number
  newLines: number[]
}

export type Survivor = Counted &
  Marking & {
    status: 'surviving'
    blocking: boolean
    /** Why the bug is in scope although its own line is not known to have changed. */
    keptBecause: string | undefined
    repeat: Repeat | undefined
    /** The upgrade that found this bug in untouched code, such as `moving to SpotBugs 4.9.8`. Such a bug does not block. */
    foundByUpgrade: string | undefined
  }

export type Finding =
  | (Counted & { status: 'suppressed'; suppression: Suppression | Generated })
  | (Counted & { status: 'baselined'; cover: Cover | "the build's baseline" })
  | (Counted & { status: 'out-of-scope' })
  | Survivor

export type Status = Finding['status']

/** Takes each bug as far as it gets: suppressed, baselined, out of scope, or surviving. */
export function findingsOf(
  filteredBugs: readonly FilteredBug[],
  { matches, upgradeBugs }: Pick<Known, 'matches' | 'upgradeBugs'>,
  scope: Scoping,
  blocks: (bug: Bug) => boolean,
  log: Log,
): Finding[] {
  const doubts = new Map<string, number>()
  const findings = filteredBugs.map((located): Finding => {
    const { bug, source, module, filters, suppression, isNewlySuppressed } = located
    if (suppression) {
      return { bug, source, module, filters, isNewlySuppressed, status: 'suppressed', suppression }
    }

    const match = matches.get(located)
    if (match?.kind === 'covered') {
      return { bug, source, module, filters, isNewlySuppressed, status: 'baselined', cover: match.cover }
    }

    if (whatHidInBuild(bug).includes('baseline')) {
      const cover = "the build's baseline"
      return { bug, source, module, filters, isNewlySuppressed, status: 'baselined', cover }
    }

    const repeat = match?.kind === 'repeated' ? match : undefined
    const newLines = repeat?.newLines ?? []
    const reason = match?.kind === 'unjudged' ? undefined : scope.reasonFor(located, newLines)
    if (!reason) return { bug, source, module, filters, isNewlySuppressed, status: 'out-of-scope' }

    if (reason.kind === 'unknown') doubts.set(reason.why, (doubts.get(reason.why) ?? 0) + 1)
    const marking = scope.markingOf(located, reason.at, newLines)
    return {
      bug,
      source,
      module,
      filters,
      isNewlySuppressed,
      status: 'surviving',
      blocking: !upgradeBugs.has(located) && blocks(bug),
      foundByUpgrade: upgradeBugs.get(located),
      keptBecause: reason.why,
      repeat,
      ...marking,
    }
  })
  for (const [why, count] of doubts) {
    log.warn(
      `Kept ${plural(count, 'bug')} in scope, because it is unknown whether their code changed: ${why}.`,
    )
  }
  return findings
}
