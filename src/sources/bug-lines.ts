import {
  type Bug,
  getStartLine,
  hasLineNumber,
  findPrimary,
  findPrimaryLine,
  type SourceLine,
  getTopLevelClass,
  UNKNOWN,
} from '../report/bug.js'
import { findFirst, isDefined } from '../util/collections.js'
import type { RepositoryPath } from '../workspace/paths.js'
import type { Code } from './code.js'
import type { FoundSource } from './locate.js'
import { findPageLine } from './page-lines.js'
import { getSourceFile } from './source-file.js'
import { findSubjects } from './subjects.js'

export interface Place {
  path: RepositoryPath
  line: number
}

/** The lines of a bug's statements, the primary line first. Leaves out lines that SpotBugs only filled in. */
export function listBugLines(bug: Bug): SourceLine[] {
  const lines = bug.lines.filter((line) => !line.synthetic && hasLineNumber(line) && !isFilledIn(line, bug))
  if (lines.length <= 1) return lines
  const mainLine = findPrimaryLine(bug)
  return lines.sort((a, b) => Number(b === mainLine) - Number(a === mainLine))
}

function isFilledIn({ start, end, offset }: SourceLine, bug: Bug): boolean {
  // A bug about a whole method gets a copy of the method's range.
  const methodRange = findPrimary(bug.methods)?.source
  if (end > start && start === methodRange?.start && end === methodRange.end && offset <= 0) return true

  // SpotBugs puts a method that is missing, such as equals, on line 1.
  if (start !== 1 || findPrimary(bug.classes)?.source?.start === 1) return false
  return offset === 0 || bug.type === 'EQ_DOESNT_OVERRIDE_EQUALS'
}

export function isInOwnFile(line: SourceLine, bug: Bug): boolean {
  return line.file.name === undefined || line.file.name === getSourceFile(bug).name
}

/** Kotlin numbers inlined code past the end of the file. */
export function isInlinedLine(line: number, bug: Bug, path: RepositoryPath, code: Code): boolean {
  if (!path.endsWith('.kt')) return false
  const lineCount = code.readLines(path).length
  const { start = UNKNOWN } = (findPrimary(bug.methods) ?? findPrimary(bug.classes))?.source ?? {}
  return line > lineCount && start <= lineCount
}

/** The line to annotate, unless the change points to another. GitHub would show a range of lines at its end. */
export function chooseAnnotationLine(bug: Bug, { path, via }: FoundSource, code: Code): number {
  const { className } = getSourceFile(bug)
  if (via === 'page') return findPageLine(className, listBugLines(bug)[0]?.start, path, code) ?? 1

  const getUsableLine = (line: SourceLine | undefined): number | undefined => {
    if (!line || via === 'inlined' || !isInOwnFile(line, bug) || isInlinedLine(line.start, bug, path, code)) {
      return undefined
    }
    return getStartLine(line)
  }
  const statementLine = findFirst(listBugLines(bug), getUsableLine)
  const classStart = getUsableLine(findPrimary(bug.classes)?.source)

  // A record's accessors and constructor have the line of the record's header, which is the first of the class.
  const mayBeComponent = bug.fields.length > 0 && statementLine === classStart
  if (statementLine !== undefined && !mayBeComponent) return statementLine

  const outline = code.readOutline(path)
  const { class: owner, method, field } = findSubjects(bug, outline)
  if (statementLine !== undefined) {
    const isComponent = field && owner && Math.max(field.line, statementLine) <= owner.headerEnd
    return isComponent ? field.line : statementLine
  }

  // For a method, a field and a class in turn, the line of the declaration beats the line from the bytecode.
  const bestFirst = [
    method?.line,
    getUsableLine(findPrimary(bug.methods)?.source),
    field?.line,
    bug.fields.length > 0 ? getUsableLine(findPrimaryLine(bug)) : undefined,
    owner?.line,
    classStart,
    getUsableLine(bug.lines[0]),
    outline.findClass(getTopLevelClass(className))?.line,
  ]
  return bestFirst.find(isDefined) ?? 1
}
