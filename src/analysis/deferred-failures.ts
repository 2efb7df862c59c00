import type { Filter } from '../filter/clause.js'
import { FilterSet } from '../filter/filter-set.js'
import { loadFaults } from '../filter/load-faults.js'
import { parseFilter } from '../filter/parse.js'
import type { BuildResults, RecordedAnalysis, RecordedFile } from '../hooks/manifest.js'
import { type Bug, packagePath, type Report } from '../report/bug.js'
import { readReport } from '../report/read.js'
import { sourceFileOf } from '../sources/source-file.js'
import { InputError } from '../util/errors.js'
import { SILENT } from '../util/log.js'
import { listed, plural } from '../util/text.js'
import { toSlashes } from '../workspace/paths.js'
import { statOf } from '../workspace/workspace.js'
import { fileSource } from '../xml/source.js'
import { describeAnalysisErrors } from './report-faults.js'

/** Why a build would have failed for something other than its bugs. The gate then fails, whatever its inputs. */
export function failureOf(recorded: RecordedAnalysis, report: Report | undefined): string | undefined {
  const { name, tool, outcome, deferredFailures, files } = recorded
  const isHeldBack = deferredFailures.length > 0
  // A task that is left to fail does so on its bugs. Under capture, such a task is not marked as failed.
  const mayHaveFailedOnBugs = !isHeldBack && !report?.capture && Boolean(report?.bugs.length)
  if (outcome === 'failed' && !mayHaveFailedOnBugs) {
    return `The analysis ${name} failed. The build's log says why.`
  }
  if (!isHeldBack) return undefined
  if (outcome === 'crashed') {
    return `The analysis ${name} did not write its reports, which would have failed the build. The build's log says why.`
  }
  if (!report) return undefined
  // Maven's check passes over these.
  if (tool === 'gradle' && report.statistics.allErrors > 0) {
    const { allErrors, errorMessages } = report.statistics
    return `The analysis ${name} had ${plural(allErrors, 'error')}, which would have failed the build. ${describeAnalysisErrors(errorMessages)}`.trim()
  }
  const faults = files.flatMap((file) => {
    if (!file.isLifted) return []
    if (file.copy === undefined) return [`The filter ${file.name} of ${name} was gone when its task ran.`]
    const [fault] = tool === 'gradle' || report.bugs.length > 0 ? loadFaults(filterIn(file).source) : []
    return fault ? [`${file.name}:${fault.line}: ${fault.message}`] : []
  })
  return faults[0]
}

/** Whether the build would have failed on an analysis, had the hook not held that back. */
export function wouldHaveFailed(recorded: RecordedAnalysis): boolean {
  const { copy, files, deferredFailures } = recorded
  if (deferredFailures.length === 0) return false
  try {
    const report = copy === undefined ? undefined : readReport(fileSource(copy, copy, 'report'), SILENT)
    if (failureOf(recorded, report) !== undefined) return true
    if (!report) return false
    const filters = files.filter(({ isLifted }) => isLifted).map(filterIn)
    const set = new FilterSet()
    const left = report.bugs.filter(
      (bug) => set.judge({ bug, absolutePath: sourceOf(bug, recorded) }, filters).suppressions.length === 0,
    )
    return deferredFailures.some(
      ({ priority, allowed }) => left.length > allowed && left.some((bug) => (bug.priority ?? 1) <= priority),
    )
  } catch {
    // Nothing shows that it would have passed.
    return true
  }
}

/** The error for deferred failures that no gate has checked, if there are any. */
export function findUncheckedFailures(
  { job, analyses }: BuildResults,
  remedy: string,
): InputError | undefined {
  const checkedIds = job.checkedIds()
  const failed = analyses.filter((analysis) => !checkedIds.has(analysis.id) && wouldHaveFailed(analysis))
  const reports = [...new Set(failed.map(({ report }) => report))]
  return reports.length === 0
    ? undefined
    : new InputError(
        {},
        `SpotBugs would have failed the build, and no findbugs-filter step has checked ${listed(reports)}.`,
        remedy,
      )
}

function filterIn({ kind, name, copy = '' }: RecordedFile): Filter {
  return parseFilter(fileSource(copy, name, 'filter'), kind === 'include' ? 'include' : 'exclude')
}

function sourceOf(bug: Bug, { knowsSources, sourceDirs }: RecordedAnalysis): string | undefined {
  const { className, name = '' } = sourceFileOf(bug)
  return (knowsSources ? sourceDirs : [])
    .map((folder) => `${toSlashes(folder)}/${packagePath(className, name)}`)
    .find((path) => statOf(path)?.isFile())
}
