import { getIdentity } from '../../report/identity.js'
import { compareText, groupBy, isDefined, uniqueBy } from '../../util/collections.js'
import { formatList } from '../../util/text.js'
import type { Analysis } from '../analysis.js'
import type { ReadJob } from './saved.js'

/** The analyses of several jobs, as if one job had run them all. No job's success replaces another job's failure. */
export function mergeJobs(jobs: readonly ReadJob[]): { analyses: Analysis[]; gaps: string[] } {
  const byReport = groupBy(
    jobs.flatMap(({ analyses }) => analyses),
    ({ path, report, module }) => `${path ?? report?.name ?? ''}\n${module}`,
  )
  const analyses = [...byReport]
    .sort(([a], [b]) => compareText(a, b))
    .flatMap(([, sameReport]) => {
      // A job may skip the modules that are another job's.
      const wasSkipped = ({ outcome, gaps }: Analysis): boolean =>
        (outcome === 'skipped' || outcome === 'unchanged') && gaps.length === 0
      const attempts = sameReport.every(wasSkipped)
        ? sameReport
        : sameReport.filter((analysis) => !wasSkipped(analysis))
      return attempts.length > 1 ? uniqueBy(attempts, summarizeResult) : attempts
    })
  return { analyses, gaps: [...jobs.flatMap(({ gaps }) => gaps), ...describeMissingJobs(jobs)] }
}

/** Equal for two runs that had the same result. */
export function summarizeResult({ report, files, appliedFiles = [], ...analysis }: Analysis): string {
  const bugs = report?.bugs.map((bug) =>
    [getIdentity(bug), bug.priority, bug.lines.length, report.capture?.hiddenBy.get(bug)].join(' '),
  )
  const { allErrors, classCount } = report?.statistics ?? {}
  const filters = [files, appliedFiles].map((list) =>
    list.map(({ name, content }) => [name, content?.toString('base64')]),
  )
  return JSON.stringify([{ ...analysis, savedIn: undefined }, filters, allErrors, classCount, bugs?.sort()])
}

function describeMissingJobs(jobs: readonly ReadJob[]): string[] {
  const matrixJobs = jobs.map(({ matrix }) => matrix).filter(isDefined)
  return Array.from(groupBy(matrixJobs, ({ job, total }) => `${job} ${total}`).values()).flatMap(
    (sameMatrix) => {
      const { job, total } = sameMatrix[0]
      const missingIndexes = Array.from({ length: total }, (_, index) => index).filter(
        (index) => !sameMatrix.some((saved) => saved.index === index),
      )
      if (missingIndexes.length === 0) return []
      return `Of the ${total} jobs in the matrix of "${job}", those with the index ${formatList(missingIndexes.map(String))} saved no analysis. Run them again. If they are not meant to save one, set matrix-job: none.`
    },
  )
}
