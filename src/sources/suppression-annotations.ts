import { getOrCreate } from '../util/collections.js'
import { type Expiry, keepIfReason, readExpiry } from '../util/reasons.js'
import { getFolder, type RepositoryPath } from '../workspace/paths.js'
import type { Code } from './code.js'
import type { Declaration } from './declaration.js'
import { Imports } from './imports.js'
import type { Outline } from './outline.js'
import { removeLayout } from './statements.js'
import type { TokenTree } from './token-tree.js'

/** An annotation such as `@SuppressFBWarnings(value = "EI_EXPOSE_REP", justification = "A view")`. */
export interface SuppressionAnnotation {
  path: RepositoryPath
  line: number
  name: string
  /** The file's own declaration for an annotation on a package, or on a Kotlin file. */
  target: Declaration
  /** The parameter's name, for an annotation on one of the target's parameters. */
  parameter: string | undefined
  /** Empty when the annotation hides every bug. */
  patterns: SuppressedPattern[]
  matchType: 'DEFAULT' | 'EXACT' | 'REGEX'
  justification: string | undefined
  expiry: Expiry | undefined
}

export interface SuppressedPattern {
  text: string
  /** False for a constant, whose value is not known here. */
  isLiteral: boolean
}

/** SpotBugs honours every annotation in a class file whose name ends like this, whatever its package. */
const HONOURED_NAME = /Suppress(?:FB)?Warnings$/
const TYPE_ALIAS = /\btypealias\s+(\w+)\s*=\s*[\w.]*Suppress(?:FB)?Warnings\b/g
const LOCAL_DECLARATION = /^(?:class|record|interface|enum|fun)$/
const LOCAL_VARIABLE = /^(?:=|;|val|var)$/
const SPOTBUGS_PACKAGE = 'edu.umd.cs.findbugs.annotations'

const aliasesByRepository = new WeakMap<Code['files'], string[]>()

/** The names that Kotlin files give to a suppression annotation, as in `typealias Quiet = SuppressFBWarnings`. */
function listAliases(path: string, files: Code['files']): string[] {
  if (!path.endsWith('.kt')) return []
  return getOrCreate(aliasesByRepository, files, () =>
    files
      .find((name) => name.endsWith('.kt'))
      .flatMap((file) => Array.from(files.readText(file).matchAll(TYPE_ALIAS), ([, alias = '']) => alias)),
  )
}

/** A quick test that spares most files from being parsed. */
export function mentionsSuppression(text: string, path: string, files: Code['files']): boolean {
  return (
    /Suppress(?:FB)?Warnings/.test(text) || listAliases(path, files).some((alias) => text.includes(alias))
  )
}

export function findSuppressionsIn(path: string, code: Code): SuppressionAnnotation[] {
  if (!mentionsSuppression(code.readText(path), path, code.files)) return []
  return readSuppressions(code.readOutline(path), path, code)
}

export function readSuppressions(outline: Outline, path: string, code: Code): SuppressionAnnotation[] {
  const { tree } = outline
  const imports = new Imports(outline)
  const annotations: SuppressionAnnotation[] = []
  for (const at of findAnnotationStarts(tree)) {
    const { name, useSite, argumentsAt, end } = tree.readAnnotation(at)
    if (!isHonoured(name, imports, path, code)) continue

    const isOnFile = useSite === 'file' || path.endsWith('package-info.java')
    const target = isOnFile ? outline.file : findTarget(outline, at)
    if (!target) continue
    annotations.push({
      path,
      line: tree.getLine(at + 1),
      name: name.replace(/.*\./, ''),
      target,
      parameter: findParameter(tree, target, at),
      ...readArguments(tree, tree.split(argumentsAt + 1, end - 1)),
    })
  }
  return annotations
}

/** The position of the token before each annotation's name, which is usually its `@`. */
function* findAnnotationStarts(tree: TokenTree): Iterable<number> {
  for (const at of tree.words.keys()) {
    if (!tree.startsAnnotation(at)) continue
    if (tree.getText(at + 1) !== '[') {
      yield at
      continue
    }
    // Kotlin can list several annotations, as in `@[JvmField SuppressFBWarnings("EI")]`.
    const closingBracket = tree.skip(at + 1) - 1
    for (let before = at + 1; before + 1 < closingBracket; before = tree.skipAnnotation(before) - 1) {
      yield before
    }
  }
}

function isHonoured(writtenName: string, imports: Imports, path: string, code: Code): boolean {
  const name = imports.qualify(writtenName) ?? writtenName
  // javac does not write java.lang.SuppressWarnings to the class file, so SpotBugs never sees that one.
  if (name === 'SuppressWarnings') {
    const isInSamePackage = code
      .findSourcesNamed(name)
      .some((source) => getFolder(source) === getFolder(path))
    return isInSamePackage || imports.wildcardPackages.includes(SPOTBUGS_PACKAGE)
  }
  if (listAliases(path, code.files).includes(name.replace(/.*\./, ''))) return true
  return HONOURED_NAME.test(name) && name !== 'java.lang.SuppressWarnings'
}

/** Undefined for an annotation on a local variable, which does not reach the class file. */
function findTarget({ all, file, tree }: Outline, at: number): Declaration | undefined {
  const innermost = all.findLast(({ span: [from, to] }) => from <= at && at < to) ?? file
  const isInCode = innermost.kind !== 'class' && at >= innermost.bodyAt
  if (!isInCode) return innermost

  // A local class, or a local function in Kotlin, keeps its annotations.
  const keywordAt = tree.find(
    at,
    innermost.span[1],
    (text) => LOCAL_DECLARATION.test(text) || LOCAL_VARIABLE.test(text),
  )
  if (!LOCAL_DECLARATION.test(tree.getText(keywordAt))) return undefined
  return all.find(({ nameAt }) => nameAt === keywordAt + 1) ?? innermost
}

function findParameter(tree: TokenTree, { kind, nameAt }: Declaration, at: number): string | undefined {
  if (kind !== 'method' || tree.getText(nameAt + 1) !== '(') return undefined
  const parameters = tree.splitList(nameAt + 1)
  const [, end] = parameters.find(([from, to]) => from <= at && at < to) ?? []
  if (end === undefined) return undefined
  // Java writes `Type name`, and Kotlin `name: Type`.
  return tree.getText(tree.findWord(tree.skipAnnotation(at), end, ':') - 1)
}

function readArguments(
  tree: TokenTree,
  ranges: readonly [number, number][],
): Pick<SuppressionAnnotation, 'patterns' | 'matchType' | 'justification' | 'expiry'> {
  const patterns: SuppressedPattern[] = []
  let matchType: SuppressionAnnotation['matchType'] = 'DEFAULT'
  let writtenReason: string | undefined
  for (const [from, to] of ranges) {
    const isNamed = tree.getText(from + 1) === '='
    const name = isNamed ? tree.getText(from) : 'value'
    const valueStart = isNamed ? from + 2 : from
    if (name === 'value') patterns.push(...readPatterns(tree, valueStart, to))
    else if (name === 'matchType') matchType = readMatchType(tree.getText(to - 1))
    // A project's own annotation may call its justification `reason` or `because`.
    else writtenReason ??= readText(tree, valueStart, to).text.replace(/\s+/g, ' ').trim() || undefined
  }
  const hidesEverything = patterns.some(({ text }) => text === (matchType === 'REGEX' ? '.*' : ''))
  return {
    patterns: hidesEverything ? [] : patterns,
    matchType,
    justification: keepIfReason(writtenReason),
    expiry: readExpiry(writtenReason),
  }
}

function readMatchType(constant: string): SuppressionAnnotation['matchType'] {
  return constant === 'EXACT' || constant === 'REGEX' ? constant : 'DEFAULT'
}

/** Reads `"A"`, Java's `{"A", "B"}`, and Kotlin's `["A", "B"]` or `arrayOf("A", "B")`. */
function readPatterns(tree: TokenTree, from: number, to: number): SuppressedPattern[] {
  const opening = tree.getText(from) === 'arrayOf' ? from + 1 : from
  const isList = /^[{[]$/.test(tree.getText(opening)) || opening > from
  if (!isList) return [readText(tree, from, to)]
  return tree.split(opening + 1, to - 1).map(([start, end]) => readText(tree, start, end))
}

function readText(tree: TokenTree, from: number, to: number): SuppressedPattern {
  const words = removeLayout(tree.listWordsBetween(from, to))
  const [literal = ''] = words
  if (words.length !== 1 || !literal.startsWith('"')) return { text: words.join(''), isLiteral: false }
  const content = literal.startsWith('"""') ? literal.slice(3, -3) : literal.slice(1, -1)
  const text = content.replace(
    /\\(?:u+([\da-fA-F]{4})|(.))/g,
    (_escape, hex: string | undefined, char: string) => {
      if (hex !== undefined) return String.fromCharCode(parseInt(hex, 16))
      return 'nrt'.includes(char) ? ' ' : char
    },
  )
  return { text, isLiteral: true }
}
