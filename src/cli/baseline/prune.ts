import { readBaseline } from '../../baseline/baseline-files.js'
import { InputError } from '../../util/errors.js'
import { plural } from '../../util/text.js'
import { writeOutputFiles } from '../../workspace/output-files.js'
import { baseName } from '../../workspace/paths.js'
import { EditableXml } from '../../xml/editable.js'
import { bufferSource } from '../../xml/source.js'
import { usageError } from '../arguments.js'
import {
  type Call,
  howToProve,
  refuseIncomplete,
  refusePartialView,
  reviewLocally,
  WHOLE_WORKSPACE,
} from '../local-review.js'
import { explainKeptEntries } from './kept-entries.js'

/** `baseline --prune`: removes the entries whose bugs are proven gone. */
export async function pruneBaseline(
  file: string,
  editedFrom: Buffer | undefined,
  call: Call,
): Promise<number> {
  const local = await reviewLocally(call, { ...WHOLE_WORKSPACE, baselines: [file] })
  const { inputs, result, analyses } = local
  const { unproven } = result.baseline
  refuseIncomplete(local, 'prune a baseline')
  refusePartialView(local, 'prune a baseline')
  const [baseline, second] = inputs.baselines.files
  if (!baseline || second) throw usageError('baseline --prune needs one FILE.')
  const { name, source } = baseline
  const isApplied = analyses.all.some((analysis) =>
    analyses.coverage.appliedFiles
      .listFor(analysis)
      .some(
        (appliedFile) => appliedFile.kind === 'baseline' && baseName(appliedFile.name) === baseName(name),
      ),
  )
  if (isApplied && result.baseline.fixed.length === 0 && unproven.length > 0) {
    throw new InputError(
      { file: name },
      'The build applies this baseline itself, so its bugs are missing from the reports whether or not they are fixed.',
      `Nothing was changed. ${howToProve(local)}`,
    )
  }

  const fixed = new Set(result.baseline.fixed.map(({ bug }) => bug?.index))
  if (fixed.size > 0) {
    const xml = new EditableXml(source)
    const depth = baseline.format === 'xdocs' ? 2 : 1
    const entries = xml.elements.filter(
      (element) => /(?:^|:)BugInstance$/.test(element.name) && element.depth === depth,
    )
    const bytes = xml.bytesWith(
      entries
        .filter((_entry, index) => fixed.has(index))
        .map((entry) => ({ ...xml.withLines(entry), text: '' })),
    )
    if (
      readBaseline(bufferSource(bytes, name, 'baseline')).bugs.length !==
      baseline.bugs.length - fixed.size
    ) {
      throw new InputError(
        { file: name },
        'The fixed entries could not be taken out cleanly.',
        'Nothing was changed. Write the baseline again.',
      )
    }
    await writeOutputFiles([{ option: 'baseline', name, produce: bytes, editedFrom }], {
      inputs: [],
      workspace: local.checkout.workspace,
    })
  }
  const left = result.verdict.counts.surviving
  call.console.printLines([
    fixed.size === 0
      ? `${name} has no fixed entry.`
      : `Dropped ${plural(fixed.size, 'fixed entry', 'fixed entries')} from ${name}.`,
    ...(left > 0 ? [`The baseline does not cover ${plural(left, 'bug')}, and --prune adds none.`] : []),
  ])
  explainKeptEntries(unproven, local, call.console)
  return 0
}
