import { unique } from '../util/collections.js'
import { matchWords } from '../util/regex.js'
import { LINE_BREAK } from './lexer.js'
import type { TokenTree } from './token-tree.js'

/** A statement, or the header of a declaration or of a block. The blocks inside it have statements of their own. */
export interface Statement {
  /** The positions of its first token and past its last. */
  from: number
  to: number
  lines: number[]
  /** The statement's tokens for comparing, without layout and without a declaration's modifiers. */
  words: string[]
  key: string
}

const MAX_DEPTH = 100
const MODIFIER = matchWords(
  'public protected private internal static abstract open override transient volatile lateinit const',
)
const HAS_CONDITION = matchWords('if for while')
/** Kotlin ends a statement with its line, except after the first of these or before the second. */
const GOES_ON_AFTER = matchWords('[-+*/%=&|.,:<] as by else')
const GOES_ON_BEFORE = matchWords('[.?:&|=] as by')
const GOES_ON_AFTER_BLOCK = /^[;.,?:&|=]$/
/** `i++`, `i--` and `import a.*` end a statement, although their last token alone would not. */
const COMPLETE_ENDINGS = ['++', '--', '.*']

/** Splits Java or Kotlin, in source order. `starts` has the position of each member. */
export function splitStatements(
  tree: TokenTree,
  starts: ReadonlySet<number>,
  isKotlin: boolean,
): Statement[] {
  const statements: Statement[] = []

  const endsWithLine = (at: number): boolean =>
    isKotlin &&
    tree.startsLine(at + 1) &&
    tree.getText(at + 1) !== '{' &&
    !GOES_ON_BEFORE.test(tree.getText(at + 1)) &&
    (!GOES_ON_AFTER.test(tree.getText(at)) ||
      COMPLETE_ENDINGS.includes(tree.getText(at - 1) + tree.getText(at)))

  /** Whether the body of an `if`, a `case` or a function follows, which may be without braces. */
  const endsHeader = (at: number, positions: readonly number[]): boolean => {
    const [first, text] = [tree.getText(positions[0] ?? at), tree.getText(at)]
    if (HAS_CONDITION.test(first)) return text === ')'
    if (first === 'else' || first === 'do') return true
    if (isKotlin) return text === '=' && positions.some((earlier) => tree.getText(earlier) === 'fun')
    return /^(?:case|default)$/.test(first) && (text === ':' || tree.getText(at - 1) + text === '->')
  }

  const isArray = (brace: number): boolean => !isKotlin && /^[\]=(]$/.test(tree.getText(brace - 1))

  const readBlock = (from: number, to: number, depth: number): void => {
    let positions: number[] = []
    let [brackets, arrayEnd] = [0, 0]
    const finish = (): void => {
      if (positions.some((at) => tree.getText(at) !== ';')) statements.push(createStatement(tree, positions))
      positions = []
    }
    for (let at = from; at < to; at++) {
      const text = tree.getText(at)
      const end = tree.skip(at)
      if (brackets === 0 && starts.has(at)) finish()
      const isInList = at < arrayEnd && /^[{,]$/.test(tree.getText(at - 1))
      const opensBlock = text === '{' && end > at + 1 && !isInList && !isArray(at)
      if (opensBlock && depth < MAX_DEPTH) {
        readBlock(at + 1, end - 1, depth + 1)
        at = end - 1
        if (brackets === 0 && !GOES_ON_AFTER_BLOCK.test(tree.getText(end))) finish()
        continue
      }
      positions.push(at)
      if (text === '{') arrayEnd = Math.max(arrayEnd, end)
      if (end > at + 1) brackets++
      else if (tree.findOpening(at) < at) brackets--
      if (brackets !== 0) continue
      if (text === ';' || endsHeader(at, positions)) finish()
      else if (endsWithLine(at) && !isOnlyModifiers(tree, positions)) finish()
    }
    finish()
  }

  readBlock(0, tree.words.length, 0)
  return statements.sort((a, b) => a.from - b.from)
}

function skipModifiers(tree: TokenTree, positions: readonly number[]): number {
  let at = positions[0] ?? 0
  for (;;) {
    if (tree.startsAnnotation(at)) at = tree.skipAnnotation(at)
    else if (
      tree.getText(at) === 'final' ||
      (MODIFIER.test(tree.getText(at)) && /^[\p{L}_$@<]/u.test(tree.getText(at + 1)))
    ) {
      at++
    } else return at
  }
}

function isOnlyModifiers(tree: TokenTree, positions: readonly number[]): boolean {
  return skipModifiers(tree, positions) > (positions.at(-1) ?? 0)
}

function createStatement(tree: TokenTree, positions: readonly number[]): Statement {
  const first = skipModifiers(tree, positions)
  const words = removeLayout(positions.filter((at) => at >= first).map((at) => tree.getText(at)))
  return {
    from: positions[0] ?? 0,
    to: (positions.at(-1) ?? 0) + 1,
    lines: unique(positions.map((at) => tree.getLine(at))),
    words,
    key: words.join(' '),
  }
}

/** A formatter may indent a text block, split a long string, and add a last comma. */
export function removeLayout(written: readonly string[]): string[] {
  const isString = (text = ''): boolean => text.startsWith('"') && !text.startsWith('"""')
  const words: string[] = []
  for (const [at, text] of written.entries()) {
    if (text === 'final' || (text === ',' && /^[)\]};]?$/.test(written[at + 1] ?? ''))) continue
    if (isString(text) && words.at(-1) === '+' && isString(words.at(-2)) && written[at + 1] !== '.') {
      words.splice(-2, 2, (words.at(-2) ?? '').slice(0, -1) + text.slice(1))
    } else words.push(text.startsWith('"""') ? removeIndent(text) : text)
  }
  return words
}

function removeIndent(block: string): string {
  const [first, ...rest] = block.split(LINE_BREAK)
  const indent = rest.reduce(
    (least, line) => (line.trim() ? Math.min(least, line.search(/\S/)) : least),
    Infinity,
  )
  return [first, ...rest.map((line) => line.slice(indent).trimEnd())].join('\n')
}

/** The share of words that two stretches of code have in common, from 0 to 1. */
export function measureOverlap(a: readonly string[], b: readonly string[]): number {
  const remainingCounts = new Map<string, number>()
  for (const word of a) remainingCounts.set(word, (remainingCounts.get(word) ?? 0) + 1)
  const sharedWords = b.filter((word) => {
    const count = remainingCounts.get(word) ?? 0
    remainingCounts.set(word, count - 1)
    return count > 0
  })
  return (2 * sharedWords.length) / (a.length + b.length || 1)
}
