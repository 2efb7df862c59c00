import { append } from '../util/collections.js'
import { simpleName } from '../report/bug.js'
import { type Token, tokens } from './lexer.js'

interface Scope {
  /** `Outer$Inner`, with an empty name for an anonymous class. */
  owner: string
  /** Whether fields are declared here, as opposed to local variables. */
  isBody: boolean
  inEnumConstants: boolean
  inInitializer: boolean
  /** For each open parenthesis, whether it holds the arguments of `new`. */
  parentheses: boolean[]
  /** The class whose header is being read. */
  header?: { owner: string; keyword: string }
}

const CLASS_KEYWORDS = new Set(['class', 'interface', 'enum', 'record', 'object'])
const isWord = (text: string): boolean => /^[\p{L}_$]/u.test(text)
const newScope = (owner: string, isBody: boolean, inEnumConstants = false): Scope => ({
  owner,
  isBody,
  inEnumConstants,
  inInitializer: false,
  parentheses: [],
})

/** Where a Java or Kotlin file declares its classes and fields, which bytecode does not record. */
export class Declarations {
  private readonly lines = new Map<string, number[]>()
  private readonly scopes: Scope[] = []
  private scope: Scope
  private afterNew = false
  private closedNew = false

  constructor(
    source: string,
    private readonly kotlin: boolean,
  ) {
    this.scope = newScope('', kotlin)
    const all = [...tokens(source)]
    all.forEach((token, at) => this.read(token, all[at - 1]?.text ?? '', all[at + 1]?.text ?? ''))
  }

  classLine(className: string): number | undefined {
    return this.only(ownerKey(className))
  }

  fieldLine(className: string, name: string): number | undefined {
    const field = name.replace(/\$delegate$/, '')
    // A Kotlin file's top-level properties belong to a class that the source does not declare.
    const owner =
      this.kotlin && !this.lines.has(ownerKey(className)) && !className.includes('$')
        ? ''
        : ownerKey(className)
    return this.only(`${owner}#${field}`)
  }

  private only(key: string): number | undefined {
    const lines = this.lines.get(key)
    return lines?.length === 1 ? lines[0] : undefined
  }

  private read({ text, line }: Token, before: string, after: string): void {
    const { scope } = this
    if (text === '{') this.enter(before)
    else if (text === '}') this.scope = this.scopes.pop() ?? scope
    else if (text === '(') {
      scope.parentheses.push(this.afterNew)
      this.afterNew = false
    } else if (text === ')') this.closedNew = scope.parentheses.pop() ?? false
    else if (text === 'new') this.afterNew = before !== ':'
    else if (text === ';') {
      scope.inInitializer = scope.inEnumConstants = this.afterNew = false
      scope.header = undefined
    } else if ((text === '=' || text === ',') && scope.parentheses.length === 0) {
      scope.inInitializer = text === '='
    } else if (this.startsClass(text, before, after)) this.openHeader(text, before, after, line)
    else if (this.kotlin && /^(?:fun|val|var|init)$/.test(text) && scope.parentheses.length === 0) {
      scope.header = undefined
    } else if (isWord(text) && this.declaresField(before, after)) {
      append(this.lines, `${scope.header?.owner ?? scope.owner}#${text}`, line)
    }
  }

  private startsClass(text: string, before: string, after: string): boolean {
    if (!CLASS_KEYWORDS.has(text) || before === '.' || before === ':' || after === 'class') return false
    return text === 'object' ? this.kotlin : isWord(after) && !(text === 'record' && this.kotlin)
  }

  private openHeader(keyword: string, before: string, after: string, line: number): void {
    const { scope } = this
    // A companion object's properties are static fields of the class around it.
    const owner = before === 'companion' ? scope.owner : `${scope.owner}$${isWord(after) ? after : ''}`
    scope.header = { owner, keyword: before === 'enum' ? before : keyword }
    if (before !== 'companion') append(this.lines, owner, line)
  }

  private enter(before: string): void {
    const { scope } = this
    const header =
      scope.parentheses.length === 0 || scope.header?.owner.endsWith('$') ? scope.header : undefined
    this.scopes.push(scope)
    this.afterNew = false
    if (header) {
      scope.header = undefined
      this.scope = newScope(header.owner, true, header.keyword === 'enum')
    } else {
      const isAnonymous = (before === ')' && this.closedNew) || scope.inEnumConstants
      this.scope = newScope(isAnonymous ? `${scope.owner}$` : scope.owner, isAnonymous)
    }
  }

  private declaresField(before: string, after: string): boolean {
    const { header, parentheses, isBody, inEnumConstants, inInitializer } = this.scope
    const inHeader = header !== undefined && parentheses.length === 1
    const inBody = header === undefined && parentheses.length === 0 && isBody
    if (inBody && inEnumConstants) return before !== '@' && /^[(,;{}]$/.test(after)
    if (this.kotlin) return (inHeader || inBody) && (before === 'val' || before === 'var')
    const followsType = isWord(before) || /^[>\],]$/.test(before)
    return (
      followsType && (inHeader ? /^[,)]$/.test(after) : inBody && !inInitializer && /^[=;,[]$/.test(after))
    )
  }
}

/** The compiler numbers anonymous and local classes; the source does not. */
function ownerKey(className: string): string {
  return `$${simpleName(className)}`.replace(/\$\d+/g, '$')
}
