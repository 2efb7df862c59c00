import { createRangeTest, createCharTest } from './case.js'
import { readCharEscape } from './escapes.js'
import { negate } from './properties.js'
import { END, type PatternReader } from './reader.js'
import { type CharTest, getCodePoint, createSyntaxError, createUnsupportedError } from './syntax.js'

const VERTICAL_TAB = 0x0b

const matchAnyOf =
  (tests: readonly CharTest[]): CharTest =>
  (char) =>
    tests.some((test) => test(char))

/** Reads a class after its `[`. A leading `^` negates the whole of it. */
export function readCharClass(reader: PatternReader): CharTest {
  const isNegated = reader.peekRaw() === '^' && reader.takeIf('^')
  const test = readUpToBracket(reader)
  reader.take()
  return isNegated ? negate(test) : test
}

/** A `]` that comes first is a member. */
function readUpToBracket(reader: PatternReader): CharTest {
  let members: CharTest[] = []
  while (reader.peek() !== ']' || members.length === 0) {
    if (reader.peek() === END) throw createSyntaxError('a character class is not closed')
    if (takeIntersection(reader)) {
      const left = members.length > 0 ? matchAnyOf(members) : () => true
      const right = readRightOperand(reader)
      members = [(char) => left(char) && right(char)]
    } else members.push(reader.takeIf('[') ? readCharClass(reader) : readRange(reader))
  }
  return matchAnyOf(members)
}

/** From its first plain member on, Java reads the rest as one class: `a&&[b]c&&d` is `a&&[b[c&&d]]`. */
function readRightOperand(reader: PatternReader): CharTest {
  const members: CharTest[] = []
  while (reader.takeIf('[')) members.push(readCharClass(reader))
  if (!/[\]&]/.test(reader.peek())) members.push(readUpToBracket(reader))
  // What Java makes of these depends on its version and on the kind of member before.
  if (members.length === 0) throw createUnsupportedError('&& with nothing after it')
  if (reader.peek() === '&' && reader.peekRaw(1) !== '&') throw createUnsupportedError('a lone & after &&[…]')
  return matchAnyOf(members)
}

function takeIntersection(reader: PatternReader): boolean {
  const start = reader.position
  if (!reader.takeIf('&')) return false
  if (reader.takeIf('&')) return true
  if (reader.position > start + 1) {
    throw createUnsupportedError('a lone & before white space in a class under (?x)')
  }
  reader.position = start
  return false
}

function readRange(reader: PatternReader): CharTest {
  const from = readMember(reader, reader.peekRaw(2) === '-')
  if (typeof from !== 'number') return from
  if (reader.peek() !== '-' || /[[\]]/.test(reader.peekRaw(1))) return createCharTest(from, reader.folding)
  reader.take()
  const to = readMember(reader, true)
  if (typeof to !== 'number' || to < from) {
    throw createSyntaxError('a character range is reversed or has no end')
  }
  return createRangeTest(from, to, reader.folding)
}

function readMember(reader: PatternReader, inRange: boolean): number | CharTest {
  const char = reader.take()
  if (char !== '\\') return getCodePoint(char)
  return inRange && reader.peekRaw() === 'v' && reader.takeIf('v') ? VERTICAL_TAB : readCharEscape(reader)
}
