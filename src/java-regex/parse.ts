import {
  createLineEnd,
  createLineStart,
  createLineTerminatorTest,
  TEXT_END,
  TEXT_START,
  createWordBoundary,
} from './anchors.js'
import { createCharTest } from './case.js'
import { readCharClass } from './char-class.js'
import { readCharEscape } from './escapes.js'
import { checkLookbehind } from './lookbehind.js'
import { negate } from './properties.js'
import { END, PatternReader } from './reader.js'
import { getCodePoint, createSyntaxError, type RegexNode, createUnsupportedError } from './syntax.js'

const MAX_COUNT = 2 ** 31 - 1
const EMPTY: RegexNode = { kind: 'sequence', items: [] }

/** Parses `java.util.regex` syntax. Inline flags are resolved into the nodes that they affect. */
export function parseRegex(pattern: string): RegexNode {
  const reader = new PatternReader(pattern)
  const tree = new Parser(reader).parseAlternatives()
  if (reader.peek() !== END) throw createSyntaxError('a ) has no matching (')
  return tree
}

class Parser {
  private captureCount = 0
  private readonly captureNames = new Map<string, number>()

  constructor(private readonly reader: PatternReader) {}

  parseAlternatives(): RegexNode {
    const first = this.parseSequence()
    const options = [first]
    while (this.reader.takeIf('|')) options.push(this.parseSequence())
    return options.length === 1 ? first : { kind: 'choice', options }
  }

  private parseSequence(): RegexNode {
    const items: RegexNode[] = []
    while (![END, '|', ')'].includes(this.reader.peek())) {
      const item = this.parseItem()
      if (item) items.push(this.parseQuantifier(item))
    }
    return { kind: 'sequence', items }
  }

  /** Undefined for a group that only sets flags. */
  private parseItem(): RegexNode | undefined {
    const { reader } = this
    // Java lets a count stand with nothing before it to repeat.
    if (reader.peek() === '{') return EMPTY
    const char = reader.take()
    switch (char) {
      case '(':
        return this.parseGroup()
      case '[':
        return { kind: 'char', test: readCharClass(reader) }
      case '\\':
        return this.parseEscape()
      case '.':
        return {
          kind: 'char',
          test: reader.flags.has('s') ? () => true : negate(createLineTerminatorTest(reader.flags)),
        }
      case '^':
        return createLineStart(reader.flags)
      case '$':
        return createLineEnd(reader.flags, reader.flags.has('m'))
      case '*':
      case '+':
      case '?':
        throw createSyntaxError(`a ${char} has nothing before it to repeat`)
      default:
        return this.parseLiteral(getCodePoint(char))
    }
  }

  private parseLiteral(char: number): RegexNode {
    const { folding } = this.reader
    const caseless = char < 0x80 && !/[a-z]/i.test(String.fromCharCode(char))
    return {
      kind: 'char',
      test: createCharTest(char, folding),
      literal: folding === 'none' || caseless ? char : undefined,
    }
  }

  private parseQuantifier(body: RegexNode): RegexNode {
    const { reader } = this
    const range = this.parseCount()
    if (!range) return body
    let mode: 'greedy' | 'lazy' | 'possessive' = 'greedy'
    if (reader.takeIf('?')) mode = 'lazy'
    else if (reader.takeIf('+')) mode = 'possessive'
    return { kind: 'repeat', body, min: range[0], max: range[1], mode }
  }

  private parseCount(): [min: number, max: number] | undefined {
    const { reader } = this
    if (reader.takeIf('?')) return [0, 1]
    if (reader.takeIf('*')) return [0, MAX_COUNT]
    if (reader.takeIf('+')) return [1, MAX_COUNT]
    if (!reader.takeIf('{')) return undefined
    if (!/\d/.test(reader.peekRaw())) {
      throw createSyntaxError('a { does not start a count such as {2} or {1,3}')
    }
    const min = Number(reader.takeWhile(/\d/))
    const max = reader.takeIf(',') ? Number(reader.takeWhile(/\d/) || MAX_COUNT) : min
    if (!reader.takeIf('}')) throw createSyntaxError('a count is not closed')
    if (max < min || max > MAX_COUNT) throw createSyntaxError('a count is reversed or too large')
    return [min, max]
  }

  private parseGroup(): RegexNode | undefined {
    const { reader } = this
    const outerFlags = reader.flags
    const parseBody = (): RegexNode => {
      const inner = this.parseAlternatives()
      if (!reader.takeIf(')')) throw createSyntaxError('a group is not closed')
      reader.flags = outerFlags
      return inner
    }
    if (!reader.takeIf('?')) return { kind: 'group', capture: ++this.captureCount, body: parseBody() }
    const mark = /[=!<>]/.test(reader.peekRaw()) ? reader.takeRaw() : undefined
    if (mark === '>') return { kind: 'atomic', body: parseBody() }
    if (mark === '=' || mark === '!') {
      return { kind: 'look', behind: false, negated: mark === '!', body: parseBody() }
    }
    if (mark === '<' && /[=!]/.test(reader.peek())) {
      const look: RegexNode = {
        kind: 'look',
        behind: true,
        negated: reader.take() === '!',
        body: parseBody(),
      }
      checkLookbehind(look.body)
      return look
    }
    if (mark === '<') {
      const name = this.parseCaptureName()
      if (this.captureNames.has(name)) throw createSyntaxError(`the group name "${name}" is used twice`)
      this.captureNames.set(name, ++this.captureCount)
      return { kind: 'group', capture: this.captureCount, body: parseBody() }
    }
    this.changeFlags(true)
    if (reader.takeIf('-')) this.changeFlags(false)
    if (reader.takeIf(')')) return undefined
    if (!reader.takeIf(':')) throw createSyntaxError('(? is followed by an unknown flag or kind of group')
    return { kind: 'group', body: parseBody() }
  }

  private changeFlags(on: boolean): void {
    const { reader } = this
    while (/[idmsuxUc]/.test(reader.peek())) {
      const letter = reader.take()
      if (letter === 'c' && on) throw createUnsupportedError('canonical equivalence (?c)')
      const flags = new Set(reader.flags)
      for (const flag of letter === 'U' ? 'Uu' : letter) flags[on ? 'add' : 'delete'](flag)
      reader.flags = flags
    }
  }

  private parseCaptureName(): string {
    const name = this.reader.takeWhile(/[A-Za-z\d]/)
    if (!/^[A-Za-z]/.test(name) || !this.reader.takeIf('>')) {
      throw createSyntaxError('a group name must be a letter, then letters or digits, then >')
    }
    return name
  }

  private parseEscape(): RegexNode {
    const { reader } = this
    if (/[1-9]/.test(reader.peekRaw())) return this.parseBackReference(this.parseCaptureNumber())
    if (!/[AGzZbBRXk]/.test(reader.peekRaw())) {
      const meaning = readCharEscape(reader)
      return typeof meaning === 'number' ? this.parseLiteral(meaning) : { kind: 'char', test: meaning }
    }
    const letter = reader.takeRaw()
    switch (letter) {
      case 'z':
        return TEXT_END
      case 'Z':
        return createLineEnd(reader.flags, false)
      case 'b':
      case 'B':
        if (letter === 'b' && reader.peek() === '{' && reader.peekRaw(1) === 'g') {
          throw createUnsupportedError('a grapheme boundary (\\b{g})')
        }
        return createWordBoundary(reader.flags, letter === 'b')
      case 'R':
        return { kind: 'lineBreak' }
      case 'X':
        throw createUnsupportedError('a grapheme cluster (\\X)')
      case 'k': {
        const capture = reader.takeIf('<') ? this.captureNames.get(this.parseCaptureName()) : undefined
        if (capture === undefined) throw createSyntaxError('\\k<…> does not name an earlier group')
        return this.parseBackReference(capture)
      }
      default:
        return TEXT_START
    }
  }

  /** A further digit belongs to the number only while that many groups have opened. */
  private parseCaptureNumber(): number {
    const { reader } = this
    let digits = reader.takeRaw()
    while (/\d/.test(reader.peek()) && Number(digits + reader.peek()) <= this.captureCount) {
      digits += reader.take()
    }
    return Number(digits)
  }

  private parseBackReference(capture: number): RegexNode {
    return { kind: 'backReference', capture, folding: this.reader.folding }
  }
}
