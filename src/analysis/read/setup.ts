import { readFileSync } from 'node:fs'
import type { HookFile, HookRun } from '../../hooks/hook-run.js'
import type { Report } from '../../report/bug.js'
import { readReport } from '../../report/read.js'
import { getOnly, getOrCreate, isDefined } from '../../util/collections.js'
import { FREE_SOME_SPACE, isDiskFull } from '../../util/errors.js'
import { pluralize, shorten } from '../../util/text.js'
import type { Folder } from '../../workspace/folder.js'
import { isInBuildOutput } from '../../workspace/layout.js'
import {
  getBaseName,
  joinPath,
  type ProjectPath,
  toRelativeInside,
  toSlashes,
  tryStat,
} from '../../workspace/paths.js'
import { openFileSource } from '../../xml/source.js'
import type { Analysis, BuildFile } from '../analysis.js'
import { listSourceSets } from '../settings.js'
import type { ReadContext } from './context.js'
import { describeFailure } from './deferred-failures.js'
import { describeReportPath, inspectReport, NO_CLASSES } from './plain-report.js'

/** Any other outcome without a report is a crash. */
const OUTCOMES: Partial<Record<HookRun['outcome'], Analysis['outcome']>> = {
  skipped: 'skipped',
  'no-classes': 'skipped',
  unchanged: 'unchanged',
  planned: 'not-run',
}

/** Many modules share a filter, whose original is then searched for only once. */
const filesByContext = new WeakMap<ReadContext, Map<string, BuildFile>>()

/** Reads a run that a build's hook saw, and that left no capture: under the setup step, or because it did not finish. */
export function readHookRun(run: HookRun, context: ReadContext): Analysis {
  const report = readCopiedReport(run, context)
  if (report) {
    context.log.info(
      `Read the report ${report.name} (${pluralize(report.bugs.length, 'bug')}), from ${nameRun(run)}`,
    )
  }
  const analysis = describeHookRun(run, report, context)
  // A preferences file can name filters too.
  const { userPrefs } = run.narrowing
  if (userPrefs !== undefined) analysis.appliedFiles?.push({ kind: 'exclude', name: userPrefs })
  return analysis
}

export function readCopiedReport({ copy, report }: HookRun, { log }: ReadContext): Report | undefined {
  return copy === undefined ? undefined : readReport(openFileSource(copy, report, 'report'), log)
}

/** What the Maven and Gradle hooks know of a run, with capture or without. */
export function describeHookRun(run: HookRun, report: Report | undefined, context: ReadContext): Analysis {
  const { project, workspace } = context.checkout
  const { name, tool, narrowing, knowsSources } = run
  const place = describeReportPath(project.fromWorkspacePath(run.report), context)
  const module = project.fromWorkspacePath(run.module) ?? place.module
  const describeFiles = (files: readonly HookFile[]): BuildFile[] =>
    files.map((file) => describeFile(file, context))
  const generatedFolders = run.sourceDirs
    .map((folder) => toRelativeInside(workspace.toAbsolute(run.module), folder))
    .filter(isDefined)
    .filter((folder) => /^(?:target|build)\//.test(folder))

  const analysis: Analysis = {
    reader: 'setup',
    module,
    path: place.path,
    outcome: report ? 'ran' : (OUTCOMES[run.outcome] ?? 'crashed'),
    sourceSets: listSourceSets(run.report),
    settings: { onlyAnalyze: narrowing.onlyAnalyze ?? '' },
    report,
    files: describeFiles(run.files),
    appliedFiles: describeFiles(run.files.filter(({ reportKeepsItsBugs }) => !reportKeepsItsBugs)),
    knowsSources,
    generatedFolders: generatedFolders.map((folder) => joinPath(module, folder)),
    onlyAnalyze:
      narrowing.onlyAnalyze === undefined
        ? undefined
        : { value: narrowing.onlyAnalyze, where: name, isSure: true },
    faults: report ? describeCaptureFailure(run) : [],
    gaps: [],
    failure: describeFailure(run, report),
    failedOnBugs: run.failedOnBugs && tool !== 'other' ? { tool, name } : undefined,
  }
  if (report) return inspectReport(analysis, report, run.time, context)
  return { ...analysis, gaps: describeMissingReport(analysis, run, context) }
}

/** For example `the analysis :core:spotbugsMain (from cache; maxRank 9)`. */
export function nameRun({ name, outcome, narrowing }: HookRun): string {
  const facts = Object.entries(narrowing).map(([setting, value = '']) => `${setting} ${shorten(value, 100)}`)
  if (outcome === 'up-to-date' || outcome === 'from-cache') facts.unshift(outcome.replaceAll('-', ' '))
  return facts.length === 0 ? `the analysis ${name}` : `the analysis ${name} (${facts.join('; ')})`
}

export function describeCaptureFailure({ name, capture }: HookRun): string[] {
  if (capture?.kind !== 'failed') return []
  let advice = "See the build's log."
  if (capture.reason.includes('OutOfMemoryError')) {
    advice = 'SpotBugs ran out of memory: raise maxHeap (Maven), maxHeapSize (Gradle) or -Xmx.'
  }
  if (isDiskFull(capture.reason)) advice = FREE_SOME_SPACE
  return [
    `The analysis ${name} could not be captured (${shorten(capture.reason, 300)}), so bugs may be missing. ${advice}`,
  ]
}

function describeMissingReport(
  { outcome, module, failure }: Analysis,
  run: HookRun,
  { build, sources }: ReadContext,
): string[] {
  // Gradle compiles first, so there a task with no classes has nothing to analyse.
  const mavenFoundNoClasses = run.tool === 'maven' && run.outcome === 'no-classes'
  if (mavenFoundNoClasses && build.findModuleIn(module)?.analysis !== 'none' && sources.hasMain(module)) {
    return [`The analysis ${run.name} ${NO_CLASSES}`]
  }
  if (outcome === 'skipped' || outcome === 'unchanged' || failure !== undefined) return []
  if (run.capture?.kind === 'failed') return describeCaptureFailure(run)
  return [
    `The analysis ${run.name} ${outcome === 'not-run' ? 'was planned and did not run' : 'wrote no report'}.`,
  ]
}

function describeFile({ kind, name, path, copy }: HookFile, context: ReadContext): BuildFile {
  const { project } = context.checkout
  const files = getOrCreate(filesByContext, context, () => new Map<string, BuildFile>())
  return getOrCreate(files, [kind, name, path, copy].join('\n'), () => {
    const content = copy !== undefined && tryStat(copy) ? readFileSync(copy) : undefined
    const original = findOriginal(path && project.fromWorkspacePath(path), name, content, project)
    if (original !== undefined) {
      return { kind, name: project.toWorkspacePath(original), path: original, content }
    }
    // Such a file counts as build output. A copy's folder is named after its content, which tells two of one name apart.
    const copyName = copy && `target/findbugs-filter/${toSlashes(copy).split('/').slice(-2).join('/')}`
    return { kind, name: copyName === undefined ? name : project.toWorkspacePath(copyName), content }
  })
}

/** Prefers the project's own file to the hook's copy, because only that file can be annotated, reviewed and edited. */
function findOriginal(
  path: ProjectPath | undefined,
  name: string,
  content: Buffer | undefined,
  project: Folder<ProjectPath>,
): ProjectPath | undefined {
  const contentNow = path === undefined ? undefined : project.read(path)
  if (!content) return contentNow && path
  if (contentNow && path && !isInBuildOutput(path)) return path

  // The build may have read a resource of a sibling module from that module's jar.
  const originals = project
    .find((fileName) => fileName === getBaseName(name))
    .filter((candidate) => !isInBuildOutput(candidate) && project.read(candidate)?.equals(content))
  return getOnly(originals) ?? (contentNow?.equals(content) ? path : undefined)
}
