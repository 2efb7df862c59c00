import { cached } from '../util/collections.js'
import { InputError } from '../util/errors.js'
import { shorten } from '../util/text.js'
import { JavaRegex } from '../java-regex/java-regex.js'
import { RegexError } from '../java-regex/syntax.js'

const MAX_REMEMBERED = 5000

/** A name in a filter: exact, or a Java regular expression after `~`. */
export class NameMatch {
  readonly regex: JavaRegex | undefined
  private readonly verdicts = new Map<string, boolean>()

  constructor(
    readonly spec: string,
    private readonly where: { file: string; line: number },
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
      return cached(this.verdicts, name, () => regex.matches(name))
    } catch (error) {
      throw this.explain(error)
    }
  }

  private explain(error: unknown): unknown {
    if (!(error instanceof RegexError)) return error
    const regex = `The regular expression "${shorten(this.spec.slice(1), 200)}"`
    switch (error.kind) {
      case 'invalid':
        return new InputError(
          this.where,
          `${regex} is not valid in Java: ${error.message}.`,
          'Mend it; "any text" is .* and a backslash makes a symbol literal.',
        )
      case 'unsupported':
        return new InputError(
          this.where,
          `${regex} uses ${error.message}, which is not supported.`,
          'Write it without that.',
        )
      case 'runaway':
        return new InputError(
          this.where,
          `${regex} ran away and was stopped: ${error.message}.`,
          'Remove nested repeats such as (a+)+, or make them possessive: (a++)+.',
        )
    }
  }
}
