import type { Build } from '../build-files/build.js'
import { otherFormats, xmlAdvice } from '../build-files/xml-report.js'
import type { BuildResults } from '../hooks/manifest.js'
import { sniffReport } from '../report/own-files.js'
import { InputError } from '../util/errors.js'
import { type Log, SILENT } from '../util/log.js'
import { listed } from '../util/text.js'
import { expand, type Expansion, literalEntries, wouldMatch } from '../workspace/globs.js'
import { commaAdvice } from '../workspace/named-files.js'
import { baseName } from '../workspace/paths.js'
import type { Project } from '../workspace/project.js'
import { findCheckout, Repository } from '../workspace/repository.js'
import { Workspace } from '../workspace/workspace.js'
import { describeBuildFailure, TOOL_NAMES } from './build-failure.js'
import { describeCaptureFailure, type Recorded } from './recorded.js'
import { timeOf } from './stale-report.js'

export const DEFAULT_REPORTS: readonly string[] = [
  '**/target/spotbugsXml.xml',
  '**/target/findbugsXml.xml',
  '**/build/reports/{spotbugs,findbugs}/**/*.xml',
]

/** Where Ant and sbt builds usually write, and where Maven builds often move the report to. */
const USUAL_PLACES =
  /(?:^|\/)(?:build\/(?:reports\/|test\/)?(?:spot|find)bugs(?:\/[^/]+|[-_]?\w*)\.xml|target\/(?:scala-[^/]+\/)?(?:spot|find)bugs\/report\.xml|target\/(?!classes\/|test-classes\/|it\/|checkout\/)[^/]+\/(?:spot|find)bugsXml\.xml)$/
/** Names that only a build gives to its own report. */
const BUILD_OUTPUT =
  /(?:^|\/)(?:target\/(?:.*\/)?(?:spot|find)bugsXml|build\/reports\/(?:spot|find)bugs\/(?:main|test|debug|release))\.xml$/

export interface ReportSearch {
  /** Undefined when `path` is not set. */
  entries: readonly string[] | undefined
  baselines: Pick<Expansion, 'files' | 'literal'>
  ifNoReports: 'error' | 'warn' | 'ignore'
}

/** Walks the workspace, and finds the checkout in it that the reports are about. `slug` is `owner/name`, where known. */
export function openRepository(
  root: string,
  entries: ReportSearch['entries'],
  slug: string | undefined,
  log: Log,
): Repository {
  const workspace = new Workspace(root, log)
  return new Repository(
    workspace,
    findCheckout(workspace, () => expand(entries ?? DEFAULT_REPORTS, workspace, SILENT).files, slug),
  )
}

/** The files that `path` matches. At its default, also the reports in other places that the build writes to. */
export function listReportFiles(
  entries: ReportSearch['entries'],
  workspace: Workspace,
  project: Project,
  build: Build,
  log: Log,
): Expansion {
  const expansion = expand(entries ?? DEFAULT_REPORTS, workspace, log)
  if (entries) return expansion
  return {
    ...expansion,
    files: [...new Set([...expansion.files, ...reportsElsewhere(workspace, project, build)])],
  }
}

/** The names of the reports to read, and of those that are left from before the job. */
export function chooseReports(
  { entries, baselines, ifNoReports }: ReportSearch,
  { files: onDisk, literal, ...expansion }: Expansion,
  { buildResults, recorded }: { buildResults: BuildResults | undefined; recorded: readonly Recorded[] },
  workspace: Workspace,
  project: Project,
  build: Build,
  log: Log,
): { names: string[]; leftovers: string[] } {
  const namesWhere = (test: (analysis: Recorded) => boolean): string[] =>
    recorded.filter(test).map(({ reportName }) => reportName)
  const kept = namesWhere(({ copy }) => copy !== undefined)
  // A run without a hook has no copy of its report, so the one on disk is better than nothing.
  const broken = new Set(
    namesWhere(({ outcome, standalone }) => !standalone && (outcome === 'crashed' || outcome === 'failed')),
  )
  const candidates = [...new Set([...onDisk.filter((name) => !broken.has(name)), ...kept])]
  const unmatched = expansion.unmatched.filter(
    (entry) => !kept.some((name) => wouldMatch([entry], name, workspace)),
  )
  const ours = candidates.filter(
    (name) => !literal.has(name) && sniffReport(workspace.absolute(name)) === 'ours',
  )
  for (const name of ours) {
    log.info(`Not reading ${name} as a report: it is an export or a baseline of findbugs-filter.`)
  }

  const buildBaselines = new Set(
    build.allFiles().flatMap((namedFiles) => namedFiles.baselines.map(({ path }) => project.nameOf(path))),
  )
  const skipped = new Set([...ours, ...buildBaselines].filter((name) => !literal.has(name)))
  const reports = candidates.filter((name) => !skipped.has(name))
  const taken = reports.filter((name) => baselines.files.includes(name))
  const isReport = (name: string): boolean =>
    !baselines.literal.has(name) ||
    literal.has(name) ||
    BUILD_OUTPUT.test(name) ||
    taken.length === reports.length
  const clash = taken.find(isReport)
  if (clash !== undefined) {
    throw new InputError(
      { file: clash },
      'The baseline input also matches this report, so none of its bugs could ever be new.',
      'Change the baseline input or the path input, so that no file matches both.',
    )
  }

  const isLeftover = (name: string): boolean =>
    !kept.includes(name) && isOlderThanJob(name, buildResults, workspace)
  const ownReports = reports.filter((name) => !taken.includes(name))
  const leftovers = ownReports.filter(isLeftover)
  const names = ownReports.filter((name) => !isLeftover(name))

  const missing = names.length === 0 ? (entries ?? DEFAULT_REPORTS) : literalEntries(unmatched)
  if (missing.length > 0) {
    const instead =
      names.length === 0 ? [...ours, ...otherFormats(project.files).map((path) => project.nameOf(path))] : []
    const jobError =
      names.length === 0 ? explainJobWithoutResult(buildResults, recorded, leftovers) : undefined
    const error =
      jobError ??
      new InputError(
        {},
        `No report found at ${missing.join(', ')}.${instead.length > 0 ? ` Found instead: ${listed(instead)}.` : ''}`,
        commaAdvice(missing, workspace, log) ??
          whyNoneRecorded(recorded) ??
          `Run SpotBugs first, correct the path input, or set if-no-reports. ${xmlAdvice(build.modules)}`,
      )
    if (ifNoReports === 'error') throw error
    log[ifNoReports === 'warn' ? 'warn' : 'info'](error.message)
  } else if (entries && unmatched.length > 0 && ifNoReports !== 'ignore') {
    log.warn(`No report matches ${unmatched.join(', ')}. Correct or remove that entry of the path input.`)
  }
  return { names, leftovers }
}

function isOlderThanJob(name: string, buildResults: BuildResults | undefined, workspace: Workspace): boolean {
  if (!buildResults || buildResults.job.isOver) return false
  // A setup step that saw no build at all may simply stand after it, which has always been allowed.
  if (!buildResults.job.isCapturing() && buildResults.analyses.length === 0) return false
  return timeOf(workspace, name) < buildResults.job.startTime()
}

/** Why a job with hooks has nothing to check. Undefined where the usual "No report found" says it best. */
function explainJobWithoutResult(
  buildResults: BuildResults | undefined,
  recorded: readonly Recorded[],
  leftovers: readonly string[],
): InputError | undefined {
  if (!buildResults || buildResults.job.isOver) return undefined
  const buildFailure = describeBuildFailure(buildResults, recorded)
  if (buildFailure !== undefined) return new InputError({}, buildFailure, "See the build's log.")

  const [captureFailure] = recorded.flatMap(describeCaptureFailure)
  if (captureFailure !== undefined) return new InputError({}, 'The analysis is incomplete.', captureFailure)

  const isCapturing = buildResults.job.isCapturing()
  const [unfinished] = buildResults.unfinished
  if (isCapturing && unfinished) {
    const cause = `The ${TOOL_NAMES[unfinished]} build failed before it reached SpotBugs.`
    return new InputError({}, cause, "See the build's log.")
  }
  if (leftovers.length === 0 && (!isCapturing || buildResults.analyses.length > 0)) return undefined
  const ignored =
    leftovers.length > 0 ? ` Not read, because they are older than the job: ${listed(leftovers)}.` : ''
  return new InputError(
    {},
    `SpotBugs analysed nothing in this job.${ignored}`,
    whyNoneRecorded(recorded) ??
      `If an earlier step failed, fix that first. Otherwise put the ${isCapturing ? 'capture' : 'setup'} step before a step that runs SpotBugs on the runner itself, not in Docker.`,
  )
}

function whyNoneRecorded(recorded: readonly Recorded[]): string | undefined {
  const listUnused = recorded.filter(({ copy }) => copy === undefined)
  const outcomes = listUnused.map(
    ({ name, outcome }) => `${name}: ${outcome === 'planned' ? 'never ran' : outcome.replace('-', ' ')}`,
  )
  return listUnused.length === 0
    ? undefined
    : `No analysis of the build wrote a report (${listed(outcomes)}). See the build's log, or set if-no-reports.`
}

/** The reports at the paths that the build names, and in the usual Ant and sbt places. */
function reportsElsewhere(workspace: Workspace, project: Project, build: Build): string[] {
  const copies = new Set(
    build.allFiles().flatMap(({ baselines }) => baselines.map(({ path }) => baseName(path))),
  )
  const named = new Set(build.modules.flatMap(({ reports }) => reports.map(({ path }) => path)))
  const fileNames = new Set([...named].map(baseName))
  return workspace
    .findWithLinks((name) => name.endsWith('.xml') || fileNames.has(name))
    .filter((name) => {
      const path = project.pathOf(name) ?? ''
      if (named.has(path)) return true
      const isLikely =
        build.writerOf(path) !== undefined || (USUAL_PLACES.test(path) && !/(?:^|\/)src\//.test(path))
      return (
        isLikely &&
        !copies.has(baseName(name)) &&
        !/baseline/i.test(baseName(name)) &&
        sniffReport(workspace.absolute(name)) !== 'other'
      )
    })
}
