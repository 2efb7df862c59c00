import { EMPTY_FILTER, withRule } from '../../audit/edits.js'
import { NEW_FILTER_NAME } from '../../build-files/conventional-filters.js'
import type { Filter } from '../../filter/clause.js'
import { type FindingAt, findingsAt, headOf } from '../../render/explanation.js'
import { type Bug, primary, primaryClassName } from '../../report/bug.js'
import { uniqueBy } from '../../util/collections.js'
import { InputError } from '../../util/errors.js'
import { plural } from '../../util/text.js'
import { ConcurrentEditError, writeOutputFiles } from '../../workspace/output-files.js'
import { joinPath } from '../../workspace/paths.js'
import { statOf } from '../../workspace/workspace.js'
import { bufferSource, bytesOf } from '../../xml/source.js'
import { usageError } from '../arguments.js'
import { diffLines } from '../file-diff.js'
import { changedVerdicts, isEditable, parseEdited, refuseInline } from '../filter-edit.js'
import { type Call, type LocalReview, readTarget, reviewLocally, WHOLE_WORKSPACE } from '../local-review.js'

/** File times come from a coarser clock than `Date.now()`. */
const CLOCK_TOLERANCE_MS = 10

export async function suppressCommand(call: Call): Promise<number> {
  const { console, reader, operands } = call
  const [target = '', second] = operands
  const reason = reader.text('reason')
  if (!/:\d+:?$/.test(target) || second !== undefined) throw usageError('suppress needs one PATH:LINE.')
  if (reason === undefined) {
    throw usageError('suppress needs --reason TEXT, which becomes the comment on the rule.')
  }
  const startTime = Date.now()
  const local = await reviewLocally(call, WHOLE_WORKSPACE)
  const { result } = local
  const bugs = bugsToSuppress(target, call, local)
  const [first] = bugs
  if (!first) return 0

  const { snippetOf } = result
  const filter = filterFor(first, local)
  if (filter) refuseInline(filter)
  const name = filter?.file ?? newFilterName(first, local, startTime)
  const before = filter ? bytesOf(filter.source) : Buffer.from(EMPTY_FILTER)
  const bytes = [...new Set(bugs.map(({ bug }) => snippetOf(bug)))].reduce(
    (content, snippet) => withRule(bufferSource(content, name, 'filter'), snippet, reason),
    before,
  )

  const edited = parseEdited(name, bytes)
  const hidden = changedVerdicts(result.findings, ({ filters }) =>
    filter ? filters.map((applied) => (applied === filter ? edited : applied)) : [...filters, edited],
  )
  const meant = new Set(bugs.map(({ bug }) => subjectOf(bug)))
  const stray = hidden.find(({ bug, status }) => status === 'suppressed' || !meant.has(subjectOf(bug)))
  if (stray || !bugs.every(({ bug }) => hidden.some((finding) => finding.bug === bug))) {
    const cause = stray
      ? `The rule would also change the verdict on a ${stray.bug.type} in ${primaryClassName(stray.bug)}.`
      : 'SpotBugs would not apply a rule at the end of this file.'
    throw new InputError(
      { file: name },
      cause,
      'Nothing was changed. Run findbugs-filter lint on the file to find the cause.',
    )
  }
  await writeOutputFiles(
    [{ option: 'suppress', name, produce: bytes, editedFrom: filter ? before : Buffer.alloc(0) }],
    {
      inputs: [],
      workspace: result.sources.repository.workspace,
    },
  )
  console.printLines([
    ...diffLines(name, filter ? before : Buffer.alloc(0), bytes),
    `${filter ? 'Added to' : 'Created'} ${name}. The rule hides ${plural(hidden.length, 'bug')}.`,
  ])
  if (!filter) {
    console.info(
      'findbugs-filter finds this file by its name. For your build to use it too, set excludeFilterFile (Maven) or excludeFilter (Gradle).',
    )
  }
  return 0
}

/** Everything about a bug that a filter rule can name. */
function subjectOf(bug: Bug): string {
  const [method, field] = [primary(bug.methods), primary(bug.fields)]
  return [bug.type, primaryClassName(bug), method?.name, method?.signature, field?.name].join('\n')
}

/** Empty when a rule hides them already. */
function bugsToSuppress(target: string, { reader, console }: Call, { result }: LocalReview): FindingAt[] {
  const { name, line } = readTarget(target, result.sources.repository.workspace)
  const pattern = reader.text('pattern')
  const there = findingsAt(result, name, line)
  const marked = there.filter(({ at }) => at?.line === line)
  const fitting = (all: FindingAt[]): FindingAt[] =>
    all.filter(({ bug }) => (pattern ?? bug.type) === bug.type)
  // The line may also be a related line of another bug, such as where that bug's value became null.
  const named = fitting(marked).length > 0 ? fitting(marked) : fitting(there)
  const open = named.filter(({ status }) => status !== 'suppressed')
  const refuse = (listed: readonly FindingAt[], cause: string, remedy: string): never => {
    if (listed.length > 0) console.printLines(listed.map((finding) => headOf(finding, result)))
    throw new InputError({}, cause, remedy)
  }
  if (named.length === 0) {
    refuse(
      there,
      `The reports have no ${pattern ?? 'bug'} at ${target}.`,
      'Give the path and line as findbugs-filter lists them.',
    )
  }
  if (uniqueBy(open, ({ source }) => source.path).length > 1) {
    refuse(open, `${target} fits several files.`, 'Give more of the path.')
  }
  if (uniqueBy(open, ({ bug }) => bug.type).length > 1) {
    refuse(open, `There are ${open.length} bugs at ${target}.`, 'Choose with --pattern.')
  }
  if (open.length === 0) console.printLines([`A filter already hides the bug at ${target}.`])
  return open
}

/** Prefers a filter that the build names, so that the build hides the bug too. Otherwise takes the nearest filter. */
function filterFor({ filters }: FindingAt, local: LocalReview): Filter | undefined {
  const editable = filters.filter((filter) => filter.mode === 'exclude' && isEditable(filter, local))
  const isNamed = (filter: Filter): boolean =>
    local.result.filters.some((use) => use.filter === filter && use.basis.kind !== 'name')
  return editable.find(isNamed) ?? editable.at(-1)
}

function newFilterName(
  { module, filters, bug }: FindingAt,
  { options, inputs, result }: LocalReview,
  startTime: number,
): string {
  const { project } = inputs.output
  // Under the setup step, a conventional name does not count beside an exclude filter of the build.
  const isUnderSetup = result.analyses.some(
    ({ report, recorded }) => report === bug.report && recorded && !report.capture,
  )
  const wouldBeIgnored = isUnderSetup && filters.some(({ mode }) => mode === 'exclude')
  const candidates = ['', module].map((folder) => joinPath(folder, NEW_FILTER_NAME))
  for (const name of candidates.map((candidate) => project.nameOf(candidate))) {
    const createdAt = statOf(result.sources.repository.workspace.absolute(name))?.ctimeMs ?? 0
    if (createdAt > startTime - CLOCK_TOLERANCE_MS) throw new ConcurrentEditError(name)
  }
  const path = candidates.find((candidate) => !project.files.has(candidate))
  if (path !== undefined && !options.excludeFilters && !wouldBeIgnored) return project.nameOf(path)
  throw new InputError(
    {},
    'No exclude filter that can be edited applies to that bug, and a new one would not be found.',
    'Name an exclude filter in the build, or with --exclude-filter.',
  )
}
