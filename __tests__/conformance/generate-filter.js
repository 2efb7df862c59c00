import { filter, tag } from '../support/xml.js'

const TYPES = [
  'NP_NULL_ON_SOME_PATH',
  'NP_ALWAYS_NULL',
  'EI_EXPOSE_REP',
  'EI_EXPOSE_REP2',
  'DM_EXIT',
  'SE_BAD_FIELD',
  'UUF_UNUSED_FIELD',
  'IS2_INCONSISTENT_SYNC',
]
const CLASSES = [
  'a.b.Cart',
  'a.b.Cart$Item',
  'a.b.Cart$1',
  'a.b.c.CartTest',
  'a.Bill',
  'ab.Bill',
  'Plain',
  'a.b.Café',
]
const MEMBERS = ['add', 'addAll', '<init>', '<clinit>', 'lambda$add$0', 'total', 'items']
const JAVA_TYPES = {
  int: 'I',
  'long[]': '[J',
  'int[][]': '[[I',
  'java.lang.String': 'Ljava/lang/String;',
  'a.b.Cart$Item': 'La/b/Cart$Item;',
  'a.Bill[]': '[La/Bill;',
}
const ANNOTATIONS = ['java.lang.Deprecated', 'a.Generated', 'a.b.Cart$Marker']
const ROLES = {
  Class: ['CLASS_DEFAULT', 'CLASS_SUPERCLASS'],
  Method: ['METHOD_DEFAULT', 'METHOD_CALLED'],
  Field: ['FIELD_DEFAULT', 'FIELD_VALUE_OF'],
  Type: ['TYPE_DEFAULT', 'TYPE_FOUND', 'TYPE_EXPECTED'],
}
const fileOf = (className) => `${className.replace(/.*\./, '').replace(/\$.*/, '')}.java`

/** A function that writes one BugInstance, given the rank that SpotBugs works out for it. */
export function generateBug({ pick, chance, several, below }) {
  const maybe = (percent, value) => (chance(percent) ? value : undefined)
  const descriptor = () => pick(Object.values(JAVA_TYPES))
  const sourceLine = (classname, more) => {
    const start = maybe(75, 1 + below(90))
    return tag('SourceLine', {
      classname,
      start,
      end: start && maybe(92, start + below(3)),
      sourcefile: fileOf(classname),
      ...more,
    })
  }
  const member = (name, attributes) => {
    const classname = pick(CLASSES)
    const classAnnotationNames = maybe(20, several(1, 2, () => pick(ANNOTATIONS)).join(','))
    return tag(
      name,
      { classname, ...attributes, role: maybe(45, pick(ROLES[name])), classAnnotationNames },
      sourceLine(classname),
    )
  }
  const parts = [
    ...several(1, 2, () => member('Class')),
    ...several(0, 2, () =>
      member('Method', {
        name: pick(MEMBERS),
        signature: `(${several(0, 2, descriptor).join('')})${chance(50) ? 'V' : descriptor()}`,
        isStatic: false,
      }),
    ),
    ...several(0, 2, () =>
      member('Field', { name: pick(MEMBERS), signature: descriptor(), isStatic: false }),
    ),
    ...several(0, 2, () =>
      tag('Type', {
        descriptor: descriptor(),
        role: maybe(70, pick(ROLES.Type)),
        typeParameters: maybe(30, pick(['<T>', '&lt;T&gt;', '<K,V>'])),
      }),
    ),
    ...several(0, 2, () =>
      tag('LocalVariable', {
        name: pick([...MEMBERS, '?']),
        register: 1,
        pc: 2,
        role: 'LOCAL_VARIABLE_NAMED',
      }),
    ),
    ...several(0, 3, () =>
      sourceLine(pick(CLASSES), { role: maybe(40, 'SOURCE_LINE_DEREF'), synthetic: maybe(12, 'true') }),
    ),
  ]
  const attributes = {
    type: pick(TYPES),
    priority: pick([1, 2, 2, 3, 3, 4, 5, 0, 9]),
    first: maybe(30, below(4)),
  }
  return (rank) => tag('BugInstance', { ...attributes, rank }, parts.join(''))
}

/** A filter over every clause and quirk. A `risky` one may also hold what SpotBugs rejects. */
export function generateFilter({ pick, chance, several, below }, ruleCount, risky) {
  const maybe = (percent, value) => (chance(percent) ? value : undefined)
  const name = (names) => {
    const exact = pick(names)
    const quoted = exact.replace(/[.$?[]/g, '\\$&')
    const regexes = [
      quoted,
      exact.replace('[', '.'),
      `.*${quoted.slice(-1)}`,
      `\\Q${exact.slice(0, 3)}\\E.*`,
      `(?i)${quoted.toUpperCase()}`,
      `${quoted}|\\Q${pick(names)}`.concat('\\E'),
      `(?!${quoted}).*`,
      '.*',
      '[^.]+',
    ]
    return chance(50) ? exact : `~${pick(regexes).replace(/^\?/, '.')}`
  }
  const list = (values) =>
    several(1, 2, () => pick([...values, 'NOPE', ''])).join(pick([',', ', ', ' ,\n', ',,']))
  const role = (element) => maybe(30, pick([...ROLES[element], '', 'NOPE']))
  const javaType = () => pick([...Object.keys(JAVA_TYPES), 'void', 'String'])
  const codes = ['NP', 'EI', 'EI2', 'Dm', 'DM', 'Se', 'IS']
  const leaves = [
    () => [
      'Bug',
      {
        pattern: maybe(60, list(TYPES)),
        code: maybe(35, list(codes)),
        category: maybe(35, list(['CORRECTNESS', 'MALICIOUS_CODE', 'BAD_PRACTICE'])),
      },
    ],
    () =>
      pick([
        ['BugCode', { name: list(codes) }],
        ['BugPattern', { name: list(TYPES) }],
      ]),
    () => ['Class', { name: name(CLASSES), role: role('Class') }],
    () => [
      'Package',
      { name: chance(20) ? pick(['a.*', 'a.b.*', '', 'a|a.b']) : name(['a', 'a.b', 'a.b.c', 'ab']) },
    ],
    () => [
      'Source',
      {
        name: name(
          CLASSES.flatMap((className) => [
            fileOf(className),
            className.replace(/[^.]*$/, '').replaceAll('.', '/') + fileOf(className),
          ]),
        ),
      },
    ],
    () => ['Method', { name: name(MEMBERS), role: role('Method') }],
    () => [
      'Method',
      {
        name: maybe(30, name(MEMBERS)),
        params: several(0, 2, javaType).join(pick([',', ', ', ' '])),
        returns: maybe(50, javaType()),
      },
    ],
    () => ['Method', { returns: javaType(), role: role('Method') }],
    () => [
      'Field',
      {
        ...pick([{ name: name(MEMBERS) }, { type: javaType() }, { name: name(MEMBERS), type: javaType() }]),
        role: role('Field'),
      },
    ],
    () => ['Local', { name: chance(10) ? '&lt;init&gt;' : name([...MEMBERS, '?']) }],
    () => [
      'Type',
      {
        descriptor: name(Object.values(JAVA_TYPES)),
        role: role('Type'),
        typeParameters: maybe(25, pick(['<T>', '&lt;T&gt;', ''])),
      },
    ],
    () => ['Annotation', { name: name(ANNOTATIONS) }],
    () => [pick(['Confidence', 'Priority']), { value: pick([0, 1, 2, 3, 4, 5, '+2', '02']) }],
    () => ['Rank', { value: below(23) }],
    () => [
      pick(['FirstVersion', 'LastVersion']),
      { value: below(5) - 1, relOp: pick(['EQ', 'NEQ', 'LT', 'LEQ', 'GT', 'GEQ']) },
    ],
  ]
  const faulty = [
    '<Class/>',
    '<Method role="METHOD_CALLED"/>',
    '<Field/>',
    '<Rank value=" 1"/>',
    '<Priority value="high"/>',
    '<Rank value="9999999999"/>',
    '<FirstVersion value="1" relOp="eq"/>',
    '<Class name="~*"/>',
    '<Package name="a("/>',
    '<Method params="a("/>',
  ]

  const clause = (depth) => {
    const disabled = maybe(depth === 0 ? 6 : 2, pick(['true', 'true', 'false', 'TRUE']))
    const children = (min) => several(min, 3, () => clause(depth + 1)).join('')
    if (risky && chance(3)) return chance(50) ? pick(faulty) : tag('Group', {}, tag('Match', {}, children(1)))
    if (depth > 0 && chance(3)) {
      return tag(pick(['Clas', 'Message', 'constructor']), { name: 'x' }, '<Class name="a.Bill"/>')
    }
    if (depth < 3 && chance(depth === 0 ? 85 : 28)) {
      const element = pick(
        depth === 0
          ? ['Match', 'Match', 'Match', 'And', 'Or', 'Not']
          : ['Or', 'Or', 'Not', 'Not', 'And', 'Match'],
      )
      const legacy = { class: maybe(12, name(CLASSES)), classregex: maybe(6, 'a\\.b\\..*') }
      return tag(element, { ...legacy, disabled }, children(chance(depth === 0 ? 3 : 15) ? 0 : 1))
    }
    const [element, attributes] = pick(leaves)()
    const twin = chance(5) && 'role' in attributes ? tag(element, { ...attributes, role: role(element) }) : ''
    return tag(element, { ...attributes, disabled, note: maybe(3, 'x') }) + twin
  }
  return filter(...several(ruleCount, ruleCount, () => clause(0)))
}
