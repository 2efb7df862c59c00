import type { PlacedNote } from '../change/place-notes.js'
import type { Survivor } from '../review/finding.js'
import type { Result } from '../review/result.js'
import type { Located } from '../sources/locate.js'
import type { Place } from '../sources/marks.js'
import { groupBy } from '../util/collections.js'
import { formatNumber, shorten } from '../util/text.js'
import { factsOf, headlineOf, helpUrl, locationOf, plainMessage } from './describe.js'
import { descriptionOf } from './pattern-description.js'
import { BIDIRECTIONAL } from './plain.js'
import { relatedText } from './related-lines.js'
import { type Level, levelOf, noteLevel } from './verdict.js'

export interface Annotation extends Place {
  level: Level
  title: string
  message: string
  /** A rule that hides this bug, ready to paste into a filter. */
  snippet: string | undefined
}

const LEVELS: Level[] = ['failure', 'warning', 'notice']
const MAX_TITLE = 255
/** Leaves room for the rest within a workflow command's 4,096 characters. */
const MAX_MESSAGE = 2000
const MAX_LISTED_BUGS = 20
/** GitHub takes 64 KB of details, and a UTF-16 unit is at most three bytes. */
const MAX_SNIPPET = 20_000

/** An annotation's text is written only when it is posted, so that only one batch is in memory. */
export interface PendingAnnotation {
  level: Level
  write(): Annotation
}

export interface Annotations {
  length: number
  /** How many there would be with no limit. */
  available: number
  slice(start: number, end?: number): PendingAnnotation[]
}

/** The first `limit` annotations, worst first. */
export function annotationsOf(result: Result, limit: number): Annotations {
  const { gate, reviewNotes, survivors, sources, snippetOf } = result
  const forNote = (reviewNote: PlacedNote, place: Place, level: Level): Annotation => ({
    ...place,
    level,
    title: reviewNote.title,
    message: [shorten(reviewNote.message, MAX_MESSAGE), ...listBugs(reviewNote.bugs)].join('\n'),
    snippet: undefined,
  })
  const forBug = (survivor: Survivor, place: Place, level: Level): Annotation => {
    const { bug, keptBecause } = survivor
    const snippet = snippetOf(bug)
    const paragraphs = [
      [
        shorten(plainMessage(bug), MAX_MESSAGE),
        ...relatedText(survivor, sources, (related) => sources.head.shownAt(related)),
      ],
      [descriptionOf(bug)?.lead ?? ''],
      [
        shorten([bug.type, ...factsOf(bug)].join(' · '), 400),
        shorten(helpUrl(bug), 400),
        ...(keptBecause === undefined ? [] : [`In scope because ${keptBecause}.`]),
      ],
    ]
    return {
      path: place.path,
      line: place.line,
      level,
      title: shorten(
        `${bug.type}: ${headlineOf(bug)}`.replace(/\s+/g, ' ').replace(BIDIRECTIONAL, ''),
        MAX_TITLE,
      ),
      message: paragraphs
        .map((lines) => lines.join('\n'))
        .filter(Boolean)
        .join('\n\n')
        .replace(BIDIRECTIONAL, ''),
      snippet: snippet.length <= MAX_SNIPPET ? snippet : undefined,
    }
  }

  const levelOfItem = (item: Survivor | PlacedNote): Level =>
    'bug' in item ? levelOf(item, gate) : noteLevel(item, gate)
  const pending = (item: Survivor | PlacedNote): PendingAnnotation => {
    const [place, level] = [item.shownAt as Place, levelOfItem(item)]
    return {
      level,
      write: () => ('bug' in item ? forBug(item, place, level) : forNote(item, place, level)),
    }
  }
  const placed = [...reviewNotes, ...survivors].filter(({ shownAt }) => shownAt)
  const byLevel = groupBy(placed, levelOfItem)
  const shown = LEVELS.flatMap((level) => byLevel.get(level) ?? []).slice(0, limit)
  return {
    length: shown.length,
    available: placed.length,
    slice: (start, end) => shown.slice(start, end).map(pending),
  }
}

export function listBugs(bugs: readonly Located[]): string[] {
  const lines = bugs
    .slice(0, MAX_LISTED_BUGS)
    .map((located) => shorten(`- ${located.bug.type} at ${locationOf(located)}`, 500))
  const rest = bugs.length - lines.length
  return rest > 0 ? [...lines, `- and ${formatNumber(rest)} more`] : lines
}
