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

/** A line of code without its layout and comment. `shape` leaves out the names too, so it outlasts a rename. */
export interface Print {
  text: string
  shape: string
}

export function wordsOfLine(line: string): string[] {
  return Array.from(tokens(line), ({ text }) => text)
}

export function printOf(line: string): Print {
  const words = wordsOfLine(line)
  const shape = words.map((word) => (isName(word) && !KEYWORDS.has(word) ? '_' : word))
  return { text: digestText(words.join(' '), TEXT_LENGTH), shape: digestText(shape.join(' '), SHAPE_LENGTH) }
}

export function writePrint(print: Print | undefined): string {
  return print ? print.text + print.shape : '-'
}

export function readPrint(written: string): Print | undefined {
  return written.length === TEXT_LENGTH + SHAPE_LENGTH
    ? { text: written.slice(0, TEXT_LENGTH), shape: written.slice(TEXT_LENGTH) }
    : undefined
}

/** The share of words that two stretches of code have in common, from 0 to 1. */
export function overlap(a: readonly string[], b: readonly string[]): number {
  const left = new Map<string, number>()
  for (const word of a) left.set(word, (left.get(word) ?? 0) + 1)
  const shared = b.filter((word) => {
    const count = left.get(word) ?? 0
    left.set(word, count - 1)
    return count > 0
  })
  return (2 * shared.length) / (a.length + b.length || 1)
}
