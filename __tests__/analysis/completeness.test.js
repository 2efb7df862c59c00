import { utimesSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { aggregator, declared, pom, profile } from '../support/builds.js'
import { APP, Project, REPORT } from '../support/project.js'
import { bug, java, report } from '../support/xml.js'

const CLEAN = report([])
const ERRORS = (exception) =>
  report([], {
    after: `<Errors errors="1"><Error><ErrorMessage>Oops</ErrorMessage><Exception>${exception}</Exception></Error></Errors>`,
  })
const NO_CLASSES = report([], { after: '<FindBugsSummary total_classes="0"/>' })
const GRADLE_REPORT = 'build/reports/spotbugs/main.xml'

describe('reports are found', () => {
  const reportsIn = async (files, ...args) =>
    (await new Project(files).json(...args)).reports.map(({ path }) => path)

  test.each([
    [
      'out/bugs.xml',
      {
        'pom.xml': pom(
          'top',
          declared({ spotbugsXmlOutputDirectory: 'out', spotbugsXmlOutputFilename: 'bugs.xml' }),
        ),
      },
    ],
    ['work/spotbugsXml.xml', { 'pom.xml': pom('top', { build: { directory: '${basedir}/work' } }) }],
    ['out/main.xml', { 'build.gradle': "spotbugs { reportsDir = file('out') }" }],
    [
      'build/a.xml',
      {
        'build.gradle.kts':
          'tasks.spotbugsMain { reports.create("xml") { outputLocation.set(layout.buildDirectory.file("a.xml")) } }',
      },
    ],
    ['out/reports/spotbugs/main.xml', { 'build.gradle': "buildDir = 'out'" }],
    [
      'out/a.xml',
      {
        'build.xml':
          '<project><property name="o" value="out"/><target><spotbugs output="xml" outputFile="${o}/a.xml"/></target></project>',
      },
    ],
    ['build/reports/spotbugs.xml', {}],
    ['target/scala-2.13/spotbugs/report.xml', {}],
  ])('at %s', async (path, files) => {
    const others = { 'elsewhere/spotbugs.xml': CLEAN, 'build/spotbugs-exclude.xml': '<FindBugsFilter/>' }
    expect(await reportsIn({ ...files, ...others, [path]: CLEAN })).toEqual([path])
  })

  test('but not among our own exports and baselines, unless one is named outright', async () => {
    const project = new Project({ [GRADLE_REPORT]: report([bug()]) })
    await project.cli('--output-xml', 'build/reports/spotbugs/left.xml')
    await project.cli('baseline', 'build/reports/spotbugs/known.xml')
    const totals = [[], ['**/*.xml'], ['build/reports/spotbugs/left.xml']].map(async (args) =>
      (await project.json(...args)).reports.map(({ path }) => path),
    )
    expect(await Promise.all(totals)).toEqual([
      [GRADLE_REPORT],
      [GRADLE_REPORT],
      ['build/reports/spotbugs/left.xml'],
    ])
  })

  test.each([
    ['**/*.xml', 2],
    [REPORT, 2],
    ['known/*.xml', 0],
  ])('the baseline %s exits %i', async (baseline, code) => {
    const { stderr, ...result } = await Project.withBugs([bug()], { 'known/a.xml': report([bug()]) }).cli(
      '--baseline',
      baseline,
    )
    expect([result.code, stderr.includes('The baseline input also matches this report')]).toEqual([
      code,
      code === 2,
    ])
  })

  test('a baseline that is named outright is left out of a folder of reports', async () => {
    expect(
      await reportsIn({ 'all/now.xml': CLEAN, 'all/known.xml': CLEAN }, 'all', '--baseline', 'all/known.xml'),
    ).toEqual(['all/now.xml'])
  })

  test.each([
    [
      'build.gradle',
      /Found instead: build\/reports\/spotbugs\/main.html.* in build.gradle: tasks.withType\(com/,
    ],
    [
      'build.gradle.kts',
      /in build.gradle.kts: tasks.withType<com.*reports.maybeCreate\("xml"\).required.set\(true\)/,
    ],
  ])('or else %s is told how to write one', async (script, message) => {
    const project = new Project({ [script]: 'spotbugs { }', 'build/reports/spotbugs/main.html': '' })
    expect(await project.cli()).toMatchObject({ code: 2, stderr: expect.stringMatching(message) })
  })
})

describe('the completeness of the analysis', () => {
  const maven = (top, web, more) => ({
    'pom.xml': aggregator('top', ['core', 'web'], top),
    'core/pom.xml': pom('core'),
    'web/pom.xml': pom('web', web),
    [`core/${REPORT}`]: CLEAN,
    'web/target/classes/a/Web.class': '',
    ...more,
  })
  const gradle = (web, more) => ({
    'settings.gradle': "include 'core', 'web'",
    'build.gradle': "subprojects { apply plugin: 'com.github.spotbugs' }",
    'web/build.gradle': web,
    [`core/${GRADLE_REPORT}`]: CLEAN,
    'web/build/classes/java/main/a/Web.class': '',
    ...more,
  })
  const UNBUILT = {
    'web/target/classes/a/Web.class': null,
    'web/build/classes/java/main/a/Web.class': null,
    [`web/${APP}`]: java(),
  }
  const narrowed = (files, path = REPORT) => ({ [APP]: java(), [path]: CLEAN, ...files })
  const missing = (...names) => ({
    [APP]: java(),
    [REPORT]: report([], {
      after: `<Errors>${names.map((name) => `<MissingClass>${name}</MissingClass>`).join('')}</Errors>`,
    }),
  })
  const HTML = 'web/build/reports/spotbugs/main.html'

  test.each([
    [
      'SpotBugs recorded an error',
      { [REPORT]: ERRORS('java.lang.IllegalArgumentException') },
      [],
      /recorded 1 error/,
    ],
    [
      'a library was missing',
      { [REPORT]: ERRORS('edu.umd.cs.findbugs.classfile.MissingClassException: a.B') },
      [],
    ],
    [
      'no class was analysed, and there are sources',
      { [REPORT]: NO_CLASSES, [APP]: java() },
      [],
      /analysed no classes/,
    ],
    ['no class was analysed in an aggregator', { [REPORT]: NO_CLASSES, [`core/${APP}`]: java() }, []],
    [
      'no test class was analysed, and there are none',
      { 'build/reports/spotbugs/test.xml': NO_CLASSES, [APP]: java() },
      [],
    ],
    [
      'a module wrote only HTML',
      { [`core/${GRADLE_REPORT}`]: CLEAN, [HTML]: '' },
      [],
      /wrote web\/build.*html but no XML/,
    ],
    [
      'a module wrote only SARIF',
      { [`core/${REPORT}`]: CLEAN, 'web/target/spotbugsSarif.json': '' },
      [],
      /spotbugsSarif.json but no XML/,
    ],
    ['a module wrote HTML too', { [`web/${GRADLE_REPORT}`]: CLEAN, [HTML]: '' }, []],
    [
      'a module wrote XML for its tests only',
      { 'web/build/reports/spotbugs/test.xml': CLEAN, [HTML]: '' },
      [],
      /but no XML/,
    ],
    ['path leaves out the module with HTML', { [`core/${GRADLE_REPORT}`]: CLEAN, [HTML]: '' }, ['core']],
    [
      'path would take in its XML',
      { [`core/${GRADLE_REPORT}`]: CLEAN, [HTML]: '' },
      ['*/build' + '/**/*.xml'],
      /but no XML/,
    ],
    [
      'a Maven module has classes and no report',
      maven(declared({})),
      [],
      /web \(web\/pom.xml\) has classes but no report/,
    ],
    ['the goal came from the command line', maven(), [], /has classes but no report/],
    ['path is set', maven(declared({})), [`**/${REPORT}`]],
    ['the module has no classes', maven(declared({}), {}, { 'web/target/classes/a/Web.class': null }), []],
    ['the module is skipped', maven(declared({}), { properties: { 'spotbugs.skip': true } }), []],
    [
      'a profile of the module may skip it',
      maven(declared({}), profile('p', undefined, declared({ skip: true }))),
      [],
    ],
    ['only its sibling has the plugin', maven({}, {}, { 'core/pom.xml': pom('core', declared({})) }), []],
    [
      'an aggregate report covers it',
      maven(declared({}), {}, { [REPORT]: report([], { classDirs: ['/ci/web/target/classes'] }) }),
      [],
    ],
    ['a Gradle project has classes and no report', gradle(''), [], /has classes but no report/],
    ['its task is disabled', gradle('spotbugsMain.enabled = false'), []],
    ['a module was never built', maven(declared({}), {}, UNBUILT), [], /web .* has sources but no report/],
    ['a Gradle project was never built', gradle('', UNBUILT), [], /has sources but no report/],
    ['path picks the other module', maven(declared({}), {}, UNBUILT), [`core/${REPORT}`]],
    [
      'the unbuilt module is skipped',
      maven(declared({}), { properties: { 'spotbugs.skip': true } }, UNBUILT),
      [],
    ],
    [
      'only a profile lists the unbuilt module',
      maven(
        {},
        {},
        {
          ...UNBUILT,
          'pom.xml': aggregator('top', ['core'], {
            ...declared({}),
            ...profile('all', undefined, { modules: { module: 'web' } }),
          }),
        },
      ),
      [],
    ],
    [
      'the unbuilt module is a build of its own',
      maven(
        {},
        { parent: undefined, ...declared({}) },
        { ...UNBUILT, 'pom.xml': aggregator('top', ['core']) },
      ),
      [],
    ],
    [
      'Maven 4 finds the unbuilt module by itself',
      maven(
        {},
        {},
        { ...UNBUILT, 'pom.xml': pom('top', { modelVersion: '4.1.0', packaging: 'pom', ...declared({}) }) },
      ),
      [],
      /has sources but no report/,
    ],
    [
      'onlyAnalyze leaves a class out',
      narrowed({ 'pom.xml': pom('top', declared({ onlyAnalyze: 'org.-' })) }),
      [],
      /leaves out com.acme.App/,
    ],
    [
      'onlyAnalyze takes in every class',
      narrowed({ 'pom.xml': pom('top', declared({ onlyAnalyze: 'com.-' })) }),
      [],
    ],
    [
      '.mvn sets onlyAnalyze',
      narrowed({ 'pom.xml': pom('top'), '.mvn/maven.config': '-D spotbugs.onlyAnalyze=a.B' }),
      [],
      /maven.config:1/,
    ],
    [
      'Gradle sets onlyAnalyze',
      narrowed({ 'build.gradle': "spotbugs { onlyAnalyze = ['a.B', 'b.*'] }" }, GRADLE_REPORT),
      [],
      /leaves out/,
    ],
    [
      'only a flag would set it',
      narrowed({ 'build.gradle': "if (quick) spotbugs.onlyAnalyze = ['a.B']" }, GRADLE_REPORT),
      [],
    ],
    ['a class of the JDK was missing', missing('java.net.http.HttpHeaders'), [], /HttpHeaders of the JDK/],
    ['a class of the project was missing', missing('com.acme.App$Part'), [], /own com.acme.App\$Part/],
    [
      'only libraries and odd names were missing',
      missing('javax.servlet.Filter', 'java.lang.Class&lt;?&gt;', 'apply', 'com.acme.Lib'),
      [],
    ],
  ])('when %s', async (_, files, args, reason) => {
    const { code, conclusion, incomplete, stdout } = await new Project(
      Object.fromEntries(Object.entries(files).filter(([, text]) => text !== null)),
    ).json(...args)
    expect([code, conclusion, incomplete]).toEqual(
      reason ? [0, 'neutral', [expect.stringMatching(reason)]] : [0, 'success', []],
    )
    expect(stdout.includes('incomplete')).toBe(reason !== undefined)
  })

  test.each([
    [APP, 60, 1],
    [APP, 1, 0],
    [APP.replace('main', 'test'), 60, 0],
  ])('when %s is %i seconds newer than the report', async (path, seconds, count) => {
    const project = Project.withBugs([], { [path]: java() })
    utimesSync(project.path(path), new Date(), new Date(Date.now() + seconds * 1000))
    expect((await project.json()).incomplete).toEqual(
      Array(count).fill(expect.stringContaining('newer than their report')),
    )
  })

  test.each([
    ['warn', 0, 'neutral', 'Passed: no bugs found, but the analysis is incomplete'],
    ['error', 1, 'failure', 'Failed: an incomplete analysis'],
    ['ignore', 0, 'success', 'Passed: no bugs found'],
  ])('with if-incomplete: %s', async (mode, exit, conclusion, title) => {
    const { code, check, outputs, summary } = await new Project({ [REPORT]: ERRORS('Error') }).action({
      'if-incomplete': mode,
    })
    expect([code, check.conclusion, check.output.title]).toEqual([exit, conclusion, title])
    expect(outputs).toMatchObject({ incomplete: '1', total: '0' })
    expect(summary.includes('recorded 1 error')).toBe(mode !== 'ignore')
  })
})
