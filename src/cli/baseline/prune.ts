import { readBaseline } from '../../baseline/baseline-files.js'
import { InputError } from '../../util/errors.js'
import { pluralize } from '../../util/text.js'
import { writeOutputFiles } from '../../workspace/output-files.js'
import { getBaseName } from '../../workspace/paths.js'
import { EditableXml } from '../../xml/editable.js'
import { createBufferSource } from '../../xml/source.js'
import { createUsageError } from '../arguments.js'
import {
  type Call,
  explainHowToProve,
  refuseIncomplete,
  refusePartialView,
  reviewLocally,
  WHOLE_WORKSPACE,
} from '../local-review.js'
import { takeBothSides } from './conflict.js'
import { explainKeptEntries } from './kept-entries.js'

/** `baseline --prune`: removes the entries whose bugs are proven gone. */
export async function pruneBaseline(
  file: string,
  editedFrom: Buffer | undefined,
  call: Call,
): Promise<number> {
  const mergedBaseline = editedFrom && takeBothSides(editedFrom, file)
  const local = await reviewLocally(call, { ...WHOLE_WORKSPACE, baselines: [file], mergedBaseline })
  const { inputs, result, analyses } = local
  const { unproven } = result.baseline
  refuseIncomplete(local, 'prune a baseline')
  refusePartialView(local, 'prune a baseline')
  const [baseline, second] = inputs.baselines.files
  if (!baseline || second) throw createUsageError('baseline --prune needs one FILE.')
  const { name, source } = baseline
  const isApplied = analyses.all.some((analysis) =>
    analyses.coverage.appliedFiles
      .listFor(analysis)
      .some(
        (appliedFile) =>
          appliedFile.kind === 'baseline' && getBaseName(appliedFile.name) === getBaseName(name),
      ),
  )
  if (isApplied && !mergedBaseline && result.baseline.fixed.length === 0 && unproven.length > 0) {
    throw new InputError(
      'The build applies this baseline itself, so its bugs are missing from the reports whether or not they are fixed.',
      `Nothing was changed. ${explainHowToProve(local)}`,
      name,
    )
  }

  const fixedIndexes = new Set(result.baseline.fixed.map(({ bug }) => bug?.index))
  if (fixedIndexes.size > 0 || mergedBaseline) {
    const xml = new EditableXml(source)
    const depth = baseline.format === 'xdocs' ? 2 : 1
    const entries = xml.elements.filter(
      (element) => /(?:^|:)BugInstance$/.test(element.name) && element.depth === depth,
    )
    const bytes = xml.toEditedBytes(
      entries
        .filter((_entry, index) => fixedIndexes.has(index))
        .map((entry) => ({ ...xml.extendToLines(entry), text: '' })),
    )
    if (
      readBaseline(createBufferSource(bytes, name, 'baseline')).bugs.length !==
      baseline.bugs.length - fixedIndexes.size
    ) {
      throw new InputError(
        'The fixed entries could not be taken out cleanly.',
        'Nothing was changed. Write the baseline again.',
        name,
      )
    }
    await writeOutputFiles([{ option: 'baseline', name, produce: bytes, editedFrom }], local.checkout)
  }
  const remainingCount = result.verdict.counts.surviving
  call.console.printLines([
    ...(mergedBaseline
      ? [`Resolved the merge conflict in ${name} by taking both sides. Now run git add.`]
      : []),
    fixedIndexes.size === 0
      ? `${name} has no fixed entry.`
      : `Dropped ${pluralize(fixedIndexes.size, 'fixed entry', 'fixed entries')} from ${name}.`,
    ...(remainingCount > 0
      ? [`The baseline does not cover ${pluralize(remainingCount, 'bug')}, and --prune adds none.`]
      : []),
  ])
  explainKeptEntries(unproven, local, call.console)
  return 0
}
