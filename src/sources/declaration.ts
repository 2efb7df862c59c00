/** A class, method or field as the source declares it. Bytecode has no line for any of these. */
export interface Declaration {
  kind: 'class' | 'method' | 'field'
  /** As in bytecode, so `<init>` for a constructor. NO_NAME for an anonymous class, and for the file itself. */
  name: string
  /** What holds this declaration: a class, or the method or field whose code has a local class. */
  parent: Declaration | undefined
  children: Declaration[]
  /** The line of its name. */
  line: number
  /** From its first annotation or modifier, to the start of its body, to its end. */
  start: number
  headerEnd: number
  end: number
  /** The tokens before the body, without comments and layout. `modifiers` are the tokens before the name. */
  header: string
  modifiers: string
  /** The simple names of a Java method's parameter types. */
  parameters: readonly string[]
  /** Token positions: the first token and the one past the last, the name, and the start of the body. */
  span: [from: number, to: number]
  nameAt: number
  bodyAt: number
}

/** A declaration and the declarations around it, from the inside out, without the file. */
export function listWithEnclosing(declaration: Declaration | undefined): Declaration[] {
  const declarations: Declaration[] = []
  for (
    let currentDeclaration = declaration;
    currentDeclaration?.parent;
    currentDeclaration = currentDeclaration.parent
  ) {
    declarations.push(currentDeclaration)
  }
  return declarations
}
