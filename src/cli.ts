#!/usr/bin/env node
import { readArguments } from './cli/arguments.js'
import { explainCommand, gateCommand } from './cli/commands.js'
import { print, printError } from './cli/console.js'
import { HELP } from './cli/help.js'
import { lintCommand } from './cli/lint.js'
import { explainFailure } from './util/errors.js'
import { OptionReader } from './review/options.js'
import { VERSION } from './util/version.js'

async function run(argv: readonly string[]): Promise<number> {
  const { flags, positionals } = readArguments(argv)
  if (flags.has('help') || flags.has('version')) {
    print(flags.has('help') ? HELP : VERSION)
    return 0
  }
  const reader = new OptionReader((name) => flags.get(name))
  const [command, ...operands] = positionals
  if (command === 'lint') return lintCommand(operands, reader)
  if (command === 'explain') return explainCommand(operands, reader)
  flags.set('path', [flags.get('path') ?? '', ...positionals].join('\n'))
  return gateCommand(reader)
}

// A reader such as `head` may stop early. The exit status still tells the verdict.
process.stdout.on('error', () => undefined)

run(process.argv.slice(2)).then(
  (status) => (process.exitCode = status),
  (error: unknown) => {
    printError(explainFailure(error))
    process.exitCode = 2
  },
)
