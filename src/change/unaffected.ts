import { findUnaffectedModules } from '../build-files/maven/unaffected.js'
import type { Job } from '../hooks/job.js'
import type { Log } from '../util/log.js'
import { pluralize } from '../util/text.js'
import type { Checkout } from '../workspace/checkout.js'
import type { ProjectPath } from '../workspace/paths.js'
import { type Diff, listTouchedPaths } from './change.js'

/** The modules that none of these diffs can affect. The gate and `skip-unchanged` both ask here, so they agree. */
export function findUnaffectedBy(
  diffs: readonly Diff[],
  { repository, project }: Checkout,
): Set<ProjectPath> {
  if (diffs.length === 0 || diffs.some(({ incomplete }) => incomplete !== undefined)) return new Set()
  const paths = diffs
    .flatMap(listTouchedPaths)
    .map((path) => project.fromWorkspacePath(repository.toWorkspacePath(path)))
  return findUnaffectedModules(paths, project)
}

/** Tells the Maven hook which modules it may skip. The hook still checks each against Maven's own graph. */
export function planSkips(job: Job, diff: Diff, checkout: Checkout, log: Log): void {
  const modules = [...findUnaffectedBy([diff], checkout)]
  job.allowSkipping(modules.map((folder) => checkout.project.toAbsolute(folder)))
  const why = diff.incomplete ?? 'the change edits a file that is no source, or affects every Maven module'
  log.info(
    modules.length > 0
      ? `skip-unchanged: This change cannot affect ${pluralize(modules.length, 'Maven module')}: ${modules.map((folder) => folder || '.').join(', ')}.`
      : `skip-unchanged: SpotBugs analyses everything, because ${why}.`,
  )
}
