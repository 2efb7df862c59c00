import {
  type Bug,
  hasLineNumber,
  findPrimary,
  getPrimaryClassName,
  REPEAT_ROLE,
  type SourceLine,
  UNKNOWN,
} from '../report/bug.js'
import { isNumbered, NO_NAME } from '../report/synthetic-names.js'
import { chooseAnnotationLine, isInOwnFile, listBugLines } from '../sources/bug-lines.js'
import type { Code } from '../sources/code.js'
import { listWithEnclosing } from '../sources/declaration.js'
import type { Located } from '../sources/locate.js'
import type { Outline } from '../sources/outline.js'
import { type CodeSignature, getCodeSignature } from './code-signature.js'
import { type Fingerprint, fingerprintLine } from './fingerprint.js'

/** Where one occurrence of a bug is. Each figure is undefined when it is not known. */
export interface Position {
  line?: number
  /** The occurrence's distance from its method's first and last line, and its offset in the bytecode. */
  fromStart?: number
  fromEnd?: number
  offset?: number
}

/** A position for the bug, and for each repeat that SpotBugs folded into it, in line order. */
export function listPositions(bug: Bug): Position[] {
  const source = findPrimary(bug.methods)?.source
  const range = source && hasLineNumber(source) && isInOwnFile(source, bug) ? source : undefined
  const toPosition = (line: SourceLine | undefined): Position => {
    if (!line || !hasLineNumber(line)) return {}
    const { start, offset } = line
    return {
      line: start,
      fromStart: range && start - range.start,
      fromEnd: range && range.end - start,
      offset: offset === UNKNOWN ? undefined : offset,
    }
  }

  const main = listBugLines(bug).find(({ role }) => role !== REPEAT_ROLE) ?? range
  const repeats = bug.lines.filter(({ role }) => role === REPEAT_ROLE)
  return [main, ...repeats].map(toPosition).sort((a, b) => (a.line ?? 0) - (b.line ?? 0))
}

/** The source line of an occurrence. Undefined when the report's lines are not the file's, as for a JSP. */
export function findSourceLine({ bug, source }: Located, { line }: Position, code: Code): number | undefined {
  if (source.path === undefined || source.via === 'page' || source.via === 'inlined') return undefined
  if (line === undefined) return chooseAnnotationLine(bug, source, code)
  return source.path.endsWith('.kt') && line > code.readLines(source.path).length ? undefined : line
}

export function listFingerprintsAt(
  path: string | undefined,
  line: number | undefined,
  code: Code,
): Fingerprint[] {
  if (path === undefined || line === undefined) return []
  const text = code.readLines(path)[line - 1]
  return text === undefined ? [] : fingerprintLine(text, code.readOutline(path).listStatementsOn(line, line))
}

/** The name of the method or field of a named class that holds a line. */
export function findOutermostMember(outline: Outline, line: number | undefined): string {
  return (
    listWithEnclosing(outline.findMemberAround(line)).findLast(({ kind }) => kind !== 'class')?.name ??
    NO_NAME
  )
}

export function readCodeSignature({ bug, source }: Located, code: Code): CodeSignature {
  if (!isNumbered(getPrimaryClassName(bug)) || !source.path?.endsWith('.java')) return getCodeSignature(bug)
  const line = listPositions(bug)[0]?.line ?? findPrimary(bug.classes)?.source?.start
  return getCodeSignature(bug, findOutermostMember(code.readOutline(source.path), line))
}
