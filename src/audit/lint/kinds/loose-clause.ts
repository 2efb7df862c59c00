import { listTopLevel } from '../../../filter/clause.js'
import type { LintSubject, Note } from '../subject.js'

/** Clauses that were meant as one rule and lack their `<Match>`. */
export function* checkLooseClause({ filter }: LintSubject): Iterable<Note> {
  const children = listTopLevel(filter.root)
  for (const [index, { name, line }] of children.entries()) {
    if ((name === 'Method' || name === 'Field') && children[index - 1]?.name === 'Class') {
      yield {
        line,
        message: `Outside a <Match>, this <${name}> and the <Class> before it are separate rules, and each matches by itself. Put them in one <Match>.`,
      }
    }
  }
}
