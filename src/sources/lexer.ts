export interface Token {
  text: string
  line: number
}

const COMMENT_OR_STRING =
  /\/\/[^\r\n]*|\/\*[^]*?\*\/|"""[^]*?"""|"(?:[^"\\\r\n]|\\.)*"|'(?:[^'\\\r\n]|\\.){1,6}'/
const LINE_BREAK = /\r\n?|\n/g
const TOKEN = new RegExp(
  `(${COMMENT_OR_STRING.source}|${LINE_BREAK.source})|[\\p{L}\\p{N}_$]+|[^\\s\`]`,
  'gu',
)

/** The words and symbols of Java or Kotlin source, without comments and literals. */
export function* tokens(source: string): Iterable<Token> {
  let line = 1
  for (const [text, skipped] of source.matchAll(TOKEN)) {
    if (skipped === undefined) yield { text, line }
    else line += skipped.match(LINE_BREAK)?.length ?? 0
  }
}

export function lineCount(source: string): number {
  return source.trimEnd().split(LINE_BREAK).length
}

/** Undefined when the file has no package statement. */
export function declaredPackage(source: string): string | undefined {
  let name: string | undefined
  for (const { text } of tokens(source)) {
    if (name === undefined) {
      if (text === 'package') name = ''
      else if (text === '{' || text === 'import') return undefined
    } else if (text === '.' || name === '' || name.endsWith('.')) name += text
    else break
  }
  return name
}
