import { matchWords } from '../util/regex.js'
import type { Declaration } from './declaration.js'
import { isName } from './lexer.js'
import { TokenTree } from './token-tree.js'

const KINDS = new Map<string, Declaration['kind']>([
  ...['class', 'interface', 'object', 'trait'].map((word) => [word, 'class'] as const),
  ...['fun', 'def', 'constructor', 'init'].map((word) => [word, 'method'] as const),
  ...['val', 'var'].map((word) => [word, 'field'] as const),
])
const MODIFIER = matchWords(
  'public private protected internal open abstract final sealed override data enum annotation inner value ' +
    'companion inline suspend operator infix tailrec external const lateinit expect actual fun case implicit lazy',
)
const FOLLOWS_NAME = matchWords('[(:=[] by get')
const MAX_DEPTH = 100
const MAX_NAME_TOKENS = 20

/** Finds the declarations of Kotlin and Scala, where each has a keyword and runs until the next. */
export class KeywordParser extends TokenTree {
  private depth = 0

  readMembers(owner: Declaration, from: number, to: number): void {
    if (this.depth >= MAX_DEPTH) return
    this.depth++
    const members: { start: number; keyword: number }[] = []
    for (let at = from; at < to; at = this.skip(at)) {
      if (this.startsMember(at)) {
        members.push({ start: this.startOf(at, (members.at(-1)?.keyword ?? from - 1) + 1), keyword: at })
      } else if (this.getText(at) === '{' && this.opensPackage(at)) {
        this.readMembers(owner, at + 1, this.skip(at) - 1)
      }
    }
    if (/\benum class$/.test(owner.modifiers)) this.readConstants(owner, from, members[0]?.start ?? to)
    for (const [index, { start, keyword }] of members.entries()) {
      this.readMember(owner, start, keyword, members[index + 1]?.start ?? to)
    }
    this.depth--
  }

  /** Scala can nest declarations in `package a.b { ... }`. */
  private opensPackage(brace: number): boolean {
    let at = brace - 2
    while (this.getText(at) === '.') at -= 2
    return this.getText(at) === 'package'
  }

  private startsMember(at: number): boolean {
    const [before, text, after] = [this.getText(at - 1), this.getText(at), this.getText(at + 1)]
    if (!KINDS.has(text) || before === '.' || before === ':') return false
    if (text === 'init') return after === '{'
    if (text === 'object' && before === 'companion') return true
    if (text === 'constructor') return after === '(' && !this.isPrimaryConstructor(at)
    return after !== 'interface' && (isName(after) || after === '<')
  }

  /** As in `class Cart private constructor(`, or `class Cart<T> constructor(`. That one is a part of its class's header. */
  private isPrimaryConstructor(keyword: number): boolean {
    const start = this.startOf(keyword, 0)
    const followsClassName = this.getText(start - 2) === 'class'
    const followsTypeParameters =
      this.getText(start - 1) === '>' && this.getLine(start - 1) === this.getLine(start)
    return followsClassName || followsTypeParameters
  }

  /** Steps back over modifiers and annotations. */
  private startOf(keyword: number, limit: number): number {
    let start = keyword
    for (;;) {
      let at = start - 1
      if (/^[)\]]$/.test(this.getText(at))) at = this.findOpening(at) - 1
      const isModifier = MODIFIER.test(this.getText(at))
      for (
        let steps = 0;
        steps < MAX_NAME_TOKENS && !isModifier && /^[.:]$/.test(this.getText(at - 1));
        steps++
      ) {
        at -= 2
      }
      if (at >= limit && isModifier) start = at
      else if (at > limit && this.getText(at - 1) === '@' && this.getText(at) !== 'file') start = at - 1
      else return start
    }
  }

  private readMember(owner: Declaration, from: number, keyword: number, to: number): void {
    const word = this.getText(keyword)
    const kind = KINDS.get(word) ?? 'field'
    const body = this.find(keyword, to, (text) => text === '{' || (kind === 'method' && text === '='))
    if (kind === 'class') {
      this.readClass(owner, from, keyword, body, to)
      return
    }

    // The name follows type parameters and a receiver.
    let angles = 0
    const afterName = this.find(keyword + 1, body, (text, at) => {
      if (text === '<') angles++
      if (text === '>') angles--
      return angles === 0 && at > keyword + 1 && (FOLLOWS_NAME.test(text) || this.startsLine(at))
    })
    const name = word === 'constructor' || word === 'init' ? keyword : afterName - 1
    const writtenName =
      word === 'init' ? '<block>' : this.getText(name).replace(/^(?:constructor|this)$/, '<init>')
    const end = this.getText(body) === '{' && kind === 'method' ? Math.min(to, this.skip(body)) : to
    this.readCode(this.declare(owner, kind, writtenName, { from, name, body, to: end }), name, end)
  }

  private readClass(parent: Declaration, from: number, keyword: number, body: number, limit: number): void {
    const hasName = isName(this.getText(keyword + 1)) && keyword + 1 < body
    const defaultName = this.getText(keyword - 1) === 'companion' ? 'Companion' : ''
    const name = hasName ? this.getText(keyword + 1) : defaultName
    const to = body < limit ? this.skip(body) : limit
    const declaration = this.declare(parent, 'class', name, {
      from,
      name: keyword + Number(hasName),
      body,
      to,
    })
    const list = this.find(keyword, body, (text, at) => text === '(' && this.getText(at - 2) !== '@')
    for (const [start, end] of list < body ? this.splitList(list) : []) {
      const keywordAt = this.findWord(start, end, 'val', 'var')
      const componentStart = keywordAt < end ? keywordAt + 1 : start
      // Every parameter of a Scala case class is a field. Elsewhere it takes `val` or `var`.
      if (keywordAt < end || this.getText(keyword - 1) === 'case') {
        this.declare(declaration, 'field', this.getText(componentStart), {
          from: start,
          name: componentStart,
          body: end,
          to: end,
        })
      }
    }
    if (body < limit) this.readMembers(declaration, body + 1, to - 1)
  }

  private readConstants(owner: Declaration, from: number, to: number): void {
    for (const [start, end] of this.split(from, this.findWord(from, to, ';'))) {
      const name = this.getText(start) === '@' ? this.skipAnnotation(start) : start
      const body = this.findWord(name, end, '{')
      this.declare(owner, 'field', this.getText(name), { from: start, name, body, to: end })
    }
  }

  /** Inside a method's code, only an object expression declares members. */
  private readCode(parent: Declaration, from: number, to: number): void {
    for (let at = from; at < to; at++) {
      if (this.getText(at) !== 'object' || !/^[:{]$/.test(this.getText(at + 1))) continue
      const body = this.findWord(at, to, '{')
      this.readClass(parent, at, at, body, to)
      at = this.skip(body) - 1
    }
  }
}
