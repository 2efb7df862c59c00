import {
  type Bug,
  getPackageName,
  findPrimary,
  getPrimaryClassName,
  getSimpleName,
  getTopLevelClass,
} from '../report/bug.js'
import { parseTypeNames } from '../report/descriptors.js'
import { keepSignificant } from '../report/identity.js'
import { findHostOfLambda, isNumbered, NO_NAME, removeNumbers } from '../report/synthetic-names.js'
import { listParameters } from '../sources/outline.js'

/** What a bug is about, split by how everyday edits can change it. No part holds a compiler's numbers. */
export interface CodeSignature {
  packageName: string
  /** The simple name of the top-level class, and the rest: `$Inner`, `$` for an anonymous class, or NO_NAME. */
  outer: string
  inner: string
  /** For a lambda, the method that it is written in. May be NO_NAME. */
  method: string
  parameters: string
  /** The method or field that holds its anonymous class. May be NO_NAME. */
  within: string
  /** Whether the bug is in a lambda or an anonymous class. */
  isNumbered: boolean
  /** What no edit of the project can rename: constants, and the classes and members of the JDK. */
  fixed: string
  locals: readonly string[]
  /** The other classes and members that it mentions, each as `class Name`, `method name` or `field name`. */
  names: readonly string[]
}

/** The parts of a signature that are single names. Records store them in this order. */
export const NAME_PARTS = [
  'packageName',
  'outer',
  'inner',
  'method',
  'parameters',
  'within',
  'fixed',
] as const

export type NamePart = (typeof NAME_PARTS)[number]

const PLATFORM_PACKAGE = /^(?:javax?|jakarta|kotlin|scala|jdk|sun)\./
const PRIMITIVE = /^(?:boolean|byte|char|short|int|long|float|double)\b(?!\.)/
const isPlatform = (typeName: string): boolean => PLATFORM_PACKAGE.test(typeName) || PRIMITIVE.test(typeName)

export function fillNameParts(getName: (part: NamePart) => string): Record<NamePart, string> {
  return Object.fromEntries(NAME_PARTS.map((part) => [part, getName(part)])) as Record<NamePart, string>
}

export function mentionsNumberedCode({ classes, methods, fields }: Bug): boolean {
  const isMadeUp = ({ className, name }: Bug['classes'][number]): boolean =>
    isNumbered(className) || isNumbered(name)
  return classes.some(isMadeUp) || methods.some(isMadeUp) || fields.some(isMadeUp)
}

export function getCodeSignature(bug: Bug, within = NO_NAME): CodeSignature {
  const className = getPrimaryClassName(bug)
  const topLevelName = getTopLevelClass(className)
  const first = findPrimary(bug.methods)
  const member = first && !isPlatform(first.className) ? first : undefined
  const host = member && findHostOfLambda(member.name)
  const fixedParts = [...bug.values]
  const names: string[] = []
  const addType = (typeName: string): void => {
    const element = typeName.replace(/[[\]]/g, '')
    if (isPlatform(element)) fixedParts.push(typeName)
    else if (element !== topLevelName && element !== className && !isNumbered(element)) {
      names.push(`class ${element.replace(/.*[.$]/, '')}`)
    }
  }

  for (const mentionedClass of keepSignificant(bug.classes)) addType(mentionedClass.className)
  for (const method of keepSignificant(bug.methods).filter((other) => other !== member)) {
    addType(method.className)
    if (isPlatform(method.className)) fixedParts.push(method.name + method.signature)
    else names.push(`method ${findHostOfLambda(method.name) ?? removeNumbers(method.name)}`)
  }
  const locals = [...bug.locals]
  for (const field of bug.fields) {
    addType(field.className)
    fixedParts.push(...parseTypeNames(field.signature).filter(isPlatform))
    if (isPlatform(field.className)) fixedParts.push(field.name)
    // A captured variable becomes a field of the anonymous class.
    else if (field.name.startsWith('val$')) locals.push(field.name.slice('val$'.length))
    else names.push(`field ${removeNumbers(field.name)}`)
  }
  for (const { descriptor } of bug.types) parseTypeNames(descriptor).forEach(addType)

  // Captured variables are parameters of a lambda, and of a local class's constructor.
  const hasCaptures = host !== undefined || (member?.name === '<init>' && isNumbered(className))
  return {
    packageName: getPackageName(className),
    outer: getSimpleName(topLevelName),
    inner: removeNumbers(className.slice(topLevelName.length)),
    method: host ?? removeNumbers(member?.name ?? NO_NAME),
    parameters: member && !hasCaptures ? listParameters(member.signature).join() : '',
    within,
    isNumbered: mentionsNumberedCode(bug),
    fixed: fixedParts.join('\n'),
    locals,
    names,
  }
}

/** How a baseline stores names. A file has them as they are, and a run's record only as short digests. */
export type StoredName = (name: string) => string

export function applyStoredNames(codeSignature: CodeSignature, toStoredName: StoredName): CodeSignature {
  return {
    ...fillNameParts((part) => toStoredName(codeSignature[part])),
    isNumbered: codeSignature.isNumbered,
    locals: codeSignature.locals.map(toStoredName),
    names: codeSignature.names.map(toStoredName),
  }
}

/** Whether renames alone could turn one signature into the other. */
export function haveSameShape(old: CodeSignature, current: CodeSignature): boolean {
  return old.fixed === current.fixed && old.names.length === current.names.length
}
