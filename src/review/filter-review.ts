import { newOrWidenedRules } from '../audit/changes.js'
import { lintFilter, type LintNote } from '../audit/lint/lint.js'
import { NearMisses } from '../audit/near-miss.js'
import {
  newlyHiddenRemark,
  problemRemark,
  type Remark,
  uncountedRemark,
  unusedRemark,
} from '../audit/remarks.js'
import { type Audit, auditFilters, type FilterInUse, type Idleness, rulesToTend } from '../audit/rule-use.js'
import { whyUnanalysed } from '../audit/unanalysed.js'
import type { Diff } from '../change/change.js'
import type { HeadView } from '../change/head-view.js'
import type { Rule } from '../filter/clause.js'
import type { Code } from '../sources/code.js'
import type { Coverage } from '../sources/coverage.js'
import { groupBy } from '../util/collections.js'
import type { Repository } from '../workspace/repository.js'
import type { GateRules } from './gate.js'
import type { PlacedRemark } from './result.js'
import { type Judged, newlyHiddenAmong, type Plans } from './suppress.js'

/** All that there is to say about the filters: their mistakes, their idle rules, and what the change did to them. */
export function reviewFilters(
  filters: readonly FilterInUse[],
  judged: readonly Judged[],
  { before, gatesByBase }: Plans,
  { code, coverage }: { code: Code; coverage: Coverage },
): { audit: Audit; remarks: Remark[] } {
  const notes = filters.flatMap(({ filter }) => lintFilter(filter))
  const notesByFile = groupBy(
    notes.filter(({ kind }) => kind !== 'unloadable'),
    ({ file }) => file,
  )
  const nearMisses = new NearMisses(
    judged.filter(({ judgement }) => judgement.suppressions.length === 0),
    code,
  )
  const noteOn = ({ file, line: start, clause }: Rule): LintNote | undefined =>
    notesByFile.get(file)?.find(({ line }) => line >= start && line <= clause.element.endLine)
  const explain = (rule: Rule, use: FilterInUse): Idleness | undefined => {
    const note = noteOn(rule)
    const advice = note
      ? `Mend it: see the ${note.kind} note on line ${note.line}.`
      : nearMisses.adviceFor(rule)
    if (advice !== undefined) return { kind: 'near-miss', advice }
    const why = whyUnanalysed(rule, use, coverage)
    return why === undefined ? undefined : { kind: 'unanalysed', why }
  }
  const audit = auditFilters(filters, judged, explain)

  const newlyHidden = newlyHiddenAmong(judged)
  const counted = new Set(newlyHidden.map(({ rule }) => rule))
  const uncounted = audit.preApplied
    .flatMap((filter) =>
      before.flatMap(({ all }) =>
        newOrWidenedRules(
          filter,
          all.map((own) => own.filter),
        ),
      ),
    )
    .filter((rule) => !counted.has(rule) && !noteOn(rule))
  return {
    audit,
    remarks: [
      ...notes.map(problemRemark),
      ...newlyHidden.map((hidden) => newlyHiddenRemark(hidden, !gatesByBase)),
      ...[...new Set(uncounted)].map(uncountedRemark),
      ...rulesToTend(audit).map(unusedRemark),
    ],
  }
}

/** A change is only shown the remarks on filter files that it touches, or may touch. `diffs` is absent when all code counts. */
export function placeRemarks(
  remarks: readonly Remark[],
  rules: Pick<GateRules, 'filterProblems' | 'unusedRules'>,
  { repository, head, diffs }: { repository: Repository; head: HeadView; diffs: readonly Diff[] | undefined },
): PlacedRemark[] {
  const modes = { problem: rules.filterProblems, unused: rules.unusedRules, change: 'warn' }
  return remarks
    .filter(({ topic }) => modes[topic] !== 'summary')
    .map((remark) => {
      const path = repository.pathOf(remark.file)
      const place = path === undefined ? undefined : head.shownAt({ path, line: remark.line })
      const isShown =
        place &&
        (diffs?.some(({ incomplete, files }) => incomplete !== undefined || files.has(place.path)) ?? true)
      return { ...remark, isViolation: modes[remark.topic] === 'error', shownAt: isShown ? place : undefined }
    })
}
