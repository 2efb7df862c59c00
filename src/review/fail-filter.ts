import { lintFilter, type LintNote } from '../audit/lint/lint.js'
import type { Base } from '../change/change.js'
import { fromBase, OtherVersion } from '../change/other-version.js'
import type { Filter } from '../filter/clause.js'
import { FilterSet } from '../filter/filter-set.js'
import { parseFilter } from '../filter/parse.js'
import type { Bug } from '../report/bug.js'
import type { Locator } from '../sources/locate.js'
import { sourceFileOf } from '../sources/source-file.js'
import { InputError, messageOf } from '../util/errors.js'
import { type Log, SILENT } from '../util/log.js'
import { shorten } from '../util/text.js'
import type { Repository } from '../workspace/repository.js'
import { bufferSource } from '../xml/source.js'
import { type GateRules, isBlocking } from './gate.js'
import type { Options } from './options.js'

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

/** A mistake in an exclude filter shows as one more bug. Here it would show as a pass. */
export function checkFailFilter(filter: Filter, log: Log): void {
  const strayText = filter.root.text.trim()
  if (filter.source.isInline && strayText !== '') {
    throw new InputError(
      { file: filter.file },
      `The text "${shorten(strayText, 80)}" stands beside the inline rules, and would be ignored.`,
      'Give either rules or file names. To use both, move the rules into a file.',
    )
  }

  const hasNoRule = filter.rules.every(({ disabled }) => disabled)
  for (const { file, line, kind, message, matchesTooLittle } of lintFilter(filter)) {
    // Lint would say that it hides every bug, which is true only of an include filter.
    if (hasNoRule && kind === 'empty-clause') continue
    if (OPENS_THE_GATE.has(kind) || matchesTooLittle) {
      throw new InputError(
        { file, line },
        message,
        'In fail-filter, this mistake could let a bug pass, so it must be fixed.',
      )
    }
    log.warn(`${file}:${line}: ${message}`)
  }
  if (hasNoRule) {
    throw new InputError(
      { file: filter.file },
      'This fail-filter has no enabled rule, so no bug could block.',
      'Add a rule. To block nothing, set fail-on-violation: false.',
    )
  }
}

/** For `base`, the files as the base branches have them. Empty if one lacks a file, so that every bug may block. */
export async function failFiltersFrom(
  where: Options['filterFrom'],
  filters: readonly Filter[],
  bases: readonly Base[],
  repository: Repository,
  log: Log,
): Promise<readonly Filter[]> {
  const files = filters.filter(({ source }) => !source.isInline)
  if (where === 'workspace' || files.length === 0 || !bases.some(({ branch }) => branch)) return filters
  const found = filters.filter(({ source }) => source.isInline)
  for (const base of bases) {
    if (!base.branch) continue
    const version = new OtherVersion(repository, base.branch.tip, await base.diff())
    for (const filter of files) {
      const wording = { what: 'fail-filter', input: 'filter-from', output: '', gates: true }
      const content = await fromBase(() => version.read(version.formerName(filter.file)), wording, log)
      try {
        if (content === undefined || content === 'absent') throw new Error('it does not exist')
        const onBase =
          content === 'outside'
            ? filter
            : parseFilter(bufferSource(content, filter.file, 'filter'), 'include')
        checkFailFilter(onBase, SILENT)
        found.push(onBase)
      } catch (error) {
        log.warn(
          `On the base branch, ${filter.file} cannot be used (${messageOf(error)}), so any surviving bug may block.`,
        )
        return []
      }
    }
  }
  return found
}

/** Whether a surviving bug blocks. A fail filter must match the bug, or lack the facts to rule it out. */
export function blockingBy(
  rules: GateRules,
  filters: readonly Filter[],
  locator: Locator,
): (bug: Bug) => boolean {
  const set = new FilterSet()
  const isChosen = (bug: Bug): boolean => {
    const { absolutePath } = locator.locate(sourceFileOf(bug), bug.report)
    return set.judge({ bug, absolutePath }, filters).suppressions.length < filters.length
  }
  return (bug) => isBlocking(bug, rules) && (filters.length === 0 || isChosen(bug))
}
