import { matchWords } from '../../util/regex.js'
import type { ProjectPath } from '../../workspace/paths.js'
import { toAbsoluteForm, resolveIn } from '../locations.js'
import { normalizeProjectPath, ROOT_PROJECT } from './project-path.js'
import { findClosing, isSymbol, isWord, type ScriptToken, splitAt, tokenize } from './script.js'

export interface GradleProject {
  /** Such as `:libs:core`; the root is `:`. */
  path: string
  name: string
  folder: ProjectPath
  /** A script may move this folder. */
  outputFolder: ProjectPath
  /** False when the settings do not name the project outright. */
  isListed: boolean
}

/** A string, an absolute path or a project. Undefined is a value that only Gradle could work out. */
export type Value = string | GradleProject | undefined

export interface VariableScope {
  project: GradleProject
  projects: ReadonlyMap<string, GradleProject>
  variables: ReadonlyMap<string, Value>
}

const MAX_LENGTH = 4096
const MAX_TOKENS = 200
/** These members of a file give the same place or text in another type. */
const SAME_FILE = matchWords(
  'get asFile getAsFile toFile toPath toString path normalize orNull (absolute|canonical)(Path|File) get(Absolute|Canonical)?Path',
)
/** These members of a project only lead on to its other members. */
const SAME_PROJECT = matchWords('project layout isolated ext extra providers resources text it this target')
/** As in `new java.io.File(…)` or `Paths.get(…)`. */
const TYPE_PREFIX = matchWords('new java io nio Paths?')

/** Works out the few kinds of expression with which scripts spell a path. */
export function evaluate(tokens: readonly ScriptToken[], scope: VariableScope): Value {
  if (tokens.length > MAX_TOKENS) return undefined
  const terms = splitAt(tokens, '+').map((term) => evaluateChain(term, scope))
  return terms.length === 1 ? terms[0] : joinValues(terms)
}

/** The project path that an expression names, from the scope's project. */
export function evaluatePath(tokens: readonly ScriptToken[], scope: VariableScope): ProjectPath | undefined {
  const value = evaluate(tokens, scope)
  return typeof value === 'string' ? resolveIn(scope.project.folder, value) : undefined
}

function joinValues(parts: readonly Value[]): string | undefined {
  const text = parts.every((part) => typeof part === 'string') ? parts.join('') : undefined
  return text !== undefined && text.length <= MAX_LENGTH ? text : undefined
}

/** Follows a chain such as `rootProject.file("config").resolve("exclude.xml")` from left to right. */
function evaluateChain(tokens: readonly ScriptToken[], scope: VariableScope): Value {
  let value: Value = scope.project
  let isFirst = true
  for (let at = 0; at < tokens.length; at++) {
    const token = tokens[at] as ScriptToken
    if (token.kind === 'word' && token.text === 'as') break
    if (isFirst && isWord(token, TYPE_PREFIX)) continue
    if (token.kind === 'symbol' && /^[.?!]$/.test(token.text)) continue
    const readArgumentsAt = (opening: number): Value[] => {
      at = findClosing(tokens, opening)
      const innerTokens = tokens.slice(opening + 1, at)
      return innerTokens.length === 0
        ? []
        : splitAt(innerTokens, ',').map((argument) => evaluate(argument, scope))
    }
    if (token.kind === 'word') {
      const values = isSymbol(tokens[at + 1], '(') ? readArgumentsAt(at + 1) : undefined
      const isVariable = isFirst && !values && scope.variables.has(token.text)
      value = isVariable
        ? scope.variables.get(token.text)
        : evaluateMember(value, token.text, values ?? [], scope)
    } else if (isSymbol(token, '[')) value = evaluateMember(value, 'property', readArgumentsAt(at), scope)
    else if (!isFirst) return undefined
    else if (token.kind === 'symbol') value = token.text === '(' ? readArgumentsAt(at)[0] : undefined
    else value = token.kind === 'string' ? token.text : interpolate(token.text, scope)
    if (value === undefined) return undefined
    isFirst = false
  }
  return isFirst ? undefined : value
}

/** Fills in a string such as `"$rootDir/config/${project.name}.xml"`. */
function interpolate(template: string, scope: VariableScope): string | undefined {
  const parts = template.split(/\$(\{[^{}]*\}|\w+(?:\.\w+)*)/).map((part, index): Value => {
    if (index % 2 === 0) return part.replaceAll('\\\\', '/')
    const wholeValue = evaluate(tokenize(part.replace(/^\{|\}$/g, '')), scope)
    if (wholeValue !== undefined || part.startsWith('{')) return wholeValue
    // In Kotlin only the first word is a name, as in "$name.xml".
    const [name = '', ...relativePath] = part.split('.')
    return joinValues([evaluate(tokenize(name), scope), ...relativePath.map((word) => `.${word}`)])
  })
  return joinValues(parts)
}

/** The value of `owner.name(values)`. */
function evaluateMember(owner: Value, name: string, values: readonly Value[], scope: VariableScope): Value {
  const resolveBelow = (folder: string, parts: readonly Value[]): Value => {
    const relativePath = joinValues(parts.flatMap((part, index) => (index === 0 ? [part] : ['/', part])))
    const path = relativePath === undefined ? undefined : resolveIn(folder, relativePath)
    return path === undefined ? undefined : toAbsoluteForm(path)
  }
  if (owner === undefined) return undefined
  if (typeof owner === 'string') {
    if (values.length === 0 && SAME_FILE.test(name)) return owner
    if (/^(?:parent|parentFile)$/.test(name)) return `${owner}/..`
    return /^(?:file|dir|resolve)$/.test(name)
      ? resolveBelow(scope.project.folder, [owner, ...values])
      : undefined
  }
  const [first] = values
  const root = scope.projects.get(ROOT_PROJECT)
  const propertyName = name.replace(/^get([A-Z])/, (_getter, letter: string) => letter.toLowerCase())
  if (propertyName === 'project' && typeof first === 'string') {
    return scope.projects.get(normalizeProjectPath(first))
  }
  if (/^(?:property|findProperty|gradleProperty|get)$/.test(propertyName) && typeof first === 'string') {
    if (scope.variables.has(first) || propertyName !== 'get') return scope.variables.get(first)
  }
  if (/^(?:file|File|fromFile|get|of)$/.test(propertyName) && values.length > 0) {
    return resolveBelow(owner.folder, values)
  }
  if (SAME_PROJECT.test(propertyName)) return owner
  switch (propertyName) {
    case 'rootProject':
      return root
    case 'parent':
      return scope.projects.get(owner.path.replace(/:[^:]*$/, '') || ROOT_PROJECT)
    case 'rootDir':
    case 'settingsDir':
    case 'settingsDirectory':
      return root && toAbsoluteForm(root.folder)
    case 'projectDir':
    case 'projectDirectory':
      return toAbsoluteForm(owner.folder)
    case 'buildDir':
    case 'buildDirectory':
      return toAbsoluteForm(owner.outputFolder)
    case 'name':
      return owner.name
    case 'path':
      return owner.path
    default:
      return scope.variables.get(name)
  }
}
