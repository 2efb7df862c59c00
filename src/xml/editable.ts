import { applySplices, type Range, type Splice } from '../util/range.js'
import { detectEncoding } from './decode.js'
import type { LocatedElement } from './document.js'
import { XmlScanner } from './scanner.js'
import { createBufferSource, readBytes, type XmlSource } from './source.js'

/** An element from its `<` to past its `>`. `inside` is absent for an empty-element tag. */
export interface ElementRange extends Range {
  name: string
  depth: number
  inside?: Range
}

/** Replaces each character with ASCII of the same byte length, so that the scanner's positions are byte offsets. */
function toAscii(text: string): Buffer {
  const maskedText = text.replaceAll('\r', ' ').replace(/[^\t\n -~]+/g, (run, at: number) => {
    const isInName = /[<\w/:]/.test(text.charAt(at - 1)) || /^[\w=]/.test(text.charAt(at + run.length))
    return (isInName ? '_' : ' ').repeat(run.length)
  })
  return Buffer.from(maskedText, 'latin1')
}

function scanRanges(text: string, { name, role }: XmlSource): Pick<EditableXml, 'elements' | 'comments'> {
  const elements: ElementRange[] = []
  const comments: Range[] = []
  const openElements: ElementRange[] = []
  const scanner = new XmlScanner(createBufferSource(toAscii(text), name, role))
  scanner.run({
    onStartTag(_name, _tag, depth) {
      const { start, end } = scanner.getRange()
      const [elementName = ''] = text.slice(start + 1, end).split(/[ \t\r\n/>]/, 1)
      const element = { name: elementName, start, end, depth }
      elements.push(element)
      openElements.push(element)
    },
    onEndTag(tag) {
      const element = openElements.pop() as ElementRange
      if (tag === undefined) return
      const { start, end } = scanner.getRange()
      element.inside = { start: element.end, end: start }
      element.end = end
    },
    onComment: () => comments.push(scanner.getRange()),
  })
  return { elements, comments }
}

/**
 * A well-formed file, to be edited by ranges so that every other byte stays. `text` has one character for each
 * byte, or for each pair in UTF-16, so only its ASCII can be read.
 */
export class EditableXml {
  readonly text: string
  /** In the order of their start tags. */
  readonly elements: ElementRange[]
  readonly comments: Range[]
  readonly lineEnd: string
  private readonly encoding: string

  constructor(source: XmlSource) {
    const bytes = readBytes(source)
    this.encoding = detectEncoding(source)
    if (this.encoding === 'utf-16be') bytes.swap16()
    this.text = bytes.toString(this.encoding.startsWith('utf-16') ? 'utf16le' : 'latin1')
    this.lineEnd = /\r\n?|\n/.exec(this.text)?.[0] ?? '\n'

    const { elements, comments } = scanRanges(this.text, source)
    this.elements = elements
    this.comments = comments
  }

  findRange({ ordinal }: LocatedElement): ElementRange {
    return this.elements[ordinal] as ElementRange
  }

  /** The blanks from the start of the line to a position. Undefined when anything else stands there. */
  getIndentAt(position: number): string | undefined {
    let start = position
    while (/[ \t]/.test(this.text.charAt(start - 1))) start--
    return start === 0 || /[\r\n]/.test(this.text.charAt(start - 1))
      ? this.text.slice(start, position)
      : undefined
  }

  /** A range with the whole of its lines, if nothing else is on them. */
  extendToLines({ start, end }: Range): Range {
    const indent = this.getIndentAt(start)
    const restOfLine = /^[ \t]*(?:\r\n?|\n)/.exec(this.text.slice(end, end + 1000))?.[0]
    return indent === undefined || restOfLine === undefined
      ? { start, end }
      : { start: start - indent.length, end: end + restOfLine.length }
  }

  /** Adds lines at the end of an element, indented like its children. A tab in them stands for one more level. */
  appendTo(parent: ElementRange, lines: readonly string[]): Splice {
    const { lineEnd } = this
    const findIndent = (depth: number, within?: Range): string | undefined => {
      const sample = this.elements.findLast(
        (element) =>
          element.depth === depth && (!within || (element.start > within.start && element.end < within.end)),
      )
      return sample && this.getIndentAt(sample.start)
    }
    const [first = '', second] = [findIndent(1), findIndent(2)]
    const step = (second?.startsWith(first) ? second.slice(first.length) : '') || first || '  '
    const parentIndent = this.getIndentAt(parent.start) ?? ''
    const indent = findIndent(parent.depth + 1, parent) ?? parentIndent + step
    const addedText = lines
      .map((line) => `${line && indent}${line.replace(/^\t+/, (tabs) => step.repeat(tabs.length))}${lineEnd}`)
      .join('')
    if (!parent.inside) {
      return {
        start: parent.end - 2,
        end: parent.end,
        text: `>${lineEnd}${addedText}${parentIndent}</${parent.name}>`,
      }
    }
    const before = this.getIndentAt(parent.inside.end)
    const at = parent.inside.end - (before?.length ?? 0)
    return { start: at, end: at, text: before === undefined ? lineEnd + addedText : addedText }
  }

  /** Ordinary text as `text` would hold it. What a legacy encoding may lack becomes a character reference. */
  encode(plain: string): string {
    if (this.encoding.startsWith('utf-16')) return plain
    const declaredEncoding = /^[^>]*\bencoding\s*=\s*["']([^"']+)/.exec(this.text)?.[1] ?? 'utf-8'
    if (/^utf/i.test(declaredEncoding)) return Buffer.from(plain).toString('latin1')
    return plain.replace(/[^\0-~]/gu, (char) => `&#${char.codePointAt(0) ?? 0};`)
  }

  /** The file's bytes with the splices made. They must not overlap. */
  toEditedBytes(splices: readonly Splice[]): Buffer {
    const bytes = Buffer.from(
      applySplices(this.text, splices),
      this.encoding.startsWith('utf-16') ? 'utf16le' : 'latin1',
    )
    return this.encoding === 'utf-16be' ? bytes.swap16() : bytes
  }
}
