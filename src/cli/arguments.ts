import { basename, dirname } from 'node:path'
import { parseArgs } from 'node:util'
import { countWhere } from '../util/collections.js'
import { InputError } from '../util/errors.js'
import { findClosestWord } from '../util/text.js'
import { type Flag, FLAG_GROUPS, FLAGS } from './flags.js'

export interface Arguments {
  /** Keyed like the action's inputs, with a list's entries one per line. */
  flags: Map<string, string>
  positionals: string[]
  /** How many bare arguments come before `--`. Undefined when there is no `--`. */
  beforeDashes: number | undefined
  /** The bare arguments that may come from a glob which the shell expanded, as in `--baseline *.xml`. */
  trailing: { flag: string; value: string; next: string }[]
}

export function createUsageError(cause: string): InputError {
  return new InputError(cause, 'See findbugs-filter --help.')
}

export function readArguments(argv: readonly string[]): Arguments {
  const args = argv.map((_arg, index) => spellOutBoolean(argv, index))
  const options = Object.fromEntries(
    Array.from(FLAGS, ([name, { value, short }]) => {
      const type = value === undefined ? ('boolean' as const) : ('string' as const)
      return [name, short ? { type, short } : { type }]
    }),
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
    const { name, rawName } = token
    const flag = FLAGS.get(name)
    if (!flag) throw createUnknownOptionError(name, rawName)
    const isSwitch = flag.value === undefined
    const value = token.value ?? 'true'
    const lacksValue = token.value === undefined || (!token.inlineValue && value.startsWith('--'))
    if (!isSwitch && lacksValue) throw createUsageError(`${rawName} needs a value.`)

    const next = tokens[index + 1]
    if (/baseline$|filter$/.test(name) && next?.kind === 'positional' && isNextMatch(value, next.value)) {
      trailing.push({ flag: name, value, next: next.value })
    }
    const earlierValue = flag.repeats ? flags.get(name) : undefined
    flags.set(name, earlierValue === undefined ? value : `${earlierValue}\n${value}`)
  }
  const end = tokens.findIndex(({ kind }) => kind === 'option-terminator')
  const beforeDashes =
    end < 0 ? undefined : countWhere(tokens.slice(0, end), ({ kind }) => kind === 'positional')
  return { flags, positionals, beforeDashes, trailing }
}

/** Turns `--exclude-generated` and `--no-fail-on-violation` into the form `--name=value`. */
function spellOutBoolean(argv: readonly string[], index: number): string {
  const arg = argv[index] ?? ''
  if (argv.slice(0, index).includes('--')) return arg
  if (arg === '--no-fail-on-violation') return '--fail-on-violation=false'
  const isBoolean = arg.startsWith('--') && FLAGS.get(arg.slice(2))?.value === 'BOOL'
  const isFollowedByValue = !(argv[index + 1] ?? '-').startsWith('-')
  return isBoolean && !isFollowedByValue ? `${arg}=true` : arg
}

function createUnknownOptionError(name: string, rawName: string): InputError {
  const names = [...FLAGS.keys()]
  const guess =
    findClosestWord(name, names) ?? names.find((knownName) => name.length > 2 && knownName.startsWith(name))
  return createUsageError(`Unknown option ${rawName}.${guess ? ` Did you mean --${guess}?` : ''}`)
}

/** The matches of one glob share either their folder or their file name. */
function isNextMatch(value: string, next: string): boolean {
  const isSibling = dirname(value) === dirname(next) || basename(value) === basename(next)
  return isSibling && value.endsWith('.xml') && next.endsWith('.xml')
}

const FLAG_COLUMN_WIDTH = 29

const USAGE = `Applies SpotBugs filters to SpotBugs reports, lists the bugs that are left, and fails if any of them blocks.

Usage:
  findbugs-filter [options] [REPORT...]                    Check the reports of the last build
  findbugs-filter exec --capture [options] -- COMMAND...   Run a build such as mvn verify, then check its bugs
  findbugs-filter init [--patch | --write]                 Add the check to your GitHub workflows
  findbugs-filter lint [--include-filter FILE] FILTER...   Find mistakes in filter files, without any report
  findbugs-filter explain PATH[:LINE] [options]            Say what hid each bug there, or why nothing did
  findbugs-filter suppress PATH:LINE --reason TEXT         Add a filter rule that hides the bug there
  findbugs-filter prune [--write]                          Show or remove the filter rules that hide nothing
  findbugs-filter baseline [--prune | --update] FILE       Record today's bugs, so that only new bugs block`

const EXIT_STATUS = 'Exit status: 0 passed, 1 the check or the build of exec failed, 2 bad input or usage.'

export const HELP = [
  USAGE,
  ...FLAG_GROUPS.map(({ title, flags }) =>
    [`${title}:`, ...Object.entries(flags).map(describeFlag)].join('\n'),
  ),
  EXIT_STATUS,
].join('\n\n')

function describeFlag([name, { value, help, short, commands }]: [string, Flag]): string {
  const spelling = [short && `-${short},`, `--${name}`, value].filter(Boolean).join(' ')
  const description = commands ? `${commands.join(', ')}: ${help}` : help
  return `  ${spelling.padEnd(FLAG_COLUMN_WIDTH)} ${description}`
}
