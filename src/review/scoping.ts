import type { ChangeView } from '../change/change-view.js'
import type { HeadView } from '../change/head-view.js'
import { type Reason, Scope, strongest } from '../change/scope.js'
import type { Code } from '../sources/code.js'
import type { Located, Locator } from '../sources/locate.js'
import { isInlinedLine, markOf, type Place } from '../sources/marks.js'
import type { Marking } from './finding.js'

export type ScopeMode = 'all' | 'changed-files' | 'changed-lines'

/** Why a bug counts. Undefined when it is out of scope. */
export type ScopeTest = (bug: Located, newLines: readonly number[]) => Reason | undefined

const ALWAYS: Reason = { kind: 'changed', at: undefined }

export function scopeTest(mode: ScopeMode, views: readonly ChangeView[], locator: Locator): ScopeTest {
  if (mode === 'all') return () => ALWAYS
  const scopes = views.map((view) => new Scope(mode === 'changed-lines', view, locator))
  return (bug, newLines) => strongest(scopes.map((scope) => scope.reasonFor(bug, newLines)))
}

/** The line that changed, else the occurrence that is new, else the bug's usual line. */
export function markingOf(
  { bug, source }: Located,
  changed: Place | undefined,
  newLines: readonly number[],
  { code, head }: { code: Code; head: HeadView },
): Marking {
  const shown = (at: Place): Marking => {
    const shownAt = head.shownAt(at)
    return shownAt
      ? { at, shownAt }
      : { at, shownAt, unplaced: 'its line comes from the base branch and is not in the head commit' }
  }
  if (changed) return shown(changed)
  if (source.path === undefined) return { at: undefined, shownAt: undefined, unplaced: source.why }
  const { path, via } = source
  const newLine =
    via === 'direct' ? newLines.find((line) => line >= 1 && !isInlinedLine(line, bug, path, code)) : undefined
  return shown({ path, line: newLine ?? markOf(bug, source, code) })
}

/** Every file that has a line of these bugs. */
export function pathsOf(bugs: readonly Located[], locator: Locator): Set<string> {
  const paths = new Set<string>()
  for (const { bug, source } of bugs) {
    if (source.path !== undefined) paths.add(source.path)
    for (const { file } of bug.lines.length > 1 ? bug.lines : []) {
      const { path } = locator.locate(file, bug.report)
      if (path !== undefined) paths.add(path)
    }
  }
  return paths
}
