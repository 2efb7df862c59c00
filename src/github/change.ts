import type { AnalysedProject } from '../analysis/analysis.js'
import type { Change } from '../change/change.js'
import { undoEdits } from '../change/edits.js'
import type { HeadFiles } from '../change/head-files.js'
import { mapLinesByTokens } from '../change/text-diff.js'
import { LINE_BREAK } from '../sources/lexer.js'
import type { Log } from '../util/log.js'
import type { Folder } from '../workspace/folder.js'
import type { RepositoryPath } from '../workspace/paths.js'
import type { Api } from './api.js'
import { BaseFinder, type CheckSettings } from './bases.js'
import { askCheckout, readCheckout } from './checkout.js'
import type { WorkflowEvent } from './event.js'
import { findMerge, findMergedFiles } from './merge.js'
import { isOtherCode, RemoteHead } from './remote-head.js'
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

const LIST_MODIFIED_FILES = ['diff', '--name-only', '--diff-filter=M', '--no-ext-diff', '-z', 'HEAD', '--']

/** The committed content of the files that the build rewrote, for example with `spotless:apply`. */
function readRewrittenFiles(
  paths: ReadonlySet<RepositoryPath>,
  { root }: Folder<RepositoryPath>,
): Map<RepositoryPath, Buffer> {
  const modifiedPaths = askCheckout(root, ...LIST_MODIFIED_FILES)?.split('\0') ?? []
  return new Map(
    modifiedPaths
      .filter((path) => paths.has(path))
      .map((path) => [path, Buffer.from(askCheckout(root, 'cat-file', 'blob', `HEAD:${path}`) ?? '')]),
  )
}

/** The report has the lines of the rewritten text, so each of those lines is mapped to the head commit's text. */
function addRewrittenFiles(
  mergedFiles: HeadFiles,
  committedFiles: ReadonlyMap<RepositoryPath, Buffer>,
  repository: Folder<RepositoryPath>,
): HeadFiles {
  const headFiles = new Map(mergedFiles)
  for (const [path, content] of committedFiles) {
    const mergedFile = mergedFiles.get(path) ?? { path, edits: [] }
    if (mergedFile === 'absent' || mergedFile === 'unknown') continue

    const lines = undoEdits(content.toString().trimEnd().split(LINE_BREAK), mergedFile.edits)
    const lineNumbers = mapLinesByTokens(lines.join('\n'), repository.readText(path))
    headFiles.set(path, { path: mergedFile.path, edits: [], committed: { lines, lineNumbers } })
  }
  return headFiles
}
