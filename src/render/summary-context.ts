import type { Finding, Place } from '../review/finding.js'
import type { Result } from '../review/result.js'
import { baseName } from '../workspace/paths.js'
import { helpUrl, locationOf } from './describe.js'
import { code, link } from './markdown.js'

/** What each section of a summary is drawn from. */
export interface SummaryContext {
  result: Result
  /** The most rows that a table may have. */
  rows: number
  urlOf: (place: Place) => string
}

export function findingLink(finding: Finding, { urlOf }: SummaryContext): string {
  const { shownAt } = finding
  return shownAt
    ? link(code(`${baseName(shownAt.path)}:${shownAt.line}`), urlOf(shownAt))
    : code(locationOf(finding))
}

export function patternLink({ bug }: Finding): string {
  return link(code(bug.type), bug.type.length > 200 ? undefined : helpUrl(bug))
}

export function filterLink(
  { file, line }: { file: string; line: number },
  { result, urlOf }: SummaryContext,
): string {
  const path = result.repository.pathOf(file)
  const place = path === undefined ? undefined : result.head.shownAt({ path, line })
  return link(code(`${file}:${place?.line ?? line}`), place && urlOf(place))
}
