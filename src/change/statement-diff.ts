import type { Declaration } from '../sources/declaration.js'
import { isName } from '../sources/lexer.js'
import type { Outline } from '../sources/outline.js'
import { measureOverlap, type Statement } from '../sources/statements.js'
import { groupBy } from '../util/collections.js'
import { type Edit, traceLine } from './edits.js'
import { type IndexPair, pairEqualItems } from './text-diff.js'

/** Beyond this, a member counts as written anew, which keeps its bugs in. */
const MAX_EDITED_STATEMENTS = 2000
const SIMILAR_WORDS = 0.5
const BEFORE_FIRST: IndexPair = { oldIndex: -1, newIndex: -1 }

/** Which statements of a file a change kept, edited, added and removed. Members are compared one by one. */
export class StatementDiff {
  readonly removed: Set<Statement>
  /** The statements after which others were taken out, with none in their place. */
  readonly gaps: Statement[] = []
  private readonly kept = new Map<Statement, Statement>()
  private readonly replaced = new Map<Statement, readonly Statement[]>()
  private readonly headers = new Map<Statement, Statement>()

  constructor(
    before: Outline,
    newOutline: Outline,
    former: ReadonlyMap<Declaration, Declaration>,
    private readonly edits: readonly Edit[],
  ) {
    this.removed = new Set(before.listStatements())
    for (const [declaration, old] of former) {
      this.compare(before.listStatementsIn(old), newOutline.listStatementsIn(declaration))
    }
  }

  /** The statement with the same tokens that stood in its place. */
  findUnchangedOrigin(statement: Statement): Statement | undefined {
    return this.kept.get(statement)
  }

  /** All the statements that stood in the place of a changed one. */
  findReplacements(statement: Statement): readonly Statement[] {
    return this.replaced.get(statement) ?? []
  }

  /** The similar statements that stood in the place of a changed one. */
  findEditedOrigins(statement: Statement): Statement[] {
    const header = this.headers.get(statement)
    if (header) return [header]

    // Brackets and dots make any two short calls look similar, so a name must be shared too.
    const replacedStatements = this.findReplacements(statement)
    return replacedStatements
      .filter(({ words }) => words.some((word) => isName(word) && statement.words.includes(word)))
      .filter(
        ({ words }) =>
          replacedStatements.length === 1 || measureOverlap(words, statement.words) >= SIMILAR_WORDS,
      )
  }

  private compare(olds: readonly Statement[], news: readonly Statement[]): void {
    if (olds[0] && news[0]) this.headers.set(news[0], olds[0])

    // When equal statements can be paired in several ways, the diff's lines decide.
    let pairs = this.pairByLines(olds, news)
    if (pairs.length < Math.min(olds.length, news.length)) {
      const byTokens = pairEqualItems(olds, news, ({ key }) => key, MAX_EDITED_STATEMENTS)
      if (byTokens.length > pairs.length) pairs = byTokens
    }

    let previous = BEFORE_FIRST
    for (const pair of [...pairs, { oldIndex: olds.length, newIndex: news.length }]) {
      const removedStatements = olds.slice(previous.oldIndex + 1, pair.oldIndex)
      const newStatements = news.slice(previous.newIndex + 1, pair.newIndex)
      for (const statement of newStatements) this.replaced.set(statement, removedStatements)
      const lastKept = news[previous.newIndex]
      if (lastKept && removedStatements.length > 0 && newStatements.length === 0) this.gaps.push(lastKept)

      const [old, unchangedStatement] = [olds[pair.oldIndex], news[pair.newIndex]]
      if (old && unchangedStatement) {
        this.kept.set(unchangedStatement, old)
        this.removed.delete(old)
      }
      previous = pair
    }
  }

  private pairByLines(olds: readonly Statement[], news: readonly Statement[]): IndexPair[] {
    const indexesByLine = groupBy(olds.keys(), (index) => olds[index]?.lines[0])
    const pairs: IndexPair[] = []
    for (const [newIndex, { lines, key }] of news.entries()) {
      const oldLine = traceLine(this.edits, lines[0] ?? 0)
      if (typeof oldLine !== 'number') continue
      const lastPaired = (pairs.at(-1) ?? BEFORE_FIRST).oldIndex
      const oldIndex = indexesByLine
        .get(oldLine)
        ?.find((index) => index > lastPaired && olds[index]?.key === key)
      if (oldIndex !== undefined) pairs.push({ oldIndex, newIndex })
    }
    return pairs
  }
}
