#!/usr/bin/env node
import { Console } from './cli/console.js'
import { runCli } from './cli/run.js'

// A reader such as `head` may stop early. The exit status still tells the verdict.
for (const stream of [process.stdout, process.stderr]) stream.on('error', () => undefined)

void runCli(process.argv.slice(2), new Console(process)).then((status) => (process.exitCode = status))
