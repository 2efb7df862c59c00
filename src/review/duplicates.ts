import { groupBy } from '../util/collections.js'
import type { Finding } from './finding.js'
import { primaryClassName, primaryStartLine, type Report } from '../report/bug.js'
import { memberIdentity } from '../baseline/identity.js'
import { moduleOfReport } from '../workspace/paths.js'

/** Counts the same bug at the same place in several reports once. Within one report nothing is merged. */
export function withoutDuplicates(findings: Finding[]): Finding[] {
  if (isOneReport(findings)) return findings
  // Most classes are in one report only, and need no closer look.
  const shared = [...groupBy(findings, ({ bug }) => primaryClassName(bug)).values()].filter(
    (group) => !isOneReport(group),
  )
  const duplicates = new Set(
    shared.flatMap((group) => [...groupBy(group, placeKey).values()].flatMap(duplicatesAmong)),
  )
  return findings.filter((finding) => !duplicates.has(finding))
}

/** Findings come report by report. */
function isOneReport(findings: readonly Finding[]): boolean {
  return findings[0]?.bug.report === findings.at(-1)?.bug.report
}

function duplicatesAmong(samePlace: Finding[]): Finding[] {
  const byReport = [...groupBy(samePlace, ({ bug }) => bug.report)].sort(
    ([a], [b]) => precedence(b) - precedence(a),
  )
  const kept: Finding[] = []
  const duplicates: Finding[] = []
  for (const [, own] of byReport) {
    const unpaired = [...kept]
    for (const finding of own) {
      const twin = unpaired.findLastIndex((other) => isSameBug(finding, other))
      if (twin < 0) kept.push(finding)
      else {
        unpaired.splice(twin, 1)
        duplicates.push(finding)
      }
    }
  }
  return duplicates
}

/** The native form says more than xdocs, and a module's own report is the one that its filter applies to. */
function precedence({ format, name }: Report): number {
  const module = moduleOfReport(name)
  return (format === 'native' ? 1000 : 0) + (module === '' ? 0 : module.split('/').length)
}

function placeKey({ bug, path, unplaced }: Finding): string {
  return `${bug.type}\n${path ?? unplaced ?? ''}\n${primaryStartLine(bug) ?? ''}`
}

function isSameBug({ bug: a }: Finding, { bug: b }: Finding): boolean {
  return a.report.format === 'xdocs' || b.report.format === 'xdocs' || memberIdentity(a) === memberIdentity(b)
}
