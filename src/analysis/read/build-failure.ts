import { existsSync } from 'node:fs'
import type { BuildResults } from '../../hooks/build-results.js'
import type { BuildTool, HookRun } from '../../hooks/hook-run.js'
import { unique } from '../../util/collections.js'
import { formatList } from '../../util/text.js'
import type { Analysis } from '../analysis.js'

export const TOOL_NAMES: Record<BuildTool, string> = { maven: 'Maven', gradle: 'Gradle' }
const MAX_LISTED_MODULES = 20
const HOW_TO_RELAX = {
  maven: 'pass -Dspotbugs.failOnError=false to Maven, or set <failOnError>false</failOnError> in the POM',
  gradle: 'set spotbugs { ignoreFailures = true } in the Gradle build',
}

/** One line on a captured build that failed, with the analyses that it never reached. Undefined if none failed. */
export function describeBuildFailure(
  buildResults: BuildResults | undefined,
  runsWithoutReport: readonly HookRun[],
  analyses: readonly HookRun[],
): string | undefined {
  if (!buildResults?.job.isCapturing()) return undefined
  const formatNames = (selectedAnalyses: readonly HookRun[]): string =>
    formatList(unique(selectedAnalyses.map(({ name }) => name)), MAX_LISTED_MODULES)
  const unreachedAnalyses = runsWithoutReport.filter(isUnreached)
  const consequence =
    unreachedAnalyses.length > 0 ? ` SpotBugs did not get to analyse ${formatNames(unreachedAnalyses)}.` : ''

  const [failure] = buildResults.failedSteps
  if (failure) {
    return `The ${TOOL_NAMES[failure.tool]} build failed at ${failure.step}, not because of SpotBugs.${consequence}`
  }
  const failedOnBugs = analyses.filter((analysis) => analysis.failedOnBugs)
  if (failedOnBugs.length > 0) {
    return `The build failed on the bugs in ${formatNames(failedOnBugs)}.${consequence}`
  }
  return undefined
}

/** Gradle plans `spotbugsTest` even in a project without tests. Such a task would have had nothing to analyse. */
export function isUnreached({ outcome, tool, sourceDirs }: HookRun): boolean {
  const hasNoSources =
    tool === 'gradle' && sourceDirs.length > 0 && !sourceDirs.some((folder) => existsSync(folder))
  return outcome === 'planned' && !hasNoSources
}

/** For a build that failed on bugs which the gate lets pass, for example because a baseline knows them. */
export function adviseRelaxing(analyses: readonly Analysis[]): string[] {
  return (['maven', 'gradle'] as const).flatMap((tool) => {
    const names = analyses.flatMap(({ failedOnBugs }) =>
      failedOnBugs?.tool === tool ? failedOnBugs.name : [],
    )
    if (names.length === 0) return []
    return `The build failed on bugs in ${formatList(names)} that this check lets pass. To let the check decide, ${HOW_TO_RELAX[tool]}.`
  })
}
