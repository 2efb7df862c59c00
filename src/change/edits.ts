import { countLeading } from '../util/collections.js'
import type { Range } from '../util/range.js'

/** One run of replaced lines. With a count of 0, the start is the line that follows the gap. */
export interface Edit {
  oldStart: number
  newStart: number
  newCount: number
  /** The text of the old lines, and of as many new ones as the patch had. */
  removed: string[]
  added: string[]
}

const HUNK_HEADER = /^@@ -(?<oldStart>\d+)(?:,(?<oldCount>\d+))? \+(?<newStart>\d+)(?:,(?<newCount>\d+))?/

/** The edits in the hunks of one file's unified diff, with or without context lines. */
export function parsePatch(patch: string): Edit[] {
  const edits: Edit[] = []
  let [oldLine, newLine] = [0, 0]
  let currentEdit: Edit | undefined

  for (const line of patch.split('\n')) {
    // @@ -7,0 +8,2 @@ gives an empty range by the line before it.
    const header = HUNK_HEADER.exec(line)?.groups
    if (header) {
      oldLine = Number(header.oldStart) + Number(header.oldCount === '0')
      newLine = Number(header.newStart) + Number(header.newCount === '0')
      currentEdit = undefined
      continue
    }
    // Skips the file names above the first hunk, and "\ No newline at end of file".
    if (newLine === 0 || line.startsWith('\\')) continue

    const [isAdded, isRemoved] = [line.startsWith('+'), line.startsWith('-')]
    if (!isAdded && !isRemoved) currentEdit = undefined
    else {
      currentEdit ??= { oldStart: oldLine, newStart: newLine, newCount: 0, removed: [], added: [] }
      if (edits.at(-1) !== currentEdit) edits.push(currentEdit)
      currentEdit[isAdded ? 'added' : 'removed'].push(line.slice(1))
      currentEdit.newCount = currentEdit.added.length
    }
    if (!isAdded) oldLine++
    if (!isRemoved) newLine++
  }
  return edits
}

export const WHOLE_FILE_ADDED: Edit[] = [
  { oldStart: 1, newStart: 1, newCount: Infinity, removed: [], added: [] },
]

/** The edits that wrote a line of the range, or deleted lines from inside it. */
export function listEditsIn(edits: readonly Edit[], start: number, end: number): Edit[] {
  return edits.slice(
    countLeading(edits, ({ newStart, newCount }) => newStart + newCount <= start),
    countLeading(edits, ({ newStart }) => newStart <= end),
  )
}

/** The old number of a line. For a line that an edit wrote, that edit. */
export function traceLine(edits: readonly Edit[], line: number): number | Edit {
  const edit = edits[countLeading(edits, ({ newStart }) => newStart <= line) - 1]
  if (!edit) return line
  const linesPastEdit = line - (edit.newStart + edit.newCount)
  return linesPastEdit < 0 ? edit : edit.oldStart + edit.removed.length + linesPastEdit
}

/**
 * The line's number before the edits, or undefined for an added line. Lines rewritten one for one keep their old
 * numbers.
 */
export function toOldLine(edits: readonly Edit[], line: number): number | undefined {
  const origin = traceLine(edits, line)
  if (typeof origin === 'number') return origin
  return origin.removed.length === origin.newCount ? origin.oldStart + line - origin.newStart : undefined
}

/** The old lines that a range of new lines replaced. */
export function toOldRange(edits: readonly Edit[], { start, end }: Range): Range {
  const [first, last] = [traceLine(edits, start), traceLine(edits, end)]
  return {
    start: typeof first === 'number' ? first : first.oldStart,
    end: typeof last === 'number' ? last : last.oldStart + last.removed.length - 1,
  }
}

/** Where an old line is now. A line that was replaced goes to the nearest line of what replaced it. */
function toNewLine(edits: readonly Edit[], line: number): number {
  const edit = edits[countLeading(edits, ({ oldStart }) => oldStart <= line) - 1]
  if (!edit) return line
  const linesPastEdit = line - (edit.oldStart + edit.removed.length)
  return (
    edit.newStart +
    (linesPastEdit < 0 ? Math.min(line - edit.oldStart, edit.newCount) : edit.newCount + linesPastEdit)
  )
}

/** Moves the edits to their line numbers after the `later` edits, such as those that a merge brings. */
export function carryThrough(edits: readonly Edit[], later: readonly Edit[]): readonly Edit[] {
  if (later.length === 0 || edits === WHOLE_FILE_ADDED) return edits
  let shift = 0
  return edits.map((edit) => {
    const newStart = toNewLine(later, edit.newStart)
    const newCount = edit.newCount && toNewLine(later, edit.newStart + edit.newCount - 1) + 1 - newStart
    const carriedEdits = { ...edit, oldStart: newStart - shift, newStart, newCount }
    shift += newCount - edit.removed.length
    return carriedEdits
  })
}

/** The lines as they were before the edits. */
export function undoEdits(lines: readonly string[], edits: readonly Edit[]): string[] {
  let next = 1
  const parts = edits.flatMap(({ newStart, newCount, removed }) => {
    const keptLines = lines.slice(next - 1, newStart - 1)
    next = newStart + newCount
    return [keptLines, removed]
  })
  return [...parts, lines.slice(next - 1)].flat()
}
