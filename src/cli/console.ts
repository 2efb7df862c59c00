import { toPlainLine } from '../render/plain.js'
import { paintInColour, paintPlain, type Paint } from '../render/terminal.js'
import type { Log } from '../util/log.js'

interface Stream {
  isTTY?: boolean
  write(text: string): unknown
}

/** What the command line uses of its process. */
interface Host {
  stdout: Stream
  stderr: Stream
  env: NodeJS.ProcessEnv
  cwd(): string
}

/** Results go to standard output, and everything about the run to standard error. */
export class Console implements Log {
  isVerbose = false
  readonly paint: Paint
  private readonly paintAside: Paint

  constructor(readonly host: Host) {
    const { NO_COLOR, FORCE_COLOR, TERM } = host.env
    const choosePainter = ({ isTTY }: Stream): Paint => {
      if (FORCE_COLOR) return FORCE_COLOR === '0' ? paintPlain : paintInColour
      return isTTY && !NO_COLOR && TERM !== 'dumb' ? paintInColour : paintPlain
    }
    this.paint = choosePainter(host.stdout)
    this.paintAside = choosePainter(host.stderr)
  }

  /** For when standard output carries an export. */
  redirectToStderr(): Console {
    const { stderr, env } = this.host
    return new Console({ stdout: stderr, stderr, env, cwd: () => this.host.cwd() })
  }

  /** `text` must be safe already. */
  print(text: string): void {
    this.host.stdout.write(`${text}\n`)
  }

  /** Tabs stay, as they may indent a file's lines. */
  printLines(lines: readonly string[]): void {
    this.print(lines.map((line) => line.split('\t').map(toPlainLine).join('\t')).join('\n'))
  }

  info(message: string): void {
    this.host.stderr.write(`${toPlainLine(message)}\n`)
  }

  debug(message: string): void {
    if (this.isVerbose) this.info(`debug: ${message}`)
  }

  warn(message: string): void {
    this.host.stderr.write(`${this.paintAside('warning', 'warning:')} ${toPlainLine(message)}\n`)
  }

  error(message: string): void {
    this.host.stderr.write(`${this.paintAside('failure', 'error:')} ${toPlainLine(message)}\n`)
  }
}
