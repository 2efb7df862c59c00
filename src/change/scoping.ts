import { UNKNOWN } from '../report/bug.js'
import { chooseAnnotationLine, isInlinedLine, type Place } from '../sources/bug-lines.js'
import type { Located, Locator } from '../sources/locate.js'
import type { RepositoryPath } from '../workspace/paths.js'
import { CHANGED, pickStrongest, type Reason } from './causes.js'
import type { ChangeView } from './change-view.js'
import type { Diffs } from './diffs.js'
import { explainMissingLine, toHeadPlace } from './head-files.js'
import { Scope } from './scope.js'

export type ScopeMode = 'all' | 'changed-files' | 'changed-lines'

/** `at` is the line to annotate in the analysed code, and `shownAt` the same line in the commit of the check run. */
export type AnnotationPlace =
  { at: Place; shownAt: Place } | { at: Place | undefined; shownAt: undefined; unplaced: string }

/** Decides which bugs count, against all the bases of the change. */
export class Scoping {
  private readonly scopes: Scope[]

  /** `views` is empty when all code counts. */
  constructor(
    readonly mode: ScopeMode,
    readonly views: readonly ChangeView[],
    locator: Locator,
  ) {
    this.scopes = views.map((view) => new Scope(mode === 'changed-lines', view, locator))
  }

  /** Undefined when the bug is out of scope. `newLines` are the lines of the occurrences that no baseline knows. */
  findReason(bug: Located, newLines?: readonly number[]): Reason | undefined {
    return this.mode === 'all'
      ? CHANGED
      : pickStrongest(this.scopes.map((scope) => scope.findReason(bug, newLines)))
  }

  mayTouch(path: RepositoryPath): boolean {
    return (
      this.mode === 'all' ||
      this.views.some(({ diff }) => diff.incomplete !== undefined || diff.files.has(path))
    )
  }
}

/** Chooses the line that changed, or else an occurrence that is new, or else the bug's usual line. */
export function placeAnnotation(
  { bug, source }: Located,
  reason: Reason,
  newLines: readonly number[],
  { code, shownFiles }: Diffs,
): AnnotationPlace {
  let { at } = reason
  if (!at) {
    if (source.path === undefined) return { at, shownAt: undefined, unplaced: source.why }
    const { path, via } = source
    const newLine = newLines.find(
      (line) => via === 'direct' && line !== UNKNOWN && !isInlinedLine(line, bug, path, code),
    )
    at = { path, line: newLine ?? chooseAnnotationLine(bug, source, code) }
  }
  const shownAt = toHeadPlace(at, shownFiles)
  return shownAt ? { at, shownAt } : { at, shownAt, unplaced: explainMissingLine(at.path, shownFiles) }
}
