import type { Token } from './lexer.js'

/** A class, method or field as the source declares it. Bytecode has no line for any of these. */
export interface Declaration {
  kind: 'class' | 'method' | 'field'
  /** As in bytecode, so `<init>` for a constructor. '' for an anonymous class, and for the file itself. */
  name: string
  /** What holds it: a class, or the method or field whose code has a local class. */
  parent: Declaration | undefined
  children: Declaration[]
  /** The line of its name. */
  line: number
  /** From its first annotation or modifier, to the start of its body, to its end. */
  start: number
  headerEnd: number
  end: number
  /** The tokens before the body, without comments and layout. `modifiers` are the tokens before the name. */
  header: string
  modifiers: string
  /** The simple names of a Java method's parameter types. */
  parameters: readonly string[]
  /** Positions of its first token and past its last. */
  span: [from: number, to: number]
  nameAt: number
  bodyAt: number
}

/** A declaration and all that hold it, from the inside out, without the file. */
export function withEnclosing(declaration: Declaration | undefined): Declaration[] {
  const all: Declaration[] = []
  for (let enclosing = declaration; enclosing?.parent; enclosing = enclosing.parent) all.push(enclosing)
  return all
}

/** Token positions. `body` and `to` are past the header and past the whole. */
export interface Extent {
  from: number
  name: number
  body: number
  to: number
}

const CLOSERS: Record<string, string | undefined> = { '(': ')', '[': ']', '{': '}' }
/** A table of thousands of fields in one statement would otherwise be copied for each. */
const MAX_HEADER_TOKENS = 2000

/** A file's tokens with its brackets paired, from which the parsers build declarations. */
export class TokenTree {
  private readonly partners: Int32Array

  constructor(readonly tokens: readonly Token[]) {
    this.partners = new Int32Array(tokens.length).fill(-1)
    const open: number[] = []
    for (const [at, { text }] of tokens.entries()) {
      if (text.length > 1) continue
      if (CLOSERS[text]) open.push(at)
      else if (text === CLOSERS[this.text(open.at(-1) ?? -1)]) {
        const opening = open.pop() as number
        this.partners[opening] = at
        this.partners[at] = opening
      }
    }
  }

  text(at: number): string {
    return this.tokens[at]?.text ?? ''
  }

  line(at: number): number {
    return (this.tokens[at] ?? this.tokens.at(-1))?.line ?? 1
  }

  /** The position after a token, or after the whole group if it opens one. */
  after(at: number): number {
    return Math.max(at, this.partners[at] ?? at) + 1
  }

  /** The position of the bracket that a token closes, else its own. */
  opening(at: number): number {
    const partner = this.partners[at] ?? -1
    return partner >= 0 && partner < at ? partner : at
  }

  /** The first position outside inner brackets that passes the test, else `to`. */
  find(from: number, to: number, test: (text: string, at: number) => boolean): number {
    let at = from
    while (at < to && !test(this.text(at), at)) at = this.after(at)
    return Math.min(at, to)
  }

  /** The position after an annotation that starts with the `@` at `at`. */
  afterAnnotation(at: number): number {
    let next = at + 2
    while (/^[.:]$/.test(this.text(next))) next += 2
    return this.text(next) === '(' ? this.after(next) : next
  }

  /** The stretches between commas that stand outside brackets and type arguments. */
  split(from: number, to: number): [from: number, to: number][] {
    const parts: [number, number][] = []
    let start = from
    let angles = 0
    for (let at = from; at < to; at = this.after(at)) {
      const text = this.text(at)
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
    const joined = (end: number): string =>
      this.tokens
        .slice(Math.max(from, end - MAX_HEADER_TOKENS), end)
        .map(({ text }) => text)
        .join(' ')
    const declaration: Declaration = {
      kind,
      name,
      parent,
      children: [],
      line: this.line(nameAt),
      start: this.line(from),
      headerEnd: this.line(Math.max(nameAt, body - 1)),
      end: this.line(Math.max(nameAt, to - 1)),
      header: joined(body),
      modifiers: kind === 'class' ? joined(nameAt) : '',
      parameters,
      span: [from, to],
      nameAt,
      bodyAt: body,
    }
    parent?.children.push(declaration)
    return declaration
  }
}
