import type { Code } from '../sources/code.js'
import type { Located, Locator } from '../sources/locate.js'
import { isInlinedLine, markOf, type Place } from '../sources/marks.js'
import { type Reason, strongest } from './causes.js'
import type { Diff } from './change.js'
import type { Diffs } from './diffs.js'
import type { HeadView } from './head-view.js'
import { Scope } from './scope.js'

export type ScopeMode = 'all' | 'changed-files' | 'changed-lines'

/** `at` is the line to mark in the analysed code, and `shownAt` the same in the commit that the check hangs on. */
export type Marking =
  { at: Place; shownAt: Place } | { at: Place | undefined; shownAt: undefined; unplaced: string }

/** Which bugs count, and where each is marked. */
export interface Scoping {
  mode: ScopeMode
  /** Undefined when all code counts. */
  diffs: Diff[] | undefined
  /** Undefined when the bug is out of scope. `newLines` are the lines of the occurrences that no baseline knows. */
  reasonFor(bug: Located, newLines: readonly number[]): Reason | undefined
  markingOf(bug: Located, changed: Place | undefined, newLines: readonly number[]): Marking
}

const ALWAYS: Reason = { kind: 'changed', at: undefined }

/** Without a record of the base, old bugs look new, so only the bugs in changed files count. */
export async function scopeOf(
  asked: ScopeMode,
  lacksRecord: boolean,
  diffs: Diffs,
  locator: Locator,
): Promise<Scoping> {
  const mode = lacksRecord && asked === 'all' ? 'changed-files' : asked
  const views = mode === 'all' ? undefined : (await diffs.views()).map(({ view }) => view)
  const scopes = views?.map((view) => new Scope(mode === 'changed-lines', view, locator))
  return {
    mode,
    diffs: views?.map(({ diff }) => diff),
    reasonFor: (bug, newLines) =>
      scopes ? strongest(scopes.map((scope) => scope.reasonFor(bug, newLines))) : ALWAYS,
    markingOf: (bug, changed, newLines) => markingOf(bug, changed, newLines, diffs),
  }
}

/** The line that changed, else the occurrence that is new, else the bug's usual line. */
function markingOf(
  { bug, source }: Located,
  changed: Place | undefined,
  newLines: readonly number[],
  { code, head }: { code: Code; head: HeadView },
): Marking {
  const shown = (at: Place): Marking => {
    const shownAt = head.shownAt(at)
    return shownAt ? { at, shownAt } : { at, shownAt, unplaced: head.explainMissingLine(at.path) }
  }
  if (changed) return shown(changed)
  if (source.path === undefined) return { at: undefined, shownAt: undefined, unplaced: source.why }
  const { path, via } = source
  const newLine =
    via === 'direct' ? newLines.find((line) => line >= 1 && !isInlinedLine(line, bug, path, code)) : undefined
  return shown({ path, line: newLine ?? markOf(bug, source, code) })
}
