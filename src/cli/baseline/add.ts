import { formatBaselineFile } from '../../baseline/file.js'
import { getStoredModule } from '../../report/bug.js'
import { InputError } from '../../util/errors.js'
import { findClosestWord, pluralize } from '../../util/text.js'
import { writeOutputFiles } from '../../workspace/output-files.js'
import { createUsageError } from '../arguments.js'
import { type Call, reviewLocally, WHOLE_WORKSPACE } from '../local-review.js'

/** `baseline --add`: adds the bugs of some patterns, and keeps every other entry. */
export async function addToBaseline(
  patterns: readonly string[],
  file: string,
  editedFrom: Buffer | undefined,
  call: Call,
): Promise<number> {
  const { inputs, result, code, checkout } = await reviewLocally(call, {
    ...WHOLE_WORKSPACE,
    baselines: [file],
  })
  const [baseline, second] = inputs.baselines.files
  if (!baseline || second) throw createUsageError('baseline --add needs one FILE.')
  const { name } = baseline
  if (baseline.baselineFormat === undefined) {
    throw new InputError(
      '--add edits only files that the baseline command wrote, and this file is a SpotBugs report.',
      `Nothing was changed. To turn it into a baseline of all of today's bugs, run: findbugs-filter baseline ${name}`,
      name,
    )
  }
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
  // An entry that allows fewer occurrences than its bug now has is replaced.
  const outgrownEntries = new Set(
    addedBugs.map(({ repeat }) => repeat?.coveredBy.kind === 'file' && repeat.coveredBy.entry),
  )
  const keptEntries = baseline.bugs
    .filter((bug) => !outgrownEntries.has(bug))
    .map((bug) => ({ bug, module: getStoredModule(bug) }))

  const bytes = formatBaselineFile(addedBugs, baseline, keptEntries, code)
  await writeOutputFiles([{ option: 'baseline', name, produce: bytes, editedFrom }], checkout)
  call.console.printLines([`Added ${pluralize(addedBugs.length, 'bug')} to ${name}.`])
  return 0
}
