import { KNOWN_ATTRIBUTES } from '../../../filter/clause.js'
import type { LintSubject, Note } from '../subject.js'

/** A `<Not>` with more than the one child that it inverts. */
export function* checkNotExtraChildren({ known }: LintSubject): Iterable<Note> {
  for (const {
    element: { name, children },
  } of known) {
    const extra = name === 'Not' ? children.filter((child) => KNOWN_ATTRIBUTES.has(child.name))[1] : undefined
    if (extra) {
      yield {
        line: extra.line,
        message: `<Not> inverts only its first child, so SpotBugs ignores this <${extra.name}> and any after it. Wrap the children in <Or> or <And>.`,
      }
    }
  }
}
