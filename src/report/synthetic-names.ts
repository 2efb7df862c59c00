// Names that a compiler makes up. Their numbers change when other code is added, and from one compiler to the next.
import { matchAnyOf } from '../util/regex.js'

/** `lambda$run$0`, or from Eclipse's compiler `lambda$0`. */
const JAVA_LAMBDA = /^lambda\$(?:(.*)\$)?\d+$/
/** `$anonfun$run$1` */
const SCALA_LAMBDA = /^\$anonfun\$(.*?)\$\d+(?:\$adapted)?$/
/** `run$lambda$0` or `run$lambda-0` */
const KOTLIN_LAMBDA = /^(.+?)(?:\$lambda[$-]\d+(?:\$\d+)*)+$/
const LAMBDA = matchAnyOf([JAVA_LAMBDA, SCALA_LAMBDA, KOTLIN_LAMBDA])

/** In place of a name that the code lacks, as for an anonymous class, or that is not known. Records store it as 0. */
export const NO_NAME = ''
const JAVAC_NAMES: Record<string, string | undefined> = { new: '<init>', static: '<clinit>', null: NO_NAME }

/** The method in whose source a lambda is written, or NO_NAME. Undefined for a method that is no lambda. */
export function findHostOfLambda(name: string): string | undefined {
  const match = name.includes('$') ? LAMBDA.exec(name) : null
  if (!match) return undefined
  const host = match[1] ?? match[2] ?? match[3] ?? NO_NAME
  return Object.hasOwn(JAVAC_NAMES, host) ? JAVAC_NAMES[host] : host
}

/** `Outer$1`, `Outer$2Local`, `lambda$run$0`, `run$lambda-0` or `access$000`. */
export function isNumbered(name: string): boolean {
  return name.includes('$') && /\$(?:lambda-)?\d/.test(name)
}

/** What Kotlin writes for each property of a data class, with no lines. */
export function isComponent(methodName: string): boolean {
  return /^component\d+$/.test(methodName)
}

/** Splits a name around its made-up numbers. */
export function splitAtNumbers(name: string): string[] {
  return name.split(/(?<=\$(?:lambda-)?)\d+/)
}

export function removeNumbers(name: string): string {
  return isNumbered(name) ? splitAtNumbers(name).join('') : name
}
