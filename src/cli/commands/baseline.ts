import { readFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { readBaseline } from '../../baseline/baseline-files.js'
import { baselineBytes } from '../../baseline/file.js'
import { toolchainOf } from '../../baseline/toolchain.js'
import { type Bug, primaryClassName, topLevelClass } from '../../report/bug.js'
import { identity } from '../../report/identity.js'
import { sniffReport } from '../../report/own-files.js'
import { groupBy } from '../../util/collections.js'
import { InputError } from '../../util/errors.js'
import { closestWord, plural } from '../../util/text.js'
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
  refusePartialView,
  reviewLocally,
  WHOLE_WORKSPACE,
} from '../local-review.js'

const MAX_REASONS = 10

export function baselineCommand(call: Call): Promise<number> {
  const [file, second] = call.operands
  if (file === undefined || second !== undefined) {
    throw usageError('baseline needs one FILE. Name reports with --path.')
  }
  const patterns = call.reader.list('add').flatMap((list) => list.split(/[\s,]+/).filter(Boolean))
  const prunes = call.reader.flag('prune', false)
  if (prunes && patterns.length > 0) throw usageError('baseline takes either --prune or --add.')

  // Read before anything else, so that an edit by another process during this command is noticed.
  const path = resolve(call.root, toSlashes(file))
  const editedFrom = statOf(path)?.isFile() ? readFileSync(path) : undefined
  if (prunes) return prune(toSlashes(file), editedFrom, call)
  if (patterns.length > 0) return add(patterns, toSlashes(file), editedFrom, call)
  if (call.reader.isSet('add')) throw usageError('--add needs a bug pattern, such as CT_CONSTRUCTOR_THROW.')
  return write(toSlashes(file), editedFrom, call)
}

async function add(
  patterns: readonly string[],
  file: string,
  editedFrom: Buffer | undefined,
  call: Call,
): Promise<number> {
  const { inputs, result } = await reviewLocally(call, { ...WHOLE_WORKSPACE, baselines: [file] })
  const [baseline, second] = inputs.baselines.files
  if (!baseline || second) throw usageError('baseline --add needs one FILE.')
  const { name } = baseline
  if (baseline.baselineFormat === undefined) {
    throw new InputError(
      { file: name },
      '--add edits only files that the baseline command wrote, and this file is a SpotBugs report.',
      `Nothing was changed. To turn it into a baseline of all of today's bugs, run: findbugs-filter baseline ${name}`,
    )
  }
  const reported = new Set(result.findings.map(({ bug }) => bug.type))
  const unknown = patterns.find((pattern) => !reported.has(pattern))
  if (unknown !== undefined) {
    const guess = closestWord(unknown, reported)
    throw new InputError(
      {},
      `The reports have no bug of the pattern ${unknown}.${guess ? ` Did you mean ${guess}?` : ''}`,
      'Nothing was changed. Build with the same SpotBugs version as CI, and spell the pattern as the check lists it.',
    )
  }

  const added = result.survivors.filter(({ bug }) => patterns.includes(bug.type))
  if (added.length === 0) {
    call.console.printLines([`${name} already covers every bug of ${patterns.join(', ')}.`])
    return 0
  }
  // An entry that allows fewer occurrences than its bug now has is replaced.
  const outgrown = new Set(added.map(({ repeat }) => repeat?.cover.entry.located?.bug))
  const kept = baseline.bugs
    .filter((bug) => !outgrown.has(bug))
    .map((bug) => ({ bug, module: bug.recorded?.module ?? '' }))
  const { code, repository } = result.sources
  const bytes = baselineBytes(added, baseline, kept, code)
  await writeOutputFiles([{ option: 'baseline', name, produce: bytes, editedFrom }], {
    inputs: [],
    workspace: repository.workspace,
  })
  call.console.printLines([`Added ${plural(added.length, 'bug')} to ${name}.`])
  return 0
}

async function write(file: string, editedFrom: Buffer | undefined, call: Call): Promise<number> {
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

  if (isReplaced) refusePartialView(local, 'replace a baseline')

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
  const bytes = baselineBytes(bugs, earlier, kept, code, toolchainOf(result.reports))
  const inputs = [
    ...result.reports.map((report) => report.name),
    ...result.filters.map(({ filter }) => filter.file),
  ]
  await writeOutputFiles([{ option: 'baseline', name, produce: bytes, editedFrom }], {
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

async function prune(file: string, editedFrom: Buffer | undefined, call: Call): Promise<number> {
  const local = await reviewLocally(call, { ...WHOLE_WORKSPACE, baselines: [file] })
  const { inputs, result } = local
  refuseIncomplete(local, 'prune a baseline')
  refusePartialView(local, 'prune a baseline')
  const [baseline, second] = inputs.baselines.files
  if (!baseline || second) throw usageError('baseline --prune needs one FILE.')
  const { name, source } = baseline
  const isApplied = result.analyses.some((analysis) =>
    analysis
      .alreadyApplied()
      .some(
        (appliedFile) => appliedFile.kind === 'baseline' && baseName(appliedFile.name) === baseName(name),
      ),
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
    await writeOutputFiles([{ option: 'baseline', name, produce: bytes, editedFrom }], {
      inputs: [],
      workspace: result.sources.repository.workspace,
    })
  }
  const left = result.counts.surviving
  call.console.printLines([
    fixed.size === 0
      ? `${name} has no fixed entry.`
      : `Dropped ${plural(fixed.size, 'fixed entry', 'fixed entries')} from ${name}.`,
    ...(left > 0 ? [`The baseline does not cover ${plural(left, 'bug')}, and --prune adds none.`] : []),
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
