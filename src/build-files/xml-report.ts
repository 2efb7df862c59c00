import type { Folder } from '../workspace/folder.js'
import { isBelowSrc, getSourceSet } from '../workspace/layout.js'
import { joinPath, type ProjectPath } from '../workspace/paths.js'
import { type Module, formatOrigin } from './module.js'

export const MAVEN_GOAL = 'com.github.spotbugs:spotbugs-maven-plugin:spotbugs'

const GRADLE_OR_ANT_OUTPUT =
  /\/build\/(?:reports\/)?(?:spot|find)bugs(?:\/[^/]+|[-_]?\w*)\.(?:html|sarif|sarif\.json|txt)$/
const MAVEN_OUTPUT =
  /\/target\/(?:site\/|reports\/|spotbugs\/)?(?:spotbugsSarif\.json|(?:spot|find)bugs\.(?:html|sarif))$/

/** The reports that SpotBugs wrote as HTML, SARIF or text. */
export function listOtherFormats(files: Folder<ProjectPath>): ProjectPath[] {
  return files
    .find((name) => /\.(?:html|sarif|json|txt)$/.test(name))
    .filter(
      (path) => (GRADLE_OR_ANT_OUTPUT.test(`/${path}`) || MAVEN_OUTPUT.test(`/${path}`)) && !isBelowSrc(path),
    )
}

/** How to get an XML report from this build. */
export function adviseOnXmlReport(modules: readonly Module[]): string {
  const module = modules.find(({ setUpAt }) => setUpAt) ?? modules[0]
  if (module?.tool === 'ant') {
    return `In ${formatOrigin(module.setUpAt ?? {})}, give the task output="xml:withMessages" and an outputFile.`
  }
  const maven = `With Maven: mvn test-compile ${MAVEN_GOAL}`
  if (module?.tool === 'maven') return maven
  if (module?.xml === 'on') return 'The build writes XML when its task runs: ./gradlew spotbugsMain'
  const file = module?.setUpAt?.file ?? module?.buildFile ?? 'build.gradle.kts'
  const type = 'com.github.spotbugs.snom.SpotBugsTask'
  const eachTask = `tasks.withType${/\.kts?$/.test(file) ? `<${type}>()` : `(${type})`}.configureEach`
  const gradle = `With Gradle, add the step org/findbugs-filter/capture@v1 before the build, or turn the XML report on in ${file}: ${eachTask} { reports.maybeCreate("xml").required.set(true) }`
  return module ? gradle : `${maven}. ${gradle}`
}

/** The command that analyses a module's whole build, in the folder where that is run. */
export function suggestAnalysisCommand(
  { tool, buildRoot, conditions }: Module,
  files: Folder<ProjectPath>,
  mavenGoal = MAVEN_GOAL,
): string {
  const chooseExecutable = (wrapper: string, plain: string): string =>
    files.has(joinPath(buildRoot, wrapper)) ? `./${wrapper}` : plain
  if (tool === 'ant') return 'ant spotbugs'
  if (tool === 'gradle') {
    const hasTests = files
      .find((name) => /\.(?:java|kt|groovy)$/.test(name))
      .some((path) => getSourceSet(path) === 'test')
    return `${chooseExecutable('gradlew', 'gradle')} spotbugsMain${hasTests ? ' spotbugsTest' : ''}`
  }
  const profiles = conditions.filter((condition) => /^-P[\w.-]+$/.test(condition))
  return [chooseExecutable('mvnw', 'mvn'), '-B test-compile', mavenGoal, ...profiles].join(' ')
}
