import type { Filter } from '../../filter/clause.js'
import { isHiddenBy } from '../../filter/filter-set.js'
import { listLoadFaults } from '../../filter/load-faults.js'
import { parseFilter } from '../../filter/parse.js'
import type { BuildResults } from '../../hooks/build-results.js'
import type { HookFile, HookRun } from '../../hooks/hook-run.js'
import { type Bug, toPackagePath, type Report } from '../../report/bug.js'
import { readReport } from '../../report/read.js'
import { getSourceFile } from '../../sources/source-file.js'
import { unique } from '../../util/collections.js'
import { InputError } from '../../util/errors.js'
import { SILENT } from '../../util/log.js'
import { formatList, pluralize } from '../../util/text.js'
import { type AbsolutePath, toSlashes, tryStat } from '../../workspace/paths.js'
import { openFileSource } from '../../xml/source.js'
import { describeAnalysisErrors } from './report-faults.js'

/** Why a build would have failed for something other than its bugs. The gate then fails, whatever its inputs. */
export function describeFailure(analysis: HookRun, report: Report | undefined): string | undefined {
  const { name, tool, outcome, deferredFailures, files } = analysis
  const isDeferred = deferredFailures.length > 0
  // A task that is left to fail does so on its bugs. Under capture, such a task is not marked as failed.
  const mayHaveFailedOnBugs = !isDeferred && !report?.capture && Boolean(report?.bugs.length)
  if (outcome === 'failed' && !mayHaveFailedOnBugs) {
    return `The analysis ${name} failed. The build's log says why.`
  }
  if (!isDeferred) return undefined
  if (outcome === 'crashed') {
    return `The analysis ${name} did not write its reports, which would have failed the build. The build's log says why.`
  }
  if (!report) return undefined

  // Gradle fails on analysis errors, and Maven does not.
  const { allErrors, errorMessages } = report.statistics
  if (tool === 'gradle' && allErrors > 0) {
    return `The analysis ${name} had ${pluralize(allErrors, 'error')}, which would have failed the build. ${describeAnalysisErrors(errorMessages)}`.trim()
  }

  const failsOnBrokenFilter = tool === 'gradle' || report.bugs.length > 0
  for (const file of files.filter(({ reportKeepsItsBugs }) => reportKeepsItsBugs)) {
    if (file.copy === undefined) return `The filter ${file.name} of ${name} was gone when its task ran.`
    const [fault] = failsOnBrokenFilter ? listLoadFaults(readCopiedFilter(file).source) : []
    if (fault) return `${file.name}:${fault.line}: ${fault.message}`
  }
  return undefined
}

/** Whether the build would have failed on an analysis, had the hook not deferred the failure. */
export function wouldHaveFailed(analysis: HookRun): boolean {
  const { copy, files, deferredFailures } = analysis
  if (deferredFailures.length === 0) return false
  try {
    const report = copy === undefined ? undefined : readReport(openFileSource(copy, copy, 'report'), SILENT)
    if (describeFailure(analysis, report) !== undefined) return true
    if (!report) return false

    const filters = files.filter(({ reportKeepsItsBugs }) => reportKeepsItsBugs).map(readCopiedFilter)
    const survivors = report.bugs.filter(
      (bug) => !isHiddenBy(filters, { bug, absolutePath: findSource(bug, analysis) }),
    )
    return deferredFailures.some(
      ({ priority, allowed }) =>
        survivors.length > allowed && survivors.some((bug) => (bug.priority ?? 1) <= priority),
    )
  } catch {
    // Nothing shows that the build would have passed.
    return true
  }
}

/** The error for deferred failures that no gate has checked, if there are any. */
export function findUncheckedFailures(
  { job, analyses }: BuildResults,
  remedy: string,
): InputError | undefined {
  const checkedIds = job.readCheckedIds()
  const failedAnalyses = analyses.filter(
    (analysis) => !checkedIds.has(analysis.id) && wouldHaveFailed(analysis),
  )
  if (failedAnalyses.length === 0) return undefined
  const reports = formatList(unique(failedAnalyses.map(({ report }) => report)))
  return new InputError(
    `SpotBugs would have failed the build, and no findbugs-filter step has checked ${reports}.`,
    remedy,
  )
}

function readCopiedFilter({ kind, name, copy = '' }: HookFile): Filter {
  return parseFilter(openFileSource(copy, name, 'filter'), kind === 'include' ? 'include' : 'exclude')
}

/** The file that SpotBugs itself would have found. */
function findSource(bug: Bug, { knowsSources, sourceDirs }: HookRun): AbsolutePath | undefined {
  if (!knowsSources) return undefined
  const { className, name = '' } = getSourceFile(bug)
  return sourceDirs
    .map((folder) => `${toSlashes(folder)}/${toPackagePath(className, name)}`)
    .find((path) => tryStat(path)?.isFile())
}
