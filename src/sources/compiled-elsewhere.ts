import { packageOf, simpleName } from '../report/bug.js'
import { baseName, folderOf, isInBuildOutput } from '../workspace/paths.js'

export const PAGE_FILE = /\.(?:jsp[xf]?|tag[xf]?)$/

/** Kotlin copies a class into each caller of an inline function: `Shop$stop$$inlined$later$1`. */
export function inlinedCaller(className: string): { className: string; method: string } | undefined {
  const at = className.indexOf('$$inlined$')
  return at < 0 ? undefined : functionNamedBy(className.slice(0, at))
}

/** Kotlin makes a class for a `suspend` function, and for some lambdas in one: `Shop$pay$1`. */
export function suspendFunction(className: string): { className: string; method: string } | undefined {
  const at = className.search(/(?<=\$[a-z_][^$]*)\$\d/)
  return at < 0 ? undefined : functionNamedBy(className.slice(0, at))
}

function functionNamedBy(className: string): { className: string; method: string } {
  const names = simpleName(className).split('$')
  const firstMember = names.findIndex((name, index) => index > 0 && !/^[A-Z]/.test(name))
  const classes = names.slice(0, firstMember < 0 ? Math.max(1, names.length - 1) : firstMember)
  return {
    className: [packageOf(className), classes.join('$')].filter(Boolean).join('.'),
    method: names[classes.length] ?? '',
  }
}

export function isPageClass(className: string): boolean {
  return /_(?:jspx?|tagx?)(?:\$|$)/.test(className)
}

/** Jasper writes a symbol as `_002d` and a dot as `_`, and pads some names, so only letters and digits count. */
function letters(name: string): string {
  return name
    .replace(/_(00[\da-f]{2})/g, (_whole, hex: string) => String.fromCharCode(parseInt(hex, 16)))
    .replace(/[^\p{L}\p{N}]/gu, '')
}

/** A key that a page's file name shares with the name of its class. */
export function pageKey(name: string): string {
  return letters(name.replace(/\$.*/, ''))
}

/** Of the pages with the class's name, those whose folders best fit its package. */
export function pagesOf(className: string, sameName: readonly string[]): string[] {
  const wanted = packageOf(className).split('.').map(letters).reverse()
  const fit = (path: string): number => {
    const folders = folderOf(path).split('/').reverse()
    const shared = folders.findIndex((folder, index) => letters(folder) !== wanted[index])
    // If two pages fit equally well, the page whose remaining path is the web folder is meant.
    const isWhole = /^(?:webapp|WebContent|web|resources|tags)$/.test(folders[shared] ?? 'web')
    return (shared < 0 ? folders.length : shared) * 2 + Number(isWhole)
  }
  const pages = sameName.filter((path) => !isInBuildOutput(path))
  const best = pages.reduce((most, path) => Math.max(most, fit(path)), 0)
  return pages.filter((path) => fit(path) === best)
}

/** Whether a changed page is compiled into this one: a fragment may be a prelude of every page. */
export function mayBeIncluded(changed: string, pageText: string): boolean {
  return (
    /\.(?:jspf|tagf)$/.test(changed) ||
    (/<(?:%@\s*|jsp:directive\.)include/.test(pageText) && pageText.includes(baseName(changed)))
  )
}
