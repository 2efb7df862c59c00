import type { Log } from '../util/log.js'
import { plainLine } from '../render/plain.js'
import { inColour, noColour, type Paint } from '../render/terminal.js'

function painterFor(stream: NodeJS.WriteStream): Paint {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env
  if (FORCE_COLOR) return FORCE_COLOR === '0' ? noColour : inColour
  return stream.isTTY && !NO_COLOR && TERM !== 'dumb' ? inColour : noColour
}

export const paint = painterFor(process.stdout)
const paintAside = painterFor(process.stderr)

/** Results go to standard output, and everything about the run to standard error. */
export function print(text: string): void {
  process.stdout.write(`${text}\n`)
}

export function printError(message: string): void {
  process.stderr.write(`${paintAside('failure', 'error:')} ${plainLine(message)}\n`)
}

export const log: Log = {
  info: (message) => process.stderr.write(`${plainLine(message)}\n`),
  warn: (message) => process.stderr.write(`${paintAside('warning', 'warning:')} ${plainLine(message)}\n`),
}
