import { NO_NAME } from '../report/synthetic-names.js'
import type { Declaration } from '../sources/declaration.js'
import { isName } from '../sources/lexer.js'
import type { Outline } from '../sources/outline.js'
import { measureOverlap } from '../sources/statements.js'
import { groupBy } from '../util/collections.js'
import { matchWords } from '../util/regex.js'
import { type Edit, toOldRange } from './edits.js'

const MOST_NAMES = 0.75
const DECLARES_NOTHING = matchWords('return new throw else case yield assert instanceof in is as')

/** Among declarations of one name, what tells them apart. The surest comes first. */
const KEYS: ((declaration: Declaration, outline: Outline) => string)[] = [
  // An anonymous class is known only by its code.
  (declaration, outline) =>
    declaration.name === NO_NAME ? outline.listWords(declaration).join(' ') : declaration.header,
  ({ header }) => header,
  ({ parameters }) => parameters.join(),
]

/** Maps each declaration of an edited file to its old declaration: by name, or by position if it was renamed. */
export function matchFormerDeclarations(
  before: Outline,
  now: Outline,
  edits: readonly Edit[],
): Map<Declaration, Declaration> {
  const former = new Map<Declaration, Declaration>()

  const pairWithChildren = (oldParent: Declaration, parent: Declaration): void => {
    former.set(parent, oldParent)
    const unpairedDeclarations = new Set(oldParent.children)
    const pairEach = (findOld: (declaration: Declaration) => Declaration | undefined): void => {
      for (const declaration of parent.children) {
        if (former.has(declaration) || unpairedDeclarations.size === 0) continue
        const old = findOld(declaration)
        if (old && unpairedDeclarations.delete(old)) pairWithChildren(old, declaration)
      }
    }
    const listReplacedBy = (declaration: Declaration): Declaration[] => {
      const { start, end } = toOldRange(edits, declaration)
      return [...unpairedDeclarations].filter(
        (old) => old.kind === declaration.kind && old.start <= end && old.end >= start,
      )
    }

    for (const getKey of KEYS) {
      const oldByKey = groupBy(
        unpairedDeclarations,
        (old) => `${old.kind} ${old.name} ${getKey(old, before)}`,
      )
      pairEach((declaration) =>
        oldByKey.get(`${declaration.kind} ${declaration.name} ${getKey(declaration, now)}`)?.shift(),
      )
    }
    pairEach((declaration) => listReplacedBy(declaration).find(({ name }) => name === declaration.name))
    pairEach(({ kind, name }) =>
      [...unpairedDeclarations].find((old) => old.kind === kind && old.name === name),
    )
    pairEach((declaration) =>
      listReplacedBy(declaration).find((old) => isRenamed(old, before, declaration, now)),
    )
  }

  pairWithChildren(before.file, now.file)
  return former
}

function isRenamed(old: Declaration, before: Outline, declaration: Declaration, now: Outline): boolean {
  const listMemberNames = ({ children }: Declaration): string[] => children.map(({ name }) => name)
  if (declaration.kind === 'class') return isHalfShared(listMemberNames(old), listMemberNames(declaration))
  // A constructor or an initializer cannot be renamed.
  if (old.name.startsWith('<') || declaration.name.startsWith('<')) return false
  if (removeNames(old, before) === removeNames(declaration, now)) return true

  const listBody = (member: Declaration, outline: Outline): string[] =>
    outline
      .listStatementsIn(member)
      .slice(1)
      .map(({ key }) => key)
  const body = listBody(declaration, now)
  if (body.length > 0 && isHalfShared(listBody(old, before), body)) return true

  // A method of one statement shares no whole statement with its old self after even the smallest edit.
  return (
    old.parameters.join() === declaration.parameters.join() &&
    measureOverlap(listNamesInBody(old, before), listNamesInBody(declaration, now)) >= MOST_NAMES
  )
}

function listNamesInBody(member: Declaration, outline: Outline): string[] {
  const [, ...body] = outline.listStatementsIn(member)
  return body.flatMap(({ words }) =>
    words.filter((word) => isName(word) && word !== 'this' && word !== 'return'),
  )
}

function isHalfShared(old: readonly string[], now: readonly string[]): boolean {
  const sharedCount = (measureOverlap(old, now) * (old.length + now.length)) / 2
  return Math.round(sharedCount) * 2 >= Math.max(old.length, now.length)
}

/** A member's code, with a number for its own name and for each of its variables. */
function removeNames(member: Declaration, outline: Outline): string {
  const words = outline.listWords(member)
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
