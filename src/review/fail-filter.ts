import { lintFilter, type LintNote } from '../audit/lint/lint.js'
import { type Base, hasBaseBranch } from '../change/change.js'
import { OtherVersion, readFromBase } from '../change/other-version.js'
import { type Filter, listEnabledRules } from '../filter/clause.js'
import { isHiddenBy } from '../filter/filter-set.js'
import { parseFilter } from '../filter/parse.js'
import type { Bug } from '../report/bug.js'
import type { Locator } from '../sources/locate.js'
import { getSourceFile } from '../sources/source-file.js'
import { InputError, getErrorMessage } from '../util/errors.js'
import { type Log, SILENT } from '../util/log.js'
import { shorten } from '../util/text.js'
import type { Checkout } from '../workspace/checkout.js'
import { createBufferSource, type XmlSource } from '../xml/source.js'

/** Each of these can leave a rule matching less than was meant. */
const OPENS_THE_GATE: ReadonlySet<LintNote['kind']> = new Set([
  'unknown-element',
  'unknown-attribute',
  'unknown-role',
  'unknown-bug',
  'empty-clause',
  'contradiction',
  'out-of-range',
  'impossible-name',
  'source-annotation',
] as const)

/** A mistake in an exclude filter shows as one more bug. In a fail filter, a mistake would show as a pass. */
export function parseFailFilter(source: XmlSource, log: Log): Filter {
  const filter = parseFilter(source, 'include')
  const strayText = filter.root.text.trim()
  if (filter.source.isInline && strayText !== '') {
    throw new InputError(
      `The text "${shorten(strayText, 80)}" stands beside the inline rules, and would be ignored.`,
      'Give either rules or file names. To use both, move the rules into a file.',
      filter.file,
    )
  }

  const hasNoRule = listEnabledRules(filter).length === 0
  for (const { file, line, kind, message, matchesTooLittle } of lintFilter(filter)) {
    // Lint would say that the file hides every bug, which is true only of an include filter.
    if (hasNoRule && kind === 'empty-clause') continue
    if (OPENS_THE_GATE.has(kind) || matchesTooLittle) {
      throw new InputError(
        message,
        'In fail-filter, this mistake could let a bug pass, so it must be fixed.',
        file,
        line,
      )
    }
    log.warn(`${file}:${line}: ${message}`)
  }
  if (hasNoRule) {
    throw new InputError(
      'This fail-filter has no enabled rule, so no bug could block.',
      'Add a rule. To block nothing, set fail-on-violation: false.',
      filter.file,
    )
  }
  return filter
}

/** The fail filters as the base branches have them. Empty if a base cannot supply one, so that every bug may block. */
export async function loadFailFiltersFromBase(
  filters: readonly Filter[],
  bases: readonly Base[],
  checkout: Checkout,
  log: Log,
): Promise<readonly Filter[]> {
  const files = filters.filter(({ source }) => !source.isInline)
  if (files.length === 0 || !hasBaseBranch(bases)) return filters

  const baseFilters = filters.filter(({ source }) => source.isInline)
  for (const base of bases) {
    if (!base.branch) continue
    const version = new OtherVersion(checkout, base.branch.tip, await base.fetchDiff(), true)
    for (const { file, source } of files) {
      const baseSource = await readFromBase(
        'fail-filter',
        true,
        () => version.load(file, source, (bytes) => createBufferSource(bytes, file, 'filter')),
        log,
      )
      try {
        if (!baseSource) throw new Error('it does not exist')
        baseFilters.push(parseFailFilter(baseSource, SILENT))
      } catch (error) {
        log.warn(
          `On the base branch, ${file} cannot be used (${getErrorMessage(error)}), so any surviving bug may block.`,
        )
        return []
      }
    }
  }
  return baseFilters
}

/** Whether a fail filter lets a bug block. One filter must match the bug, or lack the facts to rule it out. */
export function isChosenByFailFilters(bug: Bug, filters: readonly Filter[], locator: Locator): boolean {
  if (filters.length === 0) return true
  const { absolutePath } = locator.locate(getSourceFile(bug), bug.report)
  return filters.some((filter) => !isHiddenBy([filter], { bug, absolutePath }))
}
