import { detectEncoding } from '../xml/decode.js'
import { EditableXml } from '../xml/editable.js'
import type { XmlSource } from '../xml/source.js'

interface LoadFault {
  line: number
  message: string
}

/** What we read and SpotBugs' parser refuses. The analysis then goes on without the filter. */
export function* listLoadFaults(source: XmlSource): Iterable<LoadFault> {
  const { text, elements, comments } = new EditableXml(source)
  // Comments are blanked out, because a comment may mention a DOCTYPE.
  const prolog = comments
    .filter(({ start }) => start < (elements[0]?.start ?? 0))
    .reduce(
      (all, { start, end }) =>
        all.slice(0, start) + all.slice(start, end).replace(/[^\r\n]/g, '#') + all.slice(end),
      text.slice(0, elements[0]?.start),
    )
  const createFault = (position: number, cause: string, remedy: string): LoadFault => ({
    line: prolog.slice(0, position).split(/\r\n?|\n/).length,
    message: `SpotBugs cannot load a filter ${cause}, so a build that names this file runs unfiltered. ${remedy}`,
  })
  const mark = /^(?:\xef\xbb\xbf|\ufeff)*/.exec(prolog)?.[0] ?? ''
  if (detectEncoding(source).startsWith('utf-16')) {
    yield createFault(0, 'in UTF-16', 'Save it as UTF-8 without a byte-order mark.')
  } else if (mark !== '') {
    yield createFault(0, 'that starts with a byte-order mark (BOM)', 'Save the file as UTF-8 without a BOM.')
  }
  const declaration = prolog.search(/<\?xml\s/)
  if (declaration > mark.length) {
    yield createFault(declaration, 'with anything before <?xml', 'Move <?xml to the very start of the file.')
  }
  const doctype = prolog.search(/<!DOCTYPE/i)
  if (doctype >= 0) yield createFault(doctype, 'with a DOCTYPE', 'Remove it.')
}
