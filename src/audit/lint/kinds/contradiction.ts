import { foregoneClause } from '../mistakes/logic.js'
import type { Note, Subject } from '../subject.js'

/** A `<Match>` or `<And>` that no bug matches. */
export function* contradiction({ rules }: Subject): Iterable<Note> {
  for (const {
    clause,
    causes: [a, b],
  } of rules.flatMap((rule) => foregoneClause(rule) ?? [])) {
    if (clause.kind !== 'and') continue
    yield {
      line: clause.element.line,
      message: `This <${clause.element.name}> never matches: no bug fits both ${a} and ${b}. If either may hold, wrap them in <Or>.`,
    }
  }
}
