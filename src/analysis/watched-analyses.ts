import { readFileSync, realpathSync } from 'node:fs'
import { isAbsolute } from 'node:path'
import type { BuildResults, HookAnalysis, HookFile } from '../hooks/build-results.js'
import type { Job } from '../hooks/job.js'
import { getOrCreate, getOnly } from '../util/collections.js'
import type { Log } from '../util/log.js'
import { pluralize, shorten } from '../util/text.js'
import type { Checkout } from '../workspace/checkout.js'
import { type Folder, tryStat } from '../workspace/folder.js'
import { wouldMatch } from '../workspace/globs.js'
import { isInBuildOutput } from '../workspace/layout.js'
import {
  type AbsolutePath,
  getBaseName,
  type ProjectPath,
  toRelativeInside,
  toSlashes,
  type WorkspacePath,
} from '../workspace/paths.js'
import type { ReportSearch } from './find-reports.js'
import { getModifiedTime } from './stale-report.js'
import { placeStandaloneRun } from './standalone-runs.js'

/** An analysis that a hook saw, with the workspace's paths for its files. */
export interface WatchedAnalysis extends HookAnalysis {
  reportName: WorkspacePath
  moduleName: WorkspacePath
  /** Whether no later build has replaced the report. */
  isInPlace: boolean
  /** `workspacePath` is undefined when neither the file nor a copy can be read. */
  files: (HookFile & { workspacePath: WorkspacePath | undefined })[]
}

/** The analyses that the hooks saw in the workspace, or that the `path` input asks for. Oldest first. */
export function listWatchedAnalyses(
  buildResults: BuildResults,
  { entries }: ReportSearch,
  reportsOnDisk: readonly WorkspacePath[],
  checkout: Checkout,
): WatchedAnalysis[] {
  const { job } = buildResults
  const { workspace, project } = checkout
  const realRoot = realpathSync(workspace.root)
  const analyses = buildResults.analyses.map((analysis) =>
    placeStandaloneRun(analysis, reportsOnDisk, workspace, realRoot),
  )

  const toWorkspacePath = (absolutePath: AbsolutePath): WorkspacePath => {
    const name = toRelativeInside(realRoot, absolutePath) ?? workspace.normalize(absolutePath)
    const path = project.fromWorkspacePath(name)
    return path === undefined ? name : project.toWorkspacePath(path)
  }
  const filePaths = new Map<string, WorkspacePath | undefined>()
  const watchedAnalyses = analyses.map((analysis) => ({
    ...analysis,
    reportName: toWorkspacePath(analysis.report),
    moduleName: toWorkspacePath(analysis.module),
    isInPlace: isInPlace(analysis, analyses, job, workspace),
    files: analysis.files.map((file) => ({
      ...file,
      workspacePath: getOrCreate(filePaths, [file.path, file.copy].join('\n'), () =>
        findBestVersion(file.path === undefined ? undefined : toWorkspacePath(file.path), file.copy, project),
      ),
    })),
  }))

  const isAskedFor = ({ reportName, moduleName }: WatchedAnalysis): boolean => {
    if (entries) return wouldMatch(entries, reportName, workspace)
    return !isAbsolute(workspace.normalize(moduleName))
  }
  const checkedIds = job.readCheckedIds()
  // A later build may replace or delete a report, but its bugs still need one verdict.
  const hadVerdict = ({ id, copy }: WatchedAnalysis): boolean =>
    job.isOver || (copy !== undefined && checkedIds.has(id))
  return watchedAnalyses.filter(
    (analysis) => isAskedFor(analysis) && (analysis.isInPlace || !hadVerdict(analysis)),
  )
}

function isInPlace(
  analysis: HookAnalysis,
  allAnalyses: readonly HookAnalysis[],
  job: Job,
  workspace: Folder<WorkspacePath>,
): boolean {
  const { copy, module, report, time } = analysis
  if (copy === undefined) return false
  if (!isCaptured(analysis)) return isSame(workspace.read(workspace.normalize(report)), copy)

  // A capture differs from the report on disk, so only a later run can replace it.
  const lastRun = allAnalyses.findLast(
    (other) => other.copy && other.module === module && other.report === report,
  )
  const wasBuiltSince =
    job.isOver && getModifiedTime(workspace, workspace.normalize(report)) > Math.max(time, job.getEndTime())
  return lastRun === analysis && !wasBuiltSince
}

/** Whether the analysis has every bug, with SpotBugs' own verdict on each. */
export function isCaptured(analysis: HookAnalysis | undefined): boolean {
  return analysis?.capture?.kind === 'complete'
}

export function describeCaptureFailure(analysis: WatchedAnalysis | undefined): string[] {
  if (analysis?.capture?.kind !== 'failed') return []
  return [
    `The analysis ${analysis.name} could not be captured (${shorten(analysis.capture.reason, 300)}), so bugs may be missing. See the build's log.`,
  ]
}

/** Prefers the checkout's own file to the hook's copy, because only that file can be annotated, reviewed and edited. */
function findBestVersion(
  name: WorkspacePath | undefined,
  copy: AbsolutePath | undefined,
  project: Folder<ProjectPath>,
): WorkspacePath | undefined {
  const path = name === undefined ? undefined : project.fromWorkspacePath(name)
  const content = path === undefined ? undefined : project.read(path)
  if (copy === undefined) return content && name
  if (content && path && !isInBuildOutput(path)) return name

  // The build may have read a resource of a sibling module from that module's jar.
  const originals = project
    .find((fileName) => fileName === getBaseName(toSlashes(copy)))
    .filter((candidate) => !isInBuildOutput(candidate) && isSame(project.read(candidate), copy))
  const original = getOnly(originals)
  if (original !== undefined) return project.toWorkspacePath(original)
  return isSame(content, copy) ? name : toSlashes(copy)
}

export function isSame(content: Buffer | undefined, copy: AbsolutePath): boolean {
  return content !== undefined && tryStat(copy)?.size === content.length && readFileSync(copy).equals(content)
}

/** Says what the hooks did, and did not. */
export function logBuildResults({ analyses, notes, job }: BuildResults, log: Log): void {
  if (job.isOver) return
  for (const note of notes) log.warn(note)
  if (analyses.length > 0) {
    log.info(`The hooks recorded ${pluralize(analyses.length, 'analysis', 'analyses')}.`)
  } else if (!job.isCapturing()) {
    log.warn(
      'No hook ran on a SpotBugs analysis, so reports and filters are taken from the build files. ' +
        'Run Maven or Gradle after the setup step, in the same job and with the same home folder.',
    )
  }
}
