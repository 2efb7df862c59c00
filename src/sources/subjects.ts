import { type Bug, findPrimary, findPrimaryLine, getTopLevelClass } from '../report/bug.js'
import { getOnly } from '../util/collections.js'
import { matchWords } from '../util/regex.js'
import { findInlinedCaller, findSuspendFunction } from './compiled-elsewhere.js'
import type { Declaration } from './declaration.js'
import { holdsLine, type Outline } from './outline.js'
import { getSourceFile } from './source-file.js'

/** The declarations that a bug is about, as far as the source has them. */
export type Subjects = Partial<Record<Declaration['kind'], Declaration | undefined>>

/** The methods that Kotlin writes into the class of a `suspend` function. */
const SUSPEND_METHOD = matchWords('<init> create invoke invokeSuspend')

export function findSubjects(bug: Bug, outline: Outline): Subjects {
  const { className } = getSourceFile(bug)
  const method = findPrimary(bug.methods)
  const classLine = (findPrimary(bug.classes)?.source ?? findPrimaryLine(bug))?.start

  // Shop$stop$$inlined$later$1 is about the function or property `stop`.
  const caller = findInlinedCaller(className)
  if (caller) {
    const overloads = outline.findOverloads(caller.className, caller.method)
    const member =
      overloads.length > 0 ? getOnly(overloads) : outline.findField(caller.className, caller.method)
    return { class: outline.findClass(caller.className), method: member }
  }

  // Shop$pay$1 is about the function `pay`.
  const mayBeSuspend = !outline.isJava && (!method || SUSPEND_METHOD.test(method.name))
  const host = mayBeSuspend && findSuspendFunction(className)
  if (host) {
    const overloads = outline.findOverloads(host.className, host.method)
    const declaration =
      overloads.find((overload) => holdsLine(overload, classLine)) ??
      getOnly(overloads) ??
      getOnly(overloads.filter(({ header }) => /\bsuspend\b/.test(header)))
    if (declaration) return { class: outline.findClass(host.className), method: declaration }
  }

  const field = findPrimary(bug.fields) ?? findFieldInMessage(bug)
  const isInFile = (member: { className: string }): boolean =>
    getTopLevelClass(member.className) === getTopLevelClass(className)
  const subjects: Subjects = { class: outline.findClass(className, classLine) }
  if (method && isInFile(method)) subjects.method = outline.findMethod(method)
  if (field && isInFile(field)) subjects.field = outline.findField(field.className, field.name, classLine)
  return subjects
}

/** xdocs names a field only in the message, as `a.B.field`. */
function findFieldInMessage({
  classes,
  report,
  message = '',
}: Bug): { className: string; name: string } | undefined {
  const className = classes[0]?.className
  if (report.format !== 'xdocs' || className === undefined) return undefined
  const [, afterClassName = ''] = message.split(`${className}.`)
  const name = /^[\p{L}\d_$]+(?![\p{L}\d_$(])/u.exec(afterClassName)?.[0]
  return name === undefined ? undefined : { className, name }
}
