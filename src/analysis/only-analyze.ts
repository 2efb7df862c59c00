/** The build's `onlyAnalyze` setting. The report lists the other classes too, so only this setting shows the limit. */
export interface OnlyAnalyze {
  /** SpotBugs' list of classes and packages, such as `com.acme.-,!com.acme.Test`. Undefined if it cannot be read. */
  value: string | undefined
  /** The build file or task that sets onlyAnalyze. */
  where: string
  /** False when the setting is under a condition that may not hold. */
  isSure: boolean
}

/** A property, a file or a regex, whose meaning is not known here. */
const UNRESOLVED = /\$\{|file:|~/

export function mayLeaveOut(onlyAnalyze: Pick<OnlyAnalyze, 'value'> | undefined, className: string): boolean {
  if (!onlyAnalyze) return false
  if (onlyAnalyze.value === undefined || UNRESOLVED.test(onlyAnalyze.value)) return true

  const entries = onlyAnalyze.value.split(',').map((entry) => entry.trim())
  if (entries.some((entry) => entry.startsWith('!') && matchesClass(entry.slice(1), className))) return true
  const includes = entries.filter((entry) => entry !== '' && !entry.startsWith('!'))
  return includes.length > 0 && !includes.some((entry) => matchesClass(entry, className))
}

/** SpotBugs matches at any package boundary, so `gen.-` also matches `acme.gen.Parser`. */
function matchesClass(entry: string, className: string): boolean {
  const name = `.${className}`
  // `com.acme.-` is a package with its subpackages.
  if (entry.endsWith('.-')) return name.includes(`.${entry.slice(0, -1)}`)
  // `com.acme.*` is one package.
  if (entry.endsWith('.*')) return name.replace(/[^.]*$/, '').endsWith(`.${entry.slice(0, -1)}`)
  return name.endsWith(`.${entry}`)
}
