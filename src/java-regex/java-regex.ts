import { Matcher } from './matcher.js'
import { parseRegex } from './parse.js'
import { RegexError, type RegexNode } from './syntax.js'

/** A `java.util.regex` pattern that must match a whole name. Throws only RegexError. */
export class JavaRegex {
  readonly tree: RegexNode
  /** Text that every match starts with. */
  readonly prefix: string
  /** The texts that every match holds, in order. */
  readonly literals: readonly string[]
  /** The literal texts after the prefix. */
  private readonly needles: string[]
  private matcher: Matcher | undefined

  constructor(pattern: string) {
    try {
      this.tree = parseRegex(pattern)
    } catch (error) {
      throw error instanceof RangeError ? new RegexError('unsupported', 'nesting this deep') : error
    }
    this.literals = listLiteralRuns(this.tree)
    this.prefix = this.literals[0] ?? ''
    this.needles = this.literals.slice(1).filter((run) => run !== '')
  }

  /** A quick test that is false for most names that do not match, and never for one that does. */
  couldMatch(name: string): boolean {
    for (const needle of this.needles) if (!name.includes(needle)) return false
    // Last, because most names in a project start alike.
    return name.startsWith(this.prefix)
  }

  matches(name: string): boolean {
    try {
      return (this.matcher ??= new Matcher(this.tree)).matchesWhole(name)
    } catch (error) {
      throw error instanceof RangeError ? new RegexError('runaway', 'it recurses too deeply') : error
    }
  }
}

/** The stretches of plain characters at the top level of a pattern, in order. The first may be empty. */
function listLiteralRuns(tree: RegexNode): string[] {
  const runs: string[] = []
  let run = ''
  for (const item of tree.kind === 'sequence' ? tree.items : []) {
    if (item.kind === 'char' && item.literal !== undefined) run += String.fromCodePoint(item.literal)
    else if (item.kind !== 'anchor') {
      runs.push(run)
      run = ''
    }
  }
  return [...runs, run]
}
