import { matchWords } from '../../util/regex.js'
import type { Folder } from '../../workspace/folder.js'
import type { ProjectPath } from '../../workspace/paths.js'
import { evaluate, evaluatePath, type VariableScope } from './expression.js'
import { isSymbol, isWord, type ScriptToken, splitAt, listWords } from './script.js'

/** `local` is true only outside CI, and `ci` only in CI. `unknown` can be decided only by running Gradle. */
export type Truth = boolean | 'local' | 'ci' | 'unknown'

const CI_VARIABLE = matchWords('CI ci GITHUB_ACTIONS (is|in|on)?C[Ii](Build|Server)?')

export function negate(truth: Truth): Truth {
  if (typeof truth === 'boolean') return !truth
  if (truth === 'unknown') return truth
  return truth === 'ci' ? 'local' : 'ci'
}

/** Decides the conditions that follow from the checkout: a project's name or path, and whether a file exists. */
export function evaluateCondition(
  condition: readonly ScriptToken[],
  scope: VariableScope,
  files: Folder<ProjectPath>,
): Truth {
  // a || b, a && b
  for (const operator of ['||', '&&']) {
    const parts = splitAt(condition, operator)
    if (parts.length === 1) continue
    const decidingValue = operator === '||'
    const truths = parts.map((part) => evaluateCondition(part, scope, files))
    if (truths.includes(decidingValue)) return decidingValue
    return truths.every((truth) => truth === !decidingValue) ? !decidingValue : 'unknown'
  }

  // !a
  if (isSymbol(condition[0], '!')) return negate(evaluateCondition(condition.slice(1), scope, files))

  const words = listWords(condition)
  const operator = ['==', '!='].find((symbol) => splitAt(condition, symbol).length === 2)
  // System.getenv("CI") != null
  if (words.some((word) => CI_VARIABLE.test(word))) {
    const comparesWithAbsence = words.includes('null') || words.includes('false')
    return operator === (comparesWithAbsence ? '==' : '!=') ? 'local' : 'ci'
  }

  // project.name == "core"
  if (operator) {
    const [left, right] = splitAt(condition, operator).map((side) => evaluate(side, scope))
    if (left === undefined || right === undefined) return 'unknown'
    return operator === '==' ? left === right : left !== right
  }

  // file("exclude.xml").exists()
  const testAt = condition.findLastIndex((token) => isWord(token, /^(?:exists|isFile)$/))
  const path = testAt > 0 ? evaluatePath(condition.slice(0, testAt), scope) : undefined
  return path === undefined ? 'unknown' : files.has(path)
}
