import type { BuildOutput } from '../analysis/build-output.js'
import type { Change, Diff } from '../change/change.js'
import type { Log } from '../util/log.js'
import type { Api } from './api.js'
import { BaseFinder, type CheckSettings } from './bases.js'
import { readCheckout } from './checkout.js'
import { readFileAt } from './contents.js'
import type { WorkflowEvent } from './event.js'
import { findMerge, headFilesOf } from './merge.js'
import { isOtherCode, RemoteHead } from './remote-head.js'
import { findRewrittenFiles } from './rewritten-files.js'

/** The change that an event is about. Nothing is fetched until the pipeline asks. */
export function githubChange(
  api: Api,
  event: WorkflowEvent,
  output: BuildOutput,
  check: CheckSettings,
  log: Log,
): Change {
  const { headSha } = event
  const { repository } = output
  const mayNotBeHead = event.isForPullRequest || event.name === 'workflow_run'
  const checkout = mayNotBeHead ? readCheckout(repository.absolute()) : undefined
  const merge = findMerge(event, checkout)

  const finder = new BaseFinder(api, event, repository, check, merge)
  const bases = finder.findBases()
  const pullRequestDiff = (): Promise<Diff> => bases[0].diff()

  const doubts = event.doubt === undefined ? [] : [event.doubt]
  const remoteHead = !merge &&
    isOtherCode(event, checkout) && {
      read: finder.createReader(headSha),
      files: new RemoteHead(api, event, output, doubts).filesOf(checkout, pullRequestDiff),
    }

  const readFromHead = (path: string): Promise<Buffer | undefined> =>
    readFileAt(api, headSha, path).catch(() => undefined)
  const headFiles: Change['headFiles'] = async (paths) => {
    const merged = merge
      ? await headFilesOf(merge, paths, { api, headSha, repository, pullRequestDiff, log })
      : []
    const rewritten = remoteHead ? [] : await findRewrittenFiles(paths, repository, merge && readFromHead)
    return new Map([...merged, ...rewritten])
  }
  return { bases, shownOnHead: check.sha === headSha, headFiles, doubts, ...(remoteHead && { remoteHead }) }
}
