import { createPatch, diffArrays } from 'diff'
import { isName, tokens } from '../sources/lexer.js'
import { type Edit, editsOf } from './edits.js'

const MAX_EDITED_LINES = 5000

/** Undefined when the two differ too much. */
export function editsBetween(oldText: string, newText: string): Edit[] | undefined {
  const patch = createPatch('file', oldText, newText, '', '', {
    stripTrailingCr: true,
    maxEditLength: MAX_EDITED_LINES,
  })
  return patch === undefined ? undefined : editsOf(patch)
}

/** For each line of the new text, the old line of its first name or literal. Line breaks and indents may differ. */
export function mapLinesByTokens(oldText: string, newText: string): Map<number, number> {
  const [oldTokens, newTokens] = [[...tokens(oldText)], [...tokens(newText)]]
  const parts = diffArrays(oldTokens, newTokens, {
    comparator: (first, second) => first.text === second.text,
    maxEditLength: MAX_EDITED_LINES,
  })
  const oldLines = new Map<number, number>()
  let [oldIndex, newIndex] = [0, 0]
  for (const { added, removed, count } of parts ?? []) {
    const unchanged = added || removed ? [] : newTokens.slice(newIndex, newIndex + count)
    for (const [offset, { text, line }] of unchanged.entries()) {
      const old = oldTokens[oldIndex + offset]
      const isTelling = isName(text) || /^["'\d]/.test(text)
      if (old && isTelling && !oldLines.has(line)) oldLines.set(line, old.line)
    }
    if (!added) oldIndex += count
    if (!removed) newIndex += count
  }
  return oldLines
}
