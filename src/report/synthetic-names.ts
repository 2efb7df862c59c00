/** Names that a compiler makes up. Their numbers change when other code is added, and from one compiler to the next. */

const LAMBDA =
  /^(?:lambda\$(.*)\$\d+|lambda\$\d+|\$anonfun\$(.*?)\$\d+(?:\$adapted)?|(.+?)(?:\$lambda[$-]\d+(?:\$\d+)*)+)$/
const JAVAC_NAMES: Record<string, string | undefined> = { new: '<init>', static: '<clinit>', null: '' }

/** The method in whose source a lambda is written: '' where its name does not say, undefined for any other method. */
export function findHostOfLambda(name: string): string | undefined {
  const match = name.includes('$') ? LAMBDA.exec(name) : null
  if (!match) return undefined
  const host = match[1] ?? match[2] ?? match[3] ?? ''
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
