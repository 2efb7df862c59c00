import { resolve } from 'node:path'
import { sniffReport } from '../report/own-files.js'
import { OptionReader } from '../review/options.js'
import { explainFailure, InputError } from '../util/errors.js'
import { SILENT } from '../util/log.js'
import { VERSION } from '../util/version.js'
import { Tree } from '../workspace/tree.js'
import { statOf } from '../workspace/workspace.js'
import { type Arguments, readArguments, usageError } from './arguments.js'
import { baselineCommand } from './commands/baseline.js'
import { execCommand } from './commands/exec.js'
import { explainCommand } from './commands/explain.js'
import { gateCommand } from './commands/gate.js'
import { initCommand } from './commands/init.js'
import { lintCommand } from './commands/lint.js'
import { pruneCommand } from './commands/prune.js'
import { suppressCommand } from './commands/suppress.js'
import type { Console } from './console.js'
import { HELP } from './help.js'
import type { Call } from './local-review.js'

/** Each with the flags that only it takes. */
const COMMANDS = new Map<string, [run: (call: Call) => number | Promise<number>, ...flags: string[]]>([
  ['lint', [lintCommand]],
  ['explain', [explainCommand]],
  ['exec', [execCommand, 'capture', 'lift-filters']],
  ['init', [initCommand, 'write', 'patch', 'job']],
  ['baseline', [baselineCommand, 'prune']],
  ['prune', [pruneCommand, 'write']],
  ['suppress', [suppressCommand, 'reason', 'pattern']],
])
const COMMAND_FLAGS = [...new Set([...COMMANDS.values()].flatMap(([, ...flags]) => flags))]

/** Returns the exit status. */
export async function runCli(argv: readonly string[], console: Console): Promise<number> {
  try {
    const given = readArguments(argv)
    const { flags, positionals } = given
    if (flags.has('help') || flags.has('version')) {
      console.print(flags.has('help') ? HELP : VERSION)
      return 0
    }
    const reader = new OptionReader((name) => flags.get(name))
    const root = resolve(console.host.cwd(), reader.text('workspace') ?? '.')
    const [name = '', ...operands] = positionals
    const [command, ...own] = (namesReports(given, root) ? undefined : COMMANDS.get(name)) ?? []
    const stray = COMMAND_FLAGS.find((flag) => flags.has(flag) && !(own as string[]).includes(flag))
    if (stray) throw usageError(`--${stray} is not an option of ${command ? name : 'the gate'}.`)
    if (command === execCommand && given.beforeDashes !== 1) {
      throw usageError('exec takes its command after --: findbugs-filter exec -- mvn verify.')
    }
    if (command) return await command({ operands, reader, root, console })

    warnOfExpandedGlob(given, root, console)
    flags.set('path', [flags.get('path') ?? '', ...positionals].join('\n'))
    return await gateCommand({ operands: [], reader, root, console })
  } catch (error) {
    console.error(explainFailure(error))
    return 2
  }
}

/** A bare argument names reports, so a folder of reports is still read when a newer command has its name. */
function namesReports({ flags, positionals, beforeDashes }: Arguments, root: string): boolean {
  const [name = '', ...rest] = positionals
  if (
    name === 'lint' ||
    name === 'explain' ||
    (name === 'exec' && beforeDashes === 1 && rest.length > 0) ||
    !COMMANDS.has(name) ||
    COMMAND_FLAGS.some((flag) => flags.has(flag))
  ) {
    return false
  }
  const holdsReports = (entry: string): boolean => {
    const path = resolve(root, entry)
    if (!statOf(path)?.isDirectory()) return sniffReport(path) === 'report'
    return new Tree(path, SILENT)
      .find((file) => file.endsWith('.xml'))
      .some((file) => sniffReport(resolve(path, file)) !== 'other')
  }
  // Without their operands, these are no commands at all.
  if (/^(?:baseline|exec)$/.test(name) && rest.length === 0) return statOf(resolve(root, name)) !== undefined
  return positionals.every(holdsReports)
}

/** The shell turns `--baseline *.xml` into one value and bare arguments, which are reports. */
function warnOfExpandedGlob({ trailing }: Arguments, root: string, console: Console): void {
  for (const { flag, value, next } of trailing) {
    const cause = `--${flag} takes one value, ${value}, so ${next} is read as a report.`
    const remedy = `If the shell expanded a glob, quote it; else put reports before --${flag}.`
    if (
      sniffReport(resolve(root, next)) === 'ours' ||
      (flag !== 'baseline' &&
        statOf(resolve(root, next))?.isFile() &&
        sniffReport(resolve(root, next)) === 'other')
    ) {
      throw new InputError({}, cause, remedy)
    }
    if (flag === 'baseline') console.warn(`${cause} ${remedy}`)
  }
}
