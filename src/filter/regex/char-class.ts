import { charRange, oneChar } from './case.js'
import { readCharEscape } from './escapes.js'
import { negate } from './properties.js'
import { END, type PatternReader } from './reader.js'
import { type CharTest, codePoint, invalid, unsupported } from './syntax.js'

const VERTICAL_TAB = 0x0b

/** Reads a class after its `[`: unions joined by `&&`, and a leading `^` that negates the whole. */
export function readCharClass(reader: PatternReader): CharTest {
  const negated = reader.peekRaw() === '^' && reader.takeIf('^')
  let union: CharTest[] = []
  let unions = [union]
  let onlyNested = true
  while (!(reader.peek() === ']' && (union.length > 0 || unions.length > 1))) {
    if (reader.peek() === END) throw invalid('a character class is not closed')
    if (takeIntersection(reader)) {
      // What Java makes of these depends on its version and on the kind of item before.
      if (/[\]&]/.test(reader.peek())) throw unsupported('&& with nothing after it')
      union = []
      unions = [...unions, union]
      onlyNested = true
    } else if (reader.takeIf('[')) {
      union.push(readCharClass(reader))
    } else {
      if (reader.peek() === '&' && unions.length > 1 && onlyNested) throw unsupported('a lone & after &&[…]')
      union.push(readRange(reader))
      onlyNested = false
    }
  }
  reader.take()
  const operands = unions.filter((tests) => tests.length > 0)
  const test: CharTest = (char) => operands.every((tests) => tests.some((member) => member(char)))
  return negated ? negate(test) : test
}

function takeIntersection(reader: PatternReader): boolean {
  const start = reader.position
  if (!reader.takeIf('&')) return false
  if (reader.takeIf('&')) return true
  if (reader.position > start + 1) throw unsupported('a lone & before white space in a class under (?x)')
  reader.position = start
  return false
}

function readRange(reader: PatternReader): CharTest {
  const from = readMember(reader, reader.peekRaw(2) === '-')
  if (typeof from !== 'number') return from
  if (reader.peek() !== '-' || /[[\]]/.test(reader.peekRaw(1))) return oneChar(from, reader.folding)
  reader.take()
  const to = readMember(reader, true)
  if (typeof to !== 'number' || to < from) throw invalid('a character range is reversed or has no end')
  return charRange(from, to, reader.folding)
}

function readMember(reader: PatternReader, inRange: boolean): number | CharTest {
  const char = reader.take()
  if (char !== '\\') return codePoint(char)
  return inRange && reader.peekRaw() === 'v' && reader.takeIf('v') ? VERTICAL_TAB : readCharEscape(reader)
}
