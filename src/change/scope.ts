import { type Bug, packagePath, type SourceFile, type SourceLine } from '../report/bug.js'
import { inlinedCaller, isPageClass, mayBeIncluded, PAGE_FILE } from '../sources/compiled-elsewhere.js'
import type { Located, Locator } from '../sources/locate.js'
import { type FoundSource, isInlinedLine, ownLinesOf, subjectsOf } from '../sources/marks.js'
import { pageLineOf } from '../sources/page-lines.js'
import { possibleNames, SOURCE_FILE, sourceFileOf } from '../sources/source-file.js'
import { lazy } from '../util/collections.js'
import { baseName, endsWithPath, folderOf } from '../workspace/paths.js'
import { Causes, type Reason, strongest } from './causes.js'
import type { ChangeView } from './change-view.js'
import type { EditedFile } from './edited-file.js'

/** Decides whether one diff touches a bug. */
export class Scope {
  private readonly changedSources = lazy(() =>
    this.view.changedPaths.filter((path) => SOURCE_FILE.test(path)),
  )
  private readonly changedFolders = lazy(() => [...new Set(this.changedSources().map(folderOf))])
  private readonly changedPages = lazy(() => this.view.changedPaths.filter((path) => PAGE_FILE.test(path)))
  private readonly changedInlineFunctions = lazy(
    () => new Set(this.changedSources().flatMap((path) => this.inlineFunctionsIn(path))),
  )

  constructor(
    private readonly byLine: boolean,
    private readonly view: ChangeView,
    private readonly locator: Locator,
  ) {}

  /** Undefined when the bug is out of scope. `newLines` are the lines of the occurrences that no baseline knows. */
  reasonFor({ bug, source }: Located, newLines: readonly number[] = []): Reason | undefined {
    const file = sourceFileOf(bug)
    const statements = ownLinesOf(bug)
    const isOwn = (line: SourceLine): boolean => line.file.className === file.className
    const isNew = new Set(newLines)
    const lines = statements
      .filter(isOwn)
      .sort((a, b) => Number(isNew.has(b.start)) - Number(isNew.has(a.start)))
    return strongest([
      source.path === undefined ? this.unplaced(file) : this.inOwnFile(bug, source, lines),
      ...statements.filter((line) => !isOwn(line)).map((line) => this.inOtherFile(line, bug)),
    ])
  }

  /** Decides by the file alone. Undefined for an untouched file, and the edited file when its lines must decide. */
  private byFile(path: string): Reason | EditedFile | undefined {
    const state = this.view.stateOf(path)
    if (state.kind === 'edited') return state.file
    if (state.kind === 'untouched') return undefined
    return state.isListed && !this.byLine
      ? { kind: 'changed', at: undefined }
      : { kind: 'unknown', why: state.why }
  }

  /** Where whole files count, a line only says where to mark. */
  private widened(reason: Reason | undefined): Reason | undefined {
    return this.byLine || reason?.kind === 'changed' ? reason : { kind: 'changed', at: undefined }
  }

  private inOtherFile({ file, start, end }: SourceLine, bug: Bug): Reason | undefined {
    const { path } = this.locator.locate(file, bug.report)
    if (path === undefined) return this.unplaced(file)
    const edited = this.byFile(path)
    if (!edited || 'kind' in edited) return edited
    const isTouched = edited.touch(start, Math.max(start, end)) !== undefined
    return this.widened(
      isTouched ? { kind: 'near', why: `its statement in ${baseName(path)} changed` } : undefined,
    )
  }

  private inOwnFile(bug: Bug, source: FoundSource, statements: readonly SourceLine[]): Reason | undefined {
    const { path, via } = source
    const edited = this.byFile(path)
    if (edited && 'kind' in edited) return edited
    if (via === 'page') return this.inPage(bug, path, edited)

    const { code } = this.view
    const mayInline = path.endsWith('.kt') && (edited !== undefined || this.changedInlineFunctions().size > 0)
    const written =
      via === 'inlined'
        ? []
        : statements.filter(({ start }) => !mayInline || !isInlinedLine(start, bug, path, code))
    const isInlined = via === 'inlined' || written.length < statements.length
    return strongest([
      edited &&
        this.widened(
          edited.edits.length === 0 ? undefined : new Causes(bug, edited, written, isInlined).find(),
        ),
      isInlined ? this.byInlineFunction(bug, path) : undefined,
      via === 'relocated' && edited?.edits.length
        ? {
            kind: 'unknown',
            why: 'its class was relocated, and the file that seems to be its source changed',
          }
        : undefined,
    ])
  }

  private byInlineFunction(bug: Bug, path: string): Reason | undefined {
    const changed = this.changedInlineFunctions()
    if (changed.size === 0) return undefined
    const outline = this.view.code.outlineOf(path)
    const { method } = subjectsOf(bug, outline)
    const calls = method && outline.wordsOf(method).some((word) => changed.has(word))
    return calls === false
      ? undefined
      : { kind: 'near', why: 'an inline function that it may come from changed' }
  }

  private inlineFunctionsIn(path: string): string[] {
    if (!path.endsWith('.kt')) return []
    const state = this.view.stateOf(path)
    return this.view.code
      .outlineOf(path)
      .all.filter(({ header }) => /\binline\b/.test(header))
      .filter(({ start, end }) => state.kind !== 'edited' || state.file.touch(start, end) !== undefined)
      .map(({ name }) => name)
  }

  /** The report's lines are those of the servlet that was generated from the page. */
  private inPage(bug: Bug, path: string, edited: EditedFile | undefined): Reason | undefined {
    if (edited?.edits.length) {
      const why = 'its page changed, and the report has only the lines of the generated class'
      const mapped = pageLineOf(sourceFileOf(bug).className, ownLinesOf(bug)[0]?.start, path, this.view.code)
      const line = mapped ?? edited.edits.find(({ newCount }) => newCount > 0)?.newStart ?? 1
      return { kind: 'near', why, at: { path, line } }
    }
    const text = this.changedPages().length > 0 ? this.view.code.linesOf(path).join('\n') : ''
    const includesChange = this.changedPages().some(
      (changed) => changed !== path && mayBeIncluded(changed, text),
    )
    if (includesChange) return { kind: 'near', why: 'a fragment that its page may include changed' }
    return edited && this.widened(undefined)
  }

  private unplaced(file: SourceFile): Reason | undefined {
    const why = this.mayHold(file)
      ? 'its source was not found, and a changed file may hold its class'
      : this.view.diff.incomplete
    return why === undefined ? undefined : { kind: 'unknown', why }
  }

  private mayHold(file: SourceFile): boolean {
    if (possibleNames(file).some((name) => this.view.hasChangedFileNamed(name))) return true
    if (isPageClass(file.className)) return this.changedPages().length > 0
    if (inlinedCaller(file.className)) return this.changedSources().some((path) => path.endsWith('.kt'))
    // Without a file name, the class may be a second one in any file of its package.
    const folder = packagePath(file.className, '').slice(0, -1)
    return (
      file.name === undefined &&
      this.changedFolders().some((changed) => folder === '' || endsWithPath(changed, folder))
    )
  }
}
