import { InputError } from '../util/errors.js'
import { decode } from './decode.js'
import { escapeXml, isReferenceAt } from './escapes.js'
import { MAX_DEPTH, MAX_PIECE_LENGTH, MIB } from './limits.js'
import type { XmlSource } from './source.js'
import {
  checkRoot,
  createEmptyFileError,
  isHandWritten,
  createConflictError,
  createNotXmlError,
} from './wrong-kind.js'

interface XmlEvents {
  /** `tag` is the start tag as written. The root has depth 0. */
  onStartTag?(name: string, tag: string, depth: number): void
  /** `tag` is undefined for an element such as `<Match/>`, which has no end tag. */
  onEndTag?(tag: string | undefined, depth: number): void
  /** Whether to call `onText` now. Without this handler, text is skipped. */
  wantsText?(): boolean
  /** Text and CDATA alike, in escaped form. */
  onText?(escaped: string): void
  onComment?(text: string): void
}

const SPACE = '[ \\t\\n]'
const NAME = '[A-Za-z_:\\u00c0-\\ufffd][\\w:.\\-\\u00b7-\\ufffd]*'
const START_TAG = new RegExp(
  `<${NAME}(?:${SPACE}+${NAME}${SPACE}*=${SPACE}*(?:"[^<"]*"|'[^<']*'))*${SPACE}*/?>`,
  'y',
)
const END_TAG = new RegExp(`</${NAME}${SPACE}*>`, 'y')
const DOCTYPE = /<!DOCTYPE\s(?:[^[>"']|"[^"]*"|'[^']*')*(?:>|\[[^]*?\]\s*>)/iy
const [SLASH, BANG, QUESTION, BLANK, OPENING, CLOSING] = [0x2f, 0x21, 0x3f, 0x20, 0x3c, 0x3e]
/** In place of a piece's end, when the rest of the piece is in the next chunk. */
const INCOMPLETE = -1
const NO_AMPERSAND = -1

/** Checks that a file is well-formed while it streams past, and tells where its pieces are. */
export class XmlScanner {
  private buffer = ''
  private at = 0
  /** How many characters came before the buffer. */
  private bufferOffset = 0
  private pieceEnd = 0
  private nextAmpersand = NO_AMPERSAND
  private countedTo = 0
  private countedLines = 1
  private isDamaged = false
  private rootPrefix: string | undefined
  private readonly openNames: string[] = []
  private events: XmlEvents = {}

  constructor(private readonly source: XmlSource) {}

  /** While a handler runs, `getLine` and `getRange` describe its piece. */
  run(events: XmlEvents): void {
    this.events = events
    let unread = ''
    for (const { text, damaged } of decode(this.source)) {
      this.isDamaged ||= damaged
      unread += text
      // A piece that spans many chunks is tried again only when it has doubled.
      const heldLength = this.buffer.length - this.at
      if (unread.length < heldLength && heldLength + unread.length <= MAX_PIECE_LENGTH) continue
      this.take(unread)
      unread = ''
    }
    this.take(unread)
    this.scanTo(this.buffer.length)
    if (this.openNames.length > 0 || this.at < this.buffer.length) throw this.createTruncationError()
    if (this.rootPrefix === undefined) throw createEmptyFileError(this.source)
  }

  /** The line on which the current piece starts. */
  getLine(): number {
    let at = this.countedTo
    while ((at = this.buffer.indexOf('\n', at) + 1) > 0 && at <= this.at) this.countedLines++
    this.countedTo = this.at
    return this.countedLines
  }

  /** Where the current tag or comment lies in the decoded text. */
  getRange(): { start: number; end: number } {
    return { start: this.bufferOffset + this.at, end: this.bufferOffset + this.pieceEnd }
  }

  createError(cause: string, remedy?: string): InputError {
    const marker = /^<{7}|^<<+$/m.exec(this.buffer.slice(this.at))
    if (marker) {
      const line = this.getLine() + marker.input.slice(0, marker.index).split('\n').length - 1
      return createConflictError(this.source, line)
    }
    const usualRemedy = isHandWritten(this.source)
      ? 'Fix the XML.'
      : 'Run SpotBugs again to get a valid report.'
    return new InputError(cause, remedy ?? usualRemedy, this.source.name, this.getLine())
  }

  private take(text: string): void {
    this.getLine()
    this.bufferOffset += this.at
    this.buffer = this.buffer.slice(this.at) + text
    this.at = this.countedTo = 0
    this.nextAmpersand = this.buffer.indexOf('&')
    // No tag holds a '<', so every tag before the last one is complete.
    this.scanTo(this.buffer.lastIndexOf('<'))
    if (this.buffer.length - this.at > MAX_PIECE_LENGTH) this.refuseLongPiece()
  }

  private scanTo(limit: number): void {
    while (this.at < limit) {
      const end = this.scanPiece()
      if (end === INCOMPLETE) return
      this.at = end
    }
  }

  private scanPiece(): number {
    const { buffer, at } = this
    if (buffer.charCodeAt(at) !== OPENING) {
      const tagStart = buffer.indexOf('<', at)
      return this.scanText(tagStart < 0 ? buffer.length : tagStart)
    }
    const kind = buffer.charCodeAt(at + 1)
    if (kind === SLASH) return this.scanEndTag()
    if (kind === BANG) return this.scanDeclaration()
    if (kind === QUESTION) return this.scanDelimited('<?', '?>')
    return this.scanStartTag()
  }

  private scanText(end: number): number {
    if (this.openNames.length > 0) {
      if (end === this.buffer.length) return end
      this.checkReferences(end)
      if (this.events.wantsText?.()) this.events.onText?.(this.buffer.slice(this.at, end))
      return end
    }
    const text = this.buffer.slice(this.at, end)
    if (text.trim() !== '') {
      this.at += text.search(/\S/)
      if (this.rootPrefix === undefined) {
        throw createNotXmlError(this.source, text.trimStart(), this.getLine())
      }
      throw this.createError('There is text after the closing tag of the root element.')
    }
    return end
  }

  private scanStartTag(): number {
    START_TAG.lastIndex = this.at
    if (!START_TAG.test(this.buffer)) throw this.createTagError()
    const end = (this.pieceEnd = START_TAG.lastIndex)
    const tag = this.buffer.slice(this.at, end)
    const name = this.readNameAt(this.at + 1)
    const depth = this.openNames.length
    if (depth === 0) this.enterRoot(name)
    if (depth >= MAX_DEPTH) {
      throw this.createError(`Elements are nested deeper than the limit of ${MAX_DEPTH}.`)
    }
    if (this.isDamaged && tag.includes('\ufffd')) {
      throw this.createError(
        'This tag has bytes that are not UTF-8.',
        'Save the file as UTF-8, or declare its encoding.',
      )
    }
    this.checkReferences(end)
    const localName = this.removePrefix(name)
    this.events.onStartTag?.(localName, localName === name ? tag : tag.replace(name, localName), depth)
    if (tag.charCodeAt(tag.length - 2) === SLASH) this.events.onEndTag?.(undefined, depth)
    else this.openNames.push(name)
    return end
  }

  private readNameAt(start: number): string {
    const { buffer } = this
    let end = start
    for (let code; (code = buffer.charCodeAt(end)) > BLANK && code !== SLASH && code !== CLOSING;) end++
    return buffer.slice(start, end)
  }

  private enterRoot(name: string): void {
    if (this.rootPrefix !== undefined) {
      throw this.createError(
        `<${name}> follows the end of the root element.`,
        'Keep one document in each file.',
      )
    }
    this.rootPrefix = name.slice(0, name.indexOf(':') + 1)
    checkRoot(this.source, this.removePrefix(name))
  }

  private removePrefix(name: string): string {
    return this.rootPrefix && name.startsWith(this.rootPrefix) ? name.slice(this.rootPrefix.length) : name
  }

  private scanEndTag(): number {
    const { buffer, at } = this
    const expectedName = this.openNames.at(-1)
    if (expectedName === undefined) throw this.createEndTagError('no closing tag')

    const nameEnd = at + 2 + expectedName.length
    const isPlain = buffer.charCodeAt(nameEnd) === CLOSING && buffer.startsWith(expectedName, at + 2)
    this.pieceEnd = isPlain ? nameEnd + 1 : this.scanUnusualEndTag(expectedName)
    this.openNames.pop()
    const tag = this.rootPrefix ? `</${this.removePrefix(expectedName)}>` : buffer.slice(at, this.pieceEnd)
    this.events.onEndTag?.(tag, this.openNames.length)
    return this.pieceEnd
  }

  /** Handles an end tag that has white space in it, or that does not match. */
  private scanUnusualEndTag(expectedName: string): number {
    END_TAG.lastIndex = this.at
    if (END_TAG.test(this.buffer) && this.readNameAt(this.at + 2) === expectedName) return END_TAG.lastIndex
    throw this.createEndTagError(`</${expectedName}>`)
  }

  private createEndTagError(expectedTag: string): InputError {
    END_TAG.lastIndex = this.at
    if (!END_TAG.test(this.buffer)) return this.createTagError()
    return this.createError(`</${this.readNameAt(this.at + 2)}> stands where ${expectedTag} belongs.`)
  }

  private scanDeclaration(): number {
    const { buffer, at } = this
    if (buffer.startsWith('<!--', at)) {
      return this.scanDelimited('<!--', '-->', (text) => {
        if (`${text}-`.includes('--')) throw this.createError('This comment holds "--", which XML forbids.')
        this.events.onComment?.(text)
      })
    }
    if (buffer.startsWith('<![CDATA[', at) && this.openNames.length > 0) {
      return this.scanDelimited('<![CDATA[', ']]>', (text) => {
        if (this.events.wantsText?.()) this.events.onText?.(escapeXml(text))
      })
    }
    if (this.rootPrefix !== undefined || !/^<!DOCTYPE/i.test(buffer.slice(at, at + 9))) {
      throw this.createTagError()
    }
    DOCTYPE.lastIndex = at
    const doctype = DOCTYPE.exec(buffer)?.[0]
    if ((doctype ?? buffer.slice(at)).includes('<!ENTITY')) {
      throw this.createError(
        'The DOCTYPE declares entities, which are never expanded or fetched.',
        'Write their text in place and remove the declarations.',
      )
    }
    return doctype === undefined ? INCOMPLETE : at + doctype.length
  }

  private scanDelimited(opening: string, closing: string, use?: (content: string) => void): number {
    const end = this.buffer.indexOf(closing, this.at + opening.length)
    if (end < 0) return INCOMPLETE
    this.pieceEnd = end + closing.length
    use?.(this.buffer.slice(this.at + opening.length, end))
    return this.pieceEnd
  }

  private checkReferences(end: number): void {
    // Maven knows HTML's entities too.
    if (this.source.role === 'build file') return
    while (this.nextAmpersand !== NO_AMPERSAND && this.nextAmpersand < end) {
      const at = this.nextAmpersand
      if (at >= this.at && !isReferenceAt(this.buffer, at)) {
        this.at = at
        const written = /^&[#\w]*;?/.exec(this.buffer.slice(at, at + 30))?.[0] ?? '&'
        throw this.createError(`"${written}" is not an XML reference.`, 'Write a literal & as &amp;.')
      }
      this.nextAmpersand = this.buffer.indexOf('&', at + 1)
    }
  }

  private createTagError(): InputError {
    const unreadText = this.buffer.slice(this.at)
    // HTML is seldom well-formed, and "this is HTML" helps the user more than a syntax error.
    if (this.rootPrefix === undefined && /^<html\s/i.test(unreadText)) checkRoot(this.source, 'html')
    const nextTag = unreadText.indexOf('<', 1)
    const tag = nextTag < 0 ? unreadText : unreadText.slice(0, nextTag)
    const inValue = /^<[^"']*(?:(?:"[^"]*"|'[^']*')[^"']*)*(?:"[^"]*|'[^']*)$/.test(tag.slice(0, 10_000))
    if (nextTag < 0 && (inValue || !tag.trimEnd().endsWith('>'))) return this.createTruncationError()
    const shownTag = tag.trim().replace(/\s+/g, ' ').slice(0, 60)
    if (!inValue) return this.createError(`The tag "${shownTag}" is not well-formed XML.`)
    return this.createError(
      `In the tag "${shownTag}", an attribute value holds a raw < or lacks its closing quote.`,
      'Write < as &lt; and close each quote.',
    )
  }

  private createTruncationError(): InputError {
    const openName = this.openNames.at(-1)
    return this.createError(
      `The file is truncated: it ends ${openName ? `inside <${openName}>` : 'in the middle of a tag or comment'}.`,
      isHandWritten(this.source)
        ? 'Close every tag and comment.'
        : 'SpotBugs did not finish writing it: check the build log and run it again.',
    )
  }

  private refuseLongPiece(): never {
    const start = this.buffer.slice(this.at, this.at + 1000).trimStart()
    if (this.rootPrefix === undefined && !start.startsWith('<')) {
      throw createNotXmlError(this.source, start, this.getLine())
    }
    throw this.createError(
      `One tag, comment or text is over the size limit of ${MAX_PIECE_LENGTH / MIB} MiB.`,
    )
  }
}
