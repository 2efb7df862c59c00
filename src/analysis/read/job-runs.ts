import { readFileSync, realpathSync } from 'node:fs'
import { isAbsolute, relative, resolve } from 'node:path'
import type { BuildResults } from '../../hooks/build-results.js'
import { UNKNOWN_FOLDER } from '../../hooks/captures.js'
import type { HookRun } from '../../hooks/hook-run.js'
import { readFirstTarget } from '../../report/own-files.js'
import { groupBy, lazy } from '../../util/collections.js'
import type { Log } from '../../util/log.js'
import { pluralize } from '../../util/text.js'
import { wouldMatch } from '../../workspace/globs.js'
import { findModuleOfSource } from '../../workspace/layout.js'
import {
  type AbsolutePath,
  ROOT_FOLDER,
  toRelativeInside,
  tryStat,
  type WorkspacePath,
} from '../../workspace/paths.js'
import { getModifiedTime, type ReadContext, TIME_TOLERANCE_MS } from './context.js'

/** Chooses the hooks' runs that this review is about. In those runs, `module`, `report` and each file's `path` are workspace paths. */
export class JobRuns {
  /** The runs in the workspace, or those that the `path` input asks for. Oldest first. */
  readonly all: HookRun[] = []
  private readonly byReport: Map<WorkspacePath, HookRun[]>
  private readonly runsInPlace = new Set<HookRun>()
  private readonly realRoot: AbsolutePath
  private readonly groupReportsByTarget = lazy(() =>
    groupBy(this.reportsOnDisk, (name) => readFirstTarget(this.context.checkout.workspace.toAbsolute(name))),
  )

  constructor(
    private readonly reportsOnDisk: readonly WorkspacePath[],
    private readonly context: ReadContext,
  ) {
    const { buildResults } = context.history
    this.realRoot = realpathSync(context.checkout.workspace.root)
    if (buildResults) {
      logBuildResults(buildResults, context.log)
      this.all = this.chooseRuns(buildResults)
    }
    this.byReport = groupBy(this.all, ({ report }) => report)
  }

  listWriting(report: WorkspacePath): HookRun[] {
    return this.byReport.get(report) ?? []
  }

  /** Whether no later build has replaced the run's report. */
  isInPlace(run: HookRun): boolean {
    return this.runsInPlace.has(run)
  }

  /** A later run replaces a run that wrote no report, unless the failed run would have ended the job. */
  listWithoutReport(): HookRun[] {
    const wouldHaveEndedJob = ({ outcome, deferredFailures }: HookRun): boolean =>
      outcome === 'crashed' && deferredFailures.length > 0
    return [...groupBy(this.all, getRunKey).values()].flatMap((runs) =>
      runs.filter((run) => run.copy === undefined && (run === runs.at(-1) || wouldHaveEndedJob(run))),
    )
  }

  private chooseRuns({ job, analyses }: BuildResults): HookRun[] {
    const { search, checkout } = this.context
    const { workspace } = checkout
    const runs = analyses.map((run) => this.useWorkspacePaths(this.placeStandaloneRun(run)))

    const lastWithReport = new Map(runs.filter(({ copy }) => copy).map((run) => [getRunKey(run), run]))
    for (const run of runs) {
      const { copy, capture, report, time } = run
      if (copy === undefined) continue
      if (capture?.kind === 'complete') {
        // A capture differs from the report on disk, so only a later run can replace it.
        const wasBuiltSince =
          job.isOver && getModifiedTime(workspace, report) > Math.max(time, job.getEndTime())
        if (lastWithReport.get(getRunKey(run)) === run && !wasBuiltSince) this.runsInPlace.add(run)
      } else if (tryStat(copy) && workspace.read(report)?.equals(readFileSync(copy))) {
        this.runsInPlace.add(run)
      }
    }

    const isAskedFor = ({ report, module }: HookRun): boolean =>
      search.entries
        ? wouldMatch(search.entries, report, workspace)
        : !isAbsolute(workspace.normalize(module))
    const checkedIds = job.readCheckedIds()
    // A later build may replace or delete a report, but its bugs still need one verdict.
    const hadVerdict = ({ id, copy }: HookRun): boolean =>
      job.isOver || (copy !== undefined && checkedIds.has(id))
    return runs.filter((run) => isAskedFor(run) && (this.isInPlace(run) || !hadVerdict(run)))
  }

  private useWorkspacePaths(run: HookRun): HookRun {
    const { workspace, project } = this.context.checkout
    const toWorkspacePath = (absolutePath: AbsolutePath): string => {
      const name = toRelativeInside(this.realRoot, absolutePath) ?? workspace.normalize(absolutePath)
      const path = project.fromWorkspacePath(name)
      return path === undefined ? name : project.toWorkspacePath(path)
    }
    return {
      ...run,
      report: toWorkspacePath(run.report),
      module: toWorkspacePath(run.module),
      sourceDirs: run.sourceDirs.map((folder) => workspace.toAbsolute(toWorkspacePath(folder))),
      files: run.files.map((file) => ({ ...file, path: file.path && toWorkspacePath(file.path) })),
    }
  }

  /** Works out the module and the XML report of a run that no build hook announced, such as one from Ant. */
  private placeStandaloneRun(run: HookRun): HookRun {
    const { firstTarget, startTime = 0 } = run
    if (firstTarget === undefined) return run
    const { workspace } = this.context.checkout

    // Classes in core/build/classes belong to the module core. Otherwise the folder that SpotBugs ran in decides.
    const target = resolve(workspace.root, run.module, firstTarget)
    const targetName = toRelativeInside(this.realRoot, target) ?? toRelativeInside(workspace.root, target)
    const ranElsewhere = toRelativeInside(this.realRoot, run.module) === undefined
    let { module } = run
    if (targetName !== undefined) {
      const folder = findModuleOfSource(targetName)
      if (folder !== undefined || ranElsewhere) module = workspace.toAbsolute(folder ?? ROOT_FOLDER)
    }
    if (run.module === UNKNOWN_FOLDER) module = workspace.root

    const measureTimeApart = (name: string): number => Math.abs(getModifiedTime(workspace, name) - run.time)
    const [report] = (this.groupReportsByTarget().get(firstTarget) ?? [])
      .filter((name) => getModifiedTime(workspace, name) >= startTime - TIME_TOLERANCE_MS)
      .sort((a, b) => measureTimeApart(a) - measureTimeApart(b))
    // A run that wrote no XML report still needs a name, such as core/capture-of-build-classes.
    const madeUpName = `capture-of-${relative(module, target).replace(/[^\w$]+/g, '-')}`
    return {
      ...run,
      name: targetName === undefined ? run.name : `of ${targetName || '.'}`,
      module,
      report: report === undefined ? resolve(module, madeUpName) : workspace.toAbsolute(report),
    }
  }
}

function getRunKey({ module, report }: HookRun): string {
  return `${module}\n${report}`
}

/** Says what the hooks did, and did not. */
function logBuildResults({ analyses, notes, job }: BuildResults, log: Log): void {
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
