import {
  type Bug,
  hasLineNumber,
  primary,
  primaryClassName,
  REPEAT_ROLE,
  type SourceLine,
  UNKNOWN,
} from '../report/bug.js'
import { isNumbered } from '../report/synthetic-names.js'
import { chooseAnnotationLine, isInOwnFile, ownLinesOf } from '../sources/bug-lines.js'
import type { Code } from '../sources/code.js'
import { withEnclosing } from '../sources/declaration.js'
import type { Located } from '../sources/locate.js'
import type { Outline } from '../sources/outline.js'
import { type CodeSignature, codeSignatureOf } from './code-signature.js'
import { type Fingerprint, fingerprintsOfLine } from './fingerprint.js'

/** Where one occurrence of a bug is. Each figure is undefined when it is not known. */
export interface Position {
  line: number | undefined
  /** The occurrence's distance from its method's first and last line, and its offset in the bytecode. */
  fromStart: number | undefined
  fromEnd: number | undefined
  offset: number | undefined
}

export const NO_POSITION: Position = {
  line: undefined,
  fromStart: undefined,
  fromEnd: undefined,
  offset: undefined,
}

/** A position for the bug, and for each repeat that SpotBugs folded into it, in line order. */
export function positionsOf(bug: Bug): Position[] {
  const source = primary(bug.methods)?.source
  const range = source && hasLineNumber(source) && isInOwnFile(source, bug) ? source : undefined
  const toPosition = (line: SourceLine | undefined): Position => {
    if (!line || !hasLineNumber(line)) return NO_POSITION
    const { start, offset } = line
    return {
      line: start,
      fromStart: range && start - range.start,
      fromEnd: range && range.end - start,
      offset: offset === UNKNOWN ? undefined : offset,
    }
  }

  const main = ownLinesOf(bug).find(({ role }) => role !== REPEAT_ROLE) ?? range
  const repeats = bug.lines.filter(({ role }) => role === REPEAT_ROLE)
  return [main, ...repeats].map(toPosition).sort((a, b) => (a.line ?? 0) - (b.line ?? 0))
}

/** The source line of an occurrence. Undefined when the report's lines are not the file's, as for a JSP. */
export function sourceLineOf({ bug, source }: Located, { line }: Position, code: Code): number | undefined {
  if (source.path === undefined || source.via === 'page' || source.via === 'inlined') return undefined
  if (line === undefined) return chooseAnnotationLine(bug, source, code)
  return source.path.endsWith('.kt') && line > code.linesOf(source.path).length ? undefined : line
}

export function fingerprintsAt(
  path: string | undefined,
  line: number | undefined,
  code: Code,
): Fingerprint[] {
  if (path === undefined || line === undefined) return []
  const text = code.linesOf(path)[line - 1]
  return text === undefined ? [] : fingerprintsOfLine(text, code.outlineOf(path).statementsOn(line, line))
}

/** The name of the method or field of a named class that holds a line. */
export function outermostMemberAt(outline: Outline, line: number | undefined): string {
  return withEnclosing(outline.memberAround(line)).findLast(({ kind }) => kind !== 'class')?.name ?? ''
}

export function codeSignatureInSource({ bug, source }: Located, code: Code): CodeSignature {
  if (!isNumbered(primaryClassName(bug)) || !source.path?.endsWith('.java')) return codeSignatureOf(bug)
  const line = positionsOf(bug)[0]?.line ?? primary(bug.classes)?.source?.start
  return codeSignatureOf(bug, outermostMemberAt(code.outlineOf(source.path), line))
}
