import { groupBy } from '../../../util/collections.js'
import { pluralize } from '../../../util/text.js'
import type { LintSubject, Note } from '../subject.js'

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
