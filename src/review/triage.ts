import type { HeadView } from '../change/head-view.js'
import type { Bug } from '../report/bug.js'
import type { Code } from '../sources/code.js'
import type { Log } from '../util/log.js'
import { plural } from '../util/text.js'
import type { Finding } from './finding.js'
import type { Known } from './known-bugs.js'
import { markingOf, type ScopeTest } from './scoping.js'
import type { Judged } from './suppress.js'

export interface Verdicts {
  matches: Known['matches']
  inScope: ScopeTest
  blocks: (bug: Bug) => boolean
}

/** Takes each bug as far as it gets: suppressed, baselined, out of scope, or surviving. */
export function triage(
  judged: readonly Judged[],
  { matches, inScope, blocks }: Verdicts,
  sources: { code: Code; head: HeadView },
  log: Log,
): Finding[] {
  const doubts = new Map<string, number>()
  const findings = judged.map((located): Finding => {
    const { bug, source, module, filters, suppression } = located
    if (suppression) return { bug, source, module, filters, status: 'suppressed', suppression }

    const match = matches.get(located)
    if (match?.kind === 'covered') {
      return { bug, source, module, filters, status: 'baselined', cover: match.cover }
    }

    const newLines = match?.newLines ?? []
    const reason = inScope(located, newLines)
    if (!reason) return { bug, source, module, filters, status: 'out-of-scope' }

    if (reason.kind === 'unknown') doubts.set(reason.why, (doubts.get(reason.why) ?? 0) + 1)
    const keptBecause = reason.kind === 'changed' ? undefined : reason.why
    const marking = markingOf(located, reason.at, newLines, sources)
    return {
      bug,
      source,
      module,
      filters,
      status: 'surviving',
      blocking: blocks(bug),
      keptBecause,
      repeat: match,
      ...marking,
    }
  })
  for (const [why, count] of doubts) {
    log.warn(`Kept ${plural(count, 'bug')} in scope, as it is unknown whether the code changed: ${why}.`)
  }
  return findings
}
