import { type Bug, primary, primaryLine, topLevelClass } from '../report/bug.js'
import { getOnly } from '../util/collections.js'
import { matchWords } from '../util/regex.js'
import { inlinedCaller, suspendFunction } from './compiled-elsewhere.js'
import type { Declaration } from './declaration.js'
import { holdsLine, type Outline } from './outline.js'
import { sourceFileOf } from './source-file.js'

/** The declarations that a bug is about, as far as the source has them. */
export type Subjects = Partial<Record<Declaration['kind'], Declaration | undefined>>

/** The methods that Kotlin writes into the class of a `suspend` function. */
const SUSPEND_METHOD = matchWords('<init> create invoke invokeSuspend')

export function subjectsOf(bug: Bug, outline: Outline): Subjects {
  const { className } = sourceFileOf(bug)
  const method = primary(bug.methods)
  const classLine = (primary(bug.classes)?.source ?? primaryLine(bug))?.start

  // Shop$stop$$inlined$later$1 is about the function or property `stop`.
  const caller = inlinedCaller(className)
  if (caller) {
    const overloads = outline.overloads(caller.className, caller.method)
    const member =
      overloads.length > 0 ? getOnly(overloads) : outline.fieldOf(caller.className, caller.method)
    return { class: outline.classOf(caller.className), method: member }
  }

  // Shop$pay$1 is about the function `pay`.
  const mayBeSuspend = !outline.isJava && (!method || SUSPEND_METHOD.test(method.name))
  const host = mayBeSuspend && suspendFunction(className)
  if (host) {
    const overloads = outline.overloads(host.className, host.method)
    const declaration =
      overloads.find((overload) => holdsLine(overload, classLine)) ??
      getOnly(overloads) ??
      getOnly(overloads.filter(({ header }) => /\bsuspend\b/.test(header)))
    if (declaration) return { class: outline.classOf(host.className), method: declaration }
  }

  const field = primary(bug.fields) ?? findFieldInMessage(bug)
  const isInFile = (member: { className: string }): boolean =>
    topLevelClass(member.className) === topLevelClass(className)
  const subjects: Subjects = { class: outline.classOf(className, classLine) }
  if (method && isInFile(method)) subjects.method = outline.methodOf(method)
  if (field && isInFile(field)) subjects.field = outline.fieldOf(field.className, field.name, classLine)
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
