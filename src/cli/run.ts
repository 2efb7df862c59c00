import { resolve } from 'node:path'
import { sniffReport } from '../report/own-files.js'
import { OptionReader } from '../review/options.js'
import { explainFailure, InputError } from '../util/errors.js'
import { SILENT } from '../util/log.js'
import { VERSION } from '../util/version.js'
import { findInListing, listFolder } from '../workspace/listing.js'
import { ConcurrentEditError } from '../workspace/output-files.js'
import { tryStat } from '../workspace/paths.js'
import { type Arguments, createUsageError, HELP, readArguments } from './arguments.js'
import { runBaseline } from './commands/baseline.js'
import { runExec } from './commands/exec.js'
import { runExplain } from './commands/explain.js'
import { runGate } from './commands/gate.js'
import { runInit } from './commands/init.js'
import { runLint } from './commands/lint.js'
import { runPrune } from './commands/prune.js'
import { runSuppress } from './commands/suppress.js'
import type { Console } from './console.js'
import { FLAGS } from './flags.js'
import type { Call } from './local-review.js'

type Command = (call: Call) => number | Promise<number>

const COMMANDS = new Map<string, Command>([
  ['lint', runLint],
  ['explain', runExplain],
  ['exec', runExec],
  ['init', runInit],
  ['baseline', runBaseline],
  ['prune', runPrune],
  ['suppress', runSuppress],
])
const MAX_ATTEMPTS = 20

/** Returns the exit status. */
export async function runCli(argv: readonly string[], console: Console): Promise<number> {
  try {
    const givenArguments = readArguments(argv)
    const { flags, positionals } = givenArguments
    console.isVerbose = flags.has('verbose') || console.host.env.RUNNER_DEBUG === '1'
    if (flags.has('help') || flags.has('version')) {
      console.print(flags.has('help') ? HELP : VERSION)
      return 0
    }
    const reader = new OptionReader((name) => flags.get(name))
    const root = resolve(console.host.cwd(), reader.readText('workspace') ?? '.')
    const [name = '', ...operands] = positionals
    const command = hasReportOperands(givenArguments, root) ? undefined : COMMANDS.get(name)
    for (const flag of flags.keys()) {
      const owners = FLAGS.get(flag)?.commands
      if (owners && !(command && owners.includes(name))) {
        throw createUsageError(
          `--${flag} is an option of ${owners.join(' and ')}, not of ${command ? name : 'the check itself'}.`,
        )
      }
    }
    if (command === runExec && givenArguments.beforeDashes !== 1) {
      throw createUsageError('exec takes its command after --: findbugs-filter exec --capture -- mvn verify.')
    }
    if (command) return await runUntilUndisturbed(command, { operands, reader, root, console })

    warnOfExpandedGlob(givenArguments, root, console)
    flags.set('path', [flags.get('path') ?? '', ...positionals].join('\n'))
    return await runGate({ operands: [], reader, root, console })
  } catch (error) {
    console.error(explainFailure(error, console))
    return 2
  }
}

/** A command whose file another process edited meanwhile starts again from that file, so that neither edit is lost. */
async function runUntilUndisturbed(command: Command, call: Call): Promise<number> {
  for (let attempt = 1; ; attempt++) {
    try {
      return await command(call)
    } catch (error) {
      if (!(error instanceof ConcurrentEditError) || attempt === MAX_ATTEMPTS) throw error
    }
  }
}

/** A bare argument names reports, so a folder of reports is still read when a newer command has its name. */
function hasReportOperands({ flags, positionals, beforeDashes }: Arguments, root: string): boolean {
  const [name = '', ...rest] = positionals
  // These two were commands in the first release.
  if (name === 'lint' || name === 'explain' || !COMMANDS.has(name)) return false
  if (name === 'exec' && beforeDashes === 1 && rest.length > 0) return false
  if ([...flags.keys()].some((flag) => FLAGS.get(flag)?.commands)) return false

  const holdsReports = (entry: string): boolean => {
    const path = resolve(root, entry)
    if (!tryStat(path)?.isDirectory()) return sniffReport(path) === 'report'
    return findInListing(listFolder(path, SILENT), (file) => file.endsWith('.xml')).some(
      (file) => sniffReport(resolve(path, file)) !== 'other',
    )
  }
  // `baseline` and `exec` need operands, so without any the word can only be a folder.
  if (/^(?:baseline|exec)$/.test(name) && rest.length === 0) return tryStat(resolve(root, name)) !== undefined
  return positionals.every(holdsReports)
}

/** The shell turns `--baseline *.xml` into one value and bare arguments, which are reports. */
function warnOfExpandedGlob({ trailing }: Arguments, root: string, console: Console): void {
  for (const { flag, value, next } of trailing) {
    const cause = `--${flag} takes one value, ${value}, so ${next} is read as a report.`
    const remedy = `If the shell expanded a glob, quote the glob. Otherwise put reports before --${flag}.`
    const path = resolve(root, next)
    const content = sniffReport(path)
    const mayBeFilter = flag !== 'baseline' && content === 'other' && tryStat(path)?.isFile()
    if (content === 'ours' || mayBeFilter) throw new InputError(cause, remedy)
    if (flag === 'baseline') console.warn(`${cause} ${remedy}`)
  }
}
