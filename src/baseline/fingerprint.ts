import { isName, tokenize } from '../sources/lexer.js'
import type { Statement } from '../sources/statements.js'
import { digestText } from '../util/digest.js'

const TEXT_LENGTH = 4
const SHAPE_LENGTH = 3
const KEYWORDS = new Set(
  (
    'boolean byte char double float int long short void null true false this super new return throw if else ' +
    'for while do switch case try catch instanceof synchronized class interface enum fun val var'
  ).split(' '),
)

/** A statement, or in format 1 a line, without its layout and comments. */
export interface Fingerprint {
  text: string
  /** A digest without the names, which stays the same after a rename. */
  shape: string
}

export function fingerprintText(line: string): Fingerprint {
  return fingerprintWords(Array.from(tokenize(line), ({ text }) => text))
}

export function fingerprintWords(words: readonly string[]): Fingerprint {
  const shape = words.map((word) => (isName(word) && !KEYWORDS.has(word) ? '_' : word))
  return { text: digestText(words.join(' '), TEXT_LENGTH), shape: digestText(shape.join(' '), SHAPE_LENGTH) }
}

/** Every fingerprint that a baseline may hold for a line: one for each statement, longest first, and one for the line. */
export function fingerprintLine(text: string, statements: readonly Statement[]): Fingerprint[] {
  const longestFirst = statements.toSorted((a, b) => b.words.length - a.words.length)
  return [...longestFirst.map(({ words }) => fingerprintWords(words)), fingerprintText(text)]
}

export function hasFingerprint(
  fingerprints: readonly Fingerprint[],
  { fingerprint }: { fingerprint?: Fingerprint },
  part: keyof Fingerprint,
): boolean {
  return fingerprints.some((candidate) => candidate[part] === fingerprint?.[part])
}

export function writeFingerprint(fingerprint: Fingerprint | undefined): string {
  return fingerprint ? fingerprint.text + fingerprint.shape : '-'
}

export function readFingerprint(written: string): Fingerprint | undefined {
  return written.length === TEXT_LENGTH + SHAPE_LENGTH
    ? { text: written.slice(0, TEXT_LENGTH), shape: written.slice(TEXT_LENGTH) }
    : undefined
}
