import { rmSync } from 'node:fs'
import { snapshot } from '../support/job.js'

const TIMINGS = [
  /<FindBugsProfile[^]*?(?:<\/FindBugsProfile>|\/>(?=\s*<\/FindBugsSummary))/g,
  /\b(?:timestamp|analysisTimestamp|\w+_seconds|\w+_mbytes)=(["']).*?\1/g,
  /"(?:start|end)TimeUtc":\s*".*?"/g,
]
const OUTPUT_FOLDER = /(?:^|\/)(?:build|target|\.gradle)$/
/** Gradle's and Maven's own state, and the two files that make a Gradle task's capture cacheable. */
const BOOKKEEPING =
  /(?:^|\/)(?:\.gradle|tmp|maven-status|problems|findbugs-filter)(?:\/|$)|\.(?:jar|tmp)$|maven-archiver|resume\.properties|project-local-repo/
const TASK_OR_GOAL = /^> Task .*|^\[INFO\] (?:---|>>>|<<<) .*/gm

export const withoutTimings = (text) => TIMINGS.reduce((rest, timing) => rest.replace(timing, ''), text)

/** All that a user can see of a build: its exit code, the tasks or goals that ran, and every file that it left. */
export function describeOutcome(project, { code, log }) {
  const files = Object.entries(snapshot(project.root, BOOKKEEPING)).filter(
    ([, [, content]]) => content !== false,
  )
  // Gradle prints a slow task's name once more before the line with its outcome.
  const steps = [...new Set(log.match(TASK_OR_GOAL))].sort()
  return {
    code,
    steps: steps.filter((step) => !steps.includes(`${step} FAILED`)),
    files: Object.fromEntries(files.map(([name, [, content]]) => [name, withoutTimings(content)])),
  }
}

export function removeOutputs(project) {
  for (const name of Object.keys(snapshot(project.root)).filter((path) => OUTPUT_FOLDER.test(path))) {
    rmSync(project.path(name), { recursive: true, force: true })
  }
}

/** Runs a build from clean without capture and then with it. The job is left ready for its gate. */
export async function buildBothWays(job, build) {
  const plain = describeOutcome(job.project, await build())
  removeOutputs(job.project)
  await job.capture()
  const result = await build()
  return { plain, captured: describeOutcome(job.project, result), log: result.log }
}
