import { written } from '../audit/changes.js'
import { actualValue, closestRule } from '../audit/closest-rule.js'
import type { Cover } from '../baseline/pairing.js'
import type { Rule } from '../filter/clause.js'
import type { Finding } from '../review/finding.js'
import type { Result } from '../review/result.js'
import { markOf, type Place } from '../sources/marks.js'
import { plural, shorten } from '../util/text.js'
import { endsWithPath } from '../workspace/paths.js'
import { bestLine, bestPath, locationOf, plainMessage } from './describe.js'

export type FindingAt = Finding & { at: Place | undefined }

/** The bugs in a file, of which the end of the name is enough, or on one of its lines. */
export function findingsAt(
  { findings, sources: { repository, code } }: Result,
  name: string,
  line: number | undefined,
): FindingAt[] {
  const isInFile = (finding: Finding): boolean =>
    finding.source.path === undefined
      ? endsWithPath(name, bestPath(finding)) || endsWithPath(bestPath(finding), name)
      : endsWithPath(repository.nameOf(finding.source.path), name)
  return findings
    .filter(isInFile)
    .map((finding): FindingAt => {
      const { bug, source } = finding
      if (finding.status === 'surviving') return finding
      return {
        ...finding,
        at: source.path === undefined ? undefined : { path: source.path, line: markOf(bug, source, code) },
      }
    })
    .filter(
      (finding) =>
        line === undefined ||
        bestLine(finding) === line ||
        finding.bug.lines.some(({ start }) => start === line),
    )
    .sort((a, b) => (bestLine(a) ?? 0) - (bestLine(b) ?? 0))
}

export function headOf(finding: FindingAt, { sources }: Result): string {
  const { bug, status } = finding
  return `${locationOf(finding, (path) => sources.repository.nameOf(path))}: ${bug.type} (${status}): ${plainMessage(bug)}`
}

/** For each bug: which rule or baseline entry hid it, or which rule came closest and why it failed. */
export function explainBugs(result: Result, findings: readonly FindingAt[]): string[] {
  const { snippetOf } = result
  const detailsOf = (finding: Finding): string[] => {
    if (finding.status === 'suppressed') {
      if ('evidence' in finding.suppression) {
        return [`Hidden by exclude-generated, as ${finding.suppression.evidence}.`]
      }
      const { filter, rule } = finding.suppression
      if (rule) {
        return [`Hidden by ${rule.file}:${rule.line}${rule.reason === undefined ? '' : ` (${rule.reason})`}`]
      }
      if (filter.mode === 'exclude') return [`SpotBugs hid it in the build, which applies ${filter.file}.`]
      return [
        `Hidden because no rule of the include filter ${filter.file} matches it.`,
        ...nearMiss(filter.rules, finding),
      ]
    }
    const repeat = finding.status === 'surviving' ? finding.repeat : undefined
    const rules = finding.filters.filter(({ mode }) => mode === 'exclude').flatMap((filter) => filter.rules)
    return [
      ...(finding.status === 'baselined' ? [`Covered by ${entryOf(finding.cover)}.`] : []),
      ...(repeat
        ? [
            `Only ${plural(repeat.known, 'occurrence')} of its ${repeat.known + repeat.newLines.length} are covered by ${entryOf(repeat.cover)}.`,
          ]
        : []),
      ...(finding.status !== 'baselined' && !repeat && result.basis.hasBaseline
        ? ['No baseline entry covers it.']
        : []),
      'No rule hides it.',
      ...nearMiss(rules, finding),
      'To hide it:',
      ...snippetOf(finding.bug)
        .split('\n')
        .map((text) => `  ${text}`),
    ]
  }
  return findings.flatMap((finding) => [
    headOf(finding, result),
    ...detailsOf(finding).map((detail) => `  ${detail}`),
    '',
  ])
}

function entryOf(cover: Cover | string): string {
  if (typeof cover === 'string') return cover
  const { because } = cover
  const { located } = cover.entry
  const where = located
    ? `the baseline entry at ${located.bug.report.name}:${located.bug.reportLine}`
    : "the base's record"
  return `${where}, as ${because}`
}

function nearMiss(rules: readonly Rule[], { bug, source }: Finding): string[] {
  const subject = { bug, absolutePath: source.absolutePath }
  const miss = closestRule(rules, subject)
  if (!miss) return []
  const { rule, failed } = miss
  return [
    `Closest rule: ${rule.file}:${rule.line}${rule.disabled ? ', which is disabled' : ''}`,
    ...failed.map(
      (clause) =>
        `  line ${clause.element.line}: ${shorten(written(clause), 200)} fails: ${actualValue(clause, subject)}`,
    ),
  ]
}
