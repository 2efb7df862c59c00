import { describeAnnotation, type SuppressedInSource } from '../audit/annotation-use.js'
import { writeClause } from '../audit/changes.js'
import { describeActualValue, findClosestRule } from '../audit/closest-rule.js'
import { createSnippetWriter } from '../audit/snippet.js'
import type { Rule } from '../filter/clause.js'
import type { Suppression } from '../filter/filter-set.js'
import type { CoveredBy, Finding } from '../review/finding.js'
import { type Result, toWorkspaceName } from '../review/result.js'
import type { Review } from '../review/review.js'
import type { Place } from '../sources/bug-lines.js'
import type { Generated } from '../sources/generated.js'
import { pluralize, shorten } from '../util/text.js'
import { endsWithPath, type WorkspacePath } from '../workspace/paths.js'
import {
  getBestLine,
  getBestPath,
  findMarkedPlace,
  formatLocation,
  getPlainMessage,
  type Shown,
} from './describe.js'

export type FindingAt = Finding & { at: Place | undefined }

/** A file, or one of its lines. The end of the file's path is enough to name the file. */
export interface Target {
  name: WorkspacePath
  line: number | undefined
}

export function selectAt<T extends Shown>(
  bugs: readonly T[],
  { name, line }: Target,
  { result, code }: Review,
): (T & { at: Place | undefined })[] {
  const isInFile = (located: T): boolean => {
    const { path } = located.source
    if (path !== undefined) return endsWithPath(toWorkspaceName(path, result), name)
    return endsWithPath(name, getBestPath(located)) || endsWithPath(getBestPath(located), name)
  }
  const isOnLine = (shown: Shown): boolean =>
    line === undefined || getBestLine(shown) === line || shown.bug.lines.some(({ start }) => start === line)
  return bugs
    .filter(isInFile)
    .map((located) => ({ ...located, at: located.at ?? findMarkedPlace(located, code) }))
    .filter(isOnLine)
    .sort((first, second) => (getBestLine(first) ?? 0) - (getBestLine(second) ?? 0))
}

/** For each bug at the target: which rule, annotation or baseline entry hid it, or which rule came closest. */
export function explainTarget(target: Target, review: Review): string[] {
  const { result } = review
  const { findings, suppressedInSource } = result.bugs
  const writeSnippet = createSnippetWriter(findings)
  const formatBlock = (head: string, details: readonly string[]): string[] => [
    head,
    ...details.map((detail) => `  ${detail}`),
    '',
  ]

  const explainFinding = (finding: Finding): string[] => {
    if (finding.status === 'suppressed') return explainSuppression(finding.suppression, finding)
    const rules = finding.filters.filter(({ mode }) => mode === 'exclude').flatMap((filter) => filter.rules)
    return [
      ...explainBaseline(finding, result.verdict.settings.hasBaseline),
      'No rule hides this bug.',
      ...describeNearMiss(rules, finding),
      'To hide it, add this rule to the exclude filter:',
      ...writeSnippet(finding.bug)
        .split('\n')
        .map((line) => `  ${line}`),
    ]
  }
  return [
    ...selectAt(findings, target, review).flatMap((finding) =>
      formatBlock(writeHeading(finding, finding.status, result), explainFinding(finding)),
    ),
    ...selectAt(suppressedInSource, target, review).flatMap((hiddenBug) =>
      formatBlock(
        writeHeading(hiddenBug, 'suppressed in source', result),
        explainAnnotations(hiddenBug, result),
      ),
    ),
  ]
}

export function writeHeading(shown: Shown, status: string, { places }: Result): string {
  return `${formatLocation(shown, places.repositoryFolder)}: ${shown.bug.type} (${status}): ${getPlainMessage(shown.bug)}`
}

function explainAnnotations({ annotations }: SuppressedInSource, result: Result): string[] {
  if (annotations.length === 0) {
    return ['Hidden by an annotation that is not in the source file, such as one that Lombok adds.']
  }
  return annotations.map((annotation) => {
    const { path, line, justification = 'no justification' } = annotation
    return `Hidden by ${describeAnnotation(annotation)}, at ${toWorkspaceName(path, result)}:${line} (${justification})`
  })
}

export function explainSuppression(suppression: Suppression | Generated, finding: Finding): string[] {
  if ('why' in suppression) return [`Hidden by exclude-generated, as ${suppression.why}.`]
  const { filter, rule } = suppression
  if (rule) {
    return [`Hidden by ${rule.file}:${rule.line}${rule.reason === undefined ? '' : ` (${rule.reason})`}`]
  }
  if (filter.mode === 'exclude') return [`SpotBugs hid it in the build, which applies ${filter.file}.`]
  return [
    `Hidden because no rule of the include filter ${filter.file} matches it.`,
    ...describeNearMiss(filter.rules, finding),
  ]
}

export function explainBaseline(finding: Finding, hasBaseline: boolean): string[] {
  if (finding.status === 'baselined') return [`Covered by ${describeEntry(finding.coveredBy)}.`]
  if (finding.status === 'surviving' && finding.whyLeft) return [finding.whyLeft]
  if (finding.status === 'surviving' && finding.repeat) {
    const { known, total, coveredBy } = finding.repeat
    return [
      `Only ${pluralize(known, 'occurrence')} of its ${total} are covered by ${describeEntry(coveredBy)}.`,
    ]
  }
  return hasBaseline ? ['No baseline entry covers this bug.'] : []
}

function describeEntry(coveredBy: CoveredBy): string {
  if (coveredBy.kind === 'build') return "the build's baseline"
  if (coveredBy.kind === 'record') return `the base's record, as ${coveredBy.because}`
  return `the baseline entry at ${coveredBy.entry.report.name}:${coveredBy.entry.reportLine}, as ${coveredBy.because}`
}

function describeNearMiss(rules: readonly Rule[], { bug, source }: Finding): string[] {
  const subject = { bug, absolutePath: source.absolutePath }
  const miss = findClosestRule(rules, subject)
  if (!miss) return []
  const { rule, failed } = miss
  return [
    `Closest rule: ${rule.file}:${rule.line}${rule.disabled ? ', which is disabled' : ''}`,
    ...failed.map(
      (clause) =>
        `  line ${clause.element.line}: ${shorten(writeClause(clause), 200)} fails: ${describeActualValue(clause, subject)}`,
    ),
  ]
}
