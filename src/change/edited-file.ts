import type { Code } from '../sources/code.js'
import type { Declaration } from '../sources/declaration.js'
import { Outline } from '../sources/outline.js'
import type { Statement } from '../sources/statements.js'
import { readSuppressions } from '../sources/suppression-annotations.js'
import { countWhere, lazy } from '../util/collections.js'
import type { RepositoryPath } from '../workspace/paths.js'
import { type Edit, listEditsIn, undoEdits } from './edits.js'
import { matchFormerDeclarations } from './former-declarations.js'
import { StatementDiff } from './statement-diff.js'

/** The lexer knows the strings and comments of these well enough to say that an edit changed no code. */
const HAS_STATEMENTS = /\.(?:java|kt)$/

const GUARD = /^(?:if|try|synchronized)$/

/** `written`: the change wrote code there. `deleted`: it only took code out. */
export type Touch = 'written' | 'deleted' | undefined

/** A file with its edits, from which its earlier text, declarations and statements follow. */
export class EditedFile {
  readonly getOldLines = lazy(() => undoEdits(this.code.readLines(this.path), this.edits))
  readonly getOldOutline = lazy(() => new Outline(this.getOldLines().join('\n'), this.oldPath))
  readonly getOutline = lazy(() => this.code.readOutline(this.path))
  readonly listOldSuppressions = lazy(() => readSuppressions(this.getOldOutline(), this.oldPath, this.code))
  readonly listSuppressions = lazy(() => readSuppressions(this.getOutline(), this.path, this.code))
  private readonly matchDeclarations = lazy(() =>
    matchFormerDeclarations(this.getOldOutline(), this.getOutline(), this.edits),
  )
  readonly diffStatements = lazy(
    () => new StatementDiff(this.getOldOutline(), this.getOutline(), this.matchDeclarations(), this.edits),
  )

  constructor(
    readonly path: RepositoryPath,
    readonly oldPath: RepositoryPath,
    readonly edits: readonly Edit[],
    readonly code: Code,
  ) {}

  /** Undefined for a declaration that is new. */
  findOldDeclaration(declaration: Declaration): Declaration | undefined {
    return this.matchDeclarations().get(declaration)
  }

  /** Whether the diff has an edit on these lines, even if only to a comment. */
  findLineChange(start: number, end: number): Touch {
    const edits = listEditsIn(this.edits, start, end)
    if (edits.length === 0) return undefined
    return edits.some(({ newCount }) => newCount > 0) ? 'written' : 'deleted'
  }

  /** Whether the change touches a relevant statement that has a token on these lines. */
  findStatementChange(
    start: number,
    end: number,
    isRelevant: (statement: Statement) => boolean = () => true,
  ): Touch {
    const statements = this.getOutline().listStatementsOn(start, end)
    if (statements.length === 0 || !HAS_STATEMENTS.test(this.path)) return this.findLineChange(start, end)
    if (
      statements.some(
        (statement) => !this.diffStatements().findUnchangedOrigin(statement) && isRelevant(statement),
      )
    ) {
      return 'written'
    }
    return this.hasGapBetween(start, end) ? 'deleted' : undefined
  }

  /** Whether an `if`, `try` or `synchronized` around the statements of a line was taken away. */
  hasLostGuard(line: number): boolean {
    const [before, newOutline, diff] = [this.getOldOutline(), this.getOutline(), this.diffStatements()]
    return newOutline.listStatementsOn(line, line).some((statement) => {
      const old = diff.findUnchangedOrigin(statement)
      const countGuards = (outline: Outline, statement: Statement): number =>
        countWhere(
          outline.listStatementsIn(outline.findDeclarationAround(statement, true)),
          (header) => GUARD.test(header.words[0] ?? '') && outline.isInBodyOf(header, statement),
        )
      return old !== undefined && countGuards(before, old) > countGuards(newOutline, statement)
    })
  }

  /** Whether code between two lines was taken out, with none in its place. */
  hasGapBetween(start: number, end: number): boolean {
    if (start >= end) return false
    const { gaps, removed } = this.diffStatements()
    const isWholeMember = ({ newCount, oldStart, removed: { length } }: Edit): boolean =>
      newCount === 0 &&
      this.getOldOutline()
        .listStatementsOn(oldStart, oldStart + length - 1)
        .some((old) => removed.has(old) && this.getOldOutline().findHeadedBy(old))
    return (
      gaps.some(({ lines: [line = 0] }) => start <= line && line < end) ||
      listEditsIn(this.edits, start, end).some(isWholeMember)
    )
  }
}
