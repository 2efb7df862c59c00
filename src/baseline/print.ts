import type { Statement } from '../sources/statements.js'
import { isName, tokens } from '../sources/lexer.js'
import { digestText } from './digest.js'

const TEXT_LENGTH = 4
const SHAPE_LENGTH = 3
const KEYWORDS = new Set(
  (
    'boolean byte char double float int long short void null true false this super new return throw if else ' +
    'for while do switch case try catch instanceof synchronized class interface enum fun val var'
  ).split(' '),
)

/** A statement, or in format 1 a line, without its layout and comments. `shape` leaves out the names too, so it outlasts a rename. */
export interface Print {
  text: string
  shape: string
}

export function printOf(line: string): Print {
  return printOfWords(Array.from(tokens(line), ({ text }) => text))
}

export function printOfWords(words: readonly string[]): Print {
  const shape = words.map((word) => (isName(word) && !KEYWORDS.has(word) ? '_' : word))
  return { text: digestText(words.join(' '), TEXT_LENGTH), shape: digestText(shape.join(' '), SHAPE_LENGTH) }
}

/** Each print that a baseline may have of a line: those of its statements, the longest first, and its own. */
export function printsOfLine(text: string, statements: readonly Statement[]): Print[] {
  const longestFirst = statements.toSorted((a, b) => b.words.length - a.words.length)
  return [...longestFirst.map(({ words }) => printOfWords(words)), printOf(text)]
}

export function hasPrint(
  prints: readonly Print[],
  { print }: { print: Print | undefined },
  part: keyof Print,
): boolean {
  return prints.some((own) => own[part] === print?.[part])
}

export function writePrint(print: Print | undefined): string {
  return print ? print.text + print.shape : '-'
}

export function readPrint(written: string): Print | undefined {
  return written.length === TEXT_LENGTH + SHAPE_LENGTH
    ? { text: written.slice(0, TEXT_LENGTH), shape: written.slice(TEXT_LENGTH) }
    : undefined
}
