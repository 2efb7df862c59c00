import { COMPOUND_KINDS } from '../../../filter/clause.js'
import { shorten } from '../../../util/text.js'
import { listContent, type LintSubject, type Note } from '../subject.js'

/** Text, children and attribute values that have no effect where they stand. */
export function* checkIgnoredContent({ known }: LintSubject): Iterable<Note> {
  for (const { element, parent } of known) {
    const { name, line, text, attributes } = element
    const createNote = (message: string): Note => ({ line, message })
    const { disabled } = attributes
    if (disabled === 'true' && parent.name !== 'FindBugsFilter') {
      yield createNote(
        `disabled works only on a top-level rule, so this <${name}> still applies. Comment it out instead.`,
      )
    } else if (disabled !== undefined && disabled !== 'true' && disabled.toLowerCase() !== 'false') {
      yield createNote(`disabled="${disabled}" leaves this <${name}> on. Write disabled="true".`)
    }
    if (name === 'Match' && 'class' in attributes && 'classregex' in attributes) {
      yield createNote('SpotBugs ignores class when classregex is there too. Keep one.')
    }
    const isCompound = COMPOUND_KINDS.has(name)
    if (isCompound ? /\w=["']|\/>/.test(text) : /\w/.test(text)) {
      const fix = isCompound
        ? 'A < may be missing.'
        : 'Put the value in an attribute, or make the text a comment.'
      yield {
        line,
        message: `SpotBugs ignores the text "${shorten(text.trim(), 60)}" in <${name}>. ${fix}`,
      }
    }
    for (const child of isCompound ? [] : listContent(element)) {
      yield {
        line: child.line,
        message: `SpotBugs ignores <${child.name}> inside <${name}>, so it does not narrow the rule. Put the two side by side in a <Match>.`,
      }
    }
  }
}
