import type { Code } from '../sources/code.js'
import type { Declaration } from '../sources/declaration.js'
import { holdsLine, nestedName, Outline, ownerOf } from '../sources/outline.js'
import { cached, groupBy, lazy } from '../util/collections.js'
import { type Edit, editsIn, trace, undo } from './edits.js'

/** The first line of a stretch that the change wrote, or `deleted` if it only took lines out. */
export type Touch = number | 'deleted' | undefined

function keyOf(declaration: Declaration): string {
  const owner = ownerOf(declaration)
  return `${owner ? nestedName(owner) : ''}#${declaration.header}`
}

/** A file with its edits, from which its earlier text and declarations follow. */
export class EditedFile {
  readonly oldLines = lazy(() => undo(this.code.linesOf(this.path), this.edits))
  readonly oldOutline = lazy(() => new Outline(this.oldLines().join('\n'), this.oldPath))
  private readonly oldHeaders = lazy(() => groupBy(this.oldOutline().all, keyOf))
  private readonly newHeaders = lazy(() => groupBy(this.code.outlineOf(this.path).all, keyOf))
  private readonly oldByName = lazy(() =>
    groupBy(this.oldOutline().all, ({ kind, name }) => `${kind} ${name}`),
  )
  private readonly classTouches = new Map<number, Touch>()

  constructor(
    readonly path: string,
    readonly oldPath: string,
    readonly edits: readonly Edit[],
    private readonly code: Code,
  ) {}

  touch(start: number, end: number): Touch {
    const edits = editsIn(this.edits, start, end)
    const written = edits.find(({ newCount }) => newCount > 0)
    if (written) return Math.max(start, written.newStart)
    return edits.length > 0 ? 'deleted' : undefined
  }

  /** Like `touch`, but blind to comments and blank lines. */
  codeTouch(start: number, end: number): Touch {
    const outline = this.code.outlineOf(this.path)
    const edits = editsIn(this.edits, start, end)
    for (const { newStart, newCount } of edits) {
      for (let line = Math.max(start, newStart); line <= Math.min(end, newStart + newCount - 1); line++) {
        if (outline.hasCode(line)) return line
      }
    }
    return edits.some((edit) => this.removedCode(edit)) ? 'deleted' : undefined
  }

  /** Whether code between two lines was taken out, with none in its place. */
  hasGapBetween(start: number, end: number): boolean {
    return editsIn(this.edits, start, end).some((edit) => edit.newCount === 0 && this.removedCode(edit))
  }

  /** Whether the annotations, modifiers or signature of a declaration changed. Layout and comments do not count. */
  headerTouch(declaration: Declaration): Touch {
    const { start, headerEnd, line, name } = declaration
    // An annotation that was deleted or commented out lay just above what is left.
    if (editsIn(this.edits, start - 1, headerEnd + 1).length === 0) return undefined
    const key = keyOf(declaration)
    const isKept =
      this.touch(line, line) === undefined && this.formerSelf(declaration)?.header === declaration.header
    if (isKept || (this.oldHeaders().get(key)?.length ?? 0) >= (this.newHeaders().get(key)?.length ?? 0)) {
      return undefined
    }
    const touch = name === '' ? this.touch(start, headerEnd) : this.codeTouch(start, headerEnd)
    return typeof this.touch(line, line) === 'number' ? line : (touch ?? 'deleted')
  }

  /** Whether a class's header changed in its annotations or modifiers, and not only in its supertypes. */
  modifiersTouch(declaration: Declaration): Touch {
    const touch = this.headerTouch(declaration)
    return touch !== undefined && this.formerSelf(declaration)?.modifiers !== declaration.modifiers
      ? touch
      : undefined
  }

  /** Whether the declaration of a class or of one of its members changed, or a member was taken out. */
  classTouch(declaration: Declaration): Touch {
    return cached(this.classTouches, declaration.span[0], () => {
      if (editsIn(this.edits, declaration.start - 1, declaration.end).length === 0) return undefined
      const touches = [declaration, ...declaration.children].map((own) => this.headerTouch(own))
      const written = touches.find((touch) => typeof touch === 'number')
      const lostMember = (this.formerSelf(declaration)?.children.length ?? 0) > declaration.children.length
      return written ?? (lostMember || touches.includes('deleted') ? 'deleted' : undefined)
    })
  }

  /** The declaration of that kind and name that stood in its place before. */
  private formerSelf({ kind, name, line }: Declaration): Declaration | undefined {
    const traced = trace(this.edits, line)
    const same = this.oldByName().get(`${kind} ${name}`) ?? []
    if (same.length === 1) return same[0]
    return typeof traced === 'number'
      ? same.find((old) => old.line === traced)
      : same.findLast((old) => holdsLine(old, traced.oldStart))
  }

  private removedCode({ oldStart, removed }: Edit): boolean {
    return removed.some((_text, index) => this.oldOutline().hasCode(oldStart + index))
  }
}
