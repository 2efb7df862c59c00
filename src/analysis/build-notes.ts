import {
  type BuildNote,
  toConfidence,
  type NamedFile,
  formatBuildNote,
  SETUP_ADVICE,
} from '../build-files/module.js'
import type { Confidence } from '../report/bug.js'
import { uniqueBy } from '../util/collections.js'
import type { Log } from '../util/log.js'
import { pluralize } from '../util/text.js'
import { isInRepository } from '../workspace/checkout.js'
import { getFolder, isUnder, ROOT_FOLDER } from '../workspace/paths.js'
import type { AnalysedProject } from './analysis.js'
import type { GivenFilters } from './filter-choice.js'

const MAX_LOGGED_NOTES = 20

/** What could not be worked out from the build files, for the reports that no hook saw. */
export function listNotesOnBuildFiles(
  { checkout, build, analyses }: AnalysedProject,
  givenFilters: GivenFilters,
): BuildNote[] {
  const unwatchedRuns = analyses
    .filter(({ reader }) => reader === 'report')
    .map(({ path }) => ({ path, writer: build.findWriter(path) }))
  if (analyses.length > 0 && unwatchedRuns.length === 0) return []

  const analysedFolders = new Set(unwatchedRuns.flatMap(({ writer }) => writer?.folder ?? []))
  const hasUnknownWriter = unwatchedRuns.some(({ writer }) => !writer)
  const isRelevant = ({ folders, file }: BuildNote): boolean => {
    if (folders?.some((folder) => analysedFolders.has(folder))) return true
    if (folders && !hasUnknownWriter) return false
    if (file === undefined || isInRepository(checkout.project.toWorkspacePath(file), checkout)) return true
    // A build file above the workspace matters if it is a parent of what was analysed.
    if (hasUnknownWriter && getFolder(file) === ROOT_FOLDER) return true
    return [...analysedFolders].some((folder) => isUnder(`${folder}/`, getFolder(file)))
  }

  const namedFiles = unwatchedRuns.flatMap(({ writer, path }) =>
    writer && path ? build.listFilesFor(writer, path) : [],
  )
  const conditionalNotes =
    givenFilters.exclude.kind === 'automatic' ? namedFiles.flatMap(describeConditionalFilter) : []
  return [...build.notes.filter(isRelevant), ...uniqueBy(conditionalNotes, formatBuildNote)]
}

function describeConditionalFilter({ path, kind, origin, isConditional }: NamedFile): BuildNote[] {
  if (!isConditional || path === undefined || kind === 'baseline') return []
  const message = `The ${kind} filter ${path} depends on a profile or a condition, so it is not applied here. ${SETUP_ADVICE}, or set ${kind}-filter.`
  return [{ ...origin, message, isLoss: false }]
}

/** Names the inputs with which the gate would act like the build's own check. The gate's defaults stay. */
export function suggestMatchingInputs(
  { build, checkout, analyses }: AnalysedProject,
  failConfidence: Confidence,
  hasBaseline: boolean,
): BuildNote[] {
  const notes: BuildNote[] = []
  for (const { failThreshold } of build.modules) {
    const level = failThreshold && toConfidence(failThreshold.value)
    if (!level || level === failConfidence) continue
    const message = `The build has failThreshold ${failThreshold.value}. To gate the same way, set fail-confidence: ${level}.`
    notes.push({ ...failThreshold.origin, message, isLoss: false })
  }

  // Under the hooks, the build's baseline stays on.
  if (!hasBaseline && analyses.every(({ reader }) => reader === 'report')) {
    for (const { path, origin } of build.listBaselines()) {
      const message = `The build has a baseline. To apply it to an unfiltered report, set baseline: ${checkout.project.toWorkspacePath(path)}.`
      notes.push({ ...origin, message, isLoss: false })
    }
  }
  return uniqueBy(notes, formatBuildNote)
}

/** `isOverruled`: the inputs name the reports and filters, so nothing that the build files hold was lost. */
export function logBuildNotes(notes: readonly BuildNote[], isOverruled: boolean, log: Log): void {
  for (const note of notes.slice(0, MAX_LOGGED_NOTES)) {
    if (note.isLoss && !isOverruled) log.warn(formatBuildNote(note))
    else log.info(formatBuildNote(note))
  }
  const unloggedCount = notes.length - MAX_LOGGED_NOTES
  if (unloggedCount > 0) {
    log.info(`${pluralize(unloggedCount, 'more note')} on the build files are in the check's summary.`)
  }
}
