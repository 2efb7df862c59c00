import { join } from 'node:path'
import { aggregator, pom, spotBugsPlugin } from '../support/builds.js'
import { Job } from '../support/job.js'
import { CLI } from '../support/process.js'
import { Project } from '../support/project.js'
import { filter } from '../support/xml.js'
import { MAVEN_FLAGS, MVN } from './tools.js'

export const [COMPARES, ENCODES] = ['ES_COMPARING_PARAMETER_STRING_WITH_EQ', 'DM_DEFAULT_ENCODING']
export const source = (name, body = 'public boolean is(String a) { return a == "x"; }') =>
  `package acme;\npublic class ${name} {\n  ${body}\n}\n`
export const hiding = (...names) =>
  filter(...names.map((name) => `<Match><Class name="acme.${name}"/></Match>`))
const CHECKED = {
  version: '4.9.8.5',
  executions: { execution: { phase: 'compile', goals: { goal: 'check' } } },
}

/** Two modules with a bug each. The filter hides Cart's. */
export function shop(configuration, files, plugin) {
  const plugins = [
    { artifactId: 'maven-compiler-plugin', version: '3.13.0' },
    spotBugsPlugin({ excludeFilterFile: 'known.xml', ...configuration }, { ...CHECKED, ...plugin }),
  ]
  const job = new Job(
    new Project({
      'pom.xml': aggregator('top', ['cart', 'till'], {
        properties: { 'maven.compiler.release': 8 },
        build: { plugins: { plugin: plugins } },
      }),
      'cart/pom.xml': pom('cart'),
      'till/pom.xml': pom('till'),
      'cart/src/main/java/acme/Cart.java': source('Cart'),
      'till/src/main/java/acme/Till.java': source('Till'),
      'known.xml': hiding('Cart'),
      ...files,
    }),
  )
  return Object.assign(job, {
    mvn: (args = ['compile'], env, mvn = MVN) => job.run(mvn, [...MAVEN_FLAGS, ...args], env),
    cli: (...args) => job.run(process.execPath, [CLI, ...args], { TMPDIR: job.temp.root }),
  })
}

/** Adds ./mvnw, which takes its Maven from a local file. */
export async function addWrapper(job) {
  await job.mvn([
    '-N',
    'org.apache.maven.plugins:maven-wrapper-plugin:3.3.2:wrapper',
    '-Dtype=bin',
    '-Dmaven=3.9.16',
  ])
  await job.run('jar', [
    'cMf',
    job.temp.path('maven.zip'),
    '-C',
    join(MVN, '../../..'),
    'apache-maven-3.9.16',
  ])
  job.project.write({
    '.mvn/wrapper/maven-wrapper.properties': `distributionUrl=${encodeURI(`file:${job.temp.path('maven.zip')}`)}`,
  })
}

/** The sources of a Maven extension that is the user's own. */
export const OTHER_EXTENSION = {
  'other/META-INF/plexus/components.xml':
    '<component-set><components><component><role>org.apache.maven.eventspy.EventSpy</role><role-hint>other</role-hint><implementation>Other</implementation></component></components></component-set>',
  'other/Other.java':
    'public class Other extends org.apache.maven.eventspy.AbstractEventSpy { public void close() { System.err.println("The other extension ran"); } }',
}

/** Builds the user's extension, and returns the flag that loads it. */
export async function buildOtherExtension(job, mvn) {
  await job.run('javac', ['-proc:none', '-cp', mvn.replace('bin/mvn', 'lib/*'), 'other/Other.java'])
  await job.run('jar', ['cf', 'other.jar', '-C', 'other', '.'])
  return `-Dmaven.ext.class.path=${job.project.path('other.jar')}`
}
