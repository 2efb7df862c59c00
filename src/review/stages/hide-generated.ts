import type { ReviewNote } from '../../audit/review-notes.js'
import type { Diffs } from '../../change/diffs.js'
import type { GeneratedCode } from '../../sources/generated.js'
import { excludeGenerated, findGeneratedCode } from '../exclude-generated.js'
import type { FilteredBugs } from './filter-bugs.js'
import type { Run } from './run.js'

export interface RemainingBugs extends FilteredBugs {
  diffs: Diffs
  generatedCode: GeneratedCode
  /** On the code that the change marks as generated. */
  reviewNotes: ReviewNote[]
}

/** Applies `exclude-generated`. */
export async function hideGenerated(
  { inputs, options }: Run,
  filtered: FilteredBugs,
  diffs: Diffs,
): Promise<RemainingBugs> {
  const generatedCode = findGeneratedCode(inputs.analysed, diffs.code)
  if (!options.excludeGenerated) return { ...filtered, diffs, generatedCode, reviewNotes: [] }
  const { repository } = inputs.analysed.checkout
  const { bugs, notes } = await excludeGenerated(
    filtered.bugs,
    generatedCode,
    options.filterFrom === 'base',
    diffs,
    repository,
  )
  return { ...filtered, bugs, diffs, generatedCode, reviewNotes: notes }
}
