import { getCodePoint, type RegexNode } from '../../../java-regex/syntax.js'
import { getOrCreate } from '../../../util/collections.js'

/** A small automaton for one kind of name. It starts in state 0. */
export interface NameGrammar {
  step(state: number, char: string): number | undefined
  accepts(state: number): boolean
}

/** State 0 is at the start or after a dot, and 1 is inside a part of the name. */
export const QUALIFIED_NAME: NameGrammar = {
  step(state, char) {
    if (char === '.') return state === 1 ? 0 : undefined
    return /[\w$-]|[^\0-~]/.test(char) ? 1 : undefined
  },
  accepts: (state) => state === 1,
}

/** Kotlin allows spaces inside a name. State 2 follows such a space. */
export const MEMBER_NAME: NameGrammar = {
  step(state, char) {
    if (char === ' ') return state === 0 ? undefined : 2
    return /[.;[/()\\]/.test(char) ? undefined : 1
  },
  accepts: (state) => state === 1,
}

/** State 1 follows a dot, and 2 is in a lower-case extension. */
export const FILE_PATH: NameGrammar = {
  step(state, char) {
    if (char === '\\') return undefined
    if (char === '.') return 1
    return state > 0 && /[a-z]/.test(char) ? 2 : 0
  },
  accepts: (state) => state === 2,
}

/** State 1 is inside a class name, and 2 after a whole type. */
export const DESCRIPTOR: NameGrammar = {
  step(state, char) {
    if (state === 2) return undefined
    if (state === 1 && char === ';') return 2
    if (state === 1) return /[\s.<\\]/.test(char) ? undefined : 1
    if (char === '[') return 0
    if (char === 'L') return 1
    return /[ZBCSIJFDV]/.test(char) ? 2 : undefined
  },
  accepts: (state) => state === 2,
}

const PRINTABLE = Array.from({ length: 95 }, (_unused, index) => String.fromCharCode(32 + index))
const BEYOND_ASCII = 'é'
/** A point is a grammar state and how far the text has come, packed in one number. */
const [AT_START, UNDER_WAY, ENDED, PHASES] = [0, 1, 2, 3]

/** False only when the regex surely matches no name of the grammar. Lookarounds are assumed to hold. */
export function canMatch(tree: RegexNode, grammar: NameGrammar): boolean {
  const consume = (points: Set<number>, chars: readonly string[]): Set<number> => {
    const next = new Set<number>()
    for (const point of points) {
      for (const char of point % PHASES === ENDED ? [] : chars) {
        const state = grammar.step(Math.floor(point / PHASES), char)
        if (state !== undefined) next.add(state * PHASES + UNDER_WAY)
      }
    }
    return next
  }
  const repeatUntilStable = (
    points: Set<number>,
    matchBody: (from: Set<number>) => Set<number>,
  ): Set<number> => {
    const reachedPoints = new Set(points)
    for (const point of reachedPoints) for (const next of matchBody(new Set([point]))) reachedPoints.add(next)
    return reachedPoints
  }
  const rounds = new Map<RegexNode, Set<number>[]>()
  // Remembered for each point, or nested repeats would take exponential time.
  const matchOnce = (body: RegexNode, points: Set<number>): Set<number> => {
    const resultsByPoint = getOrCreate(rounds, body, () => [])
    return new Set(
      [...points].flatMap((point) => [...(resultsByPoint[point] ??= advance(body, new Set([point])))]),
    )
  }
  const advance = (node: RegexNode, points: Set<number>): Set<number> => {
    switch (node.kind) {
      case 'char':
        return consume(points, listSamples(node))
      case 'sequence':
        return node.items.reduce((from, item) => advance(item, from), points)
      case 'choice':
        return new Set(node.options.flatMap((option) => [...advance(option, points)]))
      case 'group':
      case 'atomic':
        return advance(node.body, points)
      case 'repeat':
        return repeatUntilStable(node.min > 0 ? matchOnce(node.body, points) : points, (from) =>
          matchOnce(node.body, from),
        )
      case 'anchor':
        if (node.edge === 'start') return new Set([...points].filter((point) => point % PHASES === AT_START))
        return node.edge === 'end'
          ? new Set([...points].map((point) => point - (point % PHASES) + ENDED))
          : points
      case 'look':
        return points
      case 'lineBreak':
        return new Set()
      case 'backReference':
        return repeatUntilStable(points, (from) => consume(from, PRINTABLE))
    }
  }
  return [...advance(tree, new Set([AT_START]))].some((point) => grammar.accepts(Math.floor(point / PHASES)))
}

function listSamples({ test, literal }: Extract<RegexNode, { kind: 'char' }>): string[] {
  if (literal !== undefined) return [String.fromCodePoint(literal)]
  const printableChars = PRINTABLE.filter((char) => test(getCodePoint(char)))
  return printableChars.length === 0 || test(getCodePoint(BEYOND_ASCII))
    ? [...printableChars, BEYOND_ASCII]
    : printableChars
}
