import type { Survivor } from '../review/finding.js'
import { type Result, toWorkspaceName } from '../review/result.js'
import type { Review } from '../review/review.js'
import { compareText, groupBy } from '../util/collections.js'
import { formatList, shorten } from '../util/text.js'
import { listBugs, listFirst } from './annotations.js'
import {
  getBestLine,
  getBestPath,
  listFacts,
  formatLocation,
  getBugMessage,
  getPlainMessage,
} from './describe.js'
import { toPlainLine } from './plain.js'
import { listBugDetails } from './related-lines.js'
import { formatRow, formatRowPlace, listSections, type Section } from './sections.js'
import {
  type Level,
  chooseLevel,
  chooseNoteLevel,
  adviseOnAppliedFilters,
  explainVerdict,
  listCoverageNotes,
  writeVerdictLine,
} from './verdict.js'

interface Diagnostic {
  location: string
  level: Level
  message: string
  details?: string[]
}

const COLOURS = { failure: 31, warning: 33, notice: 36, neutral: 33, success: 32, bold: 1, faint: 2 }
const LABELS = { failure: 'error', warning: 'warning', notice: 'note' }
const MAX_QUOTED = 160
const MAX_FOLDED_PLACES = 10
const MAX_ROWS = 20

export type Paint = (style: keyof typeof COLOURS, text: string) => string
export const paintInColour: Paint = (style, text) => `\x1b[${COLOURS[style]}m${text}\x1b[0m`
export const paintPlain: Paint = (_style, text) => text

export function listNoteDiagnostics({ suppressions, verdict }: Result): Diagnostic[] {
  return suppressions.notes.map((reviewNote) => ({
    location: `${reviewNote.file}:${reviewNote.line}`,
    level: chooseNoteLevel(reviewNote, verdict.gate),
    message: `${reviewNote.message} [${reviewNote.kind}]`,
    details: listBugs(reviewNote.bugs),
  }))
}

/** The notes on filters and annotations, then the surviving bugs, worst first. */
export function* listDiagnostics(result: Result): Iterable<Diagnostic> {
  const { survivors } = result.bugs
  const { gate } = result.verdict
  yield* listNoteDiagnostics(result)
  for (const survivor of survivors) {
    const { bug } = survivor
    yield {
      location: formatLocation(survivor, result.places.repositoryFolder),
      level: chooseLevel(survivor, gate),
      message: `${getBugMessage(bug)} [${listFacts(bug).join(', ')}]${survivor.shownAt ? '' : ` (${survivor.unplaced})`}`,
      details: survivor.whyLeft === undefined ? undefined : [survivor.whyLeft],
    }
  }
}

export function formatLikeCompiler(
  { location, level, message, details = [] }: Diagnostic,
  paint: Paint,
): string {
  const head = `${paint('bold', `${toPlainLine(location)}:`)} ${paint(level, `${LABELS[level]}:`)} ${toPlainLine(message)}`
  return [head, ...details.map((detail) => `    ${toPlainLine(detail)}`)].join('\n')
}

/** For a person at a terminal: file by file, the worst file first, with each bug's line of source. */
export function* formatByFile({ result, code }: Review, paint: Paint): Iterable<string> {
  const { survivors } = result.bugs
  const { gate } = result.verdict
  const compareByLine = (a: Survivor, b: Survivor): number =>
    (getBestLine(a) ?? 0) - (getBestLine(b) ?? 0) || compareText(a.bug.type, b.bug.type)
  for (const [path, survivorsOfFile] of groupBy(survivors, getBestPath)) {
    survivorsOfFile.sort(compareByLine)
    const width = String(getBestLine(survivorsOfFile.at(-1) as Survivor) ?? '').length
    const margin = ' '.repeat(width + 4)
    yield `\n${paint('bold', toPlainLine(survivorsOfFile[0].at ? toWorkspaceName(path, result) : path))}`
    for (const survivor of survivorsOfFile) {
      const { bug, at, keptBecause } = survivor
      const level = chooseLevel(survivor, gate)
      const sourceLine = at && code.readLines(at.path)[at.line - 1]?.trim()
      const asides = [
        ...listBugDetails(survivor),
        ...(keptBecause === undefined ? [] : [`In scope because ${keptBecause}.`]),
        ...(survivor.shownAt ? [] : [`Not placed: ${survivor.unplaced}.`]),
        listFacts(bug).join(' · '),
      ]
      yield [
        `  ${String(getBestLine(survivor) ?? '').padStart(width)}  ${paint(level, `${LABELS[level]}:`)} ${toPlainLine(getPlainMessage(bug))}`,
        ...(sourceLine
          ? [`${margin}${paint('faint', '│')} ${toPlainLine(shorten(sourceLine, MAX_QUOTED))}`]
          : []),
        ...asides.map((aside) => margin + paint('faint', toPlainLine(aside))),
      ].join('\n')
    }
  }
}

export function writeClosingLines(result: Result, paint: Paint): string[] {
  const lines = [
    ...result.suppressions.audit.preApplied.map(({ file }) => adviseOnAppliedFilters(file)),
    ...listSections(result).flatMap((section) => (section.hasOwnDiagnostics ? [] : writeSection(section))),
    ...listCoverageNotes(result),
  ]
  return [
    ...lines.map(toPlainLine),
    paint(result.verdict.gate.conclusion, toPlainLine(writeVerdictLine(result))),
    explainVerdict(result),
  ]
}

function writeSection({ title, placement, rows, advice, command }: Section): string[] {
  if (placement === 'folded') {
    const places = rows.map((row) => formatRowPlace(row) ?? formatRow(row))
    return [`${title}: ${formatList(places, MAX_FOLDED_PLACES)}`]
  }

  const lines = [`${title}:`, ...listFirst(rows, MAX_ROWS, (row) => `- ${shorten(formatRow(row), 500)}`)]
  if (advice) lines.push(command ? `${advice} ${command}` : advice)
  return lines
}
