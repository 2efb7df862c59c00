/** One run of replaced lines. With a count of 0, the start is the line that follows the gap. */
export interface Edit {
  oldStart: number
  oldCount: number
  newStart: number
  newCount: number
}

/** The edits in the hunks of one file's unified diff, with or without context lines. */
export function editsOf(patch: string): Edit[] {
  const edits: Edit[] = []
  let [oldLine, newLine] = [0, 0]
  let open: Edit | undefined
  for (const line of patch.split('\n')) {
    const header = /^@@ -(\d+)(,0)?(?:,\d+)? \+(\d+)(,0)?/.exec(line)
    if (header) {
      oldLine = Number(header[1]) + (header[2] ? 1 : 0)
      newLine = Number(header[3]) + (header[4] ? 1 : 0)
      open = undefined
    } else if (newLine === 0 || line.startsWith('\\')) continue
    else if (line.startsWith('+') || line.startsWith('-')) {
      if (!open) edits.push((open = { oldStart: oldLine, oldCount: 0, newStart: newLine, newCount: 0 }))
      if (line.startsWith('+')) open.newCount = ++newLine - open.newStart
      else open.oldCount = ++oldLine - open.oldStart
    } else {
      oldLine++
      newLine++
      open = undefined
    }
  }
  return edits
}

export const WHOLE_FILE_ADDED: Edit[] = [{ oldStart: 1, oldCount: 0, newStart: 1, newCount: Infinity }]

/** Whether a line of the range is new or changed, or lines were deleted from inside it. */
export function touches(edits: readonly Edit[], start: number, end: number): boolean {
  return edits.some(({ newStart, newCount }) => newStart <= end && start < newStart + newCount)
}

/** The old number of a line. For a line that an edit wrote, that edit. */
function trace(edits: readonly Edit[], line: number): number | Edit {
  const edit = edits.findLast(({ newStart }) => newStart <= line)
  if (!edit) return line
  const past = line - (edit.newStart + edit.newCount)
  return past < 0 ? edit : edit.oldStart + edit.oldCount + past
}

/** Undefined for a line with no counterpart. Lines rewritten one for one keep theirs. */
export function oldLineOf(edits: readonly Edit[], line: number): number | undefined {
  const traced = trace(edits, line)
  if (typeof traced === 'number') return traced
  return traced.oldCount === traced.newCount ? traced.oldStart + line - traced.newStart : undefined
}

/** The old lines that a range spans. Undefined when edits wrote all of it. */
export function oldRangeOf(edits: readonly Edit[], start: number, end: number): [number, number] | undefined {
  const [first, last] = [trace(edits, start), trace(edits, end)]
  const from = typeof first === 'number' ? first : first.oldStart + first.oldCount
  const to = typeof last === 'number' ? last : last.oldStart - 1
  return from <= to ? [from, to] : undefined
}
