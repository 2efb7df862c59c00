import * as core from '@actions/core'
import { toPlainLine } from '../render/plain.js'
import type { Level } from '../render/verdict.js'
import type { Log } from '../util/log.js'
import { shorten } from '../util/text.js'

export const COMMANDS = { failure: core.error, warning: core.warning, notice: core.notice }
export const COMMANDS_PER_LEVEL = 10
export const MAX_COMMAND_LENGTH = 4096

/** A step's log, in which no text becomes a workflow command. */
export class StepLog implements Log {
  /** What the summaries should repeat. */
  readonly notices: string[] = []
  protected readonly used: Record<Level, number> = { failure: 0, warning: 0, notice: 0 }

  info(message: string): void {
    core.info(toPlainLine(message))
  }

  debug(message: string): void {
    if (core.isDebug()) core.debug(toPlainLine(message))
  }

  warn(message: string): void {
    this.notices.push(message)
    this.writeCommand('warning', message)
  }

  notice(message: string): void {
    this.notices.push(message)
    this.writeCommand('notice', message)
  }

  fail(message: string): void {
    process.exitCode = 1
    this.writeCommand('failure', message)
  }

  private writeCommand(level: Level, message: string): void {
    const text = shorten(toPlainLine(message), MAX_COMMAND_LENGTH)
    if (this.used[level]++ < COMMANDS_PER_LEVEL) COMMANDS[level](text)
    else core.info(text)
  }
}
