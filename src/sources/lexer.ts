export interface Token {
  text: string
  line: number
}

const COMMENT = /\/\/[^\r\n]*|\/\*[^]*?(?:\*\/|$)/
const LITERAL = /"""[^]*?(?:"""|$)|"(?:[^"\\\r\n]|\\.)*"?|'(?:[^'\\\r\n]|\\.){1,6}'/
export const LINE_BREAK = /\r\n?|\n/g
const TOKEN = new RegExp(
  `(${COMMENT.source}|${LINE_BREAK.source})|(${LITERAL.source})|\`([^\`\\r\\n]+)\`|[\\p{L}\\p{N}_$]+|\\S`,
  'gu',
)

/** The words, literals and symbols of Java, Kotlin, Scala or Groovy source, without comments. */
export function* tokens(source: string): Iterable<Token> {
  let line = 1
  for (const [text, skipped, literal, quotedName] of source.matchAll(TOKEN)) {
    if (skipped === undefined) yield { text: quotedName ?? text, line }
    if (skipped === '\n') line++
    else if (skipped ?? literal) line += text.match(LINE_BREAK)?.length ?? 0
  }
}

export function isName(text: string | undefined): text is string {
  return text !== undefined && /^[\p{L}_$]/u.test(text)
}

/** The packages in which a file declares classes. Scala chains and nests them. Empty when it names none. */
export function declaredPackages(source: string, isScala: boolean): string[] {
  const found: string[] = []
  const open = ['']
  let reading: { name: string; isObject: boolean } | undefined
  for (const { text } of tokens(source)) {
    if (reading?.name === '' && text === 'object' && isScala) reading.isObject = true
    else if (reading && (text === '.' || reading.name === '' || reading.name.endsWith('.'))) {
      reading.name += text
    } else {
      const name = reading && [open.at(-1), reading.name].filter(Boolean).join('.')
      if (name !== undefined) found.push(name)
      if (!isScala && (reading || text === '{' || text === 'import')) break
      if (text === '{') open.push(name ?? open.at(-1) ?? '')
      else if (text === '}') open.pop()
      else if (name !== undefined && !reading?.isObject) open.splice(-1, 1, name)
      reading = text === 'package' ? { name: '', isObject: false } : undefined
    }
  }
  return reading ? [...found, reading.name] : found
}
