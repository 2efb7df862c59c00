import { snippetWriter } from '../filter/snippet.js'
import type { Finding, Place } from '../finding.js'
import type { Result } from '../result.js'
import { formatNumber, shorten } from '../text.js'
import type { FilterRemark } from '../triage/filter-remarks.js'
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

/** The first `limit` annotations, worst first, and how many there are in all. */
export function annotationsOf(
  result: Result,
  limit: number,
): { annotations: Annotation[]; available: number } {
  const { gate, remarks, survivors } = result
  const snippetOf = snippetWriter(result.findings.map(({ bug }) => bug))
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

  const annotations: Annotation[] = []
  let available = 0
  for (const level of LEVELS) {
    for (const remark of remarks) {
      if (remark.shownAt && remarkLevel(remark, gate) === level && available++ < limit)
        annotations.push(forRemark(remark, level))
    }
    for (const finding of survivors) {
      if (finding.shownAt && levelOf(finding, gate) === level && available++ < limit)
        annotations.push(forBug(finding, level))
    }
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
