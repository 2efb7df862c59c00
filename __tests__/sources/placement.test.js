import { symlinkSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { APP, Project, REPORT } from '../support/project.js'
import { bug, java, report } from '../support/xml.js'

const sources = (...paths) => Object.fromEntries(paths.map((path) => [path, java()]))
const inSet = (set) => APP.replace('main', set)
const GENERATED = 'target/generated-sources/x/com/acme/App.java'

test.each([
  ['SrcDir from another machine', [APP], { sourceDirs: ['/elsewhere/src/main/java'] }, APP],
  ['SrcDir that names a file', [`a/${APP}`, `b/${APP}`], { sourceDirs: [`/ci/b/${APP}`] }, `b/${APP}`],
  [
    'SrcDir from Windows',
    [`a/${APP}`, `b/${APP}`],
    { sourceDirs: ['C:\\ci\\b\\src\\main\\java\\'] },
    `b/${APP}`,
  ],
  ['the class folder', [`a/${APP}`, `b/${APP}`], { classDirs: ['/build/ci/b/target/classes'] }, `b/${APP}`],
  ["the report's own module", [APP, `a/${APP}`, `b/${APP}`], { at: `b/${REPORT}` }, `b/${APP}`],
  ['the root module', [APP, `a/${APP}`], {}, APP],
  [
    'relSourcepath',
    [`a/${inSet('one')}`, `a/${inSet('two')}`],
    { bug: { relSourcepath: 'two\\java\\com\\acme\\App.java' } },
    `a/${inSet('two')}`,
  ],
  [
    'an Android variant',
    [inSet('debug'), inSet('release'), inSet('free')],
    { at: 'build/reports/spotbugs/release.xml' },
    inSet('release'),
  ],
  ["Gradle's test report", [APP, inSet('test')], { at: 'build/reports/spotbugs/test.xml' }, inSet('test')],
  ['an inner class', [APP], { bug: { className: 'com.acme.App$1$Local' } }, APP],
  ['a report without file names', [APP], { bug: { className: 'com.acme.App$Inner', file: null } }, APP],
  [
    'a real source before copies',
    [APP, 'target/classes/com/acme/App.java', GENERATED],
    { sourceDirs: ['/ci/target/generated-sources/x'] },
    APP,
  ],
  ["a module's generated source", [`a/${GENERATED}`, `b/${APP}`], { at: `a/${REPORT}` }, `a/${GENERATED}`],
  [
    'source-roots',
    [`a/${APP}`, `b/${APP}`],
    { at: `a/${REPORT}`, args: ['--source-roots', './b/src/main/java/'] },
    `b/${APP}`,
  ],
  ['a file outside its package folder', ['lib/App.java'], {}, 'lib/App.java'],
  [
    'nothing between equal candidates',
    [`a/${APP}`, `libs/b/${APP}`],
    { sourceDirs: ['/ci/a/src/main/java', '/ci/libs/b/src/main/java'] },
    null,
  ],
  [
    'nothing in another package',
    ['src/main/java/com/acme/App.java'],
    { bug: { className: 'acme.App' } },
    null,
  ],
])('finds %s', async (_, paths, { at = REPORT, args = [], bug: attributes, ...project }, expected) => {
  const { bugs } = await new Project({ ...sources(...paths), [at]: report([bug(attributes)], project) }).json(
    ...args,
  )
  expect(bugs[0].path).toBe(expected)
})

test('a Kotlin file is found by its package statement, and inlined code goes to its method', async () => {
  const kotlin = (name) => `@file:JvmName("Tools")\n/* package wrong */\npackage ${name}\n\nfun run() {\n}\n`
  const { bugs } = await new Project({
    'src/main/kotlin/Util.kt': kotlin('com.`acme`'),
    'src/main/kotlin/other/Util.kt': kotlin('com.other'),
    [REPORT]: report([bug({ className: 'com.acme.Tools', file: 'Util.kt', line: 40, methodLines: [5, 41] })]),
  }).json()
  expect(bugs[0].annotation).toEqual({ path: 'src/main/kotlin/Util.kt', line: 5 })
})

test("a module named like the checkout's folder does not take the root module's bugs", async () => {
  const project = new Project()
  const paths = {
    sourceDirs: [project.path('shop/src/main/java')],
    classDirs: [project.path('shop/target/classes')],
  }
  project.write({ ...sources(`shop/${APP}`, `shop/shop/${APP}`), [`shop/${REPORT}`]: report([bug()], paths) })
  expect((await project.json('--workspace', 'shop')).bugs[0].path).toBe(APP)
})

test('nothing outside the workspace is a source', async () => {
  const outside = new Project(sources(APP))
  const project = new Project({
    [REPORT]: report(
      [bug({ relSourcepath: outside.path(APP) }), bug({ file: `../../..${outside.path(APP)}` })],
      { sourceDirs: [outside.path('src/main/java')] },
    ),
  })
  symlinkSync(outside.path('src'), project.path('src'))
  symlinkSync(outside.path(APP), project.path('App.java'))
  expect((await project.json()).bugs.map(({ path }) => path)).toEqual([null, null])
})

test.each([
  ['holds the reports', { [`code/${REPORT}`]: report([bug()]) }],
  ['stands beside downloaded reports', { [`reports/${REPORT}`]: report([bug()]) }],
  [
    'is the clone of this repository',
    {
      [REPORT]: report([bug()]),
      'tools/.git/config': 'url = https://h/acme/tools',
      ...sources(`tools/${APP}`),
      'code/.git/config': '\turl = https://h/Acme/shop.git\n',
    },
  ],
])('paths start at a checkout in a subfolder that %s', async (_, files) => {
  const { places } = await new Project({
    'code/.git/config': '',
    ...sources(`code/${APP}`),
    ...files,
  }).action()
  expect(places).toEqual([`${APP}:10`])
})

test('a range is marked on its first line only', async () => {
  const bugs = [
    bug({ line: null, methodLines: [20, 30] }),
    bug({ line: null, method: null, classLines: [4, 90] }),
    bug({ line: 0, methodLines: [40, 45] }),
  ]
  const { check } = await Project.withBugs(bugs).action()
  expect(check.annotations.map(({ start_line, end_line }) => [start_line, end_line])).toEqual([
    [4, 4],
    [20, 20],
    [40, 40],
  ])
})

test('a line without an end is still the one to mark', async () => {
  const { places } = await Project.withBugs([bug({ line: 25, end: null, methodLines: [20, 30] })]).action()
  expect(places).toEqual([`${APP}:25`])
})

describe('a field without a line', () => {
  const JAVA = `package com.acme;
/** int count; */
public class App {
  String note = "int count;", other;
  int twice = Math.max(1, 2) * App.count;
  void set(int count) { int local = count; Class<?> c = App.class; }
  static class Inner { long count; }
  @SuppressWarnings({"a", "b"})
  private static java.util.Map<String, int[]> count
      = null;
  Runnable task = new Runnable() {
    int count;
    public void run() {}
  };
  enum Mode { ON(1) { },
    OFF; int level; }
  record Point(int x,
      java.util.List<String> tags) {}
}`
  const KOTLIN = `package com.acme
val top = 1
data class App(
  val id: Int, plain: Int) : Base(plain) {
  fun run() { val count = 1 }
  private var count = 0
  companion object {
    val shared by lazy { 1 }
  }
}`
  test.each([
    [
      'App.java',
      JAVA,
      [
        ['App', 'count', 9],
        ['App', 'other', 4],
        ['App$Inner', 'count', 7],
        ['App$1', 'count', 12],
        ['App$Mode', 'OFF', 16],
        ['App$Mode', 'level', 16],
        ['App$Point', 'tags', 18],
        ['App', 'local', 3],
        ['App$Inner', 'this$0', 7],
      ],
    ],
    [
      'App.kt',
      KOTLIN,
      [
        ['AppKt', 'top', 2],
        ['App', 'id', 4],
        ['App', 'count', 6],
        ['App', 'shared$delegate', 8],
        ['App', 'plain', 3],
      ],
    ],
  ])('goes to its declaration in %s, else to its class', async (file, source, fields) => {
    const bugs = fields.map(([name, field]) =>
      bug({ className: `com.acme.${name}`, file, field, method: null, line: null }),
    )
    const result = await new Project({
      [REPORT]: report(bugs),
      [`src/main/java/com/acme/${file}`]: source,
    }).json()
    expect(result.bugs.map(({ annotation }) => annotation.line)).toEqual(fields.map(([, , line]) => line))
  })
})

describe('a bug without a line of its own', () => {
  const JAVA = `package com.acme;
@SuppressWarnings({"a", "b"})
public
class App<T extends Comparable<T>> {
  java.util.Map<String, int[]> first = new java.util.HashMap<String, int[]>(), second;
  App() {
    this(1);
  }
  App(int size) {
  }
  /** void run() { */
  @Override
  public <U> void
  run(java.util.Map<T, U> all) throws Exception {
    String brace = "}";
  }
  void run(final int[] sizes, String... names) {
    class Local {
      void run() {
      }
    }
  }
  interface Part { void run(); }
  static {
    System.out.println(App.class);
  }
}`
  const KOTLIN = `package com.acme
class App @Inject constructor(val id: Int) : Base() {
  constructor() : this(1) {
  }
  @Throws(IOException::class)
  internal fun <T> List<T>.pick(
    index: Int) = this[index]
  var size = 0
    private set
  companion object {
    fun make() = App()
  }
}
fun top() {
}`
  const SCALA =
    'package com\npackage acme {\n  object App {\n    private def run(size: Int): Int =\n      size\n  }\n}'
  const GROOVY =
    'package com.acme\nimport a.B\nclass App {\n  def size = 1\n  String label\n  def run() {\n    size\n  }\n}'
  const method = (name, signature, start, className = 'App') => ({
    className: `com.acme.${className}`,
    method: name,
    signature,
    methodLines: start && [start, start],
  })
  test.each([
    [
      'App.java',
      JAVA,
      [
        [{ method: null, classLines: [5, 26] }, 4],
        [{ method: null, field: 'second' }, 5],
        [method('<init>', '()V', 7), 6],
        [method('<init>', '(I)V', 5), 9],
        [method('run', '(Ljava/util/Map;)V', 15), 14],
        [method('run', '([I[Ljava/lang/String;)V'), 17],
        [method('run', '()V', 20, 'App$1Local'), 19],
        [method('run', '()V', undefined, 'App$Part'), 23],
        [method('<clinit>', '()V', 25), 24],
      ],
    ],
    [
      'App.kt',
      KOTLIN,
      [
        [method('<init>', '()V', 4), 3],
        [method('pick$app', '(Ljava/util/List;I)V', 7), 6],
        [method('getSize', '()I', 9), 8],
        [method('make', '()V', 12, 'App$Companion'), 11],
        [method('top', '()V', 15, 'AppKt'), 14],
      ],
    ],
    ['App.scala', SCALA, [[method('run', '(I)I', 5, 'App$'), 4]]],
    [
      'App.groovy',
      GROOVY,
      [
        [method('run', '()V', 7), 6],
        [{ method: null, field: 'label' }, 5],
      ],
    ],
  ])('is marked on its declaration in %s', async (file, source, rows) => {
    const bugs = rows.map(([fields]) => bug({ ...fields, file, line: null }))
    const result = await new Project({
      [REPORT]: report(bugs),
      [`src/main/java/com/acme/${file}`]: source,
    }).json()
    expect(result.bugs.map(({ annotation }) => annotation.line)).toEqual(rows.map(([, line]) => line))
  })
})

test.each([
  [
    'chained Scala packages',
    'com.acme.model.Pet',
    'src/Model.scala',
    'package com.acme\npackage model\nclass Pet',
    true,
  ],
  [
    'a package block',
    'com.acme.two.B',
    'src/Blocks.scala',
    'package com.acme {\n package one { class A }\n package two { class B }\n}',
    true,
  ],
  [
    'but not two blocks as one',
    'com.acme.one.two.B',
    'src/Blocks.scala',
    'package com.acme {\n package one { class A }\n package two { class B }\n}',
    false,
  ],
  [
    'a package object',
    'com.acme.tools.package$',
    'src/package.scala',
    'package com.acme\npackage object tools {\n}',
    true,
  ],
  ['a package with a prefix', 'shaded.com.acme.App', APP, java(), true],
  [
    'a renamed package whose method fits',
    'org.shaded.App',
    APP,
    `package com.acme;\nclass App {${'\n'.repeat(7)}void run() {\n\n}}`,
    true,
  ],
  [
    'but not one whose method is elsewhere',
    'org.shaded.App',
    APP,
    'package com.acme;\nclass App { void run() {\n}}',
    false,
  ],
])('places %s', async (_, className, path, source, isFound) => {
  const reportedBug = bug({ className, file: path.replace(/.*\//, ''), methodLines: [10, 11] })
  expect((await new Project({ [path]: source, [REPORT]: report([reportedBug]) }).json()).bugs[0].path).toBe(
    isFound ? path : null,
  )
})

test('an inlined class goes to the file that declares its caller, whatever that is called', async () => {
  const project = new Project({
    'src/Models.kt': 'package com.acme\nclass Shop {\n  class Till {\n    fun stop() = later { }\n  }\n}',
    'src/Helpers.kt': 'package com.acme\ninline fun later() {}',
    [REPORT]: report([bug({ className: 'com.acme.Shop$Till$stop$$inlined$later$1', file: 'Helpers.kt' })]),
  })
  expect((await project.json()).bugs[0].annotation).toEqual({ path: 'src/Models.kt', line: 4 })
})
