import { type Bug, primary, primaryLine, type SourceLine, topLevelClass } from '../report/bug.js'
import type { Code } from './code.js'
import { inlinedCaller, suspendFunction } from './compiled-elsewhere.js'
import type { Declaration } from './declaration.js'
import type { Source } from './locate.js'
import { holdsLine, type Outline } from './outline.js'
import { pageLineOf } from './page-lines.js'
import { sourceFileOf } from './source-file.js'

export interface Place {
  /** From the repository's root. */
  path: string
  line: number
}

const SUSPEND_MEMBER = /^(?:|<init>|create|invoke|invokeSuspend)$/

export type FoundSource = Extract<Source, { path: string }>

/** The bug's own numbered lines, the primary one first. A copy of its method's range is not one. */
export function ownLinesOf(bug: Bug): SourceLine[] {
  const main = primaryLine(bug)
  const range = primary(bug.methods)?.source
  const isCopy = ({ start, end, offset }: SourceLine): boolean =>
    end > start && start === range?.start && end === range.end && offset <= 0
  // SpotBugs puts a method that is missing, such as equals, on line 1.
  const isMadeUp = ({ start, offset }: SourceLine): boolean =>
    start === 1 &&
    primary(bug.classes)?.source?.start !== 1 &&
    (offset === 0 || bug.type === 'EQ_DOESNT_OVERRIDE_EQUALS')
  const lines = bug.lines.filter(
    (line) => !line.synthetic && line.start >= 1 && !isCopy(line) && !isMadeUp(line),
  )
  return lines[0] === main || !lines.some((line) => line === main)
    ? lines
    : [main as SourceLine, ...lines.filter((line) => line !== main)]
}

export function isInOwnFile(line: SourceLine, bug: Bug): boolean {
  const { name } = sourceFileOf(bug)
  return (line.file.name ?? name) === name
}

/** Kotlin numbers inlined code past the end of the file. */
export function isInlinedLine(line: number, bug: Bug, path: string, code: Code): boolean {
  if (!path.endsWith('.kt')) return false
  const { length } = code.linesOf(path)
  return line > length && ((primary(bug.methods) ?? primary(bug.classes))?.source?.start ?? -1) <= length
}

/** The declarations that a bug is about, as far as the source has them. */
export function subjectsOf(bug: Bug, outline: Outline): Record<Declaration['kind'], Declaration | undefined> {
  const { className } = sourceFileOf(bug)
  const caller = inlinedCaller(className)
  if (caller) {
    const [method, second] = outline.overloads(caller.className, caller.method)
    const member = second ? undefined : (method ?? outline.fieldOf(caller.className, caller.method))
    return { class: outline.classOf(caller.className), method: member, field: undefined }
  }
  const method = primary(bug.methods)
  const field = primary(bug.fields) ?? fieldInMessage(bug)
  const classLine = primary(bug.classes)?.source?.start ?? primaryLine(bug)?.start
  const host =
    outline.isJava || !SUSPEND_MEMBER.test(method?.name ?? '') ? undefined : suspendFunction(className)
  const hosts = host ? outline.overloads(host.className, host.method) : []
  if (host && hosts.length > 0) {
    const suspending = hosts.filter(({ header }) => /\bsuspend\b/.test(header))
    const declaration =
      hosts.find((one) => holdsLine(one, classLine ?? -1)) ??
      [hosts, suspending].find(({ length }) => length === 1)?.[0]
    if (declaration) return { class: outline.classOf(host.className), method: declaration, field: undefined }
  }
  const isHere = (owner: string): boolean => topLevelClass(owner) === topLevelClass(className)
  return {
    class: outline.classOf(className, classLine),
    method: method && isHere(method.className) ? outline.methodOf(method) : undefined,
    field:
      field && isHere(field.className) ? outline.fieldOf(field.className, field.name, classLine) : undefined,
  }
}

/** The one line on which to mark a bug when nothing says that another changed. GitHub shows a range at its end. */
export function markOf(bug: Bug, { path, via }: FoundSource, code: Code): number {
  if (via === 'page') {
    return pageLineOf(sourceFileOf(bug).className, ownLinesOf(bug)[0]?.start, path, code) ?? 1
  }
  const isUsable = (line: SourceLine | undefined): line is SourceLine =>
    via !== 'inlined' &&
    line !== undefined &&
    line.start >= 1 &&
    isInOwnFile(line, bug) &&
    !isInlinedLine(line.start, bug, path, code)
  const startOf = (line: SourceLine | undefined): number | undefined =>
    isUsable(line) ? line.start : undefined
  const statement = ownLinesOf(bug).find(isUsable)?.start
  const classStart = startOf(primary(bug.classes)?.source)
  // A record's accessors and constructor have the line of its header, which is the first of the class.
  const mayBeComponent = bug.fields.length > 0 && statement === classStart
  if (statement !== undefined && !mayBeComponent) return statement

  const outline = code.outlineOf(path)
  const { class: owner, method, field } = subjectsOf(bug, outline)
  if (statement !== undefined) {
    return field && owner && field.line <= owner.headerEnd && statement <= owner.headerEnd
      ? field.line
      : statement
  }
  const [hasMethod, hasField] = [bug.methods.length > 0, bug.fields.length > 0]
  return (
    method?.line ??
    (hasMethod ? startOf(primary(bug.methods)?.source) : undefined) ??
    field?.line ??
    (hasField ? startOf(primaryLine(bug)) : undefined) ??
    owner?.line ??
    classStart ??
    startOf(bug.lines[0]) ??
    outline.classOf(topLevelClass(sourceFileOf(bug).className))?.line ??
    1
  )
}

/** xdocs names a field only in the message, as `a.B.field`. */
function fieldInMessage(bug: Bug): { className: string; name: string } | undefined {
  const className = bug.classes[0]?.className
  if (bug.report.format !== 'xdocs' || className === undefined) return undefined
  const name = /^[\p{L}\d_$]+(?![\p{L}\d_$(])/u.exec(bug.message?.split(`${className}.`)[1] ?? '')?.[0]
  return name === undefined ? undefined : { className, name }
}
