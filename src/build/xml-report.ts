import type { Files } from '../workspace/files.js'
import { type Module, whereIs } from './module.js'

export const MAVEN_GOAL = 'com.github.spotbugs:spotbugs-maven-plugin:spotbugs'

const OTHER_FORMAT =
  /(?:^|\/)(?:build\/(?:reports\/)?(?:spot|find)bugs(?:\/[^/]+|[-_]?\w*)\.(?:html|sarif|sarif\.json|txt)|target\/(?:site\/|reports\/|spotbugs\/)?(?:spotbugsSarif\.json|(?:spot|find)bugs\.(?:html|sarif)))$/

/** The reports that SpotBugs wrote as HTML, SARIF or text. */
export function otherFormats(files: Files): string[] {
  return files
    .find((name) => /\.(?:html|sarif|json|txt)$/.test(name))
    .filter((path) => OTHER_FORMAT.test(path) && !/(?:^|\/)src\//.test(path))
}

export function isKotlinScript(file: string): boolean {
  return /\.kts?$/.test(file)
}

/** Configures every SpotBugs task of a Gradle project, in the language of the file. */
export function eachGradleTask(file: string): string {
  const type = 'com.github.spotbugs.snom.SpotBugsTask'
  return `tasks.withType${isKotlinScript(file) ? `<${type}>()` : `(${type})`}.configureEach`
}

export const GRADLE_XML_ON = 'reports.maybeCreate("xml").required.set(true)'

/** How to get an XML report from this build. */
export function xmlAdvice(modules: readonly Module[]): string {
  const module = modules.find(({ setUpAt }) => setUpAt) ?? modules[0]
  if (module?.tool === 'ant') {
    return `In ${whereIs(module.setUpAt ?? {})}, give the task output="xml:withMessages" and an outputFile.`
  }
  const maven = `With Maven: mvn test-compile ${MAVEN_GOAL}`
  if (module?.tool === 'maven') return maven
  if (module?.xml === 'on') return 'The build writes XML when its task runs: ./gradlew spotbugsMain'
  const file = module?.setUpAt?.file ?? module?.buildFile ?? 'build.gradle.kts'
  const gradle = `With Gradle, turn the XML report on in ${file}: ${eachGradleTask(file)} { ${GRADLE_XML_ON} }`
  return module ? gradle : `${maven}. ${gradle}`
}
