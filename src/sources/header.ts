import type { Declaration, TokenTree } from './declaration.js'
import { isName } from './lexer.js'
import { withoutLayout } from './statements.js'

export interface SourceAnnotation {
  /** The annotation's name without its package. */
  name: string
  /** As the source has it, which may be with its package. */
  writtenName: string
  /** The words between the annotation's brackets. */
  words: string[]
  /** The name of the parameter that has it, or ''. */
  on: string
}

/** The header of a declaration, in the parts that can change by themselves. */
export interface Header {
  annotations: SourceAnnotation[]
  modifiers: string[]
  /** A field's or a result's type, or a class's supertypes, with any type parameters. */
  type: string
  parameters: { name: string; type: string }[]
  thrown: string
}

const MODIFIERS = new Set(
  (
    'public protected private internal static abstract final open sealed default synchronized volatile transient ' +
    'native strictfp override lateinit const suspend inline inner data var'
  ).split(' '),
)

export function readHeader({ kind, span, nameAt, bodyAt }: Declaration, tree: TokenTree): Header {
  const annotations: SourceAnnotation[] = []
  const wordsIn = (from: number, to: number): string[] => tree.tokens.slice(from, to).map(({ text }) => text)
  /** The words of a stretch, once its annotations are taken out and noted. */
  const plain = (from: number, to: number, owner: (words: string[]) => string = () => ''): string[] => {
    const [words, found]: [string[], Omit<SourceAnnotation, 'on'>[]] = [[], []]
    for (let at = from; at < to; at++) {
      if (tree.text(at) !== '@' || tree.text(at + 1) === 'interface') words.push(tree.text(at))
      else {
        const start = at + 1
        at = tree.afterAnnotation(at) - 1
        const list = tree.opening(at)
        found.push({
          name: tree.text(list < at ? list - 1 : at),
          writtenName: wordsIn(start, list < at ? list : at + 1)
            .join('')
            .replace(/.*:/, ''),
          words: withoutLayout(wordsIn(list + 1, at)),
        })
      }
    }
    annotations.push(...found.map((annotation) => ({ ...annotation, on: owner(words) })))
    return words
  }
  const nameIn = (words: string[]): string => words[words.indexOf(':') - 1] ?? words.findLast(isName) ?? ''

  const before = plain(span[0], nameAt)
  const end = tree.find(nameAt, bodyAt, (text) => kind === 'field' && /^[=,;]$/.test(text))
  const hasList = kind !== 'field' && tree.text(nameAt + 1) === '('
  const listEnd = hasList ? tree.after(nameAt + 1) : nameAt + 1
  const parameters = (hasList ? tree.split(nameAt + 2, listEnd - 1) : []).map((part) => {
    const words = plain(...part, nameIn)
    const name = nameIn(words)
    return { name, type: words.filter((word) => word !== name && word !== 'final').join(' ') }
  })
  const [after = '', thrown = ''] = ` ${plain(listEnd, end).join(' ')}`.split(' throws ')
  return {
    annotations,
    modifiers: before.filter((word) => MODIFIERS.has(word)),
    type: `${before.filter((word) => !MODIFIERS.has(word) && word !== 'val').join(' ')} ${after.trim()}`,
    parameters,
    thrown,
  }
}
