import { listActionableRules } from '../audit/rule-use.js'
import type { Survivor } from '../review/finding.js'
import { listNewlyRecorded, type Result } from '../review/result.js'
import { compareText, groupBy } from '../util/collections.js'
import { listed, plural, shorten } from '../util/text.js'
import { listBugs } from './annotations.js'
import { bestLine, bestPath, factsOf, locationOf, messageOfBug, plainMessage } from './describe.js'
import { plainLine } from './plain.js'
import { relatedText } from './related-lines.js'
import { describeUpgradeBugs } from './upgrade.js'
import { type Level, levelOf, noteLevel, preAppliedAdvice, reasonForVerdict, verdictLine } from './verdict.js'

export interface Diagnostic {
  location: string
  level: Level
  message: string
  details?: string[]
}

const COLOURS = { failure: 31, warning: 33, notice: 36, neutral: 33, success: 32, bold: 1, faint: 2 }
const LABELS = { failure: 'error', warning: 'warning', notice: 'note' }
const MAX_QUOTED = 160
const MAX_LISTED_RULES = 10

export type Paint = (style: keyof typeof COLOURS, text: string) => string
export const inColour: Paint = (style, text) => `\x1b[${COLOURS[style]}m${text}\x1b[0m`
export const noColour: Paint = (_style, text) => text

export function noteDiagnostics({ reviewNotes, gate }: Result): Diagnostic[] {
  return reviewNotes.map((reviewNote) => ({
    location: `${reviewNote.file}:${reviewNote.line}`,
    level: noteLevel(reviewNote, gate),
    message: `${reviewNote.message} [${reviewNote.kind}]`,
    details: listBugs(reviewNote.bugs),
  }))
}

/** The notes on filters and annotations, then the surviving bugs, worst first. */
export function* diagnosticsOf(result: Result): Iterable<Diagnostic> {
  const { survivors, gate, sources } = result
  yield* noteDiagnostics(result)
  for (const survivor of survivors) {
    const { bug } = survivor
    yield {
      location: locationOf(survivor, (path) => sources.repository.nameOf(path)),
      level: levelOf(survivor, gate),
      message: `${messageOfBug(bug)} [${[bug.type, ...factsOf(bug)].join(', ')}]${survivor.shownAt ? '' : ` (${survivor.unplaced})`}`,
    }
  }
}

export function compilerStyle({ location, level, message, details = [] }: Diagnostic, paint: Paint): string {
  const head = `${paint('bold', `${plainLine(location)}:`)} ${paint(level, `${LABELS[level]}:`)} ${plainLine(message)}`
  return [head, ...details.map((detail) => `    ${plainLine(detail)}`)].join('\n')
}

/** For a person at a terminal: file by file, the worst file first, with each bug's line of source. */
export function* groupedByFile({ survivors, gate, sources }: Result, paint: Paint): Iterable<string> {
  const byLine = (a: Survivor, b: Survivor): number =>
    (bestLine(a) ?? 0) - (bestLine(b) ?? 0) || compareText(a.bug.type, b.bug.type)
  for (const [path, survivorsOfFile] of groupBy(survivors, bestPath)) {
    survivorsOfFile.sort(byLine)
    const width = String(bestLine(survivorsOfFile.at(-1) as Survivor) ?? '').length
    const margin = ' '.repeat(width + 4)
    yield `\n${paint('bold', plainLine(survivorsOfFile[0]?.at ? sources.repository.nameOf(path) : path))}`
    for (const survivor of survivorsOfFile) {
      const { bug, at, keptBecause } = survivor
      const level = levelOf(survivor, gate)
      const quoted = at && sources.code.linesOf(at.path)[at.line - 1]?.trim()
      const asides = [
        ...relatedText(survivor, sources),
        ...(keptBecause === undefined ? [] : [`In scope because ${keptBecause}.`]),
        ...(survivor.shownAt ? [] : [`Not placed: ${survivor.unplaced}.`]),
        [bug.type, ...factsOf(bug)].join(' · '),
      ]
      yield [
        `  ${String(bestLine(survivor) ?? '').padStart(width)}  ${paint(level, `${LABELS[level]}:`)} ${plainLine(plainMessage(bug))}`,
        ...(quoted ? [`${margin}${paint('faint', '│')} ${plainLine(shorten(quoted, MAX_QUOTED))}`] : []),
        ...asides.map((aside) => margin + paint('faint', plainLine(aside))),
      ].join('\n')
    }
  }
}

export function closingLines(result: Result, paint: Paint): string[] {
  const { audit, counts, gate, basis, newlyBaselined } = result
  const listUnused = (kind: string, noun: string, rest = ''): string[] => {
    // With unused-rules: warn or error, each rule has had a line of its own already.
    const actionable = basis.unusedRules === 'summary' ? listActionableRules(audit) : []
    const rules = (kind === 'unanalysed' ? audit.unused : actionable).filter(
      (unusedRule) => unusedRule.kind === kind,
    )
    const places = rules.slice(0, MAX_LISTED_RULES).map(({ rule }) => `${rule.file}:${rule.line}`)
    return rules.length === 0
      ? []
      : [
          `${plural(rules.length, noun)}${rest}: ${places.join(', ')}${rules.length > places.length ? ', …' : ''}`,
        ]
  }
  const lines = [
    ...audit.preApplied.map(({ file }) => preAppliedAdvice(file)),
    ...listUnused('dead', 'unused rule'),
    ...listUnused('near-miss', 'rule', ' to fix (--unused-rules warn shows how)'),
    ...listUnused('unanalysed', 'rule', ' for code that was not analysed'),
    ...unusedAnnotationLines(result),
    ...upgradeLines(result),
    ...recordedLines(result),
    ...(newlyBaselined.length > 0
      ? [
          `${plural(newlyBaselined.length, 'bug')} newly baselined by this change:`,
          ...listBugs(newlyBaselined),
        ]
      : []),
    ...(counts.fixed > 0 ? [`${plural(counts.fixed, 'baseline bug')} fixed.`] : []),
  ]
  return [...lines.map(plainLine), paint(gate.conclusion, verdictLine(result)), reasonForVerdict(result)]
}

function unusedAnnotationLines({ unusedAnnotations, sources }: Result): string[] {
  if (unusedAnnotations.length === 0) return []
  const places = unusedAnnotations.map(({ path, line }) => `${sources.repository.nameOf(path)}:${line}`)
  return [
    `${plural(places.length, 'suppression annotation')} hid no bug: ${listed(places, MAX_LISTED_RULES)}`,
  ]
}

function upgradeLines(result: Result): string[] {
  const note = describeUpgradeBugs(result)
  if (!note) return []
  const counts = note.patterns.map(({ type, count }) => `- ${type}: ${plural(count, 'bug')}`)
  return [note.sentence, ...counts, ...(note.command ? [`To accept these bugs, run: ${note.command}`] : [])]
}

function recordedLines(result: Result): string[] {
  const recorded = listNewlyRecorded(result)
  return recorded.length === 0 ? [] : ['Existing bugs, now recorded:', ...listBugs(recorded)]
}
