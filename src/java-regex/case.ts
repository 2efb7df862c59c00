import { type CaseFolding, type CharTest, getCodePoint } from './syntax.js'

const DOTTED_CAPITAL_I = 0x130

/** Java maps one character to one, so mappings such as ß to SS do not apply. */
function mapOne(char: number, map: (text: string) => string): number {
  const mappedChars = Array.from(map(String.fromCodePoint(char)))
  return mappedChars.length === 1 ? getCodePoint(mappedChars.join('')) : char
}

const toUpper = (char: number): number => mapOne(char, (text) => text.toUpperCase())
const toLower = (char: number): number =>
  char === DOTTED_CAPITAL_I ? getCodePoint('i') : mapOne(char, (text) => text.toLowerCase())

/** Two characters are equal under a folding when this gives the same for both. */
export function fold(char: number, folding: CaseFolding): number {
  if (folding === 'none') return char
  if (char < 0x80) return char >= 0x41 && char <= 0x5a ? char + 0x20 : char
  return folding === 'ascii' ? char : toLower(toUpper(char))
}

export function createCharTest(char: number, folding: CaseFolding): CharTest {
  if (folding === 'none') return (other) => other === char
  const foldedChar = fold(char, folding)
  return (other) => fold(other, folding) === foldedChar
}

export function createRangeTest(from: number, to: number, folding: CaseFolding): CharTest {
  const isInRange = (char: number): boolean => char >= from && char <= to
  if (folding === 'none') return isInRange
  return (char) =>
    isInRange(char) ||
    ((folding === 'unicode' || char < 0x80) && (isInRange(toUpper(char)) || isInRange(fold(char, folding))))
}
