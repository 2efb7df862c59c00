import type { Clause } from '../../../filter/clause.js'
import type { Literal } from '../mistakes/logic.js'
import type { LintSubject, Note } from '../subject.js'

/** A `<Rank>` that was taken to match the scarier bugs. */
export function* checkRankDirection({ filter: { mode }, rules }: LintSubject): Iterable<Note> {
  for (const rule of rules) {
    const ranks = listLiterals(rule, false).filter(({ leaf }) => leaf.kind === 'rank')
    // A <Rank> beside a negated <Rank> selects a band of ranks on purpose.
    if (ranks.some(({ negated }) => negated)) continue
    for (const { leaf } of ranks) {
      if (leaf.kind !== 'rank' || leaf.value > 20 || (mode === 'exclude' && leaf.value > 1)) continue
      const message =
        mode === 'include'
          ? `<Rank> matches ${leaf.value} or greater, so this includes the least scary bugs. To include ranks up to ${leaf.value}, write <Not><Rank value="${leaf.value + 1}"/></Not>.`
          : `<Rank> matches ${leaf.value} or greater, which is every bug. Give the scariest rank to hide, from 2 to 20.`
      yield { line: leaf.element.line, message }
    }
  }
}

function listLiterals(clause: Clause, negated: boolean): Literal[] {
  if (!('children' in clause)) return [{ leaf: clause, negated }]
  if (clause.kind !== 'not') return clause.children.flatMap((child) => listLiterals(child, negated))
  return clause.children.slice(0, 1).flatMap((child) => listLiterals(child, !negated))
}
