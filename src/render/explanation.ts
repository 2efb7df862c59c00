import { describeAnnotation } from '../audit/annotation-use.js'
import { written } from '../audit/changes.js'
import { actualValue, closestRule } from '../audit/closest-rule.js'
import type { Cover } from '../baseline/pairing.js'
import type { Rule } from '../filter/clause.js'
import type { Finding } from '../review/finding.js'
import type { Result } from '../review/result.js'
import type { Place } from '../sources/marks.js'
import { plural, shorten } from '../util/text.js'
import { endsWithPath } from '../workspace/paths.js'
import { bestLine, bestPath, findMarkedPlace, locationOf, plainMessage, type Shown } from './describe.js'

export type FindingAt = Finding & { at: Place | undefined }

export function findingsAt(result: Result, name: string, line: number | undefined): FindingAt[] {
  return selectAt(result.findings, result.sources, name, line)
}

/** The bugs in a file, or on one of its lines. The end of the file's path is enough to name it. */
function selectAt<T extends Shown>(
  bugs: readonly T[],
  { repository, code }: Result['sources'],
  name: string,
  line: number | undefined,
): (T & { at: Place | undefined })[] {
  const isInFile = (located: T): boolean =>
    located.source.path === undefined
      ? endsWithPath(name, bestPath(located)) || endsWithPath(bestPath(located), name)
      : endsWithPath(repository.nameOf(located.source.path), name)
  const isOnLine = (shown: Shown): boolean =>
    line === undefined || bestLine(shown) === line || shown.bug.lines.some(({ start }) => start === line)
  return bugs
    .filter(isInFile)
    .map((located) => ({ ...located, at: located.at ?? findMarkedPlace(located, code) }))
    .filter(isOnLine)
    .sort((first, second) => (bestLine(first) ?? 0) - (bestLine(second) ?? 0))
}

/** For each bug there that an annotation hid, which annotation it was. Known only with capture. */
export function explainSuppressedInSource(
  { suppressedInSource, sources }: Result,
  name: string,
  line: number | undefined,
): string[] {
  const nameOf = (path: string): string => sources.repository.nameOf(path)
  return selectAt(suppressedInSource, sources, name, line).flatMap((hidden) => {
    const causes = hidden.annotations.map((annotation) => {
      const reason = annotation.justification ?? 'no justification'
      return `  Hidden by ${describeAnnotation(annotation)}, at ${nameOf(annotation.path)}:${annotation.line} (${reason})`
    })
    return [
      `${locationOf(hidden, nameOf)}: ${hidden.bug.type} (suppressed in source): ${plainMessage(hidden.bug)}`,
      ...(causes.length > 0
        ? causes
        : ['  Hidden by an annotation that is not in the source file, such as one that Lombok adds.']),
      '',
    ]
  })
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
        ? ['No baseline entry covers this bug.']
        : []),
      'No rule hides this bug.',
      ...nearMiss(rules, finding),
      'To hide it, add this rule to the exclude filter:',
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
