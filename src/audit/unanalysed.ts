import type { Analyses } from '../analysis/analyses.js'
import type { Analysis, BuildFile } from '../analysis/analysis.js'
import type { BaselineSettings } from '../analysis/baseline-settings.js'
import { parseFileContent } from '../analysis/file-content.js'
import type { FilterInUse } from '../analysis/filter-use.js'
import type { SoughtBug } from '../analysis/shortfalls.js'
import { type Clause, listConjuncts, type Rule } from '../filter/clause.js'
import { evaluate } from '../filter/match.js'
import { toPackagePath, qualifyName, getTopLevelClass } from '../report/bug.js'
import { listCorePatterns } from '../report/patterns.js'
import { getNestedName } from '../sources/outline.js'
import type { SourceClass, SourceClasses } from '../sources/source-classes.js'
import { findFirst, isDefined } from '../util/collections.js'
import { findModuleOrRoot, getSourceSet } from '../workspace/layout.js'
import { getBaseName } from '../workspace/paths.js'
import { findExactName } from './near-miss.js'

const SUFFIXES = ['', 'Kt', '$1']

/** Why the reports cannot show that a rule is dead: the code or the detector that it is for was left out. */
export function explainUnanalysed(
  rule: Rule,
  use: FilterInUse,
  { coverage, choice, classes }: Analyses,
  baseline: BaselineSettings,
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
  // The settings matter only while there is code that the rule may be for, whether written or generated.
  const isListed = ({ report }: Analysis): boolean => report?.statistics.classes.has(exactName ?? '') === true
  const hasCode = (namedSources ?? classes.listAll()).some(isRuleFor) || analyses.some(isListed)
  const bug = hasCode ? describeRulesBug(conditions) : undefined
  return findFirst(analyses, (analysis) =>
    coverage.explainMissingProof(analysis, bug, mayHideRulesBug, baseline),
  )
}

/** What a rule's conditions say about the bugs that it is for. */
function describeRulesBug(conditions: readonly Clause[]): SoughtBug {
  const bug: SoughtBug = {}
  for (const condition of conditions) {
    if (condition.kind === 'confidence') bug.priority = condition.value
    else if (condition.kind === 'rank') bug.rank = condition.value
    else bug.patterns ??= listPatterns(condition)
  }
  return bug
}

/** Undefined if the clause may match any pattern, or a pattern of a plugin that it does not name. */
function listPatterns(clause: Clause): string[] | undefined {
  if (clause.kind === 'or') {
    const lists = clause.children.map(listPatterns)
    return lists.every(isDefined) ? lists.flat() : undefined
  }
  if (clause.kind !== 'bug') return undefined
  const groups = [...clause.codes, ...clause.categories].map((name) =>
    listCorePatterns((_type, { code, category }) => code === name || category === name),
  )
  return groups.some(({ length }) => length === 0) ? undefined : [...clause.patterns, ...groups.flat()]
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
