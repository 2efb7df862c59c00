/** Java classes with planted bugs, and everyday edits to them. Each line knows whether an edit brought a bug there. */

const VERBS = ['load', 'store', 'merge', 'check', 'render', 'parse', 'count', 'send', 'split', 'trace']
const NOUNS = ['Order', 'Item', 'Price', 'Cart', 'Label', 'Stock', 'Route', 'Offer', 'Batch', 'Note']
const FILLERS = [
  (text, number) => `System.out.println(${text} + ${number});`,
  (text, number) => `if (${text}.length() > ${number}) System.err.println(${text});`,
  (text, number) => `System.out.print(${text}.indexOf('a', ${number}));`,
]
const BUGS = {
  encoding: (text) => [`System.out.println(${text}.getBytes().length);`],
  trim: (text) => [`${text}.trim();`],
  deadStore: (text, local) => [`String ${local} = ${text}.concat("x") + ${text};`],
  null: (text, local) => [
    `String ${local} = null;`,
    `if (${text}.isEmpty()) ${local} = "x";`,
    `System.out.println(${local}.length());`,
  ],
  path: (_text, _local, _helper, path) => [`System.out.println(new java.io.File("/var/${path}"));`],
  ownCall: (text, _local, helper) => [`${helper}(${text}.length());`],
}

export class JavaProject {
  constructor(random, classCount) {
    this.random = random
    this.names = 0
    this.classes = random.several(classCount, classCount, () => this.newClass())
  }

  name(capital = false) {
    const { pick } = this.random
    return `${capital ? pick(NOUNS) : pick(VERBS)}${pick(NOUNS)}${this.names++}`
  }

  statement(kind, isNew) {
    return {
      kind,
      isNew,
      path: this.name(),
      local: this.name(),
      number: 1 + this.random.below(90),
      filler: this.random.pick(FILLERS),
    }
  }

  method(bugCount, isNew, wrap = this.random.pick(['plain', 'plain', 'lambda', 'anonymous'])) {
    const { several, pick } = this.random
    const fillers = (least) => several(least, 2, () => this.statement(undefined, false))
    const bugs = several(bugCount, bugCount, () => [
      ...fillers(0),
      this.statement(pick(Object.keys(BUGS)), isNew),
    ])
    return {
      name: this.name(),
      parameter: this.name(),
      extras: [],
      wrap,
      isNew,
      statements: [...bugs.flat(), ...fillers(1)],
    }
  }

  newClass() {
    const { several, pick } = this.random
    return {
      packageName: pick(['shop', 'shop.core', 'shop.web']),
      name: this.name(true),
      helper: this.name(),
      field: { name: this.name(), getter: this.name() },
      notes: 0,
      methods: several(3, 6, () => this.method(pick([0, 1, 1, 2]), false)),
    }
  }

  /** Makes from one to three edits to each class, and returns their kinds. */
  edit() {
    const { several, pick, below } = this.random
    return this.classes.flatMap((type) => {
      const untouched = new Set(type.methods)
      // One fix or new bug to a method, as the two in one method would rightly cancel out.
      const claim = (test = () => true) => {
        const choices = [...untouched].filter(test)
        const method = choices.length > 0 ? pick(choices) : undefined
        untouched.delete(method)
        return method
      }
      const hasBug = ({ statements }) => statements.some(({ kind }) => kind)
      const insert = (list, item) => list.splice(below(list.length + 1), 0, item)
      const old = () => pick(type.methods.filter(({ isNew }) => !isNew))
      const addBug = (method, kind = pick(Object.keys(BUGS))) =>
        method && insert(method.statements, this.statement(kind, true))
      const edits = {
        'lambda added': () => type.methods.unshift(this.method(0, true, 'lambda')),
        'anonymous class added': () => type.methods.unshift(this.method(0, true, 'anonymous')),
        'lines added': () => (type.notes += 1 + below(5)),
        'statement added': () => insert(old().statements, this.statement(undefined, false)),
        'parameter or capture added': () => old().extras.push(this.name()),
        'local renamed': () => old().statements.forEach((statement) => (statement.local = this.name())),
        'parameter renamed': () => (old().parameter = this.name()),
        'field renamed': () => (type.field.name = this.name()),
        'method renamed': () => (old().name = this.name()),
        'called method renamed': () => (type.helper = this.name()),
        'class renamed': () => (type.name = this.name(true)),
        'class moved': () => (type.packageName += '.moved'),
        'statements wrapped': () => (old().isWrapped = true),
        'comments added': () => (old().hasComments = true),
        'header edited': () => (old().isFinal = true),
        'constant edited': () => old().statements.forEach((statement) => (statement.path = this.name())),
        'method moved': () => type.methods.push(type.methods.shift()),
        'body extracted': () => {
          const method = claim(({ wrap }) => wrap === 'plain')
          if (method) method.extracted = this.name()
        },
        'new bug': () => addBug(claim()),
        'new method with a bug': () => insert(type.methods, this.method(1, true)),
        'bug repeated': () => {
          const method = claim(hasBug)
          addBug(method, method?.statements.find(({ kind }) => kind).kind)
        },
        'bug fixed here and made there': () => {
          const fixed = claim(hasBug)?.statements.find(({ kind }) => kind)
          if (!fixed) return
          addBug(claim(), fixed.kind)
          fixed.kind = undefined
        },
      }
      return several(1, 3, () => {
        const kind = pick(Object.keys(edits))
        edits[kind]()
        return kind
      })
    })
  }

  /** The files, and for each the lines on which a bug would be new. */
  render() {
    const files = {}
    const newLines = {}
    for (const type of this.classes) {
      const path = `src/main/java/${type.packageName.replaceAll('.', '/')}/${type.name}.java`
      const lines = classLines(type)
      files[path] = `${lines.map(({ text }) => text).join('\n')}\n`
      newLines[path] = new Set(lines.flatMap(({ isNew }, index) => (isNew ? [index + 1] : [])))
    }
    return { files, newLines }
  }
}

const tagged = (isNew, ...texts) => texts.map((text) => ({ text, isNew }))

function classLines({ packageName, name, helper, field, notes, methods }) {
  return [
    ...tagged(
      false,
      `package ${packageName};`,
      '',
      'import java.util.function.Consumer;',
      '',
      `public class ${name} {`,
    ),
    ...tagged(false, ...Array.from({ length: notes }, (_, index) => `  // Note ${index}`)),
    ...tagged(false, `  private final int[] ${field.name} = new int[3];`, ''),
    ...methods.flatMap((method) => methodLines(method, helper)),
    ...tagged(false, `  public int[] ${field.getter}() {`, `    return ${field.name};`, '  }', ''),
    ...tagged(false, `  static int ${helper}(int size) {`, '    return size * 2 + 1;', '  }', '}'),
  ]
}

function methodLines(method, helper) {
  const { name, parameter, extras, wrap, isNew, statements, isWrapped, hasComments, isFinal, extracted } =
    method
  const laidOut = (text) =>
    (isWrapped ? text.split(/(?=\.(?:trim|getBytes|concat|length)\()/) : [text]).map((part) =>
      hasComments ? `${part} // Why` : part,
    )
  const more = extras.map((extra) => `int ${extra}`)
  const body = (indent) => [
    ...statements.flatMap(({ kind, local, number, filler, path, isNew: isAdded }) => {
      const texts = kind ? BUGS[kind](parameter, local, helper, path) : [filler(parameter, number)]
      return tagged(isNew || isAdded, ...texts.flatMap(laidOut).map((text) => indent + text))
    }),
    ...tagged(isNew, ...extras.map((extra) => `${indent}System.out.println(${extra});`)),
  ]
  const tagLines = (...texts) => tagged(isNew, ...texts)
  if (wrap === 'plain') {
    const list = `(${[`${isFinal ? 'final ' : ''}String ${parameter}`, ...more].join(', ')})`
    const call = [
      `    ${extracted}(${[parameter, ...extras].join(', ')});`,
      '  }',
      '',
      `  void ${extracted}${list} {`,
    ]
    return [
      ...tagLines(
        `  public ${isFinal ? 'final ' : ''}void ${name}${list}${isFinal ? ' throws java.io.IOException' : ''} {`,
      ),
      ...tagLines(...(extracted ? call : [])),
      ...body('    '),
      ...tagLines('  }', ''),
    ]
  }
  const head = `  public Consumer<String> ${name}(${more.join(', ')}) {`
  if (wrap === 'lambda') {
    return [
      ...tagLines(head, `    return ${parameter} -> {`),
      ...body('      '),
      ...tagLines('    };', '  }', ''),
    ]
  }
  return [
    ...tagLines(
      head,
      '    return new Consumer<String>() {',
      '      @Override',
      `      public void accept(String ${parameter}) {`,
    ),
    ...body('        '),
    ...tagLines('      }', '    };', '  }', ''),
  ]
}
