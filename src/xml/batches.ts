import { parseElements, type XmlElement } from './elements.js'
import { MAX_PIECE_LENGTH, MIB } from './limits.js'
import { XmlScanner } from './scanner.js'
import type { XmlSource } from './source.js'

export interface BatchReader {
  /** The elements to parse, and whether their text matters. Any other is skipped with all inside it. */
  wanted: ReadonlyMap<string, 'text' | 'markup'>
  /** Attributes of one plain word that need not be parsed. Attributes are most of the parser's work. */
  unusedAttributes: readonly string[]
  root(element: XmlElement): void
  child(element: XmlElement, line: number): void
  /** Hears of every element, wanted or not. */
  seen(name: string): void
}

const BATCH_LENGTH = 16 * 1024

/** Streams the root's children through the parser a few at a time, so memory does not follow file size. */
export function readInBatches(source: XmlSource, reader: BatchReader, batchLength = BATCH_LENGTH): void {
  const unused = new RegExp(` (?:${reader.unusedAttributes.join('|')})=["']\\w*["']`, 'g')
  let batch = ''
  let lines: number[] = []
  let skippingFrom = Infinity
  let keepText = false

  const flush = (): void => {
    parseElements(batch).forEach((element, index) => reader.child(element, lines[index] ?? 0))
    batch = ''
    lines = []
  }
  const add = (xml: string): void => {
    batch += xml
    if (batch.length > MAX_PIECE_LENGTH + batchLength) {
      throw scanner.error(`One element is over the size limit of ${MAX_PIECE_LENGTH / MIB} MiB.`)
    }
  }
  const scanner: XmlScanner = new XmlScanner(source, {
    open(name, tag, depth) {
      reader.seen(name)
      if (depth > skippingFrom) return
      if (depth === 0) {
        reader.root(parseElements(tag.replace(/\/?>$/, '/>'))[0] as XmlElement)
        return
      }
      const use = reader.wanted.get(name)
      if (use === undefined) {
        skippingFrom = depth
        return
      }
      if (depth === 1) lines.push(scanner.line())
      keepText = use === 'text'
      // With one kind of quote in the tag, a match cannot lie inside another value.
      add(tag.includes('"') && tag.includes("'") ? tag : tag.replace(unused, ''))
    },
    close(tag, depth) {
      if (depth === skippingFrom) skippingFrom = Infinity
      else if (depth === 0) flush()
      else if (depth < skippingFrom) {
        keepText = false
        add(tag)
        if (depth === 1 && batch.length >= batchLength) flush()
      }
    },
    text(text) {
      // The parser copies plain text a character at a time, but CDATA at once.
      if (keepText && skippingFrom === Infinity) add(`<![CDATA[${text.replaceAll(']]>', ']]&gt;')}]]>`)
    },
  })
  scanner.run()
}
