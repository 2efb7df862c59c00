import { describe, expect, test } from 'vitest'
import { parsePatch } from '../../src/change/edits.ts'
import { changeWith, hunkOf, toDiff, NO_CHANGE, reviewOf, sideOf } from '../support/change.js'
import { Project, REPORT } from '../support/project.js'
import { bug, report, tag } from '../support/xml.js'

const called = (name) =>
  tag('Method', { classname: 'shop.Box', name, signature: '()V', role: 'METHOD_CALLED' })
const value = (text) => tag('String', { value: text })
const repeat = (line) =>
  tag('SourceLine', {
    classname: 'shop.Cart',
    start: line,
    end: line,
    sourcefile: 'Cart.java',
    role: 'SOURCE_LINE_ANOTHER_INSTANCE',
  })

/**
 * Why each bug is old, or `new`. The class's first member is on line 3. `form` is the command that wrote the
 * baseline from the `old` bugs, and `shown` says what the change's diff shows of the edit.
 */
async function listReasons(
  text,
  old,
  now,
  { form = 'baseline', shown = 'whole diff', file = 'Cart.java', module = '' } = {},
) {
  const path = `src/main/${file.endsWith('kt') ? 'kotlin' : 'java'}/shop/${file}`
  const patch = toDiff(`package shop;
                        class Cart {
                          ${text}
                        }`)
  const reportOf = (bugs, side) =>
    report(
      bugs.map((fields, index) =>
        bug({
          type: 'DM_GC',
          className: 'shop.Cart',
          file,
          method: 'tidy',
          instanceHash: side + index,
          ...fields,
        }),
      ),
    )
  const after = new Project({ [path]: sideOf(patch, '-'), [REPORT]: reportOf(now, 'now') })
  const before = new Project({ [module + path]: sideOf(patch, '+'), [module + REPORT]: reportOf(old, 'old') })
  await before.cli(form, after.path('known.xml'))
  if (module) after.write({ [module + path]: sideOf(patch, '+') })
  const change = {
    'whole diff': changeWith({ [path]: { edits: parsePatch(hunkOf(patch)) } }),
    'empty diff': changeWith({}),
    'no diff': NO_CHANGE,
  }[shown]
  const { findings } = await reviewOf(after, { baseline: 'known.xml' }, change)
  return findings.map(({ coveredBy }) => (coveredBy ? `${coveredBy.entry.hash} ${coveredBy.because}` : 'new'))
}

const [UNCHANGED, MOVED, EDITED] = ['unchanged', 'moved', 'edited'].map(
  (how) => `old0 the diff shows its statement ${how}`,
)
const EXPORT = { form: '--output-xml' }
const onLine = (line, more) => ({ line, ...more })

describe('the diff shows which statement an entry was made from', () => {
  const same = `+int n;
                void tidy() {
                  gc();
                }`
  const edited = `void tidy() {
                  -  gc(1);
                  +  gc(2);
                  }`
  const extracted = `void tidy() {
                     -  gc();
                     +  clean();
                     }
                     +void clean() {
                     +  gc();
                     +}`
  const renamed = `-void tidy() {
                   +void clean() {
                     log();
                   -  gc(1);
                   +  gc(2);
                   }`
  const fields = `int a;
                  int b;
                  void tidy() {
                  -  gc(a);
                  +  gc(b);
                  }`
  const twice = (first, second) => `+int n;
                                    ${first} {
                                      gc();
                                    }
                                    ${second} {
                                      gc();
                                    }`

  test.each([
    ['an unchanged statement is old', same, [onLine(4)], [onLine(5)], [UNCHANGED]],
    [
      'of two bugs on the statement, the bug with the same hash is old',
      same,
      [onLine(4)],
      [onLine(5), onLine(5, { instanceHash: 'old0' })],
      ['new', 'old0 it has the same instance hash'],
    ],
    [
      'of two entries, the entry that names the same method covers the bug',
      same,
      [onLine(4, { more: called('a') }), onLine(4, { more: called('b') })],
      [onLine(5, { more: called('b') })],
      [UNCHANGED.replace('0', '1')],
    ],
    [
      'an unchanged statement is old, even if a constant has another value',
      same,
      [onLine(4, { more: value('a') })],
      [onLine(5, { more: value('b') })],
      [UNCHANGED],
      EXPORT,
    ],
    [
      'an entry of another module covers nothing',
      same,
      [onLine(4)],
      [onLine(5)],
      ['new'],
      { module: 'web/' },
    ],
    [
      'an edited statement is old',
      edited,
      [onLine(4, { more: value('a') })],
      [onLine(4, { more: value('b') })],
      [EDITED],
    ],
    [
      'an edited statement is old by an exported report too',
      edited,
      [onLine(4, { more: value('a') })],
      [onLine(4, { more: value('b') })],
      [EDITED],
      EXPORT,
    ],
    [
      'an edited statement in a renamed method is old',
      renamed,
      [onLine(5, { more: value('a') })],
      [onLine(5, { method: 'clean', more: value('b') })],
      [EDITED],
    ],
    [
      'an exported report cannot prove that, so the bug is kept',
      renamed,
      [onLine(5, { more: value('a') })],
      [onLine(5, { method: 'clean', more: value('b') })],
      ['new'],
      EXPORT,
    ],
    [
      'a bug about another field is new',
      fields,
      [onLine(6, { field: 'a' })],
      [onLine(6, { field: 'b' })],
      ['new'],
    ],
    [
      'a bug about a renamed field is old',
      `-int a;
       +int b;
       void tidy() {
       -  gc(a);
       +  gc(b);
       }`,
      [onLine(5, { field: 'a' })],
      [onLine(5, { field: 'b' })],
      [EDITED],
    ],
    [
      'a bug about the same inherited field is old',
      edited,
      [onLine(4, { field: 'a' })],
      [onLine(4, { field: 'a' })],
      [EDITED],
    ],
    [
      'a bug about another inherited field is new',
      edited,
      [onLine(4, { field: 'a' })],
      [onLine(4, { field: 'b' })],
      ['new'],
    ],
    [
      'a statement that is edited to call another method is old',
      edited,
      [onLine(4, { more: called('a') })],
      [onLine(4, { more: called('b') })],
      [EDITED],
    ],
    ['a moved statement is old', extracted, [onLine(4)], [onLine(7, { method: 'clean' })], [MOVED]],
    [
      'a moved statement with other constants is new',
      extracted,
      [onLine(4, { more: value('a') })],
      [onLine(7, { method: 'clean', more: value('b') })],
      ['new'],
    ],
    [
      'a moved statement whose bug also names a method is new',
      extracted,
      [onLine(4)],
      [onLine(7, { method: 'clean', more: called('a') })],
      ['new'],
    ],
    [
      'an unchanged field is old',
      `+int n;
       int a;`,
      [onLine(null, { method: null, field: 'a' })],
      [onLine(null, { method: null, field: 'a' })],
      [UNCHANGED],
      EXPORT,
    ],
    [
      'an entry does not cover an equal statement in another method',
      twice('void tidy()', 'void clean()'),
      [onLine(4)],
      [onLine(8, { method: 'clean' })],
      ['new'],
      EXPORT,
    ],
    [
      'an entry does not cover an equal statement in an overload',
      twice('void tidy(int a)', 'void tidy(long a)'),
      [onLine(4, { signature: '(I)V' })],
      [onLine(8, { signature: '(J)V' }), onLine(5, { signature: '(I)V' })],
      ['new', UNCHANGED],
    ],
    [
      'a generic parameter type does not hide the method',
      twice('void tidy(T a)', 'void clean()'),
      [onLine(4, { signature: '(I)V' })],
      [onLine(5, { signature: '(I)V' })],
      [UNCHANGED],
    ],
    [
      'a method that the compiler generates is found too',
      same,
      [onLine(4, { method: 'made' })],
      [onLine(5, { method: 'made' })],
      [UNCHANGED],
    ],
    [
      'the entry of a constructor does not cover a method',
      twice('Cart()', 'void tidy()'),
      [onLine(4, { method: '<init>' })],
      [onLine(8), onLine(5, { method: '<init>' })],
      ['new', UNCHANGED],
    ],
    [
      'the entry of a constructor covers a field initializer',
      `+int n;
       Cart() {}
       int a = gc();`,
      [onLine(4, { method: '<init>' })],
      [onLine(5, { method: '<init>' })],
      [UNCHANGED],
    ],
    [
      'the entry of a nested class does not cover the outer class',
      `+int n;
       void tidy() {
         gc();
       }
       class Part { void tidy() {
         gc();
       } }`,
      [onLine(7, { className: 'shop.Cart$Part' })],
      [onLine(5), onLine(8, { className: 'shop.Cart$Part' })],
      ['new', UNCHANGED],
    ],
    [
      'an entry does not cover the anonymous class of another field',
      `+int n;
       Task a = new Task() { void tidy() {
         gc();
       } };
       Task b = new Task() { void tidy() {
         gc();
       } };`,
      [onLine(7, { className: 'shop.Cart$2' })],
      [onLine(5, { className: 'shop.Cart$1' }), onLine(8, { className: 'shop.Cart$2' })],
      ['new', UNCHANGED],
    ],
    [
      'a statement in a class that Kotlin generates is old',
      `+val n = 1
       fun pay() = go {
         gc()
       }`,
      [onLine(4, { className: 'shop.Cart$pay$1', method: 'invoke' })],
      [onLine(5, { className: 'shop.Cart$pay$1', method: 'invoke' })],
      [UNCHANGED],
      { file: 'Cart.kt' },
    ],
  ])('%s', async (_, text, old, now, expected, settings) => {
    expect(await listReasons(text, old, now, settings)).toEqual(expected)
  })
})

describe('an edit was merged after the baseline was written, so no diff shows it', () => {
  const NONE = { shown: 'empty diff' }
  const READS = 'old0 its statement reads the same'
  const moved = (call) => `void tidy() {
                           -  gc();
                           +  ${call};
                           }
                           +void clean() {
                           +  gc();
                           +}`
  const clean = onLine(7, { method: 'clean' })
  const reworded = `void tidy() {
                    -  gc("a");
                    +  gc("b");
                    }`
  const [A, B] = [[onLine(4, { more: value('a') })], [onLine(4, { more: value('b') })]]

  test.each([
    [
      'a statement that reads the same in another method is old',
      moved('log()'),
      [onLine(4)],
      [clean],
      [READS],
      NONE,
    ],
    [
      'an entry of another module covers nothing',
      moved('log()'),
      [onLine(4)],
      [clean],
      ['new'],
      { ...NONE, module: 'web/' },
    ],
    [
      'if two statements fit one entry, both bugs are kept',
      `${moved('log()')}
       +void sweep() {
       +  gc();
       +}`,
      [onLine(4)],
      [clean, onLine(10, { method: 'sweep' })],
      ['new', 'new'],
      NONE,
    ],
    [
      'with no diff at all, a statement is old if the old method calls the new method',
      moved('clean()'),
      [onLine(4)],
      [clean],
      [READS],
      { shown: 'no diff' },
    ],
    [
      'with no diff at all, any other moved statement is kept',
      moved('log()'),
      [onLine(4)],
      [clean],
      ['new'],
      { shown: 'no diff' },
    ],
    [
      'a bug with another constant is old, if the change does not touch its file',
      reworded,
      A,
      B,
      ['old0 only a constant differs, and its file did not change'],
      NONE,
    ],
    [
      'with no diff at all, a bug with another constant is kept',
      reworded,
      A,
      B,
      ['new'],
      { shown: 'no diff' },
    ],
  ])('%s', async (_, text, old, now, expected, settings) => {
    expect(await listReasons(text, old, now, settings)).toEqual(expected)
  })

  test.each([
    [
      `+gc()
       +.gc();`,
      'empty diff',
      'old0 it has the same instance hash',
    ],
    [
      `+gc();
       +gc().gc();`,
      'empty diff',
      'new',
    ],
    [
      `+gc()
       +.gc(); log();`,
      'whole diff',
      'new',
    ],
  ])('wrapping a statement adds a repeat: %j', async (text, shown, expected) => {
    const now = [onLine(4, { instanceHash: 'old0', more: repeat(5) })]
    expect(
      await listReasons(
        `void tidy() {
         -  gc().gc();
           ${text}
         }`,
        [onLine(4)],
        now,
        { shown },
      ),
    ).toEqual([expected])
  })
})

describe('a generated method is recognised by its field', () => {
  const FIELD = 'old0 its method is generated for the same field'
  const member = (method, more) => ({ method, field: 'a', line: 2, signature: '(JJ)V', ...more })
  const old = (method, more) => [member(method, { signature: '(I)V', ...more })]

  test.each([
    ['a generated constructor is old', 'int a;', old('<init>'), member('<init>'), FIELD],
    [
      'a written constructor is new',
      `int a;
       Cart(int n) {}
       Cart(long n, long m) {}`,
      old('<init>'),
      member('<init>', { line: 5 }),
      'new',
    ],
    [
      'a generated constructor is old beside a written constructor',
      `int a;
       Cart(char n) {}`,
      old('<init>'),
      member('<init>'),
      FIELD,
    ],
    [
      'a renumbered componentN method of Kotlin is old',
      'int a;',
      old('component1'),
      member('component12'),
      FIELD,
    ],
    ['another generated method is new', 'int a;', old('component1'), member('copy'), 'new'],
    [
      'the same field name in another class is new',
      `int a;
       class Part { int a; }`,
      old('<init>', { className: 'shop.Cart$Part' }),
      member('<init>'),
      'new',
    ],
    ['the same class in another module is new', 'int a;', old('<init>'), member('<init>'), 'new', 'web/'],
  ])('%s', async (_, text, before, now, expected, module) => {
    expect(await listReasons(text, before, [now], { shown: 'no diff', module })).toEqual([expected])
  })
})

describe('a class has more similar entries than are compared', () => {
  const PATH = 'src/main/java/shop/Cart.java'
  /** Each method is renamed, and has the statement that `callOf` gives. */
  async function renamed(count, callOf) {
    const sideWith = (name) => {
      const methods = Array.from({ length: count }, (_, index) => [name + index, callOf(index, name)])
      return new Project({
        [PATH]: `package shop; class Cart {\n${methods.map(([methodName, call]) => `void ${methodName}() { ${call} }\n`).join('')}}`,
        [REPORT]: report(
          methods.map(([method], index) =>
            bug({ type: 'DM_GC', className: 'shop.Cart', method, line: index + 2 }),
          ),
        ),
      })
    }
    const after = sideWith('tidy')
    await sideWith('old').cli('baseline', after.path('known.xml'))
    const { counts, said } = await reviewOf(after, { baseline: 'known.xml' })
    return [counts.surviving, said.warn.join().replace(/ may be old, but had too many similar.*/, '')]
  }
  const rewritten = (index, name) => (index === 0 && name === 'tidy' ? 'if (a) b.c(d);' : `gc(${index});`)

  test.each([
    ['the entry with the same statement is found', 105, (index) => `gc(${index});`, [0, '']],
    ['a bug that fits no entry is new, with a warning', 105, rewritten, [1, '1 bug']],
    ['with few entries, there is no warning', 5, rewritten, [1, '']],
  ])('%s', async (_, count, callOf, expected) => {
    expect(await renamed(count, callOf)).toEqual(expected)
  })
})

test('a repeat that wrapping brings out is new where its statement was edited too', async () => {
  const now = [onLine(4, { instanceHash: 'old0', more: repeat(5) })]
  const after = (second) =>
    listReasons(
      `void tidy() {
       -  a.gc().b();
       +  a.gc()
       +  .${second}();
       }`,
      [onLine(4)],
      now,
    )
  expect([await after('b'), await after('gc')]).toEqual([['old0 it has the same instance hash'], ['new']])
})

test('an entry whose module is not known covers the bug with its hash, before a similar bug can take the entry', async () => {
  const bugIn = (signature, instanceHash) =>
    bug({
      type: 'DM_GC',
      className: 'gen.Parser',
      method: 'parse',
      line: 3,
      more: called('a').replace('()V', signature),
      instanceHash,
    })
  const project = new Project({
    'known.xml': report([bugIn('()V', 'old')]),
    [REPORT]: report([bugIn('()I', 'new'), bugIn('()V', 'old')]),
  })
  const { survivors } = await reviewOf(project, { baseline: 'known.xml' })
  expect(survivors.map((survivor) => survivor.bug.hash)).toEqual(['new'])
})
