import type { AnalysedProject } from '../analysis/analysis.js'
import type { Change } from '../change/change.js'
import type { Log } from '../util/log.js'
import type { Api } from './api.js'
import { BaseFinder, type CheckSettings } from './bases.js'
import { readCheckout } from './checkout.js'
import type { WorkflowEvent } from './event.js'
import { findMerge, findMergedFiles } from './merge.js'
import { isOtherCode, RemoteHead } from './remote-head.js'
import { addRewrittenFiles, readRewrittenFiles } from './rewritten-files.js'
import { listVersions } from './trees.js'

/** The change that an event is about. Nothing is fetched until the pipeline asks. */
export function createGitHubChange(
  api: Api,
  event: WorkflowEvent,
  analysed: AnalysedProject,
  check: CheckSettings,
  log: Log,
): Change {
  const { headSha } = event
  const { repository } = analysed.checkout
  const mayNotBeHead = event.isForPullRequest || event.name === 'workflow_run'
  const commit = mayNotBeHead ? readCheckout(repository.root) : undefined
  const merge = findMerge(event, commit)
  const finder = new BaseFinder(api, event, repository, check, merge)
  const bases = finder.findBases()
  const [base] = bases
  const warnings = event.warning === undefined ? [] : [event.warning]

  const head =
    !merge && isOtherCode(event, commit) ? new RemoteHead(api, event, analysed, commit, warnings) : undefined

  return {
    bases,
    warnings,
    shownOnHead: check.sha === headSha,
    remoteHead: head && {
      read: finder.createReader(headSha),
      fetchFiles: (isWanted) => head.fetchFiles(base, isWanted),
    },
    listVersions: (name) => listVersions(api, repository.fromWorkspacePath(name), merge?.sha ?? headSha),
    async findHeadFiles(paths) {
      if (head) return new Map()
      const committedFiles = readRewrittenFiles(paths, repository)
      const context = { api, headSha, repository: repository.withReplacements(committedFiles), base, log }
      const mergedFiles = merge ? await findMergedFiles(merge, paths, context) : new Map<string, never>()
      return addRewrittenFiles(mergedFiles, committedFiles, repository)
    },
  }
}
