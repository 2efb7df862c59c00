import { existsSync } from 'node:fs'
import { expect, test } from 'vitest'
import { parse } from 'yaml'
import { aggregator, declared, pom, profile } from '../support/builds.js'
import { Project, REPORT } from '../support/project.js'
import { filter, report } from '../support/xml.js'

const WORKFLOW = '.github/workflows/spotbugs.yml'
const stepsOf = (project) => parse(project.read(WORKFLOW)).jobs.spotbugs.steps
const flagsOf = (project) =>
  stepsOf(project)
    .find(({ run }) => run)
    .run.split(' ')
    .slice(4)
const POM = `<?xml version="1.0" encoding="ISO-8859-1"?>
<!-- José's build -->
<project>
\t<artifactId>shop</artifactId>
\t<properties>
\t\t<a>1</a>
\t</properties>
\t<build><plugins><plugin>
\t\t<artifactId>spotbugs-maven-plugin</artifactId>
\t\t<configuration><excludeFilterFile>\${basedir}/règles.xml</excludeFilterFile><failThreshold>High</failThreshold></configuration>
\t</plugin></plugins></build>
</project>`.replaceAll('\n', '\r\n')

test('--write moves the path into a property, keeps every other byte, and writes a workflow that fits', async () => {
  const project = new Project({
    'pom.xml': Buffer.from(POM, 'latin1'),
    'règles.xml': filter(),
    [REPORT]: report([]),
  })
  const shown = await project.cli('init')
  expect(shown.stdout).toContain('Exclude filter règles.xml (pom.xml:10)')
  expect([project.read('pom.xml', 'latin1'), existsSync(project.path(WORKFLOW))]).toEqual([POM, false])

  expect((await project.bundle('init', '--write')).code).toBe(0)
  const edited = POM.replace('${basedir}/règles.xml', '${spotbugs.excludes}').replace(
    '</a>\r\n',
    '$&\t\t<spotbugs.excludes>${basedir}/règles.xml</spotbugs.excludes>\r\n',
  )
  expect(project.read('pom.xml', 'latin1')).toBe(edited)
  expect([flagsOf(project), stepsOf(project).at(-1).with]).toEqual([
    ['-Dspotbugs.excludes='],
    { 'fail-confidence': 'high' },
  ])
  expect((await project.json()).reports[0].exclude).toEqual(['règles.xml'])

  project.write({ [WORKFLOW]: 'mine' })
  expect((await project.cli('init', '--write')).stdout).toContain('was left as it is')
  expect([project.read('pom.xml', 'latin1'), project.read(WORKFLOW)]).toEqual([edited, 'mine'])
})

const CHECK_EARLY = { executions: { execution: { phase: 'compile', goals: { goal: 'check' } } } }
test.each([
  ['no filter', {}, {}, [], false],
  [
    "the plugin's property",
    { properties: { 'spotbugs.excludeFilterFile': 'a.xml' } },
    {},
    ['-Dspotbugs.excludeFilterFile='],
    false,
  ],
  [
    'a property of its own',
    { properties: { rules: 'a.xml' }, ...declared({ excludeFilterFile: '${rules}' }) },
    {},
    ['-Drules='],
    false,
  ],
  [
    'a path in each POM',
    declared({ excludeFilterFile: 'a.xml' }),
    declared({ excludeFilterFile: 'b.xml' }),
    ['-Dspotbugs.excludes='],
    true,
  ],
  [
    'the plugin in a profile',
    profile('check', undefined, declared({ includeFilterFile: 'a.xml' })),
    {},
    ['-Pcheck', '-Dspotbugs.includes='],
    true,
  ],
  [
    'a check before test-compile',
    declared({ failOnError: true }, CHECK_EARLY),
    {},
    ['-Dspotbugs.failOnError=false', '-Dspotbugs.failBuild=false'],
    true,
  ],
])('a Maven build with %s', async (_, top, core, flags, isEdited) => {
  const before = aggregator('top', ['core'], top)
  const project = new Project({
    'pom.xml': before,
    'core/pom.xml': pom('core', core),
    'a.xml': filter(),
    'b.xml': filter(),
  })
  await project.inside('core').cli('init', '--write')
  expect([flagsOf(project), project.read('pom.xml') !== before]).toEqual([flags, isEdited])
})

test.each([
  ['build.gradle', 'excludeFilter.set((File) null)'],
  ['build.gradle.kts', 'excludeFilter.set(null as File?)'],
])('%s gets lines in its own language, with which its filter still applies here', async (script, unset) => {
  const text = 'spotbugs {\n  excludeFilter = file("a.xml")\n}\n'
  const project = new Project({
    [`app/${script}`]: text,
    'app/gradlew': '',
    'app/a.xml': filter(),
    'app/build/reports/spotbugs/main.xml': report([]),
  })
  const { stdout } = await project.cli('init', '--write')
  expect([project.read(`app/${script}`), stepsOf(project)[2]]).toEqual([
    text,
    { run: './gradlew spotbugsMain', 'working-directory': 'app' },
  ])
  const [lines] = /^if \(System[^]*?^\}/m.exec(stdout)
  expect(lines).toContain(unset)

  project.write({ [`app/${script}`]: text + lines })
  expect((await project.json()).reports[0].exclude).toEqual(['app/a.xml'])
  expect((await project.cli('init')).stdout).toContain('The build filters its report, but not in CI')
})
