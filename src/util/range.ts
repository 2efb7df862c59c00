/** Lines include their `end`. Positions in a text stop before it. */
export interface Range {
  start: number
  end: number
}

/** Text that takes the place of a range. */
export interface Splice extends Range {
  text: string
}

/** The splices must not overlap. */
export function applySplices(original: string, splices: readonly Splice[]): string {
  let editedText = ''
  let copiedUpTo = 0
  for (const { start, end, text } of splices.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    editedText += original.slice(copiedUpTo, start) + text
    copiedUpTo = end
  }
  return editedText + original.slice(copiedUpTo)
}
