import type { HookAnalysis } from './build-results.js'
import type { CapturedRun } from './captures.js'
import { readNarrowingFlags } from './spotbugs-arguments.js'

/** How a build's hook identifies the capture of an analysis: Gradle by its ID, Maven by its classes and time. */
export interface CaptureClues {
  captureId?: string
  classDirs?: string[]
  startTime?: number
}

const NOT_LOADED = 'SpotBugs did not start, or did not load the capture plugin'
const WITHOUT_RUN: ReadonlySet<HookAnalysis['outcome']> = new Set(['planned', 'skipped', 'no-classes'])

export function isCaptureOf(run: CapturedRun, analysis: HookAnalysis, clues: CaptureClues): boolean {
  const { captureId, classDirs = [], startTime = Infinity } = clues
  if (analysis.tool === 'gradle') return run.id === captureId
  return classDirs.includes(run.firstTarget) && startTime <= run.startTime && run.startTime <= analysis.time
}

/** Puts the capture in place of the build's own report. If the capture failed, that filtered report is still read. */
export function attachCapture(analysis: HookAnalysis, run: CapturedRun | undefined): HookAnalysis {
  if (!run && WITHOUT_RUN.has(analysis.outcome)) return analysis
  if (!run) return { ...analysis, capture: { kind: 'failed', reason: NOT_LOADED } }
  if (run.result.kind === 'failed') return { ...analysis, capture: run.result }

  // A Gradle task fails on any bug that its filters leave.
  const hasReportedBugs = run.result.hiddenBy.some((causes) => causes.length === 0)
  const gradleFailedOnBugs = analysis.tool === 'gradle' && analysis.outcome === 'failed' && hasReportedBugs
  return {
    ...analysis,
    capture: run.result,
    copy: run.result.bugsFile,
    outcome: gradleFailedOnBugs ? 'ran' : analysis.outcome,
    failedOnBugs: analysis.failedOnBugs === true || gradleFailedOnBugs,
    files: run.files.map((file) => {
      // SpotBugs sees Maven's copy in target/, or the path in the checkout that filled Gradle's build cache.
      const original = analysis.files.find(({ kind, name }) => kind === file.kind && name === file.name)
      return { ...file, path: original?.path ?? file.path }
    }),
  }
}

/** A run that no hook announced, for example from Ant, sbt or SpotBugs' command line. */
export function describeStandaloneRun(run: CapturedRun): HookAnalysis {
  const { id, firstTarget, workingFolder, startTime, endTime, sourceDirs, files, result } = run
  return {
    id,
    tool: 'other',
    name: `of ${firstTarget || 'unknown classes'}`,
    module: workingFolder,
    report: '',
    standalone: { firstTarget, startTime },
    capture: result,
    copy: result.kind === 'complete' ? result.bugsFile : undefined,
    outcome: result.kind === 'complete' ? 'ran' : 'crashed',
    time: endTime,
    files,
    sourceDirs,
    knowsSources: sourceDirs.length > 0,
    narrowing: readNarrowingFlags(run.commandLine.split(' ')),
    deferredFailures: [],
  }
}
