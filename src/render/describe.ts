import {
  type Bug,
  getConfidence,
  type Member,
  getPackageName,
  toPackagePath,
  findPrimary,
  getPrimaryClassName,
  findPrimaryStartLine,
  getSimpleName,
} from '../report/bug.js'
import { parseTypeNames } from '../report/descriptors.js'
import { getDescriptionUrl } from '../report/patterns.js'
import { chooseAnnotationLine, type Place } from '../sources/bug-lines.js'
import type { Code } from '../sources/code.js'
import type { Located } from '../sources/locate.js'
import { listPossibleNames, getSourceFile } from '../sources/source-file.js'
import { isDefined } from '../util/collections.js'
import { joinPath, ROOT_FOLDER, type WorkspacePath } from '../workspace/paths.js'

/** A bug, with the line to annotate if it came that far. */
export type Shown = Located & { at?: Place }

const QUALIFIED = /(?<![\w$./"'])(?:[a-z_][\w]*\.)+(?=([A-Z][\w$]*))/g

/** Where a hidden bug would be annotated. */
export function findMarkedPlace({ bug, source }: Located, code: Code): Place | undefined {
  return source.path === undefined
    ? undefined
    : { path: source.path, line: chooseAnnotationLine(bug, source, code) }
}

/** What is wrong, in the report's words if it has any. */
export function getBugMessage(bug: Bug): string {
  return bug.message ?? `${writeBugHeadline(bug)} in ${describePlaceInCode(bug)}`
}

/** The message without package names, unless two classes differ only in their package. */
export function getPlainMessage(bug: Bug): string {
  const message = getBugMessage(bug)
  const prefixes = new Map<string, string | undefined>()
  for (const [prefix, name = ''] of message.matchAll(QUALIFIED)) {
    prefixes.set(name, prefixes.has(name) && prefixes.get(name) !== prefix ? undefined : prefix)
  }
  return message.replace(QUALIFIED, (prefix, name: string) =>
    prefixes.get(name) !== undefined &&
    (/^javax?\./.test(prefix) || mentionsPackage(bug, prefix.slice(0, -1)))
      ? ''
      : prefix,
  )
}

function mentionsPackage({ classes, methods, fields, types }: Bug, name: string): boolean {
  const isIn = (className: string): boolean => getPackageName(className) === name
  const isMemberIn = ({ className, signature }: Member): boolean =>
    isIn(className) || parseTypeNames(signature).some(isIn)
  return (
    [classes, methods, fields].some((members) => members.some(isMemberIn)) ||
    types.some(({ descriptor }) => parseTypeNames(descriptor).some(isIn))
  )
}

/** A few words for the pattern: `NP_NULL_ON_SOME_PATH` alone gives "Null on some path". */
export function writeBugHeadline({ shortMessage, type, code }: Bug): string {
  if (shortMessage !== undefined) return shortMessage
  const [first = '', ...rest] = type.split('_')
  const startsWithCode =
    rest.length > 0 && code !== undefined && first.toUpperCase().startsWith(code.toUpperCase())
  const words = (startsWithCode ? rest : [first, ...rest]).join(' ').toLowerCase()
  return words.charAt(0).toUpperCase() + words.slice(1)
}

function describeMethod({ className, name, signature }: Member): string {
  if (name === '<clinit>') return `the static initializer of ${className}`
  const parameters = parseTypeNames(signature).slice(0, -1).map(getSimpleName).join(', ')
  return name === '<init>' ? `new ${className}(${parameters})` : `${className}.${name}(${parameters})`
}

function describePlaceInCode(bug: Bug): string {
  const method = findPrimary(bug.methods)
  const field = findPrimary(bug.fields)
  const local = bug.locals.find((name) => name !== '?')
  const details = [field && `field ${field.name}`, local && `variable ${local}`].filter(Boolean).join(', ')
  const place = method ? describeMethod(method) : getPrimaryClassName(bug) || 'an unknown class'
  return details === '' ? place : `${place} (${details})`
}

export function listFacts(bug: Bug): string[] {
  const confidence = getConfidence(bug)
  return [
    bug.type,
    bug.category,
    confidence && `${confidence} confidence`,
    bug.rank === undefined ? undefined : `rank ${bug.rank}`,
    bug.cwe === undefined ? undefined : `CWE-${bug.cwe}`,
  ].filter(isDefined)
}

export function getHelpUrl({ type, code, category }: Bug): string {
  return getDescriptionUrl(type, code, category)
}

/** The repository path, or for a source that was not found, its path from the package's first folder. */
export function getBestPath({ at, source, bug }: Shown): string {
  const path = at?.path ?? source.path
  if (path !== undefined) return path
  const file = getSourceFile(bug)
  return file.className === '' && file.name === undefined
    ? bug.report.name
    : toPackagePath(file.className, listPossibleNames(file)[0] ?? '')
}

export function getBestLine({ at, bug }: Shown): number | undefined {
  return at?.line ?? findPrimaryStartLine(bug)
}

/** `path:line` in the analysed code. With the repository's folder, the path starts at the workspace. */
export function formatLocation(shown: Shown, repositoryFolder: WorkspacePath = ROOT_FOLDER): string {
  const line = getBestLine(shown)
  const isFound = (shown.at ?? shown.source).path !== undefined
  return `${isFound ? joinPath(repositoryFolder, getBestPath(shown)) : getBestPath(shown)}${line === undefined ? '' : `:${line}`}`
}
