import { EMPTY_FILTER, addRule } from '../../audit/edits.js'
import { createSnippetWriter } from '../../audit/snippet.js'
import { NEW_FILTER_NAME } from '../../build-files/conventional-filters.js'
import type { Filter } from '../../filter/clause.js'
import { type FindingAt, writeHeading, selectAt } from '../../render/explanation.js'
import { type Bug, findPrimary, getPrimaryClassName } from '../../report/bug.js'
import { unique, uniqueBy } from '../../util/collections.js'
import { InputError } from '../../util/errors.js'
import { readExpiry } from '../../util/reasons.js'
import { pluralize } from '../../util/text.js'
import { ConcurrentEditError, writeOutputFiles } from '../../workspace/output-files.js'
import { joinPath, ROOT_FOLDER } from '../../workspace/paths.js'
import { createBufferSource, readBytes } from '../../xml/source.js'
import { createUsageError } from '../arguments.js'
import { diffLines } from '../file-diff.js'
import { findChangedVerdicts, isEditable, parseEdited, refuseInline } from '../filter-edit.js'
import { type Call, type LocalReview, readTarget, reviewLocally, WHOLE_WORKSPACE } from '../local-review.js'

/** File times come from a coarser clock than `Date.now()`. */
const CLOCK_TOLERANCE_MS = 10

export async function runSuppress(call: Call): Promise<number> {
  const { console, reader, operands } = call
  const [target = '', second] = operands
  const writtenReason = reader.readText('reason')
  if (!/:\d+:?$/.test(target) || second !== undefined) throw createUsageError('suppress needs one PATH:LINE.')
  if (writtenReason === undefined) {
    throw createUsageError('suppress needs --reason TEXT, which becomes the comment on the rule.')
  }
  const reason = addExpiry(writtenReason, reader.readText('expires'))
  const startTime = Date.now()
  const local = await reviewLocally(call, WHOLE_WORKSPACE)
  const { result } = local
  const bugs = findBugsToSuppress(target, call, local)
  const [first] = bugs
  if (!first) return 0

  const writeSnippet = createSnippetWriter(result.bugs.findings)
  const filter = chooseFilter(first, local)
  if (filter) refuseInline(filter)
  const name = filter?.file ?? chooseNewFilterName(first, local, startTime)
  const editedFrom = filter ? readBytes(filter.source) : Buffer.alloc(0)
  const bytes = unique(bugs.map(({ bug }) => writeSnippet(bug))).reduce(
    (content, snippet) => addRule(createBufferSource(content, name, 'filter'), snippet, reason),
    filter ? editedFrom : Buffer.from(EMPTY_FILTER),
  )

  const editedFilter = parseEdited(name, bytes)
  const hiddenFindings = findChangedVerdicts(result.bugs.findings, ({ filters }) =>
    filter
      ? filters.map((appliedFilter) => (appliedFilter === filter ? editedFilter : appliedFilter))
      : [...filters, editedFilter],
  )
  const intendedSubjects = new Set(bugs.map(({ bug }) => describeSubject(bug)))
  const strayFinding = hiddenFindings.find(
    ({ bug, status }) => status === 'suppressed' || !intendedSubjects.has(describeSubject(bug)),
  )
  if (strayFinding || !bugs.every(({ bug }) => hiddenFindings.some((finding) => finding.bug === bug))) {
    const cause = strayFinding
      ? `The rule would also change the verdict on a ${strayFinding.bug.type} in ${getPrimaryClassName(strayFinding.bug)}.`
      : 'SpotBugs would not apply a rule at the end of this file.'
    throw new InputError(
      cause,
      'Nothing was changed. Run findbugs-filter lint on the file to find the cause.',
      name,
    )
  }
  await writeOutputFiles([{ option: 'suppress', name, produce: bytes, editedFrom }], local.checkout)
  console.printLines([
    ...diffLines(name, editedFrom, bytes),
    `${filter ? 'Added to' : 'Created'} ${name}. The rule hides ${pluralize(hiddenFindings.length, 'bug')}.`,
  ])
  if (!filter) {
    console.info(
      'findbugs-filter finds this file by its name. For your build to use it too, set excludeFilterFile (Maven) or excludeFilter (Gradle).',
    )
  }
  return 0
}

function addExpiry(reason: string, date: string | undefined): string {
  if (date === undefined) return reason
  const expiry = readExpiry(`expires ${date}`)
  if (expiry?.date !== date || expiry.isPast) {
    throw createUsageError(
      `--expires is "${date}", but must be today or a later day, in the form 2027-03-01.`,
    )
  }
  return `${reason} (expires ${date})`
}

/** Everything about a bug that a filter rule can name. */
function describeSubject(bug: Bug): string {
  const [method, field] = [findPrimary(bug.methods), findPrimary(bug.fields)]
  return [bug.type, getPrimaryClassName(bug), method?.name, method?.signature, field?.name].join('\n')
}

/** The bugs at the target. Empty when a rule already hides them all. */
function findBugsToSuppress(target: string, { reader, console }: Call, local: LocalReview): FindingAt[] {
  const { result, checkout } = local
  const place = readTarget(target, checkout.workspace)
  const patterns = reader.readList('pattern').flatMap((list) => list.split(/[\s,]+/).filter(Boolean))
  const findingsAtTarget = selectAt(result.bugs.findings, place, local)
  const placedFindings = findingsAtTarget.filter(({ at }) => at?.line === place.line)
  const findNamed = (pattern?: string): FindingAt[] => {
    const isNamed = ({ bug }: FindingAt): boolean => (pattern ?? bug.type) === bug.type
    // The line may also be a related line of another bug, such as where that bug's value became null.
    return (placedFindings.some(isNamed) ? placedFindings : findingsAtTarget).filter(isNamed)
  }
  const namedFindings = patterns.length === 0 ? findNamed() : unique(patterns).flatMap(findNamed)
  const unhiddenFindings = namedFindings.filter(({ status }) => status !== 'suppressed')
  const refuse = (listedFindings: readonly FindingAt[], cause: string, remedy: string): never => {
    if (listedFindings.length > 0) {
      console.printLines(listedFindings.map((finding) => writeHeading(finding, finding.status, result)))
    }
    throw new InputError(cause, remedy)
  }
  const missingPattern = patterns.find((pattern) => findNamed(pattern).length === 0)
  if (namedFindings.length === 0 || missingPattern !== undefined) {
    refuse(
      findingsAtTarget,
      `The reports have no ${missingPattern ?? 'bug'} at ${target}.`,
      'Give the path and line as findbugs-filter lists them.',
    )
  }
  if (uniqueBy(unhiddenFindings, ({ source }) => source.path).length > 1) {
    refuse(unhiddenFindings, `${target} fits several files.`, 'Give more of the path.')
  }
  if (patterns.length === 0 && uniqueBy(unhiddenFindings, ({ bug }) => bug.type).length > 1) {
    refuse(
      unhiddenFindings,
      `There are ${unhiddenFindings.length} bugs at ${target}.`,
      'Choose with --pattern, which also takes several: --pattern A,B.',
    )
  }
  if (unhiddenFindings.length === 0) console.printLines([`A filter already hides the bug at ${target}.`])
  return unhiddenFindings
}

/** Prefers a filter that the build names, so that the build hides the bug too. Otherwise takes the nearest filter. */
function chooseFilter({ filters }: FindingAt, local: LocalReview): Filter | undefined {
  const editableFilters = filters.filter((filter) => filter.mode === 'exclude' && isEditable(filter, local))
  const isNamed = (filter: Filter): boolean =>
    local.result.suppressions.filters.some((use) => use.filter === filter && use.basis.kind !== 'name')
  // A shared filter is the last resort, because its rules apply in other repositories too.
  const ownFilters = editableFilters.filter(
    (filter) => !local.result.suppressions.filters.some((use) => use.filter === filter && use.isForeign),
  )
  return ownFilters.find(isNamed) ?? ownFilters.at(-1) ?? editableFilters.at(-1)
}

function chooseNewFilterName(
  finding: FindingAt,
  { checkout, analyses }: LocalReview,
  startTime: number,
): string {
  const { project, workspace } = checkout
  const candidates = [ROOT_FOLDER, finding.module].map((folder) => joinPath(folder, NEW_FILTER_NAME))
  for (const name of candidates.map((candidate) => project.toWorkspacePath(candidate))) {
    const createdAt = workspace.stat(name)?.ctimeMs ?? 0
    if (createdAt > startTime - CLOCK_TOLERANCE_MS) throw new ConcurrentEditError(name)
  }
  const path = candidates.find((candidate) => !project.has(candidate))
  if (path !== undefined && analyses.choice.wouldApplyNewFile(analyses.modules.findOwner(finding))) {
    return project.toWorkspacePath(path)
  }
  throw new InputError(
    'No exclude filter that can be edited applies to that bug, and a new one would not be found.',
    'Name an exclude filter in the build, or with --exclude-filter.',
  )
}
