import { groupBy } from '../util/collections.js'
import type { Finding } from '../review/finding.js'
import { type Bug, primary, primaryStartLine } from '../report/bug.js'
import { identity, roughIdentity } from './identity.js'
import { pairNearest } from './nearest.js'

interface Pass {
  key(bug: Bug): string | undefined
  /** The pass compares this kind of entry or bug with any on the other side. */
  needs?: (bug: Bug) => boolean
}

/** From the surest sign of being the same bug to the roughest, which only xdocs has to rely on. */
const PASSES: Pass[] = [
  { key: ({ type, hash }) => hash && `${type} ${hash}` },
  { key: identity, needs: ({ hash }) => hash === undefined },
  { key: roughIdentity, needs: ({ report }) => report.format === 'xdocs' },
]

/** Lets each entry cover one bug, and returns the entries that cover none: the fixed ones. */
export function applyBaseline(findings: readonly Finding[], entries: readonly Finding[]): Finding[] {
  if (entries.length === 0) return []
  const openEntries = new Set(entries)
  // A suppressed bug still occurs, so it takes its entry too.
  const openFindings = new Set(findings)
  const match = (left: Finding[], right: Finding[], key: (finding: Finding) => string | undefined): void => {
    if (left.length === 0 || right.length === 0) return
    const candidates = groupBy(right, key)
    for (const [value, group] of groupBy(left, key)) {
      if (value === undefined) continue
      for (const [entry, finding] of pairNearest(
        inLineOrder(group),
        inLineOrder(candidates.get(value) ?? []),
        distance,
      )) {
        openEntries.delete(entry)
        openFindings.delete(finding)
        if (finding.status === 'surviving') finding.status = 'baselined'
      }
    }
  }

  for (const pass of PASSES) {
    const needed = ({ bug }: Finding): boolean => pass.needs?.(bug) ?? true
    const anywhere = ({ bug }: Finding): string | undefined => pass.key(bug)
    // Two modules can hold the same class, so an entry first looks in its own file.
    const inSameFile = (finding: Finding): string | undefined => {
      const key = finding.path && anywhere(finding)
      return key && `${finding.path ?? ''}\n${key}`
    }
    for (const key of [inSameFile, anywhere]) {
      match([...openEntries].filter(needed), [...openFindings], key)
      if (pass.needs) match([...openEntries], [...openFindings].filter(needed), key)
    }
  }
  return [...openEntries]
}

const lineOf = ({ bug }: Finding): number => primaryStartLine(bug) ?? 0

function inLineOrder(findings: Finding[]): Finding[] {
  return findings.sort((a, b) => lineOf(a) - lineOf(b))
}

/** Measured from the start of the method where both have one, so that code added above makes no difference. */
function distance(a: Finding, b: Finding): number {
  const [startA = -1, startB = -1] = [a, b].map(({ bug }) => primary(bug.methods)?.source?.start)
  const apart = lineOf(a) - lineOf(b)
  const moved = startA > 0 && startB > 0 ? startA - startB : 0
  return Math.abs(apart - moved) + Math.abs(apart) / 1e6
}
