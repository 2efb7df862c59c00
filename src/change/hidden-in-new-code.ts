import type { SuppressedInSource } from '../audit/annotation-use.js'
import type { ReviewNote } from '../audit/review-notes.js'
import type { Clause, Rule } from '../filter/clause.js'
import type { FilteredBug } from '../filter/suppress.js'
import { REPEAT_ROLE } from '../report/bug.js'
import { chooseAnnotationLine } from '../sources/bug-lines.js'
import type { Located } from '../sources/locate.js'
import type { ChangeView } from './change-view.js'

/** Whether only rules that name a class hide the bug. A rule for a pattern, a package or a regex is a policy. */
export function isHiddenByClassRules({ filterVerdict: { suppressions } }: FilteredBug): boolean {
  return suppressions.length > 0 && suppressions.every(({ rule }) => rule && namesClass(rule.clause))
}

function namesClass(clause: Clause): boolean {
  if (clause.kind === 'and') return clause.children.some(namesClass)
  if (clause.kind === 'or') return clause.children.every(namesClass)
  return (clause.kind === 'class' || clause.kind === 'source') && !clause.name.regex
}

/** A notice for each bug on an added line that an older rule or annotation hides, although it was written for other code. */
export function findHiddenInNewCode(
  bugs: readonly FilteredBug[],
  hiddenByOldAnnotations: readonly SuppressedInSource[],
  [view]: readonly ChangeView[],
  knowsBaseFilters: boolean,
): ReviewNote[] {
  if (!view) return []
  const { files } = view.code
  // A push has no base filters to compare with, so there the diff tells whether a rule is new.
  const isWritten = ({ file, line, clause }: Rule): boolean =>
    !knowsBaseFilters &&
    view.findEditedFile(files.fromWorkspacePath(file))?.findLineChange(line, clause.element.endLine) ===
      'written'
  const createNote = (located: Located, hider: string, reason: string | undefined): ReviewNote[] => {
    const { bug, source } = located
    const line = findAddedLine(located, view)
    if (line === undefined || source.path === undefined) return []
    return [
      {
        topic: 'hidden',
        kind: 'hidden-in-new-code',
        file: files.toWorkspacePath(source.path),
        line,
        title: `Hidden in new code: ${bug.type}`,
        message: `The older ${hider} hides a ${bug.type} on this new line. Check that its reason holds here too${reason ? `: "${reason}"` : ''}.`,
        bugs: [],
      },
    ]
  }

  const byRules = bugs.flatMap((bug) => {
    if (bug.isNewlySuppressed || !view.findEditedFile(bug.source.path) || !isHiddenByClassRules(bug)) {
      return []
    }
    const rule = bug.filterVerdict.suppressions.find((each) => each.rule && !isWritten(each.rule))?.rule
    return rule ? createNote(bug, `rule at ${rule.file}:${rule.line}`, rule.reason) : []
  })
  const byAnnotations = hiddenByOldAnnotations.flatMap((bug) => {
    const [annotation] = bug.annotations
    // An annotation on a package is a policy too.
    if (!annotation || bug.annotations.some(({ path }) => path.endsWith('package-info.java'))) return []
    const { path, line, justification } = annotation
    return createNote(bug, `annotation at ${files.toWorkspacePath(path)}:${line}`, justification)
  })
  return [...byRules, ...byAnnotations]
}

/** SpotBugs merges the repeats of a bug in one method, so any of them may be the new one. */
function findAddedLine({ bug, source }: Located, view: ChangeView): number | undefined {
  const file = view.findEditedFile(source.path)
  if (!file || source.path === undefined) return undefined
  const repeats = bug.lines.filter(({ role }) => role === REPEAT_ROLE).map(({ start }) => start)
  return [chooseAnnotationLine(bug, source, view.code), ...repeats].find(
    (line) =>
      file.findLineChange(line, line) === 'written' && file.findStatementChange(line, line) === 'written',
  )
}
