import type { Fixed } from '../baseline/known-bugs.js'
import type { Filter } from '../filter/clause.js'
import {
  type Bug,
  getConfidence,
  findPrimary,
  getPrimaryClassName,
  findPrimaryStartLine,
  type Report,
  findWhatHidInBuild,
} from '../report/bug.js'
import type { Finding } from '../review/finding.js'
import type { Result } from '../review/result.js'
import type { SuppressionAnnotation } from '../sources/suppression-annotations.js'
import { indexBy } from '../util/collections.js'
import type { Write } from '../workspace/output-files.js'
import { getBugMessage } from './describe.js'

/** Raise it only with a change that a reader of the previous version could not ignore. */
const FORMAT_VERSION = 1

/** Writes item by item, since the whole may be longer than a string can be. */
export function writeArray<T>(write: Write, items: Iterable<T>, toJson: (item: T) => unknown): void {
  let separator = '['
  for (const item of items) {
    write(`${separator}\n    ${JSON.stringify(toJson(item))}`)
    separator = ','
  }
  write(separator === '[' ? '[]' : '\n  ]')
}

export function writeJson({ verdict, bugs, baseline, suppressions, analysis }: Result, write: Write): void {
  const { gate, counts } = verdict
  const writeList = <T>(key: string, items: Iterable<T>, toJson: (item: T) => unknown): void => {
    write(`,\n  "${key}": `)
    writeArray(write, items, toJson)
  }
  const filtersByReport = indexBy(suppressions.filters, ({ analyses }) =>
    analyses.map(({ report }) => report),
  )
  const listFilterFiles = (report: Report, mode: Filter['mode']): string[] =>
    (filtersByReport.get(report) ?? []).flatMap(({ filter }) => (filter.mode === mode ? filter.file : []))

  write(
    `{\n  "version": ${FORMAT_VERSION},\n  "conclusion": "${gate.conclusion}",\n  "counts": ${JSON.stringify(counts)}`,
  )
  writeList('bugs', bugs.findings, toFindingJson)
  if (counts['suppressed-in-source'] !== undefined) {
    writeList('suppressedInSource', bugs.suppressedInSource, ({ bug, source, annotations }) => ({
      ...toBugJson(bug, source.path),
      annotations: annotations.map(toAnnotationJson),
    }))
    writeList('unusedAnnotations', suppressions.unusedAnnotations, toAnnotationJson)
  }
  writeList('fixed', baseline.fixed, toFixedJson)
  writeList('rules', suppressions.audit.uses, ({ filter, rule, matches }) => ({
    file: rule.file,
    line: rule.line,
    matches,
    kind: filter.mode,
    disabled: rule.disabled,
    reason: rule.reason ?? null,
  }))
  writeList(
    'notes',
    suppressions.notes.filter(({ topic }) => topic === 'problem'),
    ({ file, line, kind, message }) => ({ file, line, kind, message }),
  )
  writeList('reports', analysis.reports, (report) => ({
    path: report.name,
    exclude: listFilterFiles(report, 'exclude'),
    include: listFilterFiles(report, 'include'),
  }))
  writeList('incomplete', analysis.incomplete, (reason) => reason)
  writeList('unaffectedModules', analysis.unaffectedModules, (folder) => folder)
  writeList('weakened', analysis.weakenings, ({ description, modules, hiddenBugs, isAccepted, place }) => ({
    description,
    modules,
    hiddenBugs: hiddenBugs.length,
    accepted: isAccepted,
    file: place?.file ?? null,
    line: place?.line ?? null,
  }))
  write('\n}\n')
}

function toBugJson(bug: Bug, path: string | undefined): object {
  return {
    report: bug.report.name,
    index: bug.index,
    type: bug.type,
    path: path ?? null,
    line: findPrimaryStartLine(bug) ?? null,
    message: getBugMessage(bug),
    class: getPrimaryClassName(bug),
    method: findPrimary(bug.methods)?.name ?? null,
    field: findPrimary(bug.fields)?.name ?? null,
    category: bug.category ?? null,
    confidence: getConfidence(bug) ?? null,
    rank: bug.rank ?? null,
    cwe: bug.cwe ?? null,
  }
}

function toAnnotationJson({ path, line, patterns, justification }: SuppressionAnnotation): object {
  return { path, line, patterns: patterns.map(({ text }) => text), justification: justification ?? null }
}

function toFixedJson(fixedBug: Fixed): object {
  if (fixedBug.bug) return toBugJson(fixedBug.bug, fixedBug.source.path)
  const unknownFields = 'report index message class method field category confidence rank cwe'
    .split(' ')
    .map((key) => [key, null] as const)
  return {
    ...Object.fromEntries(unknownFields),
    type: fixedBug.type,
    path: fixedBug.path ?? null,
    line: fixedBug.line ?? null,
  }
}

function toFindingJson(finding: Finding): object {
  const survivor = finding.status === 'surviving' ? finding : undefined
  const suppression = finding.status === 'suppressed' ? finding.suppression : undefined
  return {
    ...toBugJson(finding.bug, finding.source.path),
    status: finding.status,
    blocking: survivor?.blocking ?? false,
    foundByUpgrade: survivor?.foundByUpgrade,
    hiddenInBuildBy: finding.bug.report.capture && findWhatHidInBuild(finding.bug),
    generated: suppression && 'why' in suppression ? suppression.why : undefined,
    rule:
      suppression && 'filter' in suppression
        ? { file: suppression.filter.file, line: suppression.rule?.line ?? null }
        : null,
    annotation: survivor?.shownAt ?? null,
    keptBecause: survivor?.keptBecause ?? null,
  }
}
