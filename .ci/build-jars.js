// Compiles the Java parts of the hooks into dist/hooks. The same sources and a JDK 17 give the same bytes.
import { execFileSync } from 'node:child_process'
import { cpSync, existsSync, mkdirSync, readdirSync, rmSync } from 'node:fs'
import { join, resolve } from 'node:path'

const SHARED_SOURCES = 'src/hooks/java'
/** Each jar with its source folders. The first folder has the resources, and a pom.xml if the jar needs libraries. */
const JARS = {
  'maven-extension.jar': ['src/hooks/maven/extension', SHARED_SOURCES],
  'findbugs-filter-agent.jar': ['src/hooks/maven/agent'],
  'spotbugs-plugin.jar': ['src/hooks/spotbugs-plugin', SHARED_SOURCES],
}
const RESOURCE_ENDINGS = ['.MF', '.xml']
// Unpacked, because SpotBugs' jar names other jars in its manifest, and javac warns that they are missing.
const UNPACK_DEPENDENCIES = [
  'org.apache.maven.plugins:maven-dependency-plugin:3.6.1:unpack-dependencies',
  '-Dmdep.unpack.includes=**/*.class',
  '-Dmdep.unpack.excludes=**/module-info.class',
]
const STRICT_JAVAC = ['--release', '8', '-Xlint:all', '-Werror', '-proc:none', '-encoding', 'UTF-8']

const run = (command, ...args) => execFileSync(command, args, { stdio: 'inherit' })
const listFiles = (folder, ending) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => name.endsWith(ending))
    .sort()

rmSync('.cache/jars', { recursive: true, force: true })
mkdirSync('dist/hooks', { recursive: true })
for (const [jar, sourceFolders] of Object.entries(JARS)) {
  const [folder] = sourceFolders
  const libraries = resolve('.cache/jars', jar, 'libraries')
  const classes = resolve('.cache/jars', jar, 'classes')
  const pom = join(folder, 'pom.xml')
  mkdirSync(libraries, { recursive: true })
  if (existsSync(pom)) {
    const folders = [`-DoutputDirectory=${libraries}`, `-DmarkersDirectory=${libraries}`]
    run('mvn', '-B', '-q', '-f', pom, ...UNPACK_DEPENDENCIES, ...folders)
  }

  const sources = sourceFolders.flatMap((root) => listFiles(root, '.java').map((name) => join(root, name)))
  run('javac', ...STRICT_JAVAC, '-cp', libraries, '-d', classes, ...sources)
  const resources = RESOURCE_ENDINGS.flatMap((ending) => listFiles(folder, ending))
  for (const resource of resources.filter((name) => name !== 'pom.xml')) {
    cpSync(join(folder, resource), join(classes, resource))
  }

  const entries = [...RESOURCE_ENDINGS, '.class'].flatMap((ending) => listFiles(classes, ending))
  run(
    'jar',
    ...['--create', '--file', join('dist/hooks', jar), '--no-manifest', '--no-compress'],
    ...['--date', '2020-01-01T00:00:00Z', ...entries.flatMap((name) => ['-C', classes, name])],
  )
}
