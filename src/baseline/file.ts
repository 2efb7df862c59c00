import { type Bug, primaryClassName, type Report } from '../report/bug.js'
import { isRough, isSignificant } from '../report/identity.js'
import { BASELINE_MARK, PLUGINS_MARK, VERSION_MARK } from '../report/own-files.js'
import type { Code } from '../sources/code.js'
import type { ModuleBug } from '../sources/locate.js'
import { compareText, groupBy } from '../util/collections.js'
import { InputError } from '../util/errors.js'
import { EditableXml, type ElementRange, type Splice } from '../xml/editable.js'
import { tagContent } from '../xml/escapes.js'
import { bufferSource, type XmlSource } from '../xml/source.js'
import { writeFingerprint } from './fingerprint.js'
import { codeSignatureInSource, fingerprintsAt, positionsOf, sourceLineOf } from './position.js'
import type { Toolchain } from './toolchain.js'

const FORMAT = '2'
const FORMATS = ['1', FORMAT]
const TOOLCHAIN_MARKS = new RegExp(`\\s(?:${VERSION_MARK}|${PLUGINS_MARK})\\s*=\\s*(?:"[^"]*"|'[^']*')`, 'g')
const EMPTY_FILE = '<?xml version="1.0" encoding="UTF-8"?>\n<BugCollection>\n</BugCollection>\n'

export function checkBaselineFormat({ name, baselineFormat }: Report): void {
  if (baselineFormat === undefined || FORMATS.includes(baselineFormat)) return
  throw new InputError(
    { file: name },
    `This baseline has the format ${baselineFormat}, and this release reads ${FORMATS.join(' and ')}.`,
    'Update findbugs-filter, or write the baseline again.',
  )
}

interface NewEntry {
  xml: string
  order: string
  /** The entry's position in the earlier file, if the entry is kept unchanged. */
  index: number | undefined
}

/**
 * A baseline file: one bug to a line, sorted, and without lines, paths or messages. Of the `earlier` file, only the
 * entries that go and come change, so that only a real change shows in a diff. `kept` are those to keep without a bug.
 */
export function baselineBytes(
  bugs: readonly ModuleBug[],
  earlier: Report | undefined,
  kept: readonly Pick<ModuleBug, 'bug' | 'module'>[],
  code: Code,
  toolchain?: Toolchain,
): Buffer {
  const lasting = (bug: Bug, module: string, count: number): string => `${entryXml(bug, { module })} ${count}`
  const keyOf = (bug: Bug): string =>
    lasting(
      bug,
      bug.recorded?.module ?? '',
      bug.recorded?.occurrences?.split(' ').length ?? positionsOf(bug).length,
    )
  const keptBugs = new Set(kept.map(({ bug }) => bug))
  const isOurs = earlier?.baselineFormat !== undefined
  const unchanged = groupBy(isOurs ? earlier.bugs.filter((bug) => !keptBugs.has(bug)) : [], keyOf)
  const orderOf = (bug: Bug, module: string, key: string, xml: string): string =>
    [module, primaryClassName(bug), key, xml].join('\0')

  const found = bugs.map((located): NewEntry => {
    const { bug, module, source } = located
    const positions = positionsOf(bug)
    const key = lasting(bug, module, positions.length)
    const old = unchanged.get(key)?.shift()
    if (old) return { xml: '', order: orderOf(bug, module, key, ''), index: old.index }
    const fingerprints = positions.map((position) =>
      writeFingerprint(fingerprintsAt(source.path, sourceLineOf(located, position, code), code)[0]),
    )
    const within = codeSignatureInSource(located, code).within || undefined
    const xml = entryXml(bug, {
      module,
      priority: bug.priority ?? 2,
      within,
      occurrences: fingerprints.join(' '),
    })
    return { xml, order: orderOf(bug, module, key, xml), index: undefined }
  })
  const carried = kept.map(({ bug, module }): NewEntry => {
    const occurrences = positionsOf(bug)
      .map(() => writeFingerprint(undefined))
      .join(' ')
    const xml = entryXml(bug, { module, priority: bug.priority ?? 2, occurrences })
    return { xml, order: orderOf(bug, module, keyOf(bug), xml), index: isOurs ? bug.index : undefined }
  })
  const entries = [...found, ...carried].sort((a, b) => compareText(a.order, b.order))
  const bytes = withEntries(
    earlier?.source ?? bufferSource(Buffer.from(EMPTY_FILE), '', 'baseline'),
    entries,
    isOurs,
  )

  // A file from a release that named no version stays byte for byte as it is, until it gains an entry.
  const staysUnmarked =
    isOurs && earlier.version === undefined && entries.every(({ index }) => index !== undefined)
  return toolchain && !staysUnmarked ? withToolchain(bytes, toolchain) : bytes
}

/** Notes the tools that found the bugs on the root element, so that a later run can recognise an upgrade. */
function withToolchain(bytes: Buffer, { versions, plugins }: Toolchain): Buffer {
  const xml = new EditableXml(bufferSource(bytes, '', 'baseline'))
  const [root] = xml.elements as [ElementRange]
  const end = root.inside?.start ?? root.end
  const marks = tagContent('', {
    [VERSION_MARK]: versions.join(' ') || undefined,
    [PLUGINS_MARK]: plugins?.join(' '),
  })
  const unmarked = xml.text.slice(root.start, end).replace(TOOLCHAIN_MARKS, '')
  const text = unmarked.replace(/(?=\s*\/?>$)/, () => xml.encode(marks))
  return xml.bytesWith([{ start: root.start, end, text }])
}

/** Inserts each new entry in sorted order, above the next entry and that entry's comment. */
function withEntries(source: XmlSource, entries: readonly NewEntry[], isOurs: boolean): Buffer {
  const xml = new EditableXml(source)
  const [root, ...below] = xml.elements as [ElementRange, ...ElementRange[]]
  const old = below.filter(({ name, depth }) => depth === 1 && (!isOurs || name.endsWith('BugInstance')))
  const linesOf = (entries: readonly NewEntry[]): string =>
    entries.map((entry) => xml.encode(entry.xml) + xml.lineEnd).join('')
  const splices: Splice[] = []
  const { inside } = root
  if (!isOurs || !inside) {
    const end = inside ? '' : `${xml.lineEnd}${linesOf(entries)}</${root.name}>`
    const prefixes =
      inside && root.name.includes(':')
        ? xml.text.slice(root.start, inside.start).match(/ xmlns:\S+=(?:"[^"]*"|'[^']*')/g)
        : []
    const text = `<${root.name}${prefixes?.join('') ?? ''} ${BASELINE_MARK}="${FORMAT}">${end}`
    splices.push({ start: root.start, end: inside?.start ?? root.end, text })
  }
  if (!inside) return xml.bytesWith(splices)
  if (isOurs && entries.some(({ index }) => index === undefined)) {
    const tag = xml.text.slice(root.start, inside.start)
    const text = tag.replace(new RegExp(`(?<=${BASELINE_MARK}\\s*=\\s*["'])\\d+`), FORMAT)
    splices.push({ start: root.start, end: inside.start, text })
  }

  const insert = (after: number, entries: readonly NewEntry[]): void => {
    const rest = /^[ \t]*(?:<!--[^\r\n]*?-->[ \t]*)?(?:\r\n?|\n)/.exec(
      xml.text.slice(after, after + 2000),
    )?.[0]
    const start = after + (rest?.length ?? 0)
    if (entries.length > 0) {
      splices.push({ start, end: start, text: (rest === undefined ? xml.lineEnd : '') + linesOf(entries) })
    }
  }
  let waiting: NewEntry[] = []
  for (const entry of entries) {
    if (entry.index === undefined) waiting.push(entry)
    else {
      insert(old[entry.index - 1]?.end ?? inside.start, waiting)
      waiting = []
    }
  }
  insert(old.at(-1)?.end ?? inside.start, waiting)
  const staying = new Set(entries.map(({ index }) => index))
  const removed = old.filter((_element, index) => !staying.has(index))
  return xml.bytesWith([...splices, ...removed.map((element) => ({ ...xml.withLines(element), text: '' }))])
}

function entryXml(
  bug: Bug,
  details: { module: string; priority?: number; within?: string; occurrences?: string },
): string {
  const start = tagContent('BugInstance', {
    type: bug.type,
    priority: details.priority,
    module: details.module || undefined,
    instanceHash: bug.hash,
    within: details.within,
    xdocs: isRough(bug) ? 'true' : undefined,
    occurrences: details.occurrences,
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
    const member = { C: classes, M: methods, F: fields }[letter]?.next().value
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
