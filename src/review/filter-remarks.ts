import type { Audit } from '../audit/rule-use.js'
import type { LintNote } from '../audit/lint/lint.js'
import type { Finding, Place } from './finding.js'
import type { Options } from './options.js'
import { plural } from '../util/text.js'
import type { Repository } from '../workspace/repository.js'
import type { Change } from '../change/change.js'
import type { HeadView } from '../change/head-view.js'
import type { NewlyHidden } from './suppress.js'

/** Something to say on a line of a filter file. */
export interface FilterRemark {
  topic: 'problem' | 'unused' | 'newly-hidden'
  file: string
  line: number
  /** A short name for it: the kind of problem, or else the topic. */
  kind: string
  title: string
  message: string
  /** The bugs that it is about. */
  findings: readonly Finding[]
  /** Whether it fails the gate, when the gate is on. */
  isViolation: boolean
  /** Where to annotate it. Undefined when it belongs in the summary alone. */
  shownAt: Place | undefined
}

export function collectRemarks(
  notes: readonly LintNote[],
  audit: Audit,
  newlyHidden: readonly NewlyHidden[],
  options: Options,
): FilterRemark[] {
  const usual = { findings: [], isViolation: false, shownAt: undefined }
  const hides = options.filterFrom === 'base' ? 'will hide once merged' : 'hides'
  return [
    ...notes.map(({ file, line, kind, message }): FilterRemark => ({
      ...usual,
      topic: 'problem',
      file,
      line,
      kind,
      title: `Filter problem: ${kind}`,
      message,
      isViolation: options.filterProblems === 'error',
    })),
    ...newlyHidden.map(({ filter, rule, findings }): FilterRemark => ({
      ...usual,
      topic: 'newly-hidden',
      kind: 'newly-suppressed',
      file: filter.file,
      line: rule?.line ?? filter.root.line,
      title: `Filter change: ${plural(findings.length, 'bug')} newly suppressed`,
      message: `${rule ? 'This new or widened rule' : 'This narrowed include filter'} ${hides} ${plural(findings.length, 'bug')} that the base branch's filters let through.`,
      findings,
    })),
    ...(options.unusedRules === 'summary' ? [] : audit.dead).map(({ file, line }): FilterRemark => ({
      ...usual,
      topic: 'unused',
      kind: 'unused-rule',
      file,
      line,
      title: 'Unused filter rule',
      message: 'This rule matches no bug in these reports. Remove it if its bug is fixed.',
      isViolation: options.unusedRules === 'error',
    })),
  ]
}

/** A change is only shown the remarks on filter files that it touches, or may touch. */
export async function placeRemarks(
  remarks: readonly FilterRemark[],
  {
    scope,
    repository,
    change,
    head,
  }: { scope: Options['scope']; repository: Repository; change: Change; head: HeadView },
): Promise<void> {
  const diff = scope === 'all' || remarks.length === 0 ? undefined : await change.diff()
  for (const remark of remarks) {
    const path = repository.pathOf(remark.file)
    const place = path === undefined ? undefined : head.shownAt({ path, line: remark.line })
    if (place && (!diff || diff.incomplete !== undefined || diff.files.has(place.path))) {
      remark.shownAt = place
    }
  }
}
