import { toHeadPlace } from '../change/head-files.js'
import type { Result } from '../review/result.js'
import type { Place } from '../sources/bug-lines.js'
import type { Code } from '../sources/code.js'
import type { Located } from '../sources/locate.js'
import { formatNumber } from '../util/text.js'
import { getBaseName, removeFolder } from '../workspace/paths.js'
import { getHelpUrl, formatLocation } from './describe.js'
import { formatCode, formatLink } from './markdown.js'

const MAX_BUGS_IN_CELL = 10

/** Addresses on the host. Paths start at the repository's root. */
export interface Links {
  toLine(place: Place): string
  /** Opens a file for editing, or a new one of that path. */
  toEditor(path: string, isNew: boolean): string | undefined
}

/** What each section of a summary is drawn from. */
export interface SummaryContext {
  result: Result
  code: Code
  /** The most rows that a table may have. */
  rows: number
  links: Links
}

export function linkToBug(located: Located & { shownAt?: Place }, { links }: SummaryContext): string {
  const { shownAt } = located
  return shownAt
    ? formatLink(formatCode(`${getBaseName(shownAt.path)}:${shownAt.line}`), links.toLine(shownAt))
    : formatCode(formatLocation(located))
}

export function listBugLinks(bugs: readonly Located[], context: SummaryContext): string {
  const lines = bugs
    .slice(0, Math.min(context.rows, MAX_BUGS_IN_CELL))
    .map((located) => `${formatCode(located.bug.type)} at ${linkToBug(located, context)}`)
  if (bugs.length > lines.length) lines.push(`and ${formatNumber(bugs.length - lines.length)} more`)
  return lines.join('<br>')
}

export function linkToPattern({ bug }: Located): string {
  return formatLink(formatCode(bug.type), bug.type.length > 200 ? undefined : getHelpUrl(bug))
}

/** A line of a filter or a build file. */
export function linkToFile(
  { file, line }: { file: string; line: number },
  { result, links }: Pick<SummaryContext, 'result' | 'links'>,
): string {
  const { repositoryFolder, shownFiles } = result.places
  const path = removeFolder(repositoryFolder, file)
  const place = path === undefined ? undefined : toHeadPlace({ path, line }, shownFiles)
  return formatLink(formatCode(`${file}:${place?.line ?? line}`), place && links.toLine(place))
}
