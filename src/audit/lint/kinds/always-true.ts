import { findConstantClause } from '../mistakes/logic.js'
import type { LintSubject, Note } from '../subject.js'

/** An `<Or>` that every bug matches. */
export function* checkAlwaysTrue({ rules }: LintSubject): Iterable<Note> {
  for (const {
    clause,
    causes: [a, b],
  } of rules.flatMap((rule) => findConstantClause(rule) ?? [])) {
    if (clause.kind !== 'or') continue
    yield {
      line: clause.element.line,
      message: `This <Or> matches every bug, because of ${a} and ${b}. For "neither", write <Not><Or>…</Or></Not>.`,
    }
  }
}
