import { findRegexMistake } from '../mistakes/regexes.js'
import { getWrittenName, type LintSubject, type Note } from '../subject.js'

/** A regular expression that matches no name, or less than it seems to. */
export function* checkSuspectRegex({ leaves }: LintSubject): Iterable<Note> {
  for (const { clause } of leaves) {
    if (!('name' in clause) || !clause.name.regex) continue
    const { name: tag, line } = clause.element
    const writtenName = getWrittenName(clause)
    const mistake =
      writtenName.startsWith('~') &&
      findRegexMistake(clause.name.regex, writtenName.slice(1), tag === 'Package' ? 'package' : clause.kind)
    if (mistake) yield { ...mistake, line, message: `"${writtenName}" in <${tag}> ${mistake.message}` }
  }
}
