import { describe, expect, test } from 'vitest'
import { afterCapture } from '../support/build-results.js'
import { APP, Project, REPORT } from '../support/project.js'
import { PullRequest } from '../support/pull-request.js'
import { bug, filter, report } from '../support/xml.js'

const IMPORT = 'import edu.umd.cs.findbugs.annotations.SuppressFBWarnings;'
const JUSTIFIED = '@SuppressFBWarnings(value = "NP", justification = "Never null")'
const BARE = '@SuppressFBWarnings("NP")'

/** The annotation on the class is on line 3, the one on `run` on line 5, and `run`'s statement on line 7. */
const app = ({ onClass = '', onRun = '', imports = IMPORT, name = 'run', body = 'go();' } = {}) =>
  `package com.acme;\n${imports}\n${onClass}\nclass App {\n  ${onRun}\n  void ${name}() {\n    ${body}\n  }\n}\n`

function changed(before, after) {
  const project = new Project({ [REPORT]: report([]) })
  project.commit(before)
  return project.write(after)
}

/** Each note on an annotation, as `FILE:LINE: LEVEL: MESSAGE`. */
async function notesOn(before, after) {
  const { stdout } = await changed(before, after).cli('--base', 'main')
  return stdout.split('\n').filter((line) => line.endsWith('[added-annotation]'))
}

describe('an annotation that a change adds', () => {
  test.each([
    [JUSTIFIED, /:5: note: .*on the method run\. Patterns: NP\. Justification: "Never null"/],
    [
      '@SuppressFBWarnings(justification = "A" + "b", value = {"NP", "EI",})',
      /note: .*NP, EI\. Justification: "Ab"/,
    ],
    ['@SuppressFBWarnings(value = Bugs.NULL, justification = Why.OLD)', /note: .*Bugs\.NULL.*Why\.OLD/],
    [BARE, /warning: .*gives no reason/],
    ['@SuppressFBWarnings(value = "NP", justification = " ")', /warning: .*gives no reason/],
    ['@SuppressFBWarnings(justification = "Old")', /warning: .*names no pattern/],
    ['@SuppressFBWarnings(value = {}, justification = "Old")', /warning: .*names no pattern/],
    ['@edu.umd.cs.findbugs.annotations.SuppressWarnings("NP")', /adds @SuppressWarnings/],
    ['@shop.OurSuppressFBWarnings(value = "NP", because = "Fine")', /note: .*"Fine"/],
  ])('%s is shown', async (onRun, expected) => {
    expect(await notesOn({ [APP]: app() }, { [APP]: app({ onRun }) })).toEqual([
      expect.stringMatching(expected),
    ])
  })

  test.each([
    ["javac's own", { onRun: '@SuppressWarnings("unchecked")' }, 0],
    [
      "SpotBugs' older one of that name",
      { onRun: '@SuppressWarnings("NP")', imports: IMPORT.replace('FB', '') },
      1,
    ],
    ['one in a comment', { onRun: `// ${BARE}` }, 0],
    ['one on a local variable, which no class file holds', { body: `${BARE} int size = 1;` }, 0],
    ['one on the class', { onClass: BARE }, 1],
  ])('%s: %j gives %i notes', async (_, parts, count) => {
    expect(await notesOn({ [APP]: app() }, { [APP]: app(parts) })).toHaveLength(count)
  })

  test.each([
    [
      'A.kt',
      'class A {\n  @get:SuppressFBWarnings("NP", "EI", justification = "Ok")\n  val size = 1\n}',
      /:2: note: .*field size\. Patterns: NP, EI\./,
    ],
    ['A.kt', '@SuppressFBWarnings(value = ["NP", "EI"])\nfun run() {}', /:1: warning: .*Patterns: NP, EI\./],
    ['A.kt', '@file:SuppressFBWarnings("NP")\npackage a\nfun run() {}', /on the whole file/],
    [
      'A.kt',
      'import a.SuppressFBWarnings as Quiet\nclass A(@Quiet("NP") val size: Int)',
      /:2: .*adds @Quiet/,
    ],
    ['A.java', `class A { void run(int a, ${BARE} String text) {} }`, /the parameter text of the method run/],
    ['A.java', `record A(${BARE} int[] sizes) {}`, /Patterns: NP/],
    ['A.kt', 'class A { @[JvmField SuppressFBWarnings("NP")] val size = 1 }', /Patterns: NP/],
    ['A.kt', `fun run() { ${BARE} fun local() {} }`, /Patterns: NP/],
    ['A.java', `class A { void run() { ${BARE} final class Local {} } }`, /on the class Local/],
    ['A.java', `enum A { ${BARE} ONE }`, /Patterns: NP/],
    ['package-info.java', `${BARE}\npackage a;`, /on the whole package/],
  ])('is found in the new file %s: %j', async (name, text, expected) => {
    expect(await notesOn({}, { [`src/${name}`]: text })).toEqual([expect.stringMatching(expected)])
  })
})

describe('an annotation that was there before', () => {
  const exact = '@SuppressFBWarnings(value = "NP", matchType = SuppressMatchType.EXACT)'
  test.each([
    ['gains a pattern', { onRun: BARE }, { onRun: '@SuppressFBWarnings({"NP", "EI"})' }, 1],
    ['loses all its patterns', { onRun: BARE }, { onRun: '@SuppressFBWarnings' }, 1],
    ['gets a shorter prefix', { onRun: '@SuppressFBWarnings("NP_NULL")' }, { onRun: BARE }, 1],
    ['matches less exactly', { onRun: exact }, { onRun: BARE }, 1],
    ['moves from the method to the class', { onRun: BARE }, { onClass: BARE }, 1],
    ['gets a longer prefix', { onRun: BARE }, { onRun: '@SuppressFBWarnings("NP_NULL")' }, 0],
    ['matches more exactly', { onRun: BARE }, { onRun: exact }, 0],
    ['gains a justification', { onRun: BARE }, { onRun: JUSTIFIED }, 0],
    ['is on a renamed method', { onRun: BARE }, { onRun: BARE, name: 'start' }, 0],
    ['is on an edited method', { onRun: BARE }, { onRun: BARE, body: 'stop();' }, 0],
  ])('and %s', async (_, before, after, count) => {
    expect(await notesOn({ [APP]: app(before) }, { [APP]: app(after) })).toHaveLength(count)
  })

  test.each([
    ['moves', 'class App {}', 0],
    ['is copied', app({ onRun: BARE, body: 'stop();' }), 1],
  ])('and %s to another class with its method', async (_, remaining, count) => {
    const other = { 'src/Other.java': app({ onRun: BARE }).replace('App', 'Other') }
    expect(await notesOn({ [APP]: app({ onRun: BARE }) }, { [APP]: remaining, ...other })).toHaveLength(count)
  })
})

describe('require-justification', () => {
  const REQUIRED = ['--base', 'main', '--require-justification']
  test.each([
    [{}, { onRun: BARE }, 1],
    [{}, { onRun: JUSTIFIED }, 0],
    [{ onRun: BARE }, { onRun: BARE, onClass: JUSTIFIED }, 0],
  ])('on the annotations %j, then %j, ends with %i', async (before, after, code) => {
    const project = changed({ [APP]: app(before) }, { [APP]: app(after) })
    expect([(await project.cli(...REQUIRED)).code, (await project.cli('--base', 'main')).code]).toEqual([
      code,
      0,
    ])
  })

  const [OLD, NEW] = ['EI', 'NP'].map((code) => `<Match><Bug code="${code}"/></Match>`)
  test.each([
    ['has a comment above it', [OLD], [OLD, '<!-- Never null -->', NEW], 0],
    ['has a comment inside it', [OLD], [OLD, NEW.replace('<Bug', '<!-- Never null --><Bug')], 0],
    ['has none', [OLD], [OLD, NEW], 1],
    ['follows a heading with a ruler', [OLD], [OLD, '<!-- ==== Web ==== -->', NEW], 1],
    ['follows a heading and a blank line', [OLD], [OLD, '<!-- Web -->', '', NEW], 1],
    ['follows a heading and its own comment', [OLD], [OLD, '<!-- === Web === -->', '<!-- Fine -->', NEW], 0],
    ["takes another rule's comment", ['<!-- A view -->', OLD], ['<!-- A view -->', NEW, OLD], 1],
    ["repeats another rule's comment", ['<!-- Old -->', OLD], ['<!-- Old -->', OLD, '<!-- Old -->', NEW], 0],
    ['only moved', [OLD, NEW], [NEW, OLD], 0],
  ])('on a filter rule that %s', async (_, before, after, code) => {
    const project = changed(
      { 'spotbugs-exclude.xml': filter(...before) },
      { 'spotbugs-exclude.xml': filter(...after) },
    )
    expect([(await project.cli(...REQUIRED)).code, (await project.cli('--base', 'main')).code]).toEqual([
      code,
      0,
    ])
  })
})

describe('with capture', () => {
  const HIDDEN = { bugs: [[bug({ line: 7 }), 'annotation']] }

  test.each([
    ['an added annotation', {}, 1],
    ['an annotation that names the pattern only now', { onRun: '@SuppressFBWarnings("EI")' }, 1],
    ['an old annotation', { onRun: BARE }, 0],
    ['an added annotation and an old one too', { onClass: BARE }, 0],
  ])('a bug hidden by %s', async (_, before, count) => {
    const project = changed(
      { [APP]: app(before) },
      { [APP]: app({ ...before, onRun: JUSTIFIED }), [REPORT]: null },
    )
    const { counts, stdout } = await afterCapture(project, HIDDEN).json('--base', 'main')
    expect([counts['newly-suppressed'], counts['suppressed-in-source']]).toEqual([count, 1])
    expect(stdout.includes(`- NP_NULL_ON_SOME_PATH at ${APP}:7`)).toBe(count === 1)
  })

  test('explain names the annotation, and the audit lists only the one that hides nothing', async () => {
    const source = app({ onRun: JUSTIFIED, onClass: '@SuppressFBWarnings("EI")' })
    const notAnalysed = { 'src/test/java/com/acme/AppTest.java': source.replace('App', 'AppTest') }
    const project = afterCapture(new Project({ [APP]: source, ...notAnalysed }), {
      ...HIDDEN,
      classes: ['com.acme.App'],
    })
    expect((await project.cli('explain', 'App.java:7')).stdout).toContain(
      `on the method run, at ${APP}:5 (Never null)`,
    )
    expect((await project.json()).unusedAnnotations).toEqual([
      { path: APP, line: 3, patterns: ['EI'], justification: null },
    ])
  })
})

test("the action annotates the head's line, and keeps a justification as text", async () => {
  const onRun = '@SuppressFBWarnings(value = "NP", justification = "<b>@team</b> | a")'
  const pull = new PullRequest({
    start: { [APP]: app() },
    head: { [APP]: app({ onRun }) },
    later: { [APP]: `// Licence\n${app()}` },
  })
  const { check, summary, outputs } = await pull.run([], { 'require-justification': true })
  expect(check.annotations).toMatchObject([{ path: APP, start_line: 5, annotation_level: 'notice' }])
  expect(summary).toContain('| `NP` | &lt;b&gt;@&#8203;team&lt;/b&gt; \\| a |')
  expect(outputs.conclusion).toBe('success')
})
