import { type CaseFolding, type Flags, toHexEscape } from './syntax.js'

export const END = ''

/** Walks a pattern by code point, and holds the inline flags in force. */
export class PatternReader {
  flags: Flags = new Set()
  position = 0
  private readonly chars: string[]

  constructor(pattern: string) {
    this.chars = Array.from(removeQuoting(pattern))
  }

  get folding(): CaseFolding {
    if (!this.flags.has('i')) return 'none'
    return this.flags.has('u') ? 'unicode' : 'ascii'
  }

  /** The next character that means something: under (?x), white space and comments do not. */
  peek(): string {
    while (this.flags.has('x') && /[ \t-\r#]/.test(this.peekRaw())) {
      if (this.takeRaw() !== '#') continue
      const lineEnd = this.flags.has('d') ? /\n/ : /[\n\r\x85\u2028\u2029]/
      while (this.peekRaw() !== END && !lineEnd.test(this.peekRaw())) this.position++
    }
    return this.peekRaw()
  }

  take(): string {
    this.peek()
    return this.takeRaw()
  }

  takeIf(char: string): boolean {
    if (this.peek() !== char) return false
    this.position++
    return true
  }

  takeWhile(allowedChars: RegExp, maxLength = Infinity): string {
    let takenText = ''
    while (takenText.length < maxLength && allowedChars.test(this.peek())) takenText += this.take()
    return takenText
  }

  peekRaw(ahead = 0): string {
    return this.chars[this.position + ahead] ?? END
  }

  takeRaw(): string {
    return this.chars[this.position++] ?? END
  }
}

/** Rewrites each \Q…\E as escapes, since Java resolves quoting before any other syntax. */
function removeQuoting(pattern: string): string {
  return pattern.replace(/\\Q([^]*?)(?:\\E|$)|\\[^]/g, (escape, quoted: string | undefined) =>
    quoted === undefined ? escape : quoted.replace(/^\d|[^A-Za-z\d\x80-\uffff]/g, toHexEscape),
  )
}
