import type { Filter, Rule } from '../filter/clause.js'
import type { Suppression } from '../filter/filter-set.js'
import type { Located } from '../sources/locate.js'
import type { SuppressionAnnotation } from '../sources/suppression-annotations.js'
import { pluralize } from '../util/text.js'
import type { WorkspacePath } from '../workspace/paths.js'
import type { LintNote } from './lint/lint.js'
import type { UnusedRule } from './rule-use.js'

/** Something to say about a filter rule or a suppression annotation, on its line. */
export interface ReviewNote {
  topic:
    | 'problem'
    | 'unused'
    | 'change'
    | 'annotation'
    | 'unjustified-rule'
    | 'weakened'
    | 'accepted'
    | 'expired'
    | 'hidden'
    | 'fixed'
  file: WorkspacePath
  line: number
  /** A short name for the note: the kind of problem, or else the topic. */
  kind: string
  title: string
  message: string
  /** The bugs that the note is about. */
  bugs: readonly Located[]
  /** Whether `file` is the name of an input, which has no place to annotate. */
  isInline?: boolean
  /** Set for the topic `annotation`. */
  annotation?: SuppressionAnnotation
  /** Whether this note fails `require-justification`. */
  lacksReason?: boolean
}

/** The bugs that one rule, or one narrowed include file, hides and the base branch's filters do not. */
export interface NewlyHidden extends Suppression {
  bugs: Located[]
}

export function createProblemNote({ file, line, kind, message }: LintNote): ReviewNote {
  return { topic: 'problem', file, line, kind, title: `Filter problem: ${kind}`, message, bugs: [] }
}

export function createNewlyHiddenNote({ filter, rule, bugs }: NewlyHidden, isInForce: boolean): ReviewNote {
  const count = pluralize(bugs.length, 'bug')
  return {
    topic: 'change',
    kind: 'newly-suppressed',
    file: filter.file,
    line: rule?.line ?? filter.root.line,
    title: `Filter change: ${count} newly suppressed`,
    message: `${rule ? 'This new or widened rule' : 'This narrowed include filter'} ${isInForce ? 'hides' : 'will hide once merged'} ${count} that the base branch's filters let through.`,
    bugs,
  }
}

export function createUncountedRuleNote({ file, line }: Rule): ReviewNote {
  return {
    topic: 'change',
    kind: 'changed-rule',
    file,
    line,
    title: 'Filter change: new or widened rule',
    message:
      'This rule is new or widened. The bugs that it hides cannot be counted, because the build filtered its reports. The capture step would show them.',
    bugs: [],
  }
}

export function createUnjustifiedRuleNote({ file, line }: Pick<Rule, 'file' | 'line'>): ReviewNote {
  return {
    topic: 'unjustified-rule',
    kind: 'unjustified-rule',
    file,
    line,
    title: 'Filter rule without a reason',
    message:
      'This change adds or widens this rule, and gives no reason. Put a comment directly above the rule, such as <!-- The list is never changed -->.',
    bugs: [],
    lacksReason: true,
  }
}

export function createUnjustifiedIncludeNote({ file, root }: Filter): ReviewNote {
  return {
    ...createUnjustifiedRuleNote({ file, line: root.line }),
    message:
      'This change narrows this include filter, and gives no reason. Add a comment to the file that says why fewer bugs should count.',
  }
}

export function createUnusedRuleNote(unusedRule: UnusedRule): ReviewNote {
  const isNear = unusedRule.kind === 'near-miss'
  return {
    topic: 'unused',
    kind: 'unused-rule',
    file: unusedRule.rule.file,
    line: unusedRule.rule.line,
    title: isNear ? 'Filter rule that misses its bug' : 'Unused filter rule',
    message: `This rule matches no bug in these reports. ${isNear ? unusedRule.advice : 'If its bug is fixed, remove the rule.'}`,
    bugs: [],
  }
}
