import type { Clause } from '../../../filter/clause.js'
import { CORE_PATTERNS } from '../../../report/patterns.js'
import type { LintSubject, Note } from '../subject.js'

/** A `<Bug>` whose attributes were meant to narrow one another. */
export function* checkBugAttributesOred({ leaves }: LintSubject): Iterable<Note> {
  for (const { clause } of leaves) {
    const { line } = clause.element
    const wider = clause.kind === 'bug' ? findWiderFacet(clause) : undefined
    if (wider) {
      yield {
        line,
        message: `A bug needs to fit only one attribute of <Bug>, so this matches every bug of the ${wider}, not just the pattern. Keep pattern alone.`,
      }
    }
  }
}

/** Finds a code or category that the author wrote to describe the pattern, as in `pattern="DM_EXIT" code="Dm"`. */
function findWiderFacet({
  patterns,
  codes,
  categories,
}: Extract<Clause, { kind: 'bug' }>): string | undefined {
  for (const pattern of patterns) {
    const { code = '', category = '' } = CORE_PATTERNS.get(pattern) ?? {}
    if (category !== '' && categories.has(category)) return `category ${category}`
    if (!codes.has(code)) continue
    if ([...CORE_PATTERNS].some(([other, facts]) => facts.code === code && !patterns.has(other))) {
      return `code ${code}`
    }
  }
  return undefined
}
