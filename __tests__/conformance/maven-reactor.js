import { expect } from 'vitest'
import { aggregator, declared, managed, pom, profile, spotBugsPlugin } from '../support/builds.js'
import { Project, REPORT } from '../support/project.js'
import { bugsOf } from '../support/sources.js'
import { filter } from '../support/xml.js'
import { MAVEN_FLAGS } from './tools.js'

export const PATTERNS = [
  'DM_DEFAULT_ENCODING',
  'ES_COMPARING_PARAMETER_STRING_WITH_EQ',
  'RV_RETURN_VALUE_IGNORED',
]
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
  'parent-basedir': excluding('${project.parent.basedir}/shared.xml'),
  'by-config': excluding('${from.config}'),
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
export const NAMES = Object.keys(MODULES)

export function reactor() {
  const settings = managed(undefined, { version: '4.9.8.5' })
  settings.build.plugins = { plugin: { artifactId: 'maven-compiler-plugin', version: '3.13.0' } }
  return new Project({ 'my shop/.gitignore': '' }).inside('my shop').write({
    'pom.xml': aggregator('top', ['tools', 'parent', ...NAMES], {
      properties: { 'maven.compiler.release': 17 },
      ...settings,
    }),
    '.mvn/maven.config': '-Dspotbugs.fork=false\n-Dfrom.config=own.xml\n',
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

export const CHECK = [...MAVEN_FLAGS, 'test-compile', 'com.github.spotbugs:spotbugs-maven-plugin:check']
export const byModule = (typesIn) => Object.fromEntries(NAMES.map((name) => [name, typesIn(name).sort()]))

/** The patterns in each module's report. */
export function reported(project) {
  const reportOf = (name) => `${name}/${name === 'moved' ? 'target/analysis/spotbugsXml.xml' : REPORT}`
  return byModule((name) => bugsOf(project.read(reportOf(name))).map(({ type }) => type))
}

export function survivors({ bugs, incomplete }) {
  expect(incomplete).toEqual([])
  return byModule((name) =>
    bugs
      .filter(({ report, status }) => report.startsWith(`${name}/`) && status === 'surviving')
      .map(({ type }) => type),
  )
}
