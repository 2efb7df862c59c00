import { type Clause, conjuncts, type Rule } from '../filter/clause.js'
import { packagePath, topLevelClass } from '../report/bug.js'
import { CORE_PATTERNS } from '../report/patterns.js'
import type { Coverage, SourceClass } from '../sources/coverage.js'
import { nestedName } from '../sources/outline.js'
import { baseName, sourceSetOf } from '../workspace/paths.js'
import type { FilterInUse } from './rule-use.js'

const SUFFIXES = ['', 'Kt', '$1']

/** Why the reports cannot show that a rule is dead: the code or the detector that it is for was left out. */
export function whyUnanalysed(rule: Rule, use: FilterInUse, coverage: Coverage): string | undefined {
  const parts = conjuncts(rule.clause)
  const isOnCode = parts.some(namesCode)
  const fits = (source: SourceClass): boolean =>
    // A rule for all code says nothing of tests, which few builds analyse.
    (isOnCode ? mayHold(rule.clause, source, coverage) : sourceSetOf(source.path) === 'main') &&
    use.reaches(source.path)
  const exact = parts.find((part) => part.kind === 'class' && !part.name.regex)
  const named = exact?.kind === 'class' ? coverage.sourcesOf(topLevelClass(exact.name.spec)) : undefined

  const missed = (named?.filter((source) => !coverage.isAnalysed(source)) ?? coverage.unanalysed()).find(fits)
  if (missed) return `${missed.path} exists and was not analysed`
  const needsPlugin = parts.some(
    (part) =>
      part.kind === 'bug' &&
      part.patterns.size > 0 &&
      [...part.patterns].some((type) => !CORE_PATTERNS.has(type)),
  )
  const lacksPlugin = needsPlugin && !use.reports.some(({ analysis }) => analysis.hasPlugins)
  return lacksPlugin && (named ?? coverage.sources()).some(fits)
    ? 'it names a pattern of a plugin, and the analysis ran without plugins'
    : undefined
}

function namesCode(clause: Clause): boolean {
  if (clause.kind === 'or') return clause.children.length > 0 && clause.children.every(namesCode)
  return clause.kind === 'and'
    ? clause.children.some(namesCode)
    : clause.kind === 'class' || clause.kind === 'source'
}

/** Whether a bug in this file could match. A clause that depends on the bug may. */
function mayHold(clause: Clause, source: SourceClass, coverage: Coverage): boolean {
  const { path, className } = source
  switch (clause.kind) {
    case 'and':
      return clause.children.every((child) => mayHold(child, source, coverage))
    case 'or':
      return clause.children.some((child) => mayHold(child, source, coverage))
    case 'source':
      return [baseName(path), packagePath(className, baseName(path)), `/${path}`].some((name) =>
        clause.name.matches(name),
      )
    case 'class': {
      const { name } = clause
      if (!name.regex) {
        return coverage.sourcesOf(topLevelClass(name.spec)).some((own) => own.path === path)
      }
      if (SUFFIXES.some((suffix) => name.matches(className + suffix))) return true
      const mayBeNested =
        name.spec.includes('$') && name.regex.couldMatch(`${className}$${name.spec.replace(/.*\$|\W/g, '')}`)
      const nested = mayBeNested
        ? coverage.code.outlineOf(path).all.filter(({ kind }) => kind === 'class')
        : []
      return nested.some((own) => name.matches(className.replace(/[^.]*$/, () => nestedName(own))))
    }
    default:
      return true
  }
}
