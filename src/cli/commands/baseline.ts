import { baselineText } from '../../baseline/file.js'
import { sniffReport } from '../../report/own-files.js'
import { readBaseline } from '../../review/known-bugs.js'
import { InputError } from '../../util/errors.js'
import { plural } from '../../util/text.js'
import { writeOutputFiles } from '../../workspace/output-files.js'
import { STANDARD_STREAM, toSlashes } from '../../workspace/paths.js'
import { statOf } from '../../workspace/workspace.js'
import { EditableXml } from '../../xml/editable.js'
import { bufferSource, fileSource } from '../../xml/source.js'
import { usageError } from '../arguments.js'
import { type Call, refuseIncomplete, reviewLocally, WHOLE_WORKSPACE } from '../local-review.js'

export function baselineCommand(call: Call): Promise<number> {
  const [file, second] = call.operands
  if (file === undefined || second !== undefined) {
    throw usageError('baseline needs one FILE. Name reports with --path.')
  }
  return call.reader.flag('prune', false) ? prune(toSlashes(file), call) : write(toSlashes(file), call)
}

async function write(file: string, call: Call): Promise<number> {
  const { console } = call
  const { options, result } = await reviewLocally(call, WHOLE_WORKSPACE)
  if (options.gate.ifIncomplete === 'error' || result.reports.length === 0) {
    refuseIncomplete(result, 'write a baseline')
  }
  const { repository, code } = result.sources
  const { workspace } = repository
  const name = workspace.nameOf(file)
  const path = workspace.absolute(name)
  const isReplaced = name !== STANDARD_STREAM && statOf(path)?.isFile() && statOf(path)?.size !== 0
  if (isReplaced && sniffReport(path) === 'other') {
    throw new InputError(
      { file: name },
      'This file is not a baseline, and would be overwritten.',
      'Choose another path.',
    )
  }

  const bugs = result.findings.filter(({ status }) => status !== 'suppressed')
  const text = baselineText(
    bugs,
    isReplaced ? readBaseline(fileSource(path, name, 'baseline')).bugs : [],
    code,
  )
  const inputs = [
    ...result.reports.map((report) => report.name),
    ...result.filters.map(({ filter }) => filter.file),
  ]
  await writeOutputFiles([{ option: 'baseline', name, produce: Buffer.from(text) }], {
    inputs,
    workspace,
    standardOutput: (chunk) => console.host.stdout.write(chunk),
  })
  if (name !== STANDARD_STREAM) console.printLines([`Wrote ${plural(bugs.length, 'bug')} to ${name}.`])
  return 0
}

async function prune(file: string, call: Call): Promise<number> {
  const { inputs, result } = await reviewLocally(call, { ...WHOLE_WORKSPACE, baselines: [file] })
  refuseIncomplete(result, 'prune a baseline')
  const [baseline, second] = inputs.baselines.files
  if (!baseline || second) throw usageError('baseline --prune needs one FILE.')
  const { name, source } = baseline
  const isApplied = inputs.build
    .allFiles()
    .some(({ baselines }) => baselines.some(({ path }) => inputs.project.nameOf(path) === name))
  if (isApplied && result.counts.baselined === 0 && result.fixed.length > 0) {
    throw new InputError(
      { file: name },
      'The build applies this baseline itself, so its bugs are missing from the reports whether or not they are fixed.',
      'Nothing was changed. Analyse without it; findbugs-filter init shows how.',
    )
  }

  const fixed = new Set(result.fixed.map(({ bug }) => bug?.index))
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
    await writeOutputFiles([{ option: 'baseline', name, produce: bytes }], {
      inputs: [],
      workspace: inputs.repository.workspace,
    })
  }
  const left = result.counts.surviving
  call.console.printLines([
    fixed.size === 0
      ? `${name} has no fixed entry.`
      : `Dropped ${plural(fixed.size, 'fixed entry', 'fixed entries')} from ${name}.`,
    ...(left > 0 ? [`It does not cover ${plural(left, 'bug')}, and none was added.`] : []),
  ])
  return 0
}
