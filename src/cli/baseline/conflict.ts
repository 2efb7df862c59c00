import { groupBy } from '../../util/collections.js'
import type { Splice } from '../../util/range.js'
import { EditableXml, type ElementRange } from '../../xml/editable.js'
import { createBufferSource } from '../../xml/source.js'

/** Our side, the common ancestor if git shows it, and their side. */
const CONFLICT = /^<{7}.*\r?\n([^]*?)(?:^\|{7}.*\r?\n[^]*?)?^={7}\r?\n([^]*?)^>{7}.*(?:\r?\n|$)/gm

/** A baseline with the entries of both sides of its merge conflicts. Undefined if it has no conflict. */
export function takeBothSides(bytes: Buffer, name: string): Buffer | undefined {
  const text = bytes.toString('latin1')
  if (text.search(CONFLICT) < 0) return undefined
  // git cuts between lines and not between entries, so each side is first made a whole file again.
  const readSide = (group: string): EditableXml =>
    new EditableXml(
      createBufferSource(Buffer.from(text.replace(CONFLICT, group), 'latin1'), name, 'baseline'),
    )
  const [ours, theirs] = [readSide('$1'), readSide('$2')]

  const listEntries = (xml: EditableXml): (ElementRange & { text: string })[] =>
    xml.elements
      .filter(({ name: tag, depth }) => depth === 1 && /^(?:BugInstance|AnalysisSettings|file)$/.test(tag))
      .map((element) => ({ ...element, ...xml.extendToLines(element) }))
      .map((entry) => ({ ...entry, text: xml.text.slice(entry.start, entry.end) }))
  const ourEntries = listEntries(ours)
  const oursByText = groupBy(ourEntries, (entry) => entry.text)

  // An entry that only they have goes after the last entry that both have, which keeps the file's order.
  let at = ourEntries[0]?.start ?? ours.elements[0]?.inside?.end ?? 0
  const splices: Splice[] = []
  for (const entry of listEntries(theirs)) {
    const shared = oursByText.get(entry.text)?.shift()
    if (shared) at = shared.end
    else splices.push({ start: at, end: at, text: entry.text })
  }
  return ours.toEditedBytes(splices)
}
