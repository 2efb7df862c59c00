import { type Bug, toPackagePath, type SourceFile, type SourceLine } from '../report/bug.js'
import { isInlinedLine, listBugLines } from '../sources/bug-lines.js'
import { findInlinedCaller, isPageClass, mayBeIncluded, PAGE_FILE } from '../sources/compiled-elsewhere.js'
import type { FoundSource, Located, Locator } from '../sources/locate.js'
import { findPageLine } from '../sources/page-lines.js'
import { listPossibleNames, SOURCE_FILE, getSourceFile } from '../sources/source-file.js'
import { findSubjects } from '../sources/subjects.js'
import { lazy, unique } from '../util/collections.js'
import { endsWithPath, getBaseName, getFolder, type RepositoryPath, ROOT_FOLDER } from '../workspace/paths.js'
import { Causes, CHANGED, keepAsNear, keepAsUnknown, pickStrongest, type Reason } from './causes.js'
import type { ChangeView, FileState } from './change-view.js'
import type { EditedFile } from './edited-file.js'

export type ScopeMode = 'all' | 'changed-files' | 'changed-lines'

/** Decides which bugs count, against all the bases of the change. */
export class Scope {
  private readonly checks: DiffCheck[]

  /** `views` is empty when all code counts. */
  constructor(
    readonly mode: ScopeMode,
    readonly views: readonly ChangeView[],
    locator: Locator,
  ) {
    this.checks = views.map((view) => new DiffCheck(mode === 'changed-lines', view, locator))
  }

  /** Undefined when the bug is out of scope. `newLines` are the lines of the occurrences that no baseline knows. */
  findReason(bug: Located, newLines?: readonly number[]): Reason | undefined {
    return this.mode === 'all'
      ? CHANGED
      : pickStrongest(this.checks.map((check) => check.findReason(bug, newLines)))
  }

  mayTouch(path: RepositoryPath): boolean {
    return (
      this.mode === 'all' ||
      this.views.some(({ diff }) => diff.incomplete !== undefined || diff.files.has(path))
    )
  }
}

/** Decides whether one diff touches a bug. */
class DiffCheck {
  private readonly listChangedSources = lazy(() =>
    this.view.changedPaths.filter((path) => SOURCE_FILE.test(path)),
  )
  private readonly listChangedFolders = lazy(() => unique(this.listChangedSources().map(getFolder)))
  private readonly listChangedPages = lazy(() =>
    this.view.changedPaths.filter((path) => PAGE_FILE.test(path)),
  )
  private readonly listChangedInlineFunctions = lazy(
    () => new Set(this.listChangedSources().flatMap((path) => this.listInlineFunctions(path))),
  )

  constructor(
    private readonly byLine: boolean,
    private readonly view: ChangeView,
    private readonly locator: Locator,
  ) {}

  /** Undefined when the bug is out of scope. `newLines` are the lines of the occurrences that no baseline knows. */
  findReason({ bug, source }: Located, newLines: readonly number[] = []): Reason | undefined {
    const file = getSourceFile(bug)
    const allLines = listBugLines(bug)
    const isInClass = (line: SourceLine): boolean => line.file.className === file.className
    const isNew = new Set(newLines)
    const lines = allLines
      .filter(isInClass)
      .sort((a, b) => Number(isNew.has(b.start)) - Number(isNew.has(a.start)))
    return pickStrongest([
      source.path === undefined ? this.checkMissingSource(file) : this.checkMainFile(bug, source, lines),
      ...allLines.filter((line) => !isInClass(line)).map((line) => this.checkOtherFile(line, bug)),
    ])
  }

  private explainUnknownFile({ isListed, why }: Extract<FileState, { kind: 'unknown' }>): Reason {
    return isListed && !this.byLine ? CHANGED : keepAsUnknown(why)
  }

  /** Where whole files count, an edited file brings every bug in, and its edits only choose the line to annotate. */
  private widenToFile(reason: Reason | undefined): Reason | undefined {
    return this.byLine || reason?.kind === 'changed' ? reason : CHANGED
  }

  private checkOtherFile({ file, start, end }: SourceLine, bug: Bug): Reason | undefined {
    const { path } = this.locator.locate(file, bug.report)
    if (path === undefined) return this.checkMissingSource(file)
    const state = this.view.findState(path)
    if (state.kind === 'untouched') return undefined
    if (state.kind === 'unknown') return this.explainUnknownFile(state)

    const touch = state.file.findStatementChange(start, Math.max(start, end))
    return this.widenToFile(touch && keepAsNear(`its statement in ${getBaseName(path)} changed`))
  }

  private checkMainFile(
    bug: Bug,
    { path, via }: FoundSource,
    lines: readonly SourceLine[],
  ): Reason | undefined {
    const state = this.view.findState(path)
    if (state.kind === 'unknown') return this.explainUnknownFile(state)
    const editedFile = this.view.findEditedFile(path)
    if (via === 'page') return this.checkPage(bug, path, editedFile)
    if (
      !editedFile &&
      via !== 'inlined' &&
      (!path.endsWith('.kt') || this.listChangedInlineFunctions().size === 0)
    ) {
      return undefined
    }

    const writtenLines = lines.filter(
      ({ start }) => via !== 'inlined' && !isInlinedLine(start, bug, path, this.view.code),
    )
    const isInlined = via === 'inlined' || writtenLines.length < lines.length
    const hasEdits = editedFile !== undefined && editedFile.edits.length > 0

    const reasons = []
    if (editedFile) {
      reasons.push(
        this.widenToFile(hasEdits ? new Causes(bug, editedFile, writtenLines, isInlined).find() : undefined),
      )
    }
    if (isInlined && this.mayCallChangedInlineFunction(bug, path)) {
      reasons.push(keepAsNear('an inline function that it may come from changed'))
    }
    if (via === 'relocated' && hasEdits) {
      reasons.push(keepAsUnknown('its class was relocated, and the file that seems to be its source changed'))
    }
    return pickStrongest(reasons)
  }

  private mayCallChangedInlineFunction(bug: Bug, path: RepositoryPath): boolean {
    const changedFunctions = this.listChangedInlineFunctions()
    if (changedFunctions.size === 0) return false
    const outline = this.view.code.readOutline(path)
    const { method } = findSubjects(bug, outline)
    return !method || outline.listWords(method).some((word) => changedFunctions.has(word))
  }

  private listInlineFunctions(path: RepositoryPath): string[] {
    if (!path.endsWith('.kt')) return []
    const state = this.view.findState(path)
    return this.view.code
      .readOutline(path)
      .all.filter(({ header }) => /\binline\b/.test(header))
      .filter(
        ({ start, end }) =>
          state.kind !== 'edited' || state.file.findStatementChange(start, end) !== undefined,
      )
      .map(({ name }) => name)
  }

  /** The report's lines are those of the servlet that was generated from the page. */
  private checkPage(bug: Bug, path: RepositoryPath, editedFile: EditedFile | undefined): Reason | undefined {
    if (editedFile?.edits.length) {
      const why = 'its page changed, and the report has only the lines of the generated class'
      const mappedLine = findPageLine(
        getSourceFile(bug).className,
        listBugLines(bug)[0]?.start,
        path,
        this.view.code,
      )
      const line = mappedLine ?? editedFile.edits.find(({ newCount }) => newCount > 0)?.newStart ?? 1
      return { kind: 'near', why, at: { path, line } }
    }
    const text = this.listChangedPages().length > 0 ? this.view.code.readLines(path).join('\n') : ''
    const includesChange = this.listChangedPages().some(
      (changed) => changed !== path && mayBeIncluded(changed, text),
    )
    if (includesChange) return keepAsNear('a fragment that its page may include changed')
    return editedFile && this.widenToFile(undefined)
  }

  private checkMissingSource(file: SourceFile): Reason | undefined {
    const why = this.mayHold(file)
      ? 'its source was not found, and a changed file may hold its class'
      : this.view.diff.incomplete
    return why === undefined ? undefined : keepAsUnknown(why)
  }

  private mayHold(file: SourceFile): boolean {
    if (listPossibleNames(file).some((name) => this.view.hasChangedFileNamed(name))) return true
    if (isPageClass(file.className)) return this.listChangedPages().length > 0
    if (findInlinedCaller(file.className)) {
      return this.listChangedSources().some((path) => path.endsWith('.kt'))
    }
    // Without a file name, the class may be a second one in any file of its package.
    const folder = toPackagePath(file.className, '').slice(0, -1)
    return (
      file.name === undefined &&
      this.listChangedFolders().some((changed) => folder === ROOT_FOLDER || endsWithPath(changed, folder))
    )
  }
}
