import { type Candidate, listRuns } from './candidates.js'
import { listEvents, fillExpressions, GATE_ACTION, toText, usesAction } from './workflow.js'

/** SpotBugs and its plugins are surest to run on a long-term release that is not the newest. */
const JAVA_VERSIONS_BEST_FIRST = ['21', '17', '25', '11']

/** Each test that a candidate passes puts it before all those that fail it. The first test weighs most. */
const PREFERENCES: ((candidate: Candidate) => boolean)[] = [
  ({ source }) => source.steps.some((step) => usesAction(step, GATE_ACTION)),
  ({ source }) => listEvents(source.workflow).includes('pull_request'),
  ({ source, entry }) => fillExpressions(source.job['continue-on-error'], { matrix: entry }) !== 'true',
  ({ source }) => /(?:spot|find)[-_ ]?bugs/i.test(`${source.id} ${toText(source.job.name)}`),
  ({ source }) => /(?:spot|find)[-_]?bugs/i.test(source.path),
  (candidate) => listRuns(candidate).some(({ failsOnBugs }) => failsOnBugs),
  ({ source }) => source.steps.some((step) => /setup-java|JAVA_HOME/.test(JSON.stringify(step))),
  ({ source }) => source.job.if === undefined,
  ({ buildSteps }) => buildSteps.some(({ runs, conditions }) => runs.length > 0 && conditions.length === 0),
  ({ source, entry }) => !/windows|macos/i.test(fillExpressions(source.job['runs-on'], { matrix: entry })),
  ({ source }) => /check(?!style)|lint|analys|quality/i.test(`${source.path} ${source.id}`),
  ...JAVA_VERSIONS_BEST_FIRST.map(
    (version) =>
      ({ entry }: Candidate) =>
        Object.values(entry).some((value) => toText(value) === version),
  ),
]

export function sortBestFirst(candidates: readonly Candidate[]): Candidate[] {
  return candidates.toSorted((a, b) => {
    const decidingPreference = PREFERENCES.find((prefers) => prefers(a) !== prefers(b))
    if (!decidingPreference) return 0
    return decidingPreference(a) ? -1 : 1
  })
}

/** Takes the best candidate, and then only those that analyse some code which no earlier one does. */
export function chooseDistinct(
  candidates: readonly Candidate[],
  alreadyGated: readonly Candidate[],
  listSubjects: (candidate: Candidate) => string[],
): Candidate[] {
  const covers = (candidate: Candidate, subject: string): boolean =>
    listSubjects(candidate).some((covered) => subject.startsWith(covered))
  const addsTo = (others: readonly Candidate[], candidate: Candidate): boolean =>
    listSubjects(candidate).some((subject) => !others.some((other) => covers(other, subject)))

  const chosenCandidates: Candidate[] = []
  for (const candidate of sortBestFirst(candidates)) {
    if (addsTo([...alreadyGated, ...chosenCandidates], candidate)) chosenCandidates.push(candidate)
  }
  // A job that builds one module is not needed once a later choice builds them all.
  for (const candidate of chosenCandidates.toReversed()) {
    const otherCandidates = [...alreadyGated, ...chosenCandidates.filter((other) => other !== candidate)]
    if (!addsTo(otherCandidates, candidate)) chosenCandidates.splice(chosenCandidates.indexOf(candidate), 1)
  }
  return chosenCandidates
}
