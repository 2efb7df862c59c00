import { describe, expect, test } from 'vitest'
import { Outline } from '../../src/sources/outline.ts'
import { overlap } from '../../src/sources/statements.ts'
import { withoutDiff, check, inClass, TRIM } from '../support/baselines.js'
import { changeWith, hunkOf, JavaChange, lines, reviewOf, sideOf } from '../support/change.js'
import { Project, REPORT } from '../support/project.js'
import { bug, report } from '../support/xml.js'

const cart = (text) => inClass(lines(text))
const inMethod = (text) => cart(`void tidy(String a) { | ${text} | }`)
const BUG = `a.trim(); ${TRIM}`
const LINES = { scope: 'changed-lines' }

test.each([
  ['java', 'if (a) b(); else { c(); }', ['if ( a )', 'b ( ) ;', 'else', 'c ( ) ;']],
  ['java', 'for (int i = 0; i < 1; i++) a();', ['for ( int i = 0 ; i < 1 ; i + + )', 'a ( ) ;']],
  ['java', 'a(x -> { b(); }).c();', ['a ( x - > ) . c ( ) ;', 'b ( ) ;']],
  ['java', 'Task t = new Task() { }; a();', ['Task t = new Task ( ) ;', 'a ( ) ;']],
  ['java', 'final int[][] a = {{1}, {2},};', ['int [ ] [ ] a = { { 1 } , { 2 } } ;']],
  [
    'java',
    'switch (a) { case 1: b(); default -> c(); }',
    ['switch ( a )', 'case 1 :', 'b ( ) ;', 'default - >', 'c ( ) ;'],
  ],
  ['java', '@A(1) String a = "b" +\n "c" + "d".e();', ['String a = "bc" + "d" . e ( ) ;']],
  ['java', 'a("""\n    b\n      c\n    """);', ['a ( """\nb\n  c\n""" ) ;']],
  ['kt', 'a\n  .b()\nc++\nval d =\n  e(1,\n2,\n)', ['a . b ( )', 'c + +', 'val d = e ( 1 , 2 )']],
  [
    'java',
    'if (a) b(); else c(); do d(); while (e);',
    ['if ( a )', 'b ( ) ;', 'else', 'c ( ) ;', 'do', 'd ( ) ;', 'while ( e )'],
  ],
  ['java', '{ a(); } b(); ; for (;;) {} c();', ['a ( ) ;', 'b ( ) ;', 'for ( ; ; )', 'c ( ) ;']],
  ['java', 'try { a(); } finally { b(); }', ['try', 'a ( ) ;', 'finally', 'b ( ) ;']],
  ['java', 'cases = b ? c : d; lowercase = b ? c : d;', ['cases = b ? c : d ;', 'lowercase = b ? c : d ;']],
  ['java', 'a(new int[] {1}, () -> {{ b(); }});', ['a ( new int [ ] { 1 } , ( ) - > ) ;', 'b ( ) ;']],
  ['java', 'int[] a = {1}; { { b(); } }', ['int [ ] a = { 1 } ;', 'b ( ) ;']],
  ['java', 'for (final int a : b) c(1,);', ['for ( int a : b )', 'c ( 1 ) ;']],
  ['java', 'a(\'"\' + "b", "c" + """\n  d\n\n  """);', ['a ( \'"\' + "b" , "c" + """\nd\n\n""" ) ;']],
  ['kt', 'class B\n{\n}\nwhen (a)\n{\n}.b()', ['class B', 'when ( a ) . b ( )']],
  ['kt', 'open(a)\nopen\nb()\n@A\nc', ['open ( a )', 'b ( )', 'c']],
  ['kt', 'a(b, { c() })\nd', ['a ( b )', 'c ( )', 'd']],
  ['kt', 'a {\n b()\n}.c()\nd()', ['a . c ( )', 'b ( )', 'd ( )']],
  ['kt', '@A\nprivate fun a() = b()', ['fun a ( ) =', 'b ( )']],
])('the statements of %s %j', (kind, code, expected) => {
  const outline = new Outline(
    `class A {\n${kind === 'kt' ? 'fun' : 'void'} run() {\n${code}\n} }`,
    `A.${kind}`,
  )
  expect(
    outline
      .statements()
      .slice(2)
      .map(({ key }) => key),
  ).toEqual(expected)
})

test('blocks that are nested past the limit are one statement', () => {
  const countAt = (depth) =>
    new Outline(`${'a {'.repeat(depth)} b; c; ${'}'.repeat(depth)}`, 'A.kt').statements().length
  expect([countAt(100), countAt(101), countAt(5000)]).toEqual([102, 101, 101])
})

test.each([
  ['a b', 'a b', 1],
  ['a a b', 'a c c', 1 / 3],
  ['a', 'a a a', 0.5],
  ['a', 'b', 0],
])('%s and %s overlap by %d', (a, b, share) => {
  expect(overlap(a.split(' '), b.split(' '))).toBe(share)
})

describe('under changed-lines', () => {
  const OUT = []
  const OTHER_LINE = 'another line of its statement changed'
  const header = (from, to, line = BUG) => cart(`-${from} { | +${to} { | ${line} | }`)
  const declared = ['the declaration of tidy changed']
  const suppressed = (from, to, body = `void tidy() { | ${BUG} | }`) =>
    `\n package shop;${lines(`-${from} | +${to} | class Cart { | ${body} | }`)}`
  const lifted = ['a suppression was taken off Cart']

  test.each([
    ['a later line of its statement', inMethod(`a.trim( ${TRIM} | -1 | +2 | );`), [OTHER_LINE]],
    ['an earlier one', inMethod(`-a | +b | .trim(); ${TRIM}`), [OTHER_LINE]],
    ['a line deleted from it', inMethod(`a.trim( ${TRIM} | -1 | );`), [OTHER_LINE]],
    ['its own line', inMethod(`-b.trim(); | +${BUG}`), [undefined]],
    ['the next statement', inMethod(`${BUG} | log( | -1 | +2 | );`), OUT],
    ['a lambda in it', inMethod(`a.trim( ${TRIM} | () -> { | -log(1); | +log(2); | });`), OUT],
    [
      'what follows that lambda',
      inMethod(`a.trim( ${TRIM} | () -> { | log(); | -}, 1); | +}, 2);`),
      [OTHER_LINE],
    ],
    ['its layout', inMethod(`-a.trim(); | +a /* Why */ | +.trim(); ${TRIM}`), OUT],
    ['braces around it', inMethod(`-if (b) a.trim(); | +if (b) { | +${BUG} | +}`), OUT],
    ['its place in its method', inMethod(`+${BUG} | log(1); | log(2); | -a.trim();`), [undefined]],
    [
      "its method's place",
      cart(`-void tidy() { | -a.trim(); | -} | int size; | +void tidy() { | +${BUG} | +}`),
      OUT,
    ],
    [
      'the block that its brace closes',
      inMethod('-try (a) { | +try (b) { | log(); | } //! DM_GC'),
      [OTHER_LINE],
    ],
    ['a statement in that block', inMethod('try (a) { | -log(1); | +log(2); | } //! DM_GC'), OUT],
    [
      'final, @Override and throws',
      header('void tidy(int n)', '@Override final void tidy(final int n) throws E'),
      OUT,
    ],
    ["its method's name", header('void clean()', 'void tidy()'), OUT],
    [
      'that name, to one with a contract',
      header('void tidy()', 'void toString()'),
      ['the declaration of toString changed'],
    ],
    ["a parameter's type", header('void tidy(int n)', 'void tidy(long n)'), declared],
    ['that and its name', header('void tidy(int n)', 'void tidy(long m)'), declared],
    ['a parameter that it does not use', header('void tidy()', 'void tidy(int n)'), OUT],
    ['one that it uses', header('void tidy()', 'void tidy(String a)'), declared],
    ['the result, which it is not', header('int tidy()', 'long tidy()'), OUT],
    ['the result, which it is', header('int tidy()', 'long tidy()', `return ${BUG}`), declared],
    [
      'an annotation that its pattern reads',
      header('void tidy(int n)', 'void tidy(@Nullable int n)'),
      declared,
    ],
    [
      'one that it does not',
      header('void tidy(int n)', 'void tidy(@Nullable int n)', 'gc(); //! DM_GC'),
      OUT,
    ],
    [
      'access, for an exposed field',
      header('private int tidy()', 'public int tidy()', 'log(); //! EI_EXPOSE_REP'),
      declared,
    ],
    ['access, for another bug', header('private int tidy()', 'public int tidy()'), OUT],
    [
      'final off a field',
      cart('-final int tidy; | +int tidy; | int get() { | log(); //! EI_EXPOSE_REP field=tidy | }'),
      declared,
    ],
    [
      'final on a field',
      cart('-int tidy; | +final int tidy; | int get() { | log(); //! EI_EXPOSE_REP field=tidy | }'),
      OUT,
    ],
    [
      "a callee's throws",
      cart(
        '-void tidy() { | +void tidy() throws E { | } | Cart() { | tidy(); //! CT_CONSTRUCTOR_THROW calls=tidy | }',
      ),
      declared,
    ],
    [
      'a field, for a bug about equals',
      cart('+int size; | void equals() { //! HE_EQUALS_USE_HASHCODE | }'),
      OUT,
    ],
    [
      'a second guard of a constructor',
      cart('Cart() { | check(1); //! CT_CONSTRUCTOR_THROW | +check(2); //! CT_CONSTRUCTOR_THROW | }'),
      OUT,
    ],
    ['its first', cart('Cart() { | +check(1); //! CT_CONSTRUCTOR_THROW | }'), [undefined]],
    [
      'access, for a bug about the method',
      cart('-void tidy() { | +public void tidy() { //! DM_GC | }'),
      [undefined],
    ],
    [
      'a check around it',
      inMethod('-if (a != null) { | a.run(); //! NP_NULL_ON_SOME_PATH | -}'),
      ['a block around it was taken away'],
    ],
    [
      'a check without braces',
      inMethod('-if (a != null) | a.run(); //! NP_NULL_ON_SOME_PATH'),
      ['a block around it was taken away'],
    ],
    [
      'a check around its second line',
      inMethod(
        'b.run(); //! NP_NULL_ON_SOME_PATH | -if (a != null) { | a.run(); //! NP_NULL_ON_SOME_PATH | -}',
      ),
      ['a block around it was taken away'],
    ],
    [
      "a constructor's parameter",
      header('Cart(int n)', 'Cart(long n)'),
      ['the declaration of a constructor changed'],
    ],
    [
      "the name of another class's method that it calls",
      cart('-void clean() { | +int clean() { | } | void tidy() { | b.clean(); //! DM_GC calls=Box.clean | }'),
      OUT,
    ],
    [
      'the result of its own',
      cart('-void clean() { | +int clean() { | } | void tidy() { | clean(); //! DM_GC calls=clean | }'),
      ['the declaration of clean changed'],
    ],
    ['a check that is put around it', inMethod('+if (b) { | a.run(); //! NP_NULL_ON_SOME_PATH | +}'), OUT],
    ['a check that it does not need', inMethod(`-if (a != null) { | ${BUG} | -}`), OUT],
    ['a suppression of all', suppressed('@SuppressFBWarnings', ''), lifted],
    ['one of its code', suppressed('@SuppressFBWarnings({"RV", "DM"})', '@SuppressFBWarnings("DM")'), lifted],
    ['one of a constant', suppressed('@a.SuppressFBWarnings(value = RULE)', ''), lifted],
    [
      'one of another pattern',
      suppressed('@SuppressFBWarnings({"NP", "DM"})', '@SuppressFBWarnings("DM")'),
      OUT,
    ],
    [
      'its justification',
      suppressed('@SuppressFBWarnings(justification = "RV")', '@SuppressFBWarnings(justification = "b")'),
      OUT,
    ],
    [
      'its match type',
      suppressed('@SuppressFBWarnings("RV_R")', '@SuppressFBWarnings(value = "RV_R", matchType = EXACT)'),
      lifted,
    ],
    [
      'one on an outer class',
      suppressed('@SuppressFBWarnings', '', `class Part { | void tidy() { | ${BUG} | } | }`),
      lifted,
    ],
    [
      'one on another class',
      cart(`-@SuppressFBWarnings | class Part { | } | void tidy() { | ${BUG} | }`),
      OUT,
    ],
  ])('a change to %s', async (_, text, reasons) => {
    const change = new JavaChange(text)
    const { survivors } = await reviewOf(change.after, LINES, changeWith(change.files))
    const own =
      sideOf(text.slice(1), '-')
        .split('\n')
        .findIndex((line) => line.includes('//!')) + 1
    expect(survivors.map(({ keptBecause, at }) => [keptBecause, at.line])).toEqual(
      reasons.map((why) => [why, own]),
    )
  })

  test.each([
    ['-one() | +two()', 'fun other() = 1', [3]],
    ['one()', '-fun other() = 1 | +fun other() = 2', []],
  ])("a bug in a suspend function's class is that function's: %s", async (body, other, marks) => {
    const path = 'src/main/kotlin/shop/Cart.kt'
    const text = lines(
      `package shop | class Cart { | suspend fun pay() { | ${body} | } | ${other} | }`,
    ).slice(1)
    const own = bug({
      type: 'SE_BAD_FIELD',
      className: 'shop.Cart$pay$1',
      file: 'Cart.kt',
      method: null,
      field: 'this$0',
      line: null,
    })
    const project = new Project({ [path]: sideOf(text, '-'), [REPORT]: report([own]) })
    const { survivors } = await reviewOf(project, LINES, changeWith({ [path]: hunkOf(text) }))
    expect(survivors.map(({ at }) => at.line)).toEqual(marks)
  })
})

describe('under changed-lines, in Kotlin', () => {
  const PATH = 'src/main/kotlin/shop/Cart.kt'
  const component = { method: 'component1', field: 'paid', line: null }
  const getter = { method: 'getPaid', field: 'paid', line: 3 }
  const data = (text) => `data class Cart( | ${text} | )`
  const inCart = (text) => `class Cart { | ${text} | }`

  test.each([
    ['another property', data('val paid: Date, | +val size: Int,'), component, 0],
    ['its own', data('-val paid: Int, | +val paid: Date,'), component, 1],
    ['another, for its getter', data('val paid: Date, | +val size: Int,'), getter, 0],
    [
      'code in a class header',
      'class Cart : Base( | a.trim(), | -1, | +2, | )',
      { method: '<init>', line: 3 },
      1,
    ],
    [
      'a default value',
      inCart('fun pay(n: Int = a.trim(), | -m: Int = 1) { | +m: Int = 2) { | }'),
      { method: 'pay', line: 3 },
      1,
    ],
    [
      'a function header',
      inCart('-fun pay() { | +fun pay(n: Int) { | a.trim() | }'),
      { method: 'pay', line: 4 },
      0,
    ],
  ])('a change to %s', async (_, text, own, count) => {
    const patch = lines(`package shop | ${text}`).slice(1)
    const found = bug({ type: 'DM_GC', className: 'shop.Cart', file: 'Cart.kt', ...own })
    const project = new Project({ [PATH]: sideOf(patch, '-'), [REPORT]: report([found]) })
    expect((await reviewOf(project, LINES, changeWith({ [PATH]: hunkOf(patch) }))).survivors).toHaveLength(
      count,
    )
  })
})

describe('under changed-lines, an annotation on its class', () => {
  test.each([
    ['brings in a bug of a generated member', { method: 'toString', line: 3 }, 1],
    ['but none of a written one', { method: 'tidy', line: 6 }, 0],
    ['or of a lambda in it', { method: 'lambda$tidy$0', line: 6 }, 0],
    ['or of a field', { method: null, field: 'size', line: null }, 0],
  ])('%s', async (_, own, count) => {
    const patch = lines(
      'package shop; | +@Getter | class Cart { int size; | // Why | void tidy() { | gc(); | } | }',
    ).slice(1)
    const path = 'src/main/java/shop/Cart.java'
    const project = new Project({
      [path]: sideOf(patch, '-'),
      [REPORT]: report([bug({ type: 'DM_GC', className: 'shop.Cart', ...own })]),
    })
    expect((await reviewOf(project, LINES, changeWith({ [path]: hunkOf(patch) }))).survivors).toHaveLength(
      count,
    )
  })
})

describe('by a baseline, a statement', () => {
  const NEW = ['a.trim();']
  const extracted = (kept) => `void tidy() { | ${kept} | +clean(); | } | +void clean() { | +${BUG} | +}`
  check('that is extracted is old', cart(extracted(`-${BUG}`)), [], { exportWithoutDiff: NEW })
  check('that is copied is new', cart(extracted(BUG)), NEW)
  check(
    'that is inlined is old',
    cart(`void tidy() { | -clean(); | +${BUG} | } | -void clean() { | -${BUG} | -}`),
    [],
  )
  const handed = (call) =>
    cart(`void tidy() { | -${BUG} | +${call}; | } | void clean() { | log(); | +${BUG} | }`)
  check('that moves into a method that its own now calls is old', handed('clean()'), [], {
    exportWithoutDiff: NEW,
  })
  check('that appears in another method is new', handed('print()'), NEW)
  check(
    'of other code in another method is new',
    cart(
      `-void first(Box b) { | -b.name().trim(); ${TRIM} | +void second(Item i) { | +i.code().trim(); ${TRIM} | }`,
    ),
    ['i.code().trim();'],
    { exportWithoutDiff: [] },
  )
  const split = (more) => inMethod(`-a.trim().trim(); ${TRIM} | +a.trim() ${TRIM} | +.trim()${more}; ${TRIM}`)
  check('whose repeats are wrapped onto two lines is old', split(''), [], { exportWithoutDiff: ['.trim();'] })
  check('that gains a repeat as it is wrapped is new', split('.trim()'), ['.trim().trim();'])
  const guards = (type) => cart(`Cart() { | check(1); //! ${type} | +check(2); //! ${type} | }`)
  check('that shows a pattern of its whole method once more is old', guards('CT_CONSTRUCTOR_THROW'), [])
  check('that shows another pattern once more is new', guards('DM_GC'), ['check(2);'])

  const open = (value) => `open("${value}"); //! DMI_HARDCODED_ABSOLUTE_FILENAME value=${value}`
  check('whose constant was edited before the base is old', inMethod(open('/b')), [], {
    earlier: (text) => text.replaceAll('/b', '/a'),
    ...withoutDiff(['open("/b");']),
    record: ['open("/b");'],
  })
  check(
    'that was extracted before the base is old',
    cart(`void tidy() { | log(); | } | void clean() { | ${BUG} | }`),
    [],
    {
      earlier: (text) => text.replace(/ log[^]*clean\(\) \{\n/, ''),
      ...withoutDiff(NEW),
      export: NEW,
      record: NEW,
    },
  )
})

test.each([
  ['<init>', '<init>', 'placed', 1],
  ['component1', 'component2', 'placed', 1],
  ['component1', 'component2', 'paid', 0],
])('a generated %s covers %s for the field %s %i times', async (old, method, field, count) => {
  const own = (more) =>
    bug({ type: 'EI_EXPOSE_REP', className: 'shop.Cart', file: 'Cart.kt', line: 2, ...more })
  const project = new Project({
    'src/main/kotlin/shop/Cart.kt': 'package shop\ndata class Cart(val paid: Date, val placed: Date)',
    'known.xml': report([own({ method: old, field: 'placed', signature: '(I)V', instanceHash: 'a' })]),
    [REPORT]: report([own({ method, field, signature: '(II)V', instanceHash: 'b' })]),
  })
  expect((await reviewOf(project, { baseline: 'known.xml' })).counts.baselined).toBe(count)
})
