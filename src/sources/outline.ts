import { type Member, getSimpleName } from '../report/bug.js'
import { parseTypeNames } from '../report/descriptors.js'
import { NO_NAME } from '../report/synthetic-names.js'
import { append, countLeading, groupBy, indexBy, lazy } from '../util/collections.js'
import type { Declaration } from './declaration.js'
import { type Header, readHeader } from './header.js'
import { JavaParser } from './java-parser.js'
import { KeywordParser } from './keyword-parser.js'
import { readDeclaredPackages } from './lexer.js'
import { splitStatements, type Statement } from './statements.js'
import type { TokenTree } from './token-tree.js'

/** The simple names of a method's parameter types, as the source would spell them. */
export function listParameters(signature: string): string[] {
  return parseTypeNames(signature)
    .slice(0, -1)
    .map((type) => type.replace(/.*[.$]/, ''))
}

/** The class that holds a declaration, or the file. */
export function findOwner({ parent }: Declaration): Declaration | undefined {
  return !parent || parent.kind === 'class' ? parent : parent.parent
}

/** `Outer$Inner`, and `Outer$` for an anonymous class: the compiler numbers those, and the source does not. */
export function getNestedName(declaration: Declaration): string {
  const owner = findOwner(declaration)
  return owner?.parent ? `${getNestedName(owner)}$${declaration.name}` : declaration.name
}

/** A class's name after that of its top-level class: `$Inner`, or `$` for an anonymous class. */
export function getInnerName(declaration: Declaration): string {
  return getNestedName(declaration).replace(/[^$]*/, '')
}

export function holdsLine({ start, end }: Declaration, line: number | undefined): boolean {
  return line !== undefined && start <= line && line <= end
}

/** The declarations and statements of one source file. */
export class Outline {
  readonly all: Declaration[] = []
  readonly file: Declaration
  readonly isJava: boolean
  readonly tree: TokenTree
  private readonly classes = new Map<string, Declaration[]>()
  private readonly groupMembersByName = lazy(() =>
    groupBy(
      this.all,
      (member) => `${member.kind} ${getNestedName(findOwner(member) ?? this.file)}#${member.name}`,
    ),
  )
  readonly listStatements = lazy(() => {
    const starts = new Set(this.all.filter(({ name }) => name !== NO_NAME).map(({ span }) => span[0]))
    return splitStatements(this.tree, starts, !this.isJava)
  })
  private readonly groupStatementsByMember = lazy(() =>
    groupBy(this.listStatements(), (statement) => this.findDeclarationAround(statement, true)),
  )
  private readonly groupStatementsByLine = lazy(() => indexBy(this.listStatements(), ({ lines }) => lines))
  /** Empty for the default package. */
  readonly packageName: string

  constructor(source: string, path: string) {
    this.isJava = !/\.(?:kts?|scala)$/.test(path)
    this.packageName = readDeclaredPackages(source, false)[0] ?? ''
    const tree = this.isJava ? new JavaParser(source, path.endsWith('.groovy')) : new KeywordParser(source)
    this.tree = tree
    this.file = tree.declare(undefined, 'class', NO_NAME, {
      from: 0,
      name: 0,
      body: 0,
      to: tree.words.length,
    })
    tree.readMembers(this.file, 0, tree.words.length)
    const collect = (declaration: Declaration): void => {
      this.all.push(declaration)
      if (declaration.kind === 'class') append(this.classes, getNestedName(declaration), declaration)
      declaration.children.forEach(collect)
    }
    this.file.children.forEach(collect)
  }

  /** The classes that a binary name may stand for, in source order. */
  findClassesNamed(className: string): Declaration[] {
    return this.classes.get(this.getKey(className)) ?? []
  }

  /** `line` is any line of the class, and picks among anonymous classes. */
  findClass(className: string, line?: number): Declaration | undefined {
    return pick(this.findClassesNamed(className), line)
  }

  /** Every method of that name in the class. */
  findOverloads(className: string, name: string): Declaration[] {
    return this.findMembersNamed('method', className, name)
  }

  findMethod({ className, name, signature, source }: Member): Declaration | undefined {
    // Kotlin appends to some names, as in `pay$default` and `pay-impl`.
    const writtenName = this.isJava ? name : name.replace(/(?<=.)[$-].*/, '')
    const overloads = this.findOverloads(className, writtenName)

    // The accessor of a Kotlin property or of a record component is not in the source.
    if (overloads.length === 0) {
      const property = writtenName.replace(/^[gs]et(\w)/, (_whole, letter: string) => letter.toLowerCase())
      return pick(this.findMembersNamed('field', className, property))
    }

    const byLine = pick(overloads, source?.start)
    // Initializers of fields stretch a constructor's range, so for a constructor the parameters count first.
    if (byLine && name !== '<init>') return byLine
    const wantedParameters = listParameters(signature).join()
    const sameParameters = overloads.filter(({ parameters }) => parameters.join() === wantedParameters)
    return pick(sameParameters, source?.start) ?? byLine ?? pick(overloads, source?.end)
  }

  findField(className: string, name: string, line?: number): Declaration | undefined {
    const writtenName = name.replace(/\$delegate$/, '')
    const fields = this.findMembersNamed('field', className, writtenName)
    // Several anonymous classes may each have a field of that name.
    if (fields.length > 1) return fields.findLast((field) => holdsLine(field.parent ?? field, line))

    // A companion object's properties are static fields of the class around it.
    const companion = this.findClass(className)?.children.find(({ modifiers }) =>
      modifiers.includes('companion'),
    )
    return (
      fields[0] ??
      companion?.children.find((member) => member.kind === 'field' && member.name === writtenName)
    )
  }

  /** The innermost method or field whose code has the line. */
  findMemberAround(line: number | undefined): Declaration | undefined {
    if (line === undefined) return undefined
    let foundDeclaration: Declaration | undefined
    for (let next: Declaration | undefined = this.file; next; next = findChildAround(next, line)) {
      if (next.kind !== 'class') foundDeclaration = next
    }
    return foundDeclaration
  }

  /** The statements with a token on these lines. A line with only a brace has the statement that opens its block. */
  listStatementsOn(start: number, end: number): Statement[] {
    const statements =
      start === end
        ? (this.groupStatementsByLine().get(start) ?? [])
        : this.listStatements().filter(({ lines }) => lines.some((line) => start <= line && line <= end))
    if (statements.length > 0) return statements

    const { tree } = this
    const firstAt = countLeading(tree.lines, (line) => line < start)
    if (firstAt === tree.words.length || tree.getLine(firstAt) > end || tree.findOpening(firstAt) === 0) {
      return []
    }
    return this.groupStatementsByLine().get(tree.getLine(tree.findOpening(firstAt) - 1)) ?? []
  }

  /** A member's header and all its code, local classes included. Of a class, the header alone. */
  listStatementsIn(declaration: Declaration): readonly Statement[] {
    return this.groupStatementsByMember().get(declaration) ?? []
  }

  /** The innermost declaration that holds a statement, or the member of a named class that does. */
  findDeclarationAround({ from }: Statement, stopsAtMember = false): Declaration {
    let foundDeclaration = this.file
    while (foundDeclaration.kind === 'class' || !stopsAtMember) {
      const child =
        foundDeclaration.children[countLeading(foundDeclaration.children, ({ span }) => span[0] <= from) - 1]
      if (!child || child.span[1] <= from) break
      foundDeclaration = child
    }
    return foundDeclaration
  }

  /** The named declaration whose header a statement is. */
  findHeadedBy(statement: Statement): Declaration | undefined {
    const declaration = this.findDeclarationAround(statement)
    return declaration.name !== NO_NAME && declaration.span[0] === statement.from ? declaration : undefined
  }

  /** Whether a statement is in the body that follows a header such as `if (a)`. */
  isInBodyOf(header: Statement, { from }: Statement): boolean {
    return header.to <= from && from < this.tree.skip(header.to)
  }

  /** Whether the body of a declaration names another. */
  calls(caller: Declaration, { name }: Pick<Declaration, 'name'>): boolean {
    return this.tree.listWordsBetween(caller.bodyAt, caller.span[1]).includes(name)
  }

  getHeader(declaration: Declaration): Header {
    return readHeader(declaration, this.tree)
  }

  listWords({ span }: Declaration): string[] {
    return this.tree.listWordsBetween(...span)
  }

  private getKey(className: string): string {
    const simpleName = getSimpleName(className)
    const key = this.classes.has(simpleName)
      ? simpleName
      : simpleName.replace(/\$$/, '').replace(/\$\d+/g, '$')
    // The top-level members of a Kotlin file belong to a class that the source does not declare.
    return this.isJava || this.classes.has(key) || key.includes('$') ? key : ''
  }

  private findMembersNamed(kind: Declaration['kind'], className: string, name: string): Declaration[] {
    return this.groupMembersByName().get(`${kind} ${this.getKey(className)}#${name}`) ?? []
  }
}

/** The only declaration, or else the innermost that holds the line. */
function pick(declarations: readonly Declaration[], line?: number): Declaration | undefined {
  return declarations.length === 1
    ? declarations[0]
    : declarations.findLast((declaration) => holdsLine(declaration, line))
}

/** Children are in source order. */
function findChildAround({ children }: Declaration, line: number): Declaration | undefined {
  const child = children[countLeading(children, ({ start }) => start <= line) - 1]
  return child && holdsLine(child, line) ? child : undefined
}
