import { createPatch } from 'diff'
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
