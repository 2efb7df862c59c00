import { append } from '../../util/collections.js'
import { type ScriptStatement, type ScriptToken, stringsOf, wordsOf } from './script.js'

/** The positions of a block's statements, by the project that they configure. The key undefined means any project. */
const indexes = new WeakMap<readonly ScriptStatement[], Map<string | undefined, number[]>>()

export function projectWordsOf(head: readonly ScriptToken[]): string[] {
  return wordsOf(head).filter((word) => !/^(?:rootProject|gradle|each|forEach)$/.test(word))
}

/** The paths in `project(':a')`, or in a list of such. Undefined for any other head. */
export function projectsNamedBy(head: readonly ScriptToken[]): string[] | undefined {
  const words = projectWordsOf(head)
  const named = stringsOf(head).map((path) => path.replace(/^:?/, ':'))
  const isList = words.every(
    (word) => /^(?:configure|project|listOf)$/.test(word) || named.includes(word.replace(/^:?/, ':')),
  )
  return isList && words.includes('project') && named.length > 0 ? named : undefined
}

/** Leaves out the blocks for other projects, so that a large build is not read once for each project. */
export function statementsFor(path: string, statements: readonly ScriptStatement[]): ScriptStatement[] {
  let index = indexes.get(statements)
  if (!index) {
    indexes.set(statements, (index = new Map<string | undefined, number[]>()))
    for (const [at, { head, body }] of statements.entries()) {
      for (const owner of new Set((body && projectsNamedBy(head)) ?? [undefined])) append(index, owner, at)
    }
  }
  return [...(index.get(undefined) ?? []), ...(index.get(path) ?? [])]
    .sort((a, b) => a - b)
    .flatMap((at) => statements[at] ?? [])
}
