import type { Declaration } from './declaration.js'
import { tokenize } from './lexer.js'

/** Token positions. `body` and `to` are past the header and past the whole. */
interface Extent {
  from: number
  name: number
  body: number
  to: number
}

const CLOSERS: Record<string, string | undefined> = { '(': ')', '[': ']', '{': '}' }
/** A table of thousands of fields in one statement would otherwise be copied for each. */
const MAX_HEADER_TOKENS = 2000

/** A file's tokens with its brackets paired, from which a subclass for its language builds declarations. */
export class TokenTree {
  /** The text and the line of each token. Two lists take far less memory than an object for each token. */
  readonly words: string[] = []
  readonly lines: number[] = []
  /** For a bracket, the position of the bracket that opens or closes it. For any other token, its own position. */
  private readonly partners: Int32Array

  constructor(source: string) {
    for (const { text, line } of tokenize(source)) {
      this.words.push(text)
      this.lines.push(line)
    }

    this.partners = new Int32Array(this.words.length)
    const unclosedBrackets: number[] = []
    for (let at = 0; at < this.words.length; at++) {
      const text = this.getText(at)
      this.partners[at] = at
      if (text.length > 1) continue
      const opening = unclosedBrackets.at(-1)
      if (CLOSERS[text]) unclosedBrackets.push(at)
      else if (opening !== undefined && text === CLOSERS[this.getText(opening)]) {
        unclosedBrackets.pop()
        this.partners[opening] = at
        this.partners[at] = opening
      }
    }
  }

  listWordsBetween(from: number, to: number): string[] {
    return this.words.slice(from, to)
  }

  /** Whether a token is the first on its line. */
  startsLine(at: number): boolean {
    return this.getLine(at) > this.getLine(at - 1)
  }

  /** Whether a token is the `@` of an annotation, and not of `@interface`. */
  startsAnnotation(at: number): boolean {
    return this.getText(at) === '@' && this.getText(at + 1) !== 'interface'
  }

  /** Empty before the first token and after the last. */
  getText(at: number): string {
    return this.words[at] ?? ''
  }

  getLine(at: number): number {
    return this.lines[at] ?? this.lines.at(-1) ?? 1
  }

  /** The position after a token, or after the whole group if it opens one. */
  skip(at: number): number {
    return Math.max(at, this.partners[at] ?? at) + 1
  }

  /** The position of the bracket that a token closes, else its own. */
  findOpening(at: number): number {
    return Math.min(at, this.partners[at] ?? at)
  }

  /** The first position outside inner brackets that passes the test, else `to`. */
  find(from: number, to: number, test: (text: string, at: number) => boolean): number {
    let at = from
    while (at < to && !test(this.getText(at), at)) at = this.skip(at)
    return Math.min(at, to)
  }

  /** The first position outside inner brackets that holds one of the words, else `to`. */
  findWord(from: number, to: number, ...words: string[]): number {
    return this.find(from, to, (text) => words.includes(text))
  }

  /** The position after an annotation that starts with the `@` at `at`. */
  skipAnnotation(at: number): number {
    let next = at + 2
    while (/^[.:]$/.test(this.getText(next))) next += 2
    return this.getText(next) === '(' ? this.skip(next) : next
  }

  /** The annotation that starts at `at`. Kotlin may name a `useSite` first, as `get` in `@get:Nullable`. */
  readAnnotation(at: number): { name: string; useSite?: string; argumentsAt: number; end: number } {
    const end = this.skipAnnotation(at)
    const argumentsAt = this.getText(end - 1) === ')' ? this.findOpening(end - 1) : end
    const [name = '', useSite] = this.listWordsBetween(at + 1, argumentsAt)
      .join('')
      .split(':')
      .reverse()
    return { name, useSite, argumentsAt, end }
  }

  /** The items in the brackets that open at `at`, such as the parameters of a method. */
  splitList(at: number): [from: number, to: number][] {
    return this.split(at + 1, this.skip(at) - 1)
  }

  /** The stretches between commas that stand outside brackets and type arguments. */
  split(from: number, to: number): [from: number, to: number][] {
    const parts: [number, number][] = []
    let start = from
    let angles = 0
    for (let at = from; at < to; at = this.skip(at)) {
      const text = this.getText(at)
      if (text === '<') angles++
      else if (text === '>' && angles > 0) angles--
      else if (text === ',' && angles === 0) {
        parts.push([start, at])
        start = at + 1
      }
    }
    return start < to ? [...parts, [start, to]] : parts
  }

  declare(
    parent: Declaration | undefined,
    kind: Declaration['kind'],
    name: string,
    { from, name: nameAt, body, to }: Extent,
    parameters: readonly string[] = [],
  ): Declaration {
    const joinUpTo = (end: number): string =>
      this.listWordsBetween(Math.max(from, end - MAX_HEADER_TOKENS), end).join(' ')
    const declaration: Declaration = {
      kind,
      name,
      parent,
      children: [],
      line: this.getLine(nameAt),
      start: this.getLine(from),
      headerEnd: this.getLine(Math.max(nameAt, body - 1)),
      end: this.getLine(Math.max(nameAt, to - 1)),
      header: joinUpTo(body),
      modifiers: kind === 'class' ? joinUpTo(nameAt) : '',
      parameters,
      span: [from, to],
      nameAt,
      bodyAt: body,
    }
    parent?.children.push(declaration)
    return declaration
  }
}
