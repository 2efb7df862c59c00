import type { AnalysedProject } from '../analysis/analysis.js'
import { type Base, type ChangedFile, type Diff, listTouchedPaths } from '../change/change.js'
import { WHOLE_FILE_ADDED } from '../change/edits.js'
import type { Report } from '../report/bug.js'
import { PAGE_FILE } from '../sources/compiled-elsewhere.js'
import { isSourceOrPage } from '../sources/source-file.js'
import { formatList, pluralize } from '../util/text.js'
import type { Folder, Replacement } from '../workspace/folder.js'
import { findModuleOfReport } from '../workspace/layout.js'
import { joinPath, type RepositoryPath, ROOT_FOLDER } from '../workspace/paths.js'
import type { Api } from './api.js'
import type { CheckedOutCommit } from './checkout.js'
import { readFilesAt } from './contents.js'
import { tryCompare } from './diffs.js'
import type { WorkflowEvent } from './event.js'

/** Under `pull_request_target` and `workflow_run` the checkout is the base. */
export function isOtherCode(
  { name, runSha, headSha }: WorkflowEvent,
  checkout: CheckedOutCommit | undefined,
): boolean {
  return /^(?:pull_request_target|workflow_run)$/.test(name) && (checkout?.sha ?? runSha) !== headSha
}

/** The head's files, from the API. */
export class RemoteHead {
  /** Whatever makes those files unreliable is added to `warnings`. */
  constructor(
    private readonly api: Api,
    private readonly event: WorkflowEvent,
    private readonly analysed: AnalysedProject,
    private readonly commit: CheckedOutCommit | undefined,
    private readonly warnings: string[],
  ) {}

  async fetchFiles(base: Base, isWanted: (path: RepositoryPath) => boolean): Promise<Folder<RepositoryPath>> {
    const { api, event, analysed, commit } = this
    const { repository } = analysed.checkout
    const checkedOutSha = commit?.sha ?? event.runSha
    const diff = await (event.pullRequests.length > 0
      ? base.fetchDiff()
      : tryCompare(api, checkedOutSha, event.headSha))
    if (!commit && holdsEdits(repository, diff)) return repository

    const builtHere = analysed.analyses.flatMap(({ report, savedIn }) =>
      report && savedIn === undefined && wasBuiltHere(report, analysed) ? report.name : [],
    )
    if (builtHere.length > 0) {
      this.warnings.push(
        `The checkout is not this pull request's code but ${checkedOutSha.slice(0, 7)}, and ${formatList(builtHere)} seems to be built from it. ` +
          'Analyse the head in a pull_request workflow, and download its reports to a folder outside the checkout.',
      )
    }

    const replacements = listDifferingFiles(
      repository,
      diff,
      await tryCompare(api, event.headSha, checkedOutSha),
      isWanted,
    )
    await this.fetchContents(replacements, diff, isWanted)
    return repository.withReplacements(replacements)
  }

  private async fetchContents(
    replacements: Map<RepositoryPath, Replacement>,
    diff: Diff,
    isWanted: (path: RepositoryPath) => boolean,
  ): Promise<void> {
    const isUnread = (path: RepositoryPath): boolean => replacements.get(path) === 'unread'
    // Kotlin files and pages can be the source of bugs that the report gives to other files.
    const neededPaths = [...replacements.keys()]
      .filter((path) => isUnread(path) && (isWanted(path) || path.endsWith('.kt') || PAGE_FILE.test(path)))
      .sort(
        (a, b) =>
          Number(isWanted(b)) - Number(isWanted(a)) || Number(diff.files.has(b)) - Number(diff.files.has(a)),
      )

    const { contents, whyCutShort } = await readFilesAt(this.api, this.event.headSha, neededPaths)
    for (const [path, content] of contents) replacements.set(path, content ?? 'absent')
    if (whyCutShort === undefined) return
    this.warnings.push(
      `${pluralize(neededPaths.length - contents.size, 'source file')} could not be read from the head commit (${whyCutShort}), so a bug that a declaration causes may be missed.`,
    )
  }
}

/** `diff` is the change itself, and `fromBase` is what the checkout has beyond the head. */
function listDifferingFiles(
  repository: Folder<RepositoryPath>,
  diff: Diff,
  fromBase: Diff,
  isWanted: (path: RepositoryPath) => boolean,
): Map<RepositoryPath, Replacement> {
  const replacements = new Map<RepositoryPath, Replacement>()
  for (const path of listTouchedPaths(fromBase).filter(isWanted)) {
    replacements.set(path, 'unread')
  }
  if (diff.incomplete ?? fromBase.incomplete) {
    for (const path of repository.find(isWanted)) replacements.set(path, 'unread')
  }
  for (const { previousPath } of diff.files.values()) {
    if (previousPath !== undefined) replacements.set(previousPath, 'absent')
  }
  for (const [path, { removed }] of diff.files) {
    if (isWanted(path) || isSourceOrPage(path)) replacements.set(path, removed ? 'absent' : 'unread')
  }
  return replacements
}

/** Without git, only the files' content can show which commit is checked out. */
function holdsEdits(repository: Folder<RepositoryPath>, diff: Diff): boolean {
  const isApplied = ([path, { edits, removed }]: [RepositoryPath, ChangedFile]): boolean => {
    if (removed || edits === WHOLE_FILE_ADDED) return repository.has(path) !== removed
    if ('why' in edits) return false
    const lines = repository.readText(path).split('\n')
    const hasLinesAt = (start: number, expectedLines: readonly string[]): boolean =>
      expectedLines.every((line, index) => lines[start - 1 + index]?.trimEnd() === line.trimEnd())
    return edits.every((edit) =>
      edit.added.length > 0
        ? hasLinesAt(edit.newStart, edit.added)
        : !hasLinesAt(edit.newStart, edit.removed),
    )
  }
  return (
    diff.incomplete === undefined && [...diff.files].filter(([path]) => isSourceOrPage(path)).every(isApplied)
  )
}

/** Whether the report names class folders in this checkout, or lies where this checkout's build writes. */
function wasBuiltHere({ name, classDirs }: Report, { checkout, build }: AnalysedProject): boolean {
  const { workspace, project } = checkout
  if (
    classDirs.some((path) => project.fromWorkspacePath(workspace.normalize(path)) && workspace.stat(path))
  ) {
    return true
  }

  const path = project.fromWorkspacePath(name)
  if (path === undefined || !/(?:^|\/)(?:target|build)\//.test(path)) return false
  const module = findModuleOfReport(path)
  return (
    module === ROOT_FOLDER || build.findWriter(path) !== undefined || project.has(joinPath(module, 'src'))
  )
}
