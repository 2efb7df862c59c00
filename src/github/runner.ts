import * as core from '@actions/core'
import type { AnnotationWriter, PendingAnnotation } from '../render/annotations.js'
import { toPlainLine } from '../render/plain.js'
import { writeClosingLines, listDiagnostics, paintPlain } from '../render/terminal.js'
import type { Result } from '../review/result.js'
import { getErrorMessage } from '../util/errors.js'
import { onInterrupt } from '../util/interrupts.js'
import { formatNumber, shorten } from '../util/text.js'
import { COMMANDS, COMMANDS_PER_LEVEL, MAX_COMMAND_LENGTH, StepLog } from './step-log.js'

const CANCEL_GRACE_MS = 7000
const MAX_LOGGED_FINDINGS = 5000

/** The gate's step: its log, annotations, outputs and job summary. */
export class Runner extends StepLog {
  /** Shows as many annotations as the runner will take, and returns how many that was. */
  annotate(annotations: readonly PendingAnnotation[], writer: AnnotationWriter): number {
    let shownCount = 0
    for (const pending of annotations) {
      if (this.used[pending.level] >= COMMANDS_PER_LEVEL) continue
      const { level, path, line, title, message, snippet } = writer.write(pending)
      this.used[level]++
      const withSnippet = snippet === undefined ? message : `${message}\n\nTo suppress it:\n${snippet}`
      const text = shorten(
        withSnippet.length <= MAX_COMMAND_LENGTH ? withSnippet : message,
        MAX_COMMAND_LENGTH,
      )
      COMMANDS[level](text.split('\n').map(toPlainLine).join('\n'), {
        file: path.replace(/[\p{Cc}\p{Bidi_Control}]/gu, '?'),
        startLine: line,
        title: toPlainLine(title),
      })
      shownCount++
    }
    return shownCount
  }

  /** Not in compiler style, which the problem matcher of actions/setup-java would turn into more annotations. */
  listFindings(result: Result): void {
    const lines: string[] = []
    for (const { level, location, message, details = [] } of listDiagnostics(result)) {
      if (lines.length >= MAX_LOGGED_FINDINGS) {
        const unlistedCount = result.suppressions.notes.length + result.bugs.survivors.length - lines.length
        lines.push(`… and ${formatNumber(unlistedCount)} more. output-json lists every bug.`)
        break
      }
      lines.push(
        [`${level.padEnd(7)}  ${location}  ${shorten(message, 2000)}`, ...details]
          .map(toPlainLine)
          .join('\n  '),
      )
    }
    core.info([...lines, ...writeClosingLines(result, paintPlain)].join('\n'))
  }

  /** A cancelled job gets a signal and 7.5 seconds. Until the returned function is called, `tidy` runs first. */
  onCancel(cleanUp: () => Promise<unknown>): () => void {
    return onInterrupt(() => {
      setTimeout(() => process.exit(1), CANCEL_GRACE_MS)
      void cleanUp().finally(() => process.exit(1))
    })
  }

  setOutputs(outputs: Record<string, string | number>): void {
    for (const [name, value] of Object.entries(outputs)) core.setOutput(name, value)
  }

  async writeSummary(markdown: string): Promise<void> {
    try {
      await core.summary.addRaw(markdown).write()
    } catch (error) {
      this.info(`The job summary could not be written: ${getErrorMessage(error)}`)
    }
  }
}
