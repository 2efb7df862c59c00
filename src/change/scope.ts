import { groupBy } from '../util/collections.js'
import type { Finding } from '../review/finding.js'
import { type Bug, packagePath, primaryLine, type SourceFile, type SourceLine } from '../report/bug.js'
import type { LineFinder } from '../sources/lines.js'
import { type Locator, possibleNames, sourceFileOf } from '../sources/locate.js'
import { baseName, endsWithPath, folderOf } from '../workspace/paths.js'
import type { Diff } from './change.js'
import { oldRangeOf, touches } from './edits.js'
import type { HeadView } from './head-view.js'

/** A string says why it is not known. */
type Changed = boolean | string

/** A stretch of code that a bug is about. Without lines, it is somewhere in the file. */
export interface Extent {
  file: SourceFile
  path: string | undefined
  lines: [start: number, end: number] | undefined
}

/** The bug's own source lines, and the one that it is shown at. */
export function extentsOf({ bug, path }: Finding, locator: Locator, lineFinder: LineFinder): Extent[] {
  const file = sourceFileOf(bug)
  const extents = ownLines(bug).map(({ file: lineFile, start, end }): Extent => ({
    file: lineFile,
    path: lineFile.className === file.className ? path : locator.locate(lineFile, bug.report).path,
    lines: [start, Math.max(start, end)],
  }))
  const line = path === undefined ? undefined : lineFinder.ownLineOf(bug, path)
  if (line !== undefined) return [...extents, { file, path, lines: [line, line] }]
  return extents.length > 0 ? extents : [{ file, path, lines: undefined }]
}

function ownLines(bug: Bug): SourceLine[] {
  const direct = bug.lines.filter(({ start }) => start >= 1)
  const fallback = primaryLine(bug)
  return direct.length === 0 && fallback && fallback.start >= 1 ? [fallback] : direct
}

/** Decides whether a change touches a bug. */
export class Scope {
  private readonly changedByName: Map<string, string[]>
  private readonly changedFolders: string[]

  constructor(
    private readonly byLine: boolean,
    private readonly diff: Diff,
    private readonly head: HeadView,
  ) {
    const present = [...diff.files].filter(([, { removed }]) => !removed).map(([path]) => path)
    this.changedByName = groupBy(present, baseName)
    this.changedFolders = [
      ...new Set(present.filter((path) => /\.(?:java|kt|groovy|scala)$/.test(path)).map(folderOf)),
    ]
  }

  apply(finding: Finding, extents: readonly Extent[]): void {
    const answers = extents.map((extent) => this.isChanged(extent))
    if (answers.includes(true)) return
    finding.keptBecause = answers.find((answer) => typeof answer === 'string')
    if (finding.keptBecause === undefined) finding.status = 'out-of-scope'
  }

  private isChanged({ file, path, lines }: Extent): Changed {
    if (path === undefined) {
      return this.mayHold(file)
        ? 'its source was not found, and a changed file may hold its class'
        : (this.diff.incomplete ?? false)
    }
    const headFile = this.head.file(path)
    if (headFile === 'absent') return false
    const changed = this.diff.files.get(headFile === 'unknown' ? path : headFile.path)
    if (!changed && headFile === 'unknown' && this.changedByName.has(baseName(path))) {
      return 'its file could not be found in the head commit, and one of that name changed'
    }
    if (!changed) {
      return this.isInChangedSubmodule(path)
        ? 'it is in a submodule that changed'
        : (this.diff.incomplete ?? false)
    }
    if (changed.removed) return false
    if (!this.byLine) return true
    if (!changed.edits) return 'its file changed, and the diff does not say which lines'
    if (changed.edits.length === 0) return false
    if (!lines) return 'its file changed, and the report gives it no line'
    if (headFile === 'unknown') return 'its file changed, and its line could not be mapped to the head commit'
    const range = oldRangeOf(headFile.edits, ...lines)
    return range !== undefined && touches(changed.edits, ...range)
  }

  /** A diff lists a submodule as one file. */
  private isInChangedSubmodule(path: string): boolean {
    const folder = folderOf(path)
    return folder !== '' && (this.diff.files.has(folder) || this.isInChangedSubmodule(folder))
  }

  private mayHold(file: SourceFile): boolean {
    const sameName = possibleNames(file).flatMap((name) => this.changedByName.get(name) ?? [])
    if (
      sameName.some(
        (path) => !path.endsWith('.java') || endsWithPath(path, packagePath(file.className, baseName(path))),
      )
    ) {
      return true
    }
    // Without a file name, the class may be a second one in any file of its package.
    const folder = packagePath(file.className, '').slice(0, -1)
    return (
      file.name === undefined &&
      this.changedFolders.some((changed) => folder === '' || endsWithPath(changed, folder))
    )
  }
}
