export type CharTest = (codePoint: number) => boolean
export type PositionTest = (text: readonly number[], at: number) => boolean
/** The letters of the inline flags in force. */
export type Flags = ReadonlySet<string>
export type CaseFolding = 'none' | 'ascii' | 'unicode'

export type RegexNode =
  /** `literal` is set when exactly that character matches. */
  | { kind: 'char'; test: CharTest; literal?: number }
  | { kind: 'sequence'; items: RegexNode[] }
  | { kind: 'choice'; options: RegexNode[] }
  | { kind: 'group'; body: RegexNode; capture?: number }
  | { kind: 'atomic'; body: RegexNode }
  | { kind: 'look'; body: RegexNode; behind: boolean; negated: boolean }
  | { kind: 'repeat'; body: RegexNode; min: number; max: number; mode: 'greedy' | 'lazy' | 'possessive' }
  | { kind: 'anchor'; test: PositionTest; edge?: 'start' | 'end' }
  | { kind: 'lineBreak' }
  | { kind: 'backReference'; capture: number; folding: CaseFolding }

export class RegexError extends Error {
  constructor(
    /** `invalid`: Java rejects it too. `unsupported`: Java may accept it. `runaway`: it takes too long. */
    readonly kind: 'invalid' | 'unsupported' | 'runaway',
    message: string,
  ) {
    super(message)
  }
}

export const createSyntaxError = (message: string): RegexError => new RegexError('invalid', message)
export const createUnsupportedError = (construct: string): RegexError =>
  new RegexError('unsupported', construct)

export function getCodePoint(char: string): number {
  return char.codePointAt(0) ?? 0
}

/** A spelling of a character that is literal wherever it stands in a pattern. */
export function toHexEscape(char: string): string {
  return `\\x{${getCodePoint(char).toString(16)}}`
}

export function listChildren(node: RegexNode): RegexNode[] {
  if (node.kind === 'sequence') return node.items
  if (node.kind === 'choice') return node.options
  return 'body' in node ? [node.body] : []
}

/** Whether Java sees only one way through a node. It does not backtrack into a repeated one. */
export function isStraight(node: RegexNode): boolean {
  if (node.kind === 'choice' || (node.kind === 'repeat' && node.min !== node.max)) return false
  return node.kind === 'look' || listChildren(node).every(isStraight)
}
