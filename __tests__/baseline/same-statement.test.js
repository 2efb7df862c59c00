import { describe, expect, test } from 'vitest'
import { parsePatch } from '../../src/change/edits.ts'
import { changeWith, hunkOf, lines, NO_CHANGE, reviewOf, sideOf } from '../support/change.js'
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
 * baseline from the `old` bugs, and `shown` the part of the patch that the diff has: all, none, or there is no diff.
 */
async function reasons(
  text,
  old,
  now,
  { form = 'baseline', shown = 'all', file = 'Cart.java', module = '' } = {},
) {
  const path = `src/main/${file.endsWith('kt') ? 'kotlin' : 'java'}/shop/${file}`
  const patch = lines(`package shop; | class Cart { | ${text} | }`).slice(1)
  const reportOf = (bugs, side) =>
    report(
      bugs.map((own, index) =>
        bug({
          type: 'DM_GC',
          className: 'shop.Cart',
          file,
          method: 'tidy',
          instanceHash: side + index,
          ...own,
        }),
      ),
    )
  const after = new Project({ [path]: sideOf(patch, '-'), [REPORT]: reportOf(now, 'now') })
  const before = new Project({ [module + path]: sideOf(patch, '+'), [module + REPORT]: reportOf(old, 'old') })
  await before.cli(form, after.path('known.xml'))
  if (module) after.write({ [module + path]: sideOf(patch, '+') })
  const change = {
    all: changeWith({ [path]: { edits: parsePatch(hunkOf(patch)) } }),
    none: changeWith({}),
    blind: NO_CHANGE,
  }[shown]
  const { findings } = await reviewOf(after, { baseline: 'known.xml' }, change)
  return findings.map(({ coveredBy }) => (coveredBy ? `${coveredBy.entry.hash} ${coveredBy.because}` : 'new'))
}

const [UNCHANGED, MOVED, EDITED] = ['unchanged', 'moved', 'edited'].map(
  (how) => `old0 the diff shows its statement ${how}`,
)
const EXPORT = { form: '--output-xml' }
const at = (line, more) => ({ line, ...more })

describe('by the diff, an entry covers a bug on a statement', () => {
  const same = '+int n; | void tidy() { | gc(); | }'
  const edited = 'void tidy() { | -gc(1); | +gc(2); | }'
  const extracted = 'void tidy() { | -gc(); | +clean(); | } | +void clean() { | +gc(); | +}'
  const renamed = '-void tidy() { | +void clean() { | log(); | -gc(1); | +gc(2); | }'
  const fields = 'int a; | int b; | void tidy() { | -gc(a); | +gc(b); | }'
  const twice = (first, second) => `+int n; | ${first} { | gc(); | } | ${second} { | gc(); | }`

  test.each([
    ['that is unchanged', same, [at(4)], [at(5)], [UNCHANGED]],
    [
      'by its hash first',
      same,
      [at(4)],
      [at(5), at(5, { instanceHash: 'old0' })],
      ['new', 'old0 it has the same instance hash'],
    ],
    [
      'and then by what it names',
      same,
      [at(4, { more: called('a') }), at(4, { more: called('b') })],
      [at(5, { more: called('b') })],
      [UNCHANGED.replace('0', '1')],
    ],
    [
      'whatever its constants',
      same,
      [at(4, { more: value('a') })],
      [at(5, { more: value('b') })],
      [UNCHANGED],
      EXPORT,
    ],
    ['but not from another module', same, [at(4)], [at(5)], ['new'], { module: 'web/' }],
    ['that is edited', edited, [at(4, { more: value('a') })], [at(4, { more: value('b') })], [EDITED]],
    [
      'by a report too',
      edited,
      [at(4, { more: value('a') })],
      [at(4, { more: value('b') })],
      [EDITED],
      EXPORT,
    ],
    [
      'in a renamed method',
      renamed,
      [at(5, { more: value('a') })],
      [at(5, { method: 'clean', more: value('b') })],
      [EDITED],
    ],
    [
      'for which a report says too little',
      renamed,
      [at(5, { more: value('a') })],
      [at(5, { method: 'clean', more: value('b') })],
      ['new'],
      EXPORT,
    ],
    ['but not to another field', fields, [at(6, { field: 'a' })], [at(6, { field: 'b' })], ['new']],
    [
      'unless that is renamed',
      '-int a; | +int b; | void tidy() { | -gc(a); | +gc(b); | }',
      [at(5, { field: 'a' })],
      [at(5, { field: 'b' })],
      [EDITED],
    ],
    ['or inherited and the same', edited, [at(4, { field: 'a' })], [at(4, { field: 'a' })], [EDITED]],
    ['and not another', edited, [at(4, { field: 'a' })], [at(4, { field: 'b' })], ['new']],
    ['to another call', edited, [at(4, { more: called('a') })], [at(4, { more: called('b') })], [EDITED]],
    ['that is moved', extracted, [at(4)], [at(7, { method: 'clean' })], [MOVED]],
    [
      'unless it has other constants there',
      extracted,
      [at(4, { more: value('a') })],
      [at(7, { method: 'clean', more: value('b') })],
      ['new'],
    ],
    ['or names more', extracted, [at(4)], [at(7, { method: 'clean', more: called('a') })], ['new']],
    [
      'that is a field',
      '+int n; | int a;',
      [at(null, { method: null, field: 'a' })],
      [at(null, { method: null, field: 'a' })],
      [UNCHANGED],
      EXPORT,
    ],
    [
      'of its own method',
      twice('void tidy()', 'void clean()'),
      [at(4)],
      [at(8, { method: 'clean' })],
      ['new'],
      EXPORT,
    ],
    [
      'and overload',
      twice('void tidy(int a)', 'void tidy(long a)'),
      [at(4, { signature: '(I)V' })],
      [at(8, { signature: '(J)V' }), at(5, { signature: '(I)V' })],
      ['new', UNCHANGED],
    ],
    [
      'whose parameters the source may spell otherwise',
      twice('void tidy(T a)', 'void clean()'),
      [at(4, { signature: '(I)V' })],
      [at(5, { signature: '(I)V' })],
      [UNCHANGED],
    ],
    [
      'or of one that it does not declare',
      same,
      [at(4, { method: 'made' })],
      [at(5, { method: 'made' })],
      [UNCHANGED],
    ],
    [
      'of a constructor, and no method',
      twice('Cart()', 'void tidy()'),
      [at(4, { method: '<init>' })],
      [at(8), at(5, { method: '<init>' })],
      ['new', UNCHANGED],
    ],
    [
      'or of an initializer',
      '+int n; | Cart() {} | int a = gc();',
      [at(4, { method: '<init>' })],
      [at(5, { method: '<init>' })],
      [UNCHANGED],
    ],
    [
      'of its own class',
      '+int n; | void tidy() { | gc(); | } | class Part { void tidy() { | gc(); | } }',
      [at(7, { className: 'shop.Cart$Part' })],
      [at(5), at(8, { className: 'shop.Cart$Part' })],
      ['new', UNCHANGED],
    ],
    [
      'and of the member around an anonymous one',
      '+int n; | Task a = new Task() { void tidy() { | gc(); | } }; | Task b = new Task() { void tidy() { | gc(); | } };',
      [at(7, { className: 'shop.Cart$2' })],
      [at(5, { className: 'shop.Cart$1' }), at(8, { className: 'shop.Cart$2' })],
      ['new', UNCHANGED],
    ],
    [
      'in a class that Kotlin makes',
      '+val n = 1 | fun pay() = go { | gc() | }',
      [at(4, { className: 'shop.Cart$pay$1', method: 'invoke' })],
      [at(5, { className: 'shop.Cart$pay$1', method: 'invoke' })],
      [UNCHANGED],
      { file: 'Cart.kt' },
    ],
  ])('%s', async (_, text, old, now, expected, settings) => {
    expect(await reasons(text, old, now, settings)).toEqual(expected)
  })
})

describe('for an edit that no diff shows, an entry covers a bug', () => {
  const NONE = { shown: 'none' }
  const READS = 'old0 its statement reads the same'
  const moved = (call) => `void tidy() { | -gc(); | +${call}; | } | +void clean() { | +gc(); | +}`
  const clean = at(7, { method: 'clean' })
  const reworded = 'void tidy() { | -gc("a"); | +gc("b"); | }'
  const [A, B] = [[at(4, { more: value('a') })], [at(4, { more: value('b') })]]

  test.each([
    ['whose statement reads the same', moved('log()'), [at(4)], [clean], [READS], NONE],
    ['but not of another module', moved('log()'), [at(4)], [clean], ['new'], { ...NONE, module: 'web/' }],
    [
      'nor one of two',
      `${moved('log()')} | +void sweep() { | +gc(); | +}`,
      [at(4)],
      [clean, at(10, { method: 'sweep' })],
      ['new', 'new'],
      NONE,
    ],
    [
      'with no diff at all, only if it was extracted',
      moved('clean()'),
      [at(4)],
      [clean],
      [READS],
      { shown: 'blind' },
    ],
    ['and no other', moved('log()'), [at(4)], [clean], ['new'], { shown: 'blind' }],
    [
      'whose constant differs',
      reworded,
      A,
      B,
      ['old0 only a constant differs, and its file did not change'],
      NONE,
    ],
    ['unless its file may have changed', reworded, A, B, ['new'], { shown: 'blind' }],
  ])('%s', async (_, text, old, now, expected, settings) => {
    expect(await reasons(text, old, now, settings)).toEqual(expected)
  })

  test.each([
    ['+gc() | +.gc();', 'none', 'old0 it has the same instance hash'],
    ['+gc(); | +gc().gc();', 'none', 'new'],
    ['+gc() | +.gc(); log();', 'all', 'new'],
  ])('and a repeat that wrapping brings out: %s', async (text, shown, expected) => {
    const now = [at(4, { instanceHash: 'old0', more: repeat(5) })]
    expect(await reasons(`void tidy() { | -gc().gc(); | ${text} | }`, [at(4)], now, { shown })).toEqual([
      expected,
    ])
  })
})

describe('by its field, an entry covers a bug', () => {
  const FIELD = 'old0 its method is generated for the same field'
  const member = (method, more) => ({ method, field: 'a', line: 2, signature: '(JJ)V', ...more })
  const old = (method, more) => [member(method, { signature: '(I)V', ...more })]

  test.each([
    ['of a constructor that is generated', 'int a;', old('<init>'), member('<init>'), FIELD],
    [
      'and none that is written',
      'int a; | Cart(int n) {} | Cart(long n, long m) {}',
      old('<init>'),
      member('<init>', { line: 5 }),
      'new',
    ],
    ['beside one that is', 'int a; | Cart(char n) {}', old('<init>'), member('<init>'), FIELD],
    ['of any componentN', 'int a;', old('component1'), member('component12'), FIELD],
    ['and of no other method', 'int a;', old('component1'), member('copy'), 'new'],
    [
      'or class',
      'int a; | class Part { int a; }',
      old('<init>', { className: 'shop.Cart$Part' }),
      member('<init>'),
      'new',
    ],
    ['or module', 'int a;', old('<init>'), member('<init>'), 'new', 'web/'],
  ])('%s', async (_, text, before, now, expected, module) => {
    expect(await reasons(text, before, [now], { shown: 'blind', module })).toEqual([expected])
  })
})

describe('among more similar entries than are tried', () => {
  const PATH = 'src/main/java/shop/Cart.java'
  /** Each method is renamed, and has the statement that `callOf` gives. */
  async function renamed(count, callOf) {
    const sideWith = (name) => {
      const methods = Array.from({ length: count }, (_, index) => [name + index, callOf(index, name)])
      return new Project({
        [PATH]: `package shop; class Cart {\n${methods.map(([own, call]) => `void ${own}() { ${call} }\n`).join('')}}`,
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
    ['the one with the same statement is found', 105, (index) => `gc(${index});`, [0, '']],
    ['a bug that none fits is new, and the log doubts that', 105, rewritten, [1, '1 bug']],
    ['but not among fewer', 5, rewritten, [1, '']],
  ])('%s', async (_, count, callOf, expected) => {
    expect(await renamed(count, callOf)).toEqual(expected)
  })
})

test('a repeat that wrapping brings out is new where its statement was edited too', async () => {
  const now = [at(4, { instanceHash: 'old0', more: repeat(5) })]
  const after = (second) =>
    reasons(`void tidy() { | -a.gc().b(); | +a.gc() | +.${second}(); | }`, [at(4)], now)
  expect([await after('b'), await after('gc')]).toEqual([['old0 it has the same instance hash'], ['new']])
})
