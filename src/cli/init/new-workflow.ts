import { stringify } from 'yaml'
import type { AnalysisRun, Module } from '../../build-files/module.js'
import { suggestAnalysisCommand } from '../../build-files/xml-report.js'
import { unique } from '../../util/collections.js'
import type { Folder } from '../../workspace/folder.js'
import { tryGit } from '../../workspace/git.js'
import { joinPath, type ProjectPath, ROOT_FOLDER } from '../../workspace/paths.js'
import { chooseGateInputs } from './gate-inputs.js'
import { createGateStep } from './job-edit.js'
import { formatStepLines } from './patch.js'
import { CAPTURE_ACTION, type Step } from './workflow.js'

export const NEW_WORKFLOW = '.github/workflows/spotbugs.yml'
/** SpotBugs runs on this JDK, whose javac still compiles for Java 7. */
const USUAL_JAVA = 17
/** For a POM that names no version. An unpinned plugin would bring new detectors, and new bugs, unannounced. */
const USUAL_PLUGIN = '4.9.8.5'
const PLUGIN_FOR_JAVA_8 = '4.7.3.6'
const matchMavenPlugin = (version: string): RegExp =>
  new RegExp(`spotbugs-maven-plugin</artifactId>(?:(?!</plugin>|<dependencies>)[^])*?<version>${version}`)
const MAVEN_PLUGIN_VERSION = matchMavenPlugin('([\\d.]+)<')
const MAVEN_JAVA_SETTING = /<(?:maven\.compiler\.(?:release|target)|release|java\.version|jdk\.version)>/
const GRADLE_JAVA_SETTING = /JavaLanguageVersion\.of\(|JavaVersion\.VERSION_|jvmToolchain\(/
const JAVA_VERSION = new RegExp(
  `(?<=${MAVEN_JAVA_SETTING.source}|${GRADLE_JAVA_SETTING.source})\\d\\d\\b`,
  'g',
)
/** The newest Java on which an old plugin or Gradle runs. */
const OLD_TOOLS: [RegExp, number][] = [
  [/findbugs-maven-plugin|gradle-[2-4]\.[\d.]+-(?:bin|all)/, 8],
  [matchMavenPlugin('3\\.'), 8],
  [matchMavenPlugin('4\\.[0-4]\\.'), 11],
  [/gradle-(?:[56]\.|7\.[0-2]\b)/, 11],
  [/com\.github\.spotbugs["')\s]+version[\s("']+[1-4]\.|spotbugs-gradle-plugin:[1-4]\./, 11],
]

/** A workflow of our own. `builds` has the modules that each build analyses. */
export function writeNewWorkflow(
  builds: readonly Module[][],
  runs: readonly AnalysisRun[],
  files: Folder<ProjectPath>,
  root: string,
): string {
  const buildText = readBuildText(builds.flat(), files)
  const java = chooseJavaVersion(buildText)
  const pluginVersion =
    MAVEN_PLUGIN_VERSION.exec(buildText)?.[1] ?? (java < 11 ? PLUGIN_FOR_JAVA_8 : USUAL_PLUGIN)
  const mavenGoal = `com.github.spotbugs:spotbugs-maven-plugin:${pluginVersion}:spotbugs`
  const steps = builds.map((modules): Step => {
    const module = modules[0] as Module
    const { buildRoot } = module
    const conditions = unique(modules.flatMap((each) => each.conditions))
    const run = suggestAnalysisCommand({ ...module, conditions }, files, mavenGoal)
    return { run, ...(buildRoot !== ROOT_FOLDER && { 'working-directory': buildRoot }) }
  })
  return [
    'name: SpotBugs',
    'on:',
    '  pull_request:',
    '  push:',
    `    branches: ${stringify([findDefaultBranch(root)], { collectionStyle: 'flow', flowCollectionPadding: false }).trim()}`,
    'permissions:',
    '  contents: read',
    '  checks: write',
    '  pull-requests: read',
    'jobs:',
    '  spotbugs:',
    '    runs-on: ubuntu-latest',
    '    steps:',
    '      - uses: actions/checkout@v7',
    '      - uses: actions/setup-java@v5',
    `        with: { distribution: temurin, java-version: ${java} }`,
    ...[{ uses: CAPTURE_ACTION }, ...steps, createGateStep(chooseGateInputs(runs))]
      .flatMap(formatStepLines)
      .map((line) => `      ${line}`),
    '',
  ].join('\n')
}

/** A version that compiles the sources, and on which the build's plugin runs. */
function chooseJavaVersion(buildText: string): number {
  const newestForTools = OLD_TOOLS.find(([tool]) => tool.test(buildText))?.[1] ?? USUAL_JAVA
  return Math.max(
    newestForTools,
    ...Array.from(buildText.matchAll(JAVA_VERSION), ([version]) => Number(version)),
  )
}

/** The modules' build files as one text, with Maven's properties filled in. */
function readBuildText(modules: readonly Module[], files: Folder<ProjectPath>): string {
  const paths = modules.flatMap(({ buildFile, buildRoot, folder, setUpAt }) => [
    buildFile,
    setUpAt?.file ?? buildFile,
    ...['pom.xml', 'build.gradle', 'build.gradle.kts', 'gradle/wrapper/gradle-wrapper.properties'].flatMap(
      (name) => [joinPath(buildRoot, name), joinPath(folder, name)],
    ),
  ])
  const writtenText = unique(paths)
    .map((path) => files.readText(path))
    .join('\n')
  return writtenText.replace(
    /\$\{([\w.-]+)\}/g,
    (whole, name: string) => writtenText.split(`<${name}>`)[1]?.split('<')[0] ?? whole,
  )
}

function findDefaultBranch(root: string): string {
  const remoteHead = tryGit(root, 'symbolic-ref', '--short', 'refs/remotes/origin/HEAD')
  if (remoteHead) return remoteHead.replace(/^origin\//, '')

  return (
    ['main', 'master', 'trunk'].find((name) => tryGit(root, 'rev-parse', '--verify', `refs/heads/${name}`)) ??
    'main'
  )
}
