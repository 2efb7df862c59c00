import { describe, expect, test } from 'vitest'
import { NO_PATCH } from '../../src/change/change.ts'
import { parsePatch } from '../../src/change/edits.ts'
import { baseWith, changeWith, hunkOf, JavaChange, reviewOf, sideOf } from '../support/change.js'
import { APP, Project, REPORT } from '../support/project.js'
import { bug, java, report, tag } from '../support/xml.js'

const LINES = { scope: 'changed-lines' }
const FILES = { scope: 'changed-files' }
const OUT = 'out of scope'
const outcomeOf = ({ findings }) =>
  findings.map(({ status, at, keptBecause }) =>
    status === 'surviving'
      ? [at && `${at.path.replace(/.*\//, '')}:${at.line}`, keptBecause].filter(Boolean).join(' as ')
      : status.replaceAll('-', ' '),
  )

describe('in Java', () => {
  const inClass = (body, header = ' class Cart {') => `\n package shop;\n${header}${body}\n }`
  const method = (header, body = '\n     log();') => `\n${header}${body}\n   }`
  const TRIM = 'a.trim(); // BUG RV_RETURN_VALUE_IGNORED'
  const WIDE = ' class Cart { // BUG SE_COMPARATOR_SHOULD_BE_SERIALIZABLE'
  const plain = method('   void log() {')
  const reheaded = (marker = '', to = 'class Cart extends Basket') =>
    `-class Cart { ${marker}\n+${to} { ${marker}`
  const DELETED = 'a member of its class was deleted'

  test.each([
    [
      'a statement that changed',
      inClass(method('   void tidy() {', `\n     log();\n+    ${TRIM}`)),
      'Cart.java:5',
    ],
    [
      'a statement beside one that changed',
      inClass(method('   void tidy() {', `\n+    log();\n     ${TRIM}\n+    log();`)),
      OUT,
    ],
    [
      'the repeat that changed',
      inClass(method('   void tidy() {', `\n     ${TRIM}\n     ${TRIM}\n+    ${TRIM}`)),
      'Cart.java:6',
    ],
    [
      'a statement whose method has a modifier that cannot cause it',
      inClass(method('-  synchronized void tidy() {\n+  void tidy() {', `\n     ${TRIM}`)),
      OUT,
    ],
    [
      'a statement and its header, both changed',
      inClass(method('-  void tidy(int a) {\n+  void tidy() {', `\n+    ${TRIM}`)),
      'Cart.java:4',
    ],
    [
      'a statement whose method gained an annotation',
      inClass(method('+  @Nonnull\n   void tidy() {', `\n     ${TRIM}`)),
      'Cart.java:5 as the declaration of tidy changed',
    ],
    [
      'a statement whose method lost an annotation',
      inClass(method('-  @Nullable\n   void tidy() {', `\n     ${TRIM}`)),
      'Cart.java:4 as the declaration of tidy changed',
    ],
    [
      'a statement whose method gained a comment',
      inClass(method('+  /** Tidies. */\n   void tidy() {', `\n     ${TRIM}`)),
      OUT,
    ],
    [
      'a statement whose header was laid out anew',
      inClass(method('-  void  tidy( ) {\n+  void tidy() {', `\n     ${TRIM}`)),
      OUT,
    ],
    [
      'a statement in a lambda whose method has another header',
      inClass(
        method(
          '-  private void tidy() {\n+  void tidy() {',
          `\n     each((a) -> {\n       ${TRIM}\n     });`,
        ),
      ),
      OUT,
    ],
    [
      'a statement in a method beside one with another header',
      inClass(
        method('-  void log() {\n+  final void log() {') + method('   void tidy() {', `\n     ${TRIM}`),
      ),
      OUT,
    ],
    [
      'a statement whose field changed',
      inClass(
        '\n-  int size;\n+  static int size;' +
          method(
            '   void tidy() {',
            '\n     size++; // BUG ST_WRITE_TO_STATIC_FROM_INSTANCE_METHOD field=size',
          ),
      ),
      'Cart.java:5 as the declaration of size changed',
    ],
    [
      'a statement whose callee changed',
      inClass(
        method('-  int log() {\n+  @Pure int log() {') +
          method('   void tidy() {', `\n     log(); // BUG RV_RETURN_VALUE_IGNORED calls=log`),
      ),
      'Cart.java:7 as the declaration of log changed',
    ],
    [
      'a statement in a class with another header',
      inClass(
        method('   void tidy() {', `\n     ${TRIM}`),
        reheaded('', 'final class Cart implements Cloneable'),
      ),
      OUT,
    ],
    [
      'a bug of a plugin in such a class',
      inClass(method('   void tidy() {', '\n     log(); // BUG SPRING_ENDPOINT'), reheaded()),
      'Cart.java:4 as the declaration of Cart changed',
    ],
    [
      'a statement that needs supertypes',
      inClass(method('   void tidy() {', '\n     log(); // BUG SE_BAD_FIELD_STORE'), reheaded()),
      'Cart.java:4 as the declaration of Cart changed',
    ],
    [
      'a statement about equals',
      inClass(method('   void tidy() {', '\n     log(); // BUG EQ_GETCLASS_AND_CLASS_CONSTANT'), reheaded()),
      'Cart.java:4 as the declaration of Cart changed',
    ],
    [
      'a statement that needs modifiers, which changed',
      inClass(
        method('   void tidy() {', '\n     log(); // BUG EI_EXPOSE_REP'),
        reheaded('', 'public class Cart'),
      ),
      'Cart.java:4 as the declaration of Cart changed',
    ],
    [
      'a statement that needs modifiers, which did not',
      inClass(method('   void tidy() {', '\n     log(); // BUG EI_EXPOSE_REP'), reheaded()),
      OUT,
    ],
    [
      'a null check deleted between its lines',
      inClass(
        method(
          '   void tidy() {',
          '\n     a = null;\n-    if (a == null) return;\n     a.run(); // BUG NP_ALWAYS_NULL from=4',
        ),
      ),
      'Cart.java:5 as code was deleted from between its lines',
    ],
    [
      'a comment deleted there',
      inClass(
        method(
          '   void tidy() {',
          '\n     a = null;\n-    // Not yet\n     a.run(); // BUG NP_ALWAYS_NULL from=4',
        ),
      ),
      OUT,
    ],
    [
      'a line rewritten there',
      inClass(
        method(
          '   void tidy() {',
          '\n     a = null;\n-    log(1);\n+    log(2);\n     a.run(); // BUG NP_ALWAYS_NULL from=4',
        ),
      ),
      OUT,
    ],
    [
      'code deleted between two repeats',
      inClass(method('   void tidy() {', `\n     ${TRIM}\n-    log();\n     ${TRIM}`)),
      OUT,
    ],
    [
      'code deleted between lines in two methods',
      inClass(
        method('   void reset() {', '\n     a = null;\n-    log();') +
          method('   void tidy() {', '\n     a.run(); // BUG NP_ALWAYS_NULL from=4'),
      ),
      OUT,
    ],
    [
      'a method that was renamed',
      inClass(method('-  void tidy() {\n+  void Tidy() { // BUG NM_METHOD_NAMING_CONVENTION')),
      'Cart.java:3',
    ],
    [
      'a method whose body changed',
      inClass(
        method(
          '   void Tidy() { // BUG NM_METHOD_NAMING_CONVENTION',
          '\n     log();\n+    // Twice\n+    log();',
        ),
      ),
      'Cart.java:3 as code inside it changed',
    ],
    [
      'a method that lost a statement',
      inClass(method('   void Tidy() { // BUG NM_METHOD_NAMING_CONVENTION', '\n     log();\n-    log();')),
      'Cart.java:3 as code was deleted inside it',
    ],
    [
      'a method whose comment changed',
      inClass(
        method(
          '   void Tidy() { // BUG NM_METHOD_NAMING_CONVENTION',
          '\n-    // Once\n+    // Twice\n     log();',
        ),
      ),
      OUT,
    ],
    [
      'a method beside one that changed',
      inClass(
        method('   void Tidy() { // BUG NM_METHOD_NAMING_CONVENTION') +
          method('-  void log() {\n+  final void log() {'),
      ),
      OUT,
    ],
    [
      'a clone without its super call, beside a method that changed',
      inClass(
        method('   void clone() { // BUG CN_IDIOM_NO_SUPER_CALL') +
          method('-  void log() {\n+  final void log() {'),
      ),
      OUT,
    ],
    [
      'a method about its class, beside one that changed',
      inClass(
        method('   void equals() { // BUG HE_EQUALS_USE_HASHCODE') +
          method('-  void hashCode() {\n+  void hashcode() {'),
      ),
      'Cart.java:3 as the declaration of hashcode changed',
    ],
    [
      'a field that changed',
      inClass('\n-  transient int size;\n+  int size; // BUG SE_BAD_FIELD'),
      'Cart.java:3',
    ],
    ['a field beside one that changed', inClass('\n   int size; // BUG SE_BAD_FIELD\n+  int count;'), OUT],
    [
      'a field whose class has another header',
      inClass('\n   int size; // BUG SE_BAD_FIELD', reheaded()),
      'Cart.java:3 as the declaration of Cart changed',
    ],
    [
      'a field of a class that becomes Serializable',
      inClass('\n   int size; // BUG SE_BAD_FIELD', reheaded('', 'class Cart implements Serializable')),
      'Cart.java:3 as the declaration of Cart changed',
    ],
    [
      'a field of a class that becomes Runnable, which says nothing about fields',
      inClass('\n   int size; // BUG SE_BAD_FIELD', reheaded('', 'class Cart implements Runnable')),
      OUT,
    ],
    [
      'a field of a class that implements an interface which is not in the checkout',
      inClass('\n   int size; // BUG SE_BAD_FIELD', reheaded('', 'class Cart implements Entity')),
      'Cart.java:3 as the declaration of Cart changed',
    ],
    ['a class with another header', inClass(plain, reheaded('// BUG CN_IDIOM')), 'Cart.java:2'],
    [
      'a class that gained a member',
      inClass(`${plain}\n+  int size;`, WIDE),
      'Cart.java:2 as the declaration of size changed',
    ],
    ['a class that lost a member', inClass(`\n-  int size;${plain}`, WIDE), `Cart.java:2 as ${DELETED}`],
    ['a class whose member lost @Override', inClass(`\n-  @Override${plain}`, WIDE), OUT],
    [
      'a class that lost an annotation',
      inClass(plain, `-@Immutable\n${WIDE}`),
      'Cart.java:2 as the declaration of Cart changed',
    ],
    ['a class with another comment', inClass(`\n+  /** Logs. */${plain}`, `+/** A cart. */\n${WIDE}`), OUT],
    [
      'a class with another body in a method',
      inClass(method('   void log() {', '\n-    log(1);\n+    log(2);'), WIDE),
      OUT,
    ],
    ['a class whose members changed places', inClass(`\n-  int size;${plain}\n+  int size;`, WIDE), OUT],
    [
      'a nested class whose outer class gained a member',
      inClass('\n+  int size;\n   class Part { // BUG SIC_INNER_SHOULD_BE_STATIC\n     int count;\n   }'),
      OUT,
    ],
    [
      'a nested class that lost static',
      inClass(
        '\n-  static class Part {\n+  class Part { // BUG SIC_INNER_SHOULD_BE_STATIC\n     int count;\n   }',
      ),
      'Cart.java:3',
    ],
    [
      'a method in a class that was renamed',
      inClass(method('   void tidy() {', `\n+    log();\n     ${TRIM}`), reheaded('', 'class Basket')),
      OUT,
    ],
    [
      'an anonymous class of another type',
      inClass(
        method(
          '   void tidy() {',
          '\n-    run(new Job() {\n+    run(new Task() { // BUG SE_NO_SERIALVERSIONID\n     });',
        ),
      ),
      'Cart.java:4',
    ],
  ])('%s', async (_, text, expected) => {
    const change = new JavaChange(text)
    const outcome = (inputs) => reviewOf(change.after, inputs, changeWith(change.files)).then(outcomeOf)
    expect(await outcome(LINES)).toEqual([expected])
    expect(await outcome(FILES)).toEqual([
      expected === OUT || expected.includes(' as ') ? expect.stringMatching(/^\w+\.java:\d+$/) : expected,
    ])
  })
})

/** The outcome for each bug, where each file is a patch of the whole. */
async function checkScope(patches, bugs, inputs = LINES, { states = {}, ...more } = {}) {
  const changedFiles = Object.entries(patches).map(([path, text]) => [path, text.replace(/^\n/, '')])
  const project = new Project({
    ...Object.fromEntries(changedFiles.map(([path, text]) => [path, sideOf(text, '-')])),
    [REPORT]: report(bugs),
  })
  const changed = changedFiles
    .filter(([, text]) => /^[-+]/m.test(text))
    .map(([path, text]) => [path, hunkOf(text)])
  const { headFiles, ...base } = more
  const change = {
    ...changeWith({ ...Object.fromEntries(changed), ...states }, base),
    ...(headFiles && { findHeadFiles: async () => new Map(Object.entries(headFiles)) }),
  }
  return outcomeOf(await reviewOf(project, inputs, change))
}
const unchanged = (text) => text.replace(/^/gm, ' ')

describe('a header over several lines', () => {
  const record = (sign) =>
    `\n package com.acme;\n record App(\n   String label,\n${sign}  int[] sizes,\n   int count) {\n }`
  const accessor = bug({
    type: 'EI_EXPOSE_REP',
    method: 'sizes',
    field: 'sizes',
    line: 2,
    methodLines: [2, 2],
    classLines: [2, 2],
  })

  test("marks a record's component, in scope or not", async () => {
    expect(await checkScope({ [APP]: record('+') }, [accessor])).toEqual([
      'App.java:4 as the declaration of sizes changed',
    ])
    expect(await checkScope({ [APP]: record(' ') }, [accessor], {})).toEqual(['App.java:4'])
    expect(await checkScope({ [APP]: record(' ') }, [accessor])).toEqual([OUT])
  })

  test('marks the name, and says so when another line changed', async () => {
    const header = (name) =>
      `\n package com.acme;\n class App {\n+  @Timed\n${name}  void run(\n+    int size) {\n   }\n }`
    const onMethod = bug({ line: null, signature: '(I)V', methodLines: [6, 6] })
    expect(await checkScope({ [APP]: header(' ') }, [onMethod])).toEqual([
      'App.java:4 as the declaration of run changed',
    ])
    expect(await checkScope({ [APP]: header('+') }, [onMethod])).toEqual(['App.java:4'])
  })
})

describe('a missing equals, which SpotBugs puts on line 1,', () => {
  const source = (sign) => `\n package com.acme;\n class App extends Bag {\n${sign}  int size;\n }`
  const at = (startBytecode) =>
    tag('SourceLine', { classname: 'com.acme.App', sourcefile: 'App.java', start: 1, end: 1, startBytecode })
  const missing = (type, offset, classLines = [2, 2]) =>
    bug({ type, method: null, line: null, classLines, more: at(offset) })

  test('is a bug of its class', async () => {
    const bugs = [missing('EQ_DOESNT_OVERRIDE_EQUALS'), missing('PLUGIN_MISSING', 0)]
    expect(await checkScope({ [APP]: source(' ') }, bugs, {})).toEqual(['App.java:2', 'App.java:2'])
    expect(await checkScope({ [APP]: source('+') }, bugs)).toEqual(
      Array(2).fill('App.java:2 as the declaration of size changed'),
    )
    expect(await checkScope({ [APP]: source(' ') }, bugs)).toEqual([OUT, OUT])
  })

  test('unlike code that is on that line', async () => {
    expect(await checkScope({ [APP]: source(' ') }, [missing('DM_GC', 0, [1, 2])], {})).toEqual([
      'App.java:1',
    ])
  })
})

describe('what else a bug lists', () => {
  const source = (edited) =>
    `\n package com.acme;\n class App {\n   int size;\n   int count;\n   void log() {\n   }\n   void run() {\n     a();\n     b();\n     c();\n     d();\n   }\n }`.replace(
      new RegExp(` ( +)(${edited}.*)`),
      (_, indent, rest) => `-${indent}${rest.replace(/^\w+/, 'long')}\n+${indent}${rest}`,
    )
  const line = (classname, start) =>
    tag('SourceLine', {
      classname,
      sourcefile: `${classname.slice(9)}.java`,
      start,
      end: start,
      role: 'SOURCE_LINE_KNOWN_NULL',
    })
  const field = (classname) => tag('Field', { classname, name: 'count', signature: 'I' })
  const call = (classname) =>
    tag('Method', { classname, name: 'log', signature: '()V', role: 'METHOD_CALLED' })
  test.each([
    [
      'a second field',
      'int count',
      { field: 'size', more: field('com.acme.App') },
      'App.java:8 as the declaration of count changed',
    ],
    ["another class's field of that name", 'int count', { field: 'size', more: field('com.acme.Till') }, OUT],
    ['a method', 'void log', { more: call('com.acme.App') }, 'App.java:8 as the declaration of log changed'],
    ["another class's method of that name", 'void log', { more: call('com.acme.Till') }, OUT],
    ['a line', 'c', { more: line('com.acme.App', 10) }, 'App.java:8 as its statement on line 10 changed'],
    ["another class's line of that number", 'c', { more: line('com.acme.Till', 10) }, OUT],
    ['a range', 'c', { end: 10 }, 'App.java:8 as another line of its statement changed'],
  ])('%s', async (_, edited, reportedBug, expected) => {
    expect(await checkScope({ [APP]: source(edited) }, [bug({ line: 8, ...reportedBug })])).toEqual([
      expected,
    ])
  })

  test('code deleted between the last two of its lines counts, and above the first does not', async () => {
    const repeatedBug = bug({ line: 8, more: line('com.acme.App', 9) + line('com.acme.App', 10) })
    const without = (call) =>
      checkScope({ [APP]: source('none').replace(` ${'    ' + call}`, `-    ${call}`) }, [repeatedBug])
    expect([await without('c()'), await without('a()')]).toEqual([
      ['App.java:8 as code was deleted from between its lines'],
      [OUT],
    ])
  })

  test("a generated method's bug is checked by its range, and not by its field", async () => {
    const generated = (methodLines) => bug({ line: null, method: 'toString', field: 'size', methodLines })
    expect(await checkScope({ [APP]: source('c') }, [generated([1, 10]), generated([1, 2])])).toEqual([
      'App.java:1 as code inside it changed',
      OUT,
    ])
  })
})

describe('where the source has no declaration for a bug', () => {
  const source = (sign, last = ' ') =>
    `\n package com.acme;\n${sign}import a.B;\n int x;\n int y;\n${last}int z;`
  const inRange = bug({ line: null, methodLines: [4, 5] })
  test.each([
    ['its range changed', source(' ', '+'), inRange, 'App.java:4 as code inside it changed'],
    [
      'lines were deleted in its range',
      `${source(' ', '-')}\n int w;`,
      inRange,
      'App.java:4 as code was deleted inside it',
    ],
    [
      'code above it changed',
      source('+'),
      inRange,
      'App.java:4 as its file changed, and its declaration was not found',
    ],
    ['code below it changed', `${source(' ')}\n+int w;`, inRange, OUT],
    [
      "it is a class's, and its range changed",
      source(' ', '+'),
      bug({ line: null, method: null, classLines: [4, 5] }),
      'App.java:4 as code inside it changed',
    ],
    [
      'it has no line at all',
      source('+'),
      bug({ line: null }),
      'App.java:1 as its file changed, and the report gives it no line',
    ],
    [
      'it is a generated method of a declared class',
      '\n package com.acme;\n+import a.B;\n class App {\n }',
      bug({ line: null, methodLines: [3, 3] }),
      OUT,
    ],
    [
      'it is a generated field of a declared class',
      '\n package com.acme;\n+import a.B;\n class App {\n }',
      bug({ line: null, method: null, field: 'log' }),
      'App.java:3 as its file changed, and the report gives it no line',
    ],
  ])('%s', async (_, text, reportedBug, expected) =>
    expect(await checkScope({ [APP]: text }, [reportedBug])).toEqual([expected]),
  )
})

describe('in Kotlin', () => {
  const SHOP = 'src/main/kotlin/com/acme/Shop.kt'
  const HELPERS = 'src/main/kotlin/com/acme/Helpers.kt'
  const shop = (inStop, inOther = ' ') =>
    `\n package com.acme\n class Shop {\n   fun stop() {\n     later {\n${inStop}      gc()\n     }\n   }\n${inOther}  fun other() = 1\n }`
  const helpers = (inLater, inOther = ' ', inPlain = ' ') =>
    `\n package com.acme\n inline fun later(body: () -> Unit) {\n${inLater}  body()\n }\n${inOther}inline fun sooner() = 1\n${inPlain}fun gc() = 2`
  const inlinedCall = bug({
    className: 'com.acme.Shop',
    file: 'Shop.kt',
    method: 'stop',
    line: 40,
    methodLines: [4, 41],
  })
  const inlinedClass = bug({
    className: 'com.acme.Shop$stop$$inlined$later$1',
    file: 'Helpers.kt',
    line: 10,
    methodLines: [3, 10],
  })
  const FROM_INLINE = 'Shop.kt:3 as an inline function that it may come from changed'

  test.each([
    ['the calling method', shop('+'), helpers(' '), 'Shop.kt:3 as code inside it changed'],
    ['another method', shop(' ', '+'), helpers(' '), OUT],
    ['the inline function', shop(' '), helpers('+'), FROM_INLINE],
    ['another inline function', shop(' '), helpers(' ', '+'), OUT],
    ['a plain function that it calls', shop(' '), helpers(' ', ' ', '+'), OUT],
  ])('inlined code when %s changed', async (_, caller, callee, expected) => {
    expect(await checkScope({ [SHOP]: caller, [HELPERS]: callee }, [inlinedCall, inlinedClass])).toEqual([
      expected,
      expected,
    ])
  })

  test("an inlined class's lines are not those of the file", async () => {
    const onLine = bug({ className: 'com.acme.Shop$stop$$inlined$later$1', file: 'Helpers.kt', line: 8 })
    const without = bug({ className: 'com.acme.Shop$stop$$inlined$later$1', file: 'Helpers.kt', line: null })
    expect(await checkScope({ [SHOP]: shop(' ', '+'), [HELPERS]: helpers(' ') }, [onLine, without])).toEqual([
      OUT,
      OUT,
    ])
    expect(await checkScope({ [SHOP]: shop(' '), [HELPERS]: helpers('+') }, [onLine, without])).toEqual([
      FROM_INLINE,
      FROM_INLINE,
    ])
  })

  test('a line of its own is checked alone', async () => {
    const bugOnLine = (line) =>
      bug({ className: 'com.acme.Shop', file: 'Shop.kt', method: 'stop', line, methodLines: [4, 41] })
    expect(
      await checkScope({ [SHOP]: shop('+'), [HELPERS]: helpers('+') }, [bugOnLine(4), bugOnLine(5)]),
    ).toEqual([OUT, 'Shop.kt:5'])
  })

  test('an inline function in a file without a patch may have changed', async () => {
    const states = { [HELPERS]: { edits: NO_PATCH } }
    expect(
      await checkScope({ [SHOP]: shop(' '), [HELPERS]: helpers(' ') }, [inlinedClass], LINES, { states }),
    ).toEqual([FROM_INLINE])
  })

  test('an inlined class whose caller is not found is kept when that may have changed', async () => {
    const lost = (className) =>
      bug({ className: `com.acme.${className}$$inlined$later$1`, file: 'Helpers.kt' })
    const bugs = [lost('Shop$gone'), lost('Gone$stop')]
    expect(
      await checkScope({ [SHOP]: shop(' ', '+'), [HELPERS]: helpers(' '), 'src/Other.java': '+x' }, bugs),
    ).toEqual([
      'Shop.kt:2 as it was inlined into a file that changed, and its calling method was not found',
      'its source was not found, and a changed file may hold its class',
    ])
    expect(
      await checkScope({ [SHOP]: shop(' '), [HELPERS]: helpers(' '), 'src/Other.java': '+x' }, bugs),
    ).toEqual([OUT, OUT])
    expect((await checkScope({ [SHOP]: shop(' '), [HELPERS]: helpers('+') }, bugs))[0]).toContain(
      'an inline function',
    )
  })
})

describe('a precompiled page', () => {
  const PAGE = 'src/main/webapp/WEB-INF/my-views/hello_you.jsp'
  const xss = bug({ className: 'org.apache.jsp.WEB_002dINF.my_002dviews.hello_005fyou_jsp', line: 116 })
  const WHY = 'as its page changed, and the report has only the lines of the generated class'
  const INCLUDED = 'hello_you.jsp:1 as a fragment that its page may include changed'
  const other = (name, sign = '+') => ({ [`src/main/webapp/${name}`]: `${sign}<p>` })
  test.each([
    ['an edit', { [PAGE]: ' <html>\n+<%= who %>' }, `hello_you.jsp:2 ${WHY}`],
    ['a deletion', { [PAGE]: '-<% check(); %>\n <html>' }, `hello_you.jsp:1 ${WHY}`],
    ['an edit to a page of its name elsewhere', { [PAGE]: ' <html>', ...other('hello_you.jsp') }, OUT],
    [
      'an edit to a page that it includes',
      { [PAGE]: ' <%@ include file="/top.jsp" %>', ...other('top.jsp'), ...other('end.jsp') },
      INCLUDED,
    ],
    ['an edit to a page that it only links to', { [PAGE]: ' <a href="top.jsp">', ...other('top.jsp') }, OUT],
    ['an edit to a fragment', { [PAGE]: ' <html>', ...other('prelude.jspf') }, INCLUDED],
    [
      'an edit to some page, when its own is not found',
      other('top.jsp'),
      'its source was not found, and a changed file may hold its class',
    ],
    ['an edit to no page, when its own is not found', { 'README.md': '+x' }, OUT],
  ])('with %s', async (_, files, expected) => {
    expect([await checkScope(files, [xss]), await checkScope(files, [xss], FILES)]).toEqual([
      [expected],
      [expected],
    ])
  })

  test('that only moved counts under changed-files', async () => {
    const more = { states: { [PAGE]: { edits: [], previousPath: 'old.jsp' } } }
    expect([
      await checkScope({ [PAGE]: ' <p>' }, [xss], LINES, more),
      await checkScope({ [PAGE]: ' <p>' }, [xss], FILES, more),
    ]).toEqual([[OUT], ['hello_you.jsp:1']])
  })
})

describe('what the diff cannot tell keeps a bug', () => {
  const OTHER = APP.replace('App', 'Other')
  const source = { [APP]: unchanged(java(20)) }
  const edit = (line) => parsePatch(`@@ -${line} +${line} @@\n-a\n+b`)
  const lost = (attributes) => bug({ className: 'com.acme.Lost', ...attributes })
  const MAY_HOLD = 'its source was not found, and a changed file may hold its class'
  const MARK = 'App.java:10'

  test.each([
    ['an untouched file', {}, OUT, OUT],
    ['a list that was cut', { incomplete: 'it was cut' }, `${MARK} as it was cut`, `${MARK} as it was cut`],
    [
      'a list that was cut after its file',
      { incomplete: 'it was cut', states: { [APP]: { edits: edit(3) } } },
      OUT,
      MARK,
    ],
    ['a binary file', { states: { [APP]: { edits: NO_PATCH } } }, `${MARK} as ${NO_PATCH.why}`, MARK],
    [
      'a file with lone carriage returns',
      { states: { [APP]: '@@ -1 +1 @@\n-a\n+a\rb' } },
      `${MARK} as its file changed, and has line ends that git does not count`,
      MARK,
    ],
    ['a file with CRLF', { states: { [APP]: '@@ -1 +1 @@\n-a\r\n+b\r' } }, OUT, MARK],
    ['a moved file', { states: { [APP]: { edits: [], previousPath: 'old/App.java' } } }, OUT, MARK],
    ['a removed file', { states: { [APP]: { edits: NO_PATCH, removed: true } } }, OUT, OUT],
    [
      'a submodule',
      { states: { 'src/main': { edits: edit(1) } } },
      ...Array(2).fill(`${MARK} as it is in a submodule that changed`),
    ],
    ['a file that only the base has', { headFiles: { [APP]: 'absent' }, incomplete: 'it was cut' }, OUT, OUT],
    [
      'lines that cannot be mapped',
      { headFiles: { [APP]: 'unknown' }, states: { [APP]: { edits: edit(3) } } },
      `${MARK} as its file changed, and its line could not be mapped to the head commit`,
      MARK,
    ],
    [
      'a moved file that cannot be mapped',
      { headFiles: { [APP]: 'unknown' }, states: { [APP]: { edits: [] } } },
      OUT,
      MARK,
    ],
    [
      'an untouched file that cannot be mapped',
      { headFiles: { [APP]: 'unknown' }, states: { [OTHER]: { edits: edit(3) } } },
      OUT,
      OUT,
    ],
    [
      'a file that the head may have elsewhere',
      { headFiles: { [APP]: 'unknown' }, states: { 'a/App.java': { edits: edit(3) } } },
      ...Array(2).fill(
        `${MARK} as its file could not be found in the head commit, and one of that name changed`,
      ),
    ],
    ['a changed file of its name', { states: { 'a/App.java': { edits: edit(10) } } }, OUT, OUT],
    [
      'a file that the base moved and grew',
      {
        headFiles: { [APP]: { path: 'a/App.java', edits: parsePatch('@@ -1,0 +2,2 @@\n+a\n+b') } },
        states: { 'a/App.java': { edits: edit(8) } },
      },
      MARK,
      MARK,
    ],
  ])('%s', async (_, more, byLine, byFile) => {
    expect([
      await checkScope(source, [bug()], LINES, more),
      await checkScope(source, [bug()], FILES, more),
    ]).toEqual([[byLine], [byFile]])
  })

  test.each([
    ['nothing of its name changed', lost(), { states: { [OTHER]: { edits: edit(3) } } }, OUT],
    ['the list was cut', lost(), { incomplete: 'it was cut' }, 'it was cut'],
    ['a file of its name changed', lost(), { states: { 'a/Lost.java': { edits: edit(3) } } }, MAY_HOLD],
    [
      'a file of its name was removed',
      lost(),
      { states: { 'a/Lost.java': { edits: [], removed: true } } },
      OUT,
    ],
    [
      'it has no file name, and one that fits changed',
      lost({ file: null }),
      { states: { 'a/Lost.kt': { edits: [] } } },
      MAY_HOLD,
    ],
    [
      'it has no file name, and its package changed',
      lost({ file: null }),
      { states: { 'a/B.java': { edits: [] }, [OTHER]: { edits: [] } } },
      MAY_HOLD,
    ],
    [
      'it has no file name, and another package changed',
      lost({ file: null }),
      { states: { 'a/B.java': { edits: [] }, 'com/acme/notes.txt': { edits: [] } } },
      OUT,
    ],
    [
      'it has no file name or package, and any source changed',
      lost({ className: 'Lost', file: null }),
      { states: { 'a/B.java': { edits: [] } } },
      MAY_HOLD,
    ],
  ])('a bug without a source, when %s', async (_, fields, more, expected) => {
    expect(await checkScope(source, [fields], LINES, more)).toEqual([expected])
  })

  test('a relocated class counts when its likely source changed anywhere', async () => {
    const shaded = (line) => bug({ className: 'shaded.com.acme.App', line })
    const states = { [APP]: { edits: edit(10) } }
    expect(await checkScope(source, [shaded(10), shaded(12)], LINES, { states })).toEqual([
      MARK,
      'App.java:12 as its class was relocated, and the file that seems to be its source changed',
    ])
    expect(await checkScope(source, [shaded(10)])).toEqual([OUT])
  })

  test.each([
    [
      'changed there',
      'Other',
      { [OTHER]: { edits: edit(5) } },
      'App.java:10 as its statement in Other.java changed',
      'App.java:10',
    ],
    [
      'lost a line there',
      'Other',
      { [OTHER]: '@@ -6 +5,0 @@\n-a' },
      `${MARK} as its statement in Other.java changed`,
      MARK,
    ],
    ['changed elsewhere there', 'Other', { [OTHER]: { edits: edit(9) } }, OUT, MARK],
    ['may have changed there', 'Other', { [OTHER]: { edits: NO_PATCH } }, `${MARK} as ${NO_PATCH.why}`, MARK],
    ['did not change', 'Other', {}, OUT, OUT],
    [
      'is not found, and may have changed',
      'Lost',
      { 'a/Lost.java': { edits: [] } },
      `${MARK} as ${MAY_HOLD}`,
      `${MARK} as ${MAY_HOLD}`,
    ],
  ])('a bug with a line in another file that %s', async (_, name, states, byLine, byFile) => {
    const more = tag('SourceLine', {
      classname: `com.acme.${name}`,
      sourcefile: `${name}.java`,
      start: 5,
      end: 6,
      role: 'SOURCE_LINE_KNOWN_NULL',
    })
    const outcome = (inputs) =>
      checkScope({ ...source, [OTHER]: unchanged(java(20)) }, [bug({ more })], inputs, { states })
    expect([await outcome(LINES), await outcome(FILES)]).toEqual([[byLine], [byFile]])
  })

  test('it warns once for each reason, and not of what it knows', async () => {
    const project = Project.withBugs(
      [bug(), bug({ line: 11 }), bug({ className: 'com.acme.Other', end: 12 })],
      { [OTHER]: java() },
    )
    const { said } = await reviewOf(
      project,
      LINES,
      changeWith({ [APP]: { edits: NO_PATCH }, [OTHER]: '@@ -11 +10,0 @@\n-a' }),
    )
    expect(said.warn).toEqual([
      `Kept 2 bugs in scope, because it is unknown whether their code changed: ${NO_PATCH.why}.`,
    ])
  })

  test('with several bases, a bug counts against any of them', async () => {
    const change = {
      ...changeWith({}),
      bases: [baseWith({ [APP]: { edits: edit(10) } }), baseWith({ [APP]: { edits: edit(12) } })],
    }
    const project = Project.withBugs([10, 11, 12].map((line) => bug({ line })))
    expect(outcomeOf(await reviewOf(project, LINES, change))).toEqual([MARK, OUT, 'App.java:12'])
  })
})
