import { createSnippetWriter } from '../audit/snippet.js'
import type { PlacedNote } from '../change/placing.js'
import type { Bug } from '../report/bug.js'
import type { Survivor } from '../review/finding.js'
import type { Result } from '../review/result.js'
import type { Place } from '../sources/bug-lines.js'
import type { Located } from '../sources/locate.js'
import { formatNumber, shorten } from '../util/text.js'
import { formatLocation, getHelpUrl, getPlainMessage, listFacts, writeBugHeadline } from './describe.js'
import { describePattern } from './pattern-description.js'
import { BIDIRECTIONAL } from './plain.js'
import { listBugDetails } from './related-lines.js'
import { chooseLevel, chooseNoteLevel, type Level } from './verdict.js'

export interface Annotation extends Place {
  level: Level
  title: string
  message: string
  /** A rule that hides this bug, ready to paste into a filter. */
  snippet?: string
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
  subject: Survivor | PlacedNote
  level: Level
}

/** Turns the bugs and notes that have a line into annotations. */
export class AnnotationWriter {
  private readonly writeSnippet: (bug: Bug) => string

  constructor(private readonly result: Result) {
    this.writeSnippet = createSnippetWriter(result.bugs.findings)
  }

  /** Worst first. */
  listPending(): PendingAnnotation[] {
    const { verdict, suppressions, bugs } = this.result
    return [...suppressions.notes, ...bugs.survivors]
      .filter(({ shownAt }) => shownAt)
      .map((subject) => ({
        subject,
        level: 'bug' in subject ? chooseLevel(subject, verdict.gate) : chooseNoteLevel(subject, verdict.gate),
      }))
      .sort((a, b) => LEVELS.indexOf(a.level) - LEVELS.indexOf(b.level))
  }

  write({ subject, level }: PendingAnnotation): Annotation {
    const { path, line } = subject.shownAt as Place
    if (!('bug' in subject)) {
      const message = [shorten(subject.message, MAX_MESSAGE), ...listBugs(subject.bugs)].join('\n')
      return { path, line, level, title: subject.title, message }
    }

    const { bug } = subject
    const title = shorten(
      `${bug.type}: ${writeBugHeadline(bug)}`.replace(/\s+/g, ' ').replace(BIDIRECTIONAL, ''),
      MAX_TITLE,
    )
    const snippet = this.writeSnippet(bug)
    return {
      path,
      line,
      level,
      title,
      message: this.writeMessage(subject),
      snippet: snippet.length <= MAX_SNIPPET ? snippet : undefined,
    }
  }

  private writeMessage(survivor: Survivor): string {
    const { bug, keptBecause } = survivor
    const lines = [
      shorten(getPlainMessage(bug), MAX_MESSAGE),
      ...listBugDetails(survivor, this.result.places.shownFiles),
      '',
    ]
    const description = describePattern(bug)
    if (description) lines.push(description.lead, '')
    lines.push(shorten(listFacts(bug).join(' · '), 400), shorten(getHelpUrl(bug), 400))
    if (keptBecause !== undefined) lines.push(`In scope because ${keptBecause}.`)
    return lines.join('\n').replace(BIDIRECTIONAL, '')
  }
}

export function listBugs(bugs: readonly Located[]): string[] {
  const formatLine = (located: Located): string =>
    shorten(`- ${located.bug.type} at ${formatLocation(located)}`, 500)
  return listFirst(bugs, MAX_LISTED_BUGS, formatLine)
}

/** A line for each of the first items, and a line that counts the rest. */
export function listFirst<T>(items: readonly T[], limit: number, formatLine: (item: T) => string): string[] {
  const lines = items.slice(0, limit).map(formatLine)
  const unlistedCount = items.length - lines.length
  return unlistedCount > 0 ? [...lines, `- and ${formatNumber(unlistedCount)} more`] : lines
}
