import { diffArrays } from 'diff'
import type { Declaration } from '../sources/declaration.js'
import { isName } from '../sources/lexer.js'
import type { Outline } from '../sources/outline.js'
import { overlap, type Statement } from '../sources/statements.js'
import { groupBy } from '../util/collections.js'
import { type Edit, trace } from './edits.js'

/** Beyond this, a member counts as written anew, which keeps its bugs in. */
const MAX_EDITED_STATEMENTS = 2000
const ALIKE = 0.5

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
    now: Outline,
    former: ReadonlyMap<Declaration, Declaration>,
    private readonly edits: readonly Edit[],
  ) {
    this.removed = new Set(before.statements())
    for (const [declaration, old] of former) {
      this.compare(before.statementsIn(old), now.statementsIn(declaration))
    }
  }

  /** The statement with the same tokens that stood in its place. */
  unchangedFrom(statement: Statement): Statement | undefined {
    return this.kept.get(statement)
  }

  /** All the statements that stood in the place of a changed one. */
  replacedBy(statement: Statement): readonly Statement[] {
    return this.replaced.get(statement) ?? []
  }

  /** The similar statements that stood in the place of a changed one. */
  editedFrom(statement: Statement): Statement[] {
    const header = this.headers.get(statement)
    const replaced = this.replacedBy(statement)
    // Brackets and dots make any two short calls look alike, so a name must be shared too.
    const isAlike = ({ words }: Statement): boolean =>
      overlap(words, statement.words) >= ALIKE &&
      words.some((word) => isName(word) && statement.words.includes(word))
    if (header) return [header]
    return replaced.length === 1 &&
      replaced[0]?.words.some((word) => isName(word) && statement.words.includes(word))
      ? [...replaced]
      : replaced.filter(isAlike)
  }

  private compare(olds: readonly Statement[], news: readonly Statement[]): void {
    if (olds[0] && news[0]) this.headers.set(news[0], olds[0])
    // When equal statements can be paired in several ways, the diff's lines decide.
    const byLines = this.pairsByLines(olds, news)
    const byTokens = byLines.length === Math.min(olds.length, news.length) ? [] : pairsByTokens(olds, news)
    let [oldAt, at] = [0, 0]
    const pairs = byLines.length >= byTokens.length ? byLines : byTokens
    for (const [oldNext, next] of [...pairs, [olds.length, news.length] as const]) {
      const gone = olds.slice(oldAt, oldNext)
      for (const written of news.slice(at, next)) this.replaced.set(written, gone)
      const previous = news[at - 1]
      if (gone.length > 0 && next === at && previous) this.gaps.push(previous)
      const [old, same] = [olds[oldNext], news[next]]
      if (old && same) {
        this.kept.set(same, old)
        this.removed.delete(old)
      }
      ;[oldAt, at] = [oldNext + 1, next + 1]
    }
  }

  private pairsByLines(olds: readonly Statement[], news: readonly Statement[]): [number, number][] {
    const byLine = groupBy(olds.keys(), (index) => olds[index]?.lines[0])
    let last = -1
    return news.flatMap(({ lines, key }, index): [number, number][] => {
      const line = trace(this.edits, lines[0] ?? 0)
      const old =
        typeof line === 'number'
          ? byLine.get(line)?.find((at) => at > last && olds[at]?.key === key)
          : undefined
      return old === undefined ? [] : [[(last = old), index]]
    })
  }
}

function pairsByTokens(olds: readonly Statement[], news: readonly Statement[]): [number, number][] {
  const keysOf = (statements: readonly Statement[]): string[] => statements.map(({ key }) => key)
  const pairs: [number, number][] = []
  let [oldAt, at] = [0, 0]
  const parts = diffArrays(keysOf(olds), keysOf(news), { maxEditLength: MAX_EDITED_STATEMENTS })
  for (const { added, removed, count } of parts ?? []) {
    if (!added && !removed) for (let step = 0; step < count; step++) pairs.push([oldAt + step, at + step])
    if (!added) oldAt += count
    if (!removed) at += count
  }
  return pairs
}
