import { basename, dirname } from 'node:path'
import { parseArgs } from 'node:util'
import { countWhere } from '../util/collections.js'
import { InputError } from '../util/errors.js'
import { closestWord } from '../util/text.js'
import { HELP } from './help.js'

const LISTS = new Set([
  'path',
  'exclude-filter',
  'include-filter',
  'fail-filter',
  'baseline',
  'source-roots',
  'job',
])
const SWITCHES = new Set(['help', 'version', 'write', 'prune', 'patch', 'capture'])
/** The help text is the one list of flags, so that it cannot fall behind. */
const FLAGS: string[] = HELP.match(/(?<=^ {2}(?:-\w, )?--)[a-z-]+/gm) ?? []

export interface Arguments {
  /** Keyed like the action's inputs, with a list's entries one per line. */
  flags: Map<string, string>
  positionals: string[]
  /** How many of them stand before `--`. Undefined without one. */
  beforeDashes: number | undefined
  /** Each bare argument that follows a list's value as the next match of a glob would. */
  trailing: { flag: string; value: string; next: string }[]
}

export function usageError(cause: string): InputError {
  return new InputError({}, cause, 'See findbugs-filter --help.')
}

export function readArguments(argv: readonly string[]): Arguments {
  // People write a true-or-false flag in all of these ways.
  const args = argv.map((arg, index) => {
    if (argv.slice(0, index).includes('--')) return arg
    if (arg === '--no-fail-on-violation') return '--fail-on-violation=false'
    return /^--(?:fail-on-violation|exclude-generated)$/.test(arg) && (argv[index + 1] ?? '-').startsWith('-')
      ? `${arg}=true`
      : arg
  })
  const options = Object.fromEntries(
    FLAGS.map((name) => [
      name,
      {
        type: SWITCHES.has(name) ? ('boolean' as const) : ('string' as const),
        ...(HELP.includes(`  -${name.charAt(0)}, --${name}`) && { short: name.charAt(0) }),
      },
    ]),
  )
  const { tokens, positionals } = parseArgs({
    args,
    options,
    allowPositionals: true,
    strict: false,
    tokens: true,
  })

  const flags = new Map<string, string>()
  const trailing: Arguments['trailing'] = []
  for (const [index, token] of tokens.entries()) {
    if (token.kind !== 'option') continue
    const { name, rawName, value = SWITCHES.has(name) ? 'true' : '' } = token
    if (!FLAGS.includes(name)) {
      const guess = closestWord(name, FLAGS) ?? FLAGS.find((flag) => name.length > 2 && flag.startsWith(name))
      throw usageError(`Unknown option ${rawName}.${guess ? ` Did you mean --${guess}?` : ''}`)
    }
    if (
      !SWITCHES.has(name) &&
      (token.value === undefined || (!token.inlineValue && value.startsWith('--')))
    ) {
      throw usageError(`${rawName} needs a value.`)
    }
    const next = tokens[index + 1]
    if (/baseline$|filter$/.test(name) && next?.kind === 'positional' && isNextMatch(value, next.value)) {
      trailing.push({ flag: name, value, next: next.value })
    }
    const earlier = LISTS.has(name) ? flags.get(name) : undefined
    flags.set(name, earlier === undefined ? value : `${earlier}\n${value}`)
  }
  const end = tokens.findIndex(({ kind }) => kind === 'option-terminator')
  const beforeDashes =
    end < 0 ? undefined : countWhere(tokens.slice(0, end), ({ kind }) => kind === 'positional')
  return { flags, positionals, beforeDashes, trailing }
}

/** The matches of one glob lie in one folder, or have one name in several. */
function isNextMatch(value: string, next: string): boolean {
  const isSibling = dirname(value) === dirname(next) || basename(value) === basename(next)
  return isSibling && value.endsWith('.xml') && next.endsWith('.xml')
}
