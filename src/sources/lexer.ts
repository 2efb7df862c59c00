import { qualifyName } from '../report/bug.js'
import { matchAnyOf } from '../util/regex.js'

export interface Token {
  text: string
  line: number
}

const COMMENT = /\/\/[^\r\n]*|\/\*[^]*?(?:\*\/|$)/
const TEXT_BLOCK = /"""[^]*?(?:"""|$)/
const STRING = /"(?:[^"\\\r\n]|\\.)*"?/
const CHARACTER = /'(?:[^'\\\r\n]|\\.){1,6}'/
/** Kotlin allows any name between backticks. */
const QUOTED_NAME = /`[^`\r\n]+`/
const WORD_OR_SYMBOL = /[\p{L}\p{N}_$]+|\S/u
export const LINE_BREAK = /\r\n?|\n/g

const LITERAL = matchAnyOf([TEXT_BLOCK, STRING, CHARACTER])
const TOKEN = matchAnyOf([COMMENT, LITERAL, QUOTED_NAME, WORD_OR_SYMBOL], 'gu')

/** The words, literals and symbols of Java, Kotlin, Scala or Groovy source, without comments. */
export function* tokenize(source: string): Iterable<Token> {
  const [tokens, lineBreaks] = [new RegExp(TOKEN), new RegExp(LINE_BREAK)]
  const findNextLineStart = (): number => (lineBreaks.test(source) ? lineBreaks.lastIndex : Infinity)
  let line = 1
  let nextLineStart = findNextLineStart()

  for (let match = tokens.exec(source); match; match = tokens.exec(source)) {
    for (; nextLineStart <= match.index; line++) nextLineStart = findNextLineStart()
    const text = match[0]
    const isComment = text.length > 1 && text.startsWith('/')
    const isQuotedName = text.length > 1 && text.startsWith('`')
    if (!isComment) yield { text: isQuotedName ? text.slice(1, -1) : text, line }
  }
}

export function isName(text: string | undefined): text is string {
  return text !== undefined && /^[\p{L}_$]/u.test(text)
}

/** The packages in which a file declares classes. Scala chains and nests them. Empty when the file names none. */
export function readDeclaredPackages(source: string, isScala: boolean): string[] {
  const packages: string[] = []
  // For each open brace, the package that applies inside it.
  const enclosingPackages = ['']
  // The `package` clause that is being read.
  let clause: { name: string; isObject: boolean } | undefined

  for (const { text } of tokenize(source)) {
    if (clause?.name === '' && text === 'object' && isScala) {
      clause.isObject = true
      continue
    }
    if (clause && (text === '.' || clause.name === '' || clause.name.endsWith('.'))) {
      clause.name += text
      continue
    }

    const enclosingPackage = enclosingPackages.at(-1) ?? ''
    const name = clause && qualifyName(enclosingPackage, clause.name)
    if (name !== undefined) packages.push(name)
    if (!isScala && (clause || text === '{' || text === 'import')) return packages

    if (text === '{') enclosingPackages.push(name ?? enclosingPackage)
    else if (text === '}') enclosingPackages.pop()
    else if (name !== undefined && !clause?.isObject) enclosingPackages.splice(-1, 1, name)
    clause = text === 'package' ? { name: '', isObject: false } : undefined
  }
  return clause ? [...packages, clause.name] : packages
}
