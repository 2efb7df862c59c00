import { groupBy } from '../util/collections.js'
import type { Finding } from './finding.js'
import type { Log } from '../util/log.js'
import type { Options } from './options.js'
import { LineFinder } from '../sources/lines.js'
import type { Locator } from '../sources/locate.js'
import { plural } from '../util/text.js'
import type { Repository } from '../workspace/repository.js'
import type { Change } from '../change/change.js'
import { HeadView } from '../change/head-view.js'
import { extentsOf, Scope } from '../change/scope.js'

interface Context {
  scope: Options['scope']
  repository: Repository
  locator: Locator
  change: Change
  log: Log
}

/**
 * Gives each remaining bug its line, and takes those that the change does not touch out of scope.
 * The view that it returns also covers `otherPaths`.
 */
export async function placeAndScope(
  findings: readonly Finding[],
  otherPaths: readonly string[],
  context: Context,
): Promise<HeadView> {
  const { scope, repository, locator, change, log } = context
  const remaining = findings.filter(({ status }) => status === 'surviving')
  const lineFinder = new LineFinder(repository)
  const paths = new Set(otherPaths)
  for (const finding of remaining) {
    if (finding.path === undefined) continue
    finding.line = lineFinder.lineOf(finding.bug, finding.path)
    paths.add(finding.path)
    if (scope === 'all') continue
    for (const { path } of extentsOf(finding, locator, lineFinder)) if (path !== undefined) paths.add(path)
  }
  const head = await HeadView.of(change, paths)

  for (const finding of remaining) {
    const { path, line } = finding
    if (path === undefined || line === undefined) continue
    finding.shownAt = head.shownAt({ path, line })
    if (!finding.shownAt) {
      finding.unplaced = 'its line comes from the base branch and is not in the head commit'
    }
  }
  if (scope !== 'all' && remaining.length > 0) {
    const changes = new Scope(scope === 'changed-lines', await change.diff(), head)
    for (const finding of remaining) changes.apply(finding, extentsOf(finding, locator, lineFinder))
    for (const [why, kept] of groupBy(remaining, ({ keptBecause }) => keptBecause)) {
      if (why !== undefined) {
        log.warn(
          `Kept ${plural(kept.length, 'bug')} in scope, as it is unknown whether the code changed: ${why}.`,
        )
      }
    }
  }
  return head
}
