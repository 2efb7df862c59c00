import type { BuildOutput } from '../analysis/build-output.js'
import { type ChangedFile, type Diff, unknownDiff } from '../change/change.js'
import { WHOLE_FILE_ADDED } from '../change/edits.js'
import type { Report } from '../report/bug.js'
import { PAGE_FILE } from '../sources/compiled-elsewhere.js'
import { SOURCE_FILE } from '../sources/source-file.js'
import { messageOf } from '../util/errors.js'
import { listed, plural } from '../util/text.js'
import { type Files, overlay, type Replacement, textOf } from '../workspace/files.js'
import { joinPath, moduleOfReport } from '../workspace/paths.js'
import { statOf } from '../workspace/workspace.js'
import type { Api } from './api.js'
import type { Checkout } from './checkout.js'
import { MAX_FILES_FETCHED, readFileAt } from './contents.js'
import { compare } from './diffs.js'
import type { WorkflowEvent } from './event.js'

/** Under `pull_request_target` and `workflow_run` the checkout is the base. */
export function isOtherCode(
  { name, runSha, headSha }: WorkflowEvent,
  checkout: Checkout | undefined,
): boolean {
  return /^(?:pull_request_target|workflow_run)$/.test(name) && (checkout?.sha ?? runSha) !== headSha
}

/** The head's files, from the API. Reasons to doubt them are added to `doubts` as they turn up. */
export class RemoteHead {
  constructor(
    private readonly api: Api,
    private readonly event: WorkflowEvent,
    private readonly output: BuildOutput,
    private readonly doubts: string[],
  ) {}

  filesOf(
    checkout: Checkout | undefined,
    pullRequestDiff: () => Promise<Diff>,
  ): (wanted: (path: string) => boolean) => Promise<Files> {
    const { api, event, output, doubts } = this
    const checkedOut = checkout?.sha ?? event.runSha
    const { files } = output.repository
    const compared = (base: string, head: string): Promise<Diff> =>
      compare(api, base, head).catch((error: unknown) => unknownDiff(messageOf(error)))
    return async (wanted) => {
      const diff = await (event.pullRequests.length > 0
        ? pullRequestDiff()
        : compared(checkedOut, event.headSha))
      if (!checkout && holdsEdits(files, diff)) return files
      const builtHere = output.found.flatMap(({ report }) =>
        report && wasBuiltHere(report, output) ? [report.name] : [],
      )
      if (builtHere.length > 0) {
        doubts.push(
          `The checkout is not this pull request's code but ${checkedOut.slice(0, 7)}, and ${listed(builtHere)} seems to be built from it. ` +
            'Analyse the head in a pull_request workflow, and download its reports to a folder outside the checkout.',
        )
      }
      return overlay(
        files,
        await this.fetchDiffering(diff, await compared(event.headSha, checkedOut), wanted),
      )
    }
  }

  private async fetchDiffering(
    diff: Diff,
    fromBase: Diff,
    wanted: (path: string) => boolean,
  ): Promise<Map<string, Replacement>> {
    const { api, event, output, doubts } = this
    const replaced = new Map<string, Replacement>()
    for (const [path, { previousPath }] of fromBase.files) {
      for (const each of [path, previousPath ?? path].filter(wanted)) replaced.set(each, 'unread')
    }
    if (diff.incomplete ?? fromBase.incomplete) {
      for (const path of output.repository.files.find(wanted)) replaced.set(path, 'unread')
    }
    for (const { previousPath } of diff.files.values()) {
      if (previousPath !== undefined) replaced.set(previousPath, 'absent')
    }
    for (const [path, { removed }] of diff.files) {
      if (wanted(path) || SOURCE_FILE.test(path) || PAGE_FILE.test(path)) {
        replaced.set(path, removed ? 'absent' : 'unread')
      }
    }

    // Kotlin files and pages can be the source of bugs that the report gives to others.
    const needed = [...replaced.keys()]
      .filter(
        (path) =>
          replaced.get(path) === 'unread' && (wanted(path) || path.endsWith('.kt') || PAGE_FILE.test(path)),
      )
      .sort(
        (a, b) =>
          Number(wanted(b)) - Number(wanted(a)) || Number(diff.files.has(b)) - Number(diff.files.has(a)),
      )
    let why = `at most ${MAX_FILES_FETCHED} are fetched`
    try {
      for (const path of needed.slice(0, MAX_FILES_FETCHED)) {
        replaced.set(path, (await readFileAt(api, event.headSha, path)) ?? 'absent')
      }
    } catch (error) {
      why = messageOf(error)
    }
    const unread = needed.filter((path) => replaced.get(path) === 'unread').length
    if (unread > 0) {
      doubts.push(
        `${plural(unread, 'source file')} could not be read from the head commit (${why}), so a bug that a declaration causes may be missed.`,
      )
    }
    return replaced
  }
}

/** Without git, only the files' content can show which commit is checked out. */
function holdsEdits(files: Files, diff: Diff): boolean {
  const fits = ([path, { edits, removed }]: [string, ChangedFile]): boolean => {
    if (removed || edits === WHOLE_FILE_ADDED) return files.has(path) !== removed
    if (typeof edits === 'string') return false
    const lines = textOf(files, path).split('\n')
    const areAt = (start: number, expectedLines: readonly string[]): boolean =>
      expectedLines.every((line, index) => lines[start - 1 + index]?.trimEnd() === line.trimEnd())
    return edits.every(({ newStart, added, removed: gone }) =>
      added.length > 0 ? areAt(newStart, added) : !areAt(newStart, gone),
    )
  }
  return (
    diff.incomplete === undefined &&
    [...diff.files].filter(([path]) => SOURCE_FILE.test(path) || PAGE_FILE.test(path)).every(fits)
  )
}

/** Whether the report is where this checkout's build writes, or names class folders in this checkout. */
function wasBuiltHere({ name, classDirs }: Report, { repository, build }: BuildOutput): boolean {
  const { workspace, files } = repository
  if (
    classDirs.some((path) => repository.pathOf(workspace.nameOf(path)) && statOf(workspace.absolute(path)))
  ) {
    return true
  }
  const path = repository.pathOf(name)
  if (path === undefined || !/(?:^|\/)(?:target|build)\//.test(path)) return false
  const module = moduleOfReport(path)
  return module === '' || build.writerOf(path) !== undefined || files.has(joinPath(module, 'src'))
}
