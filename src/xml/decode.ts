import { isUtf8 } from 'node:buffer'
import { TextDecoder } from 'node:util'
import { InputError } from '../util/errors.js'
import { readChunks, type XmlSource } from './source.js'

interface TextChunk {
  text: string
  /** Some bytes were not valid in the file's encoding, and stand as U+FFFD. */
  damaged: boolean
}

/** The source as text, without a byte-order mark and with every line ending as `\n`. */
export function* decode(source: XmlSource): Iterable<TextChunk> {
  const encoding = detectEncoding(source)
  let atStart = true
  let afterReturn = false
  for (const chunk of encoding === 'utf-8' ? decodeUtf8(source) : decodeOther(source, encoding)) {
    let { text } = chunk
    if (text === '') continue
    if (atStart) text = text.replace(/^\ufeff+/, '')
    if (afterReturn && text.startsWith('\n')) text = text.slice(1)
    atStart = false
    afterReturn = text.endsWith('\r')
    yield { text: text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text, damaged: chunk.damaged }
  }
}

export function detectEncoding(source: XmlSource): string {
  const head = readFirstBytes(source).toString('latin1')
  if (head.startsWith('\xff\xfe\0\0') || head.startsWith('\0\0\xfe\xff')) {
    throw createEncodingError(source, 'UTF-32')
  }
  if (head.startsWith('\xff\xfe') || /^[<\s]\0/.test(head)) return 'utf-16le'
  if (head.startsWith('\xfe\xff') || /^\0[<\s]/.test(head)) return 'utf-16be'
  const declaredEncoding = /^\s*<\?xml\s[^>]*?encoding\s*=\s*["']([^"']+)/.exec(head)?.[1]
  // A declaration that reads as ASCII cannot be in the UTF-16 that it claims.
  if (declaredEncoding === undefined || /^utf[-_]?(8|16|32)/i.test(declaredEncoding)) return 'utf-8'
  // SpotBugs reads every file as UTF-8, and legacy text is all but never valid UTF-8 by chance.
  if (!/2022/.test(declaredEncoding) && isWhollyUtf8(source)) return 'utf-8'
  return declaredEncoding.replace(/^(?:cp|ms)(125\d)$/i, 'windows-$1').replace(/^iso8859[_-]/i, 'iso-8859-')
}

function readFirstBytes(source: XmlSource): Buffer {
  const parts: Buffer[] = []
  let length = 0
  for (const chunk of readChunks(source)) {
    parts.push(Buffer.from(chunk.subarray(0, 1024)))
    length += chunk.length
    if (length >= 1024) break
  }
  return Buffer.concat(parts)
}

function isWhollyUtf8(source: XmlSource): boolean {
  for (const { damaged } of decodeUtf8(source)) if (damaged) return false
  return true
}

function* decodeUtf8(source: XmlSource): Iterable<TextChunk> {
  const toText = (bytes: Buffer): TextChunk => ({ text: bytes.toString(), damaged: !isUtf8(bytes) })
  let partialCharacter = Buffer.alloc(0)
  for (const chunk of readChunks(source)) {
    const bytes = partialCharacter.length > 0 ? Buffer.concat([partialCharacter, chunk]) : chunk
    const end = findEndOfWholeCharacters(bytes)
    partialCharacter = Buffer.from(bytes.subarray(end))
    yield toText(bytes.subarray(0, end))
  }
  yield toText(partialCharacter)
}

/** Where the last character starts if the next chunk may continue it, else the length. */
function findEndOfWholeCharacters(bytes: Buffer): number {
  for (let at = bytes.length - 1; at >= Math.max(0, bytes.length - 3); at--) {
    const byte = bytes.readUInt8(at)
    if (byte >= 0xc0) return at
    if (byte < 0x80) break
  }
  return bytes.length
}

function* decodeOther(source: XmlSource, encoding: string): Iterable<TextChunk> {
  let decoder: TextDecoder
  try {
    decoder = new TextDecoder(encoding)
  } catch {
    throw createEncodingError(source, encoding)
  }
  for (const chunk of readChunks(source)) {
    yield { text: decoder.decode(chunk, { stream: true }), damaged: false }
  }
  yield { text: decoder.decode(), damaged: false }
}

function createEncodingError(source: XmlSource, encoding: string): InputError {
  return new InputError(
    `The encoding ${encoding} is not supported.`,
    'Save the file as UTF-8.',
    source.name,
    1,
  )
}
