import { execFileSync } from 'node:child_process'
import { rmSync } from 'node:fs'
import { expect, test } from 'vitest'
import { parse } from 'yaml'
import { aggregator, declared, managed, pom, profile, spotBugsPlugin } from '../support/builds.js'
import { Project, REPORT } from '../support/project.js'
import { bugsOf } from '../support/sources.js'
import { filter } from '../support/xml.js'

const PATTERNS = ['DM_DEFAULT_ENCODING', 'ES_COMPARING_PARAMETER_STRING_WITH_EQ', 'RV_RETURN_VALUE_IGNORED']
const [ENCODING, EQUALITY, IGNORED] = PATTERNS.map((pattern) =>
  filter(`<Match><Bug pattern="${pattern}"/></Match>`),
)
const SOURCE = `public class Text {
  public byte[] encode(String text) { return text.getBytes(); }
  public boolean isYes(String text) { return text == "yes"; }
  public void tidy(String text) { text.trim(); }
}
`
const excluding = (path) => declared({ excludeFilterFile: path })
const inheriting = (artifactId, relativePath) => ({
  parent: { groupId: 'shop', artifactId, version: 1, relativePath },
})
const ROOT_LOCATION = {
  groupId: 'org.codehaus.mojo',
  artifactId: 'build-helper-maven-plugin',
  version: '3.6.0',
  executions: { execution: { goals: { goal: 'rootlocation' } } },
}

/** One module for each way to spell a filter's path. */
const MODULES = {
  none: {},
  'bare-at-top': excluding('shared.xml'),
  'bare-in-module': excluding('own.xml'),
  basedir: excluding('${basedir}/shared.xml'),
  'execution-root': excluding('${session.executionRootDirectory}/shared.xml'),
  'multi-module': excluding('${maven.multiModuleProjectDirectory}/shared.xml'),
  'root-location': {
    build: {
      plugins: {
        plugin: [ROOT_LOCATION, spotBugsPlugin({ excludeFilterFile: '${rootlocation}/shared.xml' })],
      },
    },
  },
  classpath: declared(
    { excludeFilterFile: 'rules/packed.xml' },
    { dependencies: { dependency: { groupId: 'shop', artifactId: 'tools', version: 1 } } },
  ),
  inherited: inheriting('parent', '../parent'),
  replaced: { ...inheriting('parent', '../parent'), ...excluding('${project.basedir}/../shared.xml') },
  property: { properties: { 'rules.file': '${basedir}/own.xml' }, ...excluding('${rules.file}') },
  'plugin-property': { properties: { 'spotbugs.excludeFilterFile': 'own.xml' } },
  'beaten-property': { properties: { 'spotbugs.excludeFilterFile': 'own.xml' }, ...excluding('shared.xml') },
  'by-file': profile('filtered', { file: { exists: 'own.xml' } }, excluding('own.xml')),
  'inactive-profile': { ...excluding('shared.xml'), ...profile('lenient', undefined, excluding('own.xml')) },
  'comma-list': excluding('shared.xml, own.xml'),
  list: declared({ excludeFilterFiles: { excludeFilterFile: ['shared.xml', 'own.xml'] } }),
  include: declared({ includeFilterFile: 'own.xml' }),
  reporting: { reporting: { plugins: { plugin: spotBugsPlugin({ excludeFilterFile: 'own.xml' }) } } },
  'check-execution': declared(undefined, {
    executions: { execution: { goals: { goal: 'check' }, configuration: { excludeFilterFile: 'own.xml' } } },
  }),
  moved: declared({
    excludeFilterFile: 'own.xml',
    spotbugsXmlOutputDirectory: '${project.build.directory}/analysis',
  }),
}
const NAMES = Object.keys(MODULES)

function reactor() {
  const settings = managed(undefined, { version: '4.9.8.5' })
  settings.build.plugins = { plugin: { artifactId: 'maven-compiler-plugin', version: '3.13.0' } }
  return new Project({
    'pom.xml': aggregator('top', ['tools', 'parent', ...NAMES], {
      properties: { 'maven.compiler.release': 17 },
      ...settings,
    }),
    '.mvn/maven.config': '-Dspotbugs.fork=false\n',
    'shared.xml': ENCODING,
    'tools/pom.xml': pom('tools'),
    'tools/src/main/resources/rules/packed.xml': IGNORED,
    'parent/pom.xml': pom('parent', {
      packaging: 'pom',
      ...managed({ excludeFilterFile: '${project.basedir}/own.xml' }),
    }),
    ...Object.fromEntries(
      NAMES.flatMap((name) => [
        [`${name}/pom.xml`, pom(name, MODULES[name])],
        [`${name}/own.xml`, EQUALITY],
        [`${name}/shared.xml`, IGNORED],
        [`${name}/src/main/java/Text.java`, SOURCE],
      ]),
    ),
  })
}

/** The patterns that are left in each module after a Maven run from clean. */
function build(project, args) {
  for (const name of NAMES) rmSync(project.path(`${name}/target`), { recursive: true, force: true })
  execFileSync('mvn', ['-q', ...args], { cwd: project.root, stdio: 'pipe' })
  const reportOf = (name) => `${name}/${name === 'moved' ? 'target/analysis/spotbugsXml.xml' : REPORT}`
  return Object.fromEntries(
    NAMES.map((name) => [
      name,
      bugsOf(project.read(reportOf(name)))
        .map(({ type }) => type)
        .sort(),
    ]),
  )
}

test('each module is left with the bugs that Maven leaves it, before and after init --write', async () => {
  const project = reactor()
  project.commit({ '.gitignore': 'target/\n' })
  const check = [
    '-B',
    'test-compile',
    'com.github.spotbugs:spotbugs-maven-plugin:check',
    '-Dspotbugs.failOnError=false',
  ]
  const ours = async () => {
    const { bugs, incomplete } = await project.bundleJson()
    expect(incomplete).toEqual([])
    const left = (name) =>
      bugs.filter(({ report, status }) => report.startsWith(`${name}/`) && status === 'surviving')
    return Object.fromEntries(
      NAMES.map((name) => [
        name,
        left(name)
          .map(({ type }) => type)
          .sort(),
      ]),
    )
  }
  const mavens = build(project, check)
  expect(new Set(Object.values(mavens).map(String)).size).toBeGreaterThan(4)

  expect((await project.bundle('init', '--write')).code).toBe(0)
  expect(build(project, check)).toEqual(mavens)

  const { run } = parse(project.read('.github/workflows/spotbugs.yml')).jobs.spotbugs.steps.find(
    (step) => step.run,
  )
  expect(build(project, run.split(' ').slice(1))).toEqual(
    Object.fromEntries(NAMES.map((name) => [name, PATTERNS])),
  )
  expect(await ours()).toEqual(mavens)
  project.git('checkout', '--', '.')
  expect(await ours()).toEqual(mavens)
})
