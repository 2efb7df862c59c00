import { createPatch, diffArrays } from 'diff'
import { isName, type Token, tokenize } from '../sources/lexer.js'
import { type Edit, parsePatch } from './edits.js'

const MAX_EDITED_LINES = 5000

/** Undefined when the two differ too much. */
export function diffTexts(oldText: string, newText: string): Edit[] | undefined {
  const patch = createPatch('file', oldText, newText, '', '', {
    stripTrailingCr: true,
    maxEditLength: MAX_EDITED_LINES,
  })
  return patch === undefined ? undefined : parsePatch(patch)
}

/** For each line of the new text, the old line of its first name or literal. Line breaks and indents may differ. */
export function mapLinesByTokens(oldText: string, newText: string): Map<number, number> {
  const [oldTokens, newTokens] = [[...tokenize(oldText)], [...tokenize(newText)]]
  const oldLines = new Map<number, number>()
  for (const { oldIndex, newIndex } of pairEqualItems(
    oldTokens,
    newTokens,
    ({ text }) => text,
    MAX_EDITED_LINES,
  )) {
    const { text, line } = newTokens[newIndex] as Token
    const isNameOrLiteral = isName(text) || /^["'\d]/.test(text)
    if (isNameOrLiteral && !oldLines.has(line)) oldLines.set(line, (oldTokens[oldIndex] as Token).line)
  }
  return oldLines
}

export interface IndexPair {
  oldIndex: number
  newIndex: number
}

/** The items that a diff of the two lists leaves unchanged. Empty when that takes more than `maxEditLength` edits. */
export function pairEqualItems<T>(
  olds: readonly T[],
  news: readonly T[],
  getKey: (item: T) => string,
  maxEditLength: number,
): IndexPair[] {
  const pairs: IndexPair[] = []
  let [oldIndex, newIndex] = [0, 0]
  for (const { added, removed, count } of diffArrays(olds.map(getKey), news.map(getKey), { maxEditLength }) ??
    []) {
    if (added) newIndex += count
    else if (removed) oldIndex += count
    else for (let step = 0; step < count; step++) pairs.push({ oldIndex: oldIndex++, newIndex: newIndex++ })
  }
  return pairs
}
