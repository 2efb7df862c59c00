import { listActionableRules, type UnusedRule } from '../audit/rule-use.js'
import type { Fixed } from '../baseline/known-bugs.js'
import { describeWeakening } from '../review/baseline-notes.js'
import { type Result, toWorkspaceName } from '../review/result.js'
import type { Located } from '../sources/locate.js'
import { groupBy, unique } from '../util/collections.js'
import { SOON_DAYS } from '../util/reasons.js'
import { pluralize, quoteForShell } from '../util/text.js'
import { formatLocation, getPlainMessage } from './describe.js'

/** A list that the terminal, the Markdown summary and the HTML page all show, each in its own form. */
export interface Section {
  title: string
  /** `first` comes before the bugs, because it changes what they mean. `folded` is background. */
  placement: 'first' | 'open' | 'folded'
  rows: Row[]
  advice?: string
  /** The command that the advice ends with. */
  command?: string
  /** Whether each row is also reported as a warning or an error of its own. */
  hasOwnDiagnostics?: boolean
}

/** A row is about a bug, about a line of a file, or about neither. */
export interface Row {
  bug?: Located
  place?: { file: string; line: number }
  /** A place that cannot be linked to, because it is in the base's code. */
  formerPlace?: string
  pattern?: string
  reason?: string
  note?: string
}

/** What there is to say besides the surviving bugs and the notes on single lines. */
export function listSections(result: Result): Section[] {
  return [
    describeWeakenings(result),
    describeUpgrade(result),
    ...describeBaseline(result),
    ...describeUpkeep(result),
  ].filter(({ rows }) => rows.length > 0)
}

export function formatRowPlace({ bug, place, formerPlace }: Row): string | undefined {
  if (bug) return formatLocation(bug)
  return place ? `${place.file}:${place.line}` : formerPlace
}

/** An entry of a baseline file has no message. */
export function getRowNote({ bug, note = '' }: Row): string {
  return bug && !bug.bug.baselineAttributes ? getPlainMessage(bug.bug) : note
}

/** For example `Cart.java:12: DM_EXIT: Cart.close() invokes System.exit(...)`. */
export function formatRow(row: Row): string {
  return [formatRowPlace(row), row.pattern, getRowNote(row)].filter(Boolean).join(': ')
}

/** Undefined when the baseline is not a file. */
function writeUpdateCommand({ baseline }: Result): string | undefined {
  const [file] = baseline.files
  return file === undefined ? undefined : `findbugs-filter baseline --update ${quoteForShell(file)}`
}

function describeWeakenings(result: Result): Section {
  const rows = result.analysis.weakenings.map((weakening) => ({
    place: weakening.place,
    note: `${describeWeakening(weakening)}${weakening.isAccepted ? ' (accepted in the baseline)' : ''}`,
  }))
  const section: Section = { title: 'SpotBugs looks for less than before', placement: 'first', rows }
  if (result.verdict.counts.weakened === 0) return section

  const command = writeUpdateCommand(result)
  const advice = command
    ? 'If that is on purpose, run this command and commit the file:'
    : 'If that is on purpose, merge the change: the next record of the base branch then has the new settings.'
  return { ...section, advice, command }
}

function describeUpgrade(result: Result): Section {
  const bugs = result.bugs.survivors.filter(({ foundByUpgrade }) => foundByUpgrade !== undefined)
  const upgrades = unique(bugs.map(({ foundByUpgrade }) => foundByUpgrade)).join(' and ')
  const cause = `The upgrade (${upgrades}) found ${pluralize(bugs.length, 'bug')} in code that this change does not touch. Such bugs do not block.`
  const command = writeUpdateCommand(result)
  const remedy = command
    ? 'To accept these bugs, run:'
    : 'After this change is merged, the next run on the base branch records these bugs as known.'
  const rows = [...groupBy(bugs, ({ bug }) => bug.type)]
    .sort(([, first], [, second]) => second.length - first.length)
    .map(([pattern, { length }]) => ({ pattern, note: pluralize(length, 'bug') }))
  return { title: 'Found by the upgrade', placement: 'first', rows, advice: `${cause} ${remedy}`, command }
}

function describeBaseline({ baseline, bugs }: Result): Section[] {
  const { isFirstRun, newlyBaselined, fixed } = baseline
  const newlyRecorded = isFirstRun ? bugs.findings.filter(({ status }) => status === 'out-of-scope') : []
  return [
    { title: 'Existing bugs, now recorded', placement: 'open', rows: newlyRecorded.map(toBugRow) },
    {
      title: `${pluralize(newlyBaselined.length, 'bug')} newly baselined by this change`,
      placement: 'open',
      rows: newlyBaselined.map(toBugRow),
    },
    {
      title: `${pluralize(fixed.length, 'baseline bug')} fixed`,
      placement: 'folded',
      rows: fixed.map(toBugRow),
    },
  ]
}

function toBugRow(entry: Fixed): Row {
  if (entry.bug) return { bug: entry, pattern: entry.bug.type }
  const { path, line, type } = entry
  return { formerPlace: path !== undefined && line ? `${path}:${line}` : path, pattern: type }
}

/** The rules and annotations that someone should look at. */
function describeUpkeep(result: Result): Section[] {
  const { audit, unusedAnnotations, uses } = result.suppressions
  const createSection = (rows: Row[], noun: string, rest: string, hasOwnDiagnostics = false): Section => ({
    title: `${pluralize(rows.length, noun)}${rest}`,
    placement: 'folded',
    rows,
    hasOwnDiagnostics,
  })
  const listRules = (rules: readonly UnusedRule[], kind: UnusedRule['kind']): Row[] =>
    rules
      .filter((unused) => unused.kind === kind)
      .map((unused) => ({ place: unused.rule, reason: unused.rule.reason, note: explainUnused(unused) }))

  const actionableRules = listActionableRules(audit)
  const warnsOfRules = result.verdict.settings.unusedRules !== 'summary'
  const idleAnnotations = unusedAnnotations.map(({ path, line, justification, patterns }) => ({
    place: { file: toWorkspaceName(path, result), line },
    reason: justification,
    note: `No bug of ${patterns.map(({ text }) => text).join(', ') || 'any pattern'} is there.`,
  }))
  const expiringUses = uses
    .filter(({ expiry }) => expiry?.isSoon)
    .map((use) => ({ place: use, reason: use.reason, note: `Expires on ${use.expiry?.date ?? ''}.` }))
  return [
    createSection(listRules(actionableRules, 'near-miss'), 'rule', ' to fix', warnsOfRules),
    createSection(listRules(actionableRules, 'dead'), 'unused rule', '', warnsOfRules),
    createSection(listRules(audit.unused, 'unanalysed'), 'rule', ' for code that was not analysed'),
    createSection(idleAnnotations, 'suppression annotation', ' hid no bug'),
    createSection(expiringUses, 'suppression', ` to expire within ${SOON_DAYS} days`),
  ]
}

function explainUnused(unusedRule: UnusedRule): string {
  if (unusedRule.kind === 'near-miss') return unusedRule.advice
  return unusedRule.kind === 'unanalysed' ? unusedRule.why : 'No bug in these reports matches.'
}
