import type { AttributeReader } from './attributes.js'
import type { XmlElement } from './elements.js'
import { unescapeXml } from './escapes.js'
import { MAX_PIECE_LENGTH, MIB } from './limits.js'
import { XmlScanner } from './scanner.js'
import type { XmlSource } from './source.js'

/** A `group` may be of any size, so it is not held: its children are handed over one by one. */
export type Use = 'markup' | 'text' | 'group'

export interface ElementReader {
  /** The elements to build. Any other is skipped with all inside it. */
  elements: ReadonlyMap<string, Use>
  listAttributes: AttributeReader
  onRoot(element: XmlElement): void
  /** A child of the root or of a group, once it is whole. A group comes first, without its children. */
  onChild(element: XmlElement, line: number, depth: number): void
  /** Hears of every element, wanted or not. */
  onElementName(name: string): void
}

/** Builds the root's children one at a time as the file streams past, so memory does not follow file size. */
export function streamElements(source: XmlSource, reader: ElementReader): void {
  const scanner = new XmlScanner(source)
  const openElements: XmlElement[] = []
  let skippingFrom = Infinity
  let textOwner: XmlElement | undefined
  let line = 0
  let heldLength = 0

  const hold = (piece: string): void => {
    heldLength += piece.length
    if (heldLength > MAX_PIECE_LENGTH) {
      throw scanner.createError(`One element is over the size limit of ${MAX_PIECE_LENGTH / MIB} MiB.`)
    }
  }
  scanner.run({
    onStartTag(name, tag, depth) {
      reader.onElementName(name)
      if (depth > skippingFrom) return
      const use = reader.elements.get(name)
      if (use === undefined && depth > 0) {
        skippingFrom = depth
        return
      }
      const element: XmlElement = {
        name,
        attributes: reader.listAttributes(name, tag),
        children: [],
        text: '',
      }
      if (depth === 0) {
        reader.onRoot(element)
        return
      }
      if (openElements.length === 0) {
        line = scanner.getLine()
        heldLength = 0
        if (use === 'group') {
          reader.onChild(element, line, depth)
          return
        }
      }
      hold(tag)
      openElements.at(-1)?.children.push(element)
      openElements.push(element)
      textOwner = use === 'text' ? element : undefined
    },
    onEndTag(_tag, depth) {
      if (depth === skippingFrom) skippingFrom = Infinity
      else if (depth < skippingFrom) {
        textOwner = undefined
        const element = openElements.pop()
        if (element && openElements.length === 0) reader.onChild(element, line, depth)
      }
    },
    wantsText: () => textOwner !== undefined && skippingFrom === Infinity,
    onText(text) {
      hold(text)
      if (textOwner) textOwner.text += unescapeXml(text)
    },
  })
}
