import { describe, expect, test } from 'vitest'
import { aggregator, declared, pom } from '../support/builds.js'
import { reviewOf } from '../support/change.js'
import { afterBuilds } from '../support/build-results.js'
import { Project, REPORT } from '../support/project.js'
import { bug, filter, java, report } from '../support/xml.js'

const ONE = report([bug()])
const WEB = `web/${REPORT}`

/** The reports that are read and each warning, or the error. */
async function outcomeOf(project, inputs) {
  try {
    const { reports, said } = await reviewOf(project, inputs)
    return [...reports.map(({ name }) => name), ...said.warn].join(' | ')
  } catch (error) {
    return error.message
  }
}
const having = (...names) => new Project(Object.fromEntries(names.map((name) => [name, ONE])))

test.each([
  [['a.xml', 'b.xml'], { path: '*.xml', baseline: 'b.xml' }, /^a.xml$/],
  [
    ['a.xml', 'b.xml'],
    { path: '*.xml', baseline: 'b*.xml' },
    /^b.xml: The baseline input also matches this report/,
  ],
  [
    ['a.xml', 'b.xml'],
    { path: 'a.xml\nb.xml', baseline: 'b.xml' },
    /^b.xml: The baseline input also matches/,
  ],
  [['b.xml'], { path: '*.xml', baseline: 'b.xml' }, /^b.xml: The baseline input also matches/],
  [[REPORT, WEB], { baseline: WEB }, /^web.*: The baseline input also matches/],
  [['a.xml'], { path: 'a.xml\nx/*.xml' }, /^a.xml \| No report matches x\/\*.xml/],
  [['a.xml'], { path: 'a.xml\nx/*.xml', 'if-no-reports': 'ignore' }, /^a.xml$/],
  [['a.xml', 'target/spotbugs.html'], { path: 'a.xml\nb.xml' }, /^No report found at b.xml\. Run SpotBugs/],
  [[], { path: 'a.xml' }, /^No report found at a.xml\. Run SpotBugs first/],
  [['target/spotbugs.html'], {}, /Found instead: target\/spotbugs.html/],
  [[REPORT, 'src/build/spotbugs.xml', 'build/spotbugs.xml'], {}, /^target\S+ \| build\/spotbugs.xml$/],
])('of %j, %j reads %s', async (names, inputs, expected) => {
  expect(await outcomeOf(having(...names), inputs)).toMatch(expected)
})

test('an export is no report unless it is named', async () => {
  const project = having('a.xml')
  await project.cli('--path', 'a.xml', '--output-xml', 'b.xml')
  const { reports, said } = await reviewOf(project, { path: '*.xml' })
  expect([reports.length, said.info, await outcomeOf(project, { path: 'b.xml' })]).toEqual([
    1,
    expect.arrayContaining([expect.stringMatching(/^Not reading b.xml/)]),
    'b.xml',
  ])
})

test.each([
  [{ excludeBugsFile: 'old/known.xml' }, ['old/known.xml', REPORT], { path: '**/*n*.xml\ntarget' }, REPORT],
  [{ excludeBugsFile: 'known.xml' }, ['known.xml', 'target/known.xml', REPORT], {}, REPORT],
  [{ spotbugsXmlOutputFilename: 'bugs.out' }, ['target/bugs.out'], {}, 'target/bugs.out'],
])('with the settings %j, of %j, %j reads %s', async (settings, names, inputs, expected) => {
  const project = having(...names).write({ 'pom.xml': pom('top', declared(settings)) })
  expect(await outcomeOf(project, inputs)).toBe(expected)
})

describe('after a build', () => {
  test.each([
    ['crashed', REPORT],
    ['failed', REPORT],
    ['skipped', `${REPORT} | ${WEB}`],
  ])('whose analysis %s, these are read: %s', async (outcome, expected) => {
    const { reports } = await reviewOf(afterBuilds(having(REPORT, WEB), [{}, { module: 'web', outcome }]))
    expect(reports.map(({ name }) => name).join(' | ')).toBe(expected)
  })

  test('a report that was cleaned away is read from its copy', async () => {
    const project = afterBuilds(having(REPORT), [{}]).write({ [REPORT]: null })
    expect(await outcomeOf(project, { path: REPORT })).toBe(REPORT)
  })

  test('with no report, the error says what became of each analysis', async () => {
    const project = afterBuilds(having(), [{ outcome: 'planned' }, { module: 'web', outcome: 'no-classes' }])
    expect(await outcomeOf(project)).toMatch(/wrote a report \(:: never ran.*:web: no classes\)/)
    expect(await outcomeOf(afterBuilds(having(REPORT), [{}]), { path: `${REPORT}\nb.xml` })).toMatch(
      /b.xml\. Run SpotBugs first/,
    )
  })
})

describe("a bug gets its module's filter, and counts for that module", () => {
  const RULE = filter('<Bug code="EI"/>')
  const FILES = {
    ...Object.fromEntries(['top', 'core', 'deep', 'web'].map((name) => [`${name}.xml`, RULE])),
    'pom.xml': aggregator('top', ['core', 'web'], declared({ excludeFilterFile: 'top.xml' })),
    'core/pom.xml': pom('core', declared({ excludeFilterFile: 'core.xml' })),
    'web/pom.xml': pom('web', declared({ excludeFilterFile: 'web.xml' })),
    'core/src/main/java/com/acme/App.java': java(),
    'web/src/main/java/com/acme/Web.java': java(),
  }
  const of = (...names) => report(names.map((name) => bug({ className: `com.acme.${name}` })))

  test.each([
    ['in its own report', { [`core/${REPORT}`]: of('App', 'Lost') }, 'core core.xml, core core.xml'],
    ['though its source is elsewhere', { [WEB]: of('App') }, 'core web.xml'],
    ['in a downloaded report', { 'in/a.xml': of('App', 'Web', 'Lost') }, 'core core.xml, web web.xml,'],
    ['or as all others of it', { 'in/a.xml': of('App', 'Lost') }, 'core core.xml, core core.xml'],
    ['in one that lies in a module', { 'web/in/a.xml': of('Lost') }, 'web/in web.xml'],
    ["or in another's", { 'web/in/a.xml': of('App') }, 'core web.xml'],
    ['in an aggregate', { [REPORT]: of('App', 'Lost') }, 'core top.xml,  top.xml'],
    ["beside the module's own", { [REPORT]: of('App'), [`core/${REPORT}`]: of() }, 'core core.xml'],
  ])('%s', async (_, reports, expected) => {
    const project = new Project({ ...FILES, ...reports })
    const { findings } = await reviewOf(project, { path: Object.keys(reports).join('\n') })
    const given = findings.map(({ module, filters }) =>
      [module, ...filters.map(({ file }) => file)].join(' '),
    )
    expect(given.join(', ').trim()).toBe(expected)
  })

  test('and with no report, the top still has its filters, exclude filters first', async () => {
    const inputs = { 'if-no-reports': 'ignore', 'include-filter': 'web.xml', 'exclude-filter': 'top.xml' }
    const { filters } = await reviewOf(new Project(FILES), inputs)
    expect(filters.map(({ filter: { file } }) => file)).toEqual(['top.xml', 'web.xml'])
  })
})
