import { evaluate, evaluatePath, type VariableScope } from './expression.js'
import { isSymbol, type ScriptToken, splitAt, wordsOf } from './script.js'

/** `local` is true only outside CI. `unknown` can be decided only by running Gradle. */
export type Truth = boolean | 'local' | 'ci' | 'unknown'

const NAMES_CI = /^(?:CI|GITHUB_ACTIONS|(?:is|in|on)?C[Ii](?:Build|Server)?|ci)$/

export function negate(truth: Truth): Truth {
  if (typeof truth === 'boolean') return !truth
  if (truth === 'unknown') return truth
  return truth === 'ci' ? 'local' : 'ci'
}

/** Decides the conditions that follow from the checkout: a project's name or path, and whether a file exists. */
export function truthOf(
  condition: readonly ScriptToken[],
  scope: VariableScope,
  exists: (path: string) => boolean,
): Truth {
  for (const [operator, decisive] of [
    ['||', true],
    ['&&', false],
  ] as const) {
    const parts = splitAt(condition, operator)
    if (parts.length === 1) continue
    const truths = parts.map((part) => truthOf(part, scope, exists))
    if (truths.includes(decisive)) return decisive
    return truths.every((truth) => truth === !decisive) ? !decisive : 'unknown'
  }
  if (isSymbol(condition[0], '!')) return negate(truthOf(condition.slice(1), scope, exists))

  const words = wordsOf(condition)
  const sides = ['==', '!=']
    .map((operator) => splitAt(condition, operator))
    .findIndex(({ length }) => length === 2)
  if (words.some((word) => NAMES_CI.test(word))) {
    const isAbsent = words.includes('null') || words.includes('false')
    return sides >= 0 && isAbsent === (sides === 0) ? 'local' : 'ci'
  }
  if (sides >= 0) {
    const [left, right] = splitAt(condition, sides === 0 ? '==' : '!=').map((side) => evaluate(side, scope))
    return left === undefined || right === undefined ? 'unknown' : (left === right) === (sides === 0)
  }
  const test = condition.findLastIndex(
    ({ kind, text }) => kind === 'word' && /^(?:exists|isFile)$/.test(text),
  )
  const path = test > 0 ? evaluatePath(condition.slice(0, test), scope) : undefined
  return path === undefined ? 'unknown' : exists(path)
}
