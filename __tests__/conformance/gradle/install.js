import { execFileSync } from 'node:child_process'
import { existsSync, mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { ROOT } from '../../support/process.js'

const CACHE = join(ROOT, '.cache')
const PLUGIN_VERSION = '6.5.11'
const PLUGIN_IDS = { 'com.github.spotbugs': 'StandIn', 'com.github.spotbugs-base': 'StandIn$Base' }

/** Real distributions, oldest first. */
export const GRADLES = ['7.4.2', '8.11.1', '9.3.1'].map((version) => {
  const home = join(CACHE, `gradle-${version}/share/gradle-${version}`)
  return { version, home, gradle: join(home, 'bin/gradle') }
})
/** A Maven repository that takes the plugin portal's place. `GRADLE_PORTAL` can name one with the real plugin. */
export const PORTAL = process.env.GRADLE_PORTAL ?? join(CACHE, 'gradle-portal')
export const GRADLE_HOMES = join(CACHE, 'gradle-homes')

const run = (command, ...args) => execFileSync(command, args, { stdio: 'inherit' })

function write(path, content) {
  mkdirSync(dirname(path), { recursive: true })
  writeFileSync(path, content)
}

function publishPom(group, artifact, more = '') {
  const stem = join(PORTAL, ...group.split('.'), artifact, PLUGIN_VERSION, `${artifact}-${PLUGIN_VERSION}`)
  const coordinates = `<groupId>${group}</groupId><artifactId>${artifact}</artifactId><version>${PLUGIN_VERSION}</version>`
  write(`${stem}.pom`, `<project><modelVersion>4.0.0</modelVersion>${coordinates}${more}</project>`)
  return { stem, coordinates }
}

/** The real plugin is not on Maven Central, so the tests publish a stand-in that runs the real SpotBugs. */
function publishStandIn() {
  const sources = join(import.meta.dirname, 'stand-in')
  const classes = join(CACHE, 'gradle-stand-in')
  for (const folder of [classes, PORTAL]) rmSync(folder, { recursive: true, force: true })
  const classPath = ['lib/*', 'lib/plugins/*'].map((jars) => join(GRADLES[0].home, jars)).join(':')
  // Gradle's own jars name jars that it does not ship, which is all that -path lets pass.
  const strictly = ['-Xlint:all,-path', '-Werror', '-proc:none']
  run(
    'javac',
    ...strictly,
    '-cp',
    classPath,
    '-d',
    classes,
    ...readdirSync(sources).map((name) => join(sources, name)),
  )

  const plugin = publishPom('com.github.spotbugs.snom', 'spotbugs-gradle-plugin')
  for (const [id, className] of Object.entries(PLUGIN_IDS)) {
    write(
      join(classes, `META-INF/gradle-plugins/${id}.properties`),
      `implementation-class=com.github.spotbugs.snom.${className}`,
    )
    const dependency = `<dependencies><dependency>${plugin.coordinates}</dependency></dependencies>`
    publishPom(id, `${id}.gradle.plugin`, `<packaging>pom</packaging>${dependency}`)
  }
  run('jar', '--create', '--date', '2020-01-01T00:00:00Z', '--file', `${plugin.stem}.jar`, '-C', classes, '.')
}

export function setup() {
  for (const { version } of GRADLES.filter(({ gradle }) => !existsSync(gradle))) {
    const prefix = join(CACHE, `gradle-${version}`)
    run(
      'micromamba',
      'create',
      '-q',
      '-y',
      '--no-deps',
      '-p',
      prefix,
      '-c',
      'conda-forge',
      `gradle=${version}`,
    )
  }
  if (!process.env.GRADLE_PORTAL) publishStandIn()
  return stopDaemons
}

function stopDaemons() {
  for (const name of existsSync(GRADLE_HOMES) ? readdirSync(GRADLE_HOMES) : []) {
    const home = join(GRADLE_HOMES, name, '.gradle')
    for (const { gradle, version } of GRADLES) {
      if (existsSync(join(home, 'daemon', version))) execFileSync(gradle, ['-q', '-g', home, '--stop'])
    }
    rmSync(join(home, 'daemon'), { recursive: true, force: true })
  }
}
