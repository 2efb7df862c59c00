import type { Analyses } from '../analysis/analyses.js'
import type { BaselineSettings } from '../analysis/baseline-settings.js'
import { JavaRegex } from '../java-regex/java-regex.js'
import { type Bug, getPrimaryClassName, qualifyName, getTopLevelClass } from '../report/bug.js'
import { listCorePatterns } from '../report/patterns.js'
import { chooseAnnotationLine } from '../sources/bug-lines.js'
import type { Code } from '../sources/code.js'
import { listWithEnclosing } from '../sources/declaration.js'
import type { Located } from '../sources/locate.js'
import { holdsLine } from '../sources/outline.js'
import { SOURCE_FILE } from '../sources/source-file.js'
import { findSubjects } from '../sources/subjects.js'
import { findSuppressionsIn, type SuppressionAnnotation } from '../sources/suppression-annotations.js'
import { groupBy, indexBy } from '../util/collections.js'
import { getBaseName, getStem } from '../workspace/paths.js'

/** A bug that SpotBugs hid because of an annotation. */
export interface SuppressedInSource extends Located {
  /** The annotations that fit the bug. Empty when none is in the checkout's sources. */
  annotations: SuppressionAnnotation[]
}

export interface AnnotationUse {
  hiddenBugs: SuppressedInSource[]
  /** The annotations in captured code that hide no bug. */
  unused: SuppressionAnnotation[]
}

/** A capture says that an annotation hid a bug, but not which one. This pairs the two by the sources. */
export function auditAnnotations(
  bugs: readonly Located[],
  { all, coverage }: Analyses,
  baseline: BaselineSettings,
  code: Code,
): AnnotationUse {
  const captures = all.filter(({ report }) => report?.capture)
  if (captures.length === 0) return { hiddenBugs: [], unused: [] }

  const annotations = code.files
    .find((name) => SOURCE_FILE.test(name))
    .flatMap((path) => findSuppressionsIn(path, code))
  const byPath = groupBy(annotations, ({ path }) => path)
  const onPackages = annotations.filter(({ path }) => isPackageInfo(path))
  const hiddenBugs = bugs.map((located) => {
    const className = getPrimaryClassName(located.bug)
    const around = [
      ...findAround(located, byPath.get(located.source.path ?? '') ?? [], code),
      ...onPackages.filter(({ path }) => className.startsWith(getPackage(path, code))),
    ]
    return {
      ...located,
      annotations: around.filter((annotation) => matchesBugPattern(annotation, located.bug)),
    }
  })

  const usedAnnotations = new Set(hiddenBugs.flatMap((bug) => bug.annotations))
  // An annotation may be the cause of a bug that could not be paired, so its class proves nothing.
  const unpairedGroups = hiddenBugs.filter((bug) => bug.annotations.length === 0)
  const uncertainClasses = new Set(
    unpairedGroups.map(({ bug }) => getTopLevelClass(getPrimaryClassName(bug))),
  )
  const capturesByClass = indexBy(captures, ({ report }) => report?.statistics.classes ?? [])
  const isProvenUnused = (annotation: SuppressionAnnotation): boolean => {
    const className = findTopLevelClass(annotation, code)
    if (usedAnnotations.has(annotation) || uncertainClasses.has(className)) return false
    const bug = { className, patterns: listSuppressedPatterns(annotation) }
    // SpotBugs asks the annotations before any filter, so no filter can have taken their bugs away.
    return (capturesByClass.get(className) ?? []).some(
      (analysis) => !coverage.explainMissingProof(analysis, bug, () => false, baseline),
    )
  }
  return { hiddenBugs, unused: annotations.filter(isProvenUnused) }
}

/** Undefined if the annotation may hide any pattern. A name that fits none of SpotBugs' own patterns is a plugin's. */
function listSuppressedPatterns(annotation: SuppressionAnnotation): string[] | undefined {
  const { patterns } = annotation
  if (patterns.length === 0 || patterns.some(({ isLiteral }) => !isLiteral)) return undefined
  return patterns.flatMap((pattern) => {
    const corePatterns = listCorePatterns((type, facts) =>
      matchesBugPattern({ ...annotation, patterns: [pattern] }, { type, ...facts }),
    )
    return corePatterns.length > 0 ? corePatterns : pattern.text
  })
}

/** Follows SpotBugs: by default a pattern is a prefix of the bug's type, or its whole code or category. */
export function matchesBugPattern(
  { patterns, matchType }: SuppressionAnnotation,
  bug: Pick<Bug, 'type' | 'code' | 'category'>,
): boolean {
  if (patterns.length === 0) return true
  const names = [bug.type, bug.code ?? '', bug.category ?? '']
  return patterns.some(({ text, isLiteral }) => {
    if (!isLiteral) return true
    if (matchType === 'EXACT') return names.includes(text)
    if (matchType === 'REGEX') return mayMatchAny(text, names)
    return bug.type.startsWith(text) || names.some((name) => name.toLowerCase() === text.toLowerCase())
  })
}

function mayMatchAny(regex: string, names: readonly string[]): boolean {
  try {
    const compiledRegex = new JavaRegex(regex)
    return names.some((name) => compiledRegex.matches(name))
  } catch {
    return true
  }
}

function findAround(
  { bug, source }: Located,
  annotations: readonly SuppressionAnnotation[],
  code: Code,
): SuppressionAnnotation[] {
  if (source.path === undefined || annotations.length === 0) return []
  const subjects = findSubjects(bug, code.readOutline(source.path))
  const enclosingDeclarations = Object.values(subjects).flatMap(listWithEnclosing)
  const line = chooseAnnotationLine(bug, source, code)
  return annotations.filter(({ target }) => {
    if (!target.parent || holdsLine(target, line)) return true
    if (enclosingDeclarations.some(({ nameAt }) => nameAt === target.nameAt)) return true
    // SpotBugs lets an annotation on any method hide a bug of the class that names no method.
    return target.kind === 'method' && bug.methods.length === 0
  })
}

function isPackageInfo(path: string): boolean {
  return getBaseName(path) === 'package-info.java'
}

function getPackage(path: string, code: Code): string {
  return code.readPackages(path)[0] ?? ''
}

function findTopLevelClass({ path, target }: SuppressionAnnotation, code: Code): string {
  const outermost = listWithEnclosing(target).at(-1)
  const fileClass = isPackageInfo(path) ? getStem(path) : `${getStem(path)}Kt`
  const name = outermost?.kind === 'class' ? outermost.name : fileClass
  return qualifyName(getPackage(path, code), name)
}

/** For example `@SuppressFBWarnings on the method tidy`. */
export function describeAnnotation({ name, target, parameter, path }: SuppressionAnnotation): string {
  if (!target.parent) return `@${name} on the whole ${isPackageInfo(path) ? 'package' : 'file'}`
  const member = target.name === '<init>' ? 'a constructor' : `the ${target.kind} ${target.name}`
  return `@${name} on ${parameter === undefined ? '' : `the parameter ${parameter} of `}${member}`
}
