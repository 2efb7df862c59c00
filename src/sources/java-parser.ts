import { NO_NAME } from '../report/synthetic-names.js'
import type { Declaration } from './declaration.js'
import { isName } from './lexer.js'
import { TokenTree } from './token-tree.js'

const CLASS_KEYWORDS = new Set(['class', 'interface', 'enum', 'record', 'trait'])
const MAX_DEPTH = 100

/** Finds the declarations of Java, and of Groovy, where a line break may end a field. */
export class JavaParser extends TokenTree {
  private depth = 0

  constructor(
    source: string,
    private readonly isGroovy: boolean,
  ) {
    super(source)
  }

  readMembers(owner: Declaration, from: number, to: number): void {
    if (this.depth++ < MAX_DEPTH) {
      for (let at = from; at < to;) at = Math.max(at + 1, this.readMember(owner, at, to))
    }
    this.depth--
  }

  private startsClass(at: number): boolean {
    const text = this.getText(at)
    if (!CLASS_KEYWORDS.has(text) || this.getText(at - 1) === '.' || !isName(this.getText(at + 1))) {
      return false
    }
    // `record` and `trait` are valid names in Java.
    if (text === 'record') return /^[(<]$/.test(this.getText(at + 2))
    return text !== 'trait' || this.isGroovy
  }

  /** Returns the position after the member. */
  private readMember(owner: Declaration, from: number, limit: number): number {
    let lineStart = from
    for (let at = from; at < limit;) {
      const text = this.getText(at)
      if (this.startsAnnotation(at)) {
        at = lineStart = this.skipAnnotation(at)
        continue
      }
      if (text === 'package' || text === 'import') return this.findStatementEnd(at, limit)
      if (this.startsClass(at)) return this.readClass(owner, from, at, limit)
      if (text === '(') return this.readMethod(owner, from, at, limit)
      if (text === '{') return this.readBlock(owner, from, at)
      const endsLine = this.isGroovy && at > lineStart + 1 && this.startsLine(at)
      if (text === '=' || text === ';' || endsLine) {
        return this.readFields(owner, from, endsLine ? at - 1 : at, limit)
      }
      at = this.skip(at)
    }
    return limit
  }

  private findStatementEnd(from: number, limit: number): number {
    const isEndedByLineBreak = (at: number): boolean =>
      this.isGroovy && at > from && this.startsLine(at) && !/^[=,.+]$/.test(this.getText(at - 1))
    const end = this.find(from, limit, (text, at) => text === ';' || isEndedByLineBreak(at))
    return this.getText(end) === ';' ? end + 1 : end
  }

  private readClass(parent: Declaration, from: number, keyword: number, limit: number): number {
    const body = this.findWord(keyword, limit, '{')
    const to = Math.min(limit, this.skip(body))
    const declaration = this.declare(parent, 'class', this.getText(keyword + 1), {
      from,
      name: keyword + 1,
      body,
      to,
    })
    if (this.getText(keyword) === 'record') {
      const list = this.findWord(keyword, body, '(')
      for (const [start, end] of this.splitList(list)) {
        this.declare(declaration, 'field', this.getText(end - 1), {
          from: start,
          name: end - 1,
          body: end,
          to: end,
        })
      }
    }
    const members =
      this.getText(keyword) === 'enum' ? this.readConstants(declaration, body + 1, to - 1) : body + 1
    this.readMembers(declaration, members, to - 1)
    return to
  }

  private readConstants(owner: Declaration, from: number, limit: number): number {
    const end = this.findWord(from, limit, ';')
    for (const [start, to] of this.split(from, end)) {
      let name = start
      while (this.getText(name) === '@') name = this.skipAnnotation(name)
      const body = this.findWord(name, to, '{')
      const constant = this.declare(owner, 'field', this.getText(name), { from: start, name, body, to })
      this.readCode(constant, name, body)
      if (body < to) {
        this.readMembers(
          this.declare(constant, 'class', NO_NAME, { from: name, name, body, to }),
          body + 1,
          to - 1,
        )
      }
    }
    return end + 1
  }

  private readMethod(owner: Declaration, from: number, list: number, limit: number): number {
    // In Groovy, a method without a body ends with its line.
    const endsWithLine = this.isGroovy && !/^(?:\{|throws)$/.test(this.getText(this.skip(list)))
    const end = endsWithLine ? this.findStatementEnd(list, limit) : limit
    const body = this.findWord(list, end, '{', ';')
    const to = Math.min(end, this.skip(body))
    const writtenName = this.getText(list - 1)
    const parameters = this.splitList(list).map((part) => this.readParameterType(...part))
    const name = writtenName === owner.name ? '<init>' : writtenName
    this.readCode(
      this.declare(owner, 'method', name, { from, name: list - 1, body, to }, parameters),
      body,
      to,
    )
    return to
  }

  /** `final List<String>... names` gives `List[]`. */
  private readParameterType(from: number, to: number): string {
    const words: string[] = []
    let [angles, dimensions, dots] = [0, 0, 0]
    for (let at = from; at < to; at = this.getText(at) === '@' ? this.skipAnnotation(at) : this.skip(at)) {
      const text = this.getText(at)
      dots = text === '.' ? dots + 1 : 0
      if (text === '<') angles++
      else if (text === '>') angles--
      else if (angles === 0 && (text === '[' || dots === 3)) dimensions++
      else if (angles === 0 && isName(text)) words.push(text)
    }
    return (words.at(-2) ?? 'Object') + '[]'.repeat(dimensions)
  }

  /** An initializer, or a record's compact constructor. */
  private readBlock(owner: Declaration, from: number, body: number): number {
    const to = this.skip(body)
    const wordBefore = this.getText(body - 1)
    let name = '<block>'
    if (wordBefore === 'static') name = '<clinit>'
    else if (wordBefore === owner.name) name = '<init>'
    this.readCode(
      this.declare(owner, 'method', name, { from, name: Math.max(from, body - 1), body, to }),
      body,
      to,
    )
    return to
  }

  private readFields(owner: Declaration, from: number, firstEnd: number, limit: number): number {
    const to = this.findStatementEnd(firstEnd, limit)
    const namePositions = this.findFieldNames(from, to)
    for (const [index, name] of namePositions.entries()) {
      const end = namePositions[index + 1] ?? to
      let body = name
      while (body < end && this.getText(body) !== '{') body++
      this.readCode(
        this.declare(owner, 'field', this.getText(name), { from, name, body, to: end }),
        name,
        end,
      )
    }
    return to
  }

  /** In `Map<K, V> a = f(x, y), b;`, the positions of `a` and `b`. */
  private findFieldNames(from: number, to: number): number[] {
    const names: number[] = []
    let [angles, inValue] = [0, false]
    for (
      let at = from;
      at < to;
      at = this.getText(at) === '@' && !inValue ? this.skipAnnotation(at) : this.skip(at)
    ) {
      const text = this.getText(at)
      const endsName = at + 1 === to || /^[=,;[]$/.test(this.getText(at + 1))
      if (text === '=') inValue = true
      else if (text === '<' && (!inValue || /^[A-Z.]/.test(this.getText(at - 1)))) angles++
      else if (text === '>' && angles > 0) angles--
      else if (text === ',' && angles === 0) inValue = false
      else if (!inValue && angles === 0 && at > from && isName(text) && endsName) {
        // In `String[] names`, the type looks like a name too.
        let next = at + 1
        while (this.getText(next) === '[') next = this.skip(next)
        if (next >= to || !isName(this.getText(next))) names.push(at)
      }
    }
    return names
  }

  /** Code declares nothing but local and anonymous classes. */
  private readCode(parent: Declaration, from: number, to: number): void {
    // For the `{` of each anonymous class, the position of its `new`.
    const creations = new Map<number, number>()
    for (let at = from; at < to; at++) {
      const creation = creations.get(at)
      if (creation !== undefined) {
        const extent = { from: creation, name: creation, body: at, to: this.skip(at) }
        this.readMembers(this.declare(parent, 'class', NO_NAME, extent), at + 1, extent.to - 1)
        at = extent.to - 1
      } else if (this.getText(at) === 'new' && this.getText(at - 1) !== ':') {
        const list = this.find(at + 1, to, (text) => !isName(text) && !/^[.<>,?@[]$/.test(text))
        if (this.getText(list) === '(' && this.getText(this.skip(list)) === '{') {
          creations.set(this.skip(list), at)
        }
      } else if (this.startsClass(at)) {
        let start = at
        while (/^(?:final|abstract|static)$/.test(this.getText(start - 1))) start--
        at = Math.max(at, this.readClass(parent, start, at, to) - 1)
      }
    }
  }
}
