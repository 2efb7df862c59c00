import { Matcher } from './matcher.js'
import { parseRegex } from './parse.js'
import { RegexError, type RegexNode } from './syntax.js'

/** A `java.util.regex` pattern that must match a whole name. Throws only RegexError. */
export class JavaRegex {
  readonly tree: RegexNode
  /** Text that every match starts with. */
  readonly prefix: string
  /** Texts that every match holds, longest first. */
  private readonly needles: string[]
  private matcher: Matcher | undefined

  constructor(readonly pattern: string) {
    try {
      this.tree = parseRegex(pattern)
    } catch (error) {
      throw error instanceof RangeError ? new RegexError('unsupported', 'nesting this deep') : error
    }
    const runs = literalRuns(this.tree)
    this.prefix = runs[0] ?? ''
    this.needles = runs.filter((run) => run !== '').sort((a, b) => b.length - a.length)
  }

  /** A quick test that is false for most names that do not match, and never for one that does. */
  couldMatch(name: string): boolean {
    for (const needle of this.needles) if (!name.includes(needle)) return false
    return true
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
function literalRuns(tree: RegexNode): string[] {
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
