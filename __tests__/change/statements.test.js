import { describe, expect, test } from 'vitest'
import { Outline } from '../../src/sources/outline.ts'
import { measureOverlap } from '../../src/sources/statements.ts'
import { changeWith, hunkOf, inClass, JavaChange, toDiff, reviewOf, sideOf } from '../support/change.js'
import { Project, REPORT } from '../support/project.js'
import { bug, report } from '../support/xml.js'

const inMethod = (text) =>
  inClass(`void tidy(String a) {
             ${text}
           }`)
const TRIM = '// BUG RV_RETURN_VALUE_IGNORED calls=trim'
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
      .listStatements()
      .slice(2)
      .map(({ key }) => key),
  ).toEqual(expected)
})

test('blocks that are nested past the limit are one statement', () => {
  const countAt = (depth) =>
    new Outline(`${'a {'.repeat(depth)} b; c; ${'}'.repeat(depth)}`, 'A.kt').listStatements().length
  expect([countAt(100), countAt(101), countAt(5000)]).toEqual([102, 101, 101])
})

test.each([
  ['a b', 'a b', 1],
  ['a a b', 'a c c', 1 / 3],
  ['a', 'a a a', 0.5],
  ['a', 'b', 0],
])('%s and %s overlap by %d', (a, b, share) => {
  expect(measureOverlap(a.split(' '), b.split(' '))).toBe(share)
})

describe('under changed-lines', () => {
  const OUT = []
  const OTHER_LINE = 'another line of its statement changed'
  const header = (from, to, line = BUG) =>
    inClass(`-${from} {
             +${to} {
               ${line}
             }`)
  const declared = ['the declaration of tidy changed']
  const suppressed = (
    from,
    to,
    body = `void tidy() {
              ${BUG}
            }`,
  ) =>
    toDiff(`package shop;
            -${from}
            +${to}
            class Cart {
              ${body}
            }`)
  const lifted = ['a suppression was taken off Cart']

  test.each([
    [
      'a later line of its statement',
      inMethod(`a.trim( ${TRIM}
                -1
                +2
                );`),
      [OTHER_LINE],
    ],
    [
      'an earlier one',
      inMethod(`-a
                +b
                .trim(); ${TRIM}`),
      [OTHER_LINE],
    ],
    [
      'a line deleted from it',
      inMethod(`a.trim( ${TRIM}
                -1
                );`),
      [OTHER_LINE],
    ],
    [
      'its own line',
      inMethod(`-b.trim();
                +${BUG}`),
      [undefined],
    ],
    [
      'the next statement',
      inMethod(`${BUG}
                log(
                -1
                +2
                );`),
      OUT,
    ],
    [
      'a lambda in it',
      inMethod(`a.trim( ${TRIM}
                () -> {
                -  log(1);
                +  log(2);
                });`),
      OUT,
    ],
    [
      'what follows that lambda',
      inMethod(`a.trim( ${TRIM}
                () -> {
                  log();
                -}, 1);
                +}, 2);`),
      [OTHER_LINE],
    ],
    [
      'its layout',
      inMethod(`-a.trim();
                +a /* Why */
                +.trim(); ${TRIM}`),
      OUT,
    ],
    [
      'braces around it',
      inMethod(`-if (b) a.trim();
                +if (b) {
                +  ${BUG}
                +}`),
      OUT,
    ],
    [
      'its place in its method',
      inMethod(`+${BUG}
                log(1);
                log(2);
                -a.trim();`),
      [undefined],
    ],
    [
      "its method's place",
      inClass(`-void tidy() {
               -a.trim();
               -}
               int size;
               +void tidy() {
               +  ${BUG}
               +}`),
      OUT,
    ],
    [
      'the block that its brace closes',
      inMethod(`-try (a) {
                +try (b) {
                  log();
                } // BUG DM_GC`),
      [OTHER_LINE],
    ],
    [
      'a statement in that block',
      inMethod(`try (a) {
                -  log(1);
                +  log(2);
                } // BUG DM_GC`),
      OUT,
    ],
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
      header('void tidy(int n)', 'void tidy(@Nullable int n)', 'gc(); // BUG DM_GC'),
      OUT,
    ],
    [
      'access, for an exposed field',
      header('private int tidy()', 'public int tidy()', 'log(); // BUG EI_EXPOSE_REP'),
      declared,
    ],
    ['access, for another bug', header('private int tidy()', 'public int tidy()'), OUT],
    [
      'final off a field',
      inClass(`-final int tidy;
               +int tidy;
               int get() {
                 log(); // BUG EI_EXPOSE_REP field=tidy
               }`),
      declared,
    ],
    [
      'final on a field',
      inClass(`-int tidy;
               +final int tidy;
               int get() {
                 log(); // BUG EI_EXPOSE_REP field=tidy
               }`),
      OUT,
    ],
    [
      "a callee's throws",
      inClass(
        `-void tidy() {
         +void tidy() throws E {
         }
         Cart() {
           tidy(); // BUG CT_CONSTRUCTOR_THROW calls=tidy
         }`,
      ),
      declared,
    ],
    [
      'a field, for a bug about equals',
      inClass(`+int size;
               void equals() { // BUG HE_EQUALS_USE_HASHCODE
               }`),
      OUT,
    ],
    [
      'a second guard of a constructor',
      inClass(`Cart() {
                 check(1); // BUG CT_CONSTRUCTOR_THROW
               +  check(2); // BUG CT_CONSTRUCTOR_THROW
               }`),
      OUT,
    ],
    [
      'its first',
      inClass(`Cart() {
               +  check(1); // BUG CT_CONSTRUCTOR_THROW
               }`),
      [undefined],
    ],
    [
      'access, for a bug about the method',
      inClass(`-void tidy() {
               +public void tidy() { // BUG DM_GC
               }`),
      [undefined],
    ],
    [
      'a check around it',
      inMethod(`-if (a != null) {
                a.run(); // BUG NP_NULL_ON_SOME_PATH
                -}`),
      ['a block around it was taken away'],
    ],
    [
      'a check without braces',
      inMethod(`-if (a != null)
                a.run(); // BUG NP_NULL_ON_SOME_PATH`),
      ['a block around it was taken away'],
    ],
    [
      'a check around its second line',
      inMethod(
        `b.run(); // BUG NP_NULL_ON_SOME_PATH
         -if (a != null) {
         a.run(); // BUG NP_NULL_ON_SOME_PATH
         -}`,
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
      inClass(`-void clean() {
               +int clean() {
               }
               void tidy() {
                 b.clean(); // BUG DM_GC calls=Box.clean
               }`),
      OUT,
    ],
    [
      'the result of its own',
      inClass(`-void clean() {
               +int clean() {
               }
               void tidy() {
                 clean(); // BUG DM_GC calls=clean
               }`),
      ['the declaration of clean changed'],
    ],
    [
      'a check that is put around it',
      inMethod(`+if (b) {
                  a.run(); // BUG NP_NULL_ON_SOME_PATH
                +}`),
      OUT,
    ],
    [
      'a check that it does not need',
      inMethod(`-if (a != null) {
                ${BUG}
                -}`),
      OUT,
    ],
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
      suppressed(
        '@SuppressFBWarnings',
        '',
        `class Part {
           void tidy() {
             ${BUG}
           }
         }`,
      ),
      lifted,
    ],
    [
      'one on another class',
      inClass(`-@SuppressFBWarnings
               class Part {
               }
               void tidy() {
                 ${BUG}
               }`),
      OUT,
    ],
  ])('a change to %s', async (_, text, reasons) => {
    const change = new JavaChange(text)
    const { survivors } = await reviewOf(change.after, LINES, changeWith(change.files))
    const bugLine =
      sideOf(text, '-')
        .split('\n')
        .findIndex((line) => line.includes('// BUG')) + 1
    expect(survivors.map(({ keptBecause, at }) => [keptBecause, at.line])).toEqual(
      reasons.map((why) => [why, bugLine]),
    )
  })

  test.each([
    [
      `-one()
       +two()`,
      'fun other() = 1',
      [3],
    ],
    [
      'one()',
      `-fun other() = 1
       +fun other() = 2`,
      [],
    ],
  ])("a bug in a suspend function's class is that function's: %j", async (body, other, marks) => {
    const path = 'src/main/kotlin/shop/Cart.kt'
    const text = toDiff(
      `package shop
       class Cart {
         suspend fun pay() {
           ${body}
         }
         ${other}
       }`,
    )
    const reportedBug = bug({
      type: 'SE_BAD_FIELD',
      className: 'shop.Cart$pay$1',
      file: 'Cart.kt',
      method: null,
      field: 'this$0',
      line: null,
    })
    const project = new Project({ [path]: sideOf(text, '-'), [REPORT]: report([reportedBug]) })
    const { survivors } = await reviewOf(project, LINES, changeWith({ [path]: hunkOf(text) }))
    expect(survivors.map(({ at }) => at.line)).toEqual(marks)
  })
})

describe('under changed-lines, in Kotlin', () => {
  const PATH = 'src/main/kotlin/shop/Cart.kt'
  const component = { method: 'component1', field: 'paid', line: null }
  const getter = { method: 'getPaid', field: 'paid', line: 3 }
  const data = (text) => `data class Cart(
                          ${text}
                          )`
  const inCart = (text) => `class Cart {
                              ${text}
                            }`

  test.each([
    [
      'another property',
      data(`val paid: Date,
            +val size: Int,`),
      component,
      0,
    ],
    [
      'its own',
      data(`-val paid: Int,
            +val paid: Date,`),
      component,
      1,
    ],
    [
      'another, for its getter',
      data(`val paid: Date,
            +val size: Int,`),
      getter,
      0,
    ],
    [
      'code in a class header',
      `class Cart : Base(
       a.trim(),
       -1,
       +2,
       )`,
      { method: '<init>', line: 3 },
      1,
    ],
    [
      'a default value',
      inCart(`fun pay(n: Int = a.trim(),
              -m: Int = 1) {
              +m: Int = 2) {
              }`),
      { method: 'pay', line: 3 },
      1,
    ],
    [
      'a function header',
      inCart(`-fun pay() {
              +fun pay(n: Int) {
                a.trim()
              }`),
      { method: 'pay', line: 4 },
      0,
    ],
  ])('a change to %s', async (_, text, fields, count) => {
    const patch = toDiff(`package shop
                          ${text}`)
    const found = bug({ type: 'DM_GC', className: 'shop.Cart', file: 'Cart.kt', ...fields })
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
  ])('%s', async (_, fields, count) => {
    const patch = toDiff(
      `package shop;
       +@Getter
       class Cart { int size;
       // Why
       void tidy() {
         gc();
       }
       }`,
    )
    const path = 'src/main/java/shop/Cart.java'
    const project = new Project({
      [path]: sideOf(patch, '-'),
      [REPORT]: report([bug({ type: 'DM_GC', className: 'shop.Cart', ...fields })]),
    })
    expect((await reviewOf(project, LINES, changeWith({ [path]: hunkOf(patch) }))).survivors).toHaveLength(
      count,
    )
  })
})

test.each([
  ['<init>', '<init>', 'placed', 1],
  ['component1', 'component2', 'placed', 1],
  ['component1', 'component2', 'paid', 0],
])('a generated %s covers %s for the field %s %i times', async (old, method, field, count) => {
  const bugWith = (more) =>
    bug({ type: 'EI_EXPOSE_REP', className: 'shop.Cart', file: 'Cart.kt', line: 2, ...more })
  const project = new Project({
    'src/main/kotlin/shop/Cart.kt': 'package shop\ndata class Cart(val paid: Date, val placed: Date)',
    'known.xml': report([bugWith({ method: old, field: 'placed', signature: '(I)V', instanceHash: 'a' })]),
    [REPORT]: report([bugWith({ method, field, signature: '(II)V', instanceHash: 'b' })]),
  })
  expect((await reviewOf(project, { baseline: 'known.xml' })).counts.baselined).toBe(count)
})
