import type { AppliedFile } from '../analysis/analysis.js'
import { type Coverage, whyNoProof } from '../analysis/coverage.js'
import type { FilterInUse } from '../analysis/filter-use.js'
import { type Clause, conjuncts, type Rule } from '../filter/clause.js'
import { evaluate } from '../filter/match.js'
import { packageOf, packagePath, topLevelClass } from '../report/bug.js'
import { CORE_PATTERNS } from '../report/patterns.js'
import { nestedName } from '../sources/outline.js'
import type { SourceClass, SourceClasses } from '../sources/source-classes.js'
import { baseName, moduleOfSource, sourceSetOf } from '../workspace/paths.js'

const SUFFIXES = ['', 'Kt', '$1']

/** Why the reports cannot show that a rule is dead: the code or the detector that it is for was left out. */
export function whyUnanalysed(rule: Rule, use: FilterInUse, coverage: Coverage): string | undefined {
  const parts = conjuncts(rule.clause)
  const isOnCode = parts.some(namesCode)
  const fits = (source: SourceClass): boolean =>
    // A rule for all code says nothing of tests, which few builds analyse.
    (isOnCode ? mayHold(rule.clause, source, coverage.classes) : sourceSetOf(source.path) === 'main') &&
    use.reaches(source.path)
  const exact = parts.find((part) => part.kind === 'class' && !part.name.regex)
  const { classes } = coverage
  const className = exact?.kind === 'class' ? topLevelClass(exact.name.spec) : undefined
  const named = className === undefined ? undefined : classes.sourcesOf(className)

  const missed = (named?.filter((source) => !coverage.isAnalysed(source)) ?? coverage.unanalysed()).find(fits)
  if (missed) return `${missed.path} exists and was not analysed`
  const unbuilt = named?.length === 0 ? unbuiltKin(className ?? '', use, coverage) : undefined
  if (unbuilt !== undefined) return `its class may be generated in ${unbuilt || '.'}, which was not analysed`

  const mayHideItsBug = ({ name, entries }: AppliedFile): boolean =>
    name !== use.filter.file &&
    (entries?.some((bug) => evaluate(rule.clause, { bug, absolutePath: undefined }) !== false) ?? true)
  const analyses = named?.length ? named.flatMap((source) => coverage.analysesOf(source)) : use.analyses
  const doubt = analyses.map((analysis) => whyNoProof(analysis, mayHideItsBug)).find(Boolean)
  if (doubt !== undefined) return doubt

  const needsPlugin = parts.some(
    (part) =>
      part.kind === 'bug' &&
      part.patterns.size > 0 &&
      [...part.patterns].some((type) => !CORE_PATTERNS.has(type)),
  )
  const lacksPlugin = needsPlugin && !use.analyses.some(({ report }) => report?.plugins?.length)
  return lacksPlugin && (named ?? classes.all()).some(fits)
    ? 'it names a pattern of a plugin, and the analysis ran without plugins'
    : undefined
}

/** A module that was not built, and has sources in a class's package or one above it. */
function unbuiltKin(className: string, use: FilterInUse, coverage: Coverage): string | undefined {
  return coverage
    .unanalysed()
    .filter((source) => className.startsWith(`${packageOf(source.className)}.`) && use.reaches(source.path))
    .map(({ path }) => moduleOfSource(path) ?? '')
    .find((module) => coverage.isExpected(module) && coverage.isUnbuilt(module))
}

function namesCode(clause: Clause): boolean {
  if (clause.kind === 'or') return clause.children.length > 0 && clause.children.every(namesCode)
  return clause.kind === 'and'
    ? clause.children.some(namesCode)
    : clause.kind === 'class' || clause.kind === 'source'
}

/** Whether a bug in this file could match. A clause that depends on the bug may. */
function mayHold(clause: Clause, source: SourceClass, classes: SourceClasses): boolean {
  const { path, className } = source
  switch (clause.kind) {
    case 'and':
      return clause.children.every((child) => mayHold(child, source, classes))
    case 'or':
      return clause.children.some((child) => mayHold(child, source, classes))
    case 'source':
      return [baseName(path), packagePath(className, baseName(path)), `/${path}`].some((name) =>
        clause.name.matches(name),
      )
    case 'class': {
      const { name } = clause
      if (!name.regex) {
        return classes.sourcesOf(topLevelClass(name.spec)).some((source) => source.path === path)
      }
      const isNamed = (candidate: string): boolean =>
        SUFFIXES.some((suffix) => name.matches(candidate + suffix))
      if (isNamed(className) || classes.classesIn(source).some(isNamed)) return true
      const mayBeNested =
        name.spec.includes('$') && name.regex.couldMatch(`${className}$${name.spec.replace(/.*\$|\W/g, '')}`)
      const nested = mayBeNested
        ? classes.code.outlineOf(path).all.filter(({ kind }) => kind === 'class')
        : []
      return nested.some((declaration) =>
        name.matches(className.replace(/[^.]*$/, () => nestedName(declaration))),
      )
    }
    default:
      return true
  }
}
