import { matchWords } from '../../util/regex.js'
import { evaluate, evaluatePath, type Value } from './expression.js'
import type { ScriptStep } from './script-step.js'
import { isSymbol, listInside, type ScriptToken, splitAt, listStrings, listWords } from './script.js'

export const DECLARATION_KEYWORD = matchWords('def val var')
const STARTS_ASSIGNMENT = matchWords('def val var final private String File ext extra project rootProject')
const SETS_BUILD_FOLDER = /^(?:project |layout )*build(?:Dir|Directory)(?: set\b|$)/

/** If the statement sets a variable or moves the build folder, remembers the new value. */
export function assignVariable(
  { head, around, conditions, scope }: Omit<ScriptStep, 'origin'>,
  variables: Map<string, Value>,
): void {
  const [leftSide = [], rightSide] = splitAt(head, '=')
  // Kotlin's type, as in `val file: File`, is left out.
  const words = listWords(splitAt(leftSide, ':')[0] ?? [])
  const [firstWord = ''] = words
  const opening = head.findIndex((token) => isSymbol(token, '('))
  const callArguments = opening < 0 ? [] : splitAt(listInside(head, opening), ',')
  const assign = (name: string | undefined, value: readonly ScriptToken[] = []): void => {
    if (name === undefined) return
    // Which of two values holds is not known when the second is set in a branch.
    const isUncertain = conditions.length > 0 && variables.has(name) && !DECLARATION_KEYWORD.test(firstWord)
    variables.set(name, isUncertain ? undefined : evaluate(value, scope))
  }

  if (words.includes('buildDir') || words.includes('buildDirectory')) {
    // layout.buildDirectory.set(file("out"))
    const folder = SETS_BUILD_FOLDER.test(words.join(' '))
      ? evaluatePath(rightSide ?? callArguments[0] ?? [], scope)
      : undefined
    if (folder !== undefined) scope.project.outputFolder = folder
  } else if (firstWord === 'val' && words[2] === 'by' && callArguments[0]) {
    // val filter by extra("exclude.xml")
    assign(words[1], callArguments[0])
  } else if (rightSide) {
    // def filter = "exclude.xml"
    const isReassignment = words.length === 1 && variables.has(firstWord)
    if (STARTS_ASSIGNMENT.test(firstWord) || isReassignment || around.at(-1) === 'ext') {
      assign(words.at(-1), rightSide)
    }
  } else if (
    callArguments.length === 2 &&
    [...around, ...words].some((word) => word === 'ext' || word === 'extra')
  ) {
    // extra.set("filter", "exclude.xml")
    assign(listStrings(head)[0], callArguments[1])
  }
}
