import { execFileSync } from 'node:child_process'
import { existsSync, mkdirSync, writeFileSync } from 'node:fs'
import { userInfo } from 'node:os'
import { join } from 'node:path'
import { pom } from '../support/builds.js'
import { ROOT } from '../support/process.js'

const CACHE = join(ROOT, '.cache')
const MAVEN_VERSIONS = ['3.6.3', '3.8.9', '3.9.16', '4.0.0-rc-5']

export const MAVENS = MAVEN_VERSIONS.map((version) => ({
  version,
  mvn: join(CACHE, `maven/apache-maven-${version}/bin/mvn`),
}))
export const [, , { mvn: MVN }] = MAVENS
/** A job under test has a home folder of its own, but there is no need to download everything again. */
export const MAVEN_FLAGS = [
  '-B',
  '-ntp',
  '-s',
  settingsFile(),
  `-Dmaven.repo.local=${join(userInfo().homedir, '.m2/repository')}`,
]

/** The machine's own Maven may know of a mirror that the ones fetched here do not. */
function settingsFile() {
  const home = /Maven home: (.*)/.exec(execFileSync('mvn', ['-B', '-v'], { encoding: 'utf8' }))[1]
  return [join(userInfo().homedir, '.m2/settings.xml'), join(home, 'conf/settings.xml')].find(existsSync)
}

/** Installs each Maven from Maven Central. */
export function setup() {
  for (const { version } of MAVENS.filter(({ mvn }) => !existsSync(mvn))) {
    const unpack = [
      'org.apache.maven.plugins:maven-dependency-plugin:3.6.1:unpack',
      `-Dartifact=org.apache.maven:apache-maven:${version}:tar.gz:bin`,
      `-DoutputDirectory=${join(CACHE, 'maven')}`,
    ]
    execFileSync(
      'mvn',
      ['-B', '-q', '-f', join(ROOT, '__tests__/conformance/pom.xml'), ...unpack, '-Dmdep.overWriteReleases'],
      { stdio: 'inherit' },
    )
  }
}

/** A jar from Maven Central, named as `group:artifact:version`, with or without a classifier after that. */
export function jarOf(name) {
  const [group, artifact, version, ...classifier] = name.split(':')
  const copy = [
    'org.apache.maven.plugins:maven-dependency-plugin:3.6.1:copy',
    `-Dartifact=${[group, artifact, version, 'jar', ...classifier].join(':')}`,
    `-DoutputDirectory=${CACHE}`,
  ]
  execFileSync('mvn', ['-B', '-q', '-f', join(ROOT, '__tests__/conformance/pom.xml'), ...copy], {
    stdio: 'inherit',
  })
  return join(CACHE, `${[artifact, version, ...classifier].join('-')}.jar`)
}

/** The class path of some artifacts from Maven Central, each named as `group:artifact:version`. */
export function classPathOf(...names) {
  const folder = join(CACHE, 'class-paths', names.join('+').replaceAll(':', '_'))
  const dependency = names.map((name) => {
    const [groupId, artifactId, version] = name.split(':')
    return { groupId, artifactId, version }
  })
  if (!existsSync(join(folder, 'lib'))) {
    mkdirSync(folder, { recursive: true })
    writeFileSync(join(folder, 'pom.xml'), pom('top', { dependencies: { dependency } }))
    const goal = 'org.apache.maven.plugins:maven-dependency-plugin:3.6.1:copy-dependencies'
    execFileSync('mvn', ['-B', '-q', goal, '-DoutputDirectory=lib'], { cwd: folder, stdio: 'inherit' })
  }
  return join(folder, 'lib/*')
}
