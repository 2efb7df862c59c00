import type { Result } from '../review/result.js'
import { plural } from '../util/text.js'
import { listBugs } from './annotations.js'
import { factsOf, locationOf, messageOfBug } from './describe.js'
import { plainLine } from './plain.js'
import {
  type Level,
  levelOf,
  preAppliedAdvice,
  reasonForVerdict,
  remarkLevel,
  verdictLine,
} from './verdict.js'

export interface Diagnostic {
  location: string
  level: Level
  message: string
  details?: string[]
}

const COLOURS = { failure: 31, warning: 33, notice: 36, neutral: 33, success: 32, bold: 1 }
const LABELS = { failure: 'error', warning: 'warning', notice: 'note' }

export type Paint = (style: keyof typeof COLOURS, text: string) => string
export const inColour: Paint = (style, text) => `\x1b[${COLOURS[style]}m${text}\x1b[0m`
export const noColour: Paint = (_style, text) => text

/** The remarks on filters, then the surviving bugs, worst first. */
export function* diagnosticsOf({ remarks, survivors, gate, repository }: Result): Iterable<Diagnostic> {
  for (const remark of remarks) {
    const { file, line, message, kind, findings } = remark
    yield {
      location: `${file}:${line}`,
      level: remarkLevel(remark, gate),
      message: `${message} [${kind}]`,
      details: listBugs(findings),
    }
  }
  for (const finding of survivors) {
    const { bug, unplaced } = finding
    yield {
      location: locationOf(finding, (path) => repository.nameOf(path)),
      level: levelOf(finding, gate),
      message: `${messageOfBug(bug)} [${[bug.type, ...factsOf(bug)].join(', ')}]${unplaced === undefined ? '' : ` (${unplaced})`}`,
    }
  }
}

export function compilerStyle({ location, level, message, details = [] }: Diagnostic, paint: Paint): string {
  const head = `${paint('bold', `${plainLine(location)}:`)} ${paint(level, `${LABELS[level]}:`)} ${plainLine(message)}`
  return [head, ...details.map((detail) => `    ${plainLine(detail)}`)].join('\n')
}

export function closingLines(result: Result, paint: Paint): string[] {
  const { audit, counts, gate, options } = result
  const unused = options.unusedRules === 'summary' ? audit.dead : []
  const places = unused.slice(0, 10).map(({ file, line }) => `${file}:${line}`)
  return [
    ...audit.preApplied.map(({ file }) => plainLine(preAppliedAdvice(file))),
    ...(unused.length > 0
      ? [
          plainLine(
            `${plural(unused.length, 'unused rule')}: ${places.join(', ')}${unused.length > places.length ? ', …' : ''}`,
          ),
        ]
      : []),
    ...(counts.fixed > 0 ? [`${plural(counts.fixed, 'baseline bug')} fixed.`] : []),
    paint(gate.conclusion, verdictLine(result)),
    reasonForVerdict(result),
  ]
}
