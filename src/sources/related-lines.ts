import { NONE, REPEAT_ROLE } from '../report/bug.js'
import { uniqueBy } from '../util/collections.js'
import { isInlinedLine, listBugLines, type Place } from './bug-lines.js'
import type { Located } from './locate.js'
import type { Sources } from './sources.js'

/** Another line that a bug involves, such as the line where its value became null. */
export interface RelatedLine extends Place {
  /** SpotBugs' name for what happens there, such as `SOURCE_LINE_NULL_VALUE`. */
  role: string | undefined
  isPrimary: boolean
}

/** A bug's lines in the analysed code, other than the annotated line. */
export function findRelatedLines(
  { bug, source }: Located,
  annotated: Place | undefined,
  { code, locator }: Sources,
): readonly RelatedLine[] {
  // The report's lines for a page or for inlined code are not lines of the source.
  if (source.path !== undefined && (source.via === 'page' || source.via === 'inlined')) return NONE

  const lines = listBugLines(bug)
  const isRepeated = lines.some(({ role }) => role === REPEAT_ROLE)
  const relatedLines = lines.flatMap(({ file, start, role }, index) => {
    const { path } = file === lines[0]?.file ? source : locator.locate(file, bug.report)
    const isAnnotated = path === annotated?.path && start === annotated?.line
    if (path === undefined || isAnnotated || isInlinedLine(start, bug, path, code)) return []
    const isPrimary = index === 0
    return { path, line: start, role: role ?? (isPrimary && isRepeated ? REPEAT_ROLE : undefined), isPrimary }
  })
  return relatedLines.length === 0 ? NONE : uniqueBy(relatedLines, ({ path, line }) => `${path}:${line}`)
}
