import type { Declaration } from '../sources/declaration.js'
import { isName } from '../sources/lexer.js'
import type { Outline } from '../sources/outline.js'
import { overlap } from '../sources/statements.js'
import { groupBy } from '../util/collections.js'
import { type Edit, oldRangeOf } from './edits.js'

const MOST_NAMES = 0.75
const DECLARES_NOTHING = /^(?:return|new|throw|else|case|yield|assert|instanceof|in|is|as)$/

/** For each declaration of an edited file, the one that it was before: by its name, or renamed where it stands. */
export function formerDeclarations(
  before: Outline,
  now: Outline,
  edits: readonly Edit[],
): Map<Declaration, Declaration> {
  const former = new Map<Declaration, Declaration>()
  const keys: ((own: Declaration, outline: Outline) => string)[] = [
    (own, outline) => (own.name === '' ? outline.wordsOf(own).join(' ') : own.header),
    (own) => own.header,
    (own) => own.parameters.join(),
  ]

  const pairChildren = (oldParent: Declaration, parent: Declaration): void => {
    former.set(parent, oldParent)
    const gone = new Set(oldParent.children)
    const pairEach = (pick: (own: Declaration) => Declaration | undefined): void => {
      for (const own of parent.children) {
        const old = former.has(own) || gone.size === 0 ? undefined : pick(own)
        if (old && gone.delete(old)) pairChildren(old, own)
      }
    }
    for (const keyOf of keys) {
      const groups = groupBy(gone, (old) => `${old.kind} ${old.name} ${keyOf(old, before)}`)
      pairEach((own) => groups.get(`${own.kind} ${own.name} ${keyOf(own, now)}`)?.shift())
    }
    const inPlaceOf = (own: Declaration): Declaration[] => {
      const [start, end] = oldRangeOf(edits, own.start, own.end)
      return [...gone].filter((old) => old.kind === own.kind && old.start <= end && old.end >= start)
    }
    pairEach((own) => inPlaceOf(own).find(({ name }) => name === own.name))
    pairEach((own) => [...gone].find(({ kind, name }) => kind === own.kind && name === own.name))
    pairEach((own) => inPlaceOf(own).find((old) => isRenamed(old, own)))
  }

  const isRenamed = (old: Declaration, own: Declaration): boolean => {
    if (own.kind === 'class') {
      return isHalfShared(
        ...([old, own].map(({ children }) => children.map(({ name }) => name)) as [string[], string[]]),
      )
    }
    if (old.name.startsWith('<') || own.name.startsWith('<')) return false
    const bodyOf = (member: Declaration, outline: Outline): string[] =>
      outline
        .statementsIn(member)
        .slice(1)
        .map(({ key }) => key)
    const body = bodyOf(own, now)
    return (
      nameless(old, before) === nameless(own, now) ||
      (body.length > 0 && isHalfShared(bodyOf(old, before), body)) ||
      // A method of one statement shares no whole statement with its old self after even the smallest edit.
      (old.parameters.join() === own.parameters.join() &&
        overlap(namesInBody(old, before), namesInBody(own, now)) >= MOST_NAMES)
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
