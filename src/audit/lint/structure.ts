// Clauses that SpotBugs combines otherwise than they look.
import { COMPOUND_KINDS, KNOWN_ATTRIBUTES, listTopLevel } from '../../filter/clause.js'
import { groupBy } from '../../util/collections.js'
import { pluralize } from '../../util/text.js'
import { isHarmless, type LintSubject, listContent, type Note } from './subject.js'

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

/** A clause that SpotBugs takes for a repeat of an earlier one, and does not load. */
export function* checkDroppedClause({ filter: { dropped } }: LintSubject): Iterable<Note> {
  for (const [earlier, group] of groupBy(dropped, ({ repeats }) => repeats)) {
    const { name, line, attributes } = earlier.element
    if ('children' in earlier) {
      yield {
        line,
        message: `Because this <${name}> is empty, SpotBugs does not load the ${pluralize(group.length, `<${name}> element`)} after it. Fill it or remove it.`,
      }
      continue
    }
    for (const { element } of group.map(({ clause }) => clause)) {
      if (
        element.attributes.role === attributes.role &&
        element.attributes.disabled === attributes.disabled
      ) {
        continue
      }
      yield {
        line: element.line,
        message: `SpotBugs takes this <${name}> for a repeat of the one on line ${line}, and does not load it. Wrap it in <And>.`,
      }
    }
  }
}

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
