import { Build } from '../build/build.js'
import { type BuildNote, confidenceOfThreshold, noteText, whereIs } from '../build/module.js'
import type { Report } from '../report/bug.js'
import { readReport } from '../report/read.js'
import { uniqueBy } from '../util/collections.js'
import type { Log } from '../util/log.js'
import { plural } from '../util/text.js'
import { expand, literalEntries, wouldMatch } from '../workspace/globs.js'
import type { Project } from '../workspace/project.js'
import type { Repository } from '../workspace/repository.js'
import { fileSource, type Role, type XmlSource } from '../xml/source.js'
import { incompleteEvidence } from './evidence.js'
import type { GivenFilters } from './filter-choice.js'
import { findReports } from './find-reports.js'
import { readBaseline } from './known-bugs.js'
import { findNamed } from './named-files.js'
import type { Options } from './options.js'

export interface Inputs {
  repository: Repository
  project: Project
  build: Build
  buildNotes: BuildNote[]
  reports: Report[]
  /** `names` has those of `files`, and any that only the base branch may have. */
  baselines: { files: Report[]; names: string[] }
  filters: GivenFilters
  incomplete: string[]
}

const MAX_LOGGED_NOTES = 20

/** Reads the build, and finds and reads the reports and baselines. */
export function loadInputs(options: Options, repository: Repository, project: Project, log: Log): Inputs {
  const { workspace } = repository
  const build = new Build(project.files)
  const source = (name: string, role: Role): XmlSource => fileSource(workspace.absolute(name), name, role)
  const named = (option: string, entries: readonly string[] | undefined): string[] | undefined =>
    entries && findNamed(option, entries, workspace, log).files

  // A change may delete the baseline that the base branch still has.
  const baselines =
    options.baselineFrom === 'base'
      ? expand(options.baselines, workspace, log)
      : findNamed('baseline', options.baselines, workspace, log)
  const entries = options.reports
  const reportNames = findReports(
    { entries, baselines, ifNoReports: options.gate.ifNoReports, workspace, project, build },
    log,
  )
  const filters = {
    excludes: named('exclude-filter', options.excludeFilters),
    includes: named('include-filter', options.includeFilters),
  }
  const analysed = new Set(reportNames.map((name) => build.writerOf(project.pathOf(name) ?? '')?.folder))
  const isRelevant = ({ folders }: BuildNote): boolean =>
    analysed.has(undefined) || (folders?.some((folder) => analysed.has(folder)) ?? true)
  const buildNotes = [...build.notes.filter(isRelevant), ...matchingInputs(build, options, project)]
  for (const note of buildNotes.slice(0, MAX_LOGGED_NOTES)) {
    log[note.isLoss && !(filters.excludes && entries) ? 'warn' : 'info'](noteText(note))
  }
  if (buildNotes.length > MAX_LOGGED_NOTES) {
    log.info(`findbugs-filter init lists all ${plural(buildNotes.length, 'note')} on the build.`)
  }

  const logged = (report: Report): Report => {
    const path = project.pathOf(report.name) ?? ''
    const origin = build.writerOf(path)?.reports.find((own) => own.origin)?.origin
    log.info(
      `Read the ${report.source.role} ${report.name} (${plural(report.bugs.length, 'bug')})${origin ? `, from ${whereIs(origin)}` : ''}`,
    )
    return report
  }
  const files = baselines.files.map((name) => logged(readBaseline(source(name, 'baseline'))))
  const names = [
    ...baselines.files,
    ...literalEntries(baselines.unmatched).map((entry) => workspace.nameOf(entry)),
  ]
  const reports = reportNames.map((name) => logged(readReport(source(name, 'report'), log)))
  const isAskedFor = (path: string): boolean => {
    const name = project.nameOf(path)
    return entries ? wouldMatch(entries, name, workspace) : repository.pathOf(name) !== undefined
  }
  const incomplete = incompleteEvidence({ reports, project, build, isAskedFor, coversAll: !entries }, log)
  return { repository, project, build, buildNotes, reports, baselines: { files, names }, filters, incomplete }
}

/** The gate's defaults stay, so what the build's own gate does is only named. */
function matchingInputs(build: Build, { gate, baselines }: Options, project: Project): BuildNote[] {
  const thresholds = build.modules.flatMap(({ failThreshold }) => {
    const level = failThreshold && confidenceOfThreshold(failThreshold.value)
    const message = `The build has failThreshold ${failThreshold?.value ?? ''}. To gate the same way, set fail-confidence: ${level ?? ''}.`
    return level && level !== gate.failConfidence ? [{ ...failThreshold.origin, message, isLoss: false }] : []
  })
  const files = baselines.length > 0 ? [] : build.allFiles().flatMap((own) => own.baselines)
  const known = files.map(({ path, origin }) => ({
    ...origin,
    message: `The build has a baseline. To apply it to an unfiltered report, set baseline: ${project.nameOf(path)}.`,
    isLoss: false,
  }))
  return uniqueBy([...thresholds, ...known], (note) => JSON.stringify(note))
}
