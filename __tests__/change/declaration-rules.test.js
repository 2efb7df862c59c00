import { describe, expect, test } from 'vitest'
import { couldCause, mayNeedGuard, findRelevantMembers } from '../../src/change/declaration-rules.ts'
import { Outline } from '../../src/sources/outline.ts'
import { changeWith, JavaChange, reviewOf } from '../support/change.js'
import { bugsOf } from '../support/sources.js'
import { bug, report } from '../support/xml.js'

const bugOf = (type, more) => bugsOf(report([bug({ type, ...more })]))[0]
function headerOf(member, kind = 'java') {
  const outline = new Outline(`class A {\n${member}\n}`, `A.${kind}`)
  return outline.getHeader(outline.all[1])
}
const editOf = (old, now, renamedTo) => ({ old: headerOf(old), now: headerOf(now), renamedTo })

test.each([
  ['java', 'private static int a = b(1);', { modifiers: ['private', 'static'], type: 'int ' }],
  ['java', 'int a[], b;', { type: 'int [ ]' }],
  [
    'java',
    '@b.B(c = 1) @D int a;',
    {
      type: 'int ',
      annotations: [
        { name: 'B', words: ['c', '=', '1'] },
        { name: 'D', words: [] },
      ],
    },
  ],
  ['java', '@interface B {}', { type: '@ interface ' }],
  ['java', 'class B extends C implements D, E {}', { type: 'class extends C implements D , E' }],
  [
    'java',
    'void a(@B final int b, long c) throws D, E {}',
    {
      type: 'void ',
      thrown: 'D , E',
      annotations: [{ name: 'B', words: [], parameter: 'b' }],
      parameters: [
        { name: 'b', type: 'int' },
        { name: 'c', type: 'long' },
      ],
    },
  ],
  ['kt', 'val a: Int = 1', { type: ' : Int' }],
  ['kt', 'fun a(b: Int): Long {}', { type: 'fun : Long', parameters: [{ name: 'b', type: ': Int' }] }],
])('the header of %s %s', (kind, member, expected) => {
  expect(headerOf(member, kind)).toMatchObject({
    annotations: [],
    modifiers: [],
    parameters: [],
    thrown: '',
    ...expected,
  })
})

describe('an edit to a header could cause', () => {
  const holds = (...words) => ({ kind: 'holds', words })
  const [NAMES, ABOUT] = [{ kind: 'names' }, { kind: 'about' }]
  const annotated = (name) => editOf('void a() {}', `@${name} void a() {}`)
  const opened = editOf('private void a() {}', 'public void a() {}')

  test.each([
    ['no plain bug by an annotation', bugOf('DM_GC'), holds(), annotated('B'), false],
    ['one in a generated member', bugOf('DM_GC'), holds(), annotated('B'), true, true],
    ["a plugin's", bugOf('PLUGIN_BUG', { abbrev: 'Dm' }), holds(), annotated('B'), true],
    [
      'a useless suppression',
      bugOf('US_USELESS_SUPPRESSION_ON_METHOD'),
      NAMES,
      annotated('SuppressFBWarnings'),
      true,
    ],
    ['no other by a suppression', bugOf('NP_ALWAYS_NULL'), NAMES, annotated('SuppressFBWarnings'), false],
    ['no plain bug by access', bugOf('DM_GC'), holds(), opened, false],
    ['one about threads', bugOf('DM_GC', { category: 'MT_CORRECTNESS' }), holds(), opened, true],
    ['one about exposure', bugOf('EI_EXPOSE_REP', { category: 'STYLE' }), holds(), opened, true],
    [
      'or a call from a constructor',
      bugOf('MC_OVERRIDABLE_METHOD_CALL_IN_CLONE', { category: 'STYLE' }),
      holds(),
      opened,
      true,
    ],
    [
      'none whose code only starts so',
      bugOf('MSF_MUTABLE_SERVLET_FIELD', { category: 'STYLE' }),
      holds(),
      opened,
      false,
    ],
    [
      'none inside a method that was final',
      bugOf('NP_ALWAYS_NULL'),
      holds(),
      editOf('final void a() {}', 'void a() {}'),
      false,
    ],
    ['one that calls it', bugOf('NP_ALWAYS_NULL'), NAMES, editOf('final void a() {}', 'void a() {}'), true],
    [
      'none by override',
      bugOf('DM_GC'),
      ABOUT,
      { old: headerOf('fun a() {}', 'kt'), now: headerOf('override fun a() {}', 'kt') },
      false,
    ],
    [
      'an endless recursion by a name',
      bugOf('IL_INFINITE_RECURSIVE_LOOP'),
      holds(),
      editOf('void a() {}', 'void b() {}', 'b'),
      true,
    ],
    [
      'none without one',
      bugOf('IL_INFINITE_RECURSIVE_LOOP'),
      holds(),
      editOf('void a() {}', 'void a() {}'),
      false,
    ],
    [
      'none in a return of the same type',
      bugOf('DM_GC'),
      holds('return'),
      editOf('int a() {}', 'int a(int n) {}'),
      false,
    ],
    [
      'none by a parameter in the place of another',
      bugOf('DM_GC'),
      holds(),
      editOf('void a(int n) {}', 'void a(long m, int n) {}'),
      false,
    ],
    [
      "one about a method by a parameter's type",
      bugOf('DM_GC'),
      ABOUT,
      editOf('void a(int n) {}', 'void a(long n) {}'),
      true,
    ],
    ['none by its name', bugOf('DM_GC'), ABOUT, editOf('void a(int n) {}', 'void a(int m) {}'), false],
  ])('%s', (_, fields, role, edit, expected, isGenerated = false) => {
    expect(couldCause(fields, role, edit, isGenerated)).toBe(expected)
  })
})

/** Whether `scope: changed-lines` keeps a bug when only the annotations of its method change. */
async function isKeptInScope(pattern, oldAnnotations, newAnnotations) {
  const java = new JavaChange(`
 package shop;
 class Cart {
-  ${oldAnnotations}
+  ${newAnnotations}
   void tidy() {
     name.trim(); // BUG ${pattern}
   }
 }`)
  const { survivors } = await reviewOf(java.after, { scope: 'changed-lines' }, changeWith(java.files))
  return survivors.some(({ keptBecause }) => /suppression was taken off/.test(keptBecause))
}

test.each([
  ['@edu.umd.cs.findbugs.annotations.SuppressWarnings("NP")', '', true],
  // javac leaves java.lang.SuppressWarnings out of the class file.
  ['@SuppressWarnings("NP")', '', false],
  ['@SuppressFBWarnings(Patterns.NULLS)', '', true],
  ['@SuppressFBWarnings(value = "NP.*", matchType = SuppressMatchType.REGEX)', '', true],
  ['@SuppressFBWarnings("correctness")', '', true],
  ['@SuppressFBWarnings("STYLE")', '', false],
  ['@SuppressFBWarnings(value = "X.*", matchType = SuppressMatchType.REGEX)', '', false],
  ['@SuppressFBWarnings(value = "X.*", matchType = SuppressMatchType.EXACT)', '', false],
  [
    '@SuppressFBWarnings(justification = "a", value = "NP")',
    '@SuppressFBWarnings(justification = "a", value = "X")',
    true,
  ],
  ['@SuppressFBWarnings({"NP", "X"})', '@SuppressFBWarnings("NP")', false],
  ['@Other("NP") @NotSuppressWarnings("NP") @SuppressWarningsOf("NP")', '', false],
])('from %s to %j, a null bug loses a suppression: %s', async (old, now, expected) => {
  expect(await isKeptInScope('NP_ALWAYS_NULL', old, now)).toBe(expected)
})

test('a bug with no code or category loses only a suppression that may be its own', async () => {
  const lifts = (value) => isKeptInScope('PLUGIN_BUG', `@SuppressFBWarnings("${value}")`, '')
  expect([await lifts('PLUGIN'), await lifts('OTHER')]).toEqual([true, false])
})

test('a guard may matter to bugs about threads and nulls', () => {
  expect(
    ['IS2_INCONSISTENT_SYNC', 'NP_ALWAYS_NULL', 'DM_GC'].map((type) => mayNeedGuard(bugOf(type))),
  ).toEqual([true, true, false])
})

test.each([
  ['HE_EQUALS_USE_HASHCODE', {}, 'hashCode'],
  ['EQ_ALWAYS_TRUE', {}, ''],
  ['EQ_DOESNT_OVERRIDE_EQUALS', {}, 'hashCode size'],
  ['DM_GC', { field: 'size' }, ''],
  ['DM_GC', { method: null }, 'hashCode size'],
])('%s %j, without a line, depends on the members %j', (type, more, expected) => {
  const names = findRelevantMembers(bugOf(type, more))
  expect(['hashCode', 'size'].filter((name) => names?.test(name)).join(' ')).toBe(expected)
})
