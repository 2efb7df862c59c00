import { mkdirSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { Job } from '../support/job.js'
import { Project } from '../support/project.js'
import { GRADLE_HOMES, GRADLES, PORTAL } from './gradle/install.js'
import { CLASSPATH } from './spotbugs.js'

/** Small builds by name. gradle-shapes.test.js says what their keys mean. */
export const { common: COMMON, ...SHAPES } = JSON.parse(
  readFileSync(new URL('gradle/shapes.json', import.meta.url), 'utf8'),
)
export const [, { gradle: GRADLE }] = GRADLES

const SETTINGS = [
  'org.gradle.jvmargs=-Xmx768m -XX:+UseSerialGC -XX:TieredStopAtLevel=1',
  'org.gradle.daemon.idletimeout=120000',
  `systemProp.org.gradle.internal.plugins.portal.url.override=${pathToFileURL(PORTAL)}`,
  `systemProp.standIn.spotbugs=${dirname(CLASSPATH)}`,
]

/** A job on a runner that keeps its home folder and its daemon. Each test file has one `homeName`. */
export function gradleJob(files, homeName, gradle = GRADLE) {
  const project = new Project({ 'my shop/.gitignore': '' }).inside('my shop').write({ ...COMMON, ...files })
  const home = Project.at(join(GRADLE_HOMES, homeName))
  mkdirSync(home.root, { recursive: true })
  home.write({
    '.gradle/gradle.properties': SETTINGS.join('\n'),
    // The real plugin downloads SpotBugs.
    '.gradle/init.d/central.gradle': 'allprojects { repositories { mavenCentral() } }',
  })
  const job = new Job(project, { home })
  return Object.assign(job, { gradle: (...args) => job.run(gradle, args) })
}
