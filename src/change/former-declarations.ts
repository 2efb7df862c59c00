import type { Declaration } from '../sources/declaration.js'
import { isName } from '../sources/lexer.js'
import type { Outline } from '../sources/outline.js'
import { overlap } from '../sources/statements.js'
import { groupBy } from '../util/collections.js'
import { type Edit, oldRangeOf } from './edits.js'

const MOST_NAMES = 0.75
const DECLARES_NOTHING = /^(?:return|new|throw|else|case|yield|assert|instanceof|in|is|as)$/

/** Maps each declaration of an edited file to its old declaration: by name, or by position if it was renamed. */
export function formerDeclarations(
  before: Outline,
  now: Outline,
  edits: readonly Edit[],
): Map<Declaration, Declaration> {
  const former = new Map<Declaration, Declaration>()
  const keys: ((declaration: Declaration, outline: Outline) => string)[] = [
    (declaration, outline) =>
      declaration.name === '' ? outline.wordsOf(declaration).join(' ') : declaration.header,
    (declaration) => declaration.header,
    (declaration) => declaration.parameters.join(),
  ]

  const pairChildren = (oldParent: Declaration, parent: Declaration): void => {
    former.set(parent, oldParent)
    const gone = new Set(oldParent.children)
    const pairEach = (pick: (declaration: Declaration) => Declaration | undefined): void => {
      for (const declaration of parent.children) {
        const old = former.has(declaration) || gone.size === 0 ? undefined : pick(declaration)
        if (old && gone.delete(old)) pairChildren(old, declaration)
      }
    }
    for (const keyOf of keys) {
      const groups = groupBy(gone, (old) => `${old.kind} ${old.name} ${keyOf(old, before)}`)
      pairEach((declaration) =>
        groups.get(`${declaration.kind} ${declaration.name} ${keyOf(declaration, now)}`)?.shift(),
      )
    }
    const inPlaceOf = (declaration: Declaration): Declaration[] => {
      const [start, end] = oldRangeOf(edits, declaration.start, declaration.end)
      return [...gone].filter((old) => old.kind === declaration.kind && old.start <= end && old.end >= start)
    }
    pairEach((declaration) => inPlaceOf(declaration).find(({ name }) => name === declaration.name))
    pairEach((declaration) =>
      [...gone].find(({ kind, name }) => kind === declaration.kind && name === declaration.name),
    )
    pairEach((declaration) => inPlaceOf(declaration).find((old) => isRenamed(old, declaration)))
  }

  const isRenamed = (old: Declaration, declaration: Declaration): boolean => {
    if (declaration.kind === 'class') {
      return isHalfShared(
        ...([old, declaration].map(({ children }) => children.map(({ name }) => name)) as [
          string[],
          string[],
        ]),
      )
    }
    if (old.name.startsWith('<') || declaration.name.startsWith('<')) return false
    const bodyOf = (member: Declaration, outline: Outline): string[] =>
      outline
        .statementsIn(member)
        .slice(1)
        .map(({ key }) => key)
    const body = bodyOf(declaration, now)
    return (
      nameless(old, before) === nameless(declaration, now) ||
      (body.length > 0 && isHalfShared(bodyOf(old, before), body)) ||
      // A method of one statement shares no whole statement with its old self after even the smallest edit.
      (old.parameters.join() === declaration.parameters.join() &&
        overlap(namesInBody(old, before), namesInBody(declaration, now)) >= MOST_NAMES)
    )
  }

  pairChildren(before.file, now.file)
  return former
}

function namesInBody(member: Declaration, outline: Outline): string[] {
  const [, ...body] = outline.statementsIn(member)
  return body.flatMap(({ words }) =>
    words.filter((word) => isName(word) && word !== 'this' && word !== 'return'),
  )
}

function isHalfShared(old: readonly string[], now: readonly string[]): boolean {
  const shared = (overlap(old, now) * (old.length + now.length)) / 2
  return Math.round(shared) * 2 >= Math.max(old.length, now.length)
}

/** A member's code, with a number for its own name and for each of its variables. */
function nameless(member: Declaration, outline: Outline): string {
  const words = outline.wordsOf(member)
  const isDeclared = (word: string, at: number): boolean => {
    const [previous = '', next = ''] = [words[at - 1], words[at + 1]]
    const followsType = (isName(previous) && !DECLARES_NOTHING.test(previous)) || /^[>\]]$/.test(previous)
    return (
      isName(word) && ((followsType && /^[=,);:]$/.test(next)) || (next === ':' && /^[(,]$/.test(previous)))
    )
  }
  const names = [member.name, ...words.filter(isDeclared)]
  return words
    .slice(member.kind === 'method' ? member.bodyAt - member.span[0] : 0)
    .map((word) => (names.includes(word) ? names.indexOf(word) : word))
    .join(' ')
}
