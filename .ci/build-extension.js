// Compiles the Maven extension into dist/hooks. The same sources and a JDK 17 give the same bytes.
import { execFileSync } from 'node:child_process'
import { cpSync, mkdirSync, readdirSync, rmSync } from 'node:fs'
import { join, resolve } from 'node:path'

const SOURCE = 'src/hooks/maven/extension'
const [LIBRARIES, CLASSES] = ['libraries', 'classes'].map((name) => resolve('.cache/extension', name))
const run = (command, ...args) => execFileSync(command, args, { stdio: 'inherit' })
const filesIn = (folder, ending) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => name.endsWith(ending))
    .sort()

rmSync('.cache/extension', { recursive: true, force: true })
const copyDependencies = 'org.apache.maven.plugins:maven-dependency-plugin:3.6.1:copy-dependencies'
run('mvn', '-B', '-q', '-f', join(SOURCE, 'pom.xml'), copyDependencies, `-DoutputDirectory=${LIBRARIES}`)

const sources = filesIn(SOURCE, '.java').map((name) => join(SOURCE, name))
const strictly = ['--release', '8', '-Xlint:all', '-Werror', '-proc:none', '-encoding', 'UTF-8']
run('javac', ...strictly, '-cp', join(LIBRARIES, '*'), '-d', CLASSES, ...sources)
cpSync(join(SOURCE, 'META-INF'), join(CLASSES, 'META-INF'), { recursive: true })

mkdirSync('dist/hooks', { recursive: true })
const entries = ['.xml', '.class'].flatMap((ending) => filesIn(CLASSES, ending))
run(
  'jar',
  ...['--create', '--file', 'dist/hooks/maven-extension.jar', '--no-manifest', '--no-compress'],
  ...['--date', '2020-01-01T00:00:00Z', ...entries.flatMap((name) => ['-C', CLASSES, name])],
)
