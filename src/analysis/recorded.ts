import { readFileSync, realpathSync } from 'node:fs'
import type { Filter } from '../filter/clause.js'
import type { BuildResults, RecordedAnalysis } from '../hooks/manifest.js'
import { cached } from '../util/collections.js'
import type { Log } from '../util/log.js'
import { plural, shorten } from '../util/text.js'
import { wouldMatch } from '../workspace/globs.js'
import { baseName, isInBuildOutput, toSlashes } from '../workspace/paths.js'
import type { Project } from '../workspace/project.js'
import { relativeInside, statOf, type Workspace } from '../workspace/workspace.js'
import type { ChosenFilter } from './analysis.js'
import { timeOf } from './stale-report.js'
import { placeStandaloneRun } from './standalone-runs.js'

/** An analysis that a hook saw, with the workspace's names for its files. */
export interface Recorded extends RecordedAnalysis {
  reportName: string
  moduleName: string
  /** Whether no later build has replaced the report. */
  isInPlace: boolean
  /** In the order of `files`. A name is undefined when neither the file nor a copy can be read. */
  fileNames: (string | undefined)[]
}

/** The analyses that the hooks saw in the workspace, or that `entries` ask for. Oldest first. */
export function recordedAnalyses(
  { job, analyses: unplaced }: BuildResults,
  entries: readonly string[] | undefined,
  reportsOnDisk: readonly string[],
  workspace: Workspace,
  project: Project,
): Recorded[] {
  const realRoot = realpathSync(workspace.root)
  const analyses = unplaced.map((analysis) =>
    placeStandaloneRun(analysis, reportsOnDisk, workspace, realRoot),
  )
  const nameOf = (absolute: string): string => {
    const name = relativeInside(realRoot, absolute) ?? workspace.nameOf(absolute)
    const path = project.pathOf(name)
    return path === undefined ? name : project.nameOf(path)
  }
  const isInPlace = (analysis: RecordedAnalysis): boolean => {
    const { copy, capture, module, report, time } = analysis
    if (copy === undefined) return false
    if (capture?.kind !== 'complete') return isSame(workspace.read(report), copy)
    // A capture differs from the report on disk, so only a later run can replace it.
    const lastRun = analyses.findLast(
      (other) => other.copy && other.module === module && other.report === report,
    )
    const wasBuiltSince = job.isOver && timeOf(workspace, report) > Math.max(time, job.endTime())
    return lastRun === analysis && !wasBuiltSince
  }
  const isAskedFor = ({ reportName, moduleName }: Recorded): boolean => {
    if (entries) return wouldMatch(entries, reportName, workspace)
    return relativeInside(workspace.root, workspace.absolute(moduleName)) !== undefined
  }
  const alreadyChecked = job.checkedIds()
  // A later build may replace or delete a report, but its bugs still need one verdict.
  const needsVerdict = (analysis: Recorded): boolean =>
    analysis.isInPlace || !(job.isOver || (analysis.copy !== undefined && alreadyChecked.has(analysis.id)))

  const fileNames = new Map<string, string | undefined>()
  return analyses
    .map((analysis) => ({
      ...analysis,
      reportName: nameOf(analysis.report),
      moduleName: nameOf(analysis.module),
      isInPlace: isInPlace(analysis),
      fileNames: analysis.files.map(({ path, copy }) =>
        cached(fileNames, `${path ?? ''}\n${copy ?? ''}`, () =>
          nameOfFile(path && nameOf(path), copy, project),
        ),
      ),
    }))
    .filter((analysis) => isAskedFor(analysis) && needsVerdict(analysis))
}

/** Whether the analysis has every bug, with SpotBugs' own verdict on each. */
export function isCaptured(recorded: RecordedAnalysis | undefined): boolean {
  return recorded?.capture?.kind === 'complete'
}

export function describeCaptureFailure(recorded: Recorded | undefined): string[] {
  if (recorded?.capture?.kind !== 'failed') return []
  return [
    `The analysis ${recorded.name} could not be captured (${shorten(recorded.capture.reason, 300)}), so bugs may be missing. See the build's log.`,
  ]
}

/** The checkout's own file where there is one, so that it can be annotated, reviewed and edited. */
function nameOfFile(
  name: string | undefined,
  copy: string | undefined,
  project: Project,
): string | undefined {
  const { files } = project
  const path = name === undefined ? undefined : project.pathOf(name)
  if (path !== undefined && files.read(path) && (copy === undefined || !isInBuildOutput(path))) return name
  if (copy === undefined) return undefined
  // Such as a resource of a sibling module, which the build reads from its jar.
  const [only, second] = files
    .find((fileName) => fileName === baseName(toSlashes(copy)))
    .filter((candidate) => !isInBuildOutput(candidate) && isSame(files.read(candidate), copy))
  if (only !== undefined && second === undefined) return project.nameOf(only)
  return path !== undefined && isSame(files.read(path), copy) ? name : toSlashes(copy)
}

export function isSame(content: Buffer | undefined, copy: string): boolean {
  return content !== undefined && statOf(copy)?.size === content.length && readFileSync(copy).equals(content)
}

export function filtersOfRecorded(recorded: Recorded, mode: Filter['mode']): ChosenFilter[] {
  return recorded.files.flatMap(({ kind, copy }, index): ChosenFilter[] => {
    const name = recorded.fileNames[index]
    if (kind !== mode || name === undefined) return []
    return [{ name, mode, basis: { kind: 'manifest' }, asApplied: copy }]
  })
}

/** Says what the hooks did, and did not. */
export function logBuildResults({ analyses, notes, job }: BuildResults, log: Log): void {
  if (job.isOver) return
  for (const note of notes) log.warn(note)
  if (analyses.length > 0) {
    log.info(`The hooks recorded ${plural(analyses.length, 'analysis', 'analyses')}.`)
  } else if (!job.isCapturing()) {
    log.warn(
      'No hook ran on a SpotBugs analysis, so reports and filters are taken from the build files. ' +
        'Run Maven or Gradle after the setup step, in the same job and with the same home folder.',
    )
  }
}
