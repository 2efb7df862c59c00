import type { Analyses } from '../analysis/analyses.js'
import type { FilterInUse } from '../analysis/filter-use.js'
import { listEnabledRules } from '../filter/clause.js'
import type { FilteredBug } from '../filter/suppress.js'
import type { Code } from '../sources/code.js'
import type { Located } from '../sources/locate.js'
import { SOURCE_FILE } from '../sources/source-file.js'
import { findSuppressionsIn, type SuppressionAnnotation } from '../sources/suppression-annotations.js'
import { indexBy } from '../util/collections.js'
import { type Expiry, mentionsExpiry, readExpiry } from '../util/reasons.js'
import { findModuleOrRoot, isInBuildOutput } from '../workspace/layout.js'
import type { WorkspacePath } from '../workspace/paths.js'
import { describeAnnotation, type SuppressedInSource } from './annotation-use.js'
import { writeClause } from './changes.js'
import type { ReviewNote } from './review-notes.js'

/** An exclude rule or a suppression annotation, with what it hides. */
export interface SuppressionUse {
  kind: 'rule' | 'annotation'
  file: WorkspacePath
  line: number
  /** The rule's XML, or a few words for the annotation. */
  text: string
  reason: string | undefined
  expiry: Expiry | undefined
  bugs: readonly Located[]
}

export function listRuleUses(
  filters: readonly FilterInUse[],
  bugs: readonly FilteredBug[],
): SuppressionUse[] {
  const bugsByRule = indexBy(bugs, ({ filterVerdict }) => filterVerdict.matches)
  return filters
    .flatMap(({ filter }) => (filter.mode === 'exclude' ? listEnabledRules(filter) : []))
    .map((rule) => ({
      kind: 'rule',
      file: rule.file,
      line: rule.line,
      text: writeClause(rule.clause),
      reason: rule.reason,
      expiry: readExpiry(rule.reason),
      bugs: bugsByRule.get(rule) ?? [],
    }))
}

/** The annotations in code that SpotBugs checks. Unless `wantsAll` is set, only files that mention an expiry are parsed. */
export function listAnnotationUses(
  code: Code,
  { coverage, classes, excusedModules }: Analyses,
  hiddenBugs: readonly SuppressedInSource[],
  wantsAll: boolean,
): SuppressionUse[] {
  const getKey = ({ path, line, target }: SuppressionAnnotation): string => `${path}:${line}:${target.nameAt}`
  const bugsByAnnotation = indexBy(hiddenBugs, ({ annotations }) => annotations.map(getKey))
  const uncheckedFiles = new Set(
    coverage
      .listUnanalysed()
      .filter(({ path }) => !excusedModules.has(findModuleOrRoot(path)))
      .map(({ path }) => classes.code.files.toWorkspacePath(path)),
  )
  return code.files
    .find((name) => SOURCE_FILE.test(name))
    .filter((path) => !uncheckedFiles.has(code.files.toWorkspacePath(path)) && !isInBuildOutput(path))
    .filter((path) => wantsAll || mentionsExpiry(code.readText(path)))
    .flatMap((path) => findSuppressionsIn(path, code))
    .map((annotation) => ({
      kind: 'annotation',
      file: code.files.toWorkspacePath(annotation.path),
      line: annotation.line,
      text: `${describeAnnotation(annotation)}: ${annotation.patterns.map(({ text }) => text).join(', ') || 'every bug'}`,
      reason: annotation.justification,
      expiry: annotation.expiry,
      bugs: bugsByAnnotation.get(getKey(annotation)) ?? [],
    }))
}

export function createExpiredNote({ kind, file, line, reason, expiry, bugs }: SuppressionUse): ReviewNote[] {
  if (!expiry?.isPast) return []
  const cause = expiry.isValid
    ? `This ${kind} expired on ${expiry.date}, and still hides its bugs.`
    : `This ${kind} counts as expired, because ${expiry.date} is not a date of the form 2027-03-01.`
  const message = `${cause}${reason ? ` Its reason: "${reason}".` : ''} Fix the bugs and remove the ${kind}, or give it a later date.`
  return [{ topic: 'expired', kind: 'expired', file, line, title: `Expired ${kind}`, message, bugs }]
}
