import { packageOf } from '../report/bug.js'

/**
 * The classes that an analysis is limited to. The report lists the other classes too, so only this setting shows
 * the limit.
 */
export interface OnlyAnalyze {
  /** The build file or task that sets onlyAnalyze. */
  where: string
  /** False when it is set under a condition that may not hold. */
  isSure: boolean
  takes(className: string): boolean
}

/** `value` is SpotBugs' list of classes and packages. Where it is not known, no class is sure to be taken. */
export function onlyAnalyze(value: string | undefined, where: string, isSure: boolean): OnlyAnalyze {
  const entries = (value ?? '').split(',').map((entry) => entry.trim())
  const isKnown = value !== undefined && !/\$\{|file:|~/.test(value)
  const left = entries.filter((entry) => entry.startsWith('!')).map((entry) => entry.slice(1))
  const taken = entries.filter((entry) => entry !== '' && !entry.startsWith('!'))
  return {
    where,
    isSure,
    takes: (className) =>
      isKnown &&
      !left.some((entry) => names(entry, className)) &&
      (taken.length === 0 || taken.some((entry) => names(entry, className))),
  }
}

function names(entry: string, className: string): boolean {
  if (entry.endsWith('.-')) return className.startsWith(entry.slice(0, -1))
  return entry.endsWith('.*') ? packageOf(className) === entry.slice(0, -2) : className === entry
}
