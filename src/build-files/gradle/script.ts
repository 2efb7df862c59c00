import { matchAnyOf } from '../../util/regex.js'

/** A word, symbol or string. A string's text is what stands between its quotes. */
export interface ScriptToken {
  kind: 'word' | 'symbol' | 'string' | 'template'
  text: string
}

/** `head { body }`, or a head alone. Groovy and Kotlin scripts agree on this much. */
export interface ScriptStatement {
  line: number
  head: ScriptToken[]
  body?: ScriptStatement[]
}

const MAX_DEPTH = 100
const COMMENT = /(\/\/[^\n]*|\/\*[^]*?(?:\*\/|$)|^#![^\n]*)/
const TRIPLE_QUOTED = /"""[^]*?"""|'''[^]*?'''/
const DOUBLE_QUOTED = /"(?:[^"\\\n$]|\\.|\$\{[^{}\n]*\}|\$(?!\{))*"/
const SINGLE_QUOTED = /'(?:[^'\\\n]|\\.)*'/
/** A slash where a value starts opens a Groovy `/regex/`. */
const SLASHY = /(?<=[(,=~:[?][ \t]{0,9}|\b(?:return|case|assert) )\/(?:[^/\\\n]|\\.)+\//
const STRING = new RegExp(`(${matchAnyOf([TRIPLE_QUOTED, DOUBLE_QUOTED, SINGLE_QUOTED, SLASHY]).source})`)
const BACKTICKED = /`([^`\n]+)`/
const WORD = /([\p{L}\d_$]+)/u
const SYMBOL = /\n|==|!=|->|&&|\|\||\?:|\+=|\S/
const TOKEN = matchAnyOf([COMMENT, STRING, BACKTICKED, WORD, SYMBOL], 'gu')
/** A line that ends with one of these symbols goes on in the next line. */
const CONTINUES = new Set(['=', '+', ',', '.', '&&', '||', '?:', '?', ':'])

function* scan(source: string): Iterable<ScriptToken & { line: number }> {
  let line = 1
  for (const [whole, comment, quoted, backticked, word] of source.matchAll(TOKEN)) {
    if (quoted !== undefined) {
      const quotes = /^("""|''')./s.test(quoted) ? 3 : 1
      yield {
        kind: quoted.startsWith('"') ? 'template' : 'string',
        text: quoted.slice(quotes, -quotes),
        line,
      }
    } else if (comment === undefined) {
      const text = backticked ?? word
      yield text === undefined ? { kind: 'symbol', text: whole, line } : { kind: 'word', text, line }
    }
    if (whole.includes('\n')) line += whole.split('\n').length - 1
  }
}

export function tokenize(source: string): ScriptToken[] {
  return [...scan(source)].filter((token) => !isSymbol(token, '\n'))
}

export function isSymbol(token: ScriptToken | undefined, text: string): boolean {
  return token?.kind === 'symbol' && token.text === text
}

export function isWord(token: ScriptToken | undefined, pattern: RegExp): boolean {
  return token?.kind === 'word' && pattern.test(token.text)
}

/** The tokens between the bracket at `opening` and its partner. */
export function listInside(tokens: readonly ScriptToken[], opening: number): ScriptToken[] {
  return tokens.slice(opening + 1, findClosing(tokens, opening))
}

/** Throws when the braces do not pair up. */
export function parseScript(source: string): ScriptStatement[] {
  const tokens = [...scan(source)]
  let at = 0
  const parseBlock = (depth: number): ScriptStatement[] => {
    if (depth > MAX_DEPTH) throw new Error('its blocks are nested too deeply')
    const statements: ScriptStatement[] = []
    let openStatement: ScriptStatement | undefined
    let brackets = 0
    for (let token; (token = tokens[at++]);) {
      const symbol = token.kind === 'symbol' ? token.text : ''
      if (symbol === '}') {
        if (depth === 0) throw new Error(`the } on line ${token.line} closes nothing`)
        return statements
      }
      if (symbol === '\n' || symbol === ';') {
        const goesOn = symbol === '\n' && (brackets > 0 || continues(openStatement, tokens[at]))
        if (!goesOn) openStatement = undefined
        continue
      }
      if (!openStatement) statements.push((openStatement = { line: token.line, head: [] }))
      if (symbol === '{') {
        openStatement.body = [...(openStatement.body ?? []), ...parseBlock(depth + 1)]
        if (brackets === 0) openStatement = undefined
        continue
      }
      if (symbol === '(' || symbol === '[') brackets++
      else if (symbol === ')' || symbol === ']') brackets = Math.max(0, brackets - 1)
      openStatement.head.push(token)
    }
    if (depth > 0) throw new Error('a { is never closed')
    return statements
  }
  return parseBlock(0)
}

function continues(open: ScriptStatement | undefined, next: ScriptToken | undefined): boolean {
  const last = open?.head.at(-1)
  if (!open || !last) return false
  const awaitsBranch =
    (open.head[0]?.text === 'if' && findClosing(open.head, 1) === open.head.length - 1) ||
    last.text === 'else'
  return (
    awaitsBranch ||
    isSymbol(next, '.') ||
    isSymbol(next, '{') ||
    (last.kind === 'symbol' && CONTINUES.has(last.text))
  )
}

/** The position of the bracket that closes the bracket at `start`. */
export function findClosing(tokens: readonly ScriptToken[], start: number): number {
  let depth = 0
  for (let at = start; at < tokens.length; at++) {
    if (isSymbol(tokens[at], '(') || isSymbol(tokens[at], '[')) depth++
    else if ((isSymbol(tokens[at], ')') || isSymbol(tokens[at], ']')) && --depth === 0) return at
  }
  return tokens.length
}

/** Splits at a symbol that stands outside brackets. */
export function splitAt(tokens: readonly ScriptToken[], symbol: string): ScriptToken[][] {
  const parts: ScriptToken[][] = []
  let start = 0
  for (let at = 0; at < tokens.length; at++) {
    if (isSymbol(tokens[at], '(') || isSymbol(tokens[at], '[')) at = findClosing(tokens, at)
    else if (isSymbol(tokens[at], symbol)) {
      parts.push(tokens.slice(start, at))
      start = at + 1
    }
  }
  return [...parts, tokens.slice(start)]
}

/** The words and strings, without the symbols between them. */
export function listWords(tokens: readonly ScriptToken[]): string[] {
  return tokens.filter(({ kind }) => kind !== 'symbol').map(({ text }) => text)
}

export function listStrings(tokens: readonly ScriptToken[]): string[] {
  return tokens.filter(({ kind }) => kind === 'string' || kind === 'template').map(({ text }) => text)
}
