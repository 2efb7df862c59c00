import { COMPOUND_KINDS, KNOWN_ATTRIBUTES } from '../../../filter/clause.js'
import { listContent, isHarmless, type LintSubject, type Note } from '../subject.js'

/** A file, compound or `<Bug>` with nothing in it, which matches everything or nothing. */
export function* checkEmptyClause({ filter, known, leaves }: LintSubject): Iterable<Note> {
  const { root, mode, rules } = filter
  if (mode === 'include' && rules.every((rule) => rule.disabled)) {
    yield {
      line: root.line,
      message: 'This include filter has no rules, so it hides every bug. Add a rule, or stop using the file.',
    }
  }
  for (const { element } of known) {
    const { name, line } = element
    if (
      COMPOUND_KINDS.has(name) &&
      listContent(element).length === 0 &&
      !Object.keys(element.attributes).some((key) => key !== 'disabled' && !isHarmless(key))
    ) {
      const effect = COMPOUND_KINDS.get(name) === 'and' ? 'matches every bug' : 'never matches'
      yield {
        line,
        message: `An empty <${name}> ${effect}. Put its clauses inside it, or remove it.`,
      }
    }
  }
  for (const { clause } of leaves) {
    if (clause.kind !== 'bug') continue
    const { name, line, attributes } = clause.element
    const isEmpty = [...clause.patterns, ...clause.codes, ...clause.categories].every((value) => value === '')
    const hasUnknownAttribute =
      name === 'Bug' && Object.keys(attributes).some((key) => !KNOWN_ATTRIBUTES.get(name)?.includes(key))
    if (isEmpty && !hasUnknownAttribute) {
      yield {
        line,
        message: `This <${name}> names no pattern, code or category, so it never matches. Name one, or remove it.`,
      }
    }
  }
}
