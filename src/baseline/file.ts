import { type Bug, primaryClassName, type Report } from '../report/bug.js'
import { BASELINE_MARK } from '../report/own-files.js'
import type { Code } from '../sources/code.js'
import { compareText, groupBy } from '../util/collections.js'
import { InputError } from '../util/errors.js'
import { tagContent } from '../xml/escapes.js'
import { isRough, isSignificant } from './identity.js'
import { writePrint } from './line-print.js'
import { positionsOf, printAt, type Sighting, sourceLineOf, traitsOfSighting } from './sighting.js'

const FORMAT = '1'

export function checkBaselineFormat({ name, baselineFormat }: Report): void {
  if (baselineFormat === undefined || baselineFormat === FORMAT) return
  throw new InputError(
    { file: name },
    `This baseline has the format ${baselineFormat}, and this release reads ${FORMAT}.`,
    'Update findbugs-filter, or write the baseline again.',
  )
}

/**
 * The text of a baseline file: one bug to a line, sorted, and without lines, paths or messages.
 * An entry of the `earlier` file stays as it is while its bug does, so that only a real change shows in a diff.
 */
export function baselineText(bugs: readonly Sighting[], earlier: readonly Bug[], code: Code): string {
  const lasting = (bug: Bug, module: string, count: number): string => `${entryXml(bug, { module })} ${count}`
  const kept = groupBy(
    earlier.filter(({ recorded }) => recorded),
    (bug) => lasting(bug, bug.recorded?.module ?? '', bug.recorded?.occurrences?.split(' ').length ?? 1),
  )
  const entries = bugs.map((sighting) => {
    const { bug, module, source } = sighting
    const positions = positionsOf(bug)
    const key = lasting(bug, module, positions.length)
    const old = kept.get(key)?.pop()
    const prints = (): string[] =>
      positions.map((position) =>
        writePrint(printAt(source.path, sourceLineOf(sighting, position, code), code)),
      )
    const xml = entryXml(bug, {
      module,
      priority: old?.priority ?? bug.priority ?? 2,
      within: traitsOfSighting(sighting, code).within || undefined,
      occurrences: old?.recorded?.occurrences ?? prints().join(' '),
    })
    return { xml, order: [module, primaryClassName(bug), key, xml].join('\0') }
  })
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<BugCollection ${BASELINE_MARK}="${FORMAT}">`,
    ...entries.sort((a, b) => compareText(a.order, b.order)).map(({ xml }) => xml),
    '</BugCollection>\n',
  ].join('\n')
}

function entryXml(
  bug: Bug,
  own: { module: string; priority?: number; within?: string; occurrences?: string },
): string {
  const start = tagContent('BugInstance', {
    type: bug.type,
    priority: own.priority,
    module: own.module || undefined,
    instanceHash: bug.hash,
    within: own.within,
    xdocs: isRough(bug) ? 'true' : undefined,
    occurrences: own.occurrences,
  })
  return `<${start}>${mentionsXml(bug)}</BugInstance>`
}

/** SpotBugs does not trust a stored hash. It works one out from what an entry mentions, in order. */
function mentionsXml(bug: Bug): string {
  const [classes, methods, fields] = [bug.classes.values(), bug.methods.values(), bug.fields.values()]
  const [types, locals, values] = [bug.types.values(), bug.locals.values(), bug.values.values()]
  const tag = (name: string, attributes: Record<string, string | undefined>): string => {
    // Names and values are unescaped twice on reading.
    const escaped = Object.entries(attributes).map(
      ([key, value]) => [key, key === 'role' ? value : value?.replaceAll('&', '&amp;')] as const,
    )
    return `<${tagContent(name, Object.fromEntries(escaped))}/>`
  }
  return bug.mentionOrder.replace(/./g, (letter) => {
    if (letter === 'T') return tag('Type', { descriptor: types.next().value?.descriptor })
    if (letter === 'i') return tag('Int', { value: '0', role: 'INT_OCCURRENCES' })
    if (letter === 'I' || letter === 'S') {
      return tag(letter === 'I' ? 'Int' : 'String', { value: values.next().value })
    }
    if (letter === 'L' || letter === 'l') {
      return tag('LocalVariable', {
        name: locals.next().value,
        register: letter === 'L' ? '0' : '-1',
        pc: '0',
      })
    }
    const member = (letter === 'C' ? classes : letter === 'M' ? methods : fields).next().value
    if (!member || !isSignificant(member)) return ''
    const { className: classname, name, signature, role } = member
    if (letter === 'C') return tag('Class', { classname, role })
    return tag(letter === 'M' ? 'Method' : 'Field', {
      classname,
      name,
      signature,
      role,
      isStatic: letter === 'F' ? 'false' : undefined,
    })
  })
}
