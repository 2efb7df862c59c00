import { readBaseline } from '../../baseline/baseline-files.js'
import { baselineBytes } from '../../baseline/file.js'
import { type Bug, primaryClassName, topLevelClass } from '../../report/bug.js'
import { identity } from '../../report/identity.js'
import { sniffReport } from '../../report/own-files.js'
import { groupBy } from '../../util/collections.js'
import { InputError } from '../../util/errors.js'
import { plural } from '../../util/text.js'
import { writeOutputFiles } from '../../workspace/output-files.js'
import { baseName, moduleOfSource, STANDARD_STREAM, toSlashes } from '../../workspace/paths.js'
import { statOf } from '../../workspace/workspace.js'
import { EditableXml } from '../../xml/editable.js'
import { bufferSource, fileSource } from '../../xml/source.js'
import { usageError } from '../arguments.js'
import type { Console } from '../console.js'
import {
  type Call,
  howToProve,
  type LocalReview,
  refuseIncomplete,
  reviewLocally,
  WHOLE_WORKSPACE,
} from '../local-review.js'

const MAX_REASONS = 10

export function baselineCommand(call: Call): Promise<number> {
  const [file, second] = call.operands
  if (file === undefined || second !== undefined) {
    throw usageError('baseline needs one FILE. Name reports with --path.')
  }
  return call.reader.flag('prune', false) ? prune(toSlashes(file), call) : write(toSlashes(file), call)
}

async function write(file: string, call: Call): Promise<number> {
  const { console } = call
  const local = await reviewLocally(call, WHOLE_WORKSPACE)
  const { options, result } = local
  if (options.gate.ifIncomplete === 'error' || result.reports.length === 0) {
    refuseIncomplete(local, 'write a baseline')
  }
  const { repository, code, coverage } = result.sources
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
  const earlier = isReplaced ? readBaseline(fileSource(path, name, 'baseline')) : undefined
  const present = new Set(
    result.findings.flatMap(({ bug, module }) => [identity(bug), `${module}\n${identity(bug)}`]),
  )
  const moduleOfClass = (bug: Bug): string =>
    moduleOfSource(coverage.classes.sourcesOf(topLevelClass(primaryClassName(bug)))[0]?.path ?? '') ?? ''
  const kept = (earlier?.bugs ?? []).flatMap((bug) => {
    const module = bug.recorded && (bug.recorded.module ?? '')
    const isPresent = present.has(module === undefined ? identity(bug) : `${module}\n${identity(bug)}`)
    const why = isPresent ? undefined : coverage.whyMayRemain(bug, module)
    return why === undefined ? [] : [{ bug, why, module: module ?? moduleOfClass(bug) }]
  })
  const bytes = baselineBytes(bugs, earlier, kept, code)
  const inputs = [
    ...result.reports.map((report) => report.name),
    ...result.filters.map(({ filter }) => filter.file),
  ]
  await writeOutputFiles([{ option: 'baseline', name, produce: bytes }], {
    inputs,
    workspace,
    standardOutput: (chunk) => console.host.stdout.write(chunk),
  })
  if (name !== STANDARD_STREAM) {
    console.printLines([`Wrote ${plural(bugs.length + kept.length, 'bug')} to ${name}.`])
  }
  sayKept(
    kept.map(({ why }) => why),
    local,
    console,
  )
  return 0
}

async function prune(file: string, call: Call): Promise<number> {
  const local = await reviewLocally(call, { ...WHOLE_WORKSPACE, baselines: [file] })
  const { inputs, result } = local
  refuseIncomplete(local, 'prune a baseline')
  const [baseline, second] = inputs.baselines.files
  if (!baseline || second) throw usageError('baseline --prune needs one FILE.')
  const { name, source } = baseline
  const isApplied = result.analyses.some((analysis) =>
    analysis.alreadyApplied().some((own) => own.kind === 'baseline' && baseName(own.name) === baseName(name)),
  )
  if (isApplied && result.fixed.length === 0 && result.unproven.length > 0) {
    throw new InputError(
      { file: name },
      'The build applies this baseline itself, so its bugs are missing from the reports whether or not they are fixed.',
      `Nothing was changed. ${howToProve(local)}`,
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
      workspace: result.sources.repository.workspace,
    })
  }
  const left = result.counts.surviving
  call.console.printLines([
    fixed.size === 0
      ? `${name} has no fixed entry.`
      : `Dropped ${plural(fixed.size, 'fixed entry', 'fixed entries')} from ${name}.`,
    ...(left > 0 ? [`It does not cover ${plural(left, 'bug')}, and none was added.`] : []),
  ])
  sayKept(result.unproven, local, call.console)
  return 0
}

function sayKept(reasons: readonly string[], local: LocalReview, console: Console): void {
  const alike = [...groupBy(reasons, (why) => why)]
  for (const [why, { length }] of alike.slice(0, MAX_REASONS)) {
    console.info(`Keeping ${plural(length, 'entry', 'entries')} that no report has: ${why}.`)
  }
  if (alike.length > MAX_REASONS) {
    console.info(`Keeping more, for ${plural(alike.length - MAX_REASONS, 'other reason')}.`)
  }
  if (alike.length > 0) console.info(howToProve(local))
}
