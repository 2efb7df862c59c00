import { negate, findPropertyClass, findShorthandClass } from './properties.js'
import { END, type PatternReader } from './reader.js'
import { type CharTest, getCodePoint, createSyntaxError, createUnsupportedError } from './syntax.js'

const HEX = /[\da-fA-F]/
const CONTROLS = new Map(Object.entries({ a: 7, e: 0x1b, f: 0x0c, n: 0x0a, r: 0x0d, t: 9 }))

/** Reads what follows a backslash, where that is one character or a class of them. */
export function readCharEscape(reader: PatternReader): number | CharTest {
  const letter = reader.takeRaw()
  switch (letter) {
    case END:
      throw createSyntaxError('it ends with a lone backslash')
    case '0':
      return readOctal(reader)
    case 'x':
      return readHex(reader)
    case 'u':
      return readUtf16(reader)
    case 'c':
      if (reader.peek() === END) throw createSyntaxError('\\c needs a character after it')
      return getCodePoint(reader.take()) ^ 0x40
    case 'p':
      return readProperty(reader)
    case 'P':
      return negate(readProperty(reader))
    case 'N':
      throw createUnsupportedError('a character by its name (\\N)')
  }
  if (!/[A-Za-z\d]/.test(letter)) return getCodePoint(letter)
  const meaning = CONTROLS.get(letter) ?? findShorthandClass(letter, reader.flags)
  if (meaning === undefined) throw createSyntaxError(`\\${letter} is not a valid escape here`)
  return meaning
}

function readOctal(reader: PatternReader): number {
  const digits = reader.takeWhile(/[0-7]/, /[0-3]/.test(reader.peek()) ? 3 : 2)
  if (digits === '') throw createSyntaxError('\\0 needs octal digits after it')
  return parseInt(digits, 8)
}

function readHex(reader: PatternReader): number {
  if (!reader.takeIf('{')) return readHexDigits(reader, 2)
  const value = parseInt(reader.takeWhile(HEX), 16)
  if (!(value <= 0x10ffff) || !reader.takeIf('}')) {
    throw createSyntaxError('\\x{…} needs a code point in hexadecimal')
  }
  return value
}

function readHexDigits(reader: PatternReader, count: number): number {
  const digits = reader.takeWhile(HEX, count)
  if (digits.length < count) throw createSyntaxError(`an escape needs ${count} hexadecimal digits`)
  return parseInt(digits, 16)
}

/** Two \u escapes that form a surrogate pair are one character. */
function readUtf16(reader: PatternReader): number {
  const first = readHexDigits(reader, 4)
  const after = reader.position
  if (first >= 0xd800 && first < 0xdc00 && reader.takeIf('\\') && reader.takeIf('u')) {
    const pair = getCodePoint(String.fromCharCode(first, readHexDigits(reader, 4)))
    if (pair > 0xffff) return pair
  }
  reader.position = after
  return first
}

function readProperty(reader: PatternReader): CharTest {
  if (!reader.takeIf('{')) return findPropertyClass(reader.take(), reader.flags)
  reader.peek()
  let name = ''
  for (let char; (char = reader.takeRaw()) !== '}'; name += char) {
    if (char === END) throw createSyntaxError('\\p{ is not closed')
  }
  return findPropertyClass(name, reader.flags)
}
