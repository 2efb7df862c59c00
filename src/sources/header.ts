import { matchWords } from '../util/regex.js'
import type { Declaration } from './declaration.js'
import { isName } from './lexer.js'
import { removeLayout } from './statements.js'
import type { TokenTree } from './token-tree.js'

interface SourceAnnotation {
  /** The annotation's name without its package. */
  name: string
  /** The name as written, such as `Nullable` or `javax.annotation.Nullable`. */
  writtenName: string
  /** The words between the annotation's brackets. */
  words: string[]
  /** For an annotation on a parameter, the parameter's name. */
  parameter?: string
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

const MODIFIER = matchWords(
  'public protected private internal static abstract final open sealed default synchronized volatile transient ' +
    'native strictfp override lateinit const suspend inline inner data var',
)

export function readHeader({ kind, span, nameAt, bodyAt }: Declaration, tree: TokenTree): Header {
  const hasParameters = kind !== 'field' && tree.getText(nameAt + 1) === '('
  const parametersEnd = hasParameters ? tree.skip(nameAt + 1) : nameAt + 1
  const headerEnd = tree.find(nameAt, bodyAt, (text) => kind === 'field' && /^[=,;]$/.test(text))

  const beforeName = separateAnnotations(tree, span[0], nameAt)
  const annotations = beforeName.annotations
  const parameters: Header['parameters'] = []
  for (const [from, to] of hasParameters ? tree.splitList(nameAt + 1) : []) {
    const { words, annotations: parameterAnnotations } = separateAnnotations(tree, from, to)
    // Kotlin writes `name: Type`, and Java `Type name`.
    const name = words[words.indexOf(':') - 1] ?? words.findLast(isName) ?? ''
    parameters.push({ name, type: words.filter((word) => word !== name && word !== 'final').join(' ') })
    for (const annotation of parameterAnnotations) annotations.push({ ...annotation, parameter: name })
  }

  const afterParameters = separateAnnotations(tree, parametersEnd, headerEnd)
  const [typeAfterName = '', thrown = ''] = ` ${afterParameters.words.join(' ')}`.split(' throws ')
  const typeBeforeName = beforeName.words.filter((word) => !MODIFIER.test(word) && word !== 'val').join(' ')
  return {
    annotations: [...annotations, ...afterParameters.annotations],
    modifiers: beforeName.words.filter((word) => MODIFIER.test(word)),
    type: `${typeBeforeName} ${typeAfterName.trim()}`,
    parameters,
    thrown,
  }
}

/** Splits a stretch of tokens into its annotations and its other words. */
function separateAnnotations(
  tree: TokenTree,
  from: number,
  to: number,
): { words: string[]; annotations: SourceAnnotation[] } {
  const words: string[] = []
  const annotations: SourceAnnotation[] = []
  for (let at = from; at < to;) {
    if (!tree.startsAnnotation(at)) {
      words.push(tree.getText(at++))
      continue
    }
    const { name, argumentsAt, end } = tree.readAnnotation(at)
    annotations.push({
      name: tree.getText(argumentsAt - 1),
      writtenName: name,
      words: removeLayout(tree.listWordsBetween(argumentsAt + 1, end - 1)),
    })
    at = end
  }
  return { words, annotations }
}
