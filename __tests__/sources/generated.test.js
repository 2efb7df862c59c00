import { describe, expect, test } from 'vitest'
import { createLocalChange } from '../../src/change/change.ts'
import { WHOLE_FILE_ADDED } from '../../src/change/edits.ts'
import { diffTexts } from '../../src/change/text-diff.ts'
import { Code } from '../../src/sources/code.ts'
import { findPageLine } from '../../src/sources/page-lines.ts'
import { baseWith, changeWith, reviewOf } from '../support/change.js'
import { folderWith } from '../support/files.js'
import { afterBuilds } from '../support/build-results.js'
import { APP, Project, REPORT } from '../support/project.js'
import { bug, report, tag } from '../support/xml.js'

const ON = { 'exclude-generated': true }
const [MADE, FOLDER] = ['target/generated-sources/a/com/acme/App.java', /in target\/generated-sources, which/]
/** Its parts are on lines 2 to 5. */
const source = ({ app = '', size = '', run = '', parameter = '' } = {}) =>
  `package com.acme;\n${app} class App {\n${size} int size;\n${run} void run(${parameter} int a) { a(); }\nvoid stop() { b(); }\n}\n`
const marked = (part) => source({ [part]: '@Generated' })
const line = (start, sourcefile = 'App.java') =>
  tag('SourceLine', { classname: 'com.acme.App', start, end: start, sourcefile })
const built = (files, fields = {}) =>
  new Project({ [REPORT]: report([bug({ line: 4, ...fields })]), ...files })
const explainWhyGenerated = async (project) => (await reviewOf(project, ON)).findings[0].suppression?.why
const matching = (pattern) => pattern && expect.stringMatching(pattern)

describe('code is generated', () => {
  test.each([
    ['in a marked class', marked('app'), {}, /App.java:2 has/],
    ['in a marked method', marked('run'), {}, /App.java:4 has/],
    ['by its line, whatever method it names', marked('run'), { line: 5 }],
    ['only if all its lines are', marked('run'), { more: line(5) }],
    ['in its own file', marked('run'), { more: line(5, 'Other.java') }, /App.java:4 has/],
    ['not by a parameter', marked('parameter'), {}],
    ['by its method, if it has no line', marked('run'), { line: null, field: 'size' }, /App.java:4 has/],
    ['and not by a field that the method uses', marked('size'), { line: null, field: 'size' }],
    [
      'by its field, if it has no method',
      marked('size'),
      { line: null, method: null, field: 'size' },
      /App.java:3 has/,
    ],
    ['by its class, if it has neither', marked('app'), { line: null, method: null }, /App.java:2 has/],
    ['not by a source that is only like its own', marked('app'), { className: 'shaded.com.acme.App' }],
    ['nor with no source', marked('app'), { className: 'a.Other' }],
  ])('%s', async (_, text, fields, why) => {
    expect(await explainWhyGenerated(built({ [APP]: text }, fields))).toEqual(matching(why))
  })

  test.each([
    [MADE, FOLDER],
    [MADE.replace('/a/', '/delombok/'), undefined],
  ])('or not in %s', async (path, why) => {
    expect(await explainWhyGenerated(built({ [path]: source() }))).toEqual(matching(why))
  })

  test.each([
    ['target/made', /in web\/target\/made, which/],
    ['src/build/made', undefined],
  ])("or not in a build result's source folder %s", async (folder, why) => {
    const project = new Project({
      [`web/${REPORT}`]: report([bug()]),
      [`web/${folder}/com/acme/App.java`]: source(),
    })
    const sourceDirs = ['/elsewhere', project.path(`web/${folder}`)]
    expect(await explainWhyGenerated(afterBuilds(project, [{ module: 'web', sourceDirs }]))).toEqual(
      matching(why),
    )
  })
})

describe('a change marks code as generated', () => {
  const from = (old, now) => ({ edits: diffTexts(old, now) })
  const run = marked('run')
  test.each([
    ['with an annotation', APP, run, from(source(), run), 4],
    [
      'although its class had one',
      APP,
      source({ app: '@Generated', run: '@Generated' }),
      from(marked('app'), source({ app: '@Generated', run: '@Generated' })),
      4,
    ],
    ['not by another edit', APP, run, from(run.replace('b()', 'c()'), run)],
    ['with a new file that has one', APP, run, { edits: WHOLE_FILE_ADDED }, 4],
    ['perhaps, where its edits are not known', APP, run, { edits: { why: 'unknown' } }, 4],
    ['or the diff is cut', APP, run, undefined, 4, 'it is too long'],
    ['not where it is whole', APP, run, undefined],
    ['by moving it into a folder', MADE, source(), { previousPath: APP, edits: [] }, 1],
    ['or writing it there', MADE, source(), { edits: WHOLE_FILE_ADDED }, 1],
    ['perhaps', MADE, source(), { edits: { why: 'unknown' } }, 1],
    ['not by editing it there', MADE, source(), from(source({ run: 'final' }), source())],
    ['nor where no diff lists it', MADE, source(), undefined, undefined, 'it is too long'],
  ])('%s', async (_, path, text, changed, at, incomplete) => {
    const change = changeWith(changed ? { [path]: changed } : {}, { before: {}, incomplete })
    const { notes, counts } = await reviewOf(built({ [path]: text }), ON, change)
    expect([notes.map(({ file, line: noteLine }) => [file, noteLine]), counts['newly-suppressed']]).toEqual(
      at ? [[[path, at]], 1] : [[], 0],
    )
  })

  test.each([
    [[baseWith({ [APP]: from(source(), run) })], 0],
    [[baseWith({}), baseWith({ [APP]: from(source(), run) }, { before: {} })], 1],
  ])('only against a base branch: %#', async (bases, count) => {
    expect(
      (await reviewOf(built({ [APP]: run }), ON, { ...createLocalChange(), bases })).counts[
        'newly-suppressed'
      ],
    ).toBe(count)
  })
})

test.each([
  [0, APP, {}, true],
  [0, APP, { 'exclude-filter': '<Class name="com.acme.App"/>' }, false],
  [99, APP, {}, true],
  [100, APP, {}, false],
  [100, MADE, {}, true],
])(
  'after %i other files, a generated survivor in %s is noticed or not',
  async (count, path, inputs, expected) => {
    const names = Array.from({ length: count }, (_, index) => `A${index}`)
    const project = new Project({
      ...Object.fromEntries(names.map((name) => [`src/main/java/${name}.java`, ''])),
      [path]: marked('app'),
      [REPORT]: report([...names.map((className) => bug({ className })), bug({ line: 4 })]),
    })
    expect((await reviewOf(project, inputs)).hasGeneratedSurvivor).toBe(expected)
  },
)

describe("a servlet's line 124 is on its page's", () => {
  const map = (files, lines) => `SMAP\ncart_jsp.java\nJSP\n*S JSP\n*F\n${files}\n*L\n${lines}\n*E\n`
  const usual = (lines) => map('+ 0 cart.jsp\ncart.jsp', lines)
  const CLASS = 'target/jsp/cart_jsp.class'
  test.each([
    [{ [CLASS]: usual('7,3:122') }, 9],
    [{ [CLASS]: usual('7,2:122') }, undefined],
    [{ [CLASS]: usual('7:125') }, undefined],
    [{ [CLASS]: map('0 top.jspf\n12 cart.jsp ', '1:124\n7#12:124') }, 7],
    [{ [CLASS]: map('+ 10 cart.jsp\n/cart.jsp', '7#10:124') }, 7],
    [{ 'target/jsp/cart_jsp.smap': usual('7:124'), [CLASS]: 'no map' }, 7],
    [{ 'target/jsp/cart_jsp.java.smap': usual('7:124'), [CLASS]: usual('8:124') }, undefined],
    [{ 'target/other/cart_jsp.class': usual('7:124'), [`${CLASS}.bak`]: usual('7:124') }, undefined],
  ])('%# line', (files, expected) => {
    const code = new Code(folderWith(files))
    expect(findPageLine('jsp.cart_jsp', 124, 'webapp/cart.jsp', code)).toBe(expected)
  })
})
