import { describe, expect, test } from 'vitest'
import { logOddities } from '../../src/analysis/read/report-faults.ts'
import { ModuleSources } from '../../src/analysis/read/module-sources.ts'
import { readReport } from '../../src/report/read.ts'
import { aggregator, declared, pom, profile } from '../support/builds.js'
import { ON_A_LAPTOP, reviewOf } from '../support/change.js'
import { folderWith } from '../support/files.js'
import { afterBuilds } from '../support/build-results.js'
import { matching } from '../support/matching.js'
import { APP, Project, REPORT } from '../support/project.js'
import { sourceOf } from '../support/sources.js'
import { bug, java, report } from '../support/xml.js'

const CLEAN = report([])
const missing = (name) => report([], { after: `<Errors><MissingClass>${name}</MissingClass></Errors>` })

describe('the log tells of a report with', () => {
  const offset = (at) => `<SourceLine classname="a.B" startBytecode="${at}"/>`
  const NO_LINES = /^warn .*1 bug have no line numbers/
  test.each([
    ['nothing odd', report([bug()])],
    ['a missing library', missing('org.lib.A'), /^info report.xml: .* 1 class on its classpath/],
    ['a nested bug', report([`<Other>${bug()}</Other>`]), /^warn report.xml: Skipped 1 <BugInstance>/],
    [
      'the xdocs form and no bugs',
      '<BugCollection threshold="medium"/>',
      /^warn .*xdocs report lists no bugs/,
    ],
    [
      'that form and a bug',
      '<BugCollection><file classname="a.B"><BugInstance type="DM_GC"/></file></BugCollection>',
    ],
    ['no bugs', CLEAN],
    [
      'a place in bytecode and no line',
      report([bug({ line: null, more: offset(-1) + offset(0) })]),
      NO_LINES,
    ],
    ['the same with no class', report([`<BugInstance type="DM_GC">${offset(4)}</BugInstance>`]), NO_LINES],
    [
      'the same in a class that has lines',
      report([bug({ line: null, classLines: [1, 9], more: offset(0) })]),
    ],
    ['that place beside a line', report([bug({ more: offset(0) })])],
    ['neither', report([bug({ line: null, more: offset(-1) })])],
  ])('%s', (_, xml, pattern) => {
    const said = []
    const log = {
      debug() {},
      info: (text) => said.push(`info ${text}`),
      warn: (text) => said.push(`warn ${text}`),
    }
    logOddities(readReport(sourceOf(xml, 'report'), log), log)
    expect(said).toEqual(matching(pattern))
  })
})

describe("a report's sources are", () => {
  const paths = ['main', 'test', 'slow'].map((set) => `a/src/${set}/java/A.java`)
  const others = [
    'a/src/main/java/package-info.java',
    'a/src/main/java/a.txt',
    'a/target/A.java',
    'b/src/main/java/A.java',
    'c/src/test/java/A.java',
    'c/src/main/A.java',
  ]
  const openSources = () =>
    new ModuleSources(folderWith(Object.fromEntries([...paths, ...others].map((path) => [path, '']))))

  test.each([
    ['spotbugsXml.xml', 'a', [paths[0]]],
    ['slow.xml', 'a', [paths[2]]],
    ['tests.xml', 'a', [paths[1]]],
    ['spotbugsXml.xml', undefined, [paths[0], others[3], others[5]]],
    ['spotbugsXml.xml', 'gone', []],
  ])('for %s in %s', (name, module, expected) => {
    expect(openSources().listCoveredBy({ name }, module)).toEqual(expected)
  })

  test('main ones only in the usual layout', () => {
    expect(['a', 'c', 'gone'].map((module) => openSources().hasMain(module))).toEqual([true, false, false])
  })
})

describe('the analysis is incomplete', () => {
  const WEB = { [`web/${APP}`]: java() }
  const skipped = { 'web/pom.xml': pom('web', { parent: undefined, ...declared({ skip: true }) }) }

  test.each([
    ['maven', 'no-classes', WEB, /:web analysed no classes, although there are sources/],
    ['maven', 'no-classes', {}],
    ['maven', 'no-classes', { ...WEB, ...skipped }],
    ['maven', 'skipped', WEB],
    ['gradle', 'no-classes', WEB],
  ])('under %s for the outcome %s: %#', async (tool, outcome, files, reason) => {
    const project = afterBuilds(Project.withBugs([], files), {
      tool,
      analyses: [{}, { module: 'web', outcome }],
    })
    expect((await reviewOf(project)).incomplete).toEqual(matching(reason))
  })

  test('for a build that stopped early', async () => {
    const reasonsIf = async (isFinished) =>
      (await reviewOf(afterBuilds(Project.withBugs([]), { analyses: [{}], isFinished }))).incomplete
    expect([await reasonsIf(false), await reasonsIf(true)]).toEqual([matching(/^A Gradle build stopped/), []])
  })

  const EMPTY = (bugs) => report(bugs, { after: '<FindBugsSummary total_classes="0"/>' })
  test.each([
    ['beside sources', { [APP]: java(), [REPORT]: EMPTY([]) }, /although there are sources/],
    ['that has bugs all the same', { [APP]: java(), [REPORT]: EMPTY([bug()]) }],
    ['of an unknown module', { [REPORT]: EMPTY([]) }, undefined, /analysed no classes\. Compile/],
    ['of a module with no code', { 'pom.xml': pom('top'), [REPORT]: EMPTY([]) }],
  ])('or not, for a report of no classes %s', async (_, files, reason, warning) => {
    const { incomplete, said } = await reviewOf(new Project(files))
    expect([incomplete, said.warn]).toEqual([matching(reason), matching(reason, warning)])
  })

  test('for such a report from outside, beside any sources', async () => {
    const path = new Project({ 'a.xml': EMPTY([]) }).path('a.xml')
    expect((await reviewOf(new Project(WEB), { path })).incomplete).toHaveLength(1)
  })

  test.each([
    ['java.util.List', 1],
    ['java.util', 0],
  ])('for the missing class %s %i times', async (name, count) => {
    expect((await reviewOf(new Project({ [REPORT]: missing(name) }))).incomplete).toHaveLength(count)
  })

  test.each([
    [ON_A_LAPTOP, 103, 1],
    [ON_A_LAPTOP, 102, 0],
    [{}, 103, 0],
  ])('for a source that is newer than its report: %#', async (history, time, count) => {
    const project = Project.withBugs([]).stamp({ [REPORT]: 100, [APP]: time })
    expect((await reviewOf(project, {}, undefined, history)).incomplete).toHaveLength(count)
  })

  const maven = (top, web) => ({
    'pom.xml': aggregator('top', ['core', 'web'], top),
    'core/pom.xml': pom('core'),
    'web/pom.xml': pom('web', web),
  })
  const CORE = { [`core/${REPORT}`]: CLEAN }
  const CLASS = { 'web/target/classes/a/A.class': '' }
  const UNREPORTED = /^The module web /
  const gradle = (names) => Object.fromEntries(names.map((name) => [`build/reports/spotbugs/${name}`, CLEAN]))
  const NO_XML = /but no XML report/

  test.each([
    [
      'a module under a profile that ran',
      { ...maven(profile('ci', undefined, declared())), ...CORE, ...WEB },
      UNREPORTED,
    ],
    ['one that is skipped', { ...maven({}, declared({ skip: true })), ...CORE, ...CLASS }],
    [
      'one of a build that was not analysed',
      {
        ...maven(),
        ...CLASS,
        'other/pom.xml': pom('other', { parent: undefined }),
        [`other/${REPORT}`]: CLEAN,
      },
    ],
    [
      'one with no class of code',
      { ...maven(), ...CORE, 'web/target/classes/module-info.class': '', 'web/target/classes/a.txt': '' },
    ],
    [
      'one in an aggregate',
      {
        ...maven(),
        ...CLASS,
        [REPORT]: report([], { classDirs: ['/a/core/target/classes', '/a/web/target/classes'] }),
      },
    ],
    [
      "one in another module's report",
      { ...maven(), ...CLASS, [`core/${REPORT}`]: report([], { classDirs: ['/a/web/target/classes'] }) },
      UNREPORTED,
    ],
    [
      'HTML alone',
      { ...maven(), ...CORE, 'web/target/site/spotbugs.html': '' },
      /no XML report.* With Maven: mvn[^.]*\.github[^ ]*$/,
    ],
    [
      'HTML of a skipped module',
      { ...maven({}, declared({ skip: true })), ...CORE, 'web/target/site/spotbugs.html': '' },
    ],
    ['HTML of main beside other XML', gradle(['main.html', 'test.xml']), NO_XML],
    ['HTML of a source set', { ...gradle(['slow.html', 'main.xml']), 'src/slow/a': '' }, NO_XML],
    ['HTML of another name', gradle(['report.html', 'main.xml'])],
    [
      'HTML of main, with XML elsewhere',
      { ...gradle(['main.html', 'test.xml']), 'build/reports/spotbugs.xml': CLEAN },
    ],
  ])('or not, for %s', async (_, files, reason) => {
    expect((await reviewOf(new Project(files))).incomplete).toEqual(matching(reason))
  })
})
