import type { Bug } from '../report/bug.js'
import { isFromXdocs, isSignificant } from '../report/identity.js'
import type { ProjectPath } from '../workspace/paths.js'
import { writeTagContent } from '../xml/escapes.js'

/** What an entry notes of a bug's source, in place of its lines. */
export interface SourceDetails {
  within?: string
  occurrences?: string
}

export function formatEntryXml(
  bug: Bug,
  details: SourceDetails & { module: ProjectPath; priority?: number; rank?: number; added?: 'true' },
): string {
  const start = writeTagContent('BugInstance', {
    type: bug.type,
    priority: details.priority,
    rank: details.rank,
    module: details.module || undefined,
    instanceHash: bug.hash,
    within: details.within,
    xdocs: isFromXdocs(bug) ? 'true' : undefined,
    occurrences: details.occurrences,
    added: details.added,
  })
  return `<${start}>${formatMentions(bug)}</BugInstance>`
}

/** SpotBugs does not trust a stored hash. SpotBugs works the hash out from what an entry mentions, in order. */
function formatMentions(bug: Bug): string {
  const [classes, methods, fields] = [bug.classes.values(), bug.methods.values(), bug.fields.values()]
  const [types, locals, values] = [bug.types.values(), bug.locals.values(), bug.values.values()]
  const writeTag = (name: string, attributes: Record<string, string | undefined>): string => {
    // Names and values are unescaped twice on reading.
    const escapedAttributes = Object.entries(attributes).map(
      ([key, value]) => [key, key === 'role' ? value : value?.replaceAll('&', '&amp;')] as const,
    )
    return `<${writeTagContent(name, Object.fromEntries(escapedAttributes))}/>`
  }
  return bug.mentionOrder.replace(/./g, (letter) => {
    if (letter === 'T') return writeTag('Type', { descriptor: types.next().value?.descriptor })
    if (letter === 'i') return writeTag('Int', { value: '0', role: 'INT_OCCURRENCES' })
    if (letter === 'I' || letter === 'S') {
      return writeTag(letter === 'I' ? 'Int' : 'String', { value: values.next().value })
    }
    if (letter === 'L' || letter === 'l') {
      return writeTag('LocalVariable', {
        name: locals.next().value,
        register: letter === 'L' ? '0' : '-1',
        pc: '0',
      })
    }
    const member = { C: classes, M: methods, F: fields }[letter]?.next().value
    if (!member || !isSignificant(member)) return ''
    const { className: classname, name, signature, role } = member
    if (letter === 'C') return writeTag('Class', { classname, role })
    return writeTag(letter === 'M' ? 'Method' : 'Field', {
      classname,
      name,
      signature,
      role,
      isStatic: letter === 'F' ? 'false' : undefined,
    })
  })
}
