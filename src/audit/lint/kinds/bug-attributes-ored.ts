import type { LeafClause } from '../../../filter/clause.js'
import { CORE_PATTERNS } from '../../../report/patterns.js'

/** A code or category that was written to describe the pattern, as in `<Bug pattern="DM_EXIT" code="Dm"/>`. */
export function findWideningAttribute(clause: LeafClause): string | undefined {
  if (clause.kind !== 'bug') return undefined
  const { patterns, codes, categories } = clause
  const explain = (wider: string): string =>
    `A bug needs to fit only one attribute of <Bug>, so this matches every bug of the ${wider}, not just the pattern. Keep pattern alone.`

  for (const pattern of patterns) {
    const { code = '', category = '' } = CORE_PATTERNS.get(pattern) ?? {}
    if (category !== '' && categories.has(category)) return explain(`category ${category}`)
    if (
      codes.has(code) &&
      [...CORE_PATTERNS].some(([other, facts]) => facts.code === code && !patterns.has(other))
    ) {
      return explain(`code ${code}`)
    }
  }
  return undefined
}
