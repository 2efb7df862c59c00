import { writeClause } from '../../audit/changes.js'
import { removeRules } from '../../audit/edits.js'
import type { UnusedRule } from '../../audit/rule-use.js'
import type { Filter } from '../../filter/clause.js'
import { groupBy } from '../../util/collections.js'
import { InputError } from '../../util/errors.js'
import { pluralize } from '../../util/text.js'
import { writeOutputFiles } from '../../workspace/output-files.js'
import { readBytes } from '../../xml/source.js'
import { createUsageError } from '../arguments.js'
import { diffLines } from '../file-diff.js'
import { findChangedVerdicts, isEditable, parseEdited, refuseInline } from '../filter-edit.js'
import {
  type Call,
  explainHowToProve,
  type LocalReview,
  refuseIncomplete,
  refusePartialView,
  reviewLocally,
  WHOLE_WORKSPACE,
} from '../local-review.js'

export async function runPrune(call: Call): Promise<number> {
  const { console, reader, operands } = call
  if (operands.length > 0) {
    throw createUsageError(
      'prune takes no bare argument. Name a filter with --exclude-filter, and reports with --path.',
    )
  }
  const local = await reviewLocally(call, WHOLE_WORKSPACE)
  const { filters, audit } = local.result.suppressions
  refuseIncomplete(local, 'prune')
  refusePartialView(local, 'prune')
  for (const { filter } of filters) if (filter.mode === 'exclude') refuseInline(filter)
  refuseFiltered(local)

  const editableUnusedRules = audit.unused.filter(
    ({ filter }) => filter.mode === 'exclude' && isEditable(filter, local),
  )
  const deadRulesByFilter = groupBy(
    editableUnusedRules.filter((unusedRule) => explainWhyKept(unusedRule) === undefined),
    ({ filter }) => filter,
  )
  const edits = [...deadRulesByFilter].map(([filter, unusedRules]) => {
    const rules = unusedRules.map(({ rule }) => rule)
    const before = readBytes(filter.source)
    const bytes = removeRules(filter, rules)
    const edited = parseEdited(filter.file, bytes)
    const readText = (all: Filter['rules']): string => all.map(({ clause }) => writeClause(clause)).join()
    const removedRules = new Set(rules)
    if (readText(edited.rules) !== readText(filter.rules.filter((rule) => !removedRules.has(rule)))) {
      throw createSideEffectError(filter)
    }
    return { filter, before, bytes, edited }
  })
  const replacements = new Map(edits.map(({ filter, edited }) => [filter, edited]))
  const [changedFinding] = findChangedVerdicts(local.result.bugs.findings, (finding) =>
    finding.filters.map((filter) => replacements.get(filter) ?? filter),
  )
  if (changedFinding) throw createSideEffectError(changedFinding.filters[0] as Filter)

  for (const unusedRule of editableUnusedRules) {
    const why = explainWhyKept(unusedRule)
    if (why !== undefined) console.info(`Keeping ${unusedRule.rule.file}:${unusedRule.rule.line}: ${why}`)
  }
  if (editableUnusedRules.some(({ kind }) => kind === 'unanalysed')) console.info(explainHowToProve(local))
  for (const { filter, before, bytes } of edits) {
    console.printLines(diffLines(filter.file, before, bytes))
  }
  const count = pluralize([...deadRulesByFilter.values()].flat().length, 'unused rule')
  if (edits.length === 0) console.info('No rule is known to be unused.')
  else if (reader.readFlag('write', false)) {
    await writeOutputFiles(
      edits.map(({ filter, before, bytes }) => ({
        option: 'prune',
        name: filter.file,
        produce: bytes,
        editedFrom: before,
      })),
      local.checkout,
    )
    console.info(`Removed ${count}.`)
  } else console.info(`Would remove ${count}. To do so, add --write.`)
  return 0
}

function explainWhyKept(unused: UnusedRule): string | undefined {
  if (unused.kind === 'near-miss') return unused.advice
  if (unused.kind === 'unanalysed') return `${unused.why}.`
  const { filter, rule } = unused
  return filter.dropped.some(({ repeats }) => repeats === rule.clause)
    ? 'a later rule repeats it, and SpotBugs would then load that one.'
    : undefined
}

/** A bug that the build took out of a report looks just like one that was fixed. */
function refuseFiltered(local: LocalReview): void {
  const { audit } = local.result.suppressions
  const { all, coverage } = local.analyses
  const refuse = (file: string, cause: string): never => {
    throw new InputError(cause, `Nothing was changed. ${explainHowToProve(local)}`, file)
  }
  for (const { file } of audit.preApplied) {
    refuse(
      file,
      'The build has probably filtered the reports with this file already, so every rule looks unused.',
    )
  }
  for (const analysis of all) {
    for (const { name } of coverage.appliedFiles
      .listGuessedFor(analysis)
      .filter(({ kind }) => kind !== 'exclude')) {
      refuse(
        analysis.report?.name ?? '',
        `The build has filtered this report with ${name}, so a rule's bug may only be hidden.`,
      )
    }
  }
}

function createSideEffectError({ file }: Filter): InputError {
  return new InputError(
    'Removing the unused rules would change how SpotBugs reads the other rules.',
    'Nothing was changed. First fix the problems that findbugs-filter lint finds.',
    file,
  )
}
