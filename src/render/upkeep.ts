import { listActionableRules, type UnusedRule } from '../audit/rule-use.js'
import { type Result, toWorkspaceName } from '../review/result.js'
import { SOON_DAYS } from '../util/reasons.js'
import { pluralize } from '../util/text.js'

/** Rules or annotations that someone should look at. The terminal, the summary and the HTML page all show these. */
export interface UpkeepSection {
  title: string
  /** Whether `unused-rules` decides how loudly these are reported. */
  isActionable: boolean
  rows: { file: string; line: number; reason: string | undefined; note: string }[]
}

export function listUpkeepSections(result: Result): UpkeepSection[] {
  const { audit, unusedAnnotations, uses } = result.suppressions
  const listRules = (rules: readonly UnusedRule[], kind: UnusedRule['kind']): UpkeepSection['rows'] =>
    rules
      .filter((unused) => unused.kind === kind)
      .map((unused) => ({ ...unused.rule, note: explainUnused(unused) }))
  const createSection = (
    rows: UpkeepSection['rows'],
    noun: string,
    rest: string,
    isActionable = false,
  ): UpkeepSection => ({
    title: `${pluralize(rows.length, noun)}${rest}`,
    isActionable,
    rows,
  })

  const actionableRules = listActionableRules(audit)
  const idleAnnotations = unusedAnnotations.map(({ path, line, justification, patterns }) => ({
    file: toWorkspaceName(path, result),
    line,
    reason: justification,
    note: `No bug of ${patterns.map(({ text }) => text).join(', ') || 'any pattern'} is there.`,
  }))
  const expiringUses = uses
    .filter(({ expiry }) => expiry?.isSoon)
    .map((use) => ({ ...use, note: `Expires on ${use.expiry?.date ?? ''}.` }))
  return [
    createSection(listRules(actionableRules, 'near-miss'), 'rule', ' to fix', true),
    createSection(listRules(actionableRules, 'dead'), 'unused rule', '', true),
    createSection(listRules(audit.unused, 'unanalysed'), 'rule', ' for code that was not analysed'),
    createSection(idleAnnotations, 'suppression annotation', ' hid no bug'),
    createSection(expiringUses, 'suppression', ` to expire within ${SOON_DAYS} days`),
  ].filter(({ rows }) => rows.length > 0)
}

function explainUnused(unusedRule: UnusedRule): string {
  if (unusedRule.kind === 'near-miss') return unusedRule.advice
  return unusedRule.kind === 'unanalysed' ? unusedRule.why : 'No bug in these reports matches.'
}
