import { getPackageName, qualifyName, getSimpleName } from '../report/bug.js'
import { keepBest } from '../util/collections.js'
import { matchWords } from '../util/regex.js'
import { isInBuildOutput } from '../workspace/layout.js'
import { getBaseName, getFolder, type RepositoryPath } from '../workspace/paths.js'

export const PAGE_FILE = /\.(?:jsp[xf]?|tag[xf]?)$/

const WEB_FOLDER = matchWords('webapp WebContent web resources tags')

interface KotlinFunction {
  className: string
  method: string
}

/** Kotlin copies a class into each caller of an inline function: `Shop$stop$$inlined$later$1`. */
export function findInlinedCaller(className: string): KotlinFunction | undefined {
  const markerAt = className.indexOf('$$inlined$')
  return markerAt < 0 ? undefined : parseFunctionName(className.slice(0, markerAt))
}

/** Kotlin makes a class for a `suspend` function, and for some lambdas in such a function: `Shop$pay$1`. */
export function findSuspendFunction(className: string): KotlinFunction | undefined {
  const numberAt = className.search(/(?<=\$[a-z_][^$]*)\$\d/)
  return numberAt < 0 ? undefined : parseFunctionName(className.slice(0, numberAt))
}

/** In `Shop$Till$pay`, the first name that does not start with a capital is the function. Failing that, the last is. */
function parseFunctionName(className: string): KotlinFunction {
  const names = getSimpleName(className).split('$')
  let functionIndex = names.findIndex((name, index) => index > 0 && !/^[A-Z]/.test(name))
  if (functionIndex < 0) functionIndex = Math.max(1, names.length - 1)
  return {
    className: qualifyName(getPackageName(className), names.slice(0, functionIndex).join('$')),
    method: names[functionIndex] ?? '',
  }
}

export function isPageClass(className: string): boolean {
  return /_(?:jspx?|tagx?)(?:\$|$)/.test(className)
}

/** Jasper writes a symbol as `_002d` and a dot as `_`, and pads some names, so only letters and digits count. */
function keepLetters(name: string): string {
  return name
    .replace(/_(00[\da-f]{2})/g, (_whole, hex: string) => String.fromCharCode(parseInt(hex, 16)))
    .replace(/[^\p{L}\p{N}]/gu, '')
}

/** A key that a page's file name shares with the name of its class. */
export function getPageKey(name: string): string {
  return keepLetters(name.replace(/\$.*/, ''))
}

/** Of the pages with the class's name, those whose folders best fit the class's package. */
export function findPages(className: string, sameName: readonly RepositoryPath[]): RepositoryPath[] {
  const packageFolders = getPackageName(className).split('.').map(keepLetters).reverse()
  const scoreFit = (path: RepositoryPath): number => {
    const folders = getFolder(path).split('/').reverse()
    let sharedCount = folders.findIndex((folder, index) => keepLetters(folder) !== packageFolders[index])
    if (sharedCount < 0) sharedCount = folders.length
    const firstOther = folders[sharedCount]
    // If two pages fit equally well, the page whose remaining path is the web folder is meant.
    const startsAtWebFolder = firstOther === undefined || WEB_FOLDER.test(firstOther)
    return 1 + sharedCount * 2 + Number(startsAtWebFolder)
  }
  return keepBest(
    sameName.filter((path) => !isInBuildOutput(path)),
    scoreFit,
  )
}

/** Whether a changed page is compiled into another page. A fragment may be a prelude of every page. */
export function mayBeIncluded(changed: string, pageText: string): boolean {
  return (
    /\.(?:jspf|tagf)$/.test(changed) ||
    (/<(?:%@\s*|jsp:directive\.)include/.test(pageText) && pageText.includes(getBaseName(changed)))
  )
}
