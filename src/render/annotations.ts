import { snippetWriter } from '../audit/snippet.js'
import type { Finding, Place } from '../review/finding.js'
import type { Result } from '../review/result.js'
import { formatNumber, shorten } from '../util/text.js'
import type { FilterRemark } from '../review/filter-remarks.js'
import type { Gate } from '../review/gate.js'
import { factsOf, headlineOf, helpUrl, locationOf, messageOfBug } from './describe.js'
import { type Level, levelOf, remarkLevel } from './verdict.js'

export interface Annotation extends Place {
  level: Level
  title: string
  message: string
  /** A rule that hides this bug, ready to paste into a filter. */
  snippet: string | undefined
}

const LEVELS: Level[] = ['failure', 'warning', 'notice']
const MAX_TITLE = 255
/** Leaves room for the facts within a workflow command's 4,096 characters. */
const MAX_MESSAGE = 2500
const MAX_LISTED_BUGS = 20
/** GitHub takes 64 KB of details, and a UTF-16 unit is at most three bytes. */
const MAX_SNIPPET = 20_000

/** Its text is written only when asked for, so that one batch at a time is in memory. */
export interface PendingAnnotation {
  level: Level
  write(): Annotation
}

/** The first `limit` annotations, worst first, and how many there are in all. */
export function annotationsOf(
  result: Result,
  limit: number,
): { annotations: PendingAnnotation[]; available: number } {
  const { gate, remarks, survivors } = result
  const snippetOf = snippetWriter(result.findings)
  const forRemark = (remark: FilterRemark, level: Level): Annotation => ({
    ...(remark.shownAt as Place),
    level,
    title: remark.title,
    message: [shorten(remark.message, MAX_MESSAGE), ...listBugs(remark.findings)].join('\n'),
    snippet: undefined,
  })
  const forBug = ({ bug, shownAt, keptBecause }: Finding, level: Level): Annotation => {
    const snippet = snippetOf(bug)
    return {
      ...(shownAt as Place),
      level,
      title: shorten(`${bug.type}: ${headlineOf(bug)}`.replace(/\s+/g, ' '), MAX_TITLE),
      message: [
        shorten(messageOfBug(bug), MAX_MESSAGE),
        '',
        shorten([bug.type, ...factsOf(bug)].join(' · '), 400),
        shorten(helpUrl(bug), 400),
        ...(keptBecause === undefined ? [] : [`In scope because ${keptBecause}.`]),
      ].join('\n'),
      snippet: snippet.length <= MAX_SNIPPET ? snippet : undefined,
    }
  }

  const annotations: PendingAnnotation[] = []
  let available = 0
  const add = <T extends Finding | FilterRemark>(
    items: readonly T[],
    level: Level,
    levelOfItem: (item: T, gate: Gate) => Level,
    write: (item: T, level: Level) => Annotation,
  ): void => {
    for (const item of items) {
      if (item.shownAt && levelOfItem(item, gate) === level && available++ < limit) {
        annotations.push({ level, write: () => write(item, level) })
      }
    }
  }
  for (const level of LEVELS) {
    add(remarks, level, remarkLevel, forRemark)
    add(survivors, level, levelOf, forBug)
  }
  return { annotations, available }
}

export function listBugs(findings: readonly Finding[]): string[] {
  const lines = findings
    .slice(0, MAX_LISTED_BUGS)
    .map((finding) => shorten(`- ${finding.bug.type} at ${locationOf(finding)}`, 500))
  const rest = findings.length - lines.length
  return rest > 0 ? [...lines, `- and ${formatNumber(rest)} more`] : lines
}
