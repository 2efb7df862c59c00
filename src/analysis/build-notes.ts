import { type BuildNote, confidenceOfThreshold, noteText, SETUP_ADVICE } from '../build-files/module.js'
import type { Confidence } from '../report/bug.js'
import { uniqueBy } from '../util/collections.js'
import type { Log } from '../util/log.js'
import { plural } from '../util/text.js'
import { folderOf, isUnder } from '../workspace/paths.js'
import type { BuildOutput } from './build-output.js'
import type { GivenFilters } from './filter-choice.js'

const MAX_LOGGED_NOTES = 20

/** What could not be worked out from the build files, for the reports that no hook saw. */
export function notesOnBuildFiles(
  { project, build, found, repository }: BuildOutput,
  given: GivenFilters,
): BuildNote[] {
  const inferred = found.flatMap(({ report, recorded }) =>
    report && !recorded ? [project.pathOf(report.name) ?? ''] : [],
  )
  if (found.length > 0 && inferred.length === 0) return []
  const analysed = new Set(inferred.map((path) => build.writerOf(path)?.folder))
  const isInWorkspace = ({ file }: BuildNote): boolean =>
    file === undefined ||
    repository.pathOf(project.nameOf(file)) !== undefined ||
    [...analysed].some((folder) => isUnder(`${folder ?? '\0'}/`, folderOf(file)))
  const isRelevant = (note: BuildNote): boolean =>
    note.folders?.some((folder) => analysed.has(folder)) ||
    ((!note.folders || analysed.has(undefined)) && isInWorkspace(note))

  const doubtful = inferred.flatMap((path) => {
    const module = given.excludes ? undefined : build.writerOf(path)
    return (module ? build.filesFor(module, path).doubtful : []).flatMap(
      ({ path: filterPath, kind, origin }) => {
        const message = `The ${kind} filter ${filterPath ?? ''} depends on a profile or a condition, so it is not applied here. ${SETUP_ADVICE}, or set ${kind}-filter.`
        return filterPath === undefined || kind === 'baseline' ? [] : [{ ...origin, message, isLoss: false }]
      },
    )
  })
  return [...build.notes.filter(isRelevant), ...uniqueBy(doubtful, noteText)]
}

/** The gate's defaults stay, so what the build's own gate does is only named. */
export function matchingInputs(
  { build, project, found }: BuildOutput,
  failConfidence: Confidence,
  hasBaseline: boolean,
): BuildNote[] {
  const thresholds = build.modules.flatMap(({ failThreshold }) => {
    const level = failThreshold && confidenceOfThreshold(failThreshold.value)
    const message = `The build has failThreshold ${failThreshold?.value ?? ''}. To gate the same way, set fail-confidence: ${level ?? ''}.`
    return level && level !== failConfidence ? [{ ...failThreshold.origin, message, isLoss: false }] : []
  })
  // Under the hooks, the build's baseline stays on.
  const isNeeded = !hasBaseline && !found.some(({ recorded }) => recorded)
  const known = (isNeeded ? build.allFiles().flatMap((namedFiles) => namedFiles.baselines) : []).map(
    ({ path, origin }) => ({
      ...origin,
      message: `The build has a baseline. To apply it to an unfiltered report, set baseline: ${project.nameOf(path)}.`,
      isLoss: false,
    }),
  )
  return uniqueBy([...thresholds, ...known], noteText)
}

/** `isOverruled`: the inputs name the reports and filters, so nothing that the build files hold was lost. */
export function logBuildNotes(notes: readonly BuildNote[], isOverruled: boolean, log: Log): void {
  for (const note of notes.slice(0, MAX_LOGGED_NOTES)) {
    log[note.isLoss && !isOverruled ? 'warn' : 'info'](noteText(note))
  }
  if (notes.length > MAX_LOGGED_NOTES) {
    log.info(
      `${plural(notes.length - MAX_LOGGED_NOTES, 'more note')} on the build files are in the check's summary.`,
    )
  }
}
