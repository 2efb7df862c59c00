import {
  type Bug,
  packagePath,
  primary,
  primaryLine,
  REPEAT_ROLE,
  type SourceFile,
  type SourceLine,
} from '../report/bug.js'
import { inlinedCaller, isPageClass, mayBeIncluded, PAGE_FILE } from '../sources/compiled-elsewhere.js'
import type { Declaration } from '../sources/declaration.js'
import type { Located, Locator } from '../sources/locate.js'
import { type FoundSource, isInlinedLine, type Place, statementsOf, subjectsOf } from '../sources/marks.js'
import { possibleNames, SOURCE_FILE, sourceFileOf } from '../sources/source-file.js'
import { lazy } from '../util/collections.js'
import { endsWithPath, folderOf } from '../workspace/paths.js'
import type { ChangeView } from './change-view.js'
import { causesInClass } from './declaration-rules.js'
import type { EditedFile, Touch } from './edited-file.js'

/**
 * Why a bug is in scope. `changed`: the change wrote its code, at `at` where lines count. `near`: the change
 * may have caused it, on no line of its own. `unknown`: it cannot be told whether its code changed.
 */
export type Reason =
  { kind: 'changed'; at: Place | undefined } | { kind: 'near' | 'unknown'; why: string; at?: Place }

const STRONGEST_FIRST = ['changed', 'near', 'unknown']

export function strongest(reasons: readonly (Reason | undefined)[]): Reason | undefined {
  return STRONGEST_FIRST.map((kind) => reasons.find((reason) => reason?.kind === kind)).find(Boolean)
}

function reasonFor(touch: Touch, path: string, deletion: string): Reason | undefined {
  if (touch === undefined) return undefined
  return touch === 'deleted'
    ? { kind: 'near', why: deletion }
    : { kind: 'changed', at: { path, line: touch } }
}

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

  /** Undefined when the bug is out of scope. `newLines` are those of its repeats that no baseline knows. */
  reasonFor({ bug, source }: Located, newLines: readonly number[] = []): Reason | undefined {
    const file = sourceFileOf(bug)
    const statements = statementsOf(bug)
    const isOwn = (line: SourceLine): boolean => line.file.className === file.className
    const isNew = new Set(newLines)
    const own = statements
      .filter(isOwn)
      .sort((a, b) => Number(isNew.has(b.start)) - Number(isNew.has(a.start)))
    return strongest([
      source.path === undefined ? this.unplaced(file) : this.inOwnFile(bug, source, own),
      ...statements.filter((line) => !isOwn(line)).map((line) => this.inOtherFile(line, bug)),
    ])
  }

  /** What follows from the file alone. Undefined when it is untouched, and the edits when lines must tell. */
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
    return this.widened(
      reasonFor(edited.touch(start, Math.max(start, end)), path, 'lines were deleted inside it'),
    )
  }

  private inOwnFile(bug: Bug, source: FoundSource, statements: readonly SourceLine[]): Reason | undefined {
    const { path, via } = source
    const edited = this.byFile(path)
    if (edited && 'kind' in edited) return edited
    if (via === 'page') return this.inPage(path, edited)

    const { code } = this.view
    const mayInline = path.endsWith('.kt') && (edited !== undefined || this.changedInlineFunctions().size > 0)
    const written =
      via === 'inlined'
        ? []
        : statements.filter(({ start }) => !mayInline || !isInlinedLine(start, bug, path, code))
    const isInlined = via === 'inlined' || written.length < statements.length
    return strongest([
      edited &&
        this.widened(edited.edits.length === 0 ? undefined : this.byLines(bug, edited, written, isInlined)),
      isInlined ? this.byInlineFunction(bug, path) : undefined,
      via === 'relocated' && edited?.edits.length
        ? {
            kind: 'unknown',
            why: 'its class was relocated, and the file that seems to be its source changed',
          }
        : undefined,
    ])
  }

  private byLines(
    bug: Bug,
    file: EditedFile,
    statements: readonly SourceLine[],
    isInlined: boolean,
  ): Reason | undefined {
    const { path } = file
    const onStatement = strongest(
      statements.map(({ start, end }) =>
        reasonFor(file.touch(start, Math.max(start, end)), path, 'lines were deleted inside it'),
      ),
    )
    if (onStatement?.kind === 'changed') return onStatement

    const outline = this.view.code.outlineOf(path)
    const subjects = subjectsOf(bug, outline)
    const { className } = sourceFileOf(bug)
    const mentioned = [
      ...bug.methods
        .filter((method) => method.className === className)
        .map((method) => outline.methodOf(method)),
      ...bug.fields
        .filter((field) => field.className === className)
        .map(({ name }) => outline.fieldOf(className, name)),
    ]
    const around = statements.map(({ start }) => outline.memberAround(start))
    const members = new Set([subjects.method, subjects.field, ...mentioned, ...around])
    const onHeader = (declaration: Declaration | undefined): Reason | undefined =>
      declaration && reasonFor(file.headerTouch(declaration), path, 'part of its declaration was deleted')
    return strongest([
      ...[...members].map(onHeader),
      this.byClass(bug, file, subjects.class, statements.length > 0 || isInlined),
      onStatement,
      statements.length === 0 || isInlined
        ? this.byBody(bug, file, subjects, isInlined)
        : this.byGap(file, statements, around),
    ])
  }

  private byClass(
    bug: Bug,
    file: EditedFile,
    owner: Declaration | undefined,
    hasStatement: boolean,
  ): Reason | undefined {
    const causes = causesInClass(bug, hasStatement)
    if (!owner || causes === 'none') return undefined
    const touch =
      causes === 'members'
        ? file.classTouch(owner)
        : causes === 'header'
          ? file.headerTouch(owner)
          : file.modifiersTouch(owner)
    return reasonFor(touch, file.path, 'a member of its class, or part of a declaration, was deleted')
  }

  /** For a bug with no line of its own: the whole method or field, else the range that the report gives. */
  private byBody(
    bug: Bug,
    file: EditedFile,
    subjects: ReturnType<typeof subjectsOf>,
    isInlined: boolean,
  ): Reason | undefined {
    const deletion = 'lines were deleted inside it'
    const member = subjects.method ?? (bug.methods.length === 0 ? subjects.field : undefined)
    if (member) return reasonFor(file.codeTouch(member.start, member.end), file.path, deletion)
    if (subjects.class && !isInlined && bug.methods.length + bug.fields.length === 0) return undefined
    if (inlinedCaller(sourceFileOf(bug).className)) {
      return {
        kind: 'unknown',
        why: 'it was inlined into a file that changed, and its calling method was not found',
      }
    }
    const range = (isInlined ? primary(bug.methods)?.source : undefined) ?? primaryLine(bug)
    if (!range || range.start < 1) {
      return { kind: 'unknown', why: 'its file changed, and the report gives it no line' }
    }
    const inRange = reasonFor(file.touch(range.start, Math.max(range.start, range.end)), file.path, deletion)
    // Its declaration lies somewhere above its first statement.
    const mayBeAbove = !subjects.class && file.codeTouch(1, range.start) !== undefined
    return (
      inRange ??
      (mayBeAbove
        ? { kind: 'unknown', why: 'its file changed, and its declaration was not found' }
        : undefined)
    )
  }

  /** Such as a null check, deleted from between where a value is null and where it is used. */
  private byGap(
    file: EditedFile,
    statements: readonly SourceLine[],
    around: readonly (Declaration | undefined)[],
  ): Reason | undefined {
    const own = statements.filter(
      ({ role }, index) => role !== REPEAT_ROLE && around[index] && around[index] === around[0],
    )
    const lines = own.map(({ start }) => start).sort((a, b) => a - b)
    const hasGap = file.hasGapBetween(lines[0] ?? 0, lines.at(-1) ?? 0)
    return hasGap ? { kind: 'near', why: 'code was deleted from between its lines' } : undefined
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
      .filter(({ start, end }) => state.kind !== 'edited' || state.file.codeTouch(start, end) !== undefined)
      .map(({ name }) => name)
  }

  /** The report's lines are those of the servlet that was generated from the page. */
  private inPage(path: string, edited: EditedFile | undefined): Reason | undefined {
    const touch = edited?.touch(1, Infinity) ?? (edited?.edits.length ? 'deleted' : undefined)
    if (touch !== undefined) {
      const why = 'its page changed, and the report has only the lines of the generated class'
      return { kind: 'near', why, at: { path, line: touch === 'deleted' ? 1 : touch } }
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
