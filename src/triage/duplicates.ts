import { append, groupBy } from '../collections.js'
import type { Finding } from '../finding.js'
import { primaryStartLine, type Report } from '../report/bug.js'
import { memberIdentity, roughIdentity } from '../report/identity.js'
import { moduleOfReport } from '../workspace/paths.js'

/** Counts the same bug at the same place in several reports once. Within one report nothing is merged. */
export function withoutDuplicates(findings: Finding[]): Finding[] {
  const byReport = groupBy(findings, ({ bug }) => bug.report)
  if (byReport.size < 2) return findings

  const kept = new Map<string, Finding[]>()
  const duplicates = new Set<Finding>()
  for (const [, ownFindings] of [...byReport].sort(([a], [b]) => precedence(b) - precedence(a))) {
    for (const [key, group] of groupBy(ownFindings, placeKey)) {
      const unpaired = [...(kept.get(key) ?? [])]
      for (const finding of group) {
        const twin = unpaired.findLastIndex((other) => isSameBug(finding, other))
        if (twin < 0) append(kept, key, finding)
        else {
          unpaired.splice(twin, 1)
          duplicates.add(finding)
        }
      }
    }
  }
  return findings.filter((finding) => !duplicates.has(finding))
}

/** The native form says more than xdocs, and a module's own report is the one that its filter applies to. */
function precedence({ format, name }: Report): number {
  const module = moduleOfReport(name)
  return (format === 'native' ? 1000 : 0) + (module === '' ? 0 : module.split('/').length)
}

function placeKey({ bug, path, unplaced }: Finding): string {
  return `${roughIdentity(bug)}\n${path ?? unplaced ?? ''}\n${primaryStartLine(bug) ?? ''}`
}

function isSameBug({ bug: a }: Finding, { bug: b }: Finding): boolean {
  return a.report.format === 'xdocs' || b.report.format === 'xdocs' || memberIdentity(a) === memberIdentity(b)
}
