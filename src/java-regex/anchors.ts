import { compileCharTest, findShorthandClass } from './properties.js'
import type { CharTest, Flags, PositionTest, RegexNode } from './syntax.js'

const [LINE_FEED, RETURN] = [0x0a, 0x0d]

export function createLineTerminatorTest(flags: Flags): CharTest {
  if (flags.has('d')) return (char) => char === LINE_FEED
  return (char) =>
    char === LINE_FEED || char === RETURN || char === 0x85 || char === 0x2028 || char === 0x2029
}

/** Whether `at` is between the two halves of a CRLF, where no line starts or ends. */
function splitsPair(text: readonly number[], at: number, flags: Flags): boolean {
  return !flags.has('d') && text[at - 1] === RETURN && text[at] === LINE_FEED
}

export const TEXT_START: RegexNode = { kind: 'anchor', edge: 'start', test: (_text, at) => at === 0 }
export const TEXT_END: RegexNode = { kind: 'anchor', edge: 'end', test: (text, at) => at === text.length }

export function createLineStart(flags: Flags): RegexNode {
  if (!flags.has('m')) return TEXT_START
  const endsLine = createLineTerminatorTest(flags)
  const test: PositionTest = (text, at) =>
    at < text.length && (at === 0 || (endsLine(text[at - 1] ?? 0) && !splitsPair(text, at, flags)))
  return { kind: 'anchor', edge: 'start', test }
}

export function createLineEnd(flags: Flags, anyLine: boolean): RegexNode {
  const endsLine = createLineTerminatorTest(flags)
  const test: PositionTest = (text, at) => {
    if (at === text.length) return true
    if (!endsLine(text[at] ?? 0) || splitsPair(text, at, flags)) return false
    return anyLine || at + (splitsPair(text, at + 1, flags) ? 2 : 1) === text.length
  }
  return { kind: 'anchor', edge: 'end', test }
}

const isLetterOrDigit = compileCharTest('[\\p{L}\\p{Nd}]')
const isMark = compileCharTest('\\p{Mn}')

/** As up to Java 18, letters beyond ASCII are word characters here even without (?U). */
export function createWordBoundary(flags: Flags, expected: boolean): RegexNode {
  const isWord = findShorthandClass('w', flags) as CharTest
  const isWordAt = (text: readonly number[], at: number): boolean => {
    const char = text[at]
    if (char === undefined) return false
    if (isWord(char) || isLetterOrDigit(char)) return true
    return isMark(char) && isLetterOrDigit(text.slice(0, at).findLast((base) => !isMark(base)) ?? 0)
  }
  return { kind: 'anchor', test: (text, at) => (isWordAt(text, at - 1) !== isWordAt(text, at)) === expected }
}
