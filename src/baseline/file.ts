import type { ModuleSettings } from '../analysis/baseline-settings.js'
import { type Bug, getStoredModule, getPrimaryClassName, type Report } from '../report/bug.js'
import { BASELINE_MARK } from '../report/own-files.js'
import type { Code } from '../sources/code.js'
import type { Located, ModuleBug } from '../sources/locate.js'
import { compareText, groupBy, type NonEmpty } from '../util/collections.js'
import { InputError } from '../util/errors.js'
import type { Splice } from '../util/range.js'
import { EditableXml, type ElementRange } from '../xml/editable.js'
import { createBufferSource, type XmlSource } from '../xml/source.js'
import { formatEntryXml, type SourceDetails } from './entry-xml.js'
import { listKnownOccurrences } from './entry.js'
import { replaceSettings } from './file-settings.js'
import { writeFingerprint } from './fingerprint.js'
import { readCodeSignature, listFingerprintsAt, listPositions, findSourceLine } from './position.js'

const FORMAT = '2'
const FORMATS = ['1', FORMAT]
const FORMAT_NUMBER = new RegExp(`(?<=${BASELINE_MARK}\\s*=\\s*["'])\\d+`)
const NAMESPACE_DECLARATION = / xmlns:\S+=(?:"[^"]*"|'[^']*')/g
/** Blanks, perhaps a comment, and the line break. */
const REST_OF_LINE = /^[ \t]*(?:<!--[^\r\n]*?-->[ \t]*)?(?:\r\n?|\n)/
/** Joins the parts of a sort key, so that `core` sorts before `core-api`. */
const LOWEST_CHARACTER = '\0'
const EMPTY_FILE = '<?xml version="1.0" encoding="UTF-8"?>\n<BugCollection>\n</BugCollection>\n'

export function checkBaselineFormat({ name, baselineFormat }: Report): void {
  if (baselineFormat === undefined || FORMATS.includes(baselineFormat)) return
  throw new InputError(
    `This baseline has the format ${baselineFormat}, and this release reads ${FORMATS.join(' and ')}.`,
    'Update findbugs-filter, or write the baseline again.',
    name,
  )
}

/** An entry of the file to write: either new XML, or the position of an entry that the earlier file keeps. */
type PlannedEntry = { sortKey: string } & ({ xml: string; index?: never } | { index: number })

type StoredBug = Pick<ModuleBug, 'bug' | 'module'>

/**
 * A baseline file: one bug to a line, sorted, and without lines, paths or messages. Of the `earlier` file, only the
 * entries that go and come change, so that only a real change shows in a diff. `kept` are the entries to keep without a bug.
 * `isPartial` marks the new entries as added one by one, which says nothing about the rest of the code.
 */
export function formatBaselineFile(
  bugs: readonly ModuleBug[],
  earlier: Report | undefined,
  kept: readonly StoredBug[],
  code: Code,
  { settings, isPartial }: { settings?: readonly ModuleSettings[]; isPartial?: boolean },
): Buffer {
  const isOurs = earlier?.baselineFormat !== undefined
  const keptBugs = new Set(kept.map(({ bug }) => bug))
  const earlierBugs = isOurs ? earlier.bugs.filter((bug) => !keptBugs.has(bug)) : []
  const earlierByKey = groupBy(earlierBugs.sort(compareByPriority), (bug) =>
    createEntryKey({ bug, module: getStoredModule(bug) }),
  )

  const entries = [
    ...bugs
      .toSorted((a, b) => compareByPriority(a.bug, b.bug))
      .map((located) => {
        const sameEntry = earlierByKey.get(createEntryKey(located))?.shift()
        // The entry is written again if its bug has become surer, so that it covers the bug as it is now.
        const isSurer = (located.bug.priority ?? Infinity) < (sameEntry?.priority ?? 0)
        return sameEntry && !isSurer
          ? planKeptEntry(located, sameEntry.index)
          : planNewEntry(located, describeInSource(located, code), isPartial)
      }),
    ...kept.map((storedBug) => {
      if (isOurs) return planKeptEntry(storedBug, storedBug.bug.index)
      return planNewEntry(storedBug, {
        occurrences: listPositions(storedBug.bug)
          .map(() => writeFingerprint(undefined))
          .join(' '),
      })
    }),
  ].sort((a, b) => compareText(a.sortKey, b.sortKey))

  const bytes = insertEntries(
    earlier?.source ?? createBufferSource(Buffer.from(EMPTY_FILE), '', 'baseline'),
    entries,
    isOurs,
  )
  return settings ? replaceSettings(bytes, settings) : bytes
}

function compareByPriority(a: Bug, b: Bug): number {
  return (a.priority ?? 2) - (b.priority ?? 2)
}

/** The parts of an entry that an everyday edit does not change. */
function createEntryKey({ bug, module }: StoredBug): string {
  return `${formatEntryXml(bug, { module })} ${listKnownOccurrences(bug).length}`
}

/** By module, then by class. */
function createSortKey(storedBug: StoredBug, xml = ''): string {
  return [storedBug.module, getPrimaryClassName(storedBug.bug), createEntryKey(storedBug), xml].join(
    LOWEST_CHARACTER,
  )
}

function planKeptEntry(storedBug: StoredBug, index: number): PlannedEntry {
  return { index, sortKey: createSortKey(storedBug) }
}

function planNewEntry(storedBug: StoredBug, details: SourceDetails, isPartial = false): PlannedEntry {
  const xml = formatEntryXml(storedBug.bug, {
    module: storedBug.module,
    priority: storedBug.bug.priority ?? 2,
    rank: storedBug.bug.rank,
    added: isPartial ? 'true' : undefined,
    ...details,
  })
  return { xml, sortKey: createSortKey(storedBug, xml) }
}

function describeInSource(located: Located, code: Code): SourceDetails {
  const fingerprints = listPositions(located.bug).map(
    (position) => listFingerprintsAt(located.source.path, findSourceLine(located, position, code), code)[0],
  )
  return {
    within: readCodeSignature(located, code).within || undefined,
    occurrences: fingerprints.map(writeFingerprint).join(' '),
  }
}

/** Inserts each new entry in sorted order, above the next entry and that entry's comment. */
function insertEntries(source: XmlSource, entries: readonly PlannedEntry[], isOurs: boolean): Buffer {
  const xml = new EditableXml(source)
  const [root, ...descendants] = xml.elements as NonEmpty<ElementRange>
  const { inside } = root
  const toLines = (texts: readonly string[]): string =>
    texts.map((text) => xml.encode(text) + xml.lineEnd).join('')
  const newEntries = entries.flatMap((entry) => ('xml' in entry ? entry.xml : []))
  const formatMark = ` ${BASELINE_MARK}="${FORMAT}"`

  // <BugCollection/>
  if (!inside) {
    return xml.toEditedBytes([
      { ...root, text: `<${root.name}${formatMark}>${xml.lineEnd}${toLines(newEntries)}</${root.name}>` },
    ])
  }

  const oldTag = xml.text.slice(root.start, inside.start)
  let tag = oldTag
  if (!isOurs) {
    const namespaces = root.name.includes(':') ? oldTag.match(NAMESPACE_DECLARATION) : undefined
    tag = `<${root.name}${namespaces?.join('') ?? ''}${formatMark}>`
  } else if (newEntries.length > 0) tag = oldTag.replace(FORMAT_NUMBER, FORMAT)
  const splices: Splice[] = [{ start: root.start, end: inside.start, text: tag }]

  const oldElements = descendants.filter(
    ({ name, depth }) => depth === 1 && (!isOurs || name.endsWith('BugInstance')),
  )
  let waitingEntries: string[] = []
  const insertWaitingBefore = (index: number): void => {
    if (waitingEntries.length === 0) return
    const previousEnd = oldElements[index - 1]?.end ?? inside.start
    const restOfLine = REST_OF_LINE.exec(xml.text.slice(previousEnd, previousEnd + 2000))?.[0]
    const start = previousEnd + (restOfLine?.length ?? 0)
    splices.push({ start, end: start, text: (restOfLine ? '' : xml.lineEnd) + toLines(waitingEntries) })
    waitingEntries = []
  }
  for (const entry of entries) {
    if ('xml' in entry) waitingEntries.push(entry.xml)
    else insertWaitingBefore(entry.index)
  }
  insertWaitingBefore(oldElements.length)

  const keptIndexes = new Set(entries.map(({ index }) => index))
  const removedRanges = oldElements.filter((_element, index) => !keptIndexes.has(index))
  return xml.toEditedBytes([
    ...splices,
    ...removedRanges.map((element) => ({ ...xml.extendToLines(element), text: '' })),
  ])
}
