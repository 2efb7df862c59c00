import { JavaRegex } from '../java-regex/java-regex.js'
import { RegexError } from '../java-regex/syntax.js'
import { getOrCreate } from '../util/collections.js'
import { InputError } from '../util/errors.js'
import { shorten } from '../util/text.js'

const MAX_REMEMBERED = 5000
const REMEDIES = {
  invalid: 'Fix the expression. Write .* for any text, and a backslash before a literal symbol.',
  unsupported: 'Rewrite the expression without that construct.',
  runaway: 'Remove nested repeats such as (a+)+, or make them possessive: (a++)+.',
}

/** A name in a filter: exact, or a Java regular expression after `~`. */
export class NameMatch {
  readonly regex: JavaRegex | undefined
  private readonly verdicts = new Map<string, boolean>()

  constructor(
    readonly spec: string,
    private readonly file: string,
    private readonly line: number,
  ) {
    try {
      this.regex = spec.startsWith('~') ? new JavaRegex(spec.slice(1)) : undefined
    } catch (error) {
      throw this.explain(error)
    }
  }

  matches(name: string): boolean {
    const { regex } = this
    if (!regex) return name === this.spec
    if (!regex.couldMatch(name)) return false
    if (this.verdicts.size >= MAX_REMEMBERED) this.verdicts.clear()
    try {
      return getOrCreate(this.verdicts, name, () => regex.matches(name))
    } catch (error) {
      throw this.explain(error)
    }
  }

  private explain(error: unknown): unknown {
    if (!(error instanceof RegexError)) return error
    const problems = {
      invalid: `is not valid in Java: ${error.message}`,
      unsupported: `uses ${error.message}, which is not supported`,
      runaway: `took too long and was stopped: ${error.message}`,
    }
    const cause = `The regular expression "${shorten(this.spec.slice(1), 200)}" ${problems[error.kind]}.`
    return new InputError(cause, REMEDIES[error.kind], this.file, this.line)
  }
}
