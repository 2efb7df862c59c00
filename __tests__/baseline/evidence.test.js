import { describe, expect, test } from 'vitest'
import { withoutDiff, check, forEveryKind, inClass, judgedBy, TRIM } from '../support/baselines.js'

/** Lines from `a | -b | +c`, where a bar starts a line and a sign marks an edit. */
const lines = (text) =>
  text
    .split('|')
    .map((line) => `\n${line.trim().replace(/^(?![-+])/, ' ')}`)
    .join('')
const cart = (text, name) => inClass(lines(text), name)
const file = (text) => `\n package shop;${lines(text)}`
const signed = (sign, text) => text.replace(/\n /g, `\n${sign}`)
const swap = (from, to) => (text) => text.replaceAll(from, to)
const shifted = (count) => swap('package shop;', `package shop;${'\n '.repeat(count)}`)

const BUG = `a.trim(); ${TRIM}`
const NEW = ['a.trim();']
const RENAMED = '-void tidy(String a) { | +void clean(String a) {'
const LAMBDA_ABOVE = '+void log() { | +each((c) -> { | +}); | +}'
const CLASS_ABOVE = '+void log() { | +start(new Job() { | +}); | +}'
const inLambda = (body, name = 'tidy') => `void ${name}() { | each((a) -> { | ${body} | }); | }`
const inTask = (body, header = 'void tidy() {') => `${header} | start(new Task() { | ${body} | }); | }`
const RUN = `void run() { | ${BUG} | }`
const dead = (...names) => `int ${names.join(', ')} = size(); //! DLS_DEAD_LOCAL_STORE local=${names}`
const byLine = (marks) => ({ export: marks, exportWithoutDiff: marks })

describe('a baseline that is older than the base', () => {
  check('has lines that have moved since', cart(`${RENAMED} | ${BUG} | }`), [], { earlier: shifted(9) })
  check('has a lambda that has moved since', cart(`${LAMBDA_ABOVE} | ${inLambda(BUG)}`), [], {
    earlier: shifted(20),
    record: NEW,
  })
  for (const [what, now, was, except] of [
    ['a comment', `// Why | ${BUG}`, '\n // Why', {}],
    ['a statement on its line', `log(); ${BUG}`, 'log(); ', {}],
    ['a statement', `log(); | ${BUG}`, '\n log();', { ...byLine(NEW) }],
  ]) {
    check(`has a lambda that has gained ${what} since`, cart(`${LAMBDA_ABOVE} | ${inLambda(now)}`), [], {
      earlier: (text) => shifted(1)(text.replace(was, '')).replace('package shop;\n ', 'package shop;\n \n '),
      record: [now.includes('|') ? NEW[0] : 'log(); a.trim();'],
      ...except,
    })
  }
  check('has other names on the line', cart(`${RENAMED} | ${BUG} | }`), [], {
    earlier: (text) => shifted(9)(text).replace('a.trim', 'z.trim'),
    fileWithoutDiff: NEW,
  })
  check('has other code on the line', cart(`${RENAMED} | ${BUG} | }`), [], {
    earlier: (text) => shifted(9)(text).replace('a.trim', 'pick(1).trim'),
    file: NEW,
    fileWithoutDiff: NEW,
  })
  for (const [where, count] of [
    ['a like line that stays', 2],
    ['an unlike line that goes', 1],
  ]) {
    check(`points at ${where}`, cart(`${RENAMED} | ${BUG} | -log(1, 2); | b.trim(); | -c.trim(); | }`), [], {
      earlier: shifted(count),
      exportWithoutDiff: NEW,
    })
  }
  const renamedBefore = { earlier: (text) => text.replace('clean(', 'tidy(') }
  const clean = `void clean(String a) { | ${BUG} | }`
  check('has the old name of a method in an untouched file', cart(clean), [], {
    earlier: (text) => shifted(3)(text).replace('clean(', 'tidy('),
  })
  check(
    'has a name that only an overload still has',
    cart(`${clean} | void tidy(int n) { | +log(); | }`),
    [],
    renamedBefore,
  )
  check(
    'has a name that only a nested class still has',
    cart(`${clean} | class Part { | void tidy(String a) { | +log(); | } | }`),
    [],
    renamedBefore,
  )
  check(
    'has the old signature of a generic method',
    cart(`<T> void tidy(T a, int n) { | ${BUG} | +log(); | }`),
    [],
    { earlier: swap(', int n', '') },
  )
  check(
    'has one entry for two methods that both fit',
    cart(`${clean} | void twin(String a) { | ${BUG} (new) | }`),
    NEW,
    { ...renamedBefore, ...withoutDiff([...NEW, ...NEW]) },
  )

  const basket = (more = '') => cart(`void tidy(String a) { | ${BUG} | ${more}}`, 'Basket')
  const wasCart = { earlier: swap('Basket', 'Cart') }
  check('has the old name of a class', basket(), [], wasCart)
  check('has the old name of a class that is edited', basket('+log(); | '), [], {
    ...wasCart,
    exportWithoutDiff: NEW,
  })
  check(
    'has the old name of a class, while another is removed',
    [basket(), signed('-', cart('int size;', 'Box'))],
    [],
    wasCart,
  )

  const exposes = 'return b; //! EI_EXPOSE_REP field=b'
  const fieldWasA = { earlier: (text) => text.replace(/(?<=int |return |=)b\b/g, 'a') }
  check('has the old name of a field', cart(`int b; | void get() { | log(); | ${exposes} | }`), [], fieldWasA)
  check(
    'has the old name of a field, whose use now moves',
    cart(`int b; | void get() { | -${exposes} | log(); | +${exposes} | }`),
    ['return b;'],
    { ...fieldWasA, fileWithoutDiff: [] },
  )
})

describe('in a method that is renamed', () => {
  check(
    'a bug is fixed, and one appears on a like line',
    cart(`${RENAMED} | log(); | -log(); | -b.trim(); ${TRIM} | log(); | ${BUG} (new) | }`),
    NEW,
    { file: [] },
  )
  check(
    'a bug is fixed, and one appears on an unlike line',
    cart(`${RENAMED} | -pick(1).trim(); ${TRIM} | log(); | ${BUG} (new) | }`),
    NEW,
    { export: [] },
  )
  check('a local is renamed too', cart(`${RENAMED} | -${dead('x')} | +${dead('y')} | }`), [])
  check('a statement is added below', cart(`${RENAMED} | ${BUG} | +log(); | }`), [], {
    exportWithoutDiff: NEW,
  })
  check(
    'the bug is on its header',
    cart(
      '-void tidy(String a) { //! DM_GC at=header | +void clean(String a) { //! DM_GC at=header | log(a); | }',
    ),
    [],
  )
  check('a field has its old name', cart(`int tidy; | -void tidy() { | +void clean() { | ${BUG} | }`), [])
  check(
    'a nested class has its new name',
    cart(`${RENAMED} | ${BUG} | } | class Part { | void clean(String a) { | } | }`),
    [],
  )
  check(
    'an overload for a type in capitals stays',
    cart(`${RENAMED} | ${BUG} | } | void tidy(IO a) { | }`),
    [],
  )
  check(
    'the class above it moves below',
    cart(`-void log() { | -} | ${RENAMED} | ${BUG} | } | +void log() { | +}`),
    [],
  )
  check(
    'an overload is renamed with it',
    cart(
      `-void tidy(int n, long m) { | +void count(int n, long m) { | if (n > m) n = m * 2 + 1 - m / 3; | while (m < 7) m += n >> 1; | } | ${RENAMED} | each((a) -> { | ${BUG} | }); | }`,
    ),
    [],
  )
  check(
    'another class of its kind keeps the name',
    cart(
      `${inTask(`-void run() { | +void call() { | ${BUG} | }`)} | ${inTask('void run() { | }', 'void other() {')}`,
    ),
    [],
  )
  check(
    'its line moves',
    cart(inTask(`-void run() { | +void call() { | -${BUG} | log(); | +${BUG} | }`)),
    [],
    { exportWithoutDiff: NEW },
  )
  check(
    "the entry's method is deleted beside it",
    cart(`-void first(String a) { | -${BUG} | -} | int size; | ${RENAMED} | ${BUG} (new) | }`),
    NEW,
    withoutDiff([]),
  )
})

describe('signatures', () => {
  const movedTo = (from, to) => `${from} { | -${BUG} | +log(); | } | ${to} { | -log(); | +${BUG} | }`
  check('a generic overload stays', cart(movedTo('<T> void tidy(T a, int n)', 'void tidy(String a)')), NEW)
  check(
    "an inner class's constructor stays",
    cart(`class Part { | ${movedTo('Part(int a)', 'Part(long a)')} | }`),
    NEW,
  )
  check(
    "an enum's constructor stays",
    file(`enum Cart { | ; | ${movedTo('Cart(int a)', 'Cart(long a)')} | }`),
    NEW,
  )
  check(
    'an overload is deleted, and another gains a parameter and its bug',
    cart(
      `-void tidy(int a) { | -${BUG} | -} | int size; | -void tidy(long a) { | +void tidy(long a, int n) { | ${BUG} (new) | }`,
    ),
    NEW,
    withoutDiff([]),
  )
  const widened = (name, type = 'String') => `-${name}(${type} a) { | +${name}(${type} a, int n) {`
  check(
    "an inner class's method gains a parameter, beside an overload",
    cart(`class Part { | void tidy(long n) { | } | ${widened('void tidy')} | ${BUG} | } | }`),
    [],
  )
  check('a generic method gains a parameter', cart(`${widened('<T> void tidy', 'T')} | ${BUG} | }`), [])
  const rewritten = `-${BUG} | log(); | +if (n > 1) pick(n, 2).trim(); ${TRIM}`
  check(
    'a method gains one, and its line is rewritten',
    cart(`${widened('void tidy')} | ${rewritten} | }`),
    [],
  )
  check("an anonymous class's method does", cart(inTask(`${widened('void run')} | ${rewritten} | }`)), [
    'if (n > 1) pick(n, 2).trim();',
  ])
  check(
    "an anonymous class's method gains one, and moves",
    cart(`-int size; | ${inTask(`${widened('void run')} | ${BUG} | }`)} | +int size;`),
    [],
  )
  check(
    'a method gains one, and another local is dead',
    cart(
      `${widened('void tidy')} | -${dead('x')} | log(); | +long y = 1 + n; //! DLS_DEAD_LOCAL_STORE local=y | }`,
    ),
    ['long y = 1 + n;'],
  )
})

check(
  'a method gains a parameter and loses its dead local, and another method gains one',
  cart(
    `-void tidy() { | +void tidy(int n) { | -${dead('x')} | } | void other() { | log(); | +${dead('y')} | }`,
  ),
  ['int y = size();'],
)

describe('what a bug names', () => {
  const edited = (from, to, more = '') =>
    cart(`${more}void tidy() { | -use(); //! DM_GC ${from} | +use(1); //! DM_GC ${to} | }`)
  check('a variable more', edited('', 'local=a'), [], withoutDiff(['use(1);']))
  check('a method more', edited('', 'calls=Sums.net'), [], withoutDiff(['use(1);']))
  check(
    'one of two locals renamed',
    cart(`void tidy() { | -${dead('x', 'z')} | +${dead('y', 'z')} | +log(); | }`),
    [],
  )
  check(
    'two other locals, while one of the old stays',
    cart(`void tidy() { | -${dead('x', 'z')} | +${dead('y', 'w')} | +log(z); | }`),
    [],
    withoutDiff(['int y, w = size();']),
  )
  check(
    'a renamed field, and another method',
    cart(
      '-int a; | +int b; | int net() { | } | int gross() { | } | void tidy() { | -a = net(); //! DM_GC field=a calls=net | +b = gross(); //! DM_GC field=b calls=gross | }',
    ),
    ['b = gross();'],
  )
  check(
    'a class that is still there, in place of which it names its own nested one',
    [
      cart(
        'class Crate { | } | void tidy() { | -use((Box) a); //! BC_UNCONFIRMED_CAST type=Box | +use((Crate) a); //! BC_UNCONFIRMED_CAST type=Crate | }',
      ),
      cart('int size;', 'Box'),
    ],
    [],
    withoutDiff(['use((Crate) a);']),
  )
})

describe('a class that is renamed', () => {
  const renamed = (body) => file(`-class Cart { | +class Basket { | ${body} | }`)
  check(
    'with the method around its anonymous class',
    renamed(inTask(RUN, '-void tidy() { | +void clean() {')),
    [],
    withoutDiff(NEW),
  )
  check('with an anonymous class', renamed(inTask(RUN)), [], { exportWithoutDiff: NEW })
  check(
    'while its statement moves into a lambda',
    renamed(`void tidy() { | -${BUG} | +each((a) -> { | +${BUG} | +}); | }`),
    [],
    withoutDiff(NEW),
  )
  check('while its method grows', renamed(`void tidy() { | ${BUG} | +log(); | }`), [], {
    exportWithoutDiff: NEW,
  })
  check('with a constructor or method of its old name', renamed(`int Cart; | void tidy() { | ${BUG} | }`), [])
})

describe('a class is not taken for the new name of another', () => {
  const tidy = (line) => `void tidy(String a) { | ${line} | }`
  const basket = (more = '') => cart(tidy(`${BUG} (new)${more}`), 'Basket')
  const removed = signed('-', cart(tidy(BUG)))
  check('that is removed while it is untouched', [removed, basket()], NEW, withoutDiff([]))
  check('that is removed while it is edited', [removed, basket(' | +log();')], NEW, { fileWithoutDiff: [] })
  const second = (body) => `class Cart { | } | class Part { | ${body} | }`
  check(
    'that is still in its file',
    file(`${second(tidy(`-${BUG}`))} | class Piece { | ${tidy(`+${BUG}`)} | }`),
    NEW,
  )
  check(
    'that is still in another file, though the same short statement is in a new class',
    [file(second(tidy(`-${BUG}`))), signed('+', cart(tidy(BUG), 'Piece'))],
    NEW,
  )
  check(
    'but is when only a nested class of its package has its name',
    [file(`-class Cart { | +class Basket { | ${tidy(BUG)} | }`), cart('class Cart { | }', 'Box')],
    [],
  )
  check(
    'that stood beside it',
    file(
      `class Cart { | } | -class Part { | -void tidy(String a) { | -${BUG} | -} | -} | class Piece { | ${tidy(`${BUG} (new)`)} | }`,
    ),
    NEW,
    withoutDiff([]),
  )
  check(
    'when it is nested and has an entry of its own',
    cart(
      `-class Part { | -void tidy(String a) { | -${BUG} | -} | -} | class Piece { | ${tidy(`+${BUG}`)} | void stop() { | gc(); //! DM_GC | } | }`,
    ),
    NEW,
  )
  check(
    'that is removed without its line, which another removed file has',
    [
      signed('-', cart(tidy(`pick(1).trim(); ${TRIM}`))),
      signed('-', cart(tidy('a.trim();'), 'Box')),
      signed('+', cart(tidy(BUG), 'Basket')),
    ],
    NEW,
    { exportWithoutDiff: [] },
  )
  check(
    'but is when that is removed with others',
    [removed, signed('-', cart('int size;', 'Box')), signed('+', cart(tidy(BUG), 'Basket'))],
    [],
  )
})

describe('numbers', () => {
  const nameless = swap('lambda$tidy$', 'lambda$')
  check('a compiler that names no method in a lambda gives way to one that does', cart(inLambda(BUG)), [], {
    reports: [(xml) => nameless(xml).replace(/Hash="/, '$&0'), String],
  })
  check('or the other way round', cart(inLambda(BUG)), [], {
    reports: [String, (xml) => nameless(xml).replace(/Hash="/, '$&0')],
  })
  check(
    'but only the diff shows that such a lambda became a method',
    cart(`void tidy() { | -each((a) -> { | -${BUG} | -}); | +${BUG} | }`),
    [],
    { ...withoutDiff(NEW), reports: [nameless, String] },
  )
  check(
    'or a method such a lambda',
    cart(`void tidy() { | -${BUG} | +each((a) -> { | +${BUG} | +}); | }`),
    [],
    { ...withoutDiff(NEW), reports: [String, nameless] },
  )
  check(
    'a statement moves into a lambda of a method with parameters',
    cart(`void tidy(int n) { | -${BUG} | +each((a) -> { | +${BUG} | +}); | } | <T> void tidy(T n) { | }`),
    [],
  )
  check(
    'a lambda moves up further than its class shrank',
    cart(
      `${signed('-', lines(inLambda('log();', 'log')))
        .replaceAll('\n', '|')
        .slice(1)} | ${inLambda(BUG)} | +void log() { | +each((a) -> { | +log(); | +}); | +}`,
    ),
    [],
    { exportWithoutDiff: NEW },
  )
  check(
    'a longer lambda with the same bug is added above',
    cart(
      `+int size; | void tidy() { | +each((b) -> { | +b.trim(); ${TRIM} | +log(); | +}); | each((a) -> { | ${BUG} | }); | }`,
    ),
    ['b.trim();'],
  )
  check(
    'one as long is, whose bug lies further into its line',
    cart(
      `+int size; | void tidy() { | +each((b) -> { | +log(); b.trim(); ${TRIM} | +}); | each((a) -> { | ${BUG} | }); | }`,
    ),
    ['log(); b.trim();'],
  )
  const onClass = 'void tidy() { | start(new Task() { //! SE_NO_SERIALVERSIONID | }); | }'
  check('an anonymous class with a bug of its own is renumbered', cart(`${CLASS_ABOVE} | ${onClass}`), [], {
    exportWithoutDiff: ['start(new Task() {'],
  })
  check(
    'the class that takes its number has its method among others',
    cart(
      `+void log() { | +start(new Job() { | +void stop() { | +} | +void run() { | +} | +}); | +} | ${inTask(RUN)}`,
    ),
    [],
    { exportWithoutDiff: NEW },
  )
  const nine = Array(9).fill('start(new Job() { | });').join(' | ')
  check(
    'the tenth is renumbered by one like it',
    cart(`void fill() { | ${nine} | +start(new Task() { | +void run() { | +} | +}); | } | ${inTask(RUN)}`),
    [],
    { exportWithoutDiff: NEW },
  )
  check(
    'a class with the same number and line takes its place in another method',
    cart(
      `void tidy() { | -start(new Task() { | -void run() { | -${BUG} | -} | -}); | } | void other() { | +start(new Task() { | +void run() { | +${BUG} | +} | +}); | }`,
    ),
    NEW,
    { exportWithoutDiff: [] },
  )
  check(
    'an entry points into another method after lines have moved',
    cart(`void log() { | +print(); | } | ${inTask(RUN)}`),
    [],
    { earlier: swap(' }\n void tidy', ' }\n void old() {\n \n \n \n \n }\n void tidy') },
  )
  check(
    'the method around it takes the name of a class',
    cart(`class tidy { | } | ${inTask(RUN, '-void tidy() { | +void clean() {')}`),
    [],
  )
})

describe('repeats', () => {
  check(
    'one has a name changed, and an unlike one is added above',
    cart(`void tidy() { | +pick(1).trim(); ${TRIM} | log(); | -b.trim(); ${TRIM} | +${BUG} | }`),
    ['pick(1).trim();'],
  )
  check(
    'one has a name changed, and an unlike one is added below',
    cart(`void tidy() { | -b.trim(); ${TRIM} | +${BUG} | log(); | +pick(1).trim(); ${TRIM} | }`),
    ['pick(1).trim();'],
  )
  const renamed = Array.from(
    { length: 300 },
    (_, index) => `-void old${index}() { | +void tidy${index}() { | a${index}.trim(); ${TRIM} | }`,
  )
  test('more methods are renamed than one bug is compared with', async () => {
    const { each } = await judgedBy(cart(renamed.join(' | ')))
    expect(each(({ counts }) => counts.baselined)).toMatchObject({
      file: 300,
      export: 300,
      record: 300,
      fileWithoutDiff: 300,
    })
  })
})

test.each([
  ['a class', file(`-class Cart { | +class Basket { | void tidy() { | ${BUG} | } | }`), 'Basket'],
  ['a nested class', cart(`-class Part { | +class Piece { | void tidy() { | ${BUG} | } | }`), 'Cart'],
  ['a method', cart(`${RENAMED} | ${BUG} | }`), 'Cart'],
  ['a local', cart(`void tidy() { | -${dead('x')} | +${dead('y')} | }`), 'Cart'],
  ['a field', cart('-int a; //! UUF_UNUSED_FIELD | +int b; //! UUF_UNUSED_FIELD'), 'Cart'],
])('without the source, nothing shows that %s was renamed', async (_, text, name) => {
  const survivors = async (files) => (await judgedBy(text, { files })).each(({ counts }) => counts.surviving)
  expect(await survivors({ [`src/main/java/shop/${name}.java`]: null })).toEqual(forEveryKind(1))
  expect(await survivors({})).toEqual(forEveryKind(0))
})

describe('the reason for a match', () => {
  const SAME = 'it has the same instance hash'
  const UNCHANGED = 'the diff shows its statement unchanged'
  const NUMBERED = 'the compiler may have renumbered its lambda or class'
  const GONE = "the entry's method is gone from the source"
  const withLine = (edit, how = 'unchanged', read = 'reads the same') => ({
    ...forEveryKind(`the diff shows its statement ${how}`),
    fileWithoutDiff: `${edit}, and its statement ${read}`,
    exportWithoutDiff: `${edit}, and it is at the same place in its method`,
  })
  const callee = (returns) => `Sums.net(); //! DM_GC calls=Sums.net returns=${returns}`
  test.each([
    ['a lambda as it was', cart(inLambda(BUG)), forEveryKind(SAME)],
    [
      'a lambda that moved',
      cart(`+int size; | ${inLambda(BUG)}`),
      { ...forEveryKind(SAME), exportWithoutDiff: withLine(NUMBERED).exportWithoutDiff },
    ],
    ['a renumbered lambda', cart(`${LAMBDA_ABOVE} | ${inLambda(BUG)}`), withLine(NUMBERED)],
    ['a renumbered class', cart(`${CLASS_ABOVE} | ${inTask(RUN)}`), withLine(NUMBERED)],
    ['a renamed method', cart(`${RENAMED} | ${BUG} | }`), withLine(GONE)],
    ['a renamed method with a lambda', cart(`${RENAMED} | each((a) -> { | ${BUG} | }); | }`), withLine(GONE)],
    [
      'a renamed local',
      cart(`void tidy() { | -${dead('x')} | +${dead('y')} | }`),
      withLine("the entry's variable is gone from the method", 'edited', 'differs only in names'),
    ],
    [
      'another package',
      `\n-package shop;\n+package shop.web;${lines(`class Cart { | void tidy() { | ${BUG} | } | }`)}`,
      withLine('its class was renamed or moved'),
    ],
    [
      'another signature',
      cart(`-void tidy() { | +void tidy(int n) { | ${BUG} | }`),
      {
        ...forEveryKind(UNCHANGED),
        ...withoutDiff('its method has another signature, and the old one is gone'),
      },
    ],
    [
      "a callee's signature",
      cart(`void tidy() { | -${callee('I')} | +${callee('J')} | }`),
      {
        ...forEveryKind(UNCHANGED),
        ...withoutDiff('only a signature that it names changed'),
      },
    ],
  ])('with %s', async (_, text, expected) => {
    expect((await judgedBy(text)).each(({ findings }) => findings[0].coveredBy?.because)).toEqual(expected)
  })

  test('with a file that git takes for new', async () => {
    const text = (name) => cart(`void tidy() { | ${BUG} | }`, name)
    const { each } = await judgedBy([signed('-', text('Cart')), signed('+', text('Basket'))])
    expect(each(({ findings }) => findings[0].coveredBy.because).file).toMatch(/its statement moved$/)
  })
})

describe('of two entries that fit', () => {
  const reversed = (xml) =>
    xml.replace(/<BugInstance[^]*<\/BugInstance>/, (all) => all.split('\n').reverse().join('\n'))
  const methodOf = (bug) => bug.methods[0].name.replace(/\d+$/, '')
  const coveredBy = async (text, reports) =>
    (await judgedBy(text, { reports })).each(({ findings, fixed }) => [
      ...findings
        .map(({ bug, coveredBy }) => `${methodOf(bug)} by ${coveredBy?.entry && methodOf(coveredBy.entry)}`)
        .sort(),
      `${fixed.length} fixed`,
    ])

  test.each([
    [String, String],
    [reversed, String],
    [String, reversed],
  ])('each bug takes the one that needs fewest edits (%#)', async (...reports) => {
    const both = await coveredBy(cart(`${RENAMED} | ${BUG} | each((a) -> { | ${BUG} | }); | }`), reports)
    expect([both.file, both.export]).toEqual(
      Array(2).fill(['clean by tidy', 'lambda$clean$ by lambda$tidy$', '0 fixed']),
    )
    const local = await coveredBy(
      cart(`-void old() { | -${dead('x')} | -} | void tidy() { | -${dead('x')} | +${dead('y')} | }`),
      reports,
    )
    expect(local.fileWithoutDiff).toEqual(['tidy by tidy', '1 fixed'])
  })

  test('a bug that has its own takes no second', async () => {
    const { fileWithoutDiff, file: withDiff } = await coveredBy(
      cart(`void tidy() { | -each((a) -> { | -${BUG} | -}); | ${BUG} | }`),
    )
    expect([fileWithoutDiff, withDiff]).toEqual(Array(2).fill(['tidy by tidy', '1 fixed']))
  })
})

describe('a bug is fixed, and a new one is not taken for it', () => {
  const OTHER = 'if (on) pick(1, 2).trim();'
  check(
    'in a lambda of its method',
    cart(`void tidy() { | -${BUG} | each((a) -> { | +${OTHER} ${TRIM} | }); | }`),
    [OTHER],
  )
  check(
    'in a new method that the old one does not call',
    cart(`void tidy(int n) { | -each((a) -> { | -${BUG} | -}); | } | +void other() { | +${BUG} | +}`),
    NEW,
  )
  check(
    'but is in a new method that the old one now calls',
    cart(
      `void tidy(int n) { | -each((a) -> { | -${BUG} | -}); | +other(); | } | +void other() { | +${BUG} | +}`,
    ),
    [],
    { exportWithoutDiff: NEW },
  )
  check(
    'in a method that is renamed, while its own gains a parameter',
    cart(
      `-void tidy(int a) { | +void tidy(int a, int n) { | -${BUG} | } | -void old(int a) { | +void clean(int a) { | ${BUG} (new) | }`,
    ),
    NEW,
    withoutDiff([]),
  )
  check(
    'on a line that is rewritten from a like one and another',
    cart(`${RENAMED} | log(); | -b.trim(); ${TRIM} | log(); | -c.trim(); | -c.trim(1); | +${BUG} | }`),
    NEW,
  )
  check(
    'on a line that a removed class of the same name had',
    [
      cart(`${LAMBDA_ABOVE} | ${inLambda(`-${OTHER} ${TRIM} | log(); | +${BUG}`)}`),
      signed('-', cart('void tidy() { | a.trim(); | }').replace('shop;', 'shop.web;')),
    ],
    NEW,
  )
  const taskIn = (name, sign) =>
    `void ${name}() { | ${['start(new Task() {', 'void run() {', BUG, '}', '});'].map((line) => sign + line).join(' | ')} | }`
  check(
    'in another method, into which an older record points',
    cart(`${taskIn('tidy', '-')} | ${taskIn('other', '+')}`),
    NEW,
    { earlier: shifted(5), ...byLine([]) },
  )
  const withoutOffsets = (xml) => xml.replace(/ startBytecode="\d+"/g, '')
  check(
    'further down its lambda, in a report without offsets, unless the diff shows an edit',
    cart(`${LAMBDA_ABOVE} | ${inLambda(`-${OTHER} ${TRIM} | +log(); | +${BUG}`)}`),
    [],
    { ...withoutDiff(NEW), reports: [withoutOffsets, withoutOffsets] },
  )
  const task = (line) => `start(new Task() { | void run() { | ${line} | } | });`
  check(
    'in the next class inside an anonymous class',
    cart(
      `void log() { | start(new Job() { | }); | } | ${inTask(`void call() { | ${task(`-${BUG} | +log();`)} | ${task(`-log(); | +${OTHER} ${TRIM}`)} | }`)}`,
    ),
    [OTHER],
  )
})
