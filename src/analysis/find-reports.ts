import type { Build } from '../build-files/build.js'
import { otherFormats, xmlAdvice } from '../build-files/xml-report.js'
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
import type { Recorded } from './recorded.js'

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

/** The names of the reports to read. */
export function findReports(
  { entries, baselines, ifNoReports }: ReportSearch,
  recorded: readonly Recorded[],
  workspace: Workspace,
  project: Project,
  build: Build,
  log: Log,
): string[] {
  const { files, literal, ...expansion } = expand(entries ?? DEFAULT_REPORTS, workspace, log)
  const namesWhere = (test: (analysis: Recorded) => boolean): string[] =>
    recorded.filter(test).map(({ reportName }) => reportName)
  const kept = namesWhere(({ copy }) => copy !== undefined)
  const broken = new Set(namesWhere(({ outcome }) => outcome === 'crashed' || outcome === 'failed'))
  const onDisk = [...files, ...(entries ? [] : reportsElsewhere(workspace, project, build))]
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
    build.allFiles().flatMap((own) => own.baselines.map(({ path }) => project.nameOf(path))),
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
      'baseline takes in this report, so none of its bugs could be new.',
      'Narrow baseline, or keep the baseline where path does not match it.',
    )
  }

  const missing = reports.length === 0 ? (entries ?? DEFAULT_REPORTS) : literalEntries(unmatched)
  if (missing.length > 0) {
    const instead =
      reports.length === 0
        ? [...ours, ...otherFormats(project.files).map((path) => project.nameOf(path))]
        : []
    const error = new InputError(
      {},
      `No report found at ${missing.join(', ')}.${instead.length > 0 ? ` Found instead: ${listed(instead)}.` : ''}`,
      commaAdvice(missing, workspace, log) ??
        whyNoneRecorded(recorded) ??
        `Run SpotBugs first, correct path, or set if-no-reports. ${xmlAdvice(build.modules)}`,
    )
    if (ifNoReports === 'error') throw error
    log[ifNoReports === 'warn' ? 'warn' : 'info'](error.message)
  } else if (entries && unmatched.length > 0 && ifNoReports !== 'ignore') {
    log.warn(`No report matches ${unmatched.join(', ')}. Correct or remove that entry of path.`)
  }
  return reports.filter((name) => !taken.includes(name))
}

function whyNoneRecorded(recorded: readonly Recorded[]): string | undefined {
  const idle = recorded.filter(({ copy }) => copy === undefined)
  const outcomes = idle.map(
    ({ name, outcome }) => `${name}: ${outcome === 'planned' ? 'never ran' : outcome.replace('-', ' ')}`,
  )
  return idle.length === 0
    ? undefined
    : `The build's analyses gave none (${listed(outcomes)}). See its log, or set if-no-reports.`
}

/** Those where the build says that it writes, and those in other usual places that prove to be reports. */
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
