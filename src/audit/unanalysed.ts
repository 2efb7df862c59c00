import type { Analyses } from '../analysis/analyses.js'
import type { BuildFile } from '../analysis/analysis.js'
import { parseFileContent } from '../analysis/file-content.js'
import type { FilterInUse } from '../analysis/filter-use.js'
import { type Clause, listConjuncts, type Rule } from '../filter/clause.js'
import { evaluate } from '../filter/match.js'
import { toPackagePath, qualifyName, getTopLevelClass } from '../report/bug.js'
import { CORE_PATTERNS } from '../report/patterns.js'
import { getNestedName } from '../sources/outline.js'
import type { SourceClass, SourceClasses } from '../sources/source-classes.js'
import { findFirst } from '../util/collections.js'
import { findModuleOrRoot, getSourceSet } from '../workspace/layout.js'
import { getBaseName } from '../workspace/paths.js'
import { findExactName } from './near-miss.js'

const SUFFIXES = ['', 'Kt', '$1']

/** Why the reports cannot show that a rule is dead: the code or the detector that it is for was left out. */
export function explainUnanalysed(
  rule: Rule,
  use: FilterInUse,
  { coverage, choice, classes }: Analyses,
): string | undefined {
  const conditions = listConjuncts(rule.clause)
  const isForCode = conditions.some(isLimitedToSomeCode)
  const isRuleFor = (source: SourceClass): boolean => {
    // A rule for all code says nothing about tests, which few builds analyse.
    const mayMatch = isForCode ? mayHold(rule.clause, source, classes) : getSourceSet(source.path) === 'main'
    return mayMatch && choice.wouldApply(use, source.path)
  }
  const exactName = findExactName(conditions, 'class')
  const namedSources = exactName === undefined ? undefined : classes.findSources(getTopLevelClass(exactName))

  const unanalysedSources =
    namedSources?.filter((source) => !coverage.isAnalysed(source)) ?? coverage.listUnanalysed()
  const missedSource = unanalysedSources.find(isRuleFor)
  if (missedSource) return `${missedSource.path} exists and was not analysed`

  // A class without a source may be generated, in a module that has sources in its package or in a package above.
  if (namedSources?.length === 0) {
    const unbuiltModule = coverage
      .listUnanalysed()
      .filter(
        ({ packageName, path }) => exactName?.startsWith(`${packageName}.`) && choice.wouldApply(use, path),
      )
      .map(({ path }) => findModuleOrRoot(path))
      .find((module) => coverage.isExpected(module) && coverage.isUnbuilt(module))
    if (unbuiltModule !== undefined) {
      return `its class may be generated in ${unbuiltModule || '.'}, which was not analysed`
    }
  }

  const mayHideRulesBug = (file: BuildFile): boolean => {
    if (file.name === use.filter.file) return false
    return (
      parseFileContent(file)?.entries?.some(
        (bug) => evaluate(rule.clause, { bug, absolutePath: undefined }) !== false,
      ) ?? true
    )
  }
  const analyses = namedSources?.length
    ? namedSources.flatMap((source) => coverage.listAnalysesOf(source))
    : use.analyses
  const missingProof = findFirst(analyses, (analysis) =>
    coverage.explainMissingProof(analysis, mayHideRulesBug),
  )
  if (missingProof !== undefined) return missingProof

  const needsPlugin = conditions.some(
    (condition) =>
      condition.kind === 'bug' && [...condition.patterns].some((type) => !CORE_PATTERNS.has(type)),
  )
  const hadPlugin = use.analyses.some(({ report }) => report?.plugins?.length)
  if (!needsPlugin || hadPlugin || !(namedSources ?? classes.listAll()).some(isRuleFor)) return undefined
  return 'it names a pattern of a plugin, and the analysis ran without plugins'
}

function isLimitedToSomeCode(clause: Clause): boolean {
  if (clause.kind === 'or') return clause.children.length > 0 && clause.children.every(isLimitedToSomeCode)
  if (clause.kind === 'and') return clause.children.some(isLimitedToSomeCode)
  return clause.kind === 'class' || clause.kind === 'source'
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
      return [getBaseName(path), toPackagePath(className, getBaseName(path)), `/${path}`].some((name) =>
        clause.name.matches(name),
      )
    case 'class': {
      const { name } = clause
      if (!name.regex) {
        return classes.findSources(getTopLevelClass(name.spec)).some((source) => source.path === path)
      }
      const isNamed = (candidate: string): boolean =>
        SUFFIXES.some((suffix) => name.matches(candidate + suffix))
      if (isNamed(className) || classes.listClassesIn(source).some(isNamed)) return true
      const mayBeNested =
        name.spec.includes('$') && name.regex.couldMatch(`${className}$${name.spec.replace(/.*\$|\W/g, '')}`)
      const nestedClasses = mayBeNested
        ? classes.code.readOutline(path).all.filter(({ kind }) => kind === 'class')
        : []
      return nestedClasses.some((declaration) =>
        name.matches(qualifyName(source.packageName, getNestedName(declaration))),
      )
    }
    default:
      return true
  }
}
