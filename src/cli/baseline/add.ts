import { formatBaselineFile } from '../../baseline/file.js'
import { InputError } from '../../util/errors.js'
import { findClosestWord, pluralize } from '../../util/text.js'
import { writeOutputFiles } from '../../workspace/output-files.js'
import { type Call, reviewLocally, WHOLE_WORKSPACE } from '../local-review.js'
import { findEditableBaseline, listKeptEntries } from './update.js'

/** `baseline --add`: adds the bugs of some patterns, and keeps every other entry. */
export async function addToBaseline(
  patterns: readonly string[],
  file: string,
  editedFrom: Buffer | undefined,
  call: Call,
): Promise<number> {
  const local = await reviewLocally(call, { ...WHOLE_WORKSPACE, baselines: [file] })
  const { result, code, checkout } = local
  const baseline = findEditableBaseline(local, '--add')
  const { name } = baseline
  const reportedPatterns = new Set(result.bugs.findings.map(({ bug }) => bug.type))
  const unknownPattern = patterns.find((pattern) => !reportedPatterns.has(pattern))
  if (unknownPattern !== undefined) {
    const guess = findClosestWord(unknownPattern, reportedPatterns)
    throw new InputError(
      `The reports have no bug of the pattern ${unknownPattern}.${guess ? ` Did you mean ${guess}?` : ''}`,
      'Nothing was changed. Build with the same SpotBugs version as CI, and spell the pattern as the check lists it.',
    )
  }

  const addedBugs = result.bugs.survivors.filter(({ bug }) => patterns.includes(bug.type))
  if (addedBugs.length === 0) {
    call.console.printLines([`${name} already covers every bug of ${patterns.join(', ')}.`])
    return 0
  }
  const bytes = formatBaselineFile(addedBugs, baseline, listKeptEntries(baseline, addedBugs), code, {
    isPartial: true,
  })
  await writeOutputFiles([{ option: 'baseline', name, produce: bytes, editedFrom }], checkout)
  call.console.printLines([`Added ${pluralize(addedBugs.length, 'bug')} to ${name}.`])
  return 0
}
